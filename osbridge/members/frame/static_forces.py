"""The forces along a column or beam in the combinations of the check under gravity."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.ntc08.gravity import ADJACENT_SPAN_RATIO
from osbridge.codes.ntc08.second_order import NEGLIGIBLE_INDEX
from osbridge.mechanics.polygon import Point
from osbridge.members.frame.member import FrameMember, Plane
from osbridge.structure.role import Role
from osbridge.structure.static import StaticCriterion, StaticRun

_GREATEST_FACE_SHARE = 0.25  # of the length, should a support be nearly as long as the member
_IN_LINE = 0.9  # the cosine of the angle between two spans of one continuous beam


class BeamEnd(NamedTuple):
    forces: "StaticForces"
    side: int
    """0 for its start, 1 for its end."""


@dataclass(frozen=True, eq=False)
class StaticForces:
    """Arrays have one row a combination. A `share` is one of the length between the joints."""

    member: FrameMember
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

    def moments(self, plane: Plane, shares: Array) -> Array:
        start, end = self._end_moments(plane)
        line = self.member.support_line
        simple = self.run.load(lambda gravity: gravity.simple_moments(line, shares))
        moments: Array = start + (end - start) * shares + simple
        return moments

    def shears(self, plane: Plane, shares: Array) -> Array:
        start, end = self._end_moments(plane)
        line = self.member.support_line
        simple = self.run.load(lambda gravity: gravity.simple_shears(line, shares))
        shears: Array = (end - start) / self.member.length + simple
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
        inwards = self._inwards(index) if member.role is Role.BEAM else None
        reaches = [other.reach(end.joint, inwards) for other in self.run.meeting[end.joint]]
        reach = min((reach for reach in reaches if reach is not None), default=0.0)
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

    def sheds_with(self, index: int) -> BeamEnd | None:
        """The beam beyond a support, if the two may shed moment there (NTC 4.1.1.1, Circolare C4.1.1.1.2).

        The columns keep their moments, so a joint's balance needs one beam on each side of it.
        """
        in_line = list(self._in_line(index))
        if len(in_line) != 1:
            return None
        (beyond,) = in_line
        continuous = np.dot(self._inwards(index), beyond.forces._inwards(beyond.side)) < 0 and not any(
            end.forces.member.ends[end.side].pinned for end in (BeamEnd(self, index), beyond)
        )
        spans = self.member, beyond.forces.member
        supported = all(joint in self.run.supported for span in spans for joint in span.joints())
        shorter, longer = sorted(span.length for span in spans)
        alike = round(longer / shorter, 6) <= ADJACENT_SPAN_RATIO
        return beyond if continuous and supported and alike else None

    def _in_line(self, index: int) -> Iterator[BeamEnd]:
        """The other beams of a joint that run the same way as this one."""
        member = self.member
        joint = member.ends[index].joint
        for other in self.run.meeting[joint]:
            if other is member or not isinstance(other, type(member)) or other.role is not member.role:
                continue
            if abs(np.dot(other.planes[0].direction, member.planes[0].direction)) > _IN_LINE:
                yield BeamEnd(StaticForces(other, self.run), other.joints().index(joint))

    @property
    def first_order(self) -> NDArray[np.bool_]:
        """Whether the second-order effects of the building's sway along a beam are negligible."""
        along = np.abs(self.member.planes[0].direction) > 1e-9
        return np.asarray(self.run.sway_index[:, along].max(axis=1) <= NEGLIGIBLE_INDEX)

    @property
    def criterion(self) -> "partial[StaticCriterion]":
        """With what all the member's criteria share."""
        member = self.member
        return partial(
            StaticCriterion, subject=member.name, level=member.level, carries_above=member.role is Role.COLUMN
        )
