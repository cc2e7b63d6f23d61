"""The forces along a column or beam in the combinations of the check under gravity."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.gravity import ADJACENT_SPAN_RATIO
from osbridge.mechanics.polygon import Point
from osbridge.members.frame.cross_section import Plane
from osbridge.structure.static import StaticCriterion, StaticRun

if TYPE_CHECKING:
    from osbridge.members.frame.member import FrameMember

_GREATEST_FACE_SHARE = 0.25  # of the length, should a support be nearly as long as the member
_IN_LINE = 0.9  # the cosine of the angle between two spans of one continuous beam


@dataclass(frozen=True, eq=False)
class StaticForces:
    """Arrays have one row a combination. A `share` is one of the length between the joints."""

    member: "FrameMember"
    run: StaticRun

    @cached_property
    def basic(self) -> Array:
        if self.member.simply_supported:
            return np.zeros((len(self.run.factors), 6))
        return self.run.history[self.member.forces]

    @property
    def axial(self) -> Array:
        """Compression is positive."""
        return -self.basic[:, 0]

    @cached_property
    def load(self) -> Array:
        """In kN/m."""
        return self.run.load(self.member.span_load)

    @cached_property
    def _reaction(self) -> Array:
        """Less than half of `load` times the length, where that stands for an uneven load."""
        return self.run.load(self.member.simple_reaction)

    def moments(self, plane: Plane, shares: Array) -> Array:
        start, end = self._end_moments(plane)
        simple = self.load[:, None] * self.member.length**2 * shares * (1 - shares) / 2
        moments: Array = start + (end - start) * shares + simple
        return moments

    def shears(self, plane: Plane, shares: Array) -> Array:
        start, end = self._end_moments(plane)
        length = self.member.length
        reaction = self._reaction[:, None]
        simple = np.clip((0.5 - shares) * self.load[:, None] * length, -reaction, reaction)
        shears: Array = (end - start) / length + simple
        return shears

    def _end_moments(self, plane: Plane) -> Iterator[Array]:
        return (self.member.at_end(self.basic, plane, index)[:, None] for index in (0, 1))

    @cached_property
    def faces(self) -> Array:
        """The shares at which it leaves its two supports."""
        start, end = (min(self._to_face(index) / self.member.length, _GREATEST_FACE_SHARE) for index in (0, 1))
        return np.array([start, 1 - end])

    def _to_face(self, index: int) -> float:
        member = self.member
        end = member.ends[index]
        if end.pinned:
            return 0.0
        inwards = self._inwards(index) if member.kind == "beam" else None
        reaches = [other.reach(end.joint, inwards) for other in self.run.meeting[end.joint]]
        reach = min((each for each in reaches if each is not None), default=0.0)
        arm = float(np.subtract(end.point, end.joint.point) @ inwards) if inwards else 0.0
        return max(reach - arm, 0.0)

    def _inwards(self, index: int) -> Point:
        x, y = self.member.planes[0].direction
        return (-x, -y) if index else (x, y)

    def is_held(self, plane: Plane, index: int) -> bool:
        """Whether the ground or a beam in that plane stops an end of a column from turning freely."""
        end = self.member.ends[index]
        if end.pinned or end.free:
            return False
        others = self.run.meeting[end.joint]
        return end.joint.level == 0 or any(other.clamps(end.joint, plane.direction) for other in others)

    def may_shed_moment(self, index: int) -> bool:
        """Whether a beam spans between supports, and any span beyond that end does too and is like it (NTC 4.1.1.1)."""
        member = self.member
        joint = member.ends[index].joint
        beyond = [
            support_line
            for other in self.run.meeting[joint]
            for support_line in other.support_lines()
            if other is not member
            and support_line.spans
            and abs(np.subtract(support_line.end, support_line.start) @ self._inwards(index))
            > _IN_LINE * support_line.length
        ]
        return all(
            all(joint in self.run.supported for joint in span.joints)
            and 1 / ADJACENT_SPAN_RATIO <= round(span.length / member.length, 6) <= ADJACENT_SPAN_RATIO
            for span in (member.support_line, *beyond)
        )

    @property
    def criterion(self) -> "partial[StaticCriterion]":
        """With what all the member's criteria share."""
        member = self.member
        return partial(StaticCriterion, subject=member.name, level=member.level, carries_above=member.kind == "column")
