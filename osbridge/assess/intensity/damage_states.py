"""What each scaled run says of a damage state, and between which intensities a motion causes it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from osbridge.assess.intensity.lognormal import Bracket
from osbridge.codes.limit_states import LimitState
from osbridge.engine.response import Outcome
from osbridge.text import Text

DRIFT = "drift"
_NO_CAPACITY = 1e6  # a ratio above this is that of a capacity which has vanished


@dataclass(frozen=True)
class ScaledRun:
    id: str
    record: str
    intensity: float
    scale: float
    outcome: Outcome
    demands: Mapping[str, float] = field(default_factory=dict)
    """The peak storey drift, and the worst demand over capacity at each limit state, as far as the run got."""
    at_rest: Mapping[str, float] = field(default_factory=dict)
    """The same under gravity alone."""
    causes: Mapping[str, str] = field(default_factory=dict)
    """The kind of check behind each of those ratios."""
    peaks: Mapping[str, Mapping[str, float | None]] = field(default_factory=dict)
    """By quantity and axis."""
    unassessed: frozenset[str] = frozenset()
    """The titles of the kinds of check that had no capacity."""


def from_rest(runs: Sequence[ScaledRun]) -> list[ScaledRun]:
    """One motion's runs, after one of no intensity."""
    rests = [
        ScaledRun(id="", record=run.record, intensity=0.0, scale=0.0, outcome=Outcome.COMPLETED, demands=run.at_rest)
        for run in runs
        if run.at_rest
    ]
    return [*rests[:1], *runs]


@dataclass(frozen=True)
class DamageState:
    name: str
    demand: str | None = None
    """Its key in a run's demands; collapse has none."""
    threshold: float = math.inf

    @classmethod
    def all_of(cls, limit_states: Sequence[LimitState], drifts: Sequence[float]) -> list["DamageState"]:
        return [
            *(cls(state, state, 1.0) for state in limit_states),
            *(cls(Text("drift {percent:g} %", percent=100 * drift), DRIFT, drift) for drift in sorted(drifts)),
            cls(Text("collapse")),
        ]

    def reached_by(self, run: ScaledRun) -> bool | None:
        """None where a run stopped short without reaching it. Collapse reaches every state."""
        if run.outcome is Outcome.COLLAPSED or run.demands.get(self.demand or "", 0.0) > self.threshold:
            return True
        return False if run.outcome is Outcome.COMPLETED else None

    def bracket(self, runs: Sequence[ScaledRun], *, unknown_reaches: bool = False) -> Bracket | None:
        """The least intensity that causes it, from runs of one motion; None if they say nothing.

        Between two completed runs the demand is taken as linear, which gives the intensity itself. A ratio
        whose capacity has vanished is far from linear, and leaves the interval.
        """
        verdicts = [(run, self.reached_by(run)) for run in sorted(runs, key=lambda run: run.intensity)]
        below = None
        for run, reached in verdicts:
            if reached is False:
                below = run
            elif reached or unknown_reaches:
                if (
                    below
                    and self.demand
                    and run.outcome is Outcome.COMPLETED
                    and run.demands[self.demand] < _NO_CAPACITY
                ):
                    start = below.demands[self.demand]
                    end = run.demands[self.demand]
                    share = (self.threshold - start) / (end - start)
                    crossing = below.intensity + share * (run.intensity - below.intensity)
                    return Bracket(crossing, crossing or run.intensity)
                return Bracket(below.intensity if below else 0.0, run.intensity)
        return Bracket(below.intensity, math.inf) if below and below.intensity else None
