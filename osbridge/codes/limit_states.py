"""The four seismic limit states of the Italian codes."""

from collections.abc import Collection
from enum import StrEnum


class LimitState(StrEnum):
    SLO = "SLO"
    SLD = "SLD"
    SLV = "SLV"
    SLC = "SLC"

    @property
    def ultimate(self) -> bool:
        return self in ULTIMATE


ULTIMATE = (LimitState.SLV, LimitState.SLC)


def leading_state(states: Collection[str]) -> LimitState | None:
    """That on which a result dwells: life safety, or else the gravest of `states`."""
    return next((state for state in (LimitState.SLV, *reversed(LimitState)) if state in states), None)
