"""Viscous damping: Rayleigh's two factors, or a matrix that gives every mode the same ratio."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.linear.modal import FREEDOMS, Modes, mass_freedoms
from osbridge.mechanics.polygon import ALONG
from osbridge.structure.floors import Floor

_LEAST_EIGENVALUE = 1e-11  # of the greatest: the modes beyond are those of inextensible ties


def rayleigh_factors(ratio: float, periods: tuple[float, float]) -> tuple[float, float]:
    """The factors on mass (1/s) and on stiffness (s) that give `ratio` at both periods."""
    low, high = (2 * math.pi / period for period in periods)
    return 2 * ratio * low * high / (low + high), 2 * ratio / (low + high)


@dataclass(frozen=True, eq=False)
class ModalDamping:
    modes: Modes
    """Of the building with its masses where the model puts them."""
    eccentricity: float = 0.0
    """By which the masses of the shaken building are shifted from there."""

    def matrix(self, ratio: float, floors: Sequence[Floor]) -> Array:
        """Over the `mass_freedoms` of the shaken floors: the sum of 2 ratio omega (M phi)(M phi)' over their modes."""
        freedoms = mass_freedoms(floors)
        roots = np.sqrt([lump.inertia if index == FREEDOMS[2] else lump.mass for lump, index in freedoms])
        values, vectors = np.linalg.eigh(roots[:, None] * self._flexibility(floors) * roots)
        kept = values > _LEAST_EIGENVALUE * values.max()
        momenta = roots[:, None] * vectors[:, kept]
        matrix: Array = 2 * ratio * (momenta / np.sqrt(values[kept])) @ momenta.T
        return matrix

    def _flexibility(self, floors: Sequence[Floor]) -> Array:
        """A rigid floor's node has moved with its mass, so that twist now carries it sideways."""
        shapes = self.modes.lump_shapes.copy()
        for index, floor in enumerate(each for each in floors for _ in each.masses):
            if not floor.lumps:
                x, y = (self.eccentricity * floor.outline.extent(axis) for axis in ALONG)
                shapes[:, index, :2] += np.outer(shapes[:, index, 2], (-y, x))
        scaled = shapes[:, self.modes.lump_masses > 0] * self.modes.periods[:, None] / (2 * math.pi)
        flexibility: Array = scaled.T @ scaled
        return flexibility
