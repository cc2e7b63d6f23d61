"""The checks of members that a new building is spared (NTC 2018 Tab. 7.3.III, Circolare C7.3.1)."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Exemptions, Nature
from osbridge.codes.ntc08 import member_checks


def exemptions(use_class: str) -> Exemptions:
    """The service states are as in NTC08, and SLC is for ductility alone."""
    service = member_checks.exemptions(use_class)
    return {
        Nature.DUCTILE: service[Nature.DUCTILE],
        Nature.BRITTLE: (*service[Nature.BRITTLE], LimitState.SLC),
        Nature.ELASTIC: (*service[Nature.ELASTIC], LimitState.SLC),
    }
