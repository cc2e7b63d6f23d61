"""The points at which members meet, and the loads on them."""

import math
from typing import NamedTuple

from osbridge.mechanics.polygon import Point


class Joint(NamedTuple):
    """A point at which members meet. It need not be in a floor."""

    level: int
    """The floor whose mass its weight counts in. Level 0 is the ground, where every joint is fixed."""
    point: Point
    height: float = 0.0
    """In m above that floor, or below it if negative. Only a joint with none moves with the floor."""

    def is_above(self, other: "Joint") -> bool:
        return (self.level, self.height) > (other.level, other.height)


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
    def level(self) -> int:
        return self.joints[0].level

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def spans(self) -> bool:
        """Whether it is a beam between two joints, and not the top of a wall."""
        return self.joints[0] != self.joints[1]
