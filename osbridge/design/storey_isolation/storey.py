"""The first storey along one axis: the block that it carries, and its columns. In kN, m, t and s."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.limit_states import LimitState
from osbridge.members.frame.member import FrameMember, frame_members
from osbridge.members.frame.steel_section import SteelCrossSection
from osbridge.structure.joints import Joint
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.units import G


class ColumnLaw(NamedTuple):
    """Elastic up to first yield, then perfectly plastic."""

    stiffness: float
    yield_displacement: float
    ultimate_displacement: float = math.inf


@dataclass(frozen=True)
class IsolatedStorey:
    mass: float
    """That of the whole building."""
    height: float
    columns: Sequence[ColumnLaw]
    p_delta: bool = True

    @classmethod
    def of(cls, structure: Structure, axis: int) -> "IsolatedStorey":
        """Its columns must be of steel."""
        columns = tuple(_columns(structure, axis))
        return cls(
            mass=float(structure.masses.sum()),
            height=structure.floors[0].elevation,
            columns=columns,
            p_delta=structure.idealisation.p_delta,
        )

    @property
    def weight(self) -> float:
        return self.mass * G

    @property
    def geometric_stiffness(self) -> float:
        """P/H, the stiffness in kN/m that P-Δ takes from the storey (eq. 3.17)."""
        return self.weight / self.height if self.p_delta else 0.0

    @property
    def column_stiffness(self) -> float:
        """Of all the columns, in kN/m."""
        return sum(column.stiffness for column in self.columns)

    @property
    def column_yield(self) -> float:
        """The yield displacement of the one bilinear spring that stands for all the columns."""
        strength = sum(column.stiffness * column.yield_displacement for column in self.columns)
        return strength / self.column_stiffness if self.columns else math.inf

    @property
    def first_column_yield(self) -> float:
        return min((column.yield_displacement for column in self.columns), default=math.inf)

    def column_force(self, displacements: Array) -> Array:
        """The shear of all the columns in kN, at each displacement in m."""
        forces = (column.stiffness * np.minimum(displacements, column.yield_displacement) for column in self.columns)
        return sum(forces, np.zeros_like(displacements))

    def period(self, stiffness: float) -> float:
        """T in s, with a stiffness in kN/m; infinite if that is not positive."""
        return 2 * math.pi * math.sqrt(self.mass / stiffness) if stiffness > 0 else math.inf


def sway_factors(restraint: float, *, fixed_foot: bool) -> tuple[float, float]:
    """c1 and c2 in the stiffness c1 EI / H^3 and the shear at first yield c2 M / H.

    `restraint` is the rotational stiffness at the head, over EI / H.
    """
    if fixed_foot:
        return 12 * (1 + restraint) / (4 + restraint), 2 * (1 + restraint) / (2 + restraint)
    return 3 * restraint / (3 + restraint), 1.0


def _columns(structure: Structure, axis: int) -> Iterator[ColumnLaw]:
    starting: dict[Joint, list[tuple[FrameMember, int]]] = {}
    for member in structure.members:
        if isinstance(member, FrameMember):
            for index in (0,) if member.role is Role.COLUMN else (0, 1):
                if not member.ends[index].pinned:
                    starting.setdefault(member.ends[index].joint, []).append((member, 1 - index))
    for column in frame_members(structure, Role.COLUMN, 1):
        section = column.section
        (foot, head) = column.ends
        height = column.length
        plane = column.planes[axis]
        assert isinstance(section, SteelCrossSection)
        bar = section.bar
        bent = section.bent(plane)
        spring = 0.0 if head.pinned else _restraint(structure, starting, head.joint, axis)
        c1, c2 = sway_factors(spring * height / bar.rigidity(bent), fixed_foot=not foot.pinned)
        if c1:
            axial = column.gravity_axial(structure.gravity)
            stiffness = c1 * bar.rigidity(bent) / height**3
            strength = c2 * (1 - axial / bar.axial_at(bar.steel.fy)) * bar.moment_at(bar.steel.fy, bent) / height
            rotation = section.rotation_capacity(column, plane, LimitState.SLC, np.array([axial]))[0]
            yield ColumnLaw(stiffness, strength / stiffness, rotation * height)


def _restraint(
    structure: Structure, starting: Mapping[Joint, Sequence[tuple[FrameMember, int]]], joint: Joint, axis: int
) -> float:
    """The rotational stiffness that beams and the column above give a joint, if the floors above do not sway."""
    total = 0.0
    for member, far in starting.get(joint, ()):
        properties = member.section.elastic(structure.idealisation)
        end = member.ends[far]
        stiffness = properties.modulus * properties.inertias[axis if member.role is Role.COLUMN else 0] / member.length
        if member.role is Role.COLUMN:
            beyond = 0.0 if end.pinned else _restraint(structure, starting, end.joint, axis)
            total += stiffness * (4 - 4 / (4 + beyond / stiffness))
        elif not end.free:
            total += stiffness * (3 if end.pinned else 6) * member.planes[0].direction[axis] ** 2
    return total
