"""A floor divided into rectangular bays, with its mass at their corners. In m and t."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import Point, Polygon

SAME_LINE = 1e-3


class Bay(NamedTuple):
    corners: tuple[Point, ...]
    """In order round it."""
    floor: Polygon
    """The part of it that the floor covers."""


def bays(outline: Polygon, points: Iterable[Point], direction: Point) -> list[Bay]:
    """Between the lines, along and across `direction`, through `points` and through the outline's corners."""
    cos, sin = direction

    def turned(point: Point, sense: float) -> Point:
        x, y = point
        return round(x * cos - sense * y * sin, 9) + 0.0, round(sense * x * sin + y * cos, 9) + 0.0

    local = Polygon(tuple(turned(corner, -1) for corner in outline.corners))
    through = [*local.corners, *(turned(point, -1) for point in points)]
    strips = [list(itertools.pairwise(_lines([point[axis] for point in through]))) for axis in (0, 1)]
    found = []
    for (left, right), (near, far) in itertools.product(*strips):
        covered = local.clipped(0, left, right).clipped(1, near, far)
        if covered.area > SAME_LINE * (right - left) * (far - near):
            corners = (left, near), (right, near), (right, far), (left, far)
            floor = Polygon(tuple(turned(corner, 1) for corner in covered.corners))
            found.append(Bay(tuple(turned(corner, 1) for corner in corners), floor))
    return found


def _lines(positions: Sequence[float]) -> list[float]:
    ordered = sorted(positions)
    return [ordered[0], *(at for before, at in itertools.pairwise(ordered) if at - before > SAME_LINE)]


def corner_masses(floor: Sequence[Bay], masses: Iterable[tuple[Point, float]]) -> dict[Point, float]:
    """Each mass shared among the corners of its bay by the lever rule, which keeps the mass centre."""
    lumped: dict[Point, float] = defaultdict(float)
    for point, mass in masses:
        corners = min(floor, key=lambda bay: Polygon(bay.corners).distance(point)).corners
        sides = np.subtract([corners[1], corners[3]], corners[0])
        along, across = np.clip(sides @ np.subtract(point, corners[0]) / (sides**2).sum(axis=1), 0, 1).tolist()
        shares = (1 - along) * (1 - across), along * (1 - across), along * across, (1 - along) * across
        for corner, share in zip(corners, shares, strict=True):
            lumped[corner] += share * mass
    return lumped


def shifted_masses(masses: Array, positions: Array, shift: Sequence[float]) -> Array:
    """The same total, redistributed linearly so that its centre moves by `shift`. `positions` has a row a mass."""
    arms = positions - masses @ positions / masses.sum()
    slopes = np.linalg.solve(arms.T @ (masses[:, None] * arms), masses.sum() * np.array(shift))
    shifted: Array = masses * (1 + arms @ slopes)
    return shifted
