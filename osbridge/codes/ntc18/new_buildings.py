"""The limit states and checks that a new building must meet (NTC 2018 7.3.6, Tab. 7.3.III, Circolare C7.3.1)."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Exemptions, Nature
from osbridge.codes.ntc08 import new_buildings


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """SLC is for ductility alone."""
    states = (LimitState.SLD, LimitState.SLV, LimitState.SLC)
    return (LimitState.SLO, *states) if use_class in ("III", "IV") else states


def exemptions(use_class: str) -> Exemptions:
    """The service states are as in NTC08, and SLC is for ductility alone."""
    service = new_buildings.exemptions(use_class)
    return {
        Nature.DUCTILE: service[Nature.DUCTILE],
        Nature.BRITTLE: (*service[Nature.BRITTLE], LimitState.SLC),
        Nature.ELASTIC: (*service[Nature.ELASTIC], LimitState.SLC),
    }
