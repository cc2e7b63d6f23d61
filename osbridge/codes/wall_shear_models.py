"""Shear models of a wall's hinge other than the Italian code's. Stresses and strengths in MPa, lengths in m.

A stress acts on the lever arm 0.8 lw times the thickness. `ductility` is that of displacement.
"""

import math
from typing import NamedTuple

from osbridge.units import KPA_PER_MPA

SOURCES = {
    "ec8": "EN 1998-1 5.4.3.4.1, 5.5.3.4.2",
    "ec8_existing": "EN 1998-3 A.3.3.1",
    "paulay_priestley": "Paulay and Priestley (1992)",
    "ucsd": "Priestley, Calvi and Kowalsky (2007)",
}


def cracked_strength_factor(fck: float) -> float:
    """Nu_1 (EN 1992-1-1 eq. 6.6N)."""
    return 0.6 * (1 - fck / 250)


def eurocode_strut_stress(fck: float, fcd: float, ductility_class: str) -> float:
    """Web crushing at 45 degrees; high ductility has 0.4 of it in the critical region (EN 1998-1 5.5.3.4.2)."""
    return (0.4 if ductility_class == "A" else 1.0) * 0.5 * cracked_strength_factor(fck) * fcd


def cyclic_strut_stress(
    fc: float, ductility: float, axial_ratio: float, steel_ratio: float, shear_ratio: float
) -> float:
    """Web crushing under cycles, for a primary wall (EN 1998-3 eq. A.15). `fc` is the mean strength over 1.5."""
    cycles = 0.85 / 1.15 * (1 - 0.06 * min(5.0, max(ductility - 1, 0.0)))
    compression = 1 + 1.8 * min(0.15, max(axial_ratio, 0.0))
    steel = 1 + 0.25 * max(1.75, 100 * steel_ratio)
    return cycles * compression * steel * (1 - 0.2 * min(2.0, shear_ratio)) * math.sqrt(fc)


def paulay_priestley_stress(fce: float, ductility: float, overstrength: float) -> float:
    """Web crushing in a hinge, with a strength reduction of 0.85."""
    return 0.85 * min((0.22 * overstrength / ductility + 0.03) * fce, 0.16 * fce, 6.0)


class Ucsd(NamedTuple):
    """The three terms of the modified UCSD model in its design form, in kN, before the reduction of 0.85."""

    concrete: float
    steel: float
    axial: float

    @property
    def resistance(self) -> float:
        return 0.85 * sum(self)


def ucsd_concrete(fc: float, area: float, ductility: float, steel_ratio: float, shear_ratio: float) -> float:
    """Vc for design, in kN, under a demand in one direction."""
    aspect = min(max(3 - shear_ratio, 1.0), 1.5)
    steel = min(0.5 + 20 * steel_ratio, 1.0)
    cycles = min(max(0.37 - 0.04 * ductility, 0.05), 0.29)
    return 0.862 * aspect * steel * cycles * math.sqrt(fc) * 0.8 * area * KPA_PER_MPA


def ucsd_steel(area_per_metre: float, fy: float, cracked_length: float) -> float:
    """Vs for design, in kN: the horizontal bars that a crack at 35 degrees crosses."""
    return area_per_metre * fy * KPA_PER_MPA * max(cracked_length, 0.0) / math.tan(math.radians(35))


def ucsd_axial(axial: float, length: float, neutral_axis: float, shear_span: float) -> float:
    """Vp for design, in kN: the strut of the axial force."""
    return 0.85 * max(axial, 0.0) * max(length - neutral_axis, 0.0) / (2 * shear_span)
