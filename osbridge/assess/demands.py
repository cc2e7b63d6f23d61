"""All the criteria of one run at one limit state, as matrices with one row a step."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.checks import Check
from osbridge.codes.limit_states import LimitState
from osbridge.structure.criterion import Criterion


@dataclass(frozen=True, eq=False)
class Demands:
    limit_state: LimitState
    criteria: list[Criterion]
    demand: Array
    capacity: Array

    @classmethod
    def at(cls, limit_state: LimitState, criteria: Iterable[Criterion], diagnostic: str | None = None) -> "Demands":
        """The checks of a limit state, or else the diagnostics of one kind."""
        kept = [c for c in criteria if limit_state in c.capacity and (c.kind == diagnostic if diagnostic else c.clause)]
        demand, capacity = np.empty((2, len(kept[0].demand) if kept else 1, len(kept)))
        for column, criterion in enumerate(kept):
            demand[:, column], capacity[:, column] = criterion.demand, criterion.capacity[limit_state]
        return cls(limit_state, kept, demand, capacity)

    def checks(self, analysis: str, run: str, until: float | None = None, doubt: str = "") -> list[Check]:
        """Each criterion at its worst step, up to a step that may be fractional."""
        demand, capacity = (rows if until is None else rows_until(rows, until) for rows in (self.demand, self.capacity))
        # A step with no capacity ranks above every step that passes, and below every one that fails.
        ratios = np.where(np.isnan(capacity), 1 + 1e-9 * np.arctan(demand), demand / np.maximum(capacity, 1e-12))
        steps, columns = ratios.argmax(axis=0), np.arange(demand.shape[1])
        # The last row may lie between two steps, and its inputs with it.
        at = np.minimum(steps, len(self.demand) - 1 if until is None else until)
        worst = at, demand[steps, columns], capacity[steps, columns]
        return [
            Check(
                c.kind,
                analysis,
                c.subject,
                self.limit_state,
                c.clause,
                value,
                limit,
                c.unit,
                run,
                c.note,
                doubt or c.doubt,
                c.part,
                c.formula_at(self.limit_state),
                c.inputs_at(step),
            )
            for c, step, value, limit in zip(self.criteria, *(values.tolist() for values in worst), strict=True)
        ]

    @cached_property
    def crossings(self) -> Array:
        """For each criterion, the fractional step at which its demand first passes its capacity; infinite if never."""
        excess, columns = self.demand - self.capacity, np.arange(len(self.criteria))
        steps = (excess > 0).argmax(axis=0)
        before, after = excess[np.maximum(steps - 1, 0), columns], excess[steps, columns]
        share = np.divide(after, after - before, out=np.zeros_like(after), where=steps > 0)
        # Rounded, so that rounding noise does not choose among mirror-image members.
        return np.where(after > 0, (steps - np.nan_to_num(share)).round(6), np.inf)

    def first_failures(self) -> dict[str, tuple[float, Criterion]]:
        """For each kind of criterion that can be assessed, the first to fail and its step, the earliest kind first."""
        first: dict[str, tuple[float, Criterion]] = {}
        known = np.isfinite(self.capacity).sum(axis=0)
        for column in np.argsort(self.crossings, kind="stable"):
            if known[column]:
                first.setdefault(self.criteria[column].kind, (float(self.crossings[column]), self.criteria[column]))
        return first


def rows_until(rows: Array, step: float) -> Array:
    """The rows up to a fractional step, the last one interpolated."""
    whole = min(int(step), len(rows) - 1)
    last = rows[whole] + (step - whole) * (rows[min(whole + 1, len(rows) - 1)] - rows[whole])
    return np.concatenate([rows[: whole + 1], last[None]])
