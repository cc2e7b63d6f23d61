"""The part of a floor that each beam, wall or column under it carries."""

import itertools
import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.joints import Bearing, Joint

_SPANS = {"x": {0: 1.0}, "y": {1: 1.0}, "both": {0: 0.5, 1: 0.5}}
_OBLIQUE_CELL = 0.4  # m
_WALL_STEP = 0.5  # m between the points that stand for a wall, in finding the nearest support


@dataclass(frozen=True)
class Areas:
    """The floor that each support carries, in m2."""

    bearings: dict[Bearing, float] = field(default_factory=lambda: defaultdict(float))
    heads: dict[Joint, float] = field(default_factory=lambda: defaultdict(float))
    """What rests on a column or wall with no beam between."""
    one_sided: dict[Bearing, float] = field(default_factory=lambda: defaultdict(float))
    """The part on a bearing's left, less that on its right."""

    @property
    def total(self) -> float:
        return sum(self.bearings.values()) + sum(self.heads.values())

    def add(self, bearing: Bearing, area: float, centre: Point) -> None:
        along_x = bearing.end[0] - bearing.start[0]
        along_y = bearing.end[1] - bearing.start[1]
        side = along_x * (centre[1] - bearing.start[1]) - along_y * (centre[0] - bearing.start[0])
        self.bearings[bearing] += area
        self.one_sided[bearing] += math.copysign(area, side)


def tributary_areas(outline: Polygon, bearings: Sequence[Bearing], span: str, columns: Collection[Joint] = ()) -> Areas:
    """A floor spans onto its beams and walls. What cannot span one way spans the other.

    `columns` are the heads of those below it. One with no beam takes the floor that is nearer to it than to any
    other column or wall. What finds no beam or wall either way also goes to the nearest, if there are columns.
    """
    lines = bearings if any(bearing.spans or bearing.carries_alone for bearing in bearings) else ()
    carried = {axis: _one_way(outline, lines, axis) for axis in (0, 1)}
    bare = set(columns) - {joint for bearing in lines for joint in bearing.joints}
    supports = _support_points(columns, bearings) if columns else {}
    areas = Areas()
    for cell in carried[0]:
        spans = bool(carried[0][cell] or carried[1][cell])
        left = cell.area
        if bare or not spans:
            for joint, area in _nearest(cell, supports):
                if joint in bare or not spans:
                    areas.heads[joint] += area
                    left -= area
        for axis, share in _SPANS[span].items():
            for bearing, area in carried[axis][cell] or carried[1 - axis][cell]:
                areas.add(bearing, share * area * max(left, 0.0) / cell.area, cell.centroid)
    return areas


def _support_points(columns: Collection[Joint], bearings: Sequence[Bearing]) -> dict[Point, Joint]:
    """The columns' heads and points along the walls, each with the joint that takes its load."""
    points = {joint.point: joint for joint in columns}
    for wall in (bearing for bearing in bearings if not bearing.spans):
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
        if part.area > 1e-9:
            yield supports[point], part.area


def _radius(polygon: Polygon, centre: Point) -> float:
    return max((math.dist(centre, corner) for corner in polygon.corners), default=0.0)


def _one_way(outline: Polygon, bearings: Sequence[Bearing], axis: int) -> dict[Polygon, list[tuple[Bearing, float]]]:
    """Each cell of the floor, shared by the lever rule between the nearest bearings on its two sides along `axis`."""
    points = [*outline.corners, *(point for bearing in bearings for point in _marks(bearing))]
    cuts = [list(itertools.pairwise(sorted({round(point[index], 6) for point in points}))) for index in (0, 1)]
    shares: dict[Polygon, list[tuple[Bearing, float]]] = {}
    for along_x, along_y in itertools.product(*cuts):
        cell = outline.clipped(0, *along_x).clipped(1, *along_y)
        if cell.area < 1e-9:
            continue
        along, across = cell.centroid[axis], cell.centroid[1 - axis]
        offsets = {(at - along) or 1e-9: each for each in bearings if (at := _crossing(each, axis, across)) is not None}
        nearest = (
            max((at for at in offsets if at < 0), default=None),
            min((at for at in offsets if at > 0), default=None),
        )
        levers = {at: 1 / abs(at) for at in nearest if at is not None}
        shares[cell] = [(offsets[at], cell.area * lever / sum(levers.values())) for at, lever in levers.items()]
    return shares


def _marks(bearing: Bearing) -> list[Point]:
    """Its ends and, if it is oblique, points between them, so that the cells which it passes through are small."""
    (x, y), (end_x, end_y) = bearing.start, bearing.end
    return _divided(bearing, math.ceil(min(abs(end_x - x), abs(end_y - y)) / _OBLIQUE_CELL) or 1)


def _divided(bearing: Bearing, parts: int) -> list[Point]:
    x, y = bearing.start
    end_x, end_y = bearing.end
    return [(x + (end_x - x) * part / parts, y + (end_y - y) * part / parts) for part in range(parts + 1)]


def _crossing(bearing: Bearing, axis: int, across: float) -> float | None:
    """Where along `axis` the bearing crosses the line at `across`, if it does."""
    start, end = bearing.start, bearing.end
    if (start[1 - axis] - across) * (end[1 - axis] - across) >= 0:
        return None
    return start[axis] + (end[axis] - start[axis]) * (across - start[1 - axis]) / (end[1 - axis] - start[1 - axis])
