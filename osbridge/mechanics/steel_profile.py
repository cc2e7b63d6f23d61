"""The properties and fibres of a steel profile. Lengths in m.

The depth lies along y and the width along z. Pairs of values are for bending in those planes: strong, then weak.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from osbridge.arrays import Array
from osbridge.codes.ntc08 import steel as ntc

STRONG = 0
WEAK = 1


class Plate(NamedTuple):
    """A part of a profile's drawing, about the middle of its outline."""

    y: float
    z: float
    depth: float
    width: float
    round: bool = False
    void: bool = False


@dataclass(frozen=True, eq=False)
class Profile:
    name: str
    size: tuple[float, float]
    thickness: float
    """Of its thickest plate."""
    cells: Array = field(repr=False)
    """Rows of y, z and area, about the centroid, fine enough to stand for the exact shape."""
    torsion_constant: float
    """It, in m⁴."""
    warping_constant: float
    """Iw, in m⁶."""
    shear_areas: tuple[float, float]
    """Av, in m²."""
    buckling_curves: str
    """A letter for each plane (NTC08 Tab. 4.2.VI)."""
    lateral_torsional_curve: str
    section_class: Callable[[float, float], int]
    """From fyk in MPa and the compression as a share of the squash load, in strong-axis bending."""
    plates: tuple[Plate, ...]
    doubly_symmetric: bool = True
    weak_class: Callable[[float, float], int] | None = None
    """That in weak-axis bending, where it differs."""
    web_ratios: tuple[float, float] = (0.0, 0.0)
    """For each plane, the depth over the thickness of the internal plates that carry its shear."""
    i_shaped: bool = False

    @cached_property
    def area(self) -> float:
        """A, in m²."""
        return float(self.cells[:, 2].sum())

    @property
    def weight(self) -> float:
        """In kN/m."""
        return ntc.UNIT_WEIGHT * self.area

    @cached_property
    def inertias(self) -> tuple[float, float]:
        """I in each plane, in m⁴."""
        strong, weak = self.cells[:, 2] @ self.cells[:, :2] ** 2
        return float(strong), float(weak)

    @cached_property
    def edges(self) -> tuple[tuple[float, float], ...]:
        """The two extreme fibres in each plane."""
        middles = (self.cells[:, :2].max(axis=0) + self.cells[:, :2].min(axis=0)) / 2
        return tuple((at - size / 2, at + size / 2) for at, size in zip(middles.tolist(), self.size, strict=True))

    @cached_property
    def elastic_moduli(self) -> tuple[float, ...]:
        """Wel in each plane, in m³."""
        return tuple(inertia / max(map(abs, ends)) for inertia, ends in zip(self.inertias, self.edges, strict=True))

    @cached_property
    def plastic_moduli(self) -> tuple[float, ...]:
        """Wpl in each plane, in m³."""
        areas = self.cells[:, 2]
        return tuple(
            float(areas @ np.abs(at - np.quantile(at, 0.5, weights=areas, method="inverted_cdf")))
            for at in self.cells[:, :2].T
        )

    def fibres(self, count: int) -> Array:
        """Rows of y, z and area on a grid of about `count` each way, with the profile's own area and inertias."""
        odd = count | 1  # so that a web is not split along its middle
        low = np.array(self.edges)[:, 0]
        row, column = ((self.cells[:, :2] - low) / self.size * (2 * (odd // 2), odd)).astype(int).T
        return self._gathered(row * odd + column, (STRONG, WEAK))

    def layers(self, plane: int, count: int) -> Array:
        """Rows of position and area for bending in one plane, closer together where the steel is."""
        positions, cell_of = np.unique(self.cells[:, plane].round(12), return_inverse=True)
        areas = np.bincount(cell_of, self.cells[:, 2])
        measure = (areas.cumsum() - areas / 2) / self.area + (positions - self.edges[plane][0]) / self.size[plane]
        return self._gathered((count * measure / 2).astype(int)[cell_of], (plane,))[:, [plane, 2]]

    def _gathered(self, labels: ArrayLike, planes: tuple[int, ...]) -> Array:
        """One fibre at each group's centroid, moved out to make up for the group's own inertia."""
        _, groups = np.unique(labels, return_inverse=True)
        areas = np.bincount(groups, self.cells[:, 2])
        fibres = np.transpose([*(np.bincount(groups, at * self.cells[:, 2]) / areas for at in self.cells.T[:2]), areas])
        for plane in planes:
            fibres[:, plane] *= np.sqrt(self.inertias[plane] / (areas @ fibres[:, plane] ** 2))
        return fibres.round(10) + 0.0
