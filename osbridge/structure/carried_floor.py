"""How the floor that a beam carries is spread along it, and what that does to a simply supported span."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array

_ENDS = np.array([0.0, 1.0])
_TRIALS = np.linspace(0, 1, 17)
_NEGLIGIBLE = 1e-6  # m2


class Ramp(NamedTuple):
    """A part of the floor whose width changes linearly between two shares of the beam's length."""

    start: float
    end: float
    first_width: float
    """In m2 for the beam's whole length. A negative one takes away from the other ramps."""
    last_width: float


@dataclass(frozen=True, eq=False)
class CarriedFloor:
    """Under 1 kN/m2. Shears are in kN, and moments in kN times the beam's length."""

    ramps: Sequence[Ramp]

    @cached_property
    def area(self) -> float:
        return float(self.reactions.sum())

    @cached_property
    def reactions(self) -> Array:
        """At its start and at its end, by the lever rule."""
        (load,), (moment,) = self._before(_ENDS[1:])
        return np.array([moment, load - moment])

    @cached_property
    def even_area(self) -> float:
        """What would give the same moment at midspan if it were spread evenly, and no less than its own area."""
        return max(8 * float(self.moments(np.array([0.5]))[0]), self.area)

    @cached_property
    def is_even(self) -> bool:
        return bool(np.abs(self.shears(_TRIALS) - self.area * (0.5 - _TRIALS)).max() < _NEGLIGIBLE)

    def shears(self, shares: Array) -> Array:
        load, _ = self._before(shares)
        return np.asarray(self.reactions[0] - load)

    def moments(self, shares: Array) -> Array:
        _, moment = self._before(shares)
        return np.asarray(self.reactions[0] * shares - moment)

    @cached_property
    def _columns(self) -> Array:
        return np.transpose(self.ramps)[:, :, None]

    def _before(self, shares: Array) -> tuple[Array, Array]:
        """The load between the beam's start and each section, and its moment about that section."""
        start, end, first_width, last_width = self._columns
        covered = np.clip(shares, start, end) - start
        rectangle = first_width * covered
        triangle = (last_width - first_width) / (end - start) * covered**2 / 2
        moment = rectangle * (shares - start - covered / 2) + triangle * (shares - start - 2 * covered / 3)
        return (rectangle + triangle).sum(axis=0), moment.sum(axis=0)
