"""The first storey with its real braces, as the sum of its parts."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.description.storey_isolation import Damping
from osbridge.design.storey_isolation.demand import StoreyCurve
from osbridge.design.storey_isolation.objective import GREATEST_DRIFT
from osbridge.design.storey_isolation.storey import IsolatedStorey
from osbridge.members.brace.member import Brace

TANGENT_DRIFT = 0.003
"""The stretch of drift over which a tangent is measured."""


class BraceLaw(NamedTuple):
    """A brace's tension on first loading, between its ultimate shortening and extension."""

    extensions: Array
    tensions: Array


@dataclass(frozen=True, eq=False)
class Bracing:
    storey: IsolatedStorey
    axis: int
    braces: Sequence[Brace]
    """Those of the first storey that resist along the axis."""

    @classmethod
    def of(cls, storey: IsolatedStorey, axis: int, braces: Sequence[Brace]) -> "Bracing":
        return cls(storey, axis, [each for each in braces if each.level == 1 and abs(each.chord.share(axis)) > 1e-6])

    @property
    def stiffness(self) -> float:
        return sum(each.stiffness * each.chord.share(self.axis) ** 2 for each in self.braces)

    @property
    def yield_displacement(self) -> float:
        """Of the first brace to yield."""
        sways = (each.elastic_extension / abs(each.chord.share(self.axis)) for each in self.braces)
        return min(sways, default=math.inf)

    @property
    def storey_stiffness(self) -> float:
        """With the columns, less P-delta."""
        return self.stiffness + self.storey.column_stiffness - self.storey.geometric_stiffness

    @property
    def period(self) -> float:
        return self.storey.period(self.storey_stiffness)

    def curve(self, laws: Mapping[Brace, BraceLaw], damping: Damping) -> StoreyCurve:
        """In the weaker sense at each displacement, up to the first ultimate one of a brace or a column."""
        storey = self.storey
        shares = {each: each.chord.share(self.axis) for each in self.braces}
        ends = [np.abs(laws[each].extensions[[0, -1]] / share).min() for each, share in shares.items()]
        # A column that no rule covers has none; its own checks say so.
        end = np.nanmin(
            [GREATEST_DRIFT * storey.height, *ends, *(each.ultimate_displacement for each in storey.columns)]
        )
        sways = np.linspace(0, end, 401)
        senses = [
            sum(
                (sense * share * np.interp(sense * share * sways, *laws[each]) for each, share in shares.items()),
                0 * sways,
            )
            for sense in (1, -1)
        ]
        columns = storey.column_force(sways)
        braces = np.minimum(*senses)
        first = min(self.yield_displacement, storey.first_column_yield)
        forces = columns + braces - storey.geometric_stiffness * sways
        return StoreyCurve(storey, sways, columns, braces, forces, self.yield_displacement, first, damping)


def least_tangent(curve: StoreyCurve, until: float) -> float:
    """That of the braces, up to a displacement."""
    window = min(TANGENT_DRIFT * curve.storey.height, until)
    starts = np.linspace(0, until - window, 201)
    before, after = (np.interp(at, curve.displacements, curve.braces) for at in (starts, starts + window))
    return float((after - before).min() / window)
