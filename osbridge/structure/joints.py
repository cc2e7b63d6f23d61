"""The points at which members meet, and the loads on them."""

import math
from typing import NamedTuple

from osbridge.mechanics.polygon import Point


class Joint(NamedTuple):
    """A point of a floor. Level 0 is the ground."""

    level: int
    point: Point


class Weight(NamedTuple):
    joint: Joint
    value: float
    """In kN."""


class SupportLine(NamedTuple):
    """A line on which a floor can rest. Its load goes to its two joints, which may be one and the same."""

    start: Point
    end: Point
    joints: tuple[Joint, Joint]
    line_load: float = 0.0
    """In kN/m, before any floor: its own weight and what stands on it."""
    carries_alone: bool = False
    """Whether a floor rests on it even where there are no beams."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def spans(self) -> bool:
        """Whether it is a beam between two joints, and not the top of a wall."""
        return self.joints[0] != self.joints[1]
