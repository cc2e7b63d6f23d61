"""The part of a floor that each beam, wall or column under it carries."""

import itertools
import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import ALONG, Point, Polygon
from osbridge.structure.joints import Joint, SupportLine

_SPANS = {"x": {0: 1.0}, "y": {1: 1.0}, "both": {0: 0.5, 1: 0.5}}
_OBLIQUE_CELL = 0.4  # m
_NO_AREA = 1e-9  # m2
_WALL_STEP = 0.5  # m between the points that stand for a wall, in finding the nearest support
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
    """How the floor on a beam is spread along it, and what that does to a simply supported span.

    It is under 1 kN/m2. Shears are in kN, and moments in kN times the beam's length.
    """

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


class _Side(NamedTuple):
    """A support line that a cell of the floor can span onto, along an axis."""

    support_line: SupportLine
    axis: int
    at: float
    """Where it lies along that axis."""


class _Part(NamedTuple):
    """A piece of the floor, of which a side carries some `area`."""

    side: _Side
    piece: Polygon
    area: float


@dataclass(frozen=True)
class Areas:
    """The floor that each support carries, in m2."""

    support_lines: dict[SupportLine, float] = field(default_factory=lambda: defaultdict(float))
    heads: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    """What rests on a column or wall with no beam between."""
    one_sided: dict[SupportLine, float] = field(default_factory=lambda: defaultdict(float))
    """The part on a support line's left, less that on its right."""
    parts: dict[SupportLine, list[_Part]] = field(default_factory=lambda: defaultdict(list))
    """Of the floor on each beam."""

    @property
    def total(self) -> float:
        return sum(self.support_lines.values()) + sum(self.heads.values())

    @cached_property
    def uneven(self) -> dict[SupportLine, CarriedFloor]:
        """For the beams along which the floor is not spread evenly."""
        floors = {
            beam: CarriedFloor([ramp for part in parts for ramp in _ramps(part)]) for beam, parts in self.parts.items()
        }
        return {beam: floor for beam, floor in floors.items() if floor.ramps and not floor.is_even}

    def add(self, side: _Side, piece: Polygon, area: float) -> None:
        """`area` is the part of the `piece` that the side carries."""
        support_line = side.support_line
        centre = piece.centroid
        along_x = support_line.end[0] - support_line.start[0]
        along_y = support_line.end[1] - support_line.start[1]
        leftwards = along_x * (centre[1] - support_line.start[1]) - along_y * (centre[0] - support_line.start[0])
        self.support_lines[support_line] += area
        self.one_sided[support_line] += math.copysign(area, leftwards)
        if support_line.spans:
            self.parts[support_line].append(_Part(side, piece, area))


def tributary_areas(
    outline: Polygon,
    support_lines: Sequence[SupportLine],
    span: str,
    columns: Collection[Joint] = (),
    *,
    by_panels: bool = False,
) -> Areas:
    """A floor spans onto its beams and walls. What cannot span one way spans the other.

    `columns` are the heads of those below it. One with no beam takes the floor that is nearer to it than to any
    other column or wall. What finds no beam or wall either way also goes to the nearest, if there are columns.
    A floor that spans both ways sends half each way or, `by_panels`, each part to the nearest side of its panel.
    """
    lines = (
        support_lines if any(support_line.spans or support_line.carries_alone for support_line in support_lines) else ()
    )
    bare = set(columns) - {joint for support_line in lines for joint in support_line.joints}
    supports = _support_points(columns, support_lines) if columns else {}
    areas = Areas()
    for cell in _cells(outline, lines):
        sides = [_sides(cell, lines, axis) for axis in (0, 1)]
        spans = any(sides)
        left = cell.area
        if bare or not spans:
            for joint, area in _nearest(cell, supports):
                if joint in bare or not spans:
                    areas.heads[joint] += area
                    left -= area
        left = max(left, 0.0)
        if by_panels and span == "both":
            for side, piece in _nearest_sides(cell, [*sides[0], *sides[1]]):
                areas.add(side, piece, piece.area * left / cell.area)
            continue
        for axis, share in _SPANS[span].items():
            for side, area in _by_lever_rule(cell, sides[axis] or sides[1 - axis]):
                areas.add(side, cell, share * area * left / cell.area)
    return areas


def _support_points(columns: Collection[Joint], support_lines: Sequence[SupportLine]) -> dict[Point, Joint]:
    """The columns' heads and points along the walls, each with the joint that takes its load."""
    points = {joint.point: joint for joint in columns}
    for wall in (support_line for support_line in support_lines if not support_line.spans):
        parts = math.ceil(wall.length / _WALL_STEP)
        points |= dict.fromkeys(_divided(wall, parts), wall.joints[0])
    return points


def _nearest(cell: Polygon, supports: Mapping[Point, Joint]) -> Iterator[tuple[Joint, float]]:
    """The area of the cell that is nearest to each support."""
    centre = cell.centroid
    reach = min((math.dist(centre, point) for point in supports), default=0.0) + 2 * _radius(cell, centre)
    near = [point for point in supports if math.dist(centre, point) <= reach]
    for point in near:
        part = cell
        for other in sorted(near, key=partial(math.dist, point))[1:]:
            if math.dist(point, other) > 2 * _radius(part, point):
                break
            part = part.nearer(point, other)
        if part.area > _NO_AREA:
            yield supports[point], part.area


def _radius(polygon: Polygon, centre: Point) -> float:
    return max((math.dist(centre, corner) for corner in polygon.corners), default=0.0)


def _cells(outline: Polygon, support_lines: Sequence[SupportLine]) -> Iterator[Polygon]:
    """The floor, cut so that all of a cell spans onto the same support lines."""
    points = [*outline.corners, *(point for support_line in support_lines for point in _marks(support_line))]
    cuts = [list(itertools.pairwise(sorted({round(point[index], 6) for point in points}))) for index in (0, 1)]
    for along_x, along_y in itertools.product(*cuts):
        cell = outline.clipped(0, *along_x).clipped(1, *along_y)
        if cell.area >= _NO_AREA:
            yield cell


def _sides(cell: Polygon, support_lines: Sequence[SupportLine], axis: int) -> list[_Side]:
    """The nearest support line before the cell and the nearest after it, along `axis`, where there are such."""
    centre = cell.centroid
    crossed = {at: line for line in support_lines if (at := _crossing(line, axis, centre[1 - axis])) is not None}
    before = max((at for at in crossed if at < centre[axis]), default=None)
    after = min((at for at in crossed if at >= centre[axis]), default=None)
    return [_Side(crossed[at], axis, at) for at in (before, after) if at is not None]


def _by_lever_rule(cell: Polygon, sides: Sequence[_Side]) -> list[tuple[_Side, float]]:
    levers = [1 / (abs(side.at - cell.centroid[side.axis]) or 1e-9) for side in sides]
    return [(side, cell.area * lever / sum(levers)) for side, lever in zip(sides, levers, strict=True)]


def _nearest_sides(cell: Polygon, sides: Sequence[_Side]) -> Iterator[tuple[_Side, Polygon]]:
    """The part of the cell that is nearest to each side: lines at 45 degrees from a panel's corners divide it."""

    def distance(side: _Side) -> tuple[Point, float]:
        """A point's distance from the side is its scalar product with the first, less the second."""
        sense = 1.0 if side.at < cell.centroid[side.axis] else -1.0
        x, y = ALONG[side.axis]
        return (sense * x, sense * y), sense * side.at

    for side in sides:
        (x, y), offset = distance(side)
        piece = cell
        for (other_x, other_y), other_offset in (distance(other) for other in sides if other is not side):
            piece = piece.beyond((other_x - x, other_y - y), other_offset - offset)
        if piece.area > _NO_AREA:
            yield side, piece


def _ramps(part: _Part) -> Iterator[Ramp]:
    """The trapezoids between the beam and each edge of the piece. With their signs, they add up to it."""
    side = part.side
    along = 1 - side.axis
    origin = side.support_line.start[along]
    length = side.support_line.end[along] - origin
    corners = [((corner[along] - origin) / length, corner[side.axis] - side.at) for corner in part.piece.corners]
    edges = list(itertools.pairwise([*corners, corners[0]]))
    enclosed = sum((end - start) * (first + last) / 2 for (start, first), (end, last) in edges)
    for edge in edges:
        (start, first), (end, last) = sorted(edge)
        if end - start > 1e-12:
            scale = part.area / enclosed * (1.0 if edge[0][0] < edge[1][0] else -1.0)
            yield Ramp(start, end, first_width=scale * first, last_width=scale * last)


def _marks(support_line: SupportLine) -> list[Point]:
    """Its ends and, if it is oblique, points between them, so that the cells which it passes through are small."""
    (x, y) = support_line.start
    (end_x, end_y) = support_line.end
    return _divided(support_line, math.ceil(min(abs(end_x - x), abs(end_y - y)) / _OBLIQUE_CELL) or 1)


def _divided(support_line: SupportLine, parts: int) -> list[Point]:
    x, y = support_line.start
    end_x, end_y = support_line.end
    return [(x + (end_x - x) * part / parts, y + (end_y - y) * part / parts) for part in range(parts + 1)]


def _crossing(support_line: SupportLine, axis: int, across: float) -> float | None:
    """Where along `axis` the support line crosses the line at `across`, if it does."""
    start = support_line.start
    end = support_line.end
    if (start[1 - axis] - across) * (end[1 - axis] - across) >= 0:
        return None
    return start[axis] + (end[axis] - start[axis]) * (across - start[1 - axis]) / (end[1 - axis] - start[1 - axis])
