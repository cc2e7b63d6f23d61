"""The building as prisms, for pictures in three dimensions. Each bears the name that its checks have."""

import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.mechanics.polygon import Polygon
from osbridge.mechanics.wall_mesh import Rectangle, solid_parts
from osbridge.members.frame.member import FrameMember
from osbridge.members.frame.rc_joint import RcJoint
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.member import Member
from osbridge.structure.structure import Structure

_BRACE_DEPTH = 0.24  # m, as drawn


class Solid(NamedTuple):
    subject: str
    kind: str
    section: str
    storey: int
    outline: Polygon
    bottom: float | Sequence[float]
    """One elevation, or one for each corner of the outline."""
    top: float | Sequence[float]
    wall: str = ""
    panel: str = ""
    """With `wall`, names a masonry panel as the other tables do."""


def record_solids(structure: Structure, findings: Findings) -> None:
    levels = [0.0, *structure.elevations.tolist()]
    floors = [
        Solid("", "floor", "", floor.level, floor.outline, floor.elevation, floor.elevation)
        for floor in structure.floors
    ]
    for number, solid in enumerate(floors + [each for member in structure.members for each in _of(member, levels)]):
        xs, ys = np.transpose(solid.outline.corners)
        columns = solid._asdict()
        del columns["outline"]
        findings.add_columns("solids", solid=number, **columns, x=xs, y=ys)


def _of(member: Member, levels: Sequence[float]) -> Iterator[Solid]:
    if isinstance(member, MasonryWall):
        yield from _masonry(member)
    elif isinstance(member, RcJoint):
        depth = max((beam.section.size[0] for beam in member.beams), default=0.0)
        for _, storey, _, outline, _ in member.below.member.footprints():
            yield Solid(member.name, "joint", "", storey, outline, levels[storey] - depth, levels[storey])
    else:
        yield from _from_footprints(member, levels)


def _from_footprints(member: Member, levels: Sequence[float]) -> Iterator[Solid]:
    for name, storey, section, outline, kind in member.footprints():
        foot = levels[storey - 1]
        head = levels[storey]
        if kind == "brace":
            tops = [foot + _BRACE_DEPTH, head, head, foot + _BRACE_DEPTH]
            yield Solid(name, kind, section, storey, outline, [top - _BRACE_DEPTH for top in tops], tops)
        elif kind == "beam" and isinstance(member, FrameMember):
            yield Solid(name, kind, section, storey, outline, head - member.section.size[0], head)
        else:
            yield Solid(
                f"{name}, storey {storey}" if kind == "wall" else name, kind, section, storey, outline, foot, head
            )


def _masonry(wall: MasonryWall) -> Iterator[Solid]:
    """In upright strips that no side of a panel crosses, which can be drawn from back to front."""
    boxes = [panel.cell.box for panel in wall.panels]
    sides = [side for box in boxes for side in (box.left, box.right)]
    for storey, lift in enumerate(wall.lifts, start=1):
        for strip in solid_parts(lift.box, list(lift.openings), sides):
            edges = {round(edge, 6) for box in boxes if box.in_line_with(strip) for edge in (box.bottom, box.top)}
            cuts = [strip.bottom, *sorted(at for at in edges if strip.bottom + 1e-5 < at < strip.top - 1e-5), strip.top]
            outline = Polygon.rectangle(
                wall.axis.point(strip.centre[0]), wall.axis.direction, strip.width, lift.thickness
            )
            for bottom, top in itertools.pairwise(cuts):
                piece = Rectangle(strip.left, strip.right, bottom, top)
                panel = next((each for each in wall.panels if each.cell.box.overlaps(piece)), None)
                name, kind, label = (panel.name, panel.cell.kind, panel.label) if panel else (wall.name, "node", "")
                yield Solid(name, kind, lift.law.material.name, storey, outline, bottom, top, wall.label, label)
