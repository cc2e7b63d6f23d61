"""The tables from which the building is drawn: its solids, and their plan."""

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint, Solid
from osbridge.structure.structure import Structure
from osbridge.text import Text


def record_solids(structure: Structure, findings: Findings) -> None:
    solids = [
        Solid(
            subject="",
            role=Role.FLOOR,
            section="",
            storey=floor.level,
            outline=floor.outline,
            bottom=floor.elevation,
            top=floor.elevation,
        )
        for floor in structure.floors
    ]
    solids += [solid for member in structure.members for solid in member.solids()]
    for number, solid in enumerate(solids):
        xs, ys = np.transpose(solid.outline.corners)
        findings.add_columns(
            "solids",
            solid=number,
            subject=solid.subject,
            kind=solid.role.value,
            section=solid.section,
            storey=solid.storey,
            bottom=solid.bottom,
            top=solid.top,
            wall=solid.wall,
            panel=solid.panel,
            x=xs,
            y=ys,
        )


def record_plan(structure: Structure, findings: Findings) -> None:
    floors = [Footprint(Text("floor"), floor.level, "", floor.outline, Role.FLOOR) for floor in structure.floors]
    for name, storey, section, outline, role in floors + structure.footprints():
        xs, ys = np.transpose(outline.corners)
        findings.add_columns("plan", member=name, kind=role.value, storey=storey, section=section, x=xs, y=ys)
