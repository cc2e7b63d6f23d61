"""A wall's chord rotation and shear, against their capacities."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.mechanics.polygon import Point
from osbridge.members.rc.bending import Bending, running_shear_span
from osbridge.members.rc.check_kinds import SHEAR_SLIDING
from osbridge.members.rc.shear import shear_clause, shear_resistance, still_elastic
from osbridge.members.wall.check_kinds import WARPING
from osbridge.members.wall.shear import (
    critical_height,
    shear_resistances,
    sliding_resistance,
    unreinforced_resistance,
)
from osbridge.members.wall.storey import WallStorey, section_starts
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.common_checks import SHEAR
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.monitors import History
from osbridge.structure.phrases import FOOT
from osbridge.text import Text

_NEGLIGIBLE_WARPING = 0.1  # of the yield rotation
_OUT_OF_PLANE = Text("out of plane: across its thickness a wall has no ties")


def wall_criteria(
    storeys: Sequence[WallStorey], centre: Point, direction: Point, framed: Collection[int], context: CheckContext
) -> Iterator[Criterion]:
    """The checks at the foot of each storey, and at its head in the levels where beams frame in."""
    settings = context.settings
    directions = (direction, (0.0 - direction[1], direction[0]))
    shapes = [_deflected_shape(storeys, direction, axis, context.history) for axis in (0, 1)]
    twist = _twist(storeys, context.history)

    def bending(storey: WallStorey, axis: int, *, head: bool = False) -> Bending:
        forces = storey.end_forces(context.history, head=head, across=bool(axis))
        section = storey.shape.planes[axis]
        height = storey.top if head else storey.bottom
        shape = shapes[axis]
        span = _shear_span(forces.moment, forces.shear, section.depth, below=height, above=storeys[-1].top - height)
        rotation = ((_at_heights(shape, height + span) - shape(height)) / span - shape(height, 1)) * np.sign(span)
        if lever := _lever(storey, axis):
            rotation += np.copysign(lever * (_at_heights(twist, height + span) - twist(height)) / span, rotation)
        # Across its thickness a wall is as slender as a column, and takes a column's formulas.
        as_column = bool(axis) and not storey.flanged
        kind = "column" if as_column else "wall"
        level = None if as_column else storey.level
        location = Location(
            forces.part,
            point=centre,
            elevation=height + 0.2 * (storey.bottom + storey.top - 2 * height),
            direction=directions[axis],
            storey=level,
        )
        lap = settings.lap(storey.section_name, "wall", int(head))
        return Bending(
            storey.name,
            kind=kind,
            location=location,
            section=section,
            axial=forces.axial,
            moment=forces.moment,
            rotation=rotation,
            shear_span=np.abs(span),
            settings=settings,
            lap=lap,
        )

    for storey in storeys:
        feet = [bending(storey, axis) for axis in (0, 1)]
        for axis, foot in enumerate(feet):
            shear = np.abs(storey.end_forces(context.history, across=bool(axis)).shear)
            if foot.kind == "column":
                yield from (criterion for criterion in foot.criteria() if not criterion.kind.is_diagnostic)
                across = _shear_criterion(SHEAR, foot, shear, unreinforced_resistance(foot.section, foot.axial))
                yield replace(across, clause=settings.edition.clauses["shear_without_ties"], note=_OUT_OF_PLANE)
                continue
            rotation, first_yield = foot.criteria()
            yield from (rotation, first_yield)
            if storey.level in framed:
                yield from bending(storey, axis, head=True).criteria()
            # A hinge may also form where the section changes.
            yields = bool((first_yield.demand >= first_yield.capacity[LimitState.SLV]).any())
            hinged = storey.bottom < critical_height(storeys) or (yields and storey in section_starts(storeys))
            for limb, share in _limbs(storey, axis, foot):
                yield from _shear_criteria(limb, share * shear, feet, dissipative=hinged)
            if axis and len(storey.shape.flanges) > 1:
                yield _warping(foot, _lever(storey, axis), twist, storey)


def _limbs(storey: WallStorey, axis: int, whole: Bending) -> Iterator[tuple[Bending, float]]:
    """Each limb along an axis as a rectangular wall, with its share of the shear."""
    if not storey.flanged:
        yield whole, 1.0
        return
    parallel = [limb for limb in storey.flanged.limbs if limb.axis == axis]
    for name, _, _, section in parallel:
        axial = whole.axial * section.area / whole.section.area
        moment = whole.moment / len(parallel)
        location = whole.location._replace(part=Text.joined([FOOT, name]))
        limb = replace(whole, location=location, section=section, axial=axial, moment=moment)
        # Its ductility is that of the whole section.
        ductility = whole.rotation / np.maximum(whole.yield_rotation, 1e-9)
        yield replace(limb, rotation=ductility * limb.yield_rotation), 1 / len(parallel)


def _shear_criteria(
    foot: Bending, shear: Array, planes: Sequence[Bending], *, dissipative: bool
) -> Iterator[Criterion]:
    """`planes` are the whole wall's foot, bent along it and across it.

    A new wall meets the rules for new ductile walls. An existing one is exempt from them (Circolare 7/2019 C8.4.3), and
    resists as a column does, within the ordinary strut. Either may slide.
    """
    settings = foot.settings
    moment = np.abs(foot.moment)
    new = settings.is_new(foot.section)
    if new:
        by_class = settings.edition.walls.classes[settings.options.ductility_class or "B"]
        found = shear_resistances(
            foot.section, foot.axial, moment=moment, span=foot.shear_span, rules=by_class, dissipative=dissipative
        )
    else:
        found = {SHEAR_SLIDING: sliding_resistance(foot.section, foot.axial, moment)}
    for kind, resistance in found.items():
        yield _shear_criterion(kind, foot, shear, resistance)
    if not new or (settings.edition.assessment.shear.cyclic and not settings.is_detailed(foot.section)):
        resistance = shear_resistance(foot, still_elastic(planes, shear))
        yield replace(_shear_criterion(SHEAR, foot, shear, resistance), clause=shear_clause(settings))


def _shear_criterion(kind: CheckKind, foot: Bending, shear: Array, resistance: Calculation[Array]) -> Criterion:
    return Criterion(
        kind,
        subject=foot.subject,
        demand=shear,
        capacity=dict.fromkeys(ULTIMATE, resistance.value),
        clause=foot.settings.edition.clauses[kind.id],
        location=foot.location,
        calculation=resistance,
    )


def _warping(foot: Bending, lever: float, twist: scipy.interpolate.PPoly, storey: WallStorey) -> Criterion:
    """Twist bends a C's flanges in opposite ways. The element lacks those forces, so they must be small."""
    turn = np.abs(twist(storey.top) - twist(storey.bottom))
    demand = lever * turn / storey.height
    limit = _NEGLIGIBLE_WARPING * foot.yield_rotation
    return Criterion(
        WARPING,
        subject=foot.subject,
        demand=demand,
        capacity=dict.fromkeys(ULTIMATE, np.where(demand <= limit, limit, np.nan)),
        clause="osbridge",
        note=Text("beyond this limit twist adds a shear to the flanges that the model does not give"),
        location=foot.location,
        calculation=Calculation(
            formula=f"Δφ a/hs ≤ {_NEGLIGIBLE_WARPING:g} θy",
            inputs={
                "Δφ = {:.4g} rad": turn,
                "a = {:.3f} m": lever,
                "hs = {:g} m": storey.height,
                "θy = {:.4g} rad": foot.yield_rotation,
            },
        ),
    )


def _lever(storey: WallStorey, axis: int) -> float:
    """How far the limbs along an axis are from the shear centre."""
    limbs = (limb for limb in storey.shape.limbs if limb.axis == axis)
    return max((abs(limb.centre[1 - axis] - storey.shape.shear_centre[1 - axis]) for limb in limbs), default=0.0)


def _shear_span(moment: Array, shear: Array, least: float, below: float, above: float) -> Array:
    """The distance up (or, if negative, down) to the point of no moment at each step, held within the wall."""
    span = running_shear_span(moment, shear, above or -below)
    upwards = np.minimum(np.maximum(span, least), above) if above else -below
    downwards = -np.minimum(np.maximum(-span, least), below) if below else above
    return np.where(span < 0, downwards, upwards)


def _at_heights(shape: scipy.interpolate.PPoly, heights: Array) -> Array:
    """The deflection of each step at that step's own height."""
    piece = np.clip(np.searchsorted(shape.x, heights) - 1, 0, len(shape.x) - 2)
    deflections: Array = np.polyval(shape.c[:, piece, np.arange(len(heights))], heights - shape.x[piece])
    return deflections


def _nodes(storeys: Sequence[WallStorey], history: History) -> tuple[list[float], Array]:
    """The heights of the ground and the floors, and their six displacements at each step."""
    heads = np.array([history[storey.head_displacement] for storey in storeys])
    return [0.0, *(storey.top for storey in storeys)], np.concatenate([np.zeros_like(heads[:1]), heads])


def _deflected_shape(
    storeys: Sequence[WallStorey], direction: Point, axis: int, history: History
) -> scipy.interpolate.CubicHermiteSpline:
    """The sway of the shear centres along the wall (0) or across it (1), at any height and step."""
    heights, nodes = _nodes(storeys, history)
    cos, sin = (-direction[1], direction[0]) if axis else direction
    sway = cos * nodes[..., 0] + sin * nodes[..., 1]
    slope = cos * nodes[..., 4] - sin * nodes[..., 3]
    arms = np.array([storey.from_centre(storey.shape.shear_centre)[1 - axis] for storey in storeys])
    sway[1:] += (1 if axis else -1) * np.cumsum(arms[:, None] * np.diff(nodes[..., 5], axis=0), axis=0)
    return scipy.interpolate.CubicHermiteSpline(heights, sway, slope)


def _twist(storeys: Sequence[WallStorey], history: History) -> scipy.interpolate.PPoly:
    """At any height and step; straight between the floors."""
    heights, nodes = _nodes(storeys, history)
    return scipy.interpolate.PPoly(
        np.array([np.diff(nodes[..., 5], axis=0) / np.diff(heights)[:, None], nodes[:-1, :, 5]]), heights
    )
