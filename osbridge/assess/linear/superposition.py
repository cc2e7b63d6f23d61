"""Peak responses to a spectrum (NTC 7.3.3.1), by superposing those to unit loads on the floors.

A response is any array that is linear in the modal job's history: its first row is under gravity, and each other row
has a unit load added.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array, summed_from_above
from osbridge.assess.linear.modal import Modes
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import behaviour
from osbridge.codes.ntc08.action import design_acceleration
from osbridge.codes.ntc08.modal import combine_components, cqc
from osbridge.codes.ntc08.pushover import ACCIDENTAL_ECCENTRICITY
from osbridge.codes.spectrum import Spectrum
from osbridge.description.model import Model
from osbridge.mechanics.polygon import ALONG
from osbridge.structure.drift import storey_drifts
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.units import G


class Elastic(NamedTuple):
    """A building's linear response, from which the linear analyses follow."""

    structure: Structure
    modes: Modes
    history: History
    """The state under gravity, and then with a unit load added on each freedom that has mass."""


@dataclass(frozen=True, eq=False)
class Component:
    """The earthquake along one axis."""

    q: float
    period: float
    """Of the mode with the most mass along it."""
    periods: Array
    combination: str
    modal_loads: Array
    """By mode, then by freedom that has mass."""
    torques: Array
    """Those of the accidental eccentricity, on the same freedoms."""
    shears: Array
    """By storey."""
    displacement_factor: float
    leading_loads: Array
    """Those of the mode with the most mass along it, whose response gives a peak its sign."""

    def combined(self, modal: Array) -> Array:
        return cqc(modal, self.periods) if self.combination == "cqc" else np.sqrt((modal**2).sum(axis=0))

    def effect(self, response: Array) -> Array:
        """The peak of a response, without gravity and without sign."""
        influence = response[1:] - response[0]
        peak: Array = self.combined(self.modal_loads @ influence) + np.abs(self.torques @ influence)
        return peak

    def leading_effect(self, response: Array) -> Array:
        """A response in the leading mode alone: signed, and in equilibrium."""
        signed: Array = self.leading_loads @ (response[1:] - response[0])
        return signed


@dataclass(frozen=True, eq=False)
class Superposition:
    elastic: Elastic
    limit_state: LimitState
    components: tuple[Component, Component]
    eccentricity: float

    @classmethod
    def of(
        cls,
        model: Model,
        elastic: Elastic,
        state: LimitState,
        q: tuple[float, float] = (1.0, 1.0),
        *,
        combination: str = "cqc",
        eccentricity: float = ACCIDENTAL_ECCENTRICITY,
    ) -> "Superposition":
        """`q` is along x and along y. The edition decides how much of it a service limit state has."""
        spectrum = model.actions()[state].spectrum
        factors = [
            model.edition.action.behaviour_factor(state, factor) if state.ultimate or factor > 1 else None
            for factor in q
        ]
        along_x, along_y = (
            _component(elastic, spectrum, axis, q=factors[axis], combination=combination, eccentricity=eccentricity)
            for axis in (0, 1)
        )
        return cls(elastic, state, (along_x, along_y), eccentricity)

    def at(self, model: Model, state: LimitState) -> "Superposition":
        """The same analysis for another earthquake, with no behaviour factor."""
        combination = self.components[0].combination
        return self.of(model, self.elastic, state, combination=combination, eccentricity=self.eccentricity)

    def peak(self, response: Array, *, displaced: bool = False) -> Array:
        """Under both components, as 100 % and 30 %. A `displaced` response is multiplied by mu_d."""
        effects = [
            component.effect(response) * (component.displacement_factor if displaced else 1.0)
            for component in self.components
        ]
        return combine_components(*effects)

    def displacements(self, axis: int) -> Array:
        """Of each floor's mass centre."""
        return self.peak(self._sways(axis), displaced=True)

    def centre_displacements(self, axis: int) -> Array:
        """Of each floor's mass centre, under the component along that axis alone."""
        component = self.components[axis]
        return component.displacement_factor * component.effect(self._sways(axis))

    def drifts(self, axis: int) -> Array:
        """Each storey's drift ratio, on the worse edge of the plan."""
        floors = self.elastic.structure.floors
        history = self.elastic.history
        return np.array(
            [self.peak(storey_drifts(floors, history, floor.level, axis), displaced=True).max() for floor in floors]
        )

    def centre_drifts(self, axis: int) -> Array:
        """In m, between the floors' mass centres, under the component along that axis alone."""
        component = self.components[axis]
        return component.displacement_factor * component.effect(np.diff(self._sways(axis), axis=1, prepend=0.0))

    @property
    def weights_above(self) -> Array:
        return summed_from_above(self.elastic.structure.weights)

    def stability_indices(self, axis: int) -> Array:
        """θ = P dr/(V h) of each storey (NTC 7.3.1)."""
        heights = np.array([floor.storey_height for floor in self.elastic.structure.floors])
        indices: Array = self.weights_above * self.centre_drifts(axis) / (self.components[axis].shears * heights)
        return indices

    def _sways(self, axis: int) -> Array:
        history = self.elastic.history
        return np.transpose([history[floor.displacement][:, axis] for floor in self.elastic.structure.floors])


def _component(
    elastic: Elastic, spectrum: Spectrum, axis: int, *, q: float | None, combination: str, eccentricity: float
) -> Component:
    modes = elastic.modes
    direction = ALONG[axis]
    unknown = np.zeros(0)
    ordinates = [design_acceleration(spectrum, t, q) if q else spectrum.acceleration(t) for t in modes.periods]
    amplitudes = (G * modes.participation(direction) * ordinates)[:, None, None]
    moving = modes.lump_masses > 0
    loads = amplitudes * modes.shapes * modes.masses
    lump_loads = (amplitudes * modes.lump_shapes * modes.lump_masses)[:, moving]
    period = modes.sway_periods[axis]
    leading = lump_loads[modes.fundamental(direction)]
    factor = behaviour.displacement_factor(q or 1.0, period, spectrum.tc)
    centred = Component(
        q=q or 1.0,
        period=period,
        periods=modes.periods,
        combination=combination,
        modal_loads=lump_loads,
        torques=unknown,
        shears=unknown,
        displacement_factor=factor,
        leading_loads=leading,
    )
    shears = centred.combined(summed_from_above(loads[:, :, axis]))
    torques = np.zeros_like(modes.masses)
    widths = [floor.outline.extent(ALONG[1 - axis]) for floor in elastic.structure.floors]
    torques[:, 2] = eccentricity * -np.diff(shears, append=0.0) * widths
    return replace(centred, torques=modes.spread(torques)[moving], shears=shears)
