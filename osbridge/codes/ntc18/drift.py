"""Storey drift (NTC 2018 7.3.6.1). The limits themselves, and the two thirds at SLO, are those of NTC08."""

from osbridge.codes.limit_states import LimitState


def drift_states(use_class: str) -> tuple[LimitState, ...]:
    """The one limit state at which a class of use is checked for drift (Tab. 7.3.III)."""
    return (LimitState.SLO,) if use_class in ("III", "IV") else (LimitState.SLD,)
