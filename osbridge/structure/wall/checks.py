"""A wall's chord rotation and shear, against their capacities."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np
from scipy.interpolate import CubicHermiteSpline

from osbridge.arrays import Array
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics.polygon import Point
from osbridge.structure.member import Criterion, EndForces, History, Run, Spot
from osbridge.structure.rc.bending import Bending, running_shear_span
from osbridge.structure.rc.wall_shear import (
    critical_height,
    degraded_resistance,
    shear_resistances,
    unreinforced_resistance,
)
from osbridge.structure.wall.storey import WallStorey

_ULTIMATE = (LimitState.SLV, LimitState.SLC)


def wall_criteria(
    storeys: Sequence[WallStorey], centre: Point, direction: Point, framed: Collection[int], run: Run
) -> Iterator[Criterion]:
    """The checks at the foot of each storey, and at its head in the levels where beams frame in."""
    normal, rules = (0.0 - direction[1], direction[0]), run.rules
    in_plane, out_of_plane = (_deflected_shape(storeys, each, run.history) for each in (direction, normal))

    def bending(storey: WallStorey, forces: EndForces, height: float, *, across: bool) -> Bending:
        section, shape = (storey.section.turned, out_of_plane) if across else (storey.section, in_plane)
        span = _shear_span(forces.moment, forces.shear, section.depth, below=height, above=storeys[-1].top - height)
        chord = (_at_heights(shape, height + span) - shape(height)) / span - shape(height, 1)
        elevation = height + 0.2 * (storey.bottom + storey.top - 2 * height)
        spot = Spot(forces.part, centre, elevation, normal if across else direction, None if across else storey.level)
        # Across its thickness a wall is as slender as a column, and takes a column's formulas.
        kind, rotation = "column" if across else "wall", chord * np.sign(span)
        lap = rules.lap(storey.section_name, "wall", int(height > storey.bottom))
        return Bending(
            storey.subject, kind, spot, section, forces.axial, forces.moment, rotation, np.abs(span), rules, lap=lap
        )

    for storey in storeys:
        forces = storey.end_forces(run.history)
        foot = bending(storey, forces, storey.bottom, across=False)
        yield from foot.criteria()
        if storey.level in framed:
            yield from bending(storey, storey.end_forces(run.history, head=True), storey.top, across=False).criteria()
        resistances = shear_resistances(
            storey.section,
            forces.axial,
            np.abs(forces.moment),
            foot.shear_span,
            rules.edition.walls.classes[rules.options.ductility_class or "B"],
            dissipative=storey.bottom < critical_height(storeys),
        )
        if degraded := degraded_resistance(foot):
            resistances["shear"] = degraded
        for kind, (capacity, formula, inputs) in resistances.items():
            limits, clause = dict.fromkeys(_ULTIMATE, capacity), rules.edition.clauses[kind]
            yield Criterion(
                kind, storey.subject, "kN", np.abs(forces.shear), limits, clause, "", inputs, foot.spot, formula=formula
            )

        forces = storey.end_forces(run.history, across=True)
        foot = bending(storey, forces, storey.bottom, across=True)
        yield from (criterion for criterion in foot.criteria() if criterion.clause)
        capacity, formula, inputs = unreinforced_resistance(foot.section, forces.axial)
        limits, clause = dict.fromkeys(_ULTIMATE, capacity), rules.edition.clauses["shear"]
        yield Criterion(
            "shear", storey.subject, "kN", np.abs(forces.shear), limits, clause, "", inputs, foot.spot, formula=formula
        )


def _shear_span(moment: Array, shear: Array, least: float, below: float, above: float) -> Array:
    """The distance up (or, if negative, down) to the point of no moment at each step, held within the wall."""
    span = running_shear_span(moment, shear, above or -below)
    upwards = np.minimum(np.maximum(span, least), above) if above else -below
    downwards = -np.minimum(np.maximum(-span, least), below) if below else above
    return np.where(span < 0, downwards, upwards)


def _at_heights(shape: CubicHermiteSpline, heights: Array) -> Array:
    """The deflection of each step at that step's own height."""
    piece = np.clip(np.searchsorted(shape.x, heights) - 1, 0, len(shape.x) - 2)
    deflections: Array = np.polyval(shape.c[:, piece, np.arange(len(heights))], heights - shape.x[piece])
    return deflections


def _deflected_shape(storeys: Sequence[WallStorey], direction: Point, history: History) -> CubicHermiteSpline:
    """Displacement along `direction` at any height and step, from the displacements and rotations at the floors."""
    heads = np.array([history[storey.head_displacement] for storey in storeys])
    nodes = np.concatenate([np.zeros_like(heads[:1]), heads])
    cos, sin = direction
    sway, slope = cos * nodes[..., 0] + sin * nodes[..., 1], cos * nodes[..., 4] - sin * nodes[..., 3]
    return CubicHermiteSpline([0.0, *(storey.top for storey in storeys)], sway, slope)
