"""Viscous damping: Rayleigh's two factors, or a matrix that gives every mode the same ratio."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.linear.modal import FREEDOMS, Modes, mass_freedoms
from osbridge.description.time_history import TimeHistorySettings
from osbridge.mechanics.polygon import ALONG
from osbridge.structure.floors import Floor
from osbridge.text import Text

_MASS_SHARE = 0.9
_LEAST_EIGENVALUE = 1e-11  # of the greatest: the modes beyond are those of inextensible ties


def rayleigh_factors(ratio: float, periods: tuple[float, float]) -> tuple[float, float]:
    """a0 = 2 ξ ω1 ω2/(ω1 + ω2) on mass, in 1/s, and a1 = 2 ξ/(ω1 + ω2) on stiffness, in s.

    They give the `ratio` ξ at both `periods`, which are in s.
    """
    low, high = (2 * math.pi / period for period in periods)
    return 2 * ratio * low * high / (low + high), 2 * ratio / (low + high)


def anchor_periods(options: TimeHistorySettings, modes: Modes) -> tuple[float, float]:
    """Those at which Rayleigh's ratio holds.

    They are the cracked elastic building's. Uncracked fibres have shorter ones, but only until the shaking cracks them:
    anchored there, the strong part of the record would be overdamped.
    """
    return options.damping_periods or (float(modes.periods[0]), modes.period_completing(_MASS_SHARE))


def first_mode_damping(options: TimeHistorySettings, elastic: Modes, shaken: Modes) -> float:
    """The ratio that the first of the `shaken` modes gets from a damping set on the `elastic` ones."""
    frequency = 2 * math.pi / float(shaken.periods[0])
    if options.damping_model == "modal":
        parts = np.tensordot(elastic.lump_shapes, elastic.lump_masses * shaken.lump_shapes[0])
        return options.damping * float(parts**2 @ (2 * math.pi / elastic.periods)) / frequency
    on_mass, on_stiffness = rayleigh_factors(options.damping, anchor_periods(options, elastic))
    return (on_mass / frequency + on_stiffness * frequency) / 2


def damping_statement(options: TimeHistorySettings, modes: Modes) -> str:
    """What the report says of the damping."""
    if options.damping_model == "modal":
        return Text(
            "Damping is modal: {damping:.1%} in every mode of the cracked elastic building. It does not change "
            "as members yield.",
            damping=options.damping,
        )
    first, second = anchor_periods(options, modes)
    sentences = [
        Text(
            "Damping is Rayleigh's, on the mass and the last converged tangent stiffness: {damping:.1%} at "
            "{first:.3f} s and {second:.3f} s.",
            damping=options.damping,
            first=first,
            second=second,
        )
    ]
    if not options.damping_periods:
        sentences.append(
            Text(
                "These are periods of the cracked elastic building: its first, and that which completes 90 % of the "
                "mass."
            )
        )
    if options.damping_model == "rayleigh_committed":
        sentences.append(
            Text("This damping adds a false axial force to cracked columns and walls, and the checks use it.")
        )
    else:
        sentences.append(
            Text(
                "Columns and walls that can yield take the stiffness term from the change of their own forces over "
                "each step, so that it adds no false axial force."
            )
        )
    return Text.joined(sentences, " ")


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
        floor_of_lump = [floor for floor in floors for _ in floor.masses]
        for index, floor in enumerate(floor_of_lump):
            if not floor.lumps:
                x, y = (self.eccentricity * floor.outline.extent(axis) for axis in ALONG)
                shapes[:, index, :2] += np.outer(shapes[:, index, 2], (-y, x))
        scaled = shapes[:, self.modes.lump_masses > 0] * self.modes.periods[:, None] / (2 * math.pi)
        flexibility: Array = scaled.T @ scaled
        return flexibility
