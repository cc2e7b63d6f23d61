"""Structural steel (NTC 2018 4.2, 11.3.4.9; Circolare 7/2019 C8.7.2.4).

Grades, partial factors, section classes, flexural buckling and the interaction of method A are those of NTC08.
"""

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.steel import ROLLED_CURVE, LateralCurve
from osbridge.codes.steel_ductility import SteelEnd

# The greatest mean yield strength over fyk that a dissipative zone may have (11.3.4.9).
MEAN_STRENGTHS = {"S235": 1.20, "S275": 1.20, "S355": 1.10, "S420": 1.10, "S460": 1.10}
ROTATION_SHARES = {LimitState.SLV: (0.75, LimitState.SLC), LimitState.SLC: (1.0, LimitState.SLC)}  # C8.7.2.4.3


def lateral_curve(i_shaped: bool) -> LateralCurve:
    """λLT,0 and β: those of rolled and welded I sections, or the general case (4.2.4.1.3.2)."""
    return ROLLED_CURVE if i_shaped else LateralCurve(plateau=0.2, beta=1.0)


def yield_rotation(end: SteelEnd) -> Calculation[Array]:
    """θy, the chord rotation at yield in rad, from the design moment at first yield under N (eq. C8.7.2.13)."""
    moment: Array = end.elastic_moment * np.maximum(1 - np.abs(end.axial) / end.design_squash, 0.0)
    return Calculation(
        moment * end.span / (2 * end.rigidity),
        "θy = MeRd LV/(2 EI); MeRd = MelRd max(1 − N/NplRd, 0)",
        {"MelRd = {:.5g} kNm": end.elastic_moment, "NplRd = {:.5g} kN": end.design_squash, **end.inputs},
    )
