"""The self-equilibrated forces of a frame with rigid floors, as two matrices on its members' end forces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np
import scipy

from osbridge.design.frames.frame import STATIONS
from osbridge.members.frame.member import End, FrameMember, Plane
from osbridge.structure.role import Role

_Terms = list[tuple[Hashable, float]]
"""A deformation, as factors on the freedoms of joints and floors."""


def sections(member: FrameMember) -> list[tuple[Plane, float]]:
    """Where it may yield, as shares of its length."""
    shares = STATIONS.tolist() if member.role is Role.BEAM else [0.0, 1.0]
    hinged = {float(index) for index, end in enumerate(member.ends) if end.pinned}
    return [(plane, share) for plane in member.planes for share in shares if share not in hinged]


def residual_matrices(members: Sequence[FrameMember]) -> tuple[scipy.sparse.csr_array, scipy.sparse.csr_array]:
    """The equilibrium of every freedom, by virtual work, and the moment at each of the members' `sections`.

    The members carry no residual torsion, which errs on the safe side.
    """
    freedoms: dict[Hashable, int] = defaultdict(lambda: len(freedoms))
    work: list[tuple[float, int, int]] = []
    moments: list[tuple[float, int, int]] = []
    force_count = section_count = 0
    for member in members:
        forces = {}
        for key, terms in _deformations(member):
            forces[key] = force_count
            force_count += 1
            work += [(factor, freedoms[freedom], forces[key]) for freedom, factor in terms]
        for plane, share in sections(member):
            weights = {(plane, 0): 1 - share, (plane, 1): share}
            moments += [(weight, section_count, forces[key]) for key, weight in weights.items() if key in forces]
            section_count += 1
    return _matrix(work, (len(freedoms), force_count)), _matrix(moments, (section_count, force_count))


def _matrix(entries: Sequence[tuple[float, int, int]], shape: tuple[int, int]) -> scipy.sparse.csr_array:
    values, rows, columns = zip(*entries, strict=True)
    return scipy.sparse.csr_array((np.array(values), (np.array(rows), np.array(columns))), shape=shape)


def _deformations(member: FrameMember) -> Iterator[tuple[Hashable, _Terms]]:
    """Each end force, with the deformation that it does work on."""
    start, end = member.ends
    if member.role is Role.COLUMN:
        yield "axial", _lift(end, 1.0) + _lift(start, -1.0)
    for plane in member.planes:
        for index, (here, sign) in enumerate(((start, -1.0), (end, 1.0))):
            if here.pinned:
                continue
            turn = sign / member.length
            chord = _across(member, plane, end, -turn) + _across(member, plane, start, turn)
            yield (plane, index), _slope(member, plane, here, sign) + chord


def _lift(end: End, factor: float) -> _Terms:
    return [((end.joint, "lift"), factor)] if end.joint.level else []


def _across(member: FrameMember, plane: Plane, end: End, factor: float) -> _Terms:
    """An end's displacement towards the side that a positive moment compresses."""
    if member.role is Role.BEAM or not end.joint.level:
        return _lift(end, factor)
    cos, sin = plane.direction
    x, y = end.point
    floor = end.joint.level
    return [
        ((floor, "x"), factor * cos),
        ((floor, "y"), factor * sin),
        ((floor, "twist"), factor * (x * sin - y * cos)),
    ]


def _slope(member: FrameMember, plane: Plane, end: End, factor: float) -> _Terms:
    """A joint that leans towards +x tips a column that way, and a beam along +x downwards."""
    factor *= 1.0 if member.role is Role.COLUMN else -1.0
    leans: _Terms = [((end.joint, "lean", axis), factor * cosine) for axis, cosine in enumerate(plane.direction)]
    return leans if end.joint.level else []
