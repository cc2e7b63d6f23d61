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
    "A": _Behaviour(kappa=1.00, knee=16.25, intercept=1.130, slope=0.510, least_plateau=0.33, least_descent=0.50),
    "B": _Behaviour(kappa=0.67, knee=25.00, intercept=0.845, slope=0.446, least_plateau=0.44, least_descent=0.56),
    "C": _Behaviour(kappa=0.33, knee=math.inf, intercept=0.330, slope=0.000, least_plateau=0.56, least_descent=0.67),
}


def effective_damping(loop_share: float, behaviour: str) -> float:
    """βeff, the effective damping in percent (eq. 8-8).

    loop_share: (ay dp − dy ap)/(ap dp) of the bilinear curve to the trial point.
    behaviour: the structural behaviour type, A to C.
    """
    row = BEHAVIOURS[behaviour]
    hysteretic = min(63.7 * max(loop_share, 0.0), _GREATEST_HYSTERETIC_DAMPING)
    kappa = row.kappa if hysteretic <= row.knee else row.intercept - row.slope * hysteretic / 63.7
    return 5 + hysteretic * kappa


def reduced_acceleration(spectrum: Spectrum, period: float, damping: float, behaviour: str) -> float:
    """Sa in g, reduced by SRA and SRV (eq. 8-9, 8-10). The reduced plateau runs on past TC.

    period: the secant period, in s.
    damping: βeff, in percent.
    behaviour: the structural behaviour type, A to C.
    """
    row = BEHAVIOURS[behaviour]
    plateau = min(max((3.21 - 0.68 * math.log(damping)) / 2.12, row.least_plateau), 1.0)
    descent = min(max((2.31 - 0.41 * math.log(damping)) / 1.65, row.least_descent), 1.0)
    if period <= spectrum.tc:
        return plateau * spectrum.acceleration(period)
    return min(plateau * spectrum.acceleration(spectrum.tc), descent * spectrum.acceleration(period))
