"""A wall as one force-based element a storey."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from osbridge.codes import ddbd
from osbridge.description.analyses import Static
from osbridge.description.tree import KeyPath
from osbridge.mechanics.hinge_quadrature import hinge_quadrature, lobatto, two_hinge_quadrature
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.mechanics.wall_shape import WallShape
from osbridge.members.rc import drawing, fibres, hinges
from osbridge.members.rc.static import STRENGTHS
from osbridge.members.wall import checks, flanged
from osbridge.members.wall.static import storey_criteria
from osbridge.members.wall.storey import WallStorey, section_starts
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.elastic import elastic_section
from osbridge.structure.floors import Floor
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, SupportLine, Weight
from osbridge.structure.layout import ON_THE_EDGE
from osbridge.structure.member import EndForces, Member, Shape
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.solid import Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.structure import Structure
from osbridge.structure.sway_stiffness import SwayStiffness, in_plan
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA


@dataclass(frozen=True, eq=False)
class Wall(Member):
    name: str
    source: KeyPath
    centre: Point
    """Of its joints: the middle of its web in storey 1."""
    direction: Point
    """The unit vector along its length."""
    storeys: tuple[WallStorey, ...]
    """From the ground up, with no gap."""
    axial_load: float | None = None
    """At the base, in kN, where the model states it."""
    self_weight: bool = True
    load_share: float = 1.0
    """Its part of the load at its centre, where another wall crosses it."""
    drawn: Mapping[str, WallShape] = field(default_factory=dict)
    """Its sections by name, as the model describes them: before any mirroring."""

    role = Role.WALL
    needs_static_analysis = True

    def hinge_length(self, storey: WallStorey) -> float:
        """Lp in m at the start of the storey's section, for the resultant of the forces above it (PCK 6.2.1)."""
        start = [first for first in section_starts(self.storeys) if first.level <= storey.level][-1]
        heights = [above.top for above in self.storeys[start.level - 1 :]]
        bar = storey.section.outer_bar
        resultant = sum(height**2 for height in heights) / sum(heights) - start.bottom
        length = max(limb.section.depth for limb in storey.shape.limbs)
        return ddbd.hinge_length(
            effective_height=resultant, length=length, bar_diameter=bar.diameter, fy=bar.steel.fy, fu=bar.steel.fu
        )

    def lies_along(self, axis: int) -> bool:
        """Whether its web or a flange does."""
        return not self.is_across(axis) or any(storey.flanged for storey in self.storeys)

    def is_across(self, axis: int) -> bool:
        """Whether its web is square to that axis of the plan."""
        return not math.isclose(abs(self.direction[axis]), 1.0)

    def axial(self, gravity: Gravity, level: int = 1) -> float:
        """The compression in kN at the foot of a storey, by tributary areas."""
        return self.load_share * gravity.axial_below(Joint(level, self.centre))

    def framed_levels(self, gravity: Gravity) -> set[int]:
        """Those at which a beam meets it, and can bend its head."""
        return {
            joint.level
            for support_line in gravity.line_loads
            for joint in support_line.joints
            if joint.point == self.centre
        }

    def holds(self, point: Point, level: int) -> bool:
        """Whether a point lies within its storey below that floor."""
        return level <= len(self.storeys) and self._outline(self.storeys[level - 1]).distance(point) <= ON_THE_EDGE

    def stops(self, level: int) -> list[Point]:
        """The two ends and the middle of each limb at a floor: where a beam may end on it."""
        return [point for line in self._centre_lines(level) for point in line]

    def cuts(self, level: int) -> Iterator[tuple[Point, Point]]:
        """The lines at which a beam that passes through it is cut: each limb's centre line and two end faces."""
        yield from ((start, end) for start, _, end in self._centre_lines(level))
        for axis, box in self.boxes(level):
            yield from box.edges[1 - axis :: 2]

    def boxes(self, level: int) -> Iterator[tuple[int, Polygon]]:
        """The outline in plan of each limb of a storey, with its axis in the wall: 0 for the web, 1 for a flange."""
        for storey in self.storeys[level - 1 : level]:
            for limb in storey.shape.limbs:
                (left, right) = limb.box.y
                (low, high) = limb.box.z
                corners = (left, low), (right, low), (right, high), (left, high)
                yield limb.axis, Polygon(tuple(self._in_plan(storey, corner) for corner in corners))

    def _centre_lines(self, level: int) -> Iterator[list[Point]]:
        for storey in self.storeys[level - 1 : level]:
            for _, axis, (y, z), section in storey.shape.limbs:
                reaches = -section.depth / 2, 0.0, section.depth / 2
                yield [self._in_plan(storey, (y, z + at) if axis else (y + at, z)) for at in reaches]

    def _arm(self, storey: WallStorey, point: Point) -> Point:
        """From the wall's centre to a point of a storey's shape, in plan."""
        (y, z) = storey.from_centre(point)
        (cos, sin) = self.direction
        return y * cos - z * sin, y * sin + z * cos

    def _in_plan(self, storey: WallStorey, point: Point) -> Point:
        x, y = self._arm(storey, point)
        return round(self.centre[0] + x, 9), round(self.centre[1] + y, 9)

    def _outline(self, storey: WallStorey) -> Polygon:
        return Polygon(tuple(self._in_plan(storey, corner) for corner in storey.shape.outline.corners))

    def joints(self) -> list[Joint]:
        return [Joint(level, self.centre) for level in range(len(self.storeys) + 1)]

    def holds_up(self) -> list[Joint]:
        return self.joints()[1:]

    def own_weights(self) -> Iterator[Weight]:
        for storey in self.storeys if self.self_weight else ():
            yield from (
                Weight(Joint(level, self.centre), storey.weight / 2) for level in (storey.level - 1, storey.level)
            )

    def prescribed_weights(self, floors: Sequence[Floor]) -> Iterator[Weight]:
        if self.axial_load is None:
            return
        held = floors[: len(self.storeys)]
        mass = sum(floor.mass for floor in held)
        for floor in held:
            yield Weight(Joint(floor.level, self.centre), self.axial_load * floor.mass / mass)

    def support_lines(self) -> Iterator[SupportLine]:
        for joint in self.joints()[1:]:
            yield from (SupportLine(start, end, (joint, joint)) for start, _, end in self._centre_lines(joint.level))

    def overloads(self, gravity: Gravity) -> Iterator[tuple[KeyPath, str]]:
        found = [
            text
            for storey in self.storeys
            for text in hinges.overload(storey.name, storey.section, self.axial(gravity, storey.level))
        ]
        yield from (((*self.source, "axial_load"), text) for text in found[:1])

    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterator[SwayStiffness]:
        points = {storey: self._in_plan(storey, storey.shape.shear_centre) for storey in self.storeys}
        straight = len(set(points.values())) == 1 and (self.load_share == 1 or self.centre in points.values())
        for storey, point in points.items():
            concrete = storey.section.concrete
            shape = storey.shape
            modulus = KPA_PER_MPA * idealisation.cracked_stiffness * concrete.modulus
            rigidity = modulus * in_plan(self.direction, *shape.inertias)
            constant = shape.torsion_constant if storey.flanged else storey.section.torsion_constant
            torsion = KPA_PER_MPA * fibres.CRACKED_TORSION_SHARE * concrete.shear_modulus * constant
            yield SwayStiffness(
                storey=storey.level,
                point=point,
                stiffness=12 * rigidity / storey.height**3,
                torsion=torsion,
                rigidity=rigidity,
                fixed_base=True,
                on_its_own_axis=straight,
            )

    def restrains(self, axis: int) -> bool:
        return False

    def emit(self, assembly: Assembly) -> None:
        normal = (0.0 - self.direction[1], self.direction[0], 0.0)
        nodes = list(map(assembly.joint, self.joints()))
        for storey in self.storeys:
            foot, head = nodes[storey.level - 1 : storey.level + 1]
            arms = 2 * (*self._arm(storey, storey.shape.shear_centre), 0.0)
            transformation = assembly.transformation(normal, arms, upright=True)
            element = assembly.force_based(
                foot, head, transformation, self._integration(assembly, storey), upright=True
            )
            self._move_weight_to_centroid(assembly, storey, head)
            assembly.monitor(storey.forces, "basicForce", element)
            assembly.monitor(storey.head_displacement, "nodeDisp", head)
            if not assembly.idealisation.linear:
                assembly.monitor(storey.deformations, "basicDeformation", element)
                assembly.limits += self._limits(storey, self.axial(assembly.gravity, storey.level))

    def _move_weight_to_centroid(self, assembly: Assembly, storey: WallStorey, head: int) -> None:
        weight = self.load_share * assembly.gravity.joint_loads.get(Joint(storey.level, self.centre), 0.0)
        x, y = self._arm(storey, storey.shape.centroid)
        if weight and (x or y):
            assembly.loads.append(("load", head, 0.0, 0.0, 0.0, -weight * y, weight * x, 0.0))

    def _limits(self, storey: WallStorey, axial: float) -> Iterator[Limit]:
        planes = [(storey.section, (storey.deformations, 1, -1.0))]
        if storey.flanged:
            planes.append((storey.flanged.planes[1], (storey.deformations, 3, 1.0)))
        for section, rotation in planes:
            yield from hinges.rupture_limits(
                storey.name,
                section,
                axial=axial,
                rotation=rotation,
                hinge_length=min(self.hinge_length(storey), storey.height),
                elastic_length=storey.height / 2,
                span=storey.height,
            )

    def _integration(self, assembly: Assembly, storey: WallStorey) -> int:
        idealisation = assembly.idealisation
        if storey.flanged:
            section = flanged.flanged_section(assembly, storey.flanged)
        elif idealisation.linear:
            section = elastic_section(assembly, fibres.cracked_properties(storey.section, idealisation))
        else:
            section = fibres.fibre_section(assembly, storey.section, idealisation.thin_fibres)
        rule = two_hinge_quadrature if storey.level in self.framed_levels(assembly.gravity) else hinge_quadrature
        points = idealisation.integration_points
        regularised = idealisation.regularised and not idealisation.linear
        positions, weights = rule(self.hinge_length(storey) / storey.height, points) if regularised else lobatto(points)
        return assembly.integration([section] * len(weights), positions, weights)

    def criteria(self, context: CheckContext) -> Iterator[Criterion]:
        return checks.wall_criteria(
            self.storeys,
            self.centre,
            direction=self.direction,
            framed=self.framed_levels(context.gravity),
            context=context,
        )

    def static_criteria(self, run: StaticRun) -> Iterator[StaticCriterion]:
        for storey in self.storeys:
            yield from storey_criteria(storey, run)

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield STRENGTHS
        if self.axial_load is not None:
            yield Text(
                "Under gravity a wall's axial_load stands for so much floor, if that is more than it would carry."
            )

    def end_forces(self, history: History, gravity: Gravity) -> Iterator[EndForces]:
        for storey in self.storeys:
            yield storey.end_forces(history)
            if storey.flanged:
                yield storey.end_forces(history, across=True)

    def solids(self) -> Iterator[Solid]:
        for storey in self.storeys:
            yield Solid(
                subject=storey.name,
                role=self.role,
                section=storey.section_name,
                storey=storey.level,
                outline=self._outline(storey),
                bottom=storey.bottom,
                top=storey.top,
            )

    def shapes(self) -> Iterator[Shape]:
        for name, shape in self.drawn.items():
            yield from drawing.shapes(name, shape.whole)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "A wall is one force-based fibre element a storey, on its centre line, bending about both axes. "
                "Walls that touch are joined only if they share a centre. A wall takes the place of the columns and "
                "beams inside it, and holds those that end on it by rigid arms."
            )
        )
        if not idealisation.linear:
            yield from (self._hinge_assumption(start, idealisation) for start in section_starts(self.storeys))
        if len({(storey.section.depth, storey.section.web_width) for storey in self.storeys}) > 1:
            yield (
                Text(
                    "Where a wall's section changes, it is centred on the storey below unless `align` names a flush "
                    "side. The floor there stays plane, and the bars are taken as fully anchored across it."
                )
            )
        if self.axial_load is not None:
            yield Text(
                "A wall's axial_load is shared among its floors as their masses are; other members carry the rest."
            )
        elif self.source[0] == "building":
            yield (
                Text(
                    "A wall with no axial_load carries its own weight, and a share of the floor only where that has "
                    "beams or columns."
                )
            )
        for name, shape in self.drawn.items():
            yield from drawing.assumptions(name, shape.whole)
            if shape.flanges:
                yield from flanged.assumptions(name, shape)

    def _hinge_assumption(self, start: WallStorey, idealisation: Idealisation) -> Text:
        """For the section that begins in that storey."""
        values = {
            "section": start.section_name,
            "height": self.storeys[-1].top,
            "along": idealisation.fibres,
            "across": idealisation.thin_fibres,
        }
        if idealisation.regularised:
            return Text(
                "Walls of section {section}, {height:g} m high, have a hinge {hinge:.2f} m long at the foot of each "
                "storey (and at its head, under beams), and {along} × {across} fibres in a core.",
                hinge=self.hinge_length(start),
                **values,
            )
        return Text(
            "Walls of section {section}, {height:g} m high, have plain Lobatto points, and {along} × {across} fibres "
            "in a core.",
            **values,
        )


def walls_along(structure: Structure, axis: int) -> list[Wall]:
    return [member for member in structure.members_of(Wall) if member.lies_along(axis)]
