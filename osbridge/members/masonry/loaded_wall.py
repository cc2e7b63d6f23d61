"""A masonry wall's geometry, and the gravity loads that reach its piers. Its model and its checks both use them."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.wall_mesh import Mesh, RigidRegion, WallRectangle
from osbridge.members.masonry.elevation import Axis, Lift
from osbridge.members.masonry.panel import Panel
from osbridge.structure.gravity import Gravity
from osbridge.structure.joints import Joint, SupportLine
from osbridge.structure.member import Member
from osbridge.structure.role import Role

_APART = 1e-8  # m


class Stretch(NamedTuple):
    """A length of a wall at a floor, under a uniform load."""

    level: int
    left: float
    right: float
    own_weight: float
    """In kN: the masonry that is lumped here, from the storeys below and above."""


@dataclass(frozen=True, eq=False)
class LoadedWall(Member):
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
            stretches += [
                Stretch(level, left, right, weights[left, right]) for left, right in itertools.pairwise(sides)
            ]
        return stretches

    def _parting(self, storey: int, strip: WallRectangle) -> float:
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
        higher = [seat for seat in self.seated if seat.point == joint.point and seat.level > joint.level]
        return gravity.axial_below(joint) - (gravity.axial_below(min(higher)) if higher else 0.0)

    def gravity_axials(self, gravity: Gravity) -> dict[Panel, float]:
        """By statics, with no help from spandrels or crossing walls. Piers under one node share by area."""
        loads = {node: gravity.tributary.get(self.joint(node), 0.0) for node in self.mesh.nodes}
        for joint in self.seated:
            node, _ = self.mesh.nearest(joint.level, self.axis.coordinates(joint.point)[0])
            loads[node] += self._seat_load(gravity, joint)
        axials = {}
        for pier in reversed(self.piers):
            foot, head = pier.cell.nodes
            area_under_node = sum(other.area for other in self.piers if other.cell.nodes[1] == head)
            axials[pier] = loads[head] * pier.area / area_under_node
            loads[foot] += axials[pier]
        return axials

    def overloads(self, gravity: Gravity) -> list[tuple[KeyPath, str]]:
        axials = self.gravity_axials(gravity)
        return [(self.source, text) for pier in self.piers for text in pier.overload(axials[pier])]
