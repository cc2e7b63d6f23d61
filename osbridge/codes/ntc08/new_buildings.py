"""The limit states and checks that a new building must meet (NTC08 7.1, 7.3.6, 7.3.7.1)."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Exemptions, Nature


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """SLD and SLV stand for their kinds; classes III and IV also protect their fittings at SLO."""
    states = (LimitState.SLD, LimitState.SLV)
    return (LimitState.SLO, *states) if use_class in ("III", "IV") else states


def exemptions(use_class: str) -> Exemptions:
    """Only classes III and IV must stay elastic in the service states. Both ultimate states have every check."""
    service = () if use_class in ("III", "IV") else (LimitState.SLO, LimitState.SLD)
    return dict.fromkeys((Nature.DUCTILE, Nature.BRITTLE, Nature.ELASTIC), service)
