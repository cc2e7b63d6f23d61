"""The limit states at which a new building is verified (NTC 2018 7.3.6, Tab. 7.3.III)."""

from osbridge.codes.limit_states import LimitState


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """SLC is for ductility alone."""
    states = (LimitState.SLD, LimitState.SLV, LimitState.SLC)
    return (LimitState.SLO, *states) if use_class in ("III", "IV") else states
