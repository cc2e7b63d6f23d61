"""How much steel a frame holds. Bars run between centre lines, with no laps or anchorages."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from osbridge.description.bars import SpacedBars
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.frame import Frame, Reinforcement
from osbridge.mechanics.materials import STEEL_DENSITY

_HOOK = 10  # diameters


class SteelMass(NamedTuple):
    member: str
    kind: str
    storey: int
    section: str
    bars: float
    """In kg."""
    hoops: float
    concrete: float
    """In m3: a column's over its storey, and a beam's web over its clear span."""


def hoop_mass(cage: BeamCage | ColumnCage, hoops: SpacedBars) -> float:
    """In kg for each metre of the member: a closed hoop and a cross-tie for each further leg, each with two hooks."""
    inset = 2 * cage.entry.cover + hoops.diameter
    if isinstance(cage, BeamCage):
        legs = [(cage.entry.legs, cage.entry.depth - inset), (2, cage.entry.width - inset)]
    else:
        legs = [(cage.legs(axis), cage.size(axis) - inset) for axis in (0, 1)]
    length = sum(count * size for count, size in legs)
    if isinstance(cage, ColumnCage) and cage.round:
        length *= math.pi / 4
    pieces = sum(count for count, _ in legs) - 3
    return STEEL_DENSITY * hoops.area * (length + 2 * pieces * _HOOK * hoops.diameter)


def quantities(frame: Frame, steel: Reinforcement) -> Iterator[SteelMass]:
    for beam, cage in steel.beams.items():
        member = beam.member
        area = sum(section.steel_area for section in cage.at_ends) / 2
        hoops = _zoned_hoops(cage, beam.clear_span, beam.critical_length(frame.basis))
        bars = STEEL_DENSITY * area * member.length
        concrete = cage.entry.width * cage.entry.depth * beam.clear_span
        yield SteelMass(
            member=beam.name,
            kind="beam",
            storey=member.level,
            section=member.section.name,
            bars=bars,
            hoops=hoops,
            concrete=concrete,
        )
    for column, column_cage in steel.columns.items():
        member = column.member
        in_joint = column_cage.entry.hoops_in_joint
        hoops = _zoned_hoops(column_cage, column.clear_height, column.critical_length())
        if in_joint and (node := frame.at_heads.get(column)):
            hoops += hoop_mass(column_cage, in_joint) * max(arm.beam.member.section.size[0] for arm in node.arms)
        bars = STEEL_DENSITY * column_cage.section.steel_area * member.length
        concrete = column_cage.section.area * member.length
        yield SteelMass(
            member=column.name,
            kind="column",
            storey=member.level,
            section=member.section.name,
            bars=bars,
            hoops=hoops,
            concrete=concrete,
        )


def _zoned_hoops(cage: BeamCage | ColumnCage, length: float, critical: float) -> float:
    ends = min(2 * critical, length)
    return ends * hoop_mass(cage, cage.hoops) + (length - ends) * hoop_mass(cage, cage.mid_hoops)
