"""Ultimate chord rotation by models other than the Circolare's, for comparison. They carry no safety factor.

Bars are taken to slip from their anchorage, loading as cyclic and steel as hot-rolled. Lengths in m, strengths in MPa.
"""

import math

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08.rotation import hinge_rotation, yield_rotation

_INCH = 0.0254


def opcm3274_empirical(end: MemberEnd) -> Array:
    """θu, the ultimate chord rotation in rad by the fit to tests of OPCM 3274 (2003), Allegato 11.A."""
    section = 0.016 * (1 + 1 / 1.7) * math.pow(end.steel_balance * end.fc, 0.2) * end.confinement_gain
    rotation: Array = section * np.power(0.3, end.axial_ratio) * (end.shear_span / end.depth) ** 0.425
    return rotation


def opcm3274_hinge_length(end: MemberEnd) -> Array:
    """Lpl, the length of the plastic hinge in m, as `opcm3274_mechanical` takes it."""
    length: Array = 0.084 * end.shear_span + end.bar_diameter * end.fy / 60
    return length


def opcm3274_mechanical(end: MemberEnd) -> Array:
    """θu, the ultimate chord rotation in rad from the section's curvatures, by OPCM 3274 (2003), Allegato 11.A."""
    lever = end.effective_depth - end.compression_cover
    slip = 0.25 * end.fy / end.steel_modulus * end.bar_diameter * end.fy / (lever * math.sqrt(end.fc))
    rotation: Array = (
        end.yield_curvature * end.shear_span / 3 + 0.0025 + slip + hinge_rotation(end, opcm3274_hinge_length(end))
    )
    return rotation


def fardis(end: MemberEnd) -> Array:
    """θu, the ultimate chord rotation in rad by the fit to tests, after Panagiotakos and Fardis (2001)."""
    wall_factor = 1 - 3 / 8 if end.kind == "wall" else 1.0
    coefficient = 0.0185 * (1 - 0.43) * 1.5 * wall_factor
    section = coefficient * math.pow(end.steel_balance * end.fc, 0.225) * end.confinement_gain
    rotation: Array = section * np.power(0.3, end.axial_ratio) * (end.shear_span / end.depth) ** 0.35
    return rotation


def fardis_hinge_length(end: MemberEnd) -> Array:
    """Lpl, the length of the plastic hinge in m, of Panagiotakos and Fardis (2001)."""
    length: Array = 0.12 * end.shear_span + 0.014 * end.bar_diameter * end.fy
    return length


def fardis_mechanical(end: MemberEnd) -> Array:
    """θu in rad by the Circolare's mechanical form, with the hinge length of Panagiotakos and Fardis (2001)."""
    rotation: Array = yield_rotation(end) + hinge_rotation(end, fardis_hinge_length(end))
    return rotation


# The older models below are for beams, and give the plastic rotation only.


def siviero(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Siviero (1976), as in Model Code 78."""
    rotation: Array = 0.004 * end.effective_depth / end.neutral_axis
    return rotation


def paulay_priestley_hinge_length(shear_span: float, bar_diameter: float, fy: float) -> float:
    """Lp, the length of the plastic hinge in m (Paulay and Priestley 1992, eq. 3.30).

    shear_span, bar_diameter: Lv and db, in m.
    fy: in MPa.
    """
    return 0.08 * shear_span + 0.022 * bar_diameter * fy


def paulay_priestley(end: MemberEnd) -> Array:
    """θpl = (φu − φy) Lp, the plastic rotation in rad, of Paulay and Priestley (1992)."""
    length = np.vectorize(paulay_priestley_hinge_length)(end.shear_span, end.bar_diameter, end.fy)
    rotation: Array = (end.ultimate_curvature - end.yield_curvature) * length
    return rotation


def baker_unconfined(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Baker (1956), with no axial force."""
    length = _baker_factor(end) * (end.shear_span / end.effective_depth) ** 0.25 * end.effective_depth
    rotation: Array = (0.0035 - 0.002) * length / end.neutral_axis
    return rotation


def baker_confined(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Baker and Amarakone (1964)."""
    ties = end.volumetric_tie_ratio
    depth = end.effective_depth
    strain = np.minimum(0.0015 * (1 + 150 * ties + (0.7 - 10 * ties) * depth / end.neutral_axis), 0.01)
    rotation: Array = 0.8 * (strain - 0.002) * _baker_factor(end) * end.shear_span / depth
    return rotation


def mattock_1964(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Mattock (1964), whose constants are for inches."""
    depth = end.effective_depth
    net_steel = (end.tension_area - end.compression_area) * end.fy / (end.width * depth * end.fc)
    balanced = 0.85 * 0.85 * 0.003 / (0.003 + end.fy / end.steel_modulus)
    spread = (1.14 * np.sqrt(end.shear_span / depth) - 1) * (1 - net_steel / balanced * math.sqrt(depth / _INCH / 16.2))
    return _over_hinge(end, 0.003 + 0.5 * _INCH / end.shear_span, depth / 2 * (1 + spread))


def corley_hinge_length(end: MemberEnd) -> Array:
    """Lp, the length of the plastic hinge in m, of Corley (1966)."""
    length: Array = 0.5 * end.effective_depth + 0.2 * end.shear_span * math.sqrt(_INCH / end.effective_depth)
    return length


def corley(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Corley (1966)."""
    strain = 0.003 + 0.02 * end.width / end.shear_span + (end.volumetric_tie_ratio * end.fyw / 138) ** 2
    return _over_hinge(end, strain, corley_hinge_length(end))


def mattock_1967_hinge_length(end: MemberEnd) -> Array:
    """Lp, the length of the plastic hinge in m, of Mattock (1967)."""
    length: Array = 0.5 * end.effective_depth + 0.05 * end.shear_span
    return length


def mattock_1967(end: MemberEnd) -> Array:
    """θpl, the plastic rotation in rad, of Mattock (1967)."""
    strain = 0.003 + 0.02 * end.width / end.shear_span + 0.2 * end.volumetric_tie_ratio
    return _over_hinge(end, strain, mattock_1967_hinge_length(end))


def riva_cohn(end: MemberEnd) -> Array:
    """θpl in rad, of Riva and Cohn (1990), for the linear moment of a point load; NaN where the fit turns negative."""
    ductility = end.ultimate_curvature / end.yield_curvature
    steel = end.tension_area * end.fy / (end.width * end.effective_depth * end.fc)
    share = np.where(ductility <= 7, (0.39 - 7 / (800 * steel)) * ductility**-0.9, 0.054)
    return np.where(share > 0, share * end.ultimate_curvature * end.shear_span, np.nan)


def _baker_factor(end: MemberEnd) -> float:
    """k1 k3; the second depends on the cube strength."""
    return 0.7 * float(np.interp(end.fc / 0.83, (13.79, 41.37), (0.9, 0.6)))


def _over_hinge(end: MemberEnd, ultimate_strain: Array, hinge_length: Array) -> Array:
    rotation: Array = (ultimate_strain / end.neutral_axis - end.yield_curvature) * hinge_length
    return rotation.clip(min=0.0)
