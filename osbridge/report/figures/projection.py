"""The solids of a building as polygons on the page, in the order that hides what is behind."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pandas as pd

from osbridge.arrays import Array
from osbridge.structure.role import Role

Motion: TypeAlias = Callable[[Array], Array]
"""Takes points in space, one a row, to their displaced positions."""

_TILT = np.radians(24)
_LIGHT = 0.72, 0.2  # the brightness of a side that faces right, and what one that faces left has more
_LAYERS = {Role.BEAM: 1, Role.JOINT: 2, Role.FLOOR: 3}  # within a storey, above what stands in it


class View(NamedTuple):
    """An axonometric view from above."""

    azimuth: float
    """In degrees anticlockwise, from looking along +y."""

    @property
    def right(self) -> Array:
        return np.array([np.cos(np.radians(self.azimuth)), np.sin(np.radians(self.azimuth))])

    @property
    def away(self) -> Array:
        return np.array([-self.right[1], self.right[0]])

    def project(self, points: Array) -> Array:
        up = points[:, :2] @ self.away * np.sin(_TILT) + points[:, 2] * np.cos(_TILT)
        return np.column_stack([points[:, :2] @ self.right, up])


FRONT = View(32)
BACK = View(212)


class DrawnSolid(NamedTuple):
    subject: str
    role: Role
    section: str
    storey: int
    wall: str
    panel: str
    foot: Array
    """The corners of its lower face, anticlockwise from above."""
    head: Array


class Face(NamedTuple):
    solid: DrawnSolid
    corners: Array
    light: float
    """A factor on its colour."""


def solids_of(tables: Mapping[str, pd.DataFrame]) -> list[DrawnSolid]:
    table = tables["solids"]
    starts = np.flatnonzero(np.diff(table["solid"], prepend=-1))
    feet, heads = (np.split(table[["x", "y", z]].to_numpy(float), starts[1:]) for z in ("bottom", "top"))
    firsts: list[Any] = (
        table.iloc[starts][["subject", "kind", "section", "storey", "wall", "panel"]].to_numpy().tolist()
    )
    solids = []
    for (subject, kind, *place), foot, head in zip(firsts, feet, heads, strict=True):
        turn = 1 if _twice_area(foot) >= 0 else -1
        solids.append(DrawnSolid._make([subject, Role(kind), *place, foot[::turn], head[::turn]]))
    return solids


def faces(solids: list[DrawnSolid], view: View, motion: Motion | None = None) -> list[Face]:
    """Seen from above, a storey never hides the one over it; within it, the nearer hides the further."""
    away = view.away
    right = view.right

    def order(solid: DrawnSolid) -> tuple[int, int, float, float]:
        depth = float(solid.foot[:, :2].mean(axis=0) @ away)
        return solid.storey, _LAYERS.get(solid.role, 0), -round(depth, 6), solid.foot[0, 2]

    drawn = []
    for solid in sorted(solids, key=order):
        foot, head = (view.project(motion(ring) if motion else ring) for ring in (solid.foot, solid.head))
        if solid.role is not Role.FLOOR:
            drawn += [
                Face(solid, np.array([foot[start], foot[end], head[end], head[start]]), light)
                for _, start, end, light in sorted(_sides(solid.foot[:, :2], away, right), reverse=True)
            ]
        drawn.append(Face(solid, head, 1.0))
    return drawn


def _sides(ring: Array, away: Array, right: Array) -> Iterator[tuple[float, int, int, float]]:
    """The depth, corners and light of each side that faces the viewer."""
    depths = (ring @ away).tolist()
    offsets = (ring @ right).tolist()
    for start in range(len(ring)):
        end = (start + 1) % len(ring)
        if offsets[end] > offsets[start] + 1e-9:
            yield depths[start] + depths[end], start, end, _LIGHT[0] + _LIGHT[1] * (depths[end] <= depths[start])


def _twice_area(ring: Array) -> float:
    return float(
        ring[:-1, 0] @ ring[1:, 1] - ring[1:, 0] @ ring[:-1, 1] + ring[-1, 0] * ring[0, 1] - ring[0, 0] * ring[-1, 1]
    )
