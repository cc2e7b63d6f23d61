"""The concrete and the bars along a column or beam. Its model and its checks both read them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.gravity import END_ZONE
from osbridge.codes.ntc08.materials import CONCRETE_UNIT_WEIGHT
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.members.frame.member import CrossSection, Plane


@dataclass(frozen=True, eq=False)
class RcLayout(CrossSection):
    name: str
    kind: str
    at_ends: tuple[RcSection, RcSection]
    joint_hoops: float = 0.0
    """The hoops in the joint at its head, over its own, in area a metre."""
    mid_hoops: float = 1.0
    """Likewise those between its critical zones."""
    midspan: RcSection | None = None
    """A beam's, where the model gives its bars."""
    bent_area: float = 0.0
    """Of the bars that are bent up near each end of a beam, in m2."""
    end_zone: float = END_ZONE
    """The share of a beam's span from each end to its midspan bars."""
    whole: Self | None = None
    """That of the beam's whole span, if this is a piece of it."""
    stretch: tuple[float, float] = (0.0, 1.0)
    """The shares of that span at which its ends lie."""

    def cut(self, stretch: tuple[float, float]) -> Self:
        """For a piece of a beam. Its midspan and bent bars keep their places between the supports."""
        if stretch == self.stretch or not (self.midspan or self.bent_area):
            return self
        return replace(self, at_ends=(self.at(stretch[0]), self.at(stretch[1])), whole=self, stretch=stretch)

    @property
    def share_of_span(self) -> float:
        return self.stretch[1] - self.stretch[0]

    @property
    def end_zone_limits(self) -> list[float]:
        """The shares of the member's length at which an end zone gives way to midspan."""
        shares = ((limit - self.stretch[0]) / self.share_of_span for limit in (self.end_zone, 1 - self.end_zone))
        return [share for share in shares if 0 < share < 1]

    def in_end_zone(self, share: float) -> bool:
        of_span = self.stretch[0] + share * self.share_of_span
        return min(of_span, 1 - of_span) < self.end_zone - 1e-9

    @property
    def size(self) -> tuple[float, float]:
        section = self.at_ends[0]
        return section.depth, section.turned.depth if self.kind == "column" else section.web_width

    @property
    def weight(self) -> float:
        """A T beam's flange is part of the floor's load."""
        section = self.at_ends[0]
        return CONCRETE_UNIT_WEIGHT * min(section.area, self.size[0] * self.size[1])

    @property
    def round(self) -> bool:
        """Then it has no planes of its own, and each is checked for the resultant of the two."""
        return isinstance(self.at_ends[0].patches[0], Ring)

    def at(self, share: float) -> RcSection:
        """At a share of the member's length."""
        if self.whole:
            return self.whole.at(self.stretch[0] + share * self.share_of_span)
        if self.midspan and not self.in_end_zone(share):
            return self.midspan
        return self.at_ends[int(share > 0.5)]

    def along(self, value: Callable[[RcSection], float], shares: Array, length: float) -> Array:
        """A beam's resistance at shares of its length.

        Bars bend up, or take up their force, over about one depth, so it changes gradually before the midspan bars.
        """
        if self.whole:
            return self.whole.along(value, self.stretch[0] + shares * self.share_of_span, length / self.share_of_span)
        start, end = map(value, self.at_ends)
        of_ends = np.where(shares > 0.5, end, start)
        if self.midspan is None:
            return of_ends
        change = min(self.size[0] / length, self.end_zone / 2)
        to_midspan = np.interp(np.minimum(shares, 1 - shares), (self.end_zone - change, self.end_zone), (0.0, 1.0))
        return np.asarray(of_ends + to_midspan * (value(self.midspan) - of_ends))

    def in_plane(self, plane: Plane, index: int) -> RcSection:
        return self.at_ends[index] if plane.column == 1 else self.at_ends[index].turned
