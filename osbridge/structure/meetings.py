"""Members that miss one another: a column that stands on nothing or meets no beam, a beam that stops short."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from osbridge.description.places import Grid
from osbridge.mechanics.polygon import Polygon
from osbridge.structure.joints import Joint
from osbridge.structure.member import Member
from osbridge.structure.role import Role
from osbridge.text import Text

_NEAR = 0.5  # m from a face; an unsupported end of a beam this near was meant to meet it
_APART = 1e-3  # m
_NAMED = 5  # columns that the warnings name


class _Prop(NamedTuple):
    """A column or a wall, in one storey."""

    member: Member
    role: Role
    outline: Polygon
    head: Joint


class Meetings:
    """What meets what, in a building."""

    def __init__(self, members: Sequence[Member], grid: Grid) -> None:
        self.grid = grid
        self.members = members
        self.users = Counter(joint for member in members for joint in {*member.joints(), *member.seats()})
        self.props = list(_props(members))
        self.beams: dict[Joint, list[Member]] = defaultdict(list)
        for member in members:
            if member.role is Role.BEAM:
                for joint in member.joints():
                    self.beams[joint].append(member)
        held = {prop.head for prop in self.props} | {joint for member in members for joint in member.seats()}
        self.unsupported = [joint for joint in self.beams if joint not in held]

    def faults(self) -> Iterator[tuple[Member, str]]:
        """Those that cannot have been meant."""
        yield from self._loose_ends()
        for prop in self.props:
            foot = min(prop.member.joints())
            if prop.role is Role.COLUMN and foot.level and self.users[foot] == 1:
                yield (
                    prop.member,
                    f"{prop.member.name} stands on nothing: floor {foot.level} has no column, wall or beam under it; "
                    "continue it down, put a beam under it, or remove it. `all` and `lines` place a column only under "
                    "its own storey's outline",
                )
        for prop, joint, gap in self._near_misses():
            if prop.role is Role.COLUMN and prop.head not in self.beams:
                yield (
                    prop.member,
                    f"{prop.member.name} meets no beam, and the beams that end {gap:.2f} m from it, at "
                    f"{self.grid.label(joint.point)}, have no support; move it, or a grid line, so that their axis "
                    "passes through it",
                )

    def warnings(self) -> Iterator[str]:
        """Of what may be a slip, or may be the building."""
        for prop, joint, gap in self._near_misses():
            yield (
                Text(
                    "The end of {beam} is {gap:.2f} m from {member}, and is not joined to it. If it rests there, "
                    "move one so that the beam's axis reaches the other.",
                    beam=self.beams[joint][0].name,
                    gap=gap,
                    member=prop.member.name,
                )
            )
        framed = {joint.level for joint in self.beams}
        loose = [
            prop.member.name
            for prop in self.props
            if prop.role is Role.COLUMN and prop.head.level in framed and prop.head not in self.beams
        ]
        for name in loose[:_NAMED]:
            yield Text(
                "No beam meets the head of {name}, though its floor has beams. Check where it stands.", name=name
            )
        if len(loose) > _NAMED:
            yield Text.plural(
                "No beam meets the head of one other column.",
                "No beam meets the heads of {count} other columns.",
                count=len(loose) - _NAMED,
            )

    def assumptions(self) -> Iterator[str]:
        for prop in self.props:
            support_lines = [
                support_line for beam in self.beams.get(prop.head, ()) for support_line in beam.support_lines()
            ]
            ends = [(line.start, line.end)[line.joints.index(prop.head)] for line in support_lines]
            if prop.role is Role.COLUMN and any(math.dist(end, prop.outline.centroid) > _APART for end in ends):
                yield (
                    Text(
                        "A beam that ends inside a column, off its centre, is joined to it by a rigid arm, and so is "
                        "a column that stands off the centre of the one below."
                    )
                )
                return

    def _loose_ends(self) -> Iterator[tuple[Member, str]]:
        """Ends between two floors that lie in a column or a wall, which has no joint there."""
        ends = [(member, joint) for member in self.members for joint in member.joints() if joint.height < 0]
        for member, joint in ends:
            around = [
                other
                for other in self.members
                for footprint in other.footprints()
                if footprint.role.stands
                and footprint.storey == joint.level
                and footprint.outline.distance(joint.point) < _APART
            ]
            if around and not any(joint in (*other.joints(), *other.seats()) for other in around):
                yield (
                    member,
                    f"{member.name} ends {-joint.height:g} m below floor {joint.level}, in {around[0].name}, which has "
                    "no joint there and would take no force from it; end it at a floor",
                )

    def _near_misses(self) -> Iterator[tuple[_Prop, Joint, float]]:
        """Unsupported ends of beams beside a column or wall that those beams do not meet, with the gap in m."""
        for joint in self.unsupported:
            met = {end for beam in self.beams[joint] for end in beam.joints()}
            for prop in self.props:
                if prop.head.level == joint.level and prop.head not in met:
                    gap = prop.outline.distance(joint.point)
                    if gap <= _NEAR:
                        yield prop, joint, gap


def _props(members: Sequence[Member]) -> Iterator[_Prop]:
    for member in members:
        joints = {joint.level: joint for joint in sorted(member.joints())}
        for footprint in member.footprints():
            if footprint.role in (Role.COLUMN, Role.WALL) and footprint.storey in joints:
                yield _Prop(member, footprint.role, footprint.outline, joints[footprint.storey])
