"""What a member needs for the ultimate check under gravity, and what it gives back."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Protocol

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.description.analyses import Static
from osbridge.mechanics.polygon import Point
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.gravity import Gravity
from osbridge.structure.joints import Joint, SupportLine
from osbridge.structure.monitors import History


class Neighbour(Protocol):
    """What a member may ask of another `Member` that it meets."""

    def reach(self, joint: Joint, direction: Point | None) -> float | None: ...

    def clamps(self, joint: Joint, direction: Point) -> bool: ...

    def support_lines(self) -> Iterable[SupportLine]: ...


@dataclass(frozen=True, eq=False)
class StaticRun:
    """The linear structure under many load combinations at once. Every array has one row a combination."""

    history: History
    cases: Sequence[Gravity]
    factors: Array
    """By combination and load case."""
    own_weight_factor: float
    floor_loads: Array
    """In kN/m2, by combination and floor. Alternate spans count as half."""
    sway_index: Array
    """By combination and axis: the loads over those that would buckle the building in sway."""
    meeting: Mapping[Joint, Sequence[Neighbour]]
    supported: Collection[Joint]
    """The joints that a column or a wall holds up."""
    grounded: Collection[Joint]
    """Those of them from which columns or walls run all the way to the ground."""
    settings: CheckSettings
    options: Static

    def load(self, of_case: Callable[[Gravity], Array | float]) -> Array:
        """A quantity that is linear in the loads."""
        combined: Array = self.factors @ np.array([of_case(gravity) for gravity in self.cases])
        return combined


@dataclass(frozen=True, eq=False)
class StaticCriterion:
    """A demand and its capacity in each combination."""

    kind: CheckKind
    _: KW_ONLY
    subject: str
    part: str = ""
    level: int
    """The floor that it holds up."""
    carries_above: bool
    """Whether it holds up the floors above that one too, as a column does."""
    demand: Array
    capacity: Array | float
    """NaN where no rule covers the case; `note` then says why."""
    clause: str
    calculation: Calculation[Any] = field(default_factory=Calculation)
    note: str = ""

    @property
    def ratios(self) -> Array:
        return np.asarray(self.demand / np.maximum(self.capacity, 1e-12))

    @property
    def fails(self) -> Array:
        return np.asarray(self.demand > self.capacity)


class Superposed(Mapping[str, Array]):
    """The history of a linear structure under weighted sums of loads. A monitor is summed when it is first read."""

    def __init__(self, responses: History, weights: Array) -> None:
        self._responses = responses
        self._weights = weights
        self._summed: dict[str, Array] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._summed:
            self._summed[name] = self._weights @ self._responses[name]
        return self._summed[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._responses)

    def __len__(self) -> int:
        return len(self._responses)
