"""All the criteria of one run at one limit state, as matrices with one row a step."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.checks import Check
from osbridge.codes.limit_states import LimitState
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.criterion import Criterion


@dataclass(frozen=True, eq=False)
class Demands:
    limit_state: LimitState
    criteria: list[Criterion]
    demand: Array
    capacity: Array

    @classmethod
    def at(
        cls, limit_state: LimitState, criteria: Iterable[Criterion], diagnostic: CheckKind | None = None
    ) -> "Demands":
        """The checks of a limit state, or else the diagnostics of one kind."""
        kept = [
            criterion
            for criterion in criteria
            if limit_state in criterion.capacity
            and (criterion.kind == diagnostic if diagnostic else not criterion.kind.is_diagnostic)
        ]
        demand, capacity = np.empty((2, len(kept[0].demand) if kept else 1, len(kept)))
        for column, criterion in enumerate(kept):
            demand[:, column] = criterion.demand
            capacity[:, column] = criterion.capacity[limit_state]
        return cls(limit_state, kept, demand, capacity)

    def checks(self, analysis: str, run: str, until: Array | float | None = None, doubt: str = "") -> list[Check]:
        """Each criterion at its worst step, up to a step that may be fractional, and may differ between them."""
        if not self.criteria:
            return []
        columns = np.arange(len(self.criteria))
        last_step = len(self.demand) - 1
        ends = np.broadcast_to(last_step if until is None else np.minimum(until, last_step), columns.shape)
        demand = self.demand if until is None else _held_from(self.demand, ends)
        capacity = self.capacity if until is None else _held_from(self.capacity, ends)
        # A step with no capacity ranks above every step that passes, and below every one that fails.
        ratios = np.where(np.isnan(capacity), 1 + 1e-9 * np.arctan(demand), demand / np.maximum(capacity, 1e-12))
        worst = ratios.argmax(axis=0)
        # The last row may lie between two steps, and its inputs with it.
        steps = np.minimum(worst, ends).tolist()
        return [
            Check(
                criterion.kind,
                analysis=analysis,
                subject=criterion.subject,
                limit_state=self.limit_state,
                clause=criterion.clause,
                demand=demand.item(worst[column], column),
                capacity=capacity.item(worst[column], column),
                run=run,
                note=criterion.note,
                doubt=doubt or criterion.doubt,
                part=criterion.part,
                calculation=criterion.calculation_at(self.limit_state).at(steps[column]),
            )
            for column, criterion in enumerate(self.criteria)
        ]

    @cached_property
    def assessable(self) -> list[bool]:
        """For each criterion, whether it has a capacity at any step."""
        return [bool(np.isfinite(capacities).any()) for capacities in self.capacity.T]

    @cached_property
    def crossings(self) -> Array:
        """For each criterion, the fractional step at which its demand first passes its capacity; infinite if never."""
        excess = self.demand - self.capacity
        columns = np.arange(len(self.criteria))
        steps = (excess > 0).argmax(axis=0)
        before = excess[np.maximum(steps - 1, 0), columns]
        after = excess[steps, columns]
        share = np.divide(after, after - before, out=np.zeros_like(after), where=steps > 0)
        # Rounded, so that rounding noise does not choose among mirror-image members.
        return np.where(after > 0, (steps - np.nan_to_num(share)).round(6), np.inf)

    def exhausted_step(self) -> float:
        """The first at which a check that ends a capacity curve fails; infinite if none does."""
        ends_curve = np.array([criterion.kind.ends_curve for criterion in self.criteria], dtype=bool)
        return float(self.crossings[ends_curve].min(initial=math.inf))


def rows_until(rows: Array, step: float) -> Array:
    """The rows up to a fractional step, the last one interpolated."""
    whole = min(int(step), len(rows) - 1)
    last = rows[whole] + (step - whole) * (rows[min(whole + 1, len(rows) - 1)] - rows[whole])
    return np.concatenate([rows[: whole + 1], last[None]])


def _held_from(rows: Array, ends: Array) -> Array:
    """Each column up to its own fractional step, and then held at its value there."""
    columns = np.arange(rows.shape[1])
    below = rows[np.floor(ends).astype(int), columns]
    above = rows[np.ceil(ends).astype(int), columns]
    steps = np.arange(math.ceil(ends.max()) + 1)
    return np.where(steps[:, None] <= ends, rows[steps], below + (ends % 1) * (above - below))
