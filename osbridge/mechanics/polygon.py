"""Points, axes and outlines in plan. Lengths in m."""

import itertools
import math
from dataclasses import dataclass
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]
_PARALLEL = 0.02  # the sine of the angle between two walls
AXES = ("x", "y")
ALONG = ((1.0, 0.0), (0.0, 1.0))
"""Their unit vectors."""


@dataclass(frozen=True)
class Polygon:
    corners: tuple[Point, ...]

    @classmethod
    def rectangle(cls, centre: Point, direction: Point, length: float, width: float) -> "Polygon":
        """A rectangle whose length lies along the unit vector `direction`."""
        x, y = centre
        cos, sin = direction
        halves = [(along * length / 2, across * width / 2) for along, across in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        return cls(tuple((x + along * cos - across * sin, y + along * sin + across * cos) for along, across in halves))

    @property
    def edges(self) -> list[tuple[Point, Point]]:
        """Each as its two corners, in order round it."""
        return list(itertools.pairwise((*self.corners, *self.corners[:1])))

    @property
    def area(self) -> float:
        """In m², by the shoelace formula."""
        return abs(sum(_cross(start, end) for start, end in self.edges)) / 2

    @property
    def centroid(self) -> Point:
        total = 3 * sum(_cross(start, end) for start, end in self.edges)
        x, y = (
            sum((start[axis] + end[axis]) * _cross(start, end) for start, end in self.edges) / total for axis in (0, 1)
        )
        return x, y

    @property
    def gyration_radius(self) -> float:
        """ls, the polar radius of gyration about the centroid, in m."""
        edges = [(_minus(start, self.centroid), _minus(end, self.centroid)) for start, end in self.edges]
        polar = (
            sum(_cross(start, end) * (_dot(start, start) + _dot(start, end) + _dot(end, end)) for start, end in edges)
            / 12
        )
        return math.sqrt(abs(polar) / self.area)

    @property
    def crosses_itself(self) -> bool:
        """Whether two of its edges cross."""

        def straddles(edge: tuple[Point, Point], other: tuple[Point, Point]) -> bool:
            sides = [_cross(_minus(edge[1], edge[0]), _minus(end, edge[0])) for end in other]
            return sides[0] * sides[1] < 0

        return any(
            straddles(first, second) and straddles(second, first)
            for first, second in itertools.combinations(self.edges, 2)
        )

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
        for start, end in self.edges:
            inside_start = _dot(start, direction) - bound
            inside_end = _dot(end, direction) - bound
            if inside_start >= 0:
                kept.append(start)
            if inside_start * inside_end < 0:
                share = inside_start / (inside_start - inside_end)
                kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        return Polygon(tuple(kept))

    def distance(self, point: Point) -> float:
        """How far `point` is outside; zero if it is inside."""
        rays = [(_minus(start, point), _minus(end, point)) for start, end in self.edges]
        if abs(sum(math.atan2(_cross(start, end), _dot(start, end)) for start, end in rays)) > math.pi:
            return 0.0
        return self.edge_distance(point)

    def edge_distance(self, point: Point) -> float:
        """From `point` to the nearest edge, in m, whether it is inside or outside."""
        return min(_distance_from_origin(_minus(start, point), _minus(end, point)) for start, end in self.edges)


def _distance_from_origin(start: Point, end: Point) -> float:
    along = _minus(end, start)
    share = min(max(-_dot(start, along) / (_dot(along, along) or 1.0), 0.0), 1.0)
    return math.hypot(start[0] + share * along[0], start[1] + share * along[1])


def _minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1]


def _cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def sine_between(first: Point, second: Point) -> float:
    """Of the angle from one unit vector to the other, anticlockwise; zero if they are all but parallel."""
    sine = first[0] * second[1] - first[1] * second[0]
    return sine if abs(sine) > _PARALLEL else 0.0
