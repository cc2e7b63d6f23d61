"""What a member can do, at the most, against the sway of a storey."""

from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import Point


class SwayStiffness(NamedTuple):
    """In kN and m. Its matrices are over x and y."""

    storey: int
    point: Point
    stiffness: Array
    """With its joints held against turning."""
    torsion: float = 0.0
    """GJ."""
    rigidity: Array | None = None
    """EI, if it can bend as part of a cantilever."""
    fixed_base: bool = False
    on_its_own_axis: bool = True
    """False if it shares its nodes with a part that twists about another point."""


def in_plan(direction: Point, along: float, across: float = 0.0, coupling: float = 0.0) -> Array:
    """The matrix over x and y of a property that is known along a unit vector and across it."""
    cos, sin = direction
    turn = np.array([[cos, -sin], [sin, cos]])
    matrix: Array = turn @ np.array([[along, coupling], [coupling, across]]) @ turn.T
    return matrix
