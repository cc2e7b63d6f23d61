"""The space that members fill. Plans, elevations and views in three dimensions are drawn from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import dist
from typing import NamedTuple, Self

from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.role import Role

_DIAGONAL_WIDTH = 0.2  # m, as drawn
_DIAGONAL_DEPTH = 0.24


@dataclass(frozen=True, kw_only=True)
class Solid:
    """An upright prism, whose lower and upper faces may slope. Lengths are in m."""

    subject: str
    """That of its checks, which colour it."""
    role: Role
    section: str
    """Solids of one role and section share a colour and a line of the legend."""
    storey: int
    outline: Polygon
    bottom: float | Sequence[float]
    """One elevation, or one for each corner of the outline."""
    top: float | Sequence[float]
    wall: str = ""
    panel: str = ""
    """With `wall`, names a masonry panel as the other tables do."""

    @classmethod
    def diagonal(
        cls, *, subject: str, role: Role, section: str, storey: int, foot: Point, head: Point, bottom: float, top: float
    ) -> Self:
        """A slender bar that rises from one point of the plan to another."""
        width = dist(foot, head)
        middle = (foot[0] + head[0]) / 2, (foot[1] + head[1]) / 2
        direction = (head[0] - foot[0]) / width, (head[1] - foot[1]) / width
        tops = [bottom + _DIAGONAL_DEPTH, top, top, bottom + _DIAGONAL_DEPTH]
        return cls(
            subject=subject,
            role=role,
            section=section,
            storey=storey,
            outline=Polygon.rectangle(middle, direction, width, _DIAGONAL_WIDTH),
            bottom=[corner - _DIAGONAL_DEPTH for corner in tops],
            top=tops,
        )


class Footprint(NamedTuple):
    """A member in the plan of one storey, or a beam in the floor above it."""

    member: str
    storey: int
    section: str
    outline: Polygon
    role: Role
