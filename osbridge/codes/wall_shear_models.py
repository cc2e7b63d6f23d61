"""Shear models of a wall's hinge other than the Italian code's. Stresses and strengths in MPa, lengths in m.

A stress acts on the lever arm 0.8 lw times the thickness. `ductility` is that of displacement.
"""

import math
from typing import NamedTuple

from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

SOURCES = {
    "ec8": "EN 1998-1 5.4.3.4.1, 5.5.3.4.2",
    "ec8_existing": "EN 1998-3 A.3.3.1",
    "paulay_priestley": Text("Paulay and Priestley (1992)"),
    "ucsd": Text("Priestley, Calvi and Kowalsky (2007)"),
}


def cracked_strength_factor(fck: float) -> float:
    """ν1, the share of its strength that concrete cracked in shear keeps, from fck in MPa (EN 1992-1-1 eq. 6.6N)."""
    return 0.6 * (1 - fck / 250)


def eurocode_strut_stress(fck: float, fcd: float, ductility_class: str) -> float:
    """τ, the shear stress in MPa that crushes the web at 45 degrees (EN 1998-1 5.5.3.4.2).

    fck, fcd: in MPa.
    ductility_class: A, which keeps 0.4 of it in the critical region, or B.
    """
    return (0.4 if ductility_class == "A" else 1.0) * 0.5 * cracked_strength_factor(fck) * fcd


def cyclic_strut_stress(
    fc: float, ductility: float, axial_ratio: float, steel_ratio: float, shear_ratio: float
) -> float:
    """τ, the shear stress in MPa that crushes the web of a primary wall under cycles (EN 1998-3 eq. A.15).

    fc: the mean strength over 1.5, in MPa.
    ductility: μ.
    axial_ratio: ν = N/(Ac fc).
    steel_ratio: ρtot, of all the vertical bars.
    shear_ratio: Lv/lw.
    """
    cycles = 0.85 / 1.15 * (1 - 0.06 * min(5.0, max(ductility - 1, 0.0)))
    compression = 1 + 1.8 * min(0.15, max(axial_ratio, 0.0))
    steel = 1 + 0.25 * max(1.75, 100 * steel_ratio)
    return cycles * compression * steel * (1 - 0.2 * min(2.0, shear_ratio)) * math.sqrt(fc)


def paulay_priestley_stress(fce: float, ductility: float, overstrength: float) -> float:
    """τ, the shear stress in MPa that crushes the web in a hinge, times 0.85 (Paulay and Priestley 1992).

    fce: the expected strength, in MPa.
    ductility, overstrength: μ and φ°.
    """
    return 0.85 * min((0.22 * overstrength / ductility + 0.03) * fce, 0.16 * fce, 6.0)


class Ucsd(NamedTuple):
    """The three terms of the modified UCSD model in its design form, in kN, before the reduction of 0.85."""

    concrete: float
    steel: float
    axial: float

    @property
    def resistance(self) -> float:
        """0.85 (Vc + Vs + Vp), in kN."""
        return 0.85 * sum(self)


def ucsd_concrete(fc: float, area: float, ductility: float, steel_ratio: float, shear_ratio: float) -> float:
    """Vc, the concrete's term for design in kN, under a demand in one direction.

    fc: in MPa.
    area: of the gross section, in m².
    ductility: μ.
    steel_ratio: ρ, of all the vertical bars.
    shear_ratio: Lv/lw.
    """
    aspect = min(max(3 - shear_ratio, 1.0), 1.5)
    steel = min(0.5 + 20 * steel_ratio, 1.0)
    cycles = min(max(0.37 - 0.04 * ductility, 0.05), 0.29)
    return 0.862 * aspect * steel * cycles * math.sqrt(fc) * 0.8 * area * KPA_PER_MPA


def ucsd_steel(area_per_metre: float, fy: float, cracked_length: float) -> float:
    """Vs, the term for design in kN of the horizontal bars that a crack at 35 degrees crosses.

    area_per_metre: Asw/s, in m²/m.
    fy: in MPa.
    cracked_length: d − x, in m.
    """
    return area_per_metre * fy * KPA_PER_MPA * max(cracked_length, 0.0) / math.tan(math.radians(35))


def ucsd_axial(axial: float, length: float, neutral_axis: float, shear_span: float) -> float:
    """Vp, the term for design in kN of the axial force's strut.

    axial: N, in kN, compression positive.
    length, neutral_axis, shear_span: lw, x and Lv, in m.
    """
    return 0.85 * max(axial, 0.0) * max(length - neutral_axis, 0.0) / (2 * shear_span)
