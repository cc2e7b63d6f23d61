"""Which joint the end of a beam or column belongs to: that of the wall or the column within which it lies."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from osbridge.mechanics.polygon import Point, Polygon
from osbridge.members.wall.member import Wall
from osbridge.structure.joints import Joint
from osbridge.structure.layout import ON_THE_EDGE

_LONGEST_REACH = 0.75  # m from a column's centre: an elastic section may be given a vast area, to make it rigid


class Post(NamedTuple):
    """A column of one storey, in plan."""

    storey: int
    centre: Point
    size: tuple[float, float]
    """Along x and y."""

    def holds(self, point: Point) -> bool:
        return all(
            abs(at - centre) <= min(side / 2, _LONGEST_REACH) + ON_THE_EDGE
            for at, centre, side in zip(point, self.centre, self.size, strict=True)
        )

    def overlaps(self, other: "Post") -> bool:
        """Whether the centre of either is within the other."""
        return self.holds(other.centre) or other.holds(self.centre)


class Junctions:
    """The columns that stand on one another share a vertical line of joints. An end off that line has a rigid arm."""

    def __init__(self, posts: Iterable[Post], walls: Sequence[Wall], grid_points: Sequence[Point]) -> None:
        """A column with one of the `grid_points` inside it has its joints there, where beams and braces end."""
        self.walls = walls
        self._lines: dict[Post, Point] = {}
        self._posts: dict[int, list[Post]] = defaultdict(list)
        self._centred: dict[tuple[int, Point], Post] = {}
        on_grid = set(grid_points)
        for post in sorted(posts):
            if below := self._post_below(post):
                self._lines[post] = self._lines[below]
            elif post.centre in on_grid:
                self._lines[post] = post.centre
            else:
                inside = sorted(filter(post.holds, grid_points), key=lambda point: math.dist(point, post.centre))
                self._lines[post] = inside[0] if inside else post.centre
            self._posts[post.storey].append(post)
            self._centred[post.storey, post.centre] = post

    def _post_below(self, post: Post) -> Post | None:
        exact = self._centred.get((post.storey - 1, post.centre))
        return exact or next(filter(post.overlaps, self._posts[post.storey - 1]), None)

    def _posts_at(self, level: int) -> list[Post]:
        """Those that meet a floor: from below, then from above."""
        return [*self._posts[level], *self._posts[level + 1]]

    def of_column(self, post: Post, level: int) -> Joint:
        """The joint of its foot or its head."""
        line = self._lines[post]
        return self._in_wall(level, post.centre) or self._in_wall(level, line) or Joint(level, line)

    def holding(self, level: int, point: Point) -> Joint | None:
        """The joint of the wall or column within which a point of a floor lies."""
        if joint := self._in_wall(level, point):
            return joint
        post = self._centred.get((level, point)) or next((p for p in self._posts_at(level) if p.holds(point)), None)
        return self.of_column(post, level) if post else None

    def holds_up(self, level: int, point: Point) -> bool:
        """Whether a point of a floor lies in a wall, or in the joint at a column's head."""
        joint = self.holding(level, point)
        return bool(self._in_wall(level, point)) or any(
            self.of_column(post, level) == joint for post in self._posts[level] if joint
        )

    def encloses(self, level: int, start: Point, end: Point) -> bool:
        """Whether one wall or one column holds both points."""
        if any(wall.holds(start, level) and wall.holds(end, level) for wall in self.walls):
            return True
        joint = self.holding(level, start)
        return joint is not None and joint == self.holding(level, end)

    def _in_wall(self, level: int, point: Point) -> Joint | None:
        return next((Joint(level, wall.centre) for wall in self.walls if level and wall.holds(point, level)), None)

    def column_stops(self, level: int, start: Point, end: Point) -> Iterator[Point]:
        """Where a beam's axis passes through a column: once in each line of columns, as near its centre as can be."""
        axis = Polygon((start, end))
        met: set[Point] = set()
        for post in self._posts_at(level):
            line = self._lines[post]
            nearest = _nearest(start, end, post.centre)
            if line in met or not post.holds(nearest):
                continue
            met.add(line)
            if not (post.holds(start) or post.holds(end)):
                yield line if post.holds(line) and axis.edge_distance(line) <= ON_THE_EDGE else nearest


def _nearest(start: Point, end: Point, point: Point) -> Point:
    """The point of a straight line, between its two ends, that is nearest to another."""
    dx = end[0] - start[0]
    dy = end[1] - start[1]
    share = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx**2 + dy**2)
    share = min(max(share, 0.0), 1.0)
    return round(start[0] + share * dx, 9), round(start[1] + share * dy, 9)
