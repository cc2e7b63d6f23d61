"""Storey drift limits (NTC08 7.3.7.2), as fractions of the storey height."""

from osbridge.codes.limit_states import LimitState

RIGID_INFILL_LIMIT = 0.005
GREATEST_LIMIT = 0.010


def drift_limits(damage_limit: float) -> dict[LimitState, float]:
    """dr/h at each service state: `damage_limit` at SLD, and two thirds of it at SLO (7.3.7.2)."""
    return {LimitState.SLO: 2 / 3 * damage_limit, LimitState.SLD: damage_limit}


def drift_states(use_class: str) -> tuple[LimitState, ...]:
    """Both serviceability states, for any class of use; only classes III and IV must meet SLO."""
    return LimitState.SLO, LimitState.SLD
