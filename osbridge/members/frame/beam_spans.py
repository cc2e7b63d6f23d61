"""From beam entries to the clear spans between columns, walls and crossing beams."""

import itertools
import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from osbridge.description.members import NO_MEMBER, BeamEntry
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.mechanics.wall_mesh import TOUCHING
from osbridge.members.frame.junctions import Junctions
from osbridge.members.wall.member import Wall
from osbridge.structure.layout import ON_THE_EDGE, Layout


class Span(NamedTuple):
    start: Point
    end: Point
    entry: int
    runs_on: tuple[bool, bool] = (False, False)
    """Whether each end is only a cut at a crossing beam, through which this one is continuous."""
    stretch: tuple[float, float] = (0.0, 1.0)
    """Where its ends lie between two supports from below, as shares, if it is a cut piece of a beam that spans so."""


def beam_spans(layout: Layout, level: int, junctions: Junctions) -> list[Span]:
    """A piece that lies wholly within a wall or a column is left out."""
    walls = junctions.walls
    placed: dict[tuple[Point, Point], int] = {}
    for index, entry in enumerate(layout.building.beams):
        if level in entry.storeys.among(layout.storey_count):
            placed |= dict.fromkeys(_bays(layout, entry, level), index)
    on_walls = [point for wall in walls for point in wall.stops(level)]
    pieces = [
        Span(start, end, index)
        for bay, index in placed.items()
        if layout.building.beams[index].section != NO_MEMBER
        for start, end in _cut(*bay, [*on_walls, *_crossings(*bay, walls, level), *junctions.column_stops(level, *bay)])
        if not junctions.encloses(level, start, end)
    ]
    meeting = Counter(point for piece in pieces for point in piece[:2])
    unheld = {point for point in meeting if junctions.holding(level, point) is None}
    spans = _merged(pieces, {point for point in unheld if meeting[point] == 2})
    continued = [(first, second) for first, second in itertools.permutations(spans, 2) if _continues(first, second)]
    leading = {first for first, _ in continued if first.end in unheld}
    following = {second for _, second in continued if second.start in unheld}
    hanging = {
        point for point in meeting if not (junctions.holds_up(level, point) or _on_masonry(layout, level, point))
    }
    through = [(first, second) for first, second in continued if first.end in hanging]
    return [
        span._replace(runs_on=(span in following, span in leading), stretch=_stretch(span, through, hanging))
        for span in spans
    ]


def _on_masonry(layout: Layout, level: int, point: Point) -> bool:
    """By the entries, since masonry walls are placed after the beams that rest on them."""
    for wall in layout.building.masonry_walls:
        if level in wall.storeys.among(layout.storey_count):
            axis = Polygon(tuple(end for place in (wall.start, wall.to) for end in layout.building.grid.locate(place)))
            thickness = wall.thickness[min(level, len(wall.thickness)) - 1]
            if axis.edge_distance(point) <= thickness / 2 + TOUCHING:
                return True
    return False


def _stretch(span: Span, through: Sequence[tuple[Span, Span]], hanging: Collection[Point]) -> tuple[float, float]:
    """A beam that does not end on columns or walls may rest on those that cross it, so each piece is a span."""
    after = dict(through)
    before = {second: first for first, second in through}
    first = last = span
    while first in before:
        first = before[first]
    while last in after:
        last = after[last]
    if first.start in hanging or last.end in hanging:
        return 0.0, 1.0
    length = math.dist(first.start, last.end)
    return math.dist(first.start, span.start) / length, math.dist(first.start, span.end) / length


def _crossings(start: Point, end: Point, walls: Sequence[Wall], level: int) -> Iterator[Point]:
    """Where a beam passes through the centre line or an end face of a wall's web or flange."""
    for first, second in (line for wall in walls for line in wall.cuts(level)):
        along = (second[0] - first[0], second[1] - first[1])
        line = Polygon((first, second))
        before, after = ((x - first[0]) * along[1] - (y - first[1]) * along[0] for x, y in (start, end))
        if before * after < 0:
            x, y = (round(a + (b - a) * before / (before - after), 9) for a, b in zip(start, end, strict=True))
            if line.edge_distance((x, y)) <= ON_THE_EDGE:
                yield x, y


def _continues(first: Span, second: Span) -> bool:
    lengths = math.dist(first.start, first.end) + math.dist(second.start, second.end)
    return (first.end, first.entry) == (second.start, second.entry) and math.isclose(
        lengths, math.dist(first.start, second.end)
    )


def _bays(layout: Layout, entry: BeamEntry, level: int) -> Iterator[tuple[Point, Point]]:
    grid = layout.building.grid
    outline = layout.outlines[level]
    for line in (line for name in entry.lines or () for line in grid.line(name)):
        for start, end in itertools.pairwise(line):
            middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
            if all(outline.distance(point) <= ON_THE_EDGE for point in (start, middle, end)):
                yield start, end
    for bay in entry.bays or ():
        start, end = sorted(grid.points()[name] for name in bay)
        yield from _cut(start, end, list(grid.points().values()))


def _cut(start: Point, end: Point, stops: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    line = Polygon((start, end))
    return itertools.pairwise(
        sorted({start, end, *(point for point in stops if line.edge_distance(point) <= ON_THE_EDGE)})
    )


def _merged(pieces: Sequence[Span], passable: Collection[Point]) -> list[Span]:
    """A beam runs on through a grid point at which nothing else meets it."""
    spans: list[Span] = []
    for piece in sorted(pieces):
        before = next((span for span in spans if span.end in passable and _continues(span, piece)), None)
        if before:
            spans[spans.index(before)] = before._replace(end=piece.end)
        else:
            spans.append(piece)
    return spans
