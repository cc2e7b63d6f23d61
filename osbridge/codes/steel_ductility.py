"""How far steel members may deform (EN 1998-3 Annex B)."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import ULTIMATE, LimitState

HINGING_AXIAL_SHARE = 0.5
"""Of its buckling resistance, above which a column may not hinge and is checked by force (FEMA 356 5.5.2.4)."""
BRACE_EXTENSION = {LimitState.SLV: 7.0, LimitState.SLC: 9.0}
"""Over the extension at yield."""
ROTATION_SHARES = {state: (1.0, state) for state in ULTIMATE}
"""Each limit state has its own column of Table B.1."""
_PLASTIC_ROTATION = {LimitState.SLV: (6.0, 2.0), LimitState.SLC: (8.0, 3.0)}
_BRACE_SHORTENING = {LimitState.SLV: (4.0, 1.0), LimitState.SLC: (6.0, 2.0)}


class SteelEnd(NamedTuple):
    """A member's end at each step, in kN and m."""

    axial: Array
    """N, in kN."""
    span: float
    """LV, the shear span in m."""
    rigidity: float
    """EI, in kNm²."""
    moment: Array
    """MR in kNm, at the strength of checks of deformation: plastic or elastic, as its class has it."""
    squash: float
    """Npl in kN, at that same strength."""
    elastic_moment: float
    """Mel,Rd in kNm, at the design strength."""
    design_squash: float
    """Npl,Rd, in kN."""

    @property
    def inputs(self) -> Inputs:
        return {"N = {:.1f} kN": np.abs(self.axial), "LV = {:.3f} m": self.span, "EI = {:.5g} kNm²": self.rigidity}


def yield_rotation(end: SteelEnd) -> Calculation[Array]:
    """θy, the chord rotation at yield in rad (FEMA 356 eq. 5-2)."""
    return Calculation(
        end.moment * np.maximum(1 - np.abs(end.axial) / end.squash, 0.0) * (end.span / (3 * end.rigidity)),
        "θy = MR max(1 − N/Npl, 0) LV/(3 EI)",
        {"MR = {:.5g} kNm": end.moment, "Npl = {:.5g} kN": end.squash, **end.inputs},
    )


def rotation_ductility(state: LimitState, classes: NDArray[np.intp], axial_share: Array) -> Calculation[Array]:
    """μ, the chord rotation capacity over θy (Table B.1); NaN for class 4.

    The table stops at an axial force of 0.3 of the resistance. Beyond it the plastic part is taken to fall
    linearly, to nothing at `HINGING_AXIAL_SHARE`.

    classes: of the section at each step, 1 to 4.
    axial_share: n, the axial force over the resistance.
    """
    plastic = np.array([*_PLASTIC_ROTATION[state], 0.0, math.nan])[classes - 1]
    return Calculation(
        1 + plastic * np.interp(axial_share, (0.3, HINGING_AXIAL_SHARE), (1.0, 0.0)),
        f"μ = 1 + k{state} min(max((0.5 − n)/0.2, 0), 1)",
        {f"k{state} = {{:g}}": plastic, "n = {:.4f}": axial_share},
    )


def brace_shortening(state: LimitState, section_class: int) -> float:
    """The shortening that a diagonal may reach, over Δc, that at its buckling load (Table B.2).

    A class 3 diagonal may not buckle, and class 4 gives NaN.
    """
    return (*_BRACE_SHORTENING[state], 1.0, math.nan)[section_class - 1]
