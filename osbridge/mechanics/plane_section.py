"""Bending of a section that stays plane, under a constant axial force. Units are kN, m and MPa."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.mechanics.laws import Law
from osbridge.mechanics.materials import Rebar
from osbridge.mechanics.rc_section import Part, RcSection, strips
from osbridge.units import KPA_PER_MPA

_STRIPS = 300


class SectionOverloadedError(ValueError):
    """No plane of strains balances the axial force."""


@dataclass(frozen=True)
class State:
    """One plane of strains, with compression positive."""

    curvature: float
    """φ, in 1/m."""
    centre_strain: float
    """ε at y = 0."""
    moment: float
    """M, in kNm."""
    neutral_axis: float
    """x, its depth from the compressed edge, in m."""

    def strain(self, y: float) -> float:
        """ε of the fibre at y, in m."""
        return self.centre_strain + self.curvature * y


class PlaneSection:
    """A section cut into strips, each with its law, bent so that positive y is compressed."""

    def __init__(
        self, section: RcSection, concrete_law: Callable[[Part], Law], steel_law: Callable[[Rebar], Law], axial: float
    ) -> None:
        fibres: dict[Law, list[tuple[float, float]]] = defaultdict(list)
        for patch in section.patches:
            ys, areas = strips(patch, math.ceil(_STRIPS * patch.depth / section.depth))
            fibres[concrete_law(patch)] += zip(ys, areas, strict=True)
        for bar in section.bars:
            fibres[steel_law(bar.steel)].append((bar.y, bar.area))
        self._groups = [(law, np.array(rows)[:, 0], np.array(rows)[:, 1]) for law, rows in fibres.items()]
        self._top = section.top
        self._depth = section.depth
        self._axial = axial

    def at_strain(self, y: float, strain: float) -> State | None:
        """The first state in which the fibre at `y` has `strain`, or None if the section never gets there."""
        curvatures = abs(strain) / self._depth * np.geomspace(1e-3, 1e3, 49)
        sense = -1.0 if strain > 0 else 1.0  # bending about a compressed fibre relieves the rest
        curvature = _first_rise(lambda phi: sense * self._unbalance(strain - phi * y, phi), curvatures)
        return None if curvature is None else self._state(strain - curvature * y, curvature)

    def at_curvature(self, curvature: float) -> State:
        """The state at φ in 1/m. Raises SectionOverloadedError if it cannot balance the axial force."""
        strains = np.linspace(-curvature * self._depth - 0.003, curvature * self._depth + 0.003, 121)
        strain = _first_rise(lambda centre: self._unbalance(centre, np.full_like(centre, curvature)), strains)
        if strain is None:
            raise SectionOverloadedError(f"the section cannot carry {self._axial:.0f} kN at this curvature")
        return self._state(strain, curvature)

    def first_of(
        self, limits: Mapping[str, tuple[float, float]], otherwise: tuple[str, State] | None = None
    ) -> tuple[str, State]:
        """The name and state of the first of several (y, strain) limits to be reached, or else `otherwise`."""
        reached = [(name, state) for name, limit in limits.items() if (state := self.at_strain(*limit))]
        if not reached and otherwise:
            return otherwise
        if not reached:
            raise SectionOverloadedError(f"the section cannot carry an axial force of {self._axial:.0f} kN")
        return min(reached, key=lambda item: item[1].curvature)

    def _unbalance(self, centre_strain: Array, curvature: Array) -> Array:
        total = np.zeros_like(curvature)
        for law, y, area in self._groups:
            total += law(centre_strain[:, None] + curvature[:, None] * y) @ area
        return total * KPA_PER_MPA - self._axial

    def _state(self, centre_strain: float, curvature: float) -> State:
        moment = sum(float(law(centre_strain + curvature * y) @ (area * y)) for law, y, area in self._groups)
        return State(
            curvature=curvature,
            centre_strain=centre_strain,
            moment=moment * KPA_PER_MPA,
            neutral_axis=self._top + centre_strain / curvature,
        )


def _first_rise(function: Callable[[Array], Array], grid: Array) -> float | None:
    """The first root through which `function` rises. Softening concrete can give it later ones."""
    values = function(grid)
    rises = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))
    if not rises.size:
        return None
    low = grid[rises[0]]
    high = grid[rises[0] + 1]
    return float(scipy.optimize.brentq(lambda value: function(np.array([value]))[0], low, high, xtol=1e-13))
