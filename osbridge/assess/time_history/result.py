"""What later steps need of the time histories."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from osbridge.assess.time_history.peaks import Peaks
from osbridge.codes.limit_states import LimitState
from osbridge.engine.response import Outcome


@dataclass(frozen=True, kw_only=True)
class TimeHistoryRun:
    id: str
    limit_state: LimitState
    motion: str
    """The same for copies of one pair of records."""
    outcome: Outcome
    peaks: Mapping[str, Peaks]
    """By axis, `x` and `y`; empty if the run left no history."""

    @property
    def completed(self) -> bool:
        return self.outcome is Outcome.COMPLETED


@dataclass(frozen=True)
class TimeHistoryResult:
    """Without runs if there was no time history."""

    runs: Sequence[TimeHistoryRun] = ()

    def at(self, state: LimitState) -> list[TimeHistoryRun]:
        return [run for run in self.runs if run.limit_state is state]

    def motions(self, state: LimitState) -> int:
        """The number of distinct pairs of records."""
        return len({run.motion for run in self.at(state)})
