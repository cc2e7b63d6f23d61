"""The national hazard grid, and the hazard between its nodes (NTC08 Allegato A)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.action import RETURN_PERIODS, Hazard

EAST = 1
SOUTH = 222
"""What a node's ID gains in a step to its neighbour."""

_EARTH_RADIUS = 6371.0  # km
_ON_NODE = 0.001  # km
_ON_EDGE = 1e-12  # square degrees: rounding only


@dataclass(frozen=True)
class GridHazard:
    nodes: tuple[int, ...]
    """The IDs of the nodes that it is the mean of."""
    hazards: dict[int, Hazard]


@dataclass(frozen=True, eq=False)
class HazardGrid:
    ids: tuple[int, ...]
    points: Array
    """Latitude and longitude of each node, in degrees."""
    values: Array
    """By node and return period: ag in g, F0, and Tc* in s."""

    @cached_property
    def rows(self) -> dict[int, int]:
        return {node: row for row, node in enumerate(self.ids)}

    def distances(self, lat: float, lon: float) -> Array:
        """From a point, given in degrees, to each node, in km."""
        return great_circle(self.points, np.array([lat, lon]))

    def at(self, lat: float, lon: float) -> GridHazard | None:
        """The mean of the containing cell's corners, weighted by 1/distance (eq. 3); None outside every cell."""
        distances = self.distances(lat, lon)
        nearest = int(distances.argmin())
        if distances[nearest] < _ON_NODE:
            return self._mean([nearest], np.ones(1))
        for corners in sorted(self._cells_around(self.ids[nearest]), key=len, reverse=True):
            if _surrounds(self.points[corners] - [lat, lon]):
                return self._mean(corners, 1 / distances[corners])
        return None

    def _cells_around(self, node: int) -> Iterator[list[int]]:
        """The rows of each cell's corners, in order around it. On coasts and borders a cell may have only three."""
        for north_west in (node, node - EAST, node - SOUTH, node - EAST - SOUTH):
            corners = (north_west + step for step in (0, EAST, EAST + SOUTH, SOUTH))
            if len(rows := [self.rows[corner] for corner in corners if corner in self.rows]) >= 3:
                yield rows

    def _mean(self, rows: list[int], weights: Array) -> GridHazard:
        means = np.average(self.values[rows], axis=0, weights=weights).tolist()
        hazards = {years: Hazard(*values) for years, values in zip(RETURN_PERIODS, means, strict=True)}
        return GridHazard(tuple(sorted(self.ids[row] for row in rows)), hazards)


def great_circle(first: Array, second: Array) -> Array:
    """Distances in km between points given as latitude and longitude in degrees, by the haversine formula."""
    lat1, lon1 = np.radians(first).T
    lat2, lon2 = np.radians(second).T
    haversine = np.sin((lat2 - lat1) / 2) ** 2 + np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    return np.asarray(2 * _EARTH_RADIUS * np.arcsin(np.sqrt(np.minimum(haversine, 1.0))))


def _surrounds(corners: Array) -> bool:
    """Whether a convex polygon holds the origin."""
    following = np.roll(corners, -1, axis=0)
    turns = corners[:, 0] * following[:, 1] - corners[:, 1] * following[:, 0]
    return bool((turns >= -_ON_EDGE).all() or (turns <= _ON_EDGE).all())
