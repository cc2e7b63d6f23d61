"""Buildings that would sway or twist over with no earthquake, found without an analysis.

Rayleigh's quotient can only overstate the buckling load, so no stable building is refused. It is tried on two shapes:
that of a cantilever, and the sway of one storey between floors that do not turn. The modal analysis finds other cases.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array, summed_from_above
from osbridge.mechanics.polygon import AXES, Point, Polygon, sine_between
from osbridge.structure.floors import Floor
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.structure.sway_stiffness import SwayStiffness
from osbridge.text import Text

_SURE_IN_TWIST = 0.7  # of the weight: where in plan it stands is known only from tributary areas
_NO_SLAB = ". Floors have no bending stiffness here: describe a strip of slab that holds the columns as a flat beam"
_NO_WARPING = ". Walls have no warping stiffness here, so a sound building on one core may be beyond osbridge"


class _Shape(NamedTuple):
    """A way to buckle, with two matrices over the motions along x, along y and in twist."""

    storey: int | None
    """The one that sways; None if they all do, as a cantilever."""
    freedoms: Sequence[int]
    resisting: Array
    leaning: Array
    """That of P-delta."""


def instability(structure: Structure) -> str | None:
    """The cause and its remedy."""
    found = [member.sway_stiffnesses(structure.idealisation) for member in structure.members]
    if any(parts is None for parts in found):
        return None
    sway_stiffnesses = [part for parts in found for part in parts or ()]
    free = [axis for axis in range(3) if not any(member.restrains(axis) for member in structure.members)]
    if free and not any(part.fixed_base for part in sway_stiffnesses):
        return (
            f"the building is a mechanism along {AXES[free[0]]}: its columns are pinned, and no beam, brace or wall "
            f"holds them upright; fix their bases, or add members along {AXES[free[0]]}"
        )
    weights = _weights_above(structure)
    shapes = [_cantilever(structure, sway_stiffnesses, weights, free)] if free else []
    shapes += [_storey(floor, sway_stiffnesses, weights[..., floor.level - 1]) for floor in structure.floors]
    return next((cause for shape in shapes for cause in _causes(shape, structure)), None)


def unbraced(structure: Structure, *directions: Point) -> str:
    """Why the structure cannot be verified along these directions, if a storey has only piers across one.

    Piers resist in their own plane alone; columns and walls, in every direction.
    """
    footprints = [footprint for footprint in structure.footprints() if footprint.role is not Role.BEAM]
    for floor in structure.floors:
        standing = [footprint for footprint in footprints if footprint.storey == floor.level]
        roles = {footprint.role for footprint in standing}
        if Role.PIER not in roles or roles & {Role.COLUMN, Role.WALL}:
            continue
        first, *others = (_plane(footprint.outline) for footprint in standing)
        parallel = not any(sine_between(first, other) for other in others)
        if parallel and any(sine_between(first, direction) for direction in directions):
            return Text(
                "the walls of storey {level} are all parallel, and nothing resists a force across them; add the "
                "cross walls or frames",
                level=floor.level,
            )
    return ""


def _plane(outline: Polygon) -> Point:
    """The direction of its first side."""
    start, end = outline.edges[0]
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def _causes(shape: _Shape, structure: Structure) -> Iterator[str]:
    subject = f"storey {shape.storey}" if shape.storey else "the building"
    p_delta = structure.idealisation.p_delta
    roles = {footprint.role for footprint in structure.footprints()}
    for axis, name in enumerate(AXES):
        share = shape.resisting[axis, axis] / shape.leaning[axis, axis]
        if axis in shape.freedoms and share < 1e-12:
            yield (
                f"{subject} is a mechanism along {name}: its columns are pinned at both ends, and no brace or wall "
                f"holds them upright; fix their ends, or add members along {name}"
            )
        elif axis in shape.freedoms and p_delta and share < 1:
            yield (
                f"{subject} is unstable along {name}, and cannot carry its weight: it would sway over under at most "
                f"{share:.0%} of it; add walls, beams or braces along {name}, and check the masses"
            ) + (_NO_SLAB if Role.COLUMN in roles and not shape.storey else "")
    if p_delta and len(shape.freedoms) == 3:
        shares = np.linalg.eigvals(np.linalg.solve(shape.leaning, shape.resisting)).real
        if shares.min() < _SURE_IN_TWIST:
            yield (
                f"{subject} is unstable in twist or in an oblique sway, and cannot carry its weight; add walls, frames "
                "or braces near the edges of the plan, along both axes, and check the masses"
            ) + (_NO_WARPING if Role.WALL in roles else "")


def _cantilever(
    structure: Structure, sway_stiffnesses: Sequence[SwayStiffness], weights: Array, axes: list[int]
) -> _Shape:
    """The shape 1 - cos(pi z / 2H), along the axes where nothing prevents it."""
    levels = np.append(0.0, structure.elevations)
    wave = math.pi / (2 * structure.height)
    bending = wave**4 * np.diff(levels / 2 + np.sin(2 * wave * levels) / (4 * wave))
    sloping = np.diff(np.cos(wave * levels)) ** 2 / np.diff(levels)
    resisting = sum(
        _about_origin(part.point, bending[part.storey - 1] * part.rigidity, sloping[part.storey - 1] * part.torsion)
        for part in sway_stiffnesses
        if part.rigidity is not None
    )
    twists = len(axes) == 3 and all(part.on_its_own_axis for part in sway_stiffnesses)
    return _Shape(None, [axis for axis in axes if axis < 2 or twists], np.asarray(resisting), weights @ sloping)


def _storey(floor: Floor, sway_stiffnesses: Sequence[SwayStiffness], weights: Array) -> _Shape:
    level = floor.level
    height = floor.storey_height
    own = [
        _about_origin(part.point, part.stiffness, part.torsion / height)
        for part in sway_stiffnesses
        if part.storey == level
    ]
    return _Shape(level, range(3), np.sum(own, axis=0), weights / height)


def _weights_above(structure: Structure) -> Array:
    """For each storey, along the last axis. The weight is drawn in to the lesser of two estimates of its spread."""
    matrices = []
    for floor in structure.floors:
        evenly = floor.outline.gyration_radius**2
        loads = [
            (joint.point, load) for joint, load in structure.gravity.tributary.items() if joint.level == floor.level
        ]
        uncarried = max(structure.gravity.uncarried[floor.level], 0.0)
        points, weights = zip((floor.outline.centroid, uncarried), *loads, strict=True)
        x, y = np.average(points, axis=0, weights=weights)
        spread = uncarried * evenly + sum(w * math.dist(p, (x, y)) ** 2 for p, w in zip(points, weights, strict=True))
        polar = max(min(spread, floor.weight * evenly), 1e-6)
        matrices.append(_about_origin((x, y), floor.weight * np.eye(2), polar))
    return summed_from_above(np.stack(matrices, axis=-1))


def _about_origin(point: Point, sway: Array, twist: float) -> Array:
    """The matrix over a rigid floor's three motions, of something at `point` that acts in sway and in twist."""
    motion = np.array([[1.0, 0.0, -point[1]], [0.0, 1.0, point[0]]])
    matrix: Array = motion.T @ sway @ motion + np.diag([0.0, 0.0, twist])
    return matrix
