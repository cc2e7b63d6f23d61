"""Points, axes and outlines in plan. Lengths in m."""

import itertools
import math
from dataclasses import dataclass
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]
AXES = ("x", "y")
ALONG = ((1.0, 0.0), (0.0, 1.0))
"""Their unit vectors."""


@dataclass(frozen=True)
class Polygon:
    corners: tuple[Point, ...]

    @classmethod
    def rectangle(cls, centre: Point, direction: Point, length: float, width: float) -> "Polygon":
        """A rectangle whose length lies along the unit vector `direction`."""
        (x, y) = centre
        (cos, sin) = direction
        halves = [(u * length / 2, v * width / 2) for u, v in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        return cls(tuple((x + u * cos - v * sin, y + u * sin + v * cos) for u, v in halves))

    @property
    def edges(self) -> list[tuple[Point, Point]]:
        return list(itertools.pairwise((*self.corners, *self.corners[:1])))

    @property
    def area(self) -> float:
        return abs(sum(_cross(a, b) for a, b in self.edges)) / 2

    @property
    def centroid(self) -> Point:
        total = 3 * sum(_cross(a, b) for a, b in self.edges)
        x, y = (sum((a[axis] + b[axis]) * _cross(a, b) for a, b in self.edges) / total for axis in (0, 1))
        return x, y

    @property
    def gyration_radius(self) -> float:
        """Polar radius of gyration about the centroid."""
        edges = [(_minus(a, self.centroid), _minus(b, self.centroid)) for a, b in self.edges]
        polar = sum(_cross(a, b) * (_dot(a, a) + _dot(a, b) + _dot(b, b)) for a, b in edges) / 12
        return math.sqrt(abs(polar) / self.area)

    @property
    def crosses_itself(self) -> bool:
        def straddles(edge: tuple[Point, Point], other: tuple[Point, Point]) -> bool:
            sides = [_cross(_minus(edge[1], edge[0]), _minus(end, edge[0])) for end in other]
            return sides[0] * sides[1] < 0

        return any(straddles(a, b) and straddles(b, a) for a, b in itertools.combinations(self.edges, 2))

    def extent(self, direction: Point) -> float:
        """The size along a unit vector."""
        positions = [_dot(corner, direction) for corner in self.corners]
        return max(positions) - min(positions)

    def clipped(self, axis: int, low: float, high: float) -> "Polygon":
        """The part between two values of x (0) or y (1)."""
        x, y = ALONG[axis]
        return self.beyond((x, y), low).beyond((-x, -y), -high)

    def nearer(self, point: Point, other: Point) -> "Polygon":
        """The part that is nearer to `point` than to `other`."""
        return self.beyond(_minus(point, other), (_dot(point, point) - _dot(other, other)) / 2)

    def beyond(self, direction: Point, bound: float) -> "Polygon":
        """The points whose scalar product with `direction` is at least `bound`, by Sutherland and Hodgman's method."""
        kept: list[Point] = []
        for a, b in self.edges:
            inside_a = _dot(a, direction) - bound
            inside_b = _dot(b, direction) - bound
            if inside_a >= 0:
                kept.append(a)
            if inside_a * inside_b < 0:
                share = inside_a / (inside_a - inside_b)
                kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
        return Polygon(tuple(kept))

    def distance(self, point: Point) -> float:
        """How far `point` is outside; zero if it is inside."""
        rays = [(_minus(a, point), _minus(b, point)) for a, b in self.edges]
        if abs(sum(math.atan2(_cross(a, b), _dot(a, b)) for a, b in rays)) > math.pi:
            return 0.0
        return self.edge_distance(point)

    def edge_distance(self, point: Point) -> float:
        return min(_distance_from_origin(_minus(a, point), _minus(b, point)) for a, b in self.edges)


def _distance_from_origin(a: Point, b: Point) -> float:
    along = _minus(b, a)
    share = min(max(-_dot(a, along) / (_dot(along, along) or 1.0), 0.0), 1.0)
    return math.hypot(a[0] + share * along[0], a[1] + share * along[1])


def _minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]
