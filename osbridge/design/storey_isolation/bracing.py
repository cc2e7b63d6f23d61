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
        return cls(
            storey, axis, [brace for brace in braces if brace.level == 1 and abs(brace.chord.share(axis)) > 1e-6]
        )

    @property
    def stiffness(self) -> float:
        """Σ k cos²φ of the braces along the axis, in kN/m."""
        return sum(brace.stiffness * brace.chord.share(self.axis) ** 2 for brace in self.braces)

    @property
    def yield_displacement(self) -> float:
        """The storey's displacement in m at which the first brace yields."""
        sways = (brace.elastic_extension / abs(brace.chord.share(self.axis)) for brace in self.braces)
        return min(sways, default=math.inf)

    @property
    def storey_stiffness(self) -> float:
        """In kN/m, with the columns, less P-Δ."""
        return self.stiffness + self.storey.column_stiffness - self.storey.geometric_stiffness

    @property
    def period(self) -> float:
        """In s."""
        return self.storey.period(self.storey_stiffness)

    def curve(self, laws: Mapping[Brace, BraceLaw], damping: Damping) -> StoreyCurve:
        """In the weaker sense at each displacement, up to the first ultimate one of a brace or a column."""
        storey = self.storey
        shares = {brace: brace.chord.share(self.axis) for brace in self.braces}
        brace_ends = [np.abs(laws[brace].extensions[[0, -1]] / share).min() for brace, share in shares.items()]
        column_ends = [column.ultimate_displacement for column in storey.columns]
        # A column that no rule covers has none; its own checks say so.
        end = np.nanmin([GREATEST_DRIFT * storey.height, *brace_ends, *column_ends])
        sways = np.linspace(0, end, 401)

        def brace_shear(sense: int) -> Array:
            total = np.zeros_like(sways)
            for brace, share in shares.items():
                total += sense * share * np.interp(sense * share * sways, *laws[brace])
            return total

        columns = storey.column_force(sways)
        braces = np.minimum(brace_shear(1), brace_shear(-1))
        first = min(self.yield_displacement, storey.first_column_yield)
        forces = columns + braces - storey.geometric_stiffness * sways
        return StoreyCurve(
            storey,
            displacements=sways,
            columns=columns,
            braces=braces,
            forces=forces,
            brace_yield=self.yield_displacement,
            yield_displacement=first,
            damping=damping,
        )


def least_tangent(curve: StoreyCurve, until: float) -> float:
    """The least tangent stiffness of the braces in kN/m, up to a displacement in m."""
    window = min(TANGENT_DRIFT * curve.storey.height, until)
    starts = np.linspace(0, until - window, 201)
    before = np.interp(starts, curve.displacements, curve.braces)
    after = np.interp(starts + window, curve.displacements, curve.braces)
    return float((after - before).min() / window)
