"""Direct displacement-based design of cantilever walls.

After Priestley, Calvi and Kowalsky (2007), Displacement-Based Seismic Design of Structures, cited as PCK.
Lengths in m, strengths in MPa, periods in s, damping as a fraction.
"""

import math
from typing import NamedTuple

from osbridge.codes.limit_states import LimitState
from osbridge.codes.spectrum import ELASTIC_DAMPING

EXPECTED_CONCRETE = 1.3  # PCK 4.2.6: expected over characteristic strength
EXPECTED_STEEL = 1.1
GREATEST_CONCRETE = 1.8  # the strengths behind an overstrength moment, over the characteristic; PCK has 1.7
GREATEST_STEEL = 1.3
OVERSTRENGTH = 1.25  # PCK 4.5: for a flexural design that counts strain hardening
CURVATURE_FACTOR = 1.2  # PCK 6.2.1: lw over the distance from the neutral axis to the outer bar
P_DELTA_NEGLIGIBLE = 0.10  # PCK 3.6
P_DELTA_GREATEST = 0.33


class Criteria(NamedTuple):
    """What a limit state allows. No drift limit is None."""

    steel_strain: float
    core_strain: float
    drift: float | None


def limit_state_criteria(limit_state: LimitState, eps_su: float, crushing_strain: float) -> Criteria:
    """The limits of PCK 4.2.5: serviceability stands for SLO and SLD, damage control for SLV and survival for SLC.

    eps_su: εsu, the steel's strain at its tensile strength.
    crushing_strain: εcu of the confined concrete.
    """
    if limit_state is LimitState.SLC:
        return Criteria(steel_strain=min(0.9 * eps_su, 0.08), core_strain=1.5 * crushing_strain, drift=None)
    if limit_state is LimitState.SLV:
        return Criteria(steel_strain=min(0.6 * eps_su, 0.05), core_strain=crushing_strain, drift=0.025)
    return Criteria(steel_strain=0.015, core_strain=0.004, drift=0.005)


def yield_curvature(yield_strain: float, length: float) -> float:
    """φy = 2 εy/lw, the yield curvature in 1/m of a rectangular wall of length lw in m (PCK 4.4.7)."""
    return 2 * yield_strain / length


def limit_curvature(steel_strain: float, length: float, factor: float = CURVATURE_FACTOR) -> float:
    """φls, the curvature in 1/m at which the outer bar reaches the strain εs (PCK 6.2.1).

    length: lw, in m.
    factor: lw over the distance from the neutral axis to that bar.
    """
    return factor * steel_strain / length


def yield_displacement(curvature: float, height: float, roof_height: float) -> float:
    """Δyi, the displacement at yield in m, with a curvature that falls linearly to the roof (PCK 6.2.1).

    curvature: φy at the base, in 1/m.
    height, roof_height: Hi and Hn, in m.
    """
    return curvature / 2 * height**2 * (1 - height / (3 * roof_height))


def hinge_length(effective_height: float, length: float, bar_diameter: float, fy: float, fu: float) -> float:
    """Lp, a wall's plastic hinge length in m: spread of yield, tension shift and strain penetration (PCK 6.2.1).

    effective_height, length: He and lw, in m.
    bar_diameter: dbl, in m.
    fy, fu: the bars' yield and tensile strengths, in MPa.
    """
    spread = min(0.2 * (fu / fy - 1), 0.08) * effective_height
    tension_shift = 0.1 * length
    strain_penetration = 0.022 * fy * bar_diameter
    return spread + tension_shift + strain_penetration


def equivalent_damping(ductility: float) -> float:
    """ξeq of a concrete wall, as a fraction, from the displacement ductility μ (PCK 3.4.3)."""
    return ELASTIC_DAMPING + 0.444 * max(ductility - 1, 0.0) / (ductility * math.pi)


def spectral_reduction(damping: float) -> float:
    """Rξ, the factor on 5 % displacements, from ξ as a fraction (PCK 2.2.2).

    It is the one that `equivalent_damping` was calibrated with, and not NTC08's η.
    """
    return math.sqrt(0.07 / (0.02 + damping))


def elastic_period(effective_period: float, ductility: float) -> float:
    """Ti = Te/√μ, the period at yield in s, from Te in s, with no stiffness after yield (PCK 6.6.2)."""
    return effective_period / math.sqrt(max(ductility, 1.0))


def higher_mode_factor(period: float) -> float:
    """C2,T, from the elastic period Ti in s, and never negative (PCK 6.6.2)."""
    return min(max(0.067 + 0.4 * (period - 0.5), 0.0), 1.15)


def mid_height_moment_share(period: float, ductility: float, overstrength: float) -> float:
    """C1,T, the moment envelope at mid-height over that at the base (PCK 6.6.2).

    period: Ti, the elastic period, in s.
    ductility, overstrength: μ and φ°.
    """
    return max(0.4 + 0.075 * period * (ductility / overstrength - 1), 0.4)


def roof_shear_share(period: float) -> float:
    """C3, the shear envelope at the roof over that at the base, from the elastic period Ti in s (PCK 6.6.2)."""
    return max(0.9 - 0.3 * period, 0.3)


def shear_amplification(effective_period: float, ductility: float, overstrength: float) -> float:
    """ωV, the increase of base shear by higher modes (PCK 6.6.2).

    effective_period: Te, in s.
    ductility, overstrength: μ and φ°.
    """
    return 1 + max(ductility, 1.0) / overstrength * higher_mode_factor(elastic_period(effective_period, ductility))


def p_delta_shear(weight: float, displacement: float, effective_height: float) -> float:
    """0.5 P Δd/He, the base shear in kN to add for a concrete structure whose stability index passes 0.10 (PCK 3.6).

    weight: P, in kN.
    displacement, effective_height: Δd and He, in m.
    """
    return 0.5 * weight * displacement / effective_height
