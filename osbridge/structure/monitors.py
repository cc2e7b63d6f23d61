"""What a run records at each step, and the names under which it is found."""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

import numpy as np

from osbridge.arrays import Array

Reading: TypeAlias = tuple[str, int, float]
"""A monitor, an index into its values, and a factor."""

History: TypeAlias = Mapping[str, Array]
"""For each monitor, one row a step. The first row is the state under gravity."""

BASE_SHEAR = "base shear"
TIME = "time"
"""The monitors that static and dynamic analyses add to the structure's own."""

GROUND = ("ground: acceleration along x", "ground: acceleration along y")
"""The monitors of the motion as it was applied."""


class Monitored:
    """Something whose element is recorded under its name."""

    name: str

    @property
    def forces(self) -> str:
        """The monitor of its tension, then of its end moments about local z and about local y, and its torque."""
        return f"{self.name}: forces"

    @property
    def deformations(self) -> str:
        """That of their counterparts: extension, and rotations from the chord."""
        return f"{self.name}: deformations"


def summed(readings: Iterable[Reading], history: History) -> Array:
    total: Array = np.sum([factor * history[name][:, index] for name, index, factor in readings], axis=0)
    return total
