"""Force-based design of concrete walls (NTC08 7.3.3.2, 7.4.4.5). NTC18 keeps what `codes.ntc18.wall_design` does not
replace. Lengths in m, periods in s."""

import math

import numpy as np

from osbridge.arrays import Array

TALLEST_FOR_PERIOD_FORMULA = 40.0  # 7.3.3.2
LEAST_SHEAR_FACTOR = 1.5  # 7.4.4.5.1
DYNAMIC_AXIAL_SHARE = 0.5  # 7.4.4.5.1: of the gravity load, either way, where q > 2
GREATEST_AXIAL_RATIO = {"A": 0.35, "B": 0.40}  # 7.4.4.5.2.1
LEAST_PROPORTION = 4.0  # 7.4.3.1: length over thickness, below which the member is a column
# 7.4.6.2.4
GREATEST_BAR_SPACING = 0.30
GREATEST_BAR_IN_THICKNESSES = 0.1
LEAST_WEB_RATIO = 0.002
LEAST_CROSS_TIES = 9.0  # in a square metre
BOUNDARY_RATIOS = (0.01, 0.04)
LEAST_HOOP_DIAMETER = 0.006
FREE_BAR_REACH = 0.15


def estimated_period(height: float, *, frame: bool) -> float:
    """T1 in s, of a concrete building of height H in m whose mass is spread evenly up it (eq. 7.3.5)."""
    return (0.075 if frame else 0.050) * math.pow(height, 0.75)


def longest_static_period(tc: float, td: float) -> float:
    """The T1 in s up to which a linear static analysis is allowed, from TC and TD in s (7.3.3.2)."""
    return min(2.5 * tc, td)


def mass_correction(storeys: int, period: float, tc: float) -> float:
    """λ, the share of the mass that the static forces move, from T1 and TC in s (7.3.3.2)."""
    return 0.85 if storeys >= 3 and period < 2 * tc else 1.0


def is_slender(height: float, length: float) -> bool:
    """Whether a wall is slender and not squat, from its height hw and length lw in m."""
    return height / length > 2


def critical_height(length: float, height: float, storey_height: float, storeys: int) -> float:
    """hcr, the height in m of the dissipative zone at a wall's base (7.4.4.5.1).

    length, height: lw and hw of the wall, in m.
    storey_height: of its lowest storey, in m.
    """
    return min(max(length, height / 6), 2 * length, storey_height * (1 if storeys <= 6 else 2))


def least_thickness(storey_height: float) -> float:
    """A wall's least thickness in m against buckling out of plane, from the storey's height in m (7.4.6.1.4)."""
    return max(0.15, storey_height / 20)


def least_boundary_length(length: float, thickness: float) -> float:
    """lc, the least length in m of the confined zone at each end, from lw and bw in m (7.4.6.2.4)."""
    return max(0.2 * length, 1.5 * thickness)


def slender_shear_factor(q: float, overstrength: float, spectral_ratio: float) -> float:
    """The factor on the shear of the analysis in a slender wall, at least 1.5 (7.4.4.5.1).

    overstrength: γRd MRd/MEd at the base.
    spectral_ratio: Se(TC)/Se(T1).
    """
    return max(min(q * math.sqrt((overstrength / q) ** 2 + 0.1 * spectral_ratio**2), q), LEAST_SHEAR_FACTOR)


def squat_shear_factor(q: float, overstrength: float) -> float:
    """The factor on the shear of the analysis in a squat wall, from 1 to q (7.4.4.5.1).

    overstrength: γRd MRd/MEd at the base.
    """
    return max(min(overstrength, q), 1.0)


def moment_envelope(levels: Array, moments: Array, shift: float, heights: Array) -> Array:
    """MEd, a slender wall's design moments in kNm (7.4.4.5.1).

    It is the line from the base's moment to the top's, or the diagram where that is greater, shifted up.
    levels: in m, from the base to the top.
    moments: the magnitudes of the analysis at `levels`, in kNm.
    shift: in m.
    heights: where the result is wanted, in m.
    """
    shifted = np.maximum(heights - shift, 0.0)
    never_less_below = np.maximum.accumulate(moments[::-1])[::-1]
    line = np.interp(shifted, levels[[0, -1]], never_less_below[[0, -1]])
    envelope: Array = np.maximum(line, np.interp(shifted, levels, never_less_below))
    return envelope


def dual_shear_envelope(feet: Array, shears: Array, height: float) -> Array:
    """VEd in kN of a slender wall among frames: above a third of the height, a line to half the base's (7.4.4.5.1).

    feet: the level of each storey's foot, in m.
    shears: the amplified shear of each storey, in kN.
    height: hw, in m.
    """
    at_third = max(shears[np.searchsorted(feet, height / 3, side="right") - 1], shears[0] / 2)
    envelope: Array = np.maximum(shears, np.interp(feet, (height / 3, height), (at_third, shears[0] / 2)))
    return envelope
