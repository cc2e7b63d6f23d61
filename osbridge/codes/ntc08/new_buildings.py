"""The limit states at which a new building is verified (NTC08 7.1)."""

from osbridge.codes.limit_states import LimitState


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """SLD and SLV stand for their kinds; classes III and IV also protect their fittings at SLO."""
    states = (LimitState.SLD, LimitState.SLV)
    return (LimitState.SLO, *states) if use_class in ("III", "IV") else states
