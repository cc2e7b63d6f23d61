"""A masonry wall as a plane frame of piers and spandrels between rigid nodes."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.description.analyses import Static
from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.mechanics.wall_mesh import Mesh, Rectangle, RigidRegion, solid_parts
from osbridge.members.masonry.elevation import Axis, Lift
from osbridge.members.masonry.panel import Panel
from osbridge.members.masonry.pier_checks import pier_criteria
from osbridge.members.masonry.static import MasonryStatic
from osbridge.structure.assembly import Assembly
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, SupportLine
from osbridge.structure.leaning import SWAY_SPRING_DRIFT
from osbridge.structure.member import EndForces, Member
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint, Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.sway_stiffness import SwayStiffness, in_plan

_APART = 1e-8  # m


class Stretch(NamedTuple):
    """A length of a wall at a floor, under a uniform load."""

    level: int
    left: float
    right: float
    own_weight: float
    """In kN: the masonry that is lumped here, from the storeys below and above."""


@dataclass(frozen=True, eq=False)
class MasonryWall(Member):
    label: str
    """The user's name for it."""
    name: str
    source: KeyPath
    axis: Axis
    lifts: tuple[Lift, ...]
    mesh: Mesh
    panels: tuple[Panel, ...]
    bonded: bool
    self_weight: bool
    seated: tuple[Joint, ...] = ()
    cross_walls: tuple[tuple[int, float], ...] = ()
    """The storey of each wall that stiffens it out of its plane, and how far along it that stands."""

    role = Role.WALL

    @property
    def piers(self) -> list[Panel]:
        return [panel for panel in self.panels if panel.is_pier]

    def joint(self, node: RigidRegion) -> Joint:
        # A hair off the axis, so that a crossing wall or a column never takes the node for its own.
        return Joint(node.level, self.axis.point(node.at, _APART * (1 + int(self.source[-1]))))

    def joint_near(self, level: int, point: Point) -> Joint:
        return self.joint(self.mesh.nearest(level, self.axis.coordinates(point)[0])[0])

    def joints(self) -> list[Joint]:
        return [self.joint(node) for node in self.mesh.nodes]

    def seats(self) -> tuple[Joint, ...]:
        return self.seated

    def anchors(self) -> list[Joint]:
        return [Joint(level + 1, end) for level in range(len(self.lifts)) for end in (self.axis.start, self.axis.end)]

    @cached_property
    def stretches(self) -> list[Stretch]:
        """Masonry goes to the floor that it is rigid with, and half of each pier to either floor."""
        stretches = []
        for level in range(len(self.lifts) + 1):
            around = [storey for storey in (level, level + 1) if 1 <= storey <= len(self.lifts)]
            bases = self.mesh.bases(level).values()
            cuts = {(first[1] + second[0]) / 2 for first, second in itertools.pairwise(bases)}
            cuts |= {side for storey in around for box in self.lifts[storey - 1].openings for side in box[:2]}
            weights: dict[tuple[float, float], float] = defaultdict(float)
            for storey in around:
                lift = self.lifts[storey - 1]
                for box in lift.solids(list(cuts)):
                    parting = min(max(self._parting(storey, box), box.bottom), box.top)
                    height = box.top - parting if storey == level else parting - box.bottom
                    weights[box.left, box.right] += lift.face_weight * box.width * height
            sides = sorted({round(at, 9) for at in (0.0, *cuts, self.axis.length)})
            stretches += [Stretch(level, *each, weights[each]) for each in itertools.pairwise(sides)]
        return stretches

    def _parting(self, storey: int, strip: Rectangle) -> float:
        """The height at which a strip's masonry is shared between the floors."""
        lift = self.lifts[storey - 1]
        piers = [pier.box for pier in self.mesh.piers if pier.storey == storey]
        return next((box for box in (*piers, *sorted(lift.openings)) if box.in_line_with(strip)), lift.box).centre[1]

    @cached_property
    def _support_lines(self) -> dict[Stretch, SupportLine]:
        support_lines = {}
        for stretch in self.stretches:
            level, left, right, weight = stretch
            if level:
                joint = self.joint(self.mesh.nearest(level, (left + right) / 2)[0])
                load = weight * self.self_weight
                ends = self.axis.point(left), self.axis.point(right)
                support_lines[stretch] = SupportLine(*ends, (joint, joint), load / (right - left), carries_alone=True)
        return support_lines

    def support_lines(self) -> list[SupportLine]:
        return list(self._support_lines.values())

    def floor_loads(self, gravity: Gravity) -> Iterator[tuple[Stretch, float]]:
        """In kN: what the floors and the members seated on it lay on it."""
        for stretch, support_line in self._support_lines.items():
            yield stretch, max(gravity.resting[support_line] - stretch.own_weight * self.self_weight, 0.0)
        for joint in self.seated:
            at = self.axis.coordinates(joint.point)[0]
            yield Stretch(joint.level, at, at, 0.0), self._seat_load(gravity, joint)

    def _seat_load(self, gravity: Gravity, joint: Joint) -> float:
        """With that of any column on it, which ends below the next seat."""
        higher = [each for each in self.seated if each.point == joint.point and each.level > joint.level]
        return gravity.axial_below(joint) - (gravity.axial_below(min(higher)) if higher else 0.0)

    def gravity_axials(self, gravity: Gravity) -> dict[Panel, float]:
        """By statics, with no help from spandrels or crossing walls. Piers under one node share by area."""
        loads = {node: gravity.tributary.get(self.joint(node), 0.0) for node in self.mesh.nodes}
        for joint in self.seated:
            loads[self.mesh.nearest(joint.level, self.axis.coordinates(joint.point)[0])[0]] += self._seat_load(
                gravity, joint
            )
        axials = {}
        for pier in reversed(self.piers):
            foot, head = pier.cell.nodes
            axials[pier] = loads[head] * pier.area / sum(each.area for each in self.piers if each.cell.nodes[1] == head)
            loads[foot] += axials[pier]
        return axials

    def overloads(self, gravity: Gravity) -> list[tuple[KeyPath, str]]:
        axials = self.gravity_axials(gravity)
        return [(self.source, text) for pier in self.piers for text in pier.overload(axials[pier])]

    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterator[SwayStiffness]:
        for pier in self.piers:
            along, across, torsion = pier.sway_bounds(idealisation)
            point = self.axis.point(pier.cell.box.centre[0])
            yield SwayStiffness(pier.cell.storey, point, in_plan(self.axis.direction, along, across), torsion)

    def emit(self, assembly: Assembly) -> None:
        nodes = {node: assembly.joint(self.joint(node)) for node in self.mesh.nodes}
        for panel in (each for each in self.panels if each.resists):
            assembly.comment(panel.name)
            panel.emit(assembly, [nodes[node] for node in panel.cell.nodes], self.axis.direction)
        moments: dict[RigidRegion, float] = defaultdict(float)
        for (level, left, right, _), support_line in self._support_lines.items():
            node, at = self.mesh.nearest(level, (left + right) / 2)
            moments[node] += assembly.gravity.resting[support_line] * (at - node.at)
        cos, sin = self.axis.direction
        for node, moment in moments.items():
            assembly.loads.append(("load", nodes[node], 0.0, 0.0, 0.0, -sin * moment, cos * moment, 0.0))
            assembly.chords.setdefault(nodes[node], []).append((self.axis.start, self.axis.end))
            # P-delta in the panels would miss the rigid nodes, and buckle them out of their plane.
            assembly.leaning[node.level] += assembly.gravity.tributary[self.joint(node)]
            assembly.monitor(self._sway(node.level), "nodeDisp", nodes[node])
        for joint in self.seated:
            assembly.leaning[joint.level] += self._seat_load(assembly.gravity, joint)

    def _sway(self, level: int) -> str:
        return f"{self.name}, floor {level}: displacement"

    def criteria(self, run: CheckContext) -> Iterator[Criterion]:
        edition = run.rules.edition
        below = np.zeros(1)
        limits = run.rules.drift_limits(edition.masonry.storey_drift)
        for level, lift in enumerate(self.lifts, start=1):
            sway = run.history[self._sway(level)][:, :2] @ np.array(self.axis.direction)
            shift = np.abs(sway - sway[0] - below)
            below = sway - sway[0]
            yield Criterion(
                kind="storey_drift",
                subject=f"{self.name}, storey {level}",
                unit="",
                demand=shift / lift.box.height,
                capacity=limits,
                clause=edition.clauses["storey_drift"],
                inputs={"dr = {:.5f} m": shift, "h = {:.2f} m": lift.box.height},
                location=self._location(lift.box),
                formula={state: f"dr/h ≤ {limit:.4g}" for state, limit in limits.items()},
            )
        for pier in self.piers:
            for criterion in pier_criteria(pier, run.history):
                yield replace(criterion, location=self._location(pier.cell.box))

    def static_criteria(self, run: StaticRun) -> Iterator[StaticCriterion]:
        return MasonryStatic(self, run).criteria()

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield (
            "Under gravity a masonry wall is hinged at each floor and centred on the wall below, and shares no load "
            f"with cross walls. Floors and beams bear at {options.floor_eccentricity:g} of its thickness from its "
            "middle."
        )
        yield (
            f"Under gravity masonry has γM = {options.gamma_M:g}, on fm/FC if it is existing and on 0.7 fm if it is "
            "new. Lintels, spandrels and the bearing under beams are not checked."
        )

    def _location(self, box: Rectangle) -> Location:
        along, elevation = box.centre
        return Location("", self.axis.point(along), elevation, self.axis.direction)

    def end_forces(self, history: History, gravity: Gravity) -> list[EndForces]:
        return [end for panel in self.panels if panel.resists for end in panel.end_forces(history)]

    def solids(self) -> Iterator[Solid]:
        """In upright strips that no side of a panel crosses, which can be drawn from back to front."""
        boxes = [panel.cell.box for panel in self.panels]
        sides = [side for box in boxes for side in (box.left, box.right)]
        for storey, lift in enumerate(self.lifts, start=1):
            for strip in solid_parts(lift.box, list(lift.openings), sides):
                edges = {round(edge, 6) for box in boxes if box.in_line_with(strip) for edge in (box.bottom, box.top)}
                inner = sorted(edge for edge in edges if strip.bottom + 1e-5 < edge < strip.top - 1e-5)
                for bottom, top in itertools.pairwise([strip.bottom, *inner, strip.top]):
                    yield self._solid(storey, Rectangle(strip.left, strip.right, bottom, top))

    def _solid(self, storey: int, piece: Rectangle) -> Solid:
        """A piece that is in no panel is part of a rigid node, and bears the wall's name."""
        lift = self.lifts[storey - 1]
        panel = next((panel for panel in self.panels if panel.cell.box.overlaps(piece)), None)
        centre = self.axis.point(piece.centre[0])
        return Solid(
            subject=panel.name if panel else self.name,
            role=Role(panel.cell.kind) if panel else Role.NODE,
            section=lift.law.material.name,
            storey=storey,
            outline=Polygon.rectangle(centre, self.axis.direction, piece.width, lift.thickness),
            bottom=piece.bottom,
            top=piece.top,
            wall=self.label,
            panel=panel.label if panel else "",
        )

    def footprints(self) -> Iterator[Footprint]:
        """A plan cuts through the openings, and so shows the piers alone."""
        for pier in self.piers:
            centre = self.axis.point(pier.cell.box.centre[0])
            outline = Polygon.rectangle(centre, self.axis.direction, pier.depth, pier.thickness)
            yield Footprint(
                pier.name, pier.cell.storey, f"{pier.law.material.name}, {pier.thickness:g} m", outline, Role.PIER
            )

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            "A masonry wall is a frame of piers and spandrels between rigid nodes, with "
            f"{idealisation.cracked_stiffness:g} of its uncracked moduli and nothing out of its plane. Its weight is "
            "net of openings; that below the middle of the ground piers is no part of the seismic mass."
        )
        yield (
            "A floor loads the masonry walls that it spans onto by the lever rule; lintels pass their "
            "load to the piers."
        )
        if idealisation.p_delta:
            yield (
                "The weight on masonry acts through P-delta at the floors, up to a storey drift of "
                f"{SWAY_SPRING_DRIFT:.0%}."
            )
        yield from (sentence for panel in self.piers for sentence in panel.law.pier_assumptions())
        spandrels = [panel for panel in self.panels if not panel.is_pier]
        yield from (sentence for panel in spandrels if panel.resists for sentence in panel.law.spandrel_assumptions())
        if loose := [panel.label for panel in spandrels if not panel.resists]:
            yield f"In {self.name}, spandrels {', '.join(loose)} have no tie or ring beam, and couple nothing."
