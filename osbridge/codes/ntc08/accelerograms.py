"""Rules for accelerograms (NTC08 3.2.3.6, 7.3.5). Times and periods in s."""

from osbridge.codes.limit_states import LimitState

LEAST_DURATION = 25.0
LEAST_STATIONARY_DURATION = 10.0
LEAST_SPECTRAL_RATIO = 0.90
LEAST_GROUPS = 3
GROUPS_FOR_MEAN = 7


def compatibility_range(limit_state: LimitState, fundamental_period: float) -> tuple[float, float]:
    """The periods over which the mean spectrum may not fall more than 10 % below the target (3.2.3.6).

    For a building stiffer than the clause foresees, the range is widened to hold its period.

    fundamental_period: T1, in s. The result is the shortest and the longest period, in s.
    """
    longest = max(2.0, 2 * fundamental_period) if limit_state.ultimate else 1.5 * fundamental_period
    return min(0.15, fundamental_period), longest
