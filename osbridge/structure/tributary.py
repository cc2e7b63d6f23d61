"""The part of a floor that each beam or wall under it carries."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence

from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.joints import Bearing

_SPANS = {"x": {0: 1.0}, "y": {1: 1.0}, "both": {0: 0.5, 1: 0.5}}
_OBLIQUE_CELL = 0.4  # m


def tributary_areas(outline: Polygon, bearings: Sequence[Bearing], span: str) -> dict[Bearing, float]:
    """The floor area in m2 that each bearing carries. What cannot span one way spans the other, or is left over."""
    carried = {axis: _one_way(outline, bearings, axis) for axis in (0, 1)}
    areas: dict[Bearing, float] = defaultdict(float)
    for axis, share in _SPANS[span].items():
        for cell, supports in carried[axis].items():
            for bearing, area in supports or carried[1 - axis][cell]:
                areas[bearing] += share * area
    return areas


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
    parts = math.ceil(min(abs(end_x - x), abs(end_y - y)) / _OBLIQUE_CELL) or 1
    return [(x + (end_x - x) * part / parts, y + (end_y - y) * part / parts) for part in range(parts + 1)]


def _crossing(bearing: Bearing, axis: int, across: float) -> float | None:
    """Where along `axis` the bearing crosses the line at `across`, if it does."""
    start, end = bearing.start, bearing.end
    if (start[1 - axis] - across) * (end[1 - axis] - across) >= 0:
        return None
    return start[axis] + (end[axis] - start[axis]) * (across - start[1 - axis]) / (end[1 - axis] - start[1 - axis])
