"""Shear resistance of a wall (NTC08 7.4.4.5.2.2). Lengths in m, areas in m2, strengths in MPa, forces in kN."""

import math

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.shear import compression_factor
from osbridge.units import KPA_PER_MPA

SQUAT_SHEAR_RATIO = 2.0
"""Below this M/(V lw), the ties may follow another model."""
_TOKEN_TENSION = 0.1  # MPa


def lever_arm(length: float) -> float:
    """z = 0.8 lw, the internal lever arm in m, from the wall's length lw in m."""
    return 0.8 * length


def tie_resistance(length: float, area_per_metre: float, fyd: float) -> float:
    """VRsd, the resistance of the horizontal bars in kN, with struts at 45 degrees (eq. 4.1.18).

    length: lw, in m.
    area_per_metre: Asw/s, in m²/m.
    fyd: in MPa.
    """
    return lever_arm(length) * area_per_metre * fyd * KPA_PER_MPA


def squat_tie_resistance(length: float, shear_ratio: Array, horizontal: float, vertical: float, axial: Array) -> Array:
    """What the web's bars add to VRd,c where M/(V lw) < 2, in kN (7.4.4.5.2.2).

    Horizontal bars count only as far as the vertical ones and the axial force can balance them.
    length: lw, in m.
    shear_ratio: αs = M/(V lw).
    horizontal, vertical: ρh fyd bw and ρv fyd bw, in kN/m.
    axial: NEd, in kN, compression positive.
    """
    balanced = np.clip(vertical + axial / lever_arm(length), 0.0, horizontal)
    resistance: Array = 0.75 * balanced * shear_ratio * length
    return resistance


def share_kept_in_tension(axial_stress: Array) -> Array:
    """The share of VRd,c that a dissipative zone keeps: none under tension. It fades, so that it does not jump.

    axial_stress: N/A, in MPa, compression positive.
    """
    return np.interp(axial_stress, (-_TOKEN_TENSION, 0.0), (0.0, 1.0))


def strut_resistance(length: float, thickness: float, fcd: float, axial: Array, share: float = 1.0) -> Array:
    """VRcd, the resistance of the web to crushing at 45 degrees, in kN (eq. 4.1.19).

    Of αc only the loss under heavy compression is taken, not the gain under moderate compression.
    length, thickness: lw and bw, in m.
    fcd: in MPa.
    axial: NEd, in kN, compression positive.
    share: what a dissipative zone keeps of the resistance.
    """
    alpha_c = compression_factor(axial / (length * thickness * fcd * KPA_PER_MPA)).clip(max=1.0)
    resistance: Array = share * lever_arm(length) * thickness * alpha_c * 0.25 * fcd * KPA_PER_MPA
    return resistance


def dowel_resistance(bar_area: float, fcd: float, fyd: float) -> float:
    """Vdd, the dowel action against sliding, in kN (7.4.4.5.2.2).

    bar_area: ΣAsj, of all the vertical bars, in m².
    fcd, fyd: in MPa.
    """
    return min(1.3 * bar_area * math.sqrt(fcd * fyd), 0.25 * fyd * bar_area) * KPA_PER_MPA


def friction_resistance(length: float, bar_force: float, axial: Array, moment: Array, compressed_share: Array) -> Array:
    """The bound that friction sets on Vfd, against sliding, in kN (7.4.4.5.2.2).

    length: lw, in m.
    bar_force: ΣAsj fyd, of all the vertical bars, in kN.
    axial: NEd, in kN, compression positive.
    moment: MEd, in kNm.
    compressed_share: ξ = x/lw.
    """
    friction: Array = np.maximum(0.6 * ((bar_force + axial) * compressed_share + moment / lever_arm(length)), 0.0)
    return friction


def friction_crushing_limit(length: float, thickness: float, fck: float, fcd: float, compressed_share: Array) -> Array:
    """The bound that crushing of the compressed zone sets on Vfd, in kN (7.4.4.5.2.2).

    length, thickness: lw and bw, in m.
    fck, fcd: in MPa.
    compressed_share: ξ = x/lw.
    """
    return 0.5 * 0.6 * (1 - fck / 250) * fcd * KPA_PER_MPA * compressed_share * length * thickness
