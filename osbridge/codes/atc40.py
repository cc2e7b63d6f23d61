"""The capacity spectrum method (ATC-40 8.2.2.1). Damping is in percent here, as in the source."""

import math
from typing import NamedTuple

from osbridge.codes.spectrum import Spectrum

_GREATEST_HYSTERETIC_DAMPING = 45.0


class _Behaviour(NamedTuple):
    kappa: float
    knee: float
    intercept: float
    slope: float
    least_plateau: float
    least_descent: float


BEHAVIOURS = {  # Tab. 8-1 and 8-2
    "A": _Behaviour(1.00, 16.25, 1.130, 0.510, 0.33, 0.50),
    "B": _Behaviour(0.67, 25.00, 0.845, 0.446, 0.44, 0.56),
    "C": _Behaviour(0.33, math.inf, 0.330, 0.000, 0.56, 0.67),
}


def effective_damping(loop_share: float, behaviour: str) -> float:
    """Beta_eff (eq. 8-8). `loop_share` is (ay dp - dy ap)/(ap dp) of the bilinear curve to the trial point."""
    row = BEHAVIOURS[behaviour]
    hysteretic = min(63.7 * max(loop_share, 0.0), _GREATEST_HYSTERETIC_DAMPING)
    return 5 + hysteretic * (row.kappa if hysteretic <= row.knee else row.intercept - row.slope * hysteretic / 63.7)


def reduced_acceleration(spectrum: Spectrum, period: float, damping: float, behaviour: str) -> float:
    """The demand in g at a secant period in s (eq. 8-9, 8-10). The reduced plateau runs on past TC."""
    row = BEHAVIOURS[behaviour]
    plateau = min(max((3.21 - 0.68 * math.log(damping)) / 2.12, row.least_plateau), 1.0)
    descent = min(max((2.31 - 0.41 * math.log(damping)) / 1.65, row.least_descent), 1.0)
    if period <= spectrum.tc:
        return plateau * spectrum.acceleration(period)
    return min(plateau * spectrum.acceleration(spectrum.tc), descent * spectrum.acceleration(period))
