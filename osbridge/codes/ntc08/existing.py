"""What is required of an existing building, and of work on it (NTC08 8.3, 8.4)."""

from typing import NamedTuple

from osbridge.codes.limit_states import LimitState


class Thresholds(NamedTuple):
    """The safety index that each kind of intervention must reach; None where the edition sets no such figure."""

    upgrade: float
    upgrade_for_use: float
    """An upgrade that is required only by heavier loads or a higher class of use."""
    improvement: float | None = None
    improvement_gain: float | None = None
    """Over the index before the work."""
    upgrade_by_choice: float = 1.0
    """An upgrade that no rule requires, which the owner chooses after an assessment."""


def required_states(use_class: str) -> tuple[LimitState, ...]:
    """One ultimate state, whatever the class of use; SLC may stand in for SLV (8.3)."""
    return (LimitState.SLV,)


def index_thresholds(use_class: str, school: bool) -> Thresholds:
    """An upgrade reaches the safety of a new building (8.4.1); an improvement has no figure to meet (8.4.2)."""
    return Thresholds(upgrade=1.0, upgrade_for_use=1.0, upgrade_by_choice=1.0)
