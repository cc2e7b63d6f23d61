"""The line between a brace's pins."""

import math
from typing import NamedTuple

from osbridge.mechanics.polygon import Point
from osbridge.structure.joints import Joint


class Chord(NamedTuple):
    foot: Joint
    head: Joint
    elevations: tuple[float, float]

    @property
    def width(self) -> float:
        return math.dist(self.foot.point, self.head.point)

    @property
    def height(self) -> float:
        return self.elevations[1] - self.elevations[0]

    @property
    def length(self) -> float:
        return math.hypot(self.width, self.height)

    @property
    def direction(self) -> Point:
        """In plan: the sway that lengthens it."""
        (x, y) = self.foot.point
        (head_x, head_y) = self.head.point
        return (head_x - x) / self.width, (head_y - y) / self.width

    @property
    def axis(self) -> int | None:
        """0 if it lies along x, 1 if along y."""
        return next((axis for axis in (0, 1) if abs(self.direction[1 - axis]) < 1e-9), None)

    def share(self, axis: int) -> float:
        """Its extension for a unit sway along x or y, which is also the share of its force that acts that way."""
        return self.direction[axis] * self.width / self.length
