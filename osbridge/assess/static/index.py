"""ζV: the greatest share of the variable load that a part bears (NTC 8.3)."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from osbridge.assess.static.combinations import Combined, StaticResponse
from osbridge.structure.static import StaticCriterion, StaticRun

GREATEST_INDEX = 10.0
_PARTS = 10  # into which each round divides the interval that holds the index
_ROUNDS = 5  # to 0.0001

Source = Callable[[StaticRun], Iterable[StaticCriterion]]
"""What yields criteria, such as a member."""


class CheckedPlace(NamedTuple):
    level: int
    carries_above: bool


class GravityIndex(NamedTuple):
    value: float
    """The greatest share that was found to pass; 0 if the other loads alone fail."""
    criterion: StaticCriterion | None
    """None if nothing fails up to GREATEST_INDEX."""


class _Failure(NamedTuple):
    step: int
    """The first of a round's shares at which it fails."""
    ratio: float
    criterion: StaticCriterion
    source: Source


@dataclass(frozen=True, eq=False)
class IndexSearch:
    """Narrows an interval, since a column's resistance follows its load. A beam gives (R − EG)/EQ."""

    response: StaticResponse
    sources: list[Source]
    _rounds: dict[tuple[float, float], Combined] = field(default_factory=dict)

    def by_place(self) -> dict[CheckedPlace, GravityIndex]:
        """For the places where anything fails up to GREATEST_INDEX."""
        failures = self._failures(self.sources, 0.0, GREATEST_INDEX)
        places = dict.fromkeys(_place(failure) for failure in failures)
        return {place: self._narrowed(place, failures) for place in places}

    def _narrowed(self, place: CheckedPlace, failures: list[_Failure]) -> GravityIndex:
        low = 0.0
        width = GREATEST_INDEX
        for rounds_left in reversed(range(_ROUNDS)):
            here = [failure for failure in failures if _place(failure) == place]
            step = min(failure.step for failure in here)
            first = [failure for failure in here if failure.step == step]
            if step == 0:
                break
            width /= _PARTS
            low = round(low + (step - 1) * width, 9)
            if rounds_left:
                sources = dict.fromkeys(failure.source for failure in first)
                failures = self._failures(sources, low, round(low + width, 9))
        return GravityIndex(low, max(first, key=lambda failure: failure.ratio).criterion)

    def _failures(self, sources: Iterable[Source], low: float, high: float) -> list[_Failure]:
        if (low, high) not in self._rounds:
            self._rounds[low, high] = self.response.at(np.linspace(low, high, _PARTS + 1).round(9).tolist())
        run = self._rounds[low, high].run
        failures = []
        for source in sources:
            for criterion in source(run):
                fails = criterion.fails.reshape(_PARTS + 1, -1).any(axis=1)
                if fails.any():
                    step = int(fails.argmax())
                    ratio = np.nanmax(criterion.ratios.reshape(_PARTS + 1, -1)[step])
                    # Rounded, so that rounding noise does not choose among mirror-image members.
                    failures.append(_Failure(step, round(float(ratio), 6), criterion, source))
        return failures


def _place(failure: _Failure) -> CheckedPlace:
    return CheckedPlace(failure.criterion.level, failure.criterion.carries_above)
