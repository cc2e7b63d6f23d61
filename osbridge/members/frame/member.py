"""A column or beam as one force-based element, and what its cross-section provides, whatever it is made of."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.member_end import MemberEnd
from osbridge.description.analyses import Static
from osbridge.description.tree import KeyPath
from osbridge.mechanics.hinge_quadrature import lobatto, two_hinge_quadrature
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.elastic import ElasticProperties, elastic_section
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.member import EndForces, Member, Shape, SpanningBeam
from osbridge.structure.monitors import History
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.role import Role
from osbridge.structure.solid import Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.structure import Structure
from osbridge.structure.sway_stiffness import SwayStiffness
from osbridge.text import Text

_PIN_SHARE = 1e-6  # of the bending stiffness
_SWAY_FACTORS = (12, 3, 0)  # of EI/h³, by the number of pinned ends
_LOCATION_SHARES = {0: 0.2, None: 0.5, 1: 0.8}  # of the length, by the end


class Plane(NamedTuple):
    """A plane of bending."""

    column: int
    """Of the start's moment among the element's basic forces; the end's follows it."""
    sign: float
    """Makes the element's section moment positive when it compresses the side towards +x, +y or, in a beam, the top."""
    direction: Point


class CrossSection(ABC):
    """A material and shape, with its model and its checks. A `FrameMember` asks it all that depends on them."""

    name: str
    stays_elastic: bool = False
    """Whether its members are modelled as elastic in every analysis, with no shear deformation."""

    @property
    @abstractmethod
    def size(self) -> tuple[float, float]:
        """In m: a column's sizes along x and y; a beam's depth and width."""

    @property
    @abstractmethod
    def weight(self) -> float:
        """In kN/m."""

    @abstractmethod
    def elastic(self, idealisation: Idealisation) -> ElasticProperties:
        """Its properties in a linear analysis, and wherever it does not yield."""

    def hinge_length(self, member: "FrameMember") -> float | None:
        """Lp in m; None if yielding need not be regularised."""
        return None

    def nonlinear(self, assembly: Assembly, member: "FrameMember", position: float) -> int | None:
        """The tag of the section at a share of the member's length; None if it stays elastic."""
        return None

    def limits(self, member: "FrameMember", gravity: Gravity) -> Iterable[Limit]:
        """The deformations past which its model would mislead. A run ends at the first."""
        return ()

    def overloads(self, member: "FrameMember", gravity: Gravity) -> Iterable[str]:
        """The input errors of a member that gravity alone would crush."""
        return ()

    @abstractmethod
    def criteria(self, member: "FrameMember", context: CheckContext) -> Iterable[Criterion]:
        """The member's demands and capacities at every step of a run."""

    @abstractmethod
    def static_criteria(self, member: "FrameMember", run: StaticRun) -> Iterable[StaticCriterion]:
        """Those of the ultimate check under gravity."""

    def static_assumptions(self, options: Static) -> Iterable[str]:
        """How it is checked under gravity, for the report."""
        return ()

    def rc_ends(
        self, member: "FrameMember", gravity: Gravity, settings: CheckSettings
    ) -> Iterable[tuple[str, MemberEnd]]:
        """As `Member.rc_ends`; none unless it is of reinforced concrete."""
        return ()

    def shapes(self) -> Iterable[Shape]:
        """The parts of its drawing."""
        return ()

    @abstractmethod
    def assumptions(self, idealisation: Idealisation) -> Iterable[str]:
        """How it was modelled, for the report."""


class End(NamedTuple):
    joint: Joint
    point: Point
    """Where the member itself ends: away from the joint if that is a wall's centre."""
    elevation: float
    label: str
    pinned: bool = False
    free: bool = False
    """Whether nothing else is fixed to it."""


@dataclass(frozen=True, eq=False, kw_only=True)
class FrameMember(Member):
    name: str
    source: KeyPath
    role: Role
    """A column or a beam."""
    section: CrossSection
    ends: tuple[End, End]
    line_load: float
    """Its own weight, if that counts, and what stands on it, in kN/m."""
    simply_supported: bool = False
    """Whether it is a beam that only hands its load to its joints, and so needs no element."""

    needs_static_analysis = True

    @property
    def level(self) -> int:
        return self.ends[1].joint.level

    @property
    def length(self) -> float:
        return math.dist(*((*end.point, end.elevation) for end in self.ends))

    @property
    def planes(self) -> tuple[Plane, ...]:
        if self.role is Role.COLUMN:
            return Plane(1, 1.0, (1.0, 0.0)), Plane(3, -1.0, (0.0, 1.0))
        x, y = (np.subtract(self.ends[1].point, self.ends[0].point) / self.length).tolist()
        return (Plane(1, 1.0, (x, y)),)

    @property
    def nominal_span(self) -> float:
        """LV in m: from a fixed end to the point of no moment."""
        return self.length if any(end.pinned or end.free for end in self.ends) else self.length / 2

    @property
    def fixed_ends(self) -> list[tuple[Plane, int]]:
        """The planes and ends at which it can hinge."""
        return [
            (plane, index)
            for plane in self.planes
            for index, end in enumerate(self.ends)
            if not (end.pinned or end.free)
        ]

    @property
    def support_line(self) -> SupportLine:
        return SupportLine(
            self.ends[0].point, self.ends[1].point, (self.ends[0].joint, self.ends[1].joint), self.line_load
        )

    def basic_forces(self, history: History) -> Array:
        """By step, in kN and kNm: its tension, its two end moments in each plane, and its torque."""
        return np.zeros((len(next(iter(history.values()))), 6)) if self.simply_supported else history[self.forces]

    def gravity_axial(self, gravity: Gravity) -> float:
        """An estimate by tributary areas, for what must be fixed before the analysis."""
        return gravity.axial_below(self.ends[1].joint) if self.role is Role.COLUMN else 0.0

    def joints(self) -> list[Joint]:
        return [end.joint for end in self.ends]

    def heads(self) -> list[Joint]:
        return [self.ends[1].joint] if self.role is Role.COLUMN else []

    def reach(self, joint: Joint, direction: Point | None) -> float | None:
        """A column has faces in plan, for the beams at its head. A beam has them above and below."""
        if self.role is Role.BEAM:
            return None if direction else self.section.size[0] / 2
        if direction is None or joint != self.ends[1].joint:
            return None
        off_joint = np.subtract(self.ends[1].point, joint.point).tolist()
        return min(
            float(offset + math.copysign(size / 2, cosine)) / cosine
            for offset, size, cosine in zip(off_joint, self.section.size, direction, strict=True)
            if abs(cosine) > 1e-9
        )

    def clamps(self, joint: Joint, direction: Point) -> bool:
        start, end = self.ends
        here, there = (start, end) if start.joint == joint else (end, start)
        in_plane = abs(float(np.dot(self.planes[0].direction, direction))) > 0.5
        return self.role is Role.BEAM and in_plane and not (here.pinned or there.free)

    def own_weights(self) -> list[Weight]:
        return [Weight(end.joint, self.line_load * self.length / 2) for end in self.ends if self.role is Role.COLUMN]

    def support_lines(self) -> list[SupportLine]:
        return [self.support_line] if self.role is Role.BEAM else []

    def spanning_beams(self) -> list[SpanningBeam]:
        return [SpanningBeam(line, self.planes[0].direction, self.section.weight) for line in self.support_lines()]

    def overloads(self, gravity: Gravity) -> list[tuple[KeyPath, str]]:
        return [(self.source, text) for text in self.section.overloads(self, gravity)]

    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterator[SwayStiffness]:
        if self.role is Role.COLUMN:
            properties = self.section.elastic(idealisation)
            (foot, head) = self.ends
            rigidity = properties.modulus * np.diag(properties.inertias)
            stiffness = _SWAY_FACTORS[foot.pinned + head.pinned] * rigidity / self.length**3
            torsion = properties.shear_modulus * properties.torsion_constant
            fixed = self.level == 1 and not foot.pinned
            centred = all(end.point == end.joint.point for end in self.ends)
            yield SwayStiffness(
                storey=self.level,
                point=foot.point,
                stiffness=stiffness,
                torsion=torsion,
                rigidity=rigidity,
                fixed_base=fixed,
                on_its_own_axis=centred,
            )

    def restrains(self, axis: int) -> bool:
        if self.role is Role.COLUMN or self.simply_supported:
            return False
        if axis == 2:
            return True  # the columns at its ends lean unequally, and even a pin passes torque
        if all(end.pinned for end in self.ends):
            return False
        # One that runs across the sway is only turned with it, unless it ends on the edge of a wall, which lifts it.
        return abs(self.planes[0].direction[axis]) > 1e-9 or any(end.point != end.joint.point for end in self.ends)

    def emit(self, assembly: Assembly) -> None:
        start, end = (assembly.joint(end.joint) for end in self.ends)
        load = self.span_load(assembly.gravity)
        if self.simply_supported:
            for node in (start, end):
                assembly.weigh(node, load * self.length / 2)
            return
        offsets = [
            round(a - b, 9) for end in self.ends for a, b in zip((*end.point, 0), (*end.joint.point, 0), strict=True)
        ]
        cos, sin = self.planes[0].direction
        local_z = (0.0, 1.0, 0.0) if self.role is Role.COLUMN else (sin, 0.0 - cos, 0.0)
        transformation = assembly.transformation(local_z, offsets, upright=self.role is Role.COLUMN)
        element = self._element(assembly, start, end, transformation)
        if load:
            assembly.loads.append(("eleLoad", "-ele", element, "-type", "-beamUniform", -load, 0.0))
        assembly.monitor(self.forces, "basicForce", element)
        if not (assembly.idealisation.linear or self.section.stays_elastic):
            assembly.monitor(self.deformations, "basicDeformation", element)
            assembly.limits += self.section.limits(self, assembly.gravity)

    def _element(self, assembly: Assembly, start: int, end: int, transformation: int) -> int:
        if not self.section.stays_elastic or any(end.pinned for end in self.ends):
            upright = self.role is Role.COLUMN
            return assembly.force_based(start, end, transformation, self._integration(assembly), upright=upright)
        modulus, area, inertias, shear_modulus, torsion, _ = self.section.elastic(assembly.idealisation)
        properties = area, modulus, shear_modulus, torsion, *inertias[::-1]
        return assembly.new("element", "elasticBeamColumn", start, end, *properties, transformation)

    def _integration(self, assembly: Assembly) -> int:
        idealisation = assembly.idealisation
        hinge = self.section.hinge_length(self) if idealisation.regularised and not idealisation.linear else None
        points = idealisation.integration_points
        positions, weights = two_hinge_quadrature(hinge / self.length, points) if hinge else lobatto(points)
        properties = self.section.elastic(idealisation)
        pins = {0.0: self.ends[0].pinned, 1.0: self.ends[1].pinned}
        sections = []
        for position in positions:
            # An end section with no bending stiffness is a pin that needs no node of its own.
            pinned = pins.get(position, False)
            tag = None if idealisation.linear or pinned else self.section.nonlinear(assembly, self, position)
            sections.append(tag or elastic_section(assembly, properties, _PIN_SHARE if pinned else 1.0))
        return assembly.integration(sections, positions, weights)

    def at_end(self, values: Array, plane: Plane, index: int) -> Array:
        """From basic forces or deformations, the moment or chord rotation that bends an end section positively."""
        signed: Array = plane.sign * (1.0 if index else -1.0) * values[:, plane.column + index]
        return signed

    def span_load(self, gravity: Gravity) -> float:
        """In kN/m, with the floor that it carries."""
        return gravity.line_loads.get(self.support_line, 0.0)

    def moments(self, history: History, gravity: Gravity, plane: Plane, shares: Array) -> Array:
        """In kNm, by step and by share of its length."""
        start, end = (self.at_end(self.basic_forces(history), plane, index)[:, None] for index in (0, 1))
        moments: Array = start + (end - start) * shares + gravity.simple_moments(self.support_line, shares)
        return moments

    def shear(self, history: History, gravity: Gravity, plane: Plane, index: int) -> Array:
        """In kN: the slope of the moment along the member, at its start (0) or its end (1)."""
        start, end = (self.at_end(self.basic_forces(history), plane, side) for side in (0, 1))
        (simple,) = gravity.simple_shears(self.support_line, np.array([float(index)]))
        slope: Array = (end - start) / self.length + simple
        return slope

    def location(self, plane: Plane, index: int | None) -> Location:
        """That of an end, or with None of the whole length. It lies a little inside the member, clear of the joint."""
        start, end = ((*end.point, end.elevation) for end in self.ends)
        x, y, z = (first + _LOCATION_SHARES[index] * (last - first) for first, last in zip(start, end, strict=True))
        location = Location(self._parts[plane.column, index], point=(x, y), elevation=z, direction=plane.direction)
        return location if self.role is Role.BEAM else location._replace(storey=self.level, sways=True)

    @cached_property
    def _parts(self) -> dict[tuple[int, int | None], str]:
        """Its locations in words, by the plane's `column` and the end."""
        parts: dict[tuple[int, int | None], str] = {}
        is_beam = self.role is Role.BEAM
        for axis, plane in enumerate(self.planes):
            parts[plane.column, None] = "" if is_beam else ALONG_AXIS[axis]
            for index, end in enumerate(self.ends):
                parts[plane.column, index] = end.label if is_beam else Text.joined([end.label, ALONG_AXIS[axis]])
        return parts

    def criteria(self, context: CheckContext) -> Iterable[Criterion]:
        return self.section.criteria(self, context)

    def static_criteria(self, run: StaticRun) -> Iterable[StaticCriterion]:
        return self.section.static_criteria(self, run)

    def static_assumptions(self, options: Static) -> Iterable[str]:
        return self.section.static_assumptions(options)

    def end_forces(self, history: History, gravity: Gravity) -> Iterator[EndForces]:
        forces = self.basic_forces(history)
        for plane in self.planes:
            for index in (0, 1):
                shear = self.shear(history, gravity, plane, index)
                moment = self.at_end(forces, plane, index)
                yield EndForces(
                    self.name, part=self.location(plane, index).part, axial=-forces[:, 0], shear=shear, moment=moment
                )

    def rc_ends(self, gravity: Gravity, settings: CheckSettings) -> Iterable[tuple[str, MemberEnd]]:
        return self.section.rc_ends(self, gravity, settings)

    def solids(self) -> Iterator[Solid]:
        """A beam's top is at its joints."""
        x, y = np.mean([end.point for end in self.ends], axis=0).tolist()
        depth, width = self.section.size
        start, end = self.ends
        is_column = self.role is Role.COLUMN
        yield Solid(
            subject=self.name,
            role=self.role,
            section=self.section.name,
            storey=self.level,
            outline=Polygon.rectangle((x, y), self.planes[0].direction, depth if is_column else self.length, width),
            bottom=start.elevation if is_column else end.elevation - depth,
            top=end.elevation,
        )

    def shapes(self) -> Iterable[Shape]:
        return self.section.shapes()

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield from self.section.assumptions(idealisation)
        if self.role is Role.COLUMN and self.source[0] == "building":
            yield (
                Text(
                    "A column with no beam at its head carries the floor that is nearer to it than to any other "
                    "column or wall. Floor that finds no beam to span onto also goes to the nearest column or wall."
                )
            )


def frame_members(structure: Structure, role: Role, level: int | None = None) -> list[FrameMember]:
    """The beams or the columns, of one storey or of all."""
    return [
        member for member in structure.members_of(FrameMember) if member.role == role and level in (None, member.level)
    ]
