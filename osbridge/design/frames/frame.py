"""A frame as its design sees it: members with their forces in every combination, and the joints between them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.ntc08 import frame_design as code
from osbridge.design.frames.basis import Basis
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.members.frame.member import FrameMember
from osbridge.text import Text

STATIONS = np.linspace(0, 1, 21)
"""Along a beam, as shares of its length."""
ENDS = Text("ends")
"""The critical zones of a member, as the part that a requirement is about."""
MIDDLE = Text.in_context("of a member's length", "middle")
_IDLE_SHARE = 0.05  # of a beam's load


class Cases(NamedTuple):
    names: tuple[str, ...]
    seismic: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Column:
    member: FrameMember
    clear_height: float
    cases: Cases
    axial: Array
    """N in kN, by case; compression is positive."""
    moments: Array
    """In kNm, by case, end and axis of sway; signed under gravity alone, and otherwise the peak's size."""
    shears: Array
    """In kN, by case and axis; their sizes."""
    sway_moments: Array
    """By end and axis: signed, in the leading mode along that axis."""
    stability_indices: tuple[float, float]

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def seismic_axial(self) -> Array:
        return self.axial[self.cases.seismic]

    def critical_length(self) -> float:
        """That of the critical zone at each end, in m."""
        return code.column_critical_length(max(self.member.section.size), self.clear_height)


class BeamSupport(NamedTuple):
    """What a beam's end meets."""

    column: Column | None
    """The one below it, if that is of concrete."""
    above: Column | None
    continuous: bool
    """Whether a beam goes on beyond it."""


@dataclass(frozen=True, eq=False)
class Beam:
    member: FrameMember
    clear_span: float
    supports: tuple[BeamSupport, BeamSupport]
    load: float
    """In kN/m, in the seismic combination."""
    cases: Cases
    moments: Array
    """In kNm, by case and station; sagging is positive."""
    shears: Array
    """In kN, by case and end: the slope of the moment."""

    @property
    def name(self) -> str:
        return self.member.name

    @property
    def axis(self) -> int:
        """The one that it is nearer to lying along."""
        return int(np.abs(self.member.planes[0].direction).argmax())

    def overhangs(self, index: int) -> bool:
        """Whether an end has no support: it is bare, or the beams that meet it give it next to no reaction."""
        support = self.supports[index]
        reaction = (-1.0 if index else 1.0) * self.shears[0, index]
        return not (support.column or support.continuous) and reaction <= _IDLE_SHARE * self.load * self.member.length

    def is_tip(self, index: int) -> bool:
        """Whether nothing at all meets an end. A `free` one may still rest on a pin."""
        return self.member.ends[index].free and self.overhangs(index)

    def critical_length(self, basis: Basis) -> float:
        """That of the critical zone at each end, in m (7.4.6.1.1)."""
        carries_column = any(support.above and not support.column for support in self.supports)
        depths = 2.0 if carries_column else code.BEAM_CRITICAL_DEPTHS[basis.ductility_class]
        return depths * self.member.section.size[0]


class Arm(NamedTuple):
    """A beam that is fixed to a joint."""

    beam: Beam
    end: int

    def share(self, axis: int) -> float:
        """The cosine from an axis to the way that it leaves the joint."""
        return (-1.0 if self.end else 1.0) * self.beam.member.planes[0].direction[axis]


@dataclass(frozen=True, eq=False)
class BeamColumnJoint:
    """The joint at a column's head."""

    name: str
    below: Column
    above: Column | None
    arms: tuple[Arm, ...]
    confined: bool

    def arms_along(self, axis: int) -> list[Arm]:
        return [arm for arm in self.arms if abs(arm.share(axis)) > 1e-6]

    @property
    def axes(self) -> list[int]:
        """Those along which it has beams."""
        return [axis for axis in (0, 1) if self.arms_along(axis)]


@dataclass(frozen=True, eq=False)
class Frame:
    basis: Basis
    beams: tuple[Beam, ...]
    columns: tuple[Column, ...]
    nodes: tuple[BeamColumnJoint, ...]
    at_heads: Mapping[Column, BeamColumnJoint]
    at_feet: Mapping[Column, BeamColumnJoint]

    @property
    def members(self) -> list[Beam | Column]:
        return [*self.beams, *self.columns]


@dataclass
class Reinforcement:
    beams: dict[Beam, BeamCage] = field(default_factory=dict)
    columns: dict[Column, ColumnCage] = field(default_factory=dict)

    def of(self, member: Beam | Column) -> BeamCage | ColumnCage:
        return self.beams[member] if isinstance(member, Beam) else self.columns[member]
