"""The checks of members that a new building is spared (NTC08 7.3.6, 7.3.7.1)."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Exemptions, Nature


def exemptions(use_class: str) -> Exemptions:
    """Only classes III and IV must stay elastic in the service states. Both ultimate states have every check."""
    service = () if use_class in ("III", "IV") else (LimitState.SLO, LimitState.SLD)
    return dict.fromkeys(Nature, service)
