"""What NTC 2018 changes in the force-based design of walls. Lengths in m, periods in s."""

import math


def estimated_period(roof_sway: float) -> float:
    """T1 in s, from d, the roof's elastic displacement in m under the weights applied horizontally (eq. 7.3.6)."""
    return 2 * math.sqrt(roof_sway)
