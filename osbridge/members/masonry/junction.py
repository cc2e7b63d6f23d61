"""Where a masonry wall meets another member: the two settle together there."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from osbridge.codes.ntc08.gravity import LEAST_CROSS_WALL_LENGTH, LEAST_CROSS_WALL_THICKNESS
from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.wall_mesh import TOUCHING
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.assembly import Assembly
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint
from osbridge.structure.member import Member
from osbridge.structure.role import Role
from osbridge.structure.sway_stiffness import SwayStiffness
from osbridge.text import Text

# A, E, G, J, Iy, Iz of a link 1 m long: some hundred times as stiff as a pier, and of no account in bending.
_LINK = (1.0, 1e8, 1.0, 1e-3, 1e-11, 1e-11)
_LEAST_CROSSING = 0.7  # the sine of the angle at which one wall stiffens another
_BONDED = Text("Bonded masonry walls move together vertically where their axes meet at a floor, and so act as flanges.")
_SEATED = Text(
    "A member that ends within a masonry wall is pinned to it at that floor. A beam that only passes over a wall "
    "does not rest on it."
)


@dataclass(frozen=True, eq=False)
class Junction(Member):
    """Two walls that share a node share only its vertical motion, since neither resists out of its plane.

    A link does the same, and leaves each wall its own mesh.
    """

    name: str
    source: KeyPath
    ends: tuple[Joint, Joint]
    point: Point
    assumption: str

    role = Role.JOINT

    def joints(self) -> tuple[Joint, Joint]:
        return self.ends

    def anchors(self) -> list[Joint]:
        return []

    def sway_stiffnesses(self, idealisation: Idealisation) -> list[SwayStiffness]:
        return []

    def emit(self, assembly: Assembly) -> None:
        offsets = [
            round(part, 9) + 0.0
            for joint, rise in zip(self.ends, (-0.5, 0.5), strict=True)
            for part in (self.point[0] - joint.point[0], self.point[1] - joint.point[1], rise)
        ]
        transformation = assembly.transformation((0.0, 1.0, 0.0), offsets, upright=False)
        assembly.new("element", "elasticBeamColumn", *map(assembly.joint, self.ends), *_LINK, transformation)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield self.assumption


def bond(first: MasonryWall, second: MasonryWall) -> Point | None:
    """Where two walls are toothed into one another, if they are."""
    margin = max(first.lifts[0].thickness, second.lifts[0].thickness) / 2 + TOUCHING
    return first.axis.meeting(second.axis, margin) if first.bonded and second.bonded else None


def junctions(walls: Sequence[MasonryWall]) -> Iterator[Junction]:
    for first, second in itertools.combinations(walls, 2):
        if (point := bond(first, second)) is None:
            continue
        for level in range(1, min(len(first.lifts), len(second.lifts)) + 1):
            ends = first.joint_near(level, point), second.joint_near(level, point)
            name = Text(
                "junction of {first} and {second}, floor {floor}", first=first.name, second=second.name, floor=level
            )
            yield Junction(name, source=second.source, ends=ends, point=point, assumption=_BONDED)


def cross_walls(wall: MasonryWall, walls: Sequence[MasonryWall]) -> Iterator[tuple[int, float]]:
    """By storey and distance along the wall, those that are thick and solid enough to stiffen it (NTC 4.5.6.2)."""
    for other in walls:
        if abs(wall.axis.sine_to(other.axis)) < _LEAST_CROSSING or (point := bond(wall, other)) is None:
            continue
        at = other.axis.coordinates(point)[0]
        for level, (lift, crossing) in enumerate(zip(wall.lifts, other.lifts, strict=False), start=1):
            reach = lift.thickness / 2 + LEAST_CROSS_WALL_LENGTH * lift.box.height
            solid = all(box.right <= at - reach or at + reach <= box.left for box in crossing.openings)
            if solid and other.axis.length >= reach and crossing.thickness >= LEAST_CROSS_WALL_THICKNESS:
                yield level, wall.axis.coordinates(point)[0]


def seats_within(walls: Sequence[MasonryWall], placed: Sequence[Member]) -> dict[Joint, MasonryWall]:
    """The wall within which each joint of the other families lies."""
    return {
        joint: wall
        for member in placed
        for joint in member.joints()
        for wall in reversed(walls)
        if 1 <= joint.level <= len(wall.lifts)
        and wall.axis.holds(joint.point, wall.lifts[joint.level - 1].thickness / 2 + TOUCHING)
    }


def seat(wall: MasonryWall, joint: Joint) -> Junction:
    point = wall.axis.point(wall.axis.coordinates(joint.point)[0])
    ends = wall.joint_near(joint.level, joint.point), joint
    name = Text("seat on {wall}, floor {floor}", wall=wall.name, floor=joint.level)
    return Junction(name, source=wall.source, ends=ends, point=point, assumption=_SEATED)
