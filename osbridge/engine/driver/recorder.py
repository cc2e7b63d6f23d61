"""What a run keeps of each step."""

import itertools
import math
import operator
from array import array
from collections.abc import Callable, Sequence
from typing import Any

from osbridge.engine.driver.updates import Updates


class Recorder:
    """One row a step: every monitor's values, then the states of the members that update themselves."""

    def __init__(self, ops: Any, monitors: dict[str, list[Any]], limits: list[Any], updates: Updates) -> None:
        self.queries = [(getattr(ops, query[0]), tuple(query[1:])) for query in monitors.values()]
        self.names = [*monitors, *updates.members]
        self.limits = limits
        self.updates = updates
        self.steps = 0
        self.values = array("d")
        self.widths: dict[str, int] = {}
        self.starts: dict[str, int] = {}
        self.row: list[float] = []
        self.watch: Watch | None = None

    def record(self) -> None:
        answers = [query(*arguments) for query, arguments in self.queries]
        answers += self.updates.states().values()
        if not self.steps:
            sizes = [len(answer) if isinstance(answer, list) else 1 for answer in answers]
            self.widths = dict(zip(self.names, sizes, strict=True))
            self.starts = dict(zip(self.names, itertools.accumulate(sizes, initial=0), strict=False))
            self.watch = Watch(self.limits, self.starts)
        row: list[float] = []
        for answer in answers:
            row += answer if type(answer) is list else (answer,)
        self.values.fromlist(row)
        self.row = row
        self.steps += 1

    def discard(self) -> None:
        """Forget every step, as those of a structure that never stood."""
        self.steps = 0
        self.values = array("d")
        self.widths = {}

    def limit_reached(self) -> str | None:
        """The reason of the first limit that the latest step has reached."""
        if self.watch and self.watch.alarmed(self.row):
            for reason, terms, bound in self.limits:
                if sum(factor * self.row[self.starts[name] + index] for name, index, factor in terms) >= bound:
                    return str(reason)
        return None

    def column(self, name: str, index: int) -> list[float]:
        return list(self.values[self.starts[name] + index :: len(self.row)])


class Watch:
    """Tells quickly whether any limit may have been reached: a frame has hundreds, to be tried at every step."""

    def __init__(self, limits: list[Any], starts: dict[str, int]) -> None:
        # Limits on the same sum, with either sign, share one range.
        ranges: dict[tuple[tuple[int, float], ...], tuple[float, float]] = {}
        for _, terms, bound in limits:
            if lead := max((factor for _, _, factor in terms), key=abs, default=0.0):
                key = tuple((starts[name] + index, factor / lead) for name, index, factor in terms)
                least, most = ranges.get(key, (-math.inf, math.inf))
                ranges[key] = (least, min(most, bound / lead)) if lead > 0 else (max(least, bound / lead), most)
        singles = {key[0][0]: bounds for key, bounds in ranges.items() if len(key) == 1}
        self.singles = picker(list(singles))
        self.leasts = [least for least, _ in singles.values()]
        self.mosts = [most for _, most in singles.values()]
        self.sums = [
            (picker([column for column, _ in key]), [factor for _, factor in key], *bounds)
            for key, bounds in ranges.items()
            if len(key) > 1
        ]

    def alarmed(self, row: list[float]) -> bool:
        values = self.singles(row)
        return (
            any(map(operator.le, values, self.leasts))
            or any(map(operator.ge, values, self.mosts))
            or not all(least < sum(map(operator.mul, pick(row), by)) < most for pick, by, least, most in self.sums)
        )


def picker(columns: list[int]) -> Callable[[list[float]], Sequence[float]]:
    return operator.itemgetter(*columns) if len(columns) > 1 else lambda row: [row[column] for column in columns]
