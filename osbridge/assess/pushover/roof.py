"""How each point of the roof moves along a push: in the run itself, and in the modes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.linear.modal import FREEDOMS, Modes
from osbridge.codes.ntc08.modal import cqc
from osbridge.codes.spectrum import Spectrum
from osbridge.mechanics.polygon import ALONG, Point
from osbridge.structure.floors import Floor
from osbridge.structure.monitors import History, summed


@dataclass(frozen=True, eq=False)
class RoofSway:
    """Displacements along a unit vector, with one value for each row of a history."""

    roof: Floor
    history: History
    direction: Point

    @property
    def centre(self) -> Array:
        sway: Array = self.history[self.roof.displacement][:, :2] @ np.array(self.direction)
        return sway

    def at(self, point: Point) -> Array:
        along_axes = [summed(self.roof.terms_at(point, axis), self.history) for axis in (0, 1)]
        sway: Array = np.array(self.direction) @ along_axes
        return sway


@dataclass(frozen=True, eq=False)
class RoofModes:
    """The roof's elastic motion along a push."""

    sway: RoofSway
    """One value for each mode."""
    periods: Array
    amplitudes: Array
    """By component of the earthquake and by mode: the participation times the spectral displacement, to one scale."""
    oscillator_shape: Array
    """The share of each mode in the shape that gives Γ and m*."""

    @classmethod
    def of(
        cls, roof: Floor, modes: Modes, direction: Point, spectrum: Spectrum, oscillator_shape: Array
    ) -> "RoofModes":
        shapes = {roof.displacement: _six_freedoms(modes.shapes[:, -1])}
        for index, lump in enumerate(roof.lumps, start=-len(roof.lumps)):
            shapes[lump.displacement] = _six_freedoms(modes.lump_shapes[:, index])
        displacements = np.array([spectrum.acceleration(period) * period**2 for period in modes.periods])
        amplitudes = np.array([modes.participation(axis) * displacements for axis in ALONG])
        return cls(RoofSway(roof, shapes, direction), modes.periods, amplitudes, oscillator_shape)

    def spectral_ratio(self, point: Point) -> float:
        """n_modal: the point's peak displacement over the centre's, with modes by CQC and components by SRSS."""
        return self._peak(self.sway.at(point)) / self._peak(self.sway.centre)

    def shape_ratio(self, point: Point) -> float:
        """p: the point's displacement over the centre's, in the oscillator's shape."""
        return float(self.oscillator_shape @ self.sway.at(point) / (self.oscillator_shape @ self.sway.centre))

    def _peak(self, modal_values: Array) -> float:
        by_component = cqc((self.amplitudes * modal_values).T, self.periods)
        return float(np.linalg.norm(by_component))


def edges(floors: Sequence[Floor], across: Point) -> tuple[Point, Point]:
    """The floors' outermost corners on the two sides of a push."""
    corners = [corner for floor in floors for corner in floor.outline.corners]
    corners.sort(key=lambda corner: float(np.dot(corner, across)))
    return corners[0], corners[-1]


def _six_freedoms(shapes: Array) -> Array:
    """As a node's monitor has them."""
    displacements = np.zeros((len(shapes), 6))
    displacements[:, FREEDOMS] = shapes
    return displacements
