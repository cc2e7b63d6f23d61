"""What later steps need of the capacity curves, computed or imported."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from osbridge.assess.pushover.safety_index import Candidate
from osbridge.codes.limit_states import LimitState


class PushBehaviour(NamedTuple):
    """What one push shows beyond its checks. The first four are None if no member yields."""

    first_yield_shear: float | None = None
    """In kN."""
    overstrength: float | None = None
    q: float | None = None
    """The behaviour factor that would just meet every check at SLV."""
    q_ductile: float | None = None
    """The same, for the ductile checks alone."""
    soft_storey: int | None = None
    soft_storey_at: float | None = None
    """The roof displacement at which it forms, in m."""


@dataclass(frozen=True, kw_only=True)
class PushoverRun:
    id: str
    angle: float | None
    """In degrees from x; None for an imported curve."""
    finished: bool = True
    """Whether it gave all that the assessment needs."""
    targets: Mapping[LimitState, float | None] = field(default_factory=dict)
    """The roof displacements that the checks use, in m."""
    capacities: Mapping[LimitState, float] = field(default_factory=dict)
    """The roof displacement at the first failure, in m."""
    behaviour: PushBehaviour = field(default_factory=PushBehaviour)

    @classmethod
    def from_record(cls, record: Mapping[str, Any], unfinished: Collection[str]) -> Self:
        """From an entry of `pushover` in stored results."""
        return cls(
            id=record["id"],
            angle=record["angle"],
            finished=record["id"] not in unfinished,
            targets={LimitState(state): methods["n2"] for state, methods in record["targets"].items()},
            capacities={LimitState(state): capacity for state, capacity in record["capacity"].items()},
            behaviour=PushBehaviour(*(record.get(name) for name in PushBehaviour._fields)),
        )

    def is_along(self, axis: int) -> bool:
        return self.angle is not None and self.angle % 180 == 90 * axis


@dataclass(frozen=True, kw_only=True)
class PushoverResult:
    """Without runs if there was no pushover."""

    runs: Sequence[PushoverRun] = ()
    whole_set: bool = False
    """Whether they have every direction, pattern and eccentricity that the code asks for."""
    candidates: Mapping[LimitState, Sequence[Candidate]] = field(default_factory=dict)
    """The failures that compete for the safety index."""
    conclusive: Collection[LimitState] = ()
    """The limit states at which no missing or doubtful run could hold an earlier failure."""

    def along(self, axis: int) -> list[PushoverRun]:
        return [run for run in self.runs if run.is_along(axis)]

    def greatest_target(self, axis: int, state: LimitState) -> float | None:
        """Of the pushes along an axis; None unless each of them gave one."""
        targets = [run.targets.get(state) or 0.0 for run in self.along(axis)]
        return max(targets) if targets and all(targets) else None
