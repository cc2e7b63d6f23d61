"""The forces on a concrete frame's members in every combination, from its linear analyses."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.force_based.behaviour import Behaviour, behaviour_factor
from osbridge.assess.linear.superposition import Elastic, Superposition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.second_order import amplification
from osbridge.codes.ntc18.ductility import curvature_ductility
from osbridge.description.model import Model
from osbridge.description.sections.beam import BeamSectionEntry
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.design.frames.basis import Basis
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.frame import (
    STATIONS,
    Arm,
    Beam,
    BeamColumnJoint,
    BeamSupport,
    Cases,
    Column,
    Frame,
    Reinforcement,
)
from osbridge.members.frame.member import FrameMember
from osbridge.members.frame.rc_joint import RcJoint
from osbridge.members.frame.rc_section import RcCrossSection
from osbridge.structure.gravity import Gravity
from osbridge.structure.joints import Joint
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.text import Text

_DIRECTIONS = {"Ex + 0.3 Ey": (1.0, 0.3), "0.3 Ex + Ey": (0.3, 1.0)}
_SHORTEST_CLEAR_SHARE = 0.1  # of a member's length, should its supports overlap


class Loaded(NamedTuple):
    """The linear model under one set of gravity loads."""

    gravity: Gravity
    history: History


_Force = Callable[[Loaded], Array]


class FrameAnalysis(NamedTuple):
    frame: Frame
    response: Superposition
    behaviours: tuple[Behaviour, Behaviour]


def concrete_members(structure: Structure) -> list[FrameMember]:
    return [member for member in structure.members_of(FrameMember) if isinstance(member.section, RcCrossSection)]


def analyse_frame(model: Model, elastic: Elastic, fundamental: Mapping[str, Loaded]) -> FrameAnalysis:
    options = model.design.force_based
    assert options is not None
    behaviours = (behaviour_factor(model, elastic, 0), behaviour_factor(model, elastic, 1))
    along_x, along_y = behaviours
    response = Superposition.of(
        model, elastic, LimitState.SLV, (along_x.q, along_y.q), eccentricity=options.eccentricity
    )
    tc = model.actions()[LimitState.SLV].spectrum.tc
    ductility = max(
        curvature_ductility(behaviour.q0, component.period, tc)
        for behaviour, component in zip(behaviours, response.components, strict=True)
    )
    forces = _Forces(response, fundamental, np.transpose([response.stability_indices(axis) for axis in (0, 1)]))
    basis = Basis(model.edition, options.ductility_class, options.frames, ductility)
    return FrameAnalysis(_frame(elastic.structure, forces, basis), response, behaviours)


def given_steel(model: Model, frame: Frame) -> Reinforcement:
    """That of the model's sections; only a token in those that are yet to be sized."""
    sections = model.sections.items()
    library = model.library
    beams = {name: BeamCage(entry, library) for name, entry in sections if isinstance(entry, BeamSectionEntry)}
    columns = {name: ColumnCage(entry, library) for name, entry in sections if isinstance(entry, ColumnSectionEntry)}
    return Reinforcement(
        {beam: beams[beam.member.section.name] for beam in frame.beams},
        {column: columns[column.member.section.name] for column in frame.columns},
    )


def end_moments(member: FrameMember, state: Loaded) -> Array:
    """By step, end and plane."""
    forces = member.basic_forces(state.history)
    return np.transpose([[member.at_end(forces, plane, index) for index in (0, 1)] for plane in member.planes])


def _span_moments(member: FrameMember, state: Loaded) -> Array:
    return member.moments(state.history, state.gravity, member.planes[0], STATIONS)


def _shears(member: FrameMember, state: Loaded) -> Array:
    """By step; then by a beam's end, or a column's plane."""
    places = [(plane, 0) for plane in member.planes]
    if member.role is Role.BEAM:
        places.append((member.planes[0], 1))
    return np.transpose([member.shear(state.history, state.gravity, *place) for place in places])


def _axial(member: FrameMember, state: Loaded) -> Array:
    return -member.basic_forces(state.history)[:, :1]


@dataclass(frozen=True)
class _Forces:
    response: Superposition
    fundamental: Mapping[str, Loaded]
    stability: Array
    """By storey and axis."""

    @property
    def state(self) -> Loaded:
        return Loaded(self.response.elastic.structure.gravity, self.response.elastic.history)

    @property
    def cases(self) -> Cases:
        seismic = [Text.formula(f"G {sign} ({name})") for name in _DIRECTIONS for sign in "+−"]
        names = (*self.fundamental, *seismic)
        return Cases(names, np.array([name in seismic for name in names]))

    def by_case(self, member: FrameMember, force: _Force, *, worst_sign: bool = False) -> Array:
        """A peak has no sign, so with `worst_sign` it adds to gravity's size in each seismic case."""
        highest = member.level + 1 if member.role is Role.BEAM else member.level  # a beam has a storey above it too
        storeys = self.stability[member.level - 1 : highest].max(axis=0)
        values = force(self.state)
        rows = values.reshape(len(values), -1)
        gravity = values[0]
        peaks = [
            amplification(index) * component.effect(rows)
            for index, component in zip(storeys, self.response.components, strict=True)
        ]
        seismic = [
            np.abs(gravity) + peak if worst_sign else gravity + sign * peak
            for peak in (np.dot(shares, peaks).reshape(gravity.shape) for shares in _DIRECTIONS.values())
            for sign in (1, -1)
        ]
        return np.array([force(state)[0] for state in self.fundamental.values()] + seismic)

    def column(self, member: FrameMember, clear_height: float) -> Column:
        moments = end_moments(member, self.state)
        along_x, along_y = self.stability[member.level - 1].tolist()
        return Column(
            member=member,
            clear_height=clear_height,
            cases=self.cases,
            axial=self.by_case(member, partial(_axial, member))[:, 0],
            moments=self.by_case(member, partial(end_moments, member), worst_sign=True),
            shears=np.abs(self.by_case(member, partial(_shears, member), worst_sign=True)),
            sway_moments=np.transpose(
                [
                    component.leading_effect(moments[:, :, axis])
                    for axis, component in enumerate(self.response.components)
                ]
            ),
            stability_indices=(along_x, along_y),
        )

    def beam(self, member: FrameMember, supports: tuple[BeamSupport, BeamSupport]) -> Beam:
        direction = np.abs(member.planes[0].direction)
        taken = sum(float(direction @ support.column.member.section.size) / 2 for support in supports if support.column)
        span = _clear(member, taken)
        load = member.span_load(self.state.gravity)
        moments, shears = (self.by_case(member, partial(force, member)) for force in (_span_moments, _shears))
        return Beam(
            member=member,
            clear_span=span,
            supports=supports,
            load=load,
            cases=self.cases,
            moments=moments,
            shears=shears,
        )


def _clear(member: FrameMember, taken: float) -> float:
    return max(member.length - taken, _SHORTEST_CLEAR_SHARE * member.length)


def _frame(structure: Structure, forces: _Forces, basis: Basis) -> Frame:
    members = concrete_members(structure)
    meeting: dict[Joint, list[tuple[FrameMember, int]]] = defaultdict(list)
    for member in (member for member in members if member.role is Role.BEAM):
        for index, end in enumerate(member.ends):
            meeting[end.joint].append((member, index))

    def beam_depth(joint: Joint) -> float:
        return max((beam.section.size[0] for beam, _ in meeting.get(joint, ())), default=0.0)

    columns = {
        member: forces.column(member, _clear(member, sum(beam_depth(end.joint) for end in member.ends) / 2))
        for member in members
        if member.role is Role.COLUMN
    }
    feet, heads = ({member.ends[index].joint: column for member, column in columns.items()} for index in (0, 1))

    def support(member: FrameMember, index: int) -> BeamSupport:
        end = member.ends[index]
        direction = member.planes[0].direction
        beyond = any(
            side != index and not other.ends[side].pinned and math.dist(other.planes[0].direction, direction) < 0.5
            for other, side in meeting[end.joint]
        )
        return BeamSupport(heads.get(end.joint), feet.get(end.joint), beyond and not end.pinned)

    beams = {
        member: forces.beam(member, (support(member, 0), support(member, 1)))
        for member in members
        if member.role is Role.BEAM
    }
    nodes = tuple(
        BeamColumnJoint(
            name=joint.name,
            below=columns[joint.below.member],
            above=columns[joint.above.member] if joint.above else None,
            arms=tuple(Arm(beams[arm.member], arm.side) for arm in joint.beams),
            confined=joint.confined,
        )
        for joint in structure.members
        if isinstance(joint, RcJoint)
    )
    at_heads = {node.below: node for node in nodes}
    at_feet = {node.above: node for node in nodes if node.above}
    return Frame(
        basis=basis,
        beams=tuple(beams.values()),
        columns=tuple(columns.values()),
        nodes=nodes,
        at_heads=at_heads,
        at_feet=at_feet,
    )
