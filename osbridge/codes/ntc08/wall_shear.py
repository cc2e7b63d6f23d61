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
    return 0.8 * length


def tie_resistance(length: float, area_per_metre: float, fyd: float) -> float:
    """Resistance of horizontal bars, with struts at 45 degrees (eq. 4.1.18)."""
    return lever_arm(length) * area_per_metre * fyd * KPA_PER_MPA


def squat_tie_resistance(length: float, shear_ratio: Array, horizontal: float, vertical: float, axial: Array) -> Array:
    """What the bars add to VRd,c where M/(V lw) < 2. `horizontal` and `vertical` are the web's rho fyd bw, in kN/m.

    Horizontal bars count only as far as the vertical ones and the axial force can balance them.
    """
    balanced = np.clip(vertical + axial / lever_arm(length), 0.0, horizontal)
    resistance: Array = 0.75 * balanced * shear_ratio * length
    return resistance


def share_kept_in_tension(axial_stress: Array) -> Array:
    """Of VRd,c in a dissipative zone: none under tension. It fades over a token stress, so that it does not jump."""
    return np.interp(axial_stress, (-_TOKEN_TENSION, 0.0), (0.0, 1.0))


def strut_resistance(length: float, thickness: float, fcd: float, axial: Array, share: float = 1.0) -> Array:
    """Resistance of the web to crushing at 45 degrees (eq. 4.1.19), of which a dissipative zone may keep a `share`.

    Of alpha_c only the loss under heavy compression is taken, not the gain under moderate compression.
    """
    alpha_c = compression_factor(axial / (length * thickness * fcd * KPA_PER_MPA)).clip(max=1.0)
    resistance: Array = share * lever_arm(length) * thickness * alpha_c * 0.25 * fcd * KPA_PER_MPA
    return resistance


def dowel_resistance(bar_area: float, fcd: float, fyd: float) -> float:
    """Vdd, the dowel action of all the vertical bars against sliding."""
    return min(1.3 * bar_area * math.sqrt(fcd * fyd), 0.25 * fyd * bar_area) * KPA_PER_MPA


def friction_resistance(length: float, bar_force: float, axial: Array, moment: Array, compressed_share: Array) -> Array:
    """The frictional bound on Vfd. `bar_force` is As fyd, `moment` is in kNm and `compressed_share` is x/lw."""
    friction: Array = np.maximum(0.6 * ((bar_force + axial) * compressed_share + moment / lever_arm(length)), 0.0)
    return friction


def friction_crushing_limit(length: float, thickness: float, fck: float, fcd: float, compressed_share: Array) -> Array:
    """The bound on Vfd set by crushing of the compressed zone."""
    return 0.5 * 0.6 * (1 - fck / 250) * fcd * KPA_PER_MPA * compressed_share * length * thickness
