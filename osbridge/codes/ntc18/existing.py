"""What is required of an existing building, and of work on it (NTC 2018 8.3, 8.4)."""

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.existing import Thresholds


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """One ultimate state, for which SLC may stand in; class IV also has the serviceability states (8.3)."""
    return (LimitState.SLO, LimitState.SLD, LimitState.SLV) if use_class == "IV" else (LimitState.SLV,)


def index_thresholds(use_class: str, school: bool) -> Thresholds:
    """The ζE to reach after an improvement (8.4.2) or an upgrade (8.4.3, C8.4.3).

    An improvement in class I has no figure to meet.
    """
    upgrades = Thresholds(upgrade=1.0, upgrade_for_use=0.8, upgrade_by_choice=0.8)
    if use_class == "IV" or (use_class == "III" and school):
        return upgrades._replace(improvement=0.6)
    return upgrades if use_class == "I" else upgrades._replace(improvement_gain=0.1)
