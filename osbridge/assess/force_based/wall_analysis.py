"""The linear analysis behind the design of walls: static (NTC 7.3.3.2) or by response spectrum."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array, summed_from_above
from osbridge.assess.force_based.behaviour import Behaviour, behaviour_factor
from osbridge.assess.linear.superposition import Component, Elastic, Superposition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import wall_design as code
from osbridge.codes.ntc08.action import design_acceleration
from osbridge.codes.ntc08.behaviour import displacement_factor
from osbridge.codes.ntc18 import wall_design as code_2018
from osbridge.codes.structural_system import System
from osbridge.description.force_based import ForceBased
from osbridge.description.model import Model
from osbridge.mechanics.polygon import ALONG, AXES
from osbridge.text import Text


@dataclass(frozen=True, eq=False)
class WallAnalysis(Superposition):
    options: ForceBased
    behaviours: tuple[Behaviour, Behaviour]
    static: bool
    objections: tuple[str, ...]
    """Why the code does not allow a static analysis."""

    def at(self, model: Model, state: LimitState) -> "WallAnalysis":
        return wall_analysis(model, self.elastic, state)

    def peak(self, response: Array, *, displaced: bool = False) -> Array:
        if self.options.combine_components:
            return super().peak(response, displaced=displaced)
        alone = [
            component.effect(response) * (component.displacement_factor if displaced else 1.0)
            for component in self.components
        ]
        greater: Array = np.max(alone, axis=0)
        return greater


def wall_analysis(model: Model, elastic: Elastic, state: LimitState = LimitState.SLV) -> WallAnalysis:
    options = model.design.force_based
    assert options is not None
    assert model.building is not None
    behaviours = behaviour_factor(model, elastic, 0), behaviour_factor(model, elastic, 1)
    periods = [_period(model, options, elastic, axis, behaviours[axis].system) for axis in (0, 1)]
    objections = tuple(_objections(model, options, elastic, periods))
    static = options.analysis == "static" if options.analysis else not (objections or model.building.columns)
    q = (behaviours[0].q, behaviours[1].q) if state.ultimate else (1.0, 1.0)
    if static:
        along_x, along_y = (
            _static(model, options, elastic, state, axis=axis, q=q[axis], period=periods[axis]) for axis in (0, 1)
        )
    else:
        along_x, along_y = Superposition.of(model, elastic, state, q, eccentricity=options.eccentricity).components
    return WallAnalysis(
        elastic,
        state,
        (along_x, along_y),
        options.eccentricity,
        options=options,
        behaviours=behaviours,
        static=static,
        objections=objections,
    )


def _period(model: Model, options: ForceBased, elastic: Elastic, axis: int, system: System) -> float:
    if not isinstance(options.period, str):
        return options.period
    if options.period == "modal":
        return elastic.modes.sway_periods[axis]
    if model.edition.walls.period_from_sway:
        weights = elastic.structure.weights
        return code_2018.estimated_period(elastic.modes.static_sways(weights, ALONG[axis])[1])
    return code.estimated_period(elastic.structure.height, frame=system is System.FRAME)


def _objections(model: Model, options: ForceBased, elastic: Elastic, periods: list[float]) -> Iterator[str]:
    spectrum = model.actions()[LimitState.SLV].spectrum
    longest = code.longest_static_period(spectrum.tc, getattr(spectrum, "td", math.inf))
    if not options.regular_in_height:
        yield Text("The building is not regular in height.")
    if options.period == "code" and elastic.structure.height > code.TALLEST_FOR_PERIOD_FORMULA:
        yield Text("The code's estimate of the period holds only up to a height of 40 m.")
    for name, period in zip(AXES, periods, strict=True):
        if period > longest:
            yield Text(
                "Along {name} the period of {period:.2f} s is above the {longest:.2f} s of a static analysis.",
                name=name,
                period=period,
                longest=longest,
            )


def _static(
    model: Model, options: ForceBased, elastic: Elastic, state: LimitState, *, axis: int, q: float, period: float
) -> Component:
    """Fh = Sd(T1) W λ in kN, shared between the floors as zi Wi (7.3.3.2). `period` is T1, in s."""
    structure = elastic.structure
    modes = elastic.modes
    spectrum = model.actions()[state].spectrum
    ordinate = design_acceleration(spectrum, period, q) if state.ultimate else spectrum.acceleration(period)
    weight = options.seismic_weight or structure.weight
    shear = ordinate * weight * code.mass_correction(len(structure.floors), period, spectrum.tc)
    forces = shear * structure.masses * structure.elevations / (structure.masses @ structure.elevations)
    widths = [floor.outline.extent(ALONG[1 - axis]) for floor in structure.floors]

    def on_freedoms(freedom: int, values: Array) -> Array:
        loads = np.zeros_like(modes.masses)
        loads[:, freedom] = values
        spread: Array = modes.spread(loads)[modes.lump_masses > 0]
        return spread

    loads = on_freedoms(axis, forces)
    return Component(
        q=q,
        period=period,
        periods=np.array([period]),
        combination="srss",
        modal_loads=loads[None],
        torques=on_freedoms(2, options.eccentricity * forces * widths),
        shears=summed_from_above(forces),
        displacement_factor=displacement_factor(q, period, spectrum.tc),
        leading_loads=loads,
    )
