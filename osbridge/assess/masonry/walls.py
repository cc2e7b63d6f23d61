"""What the results say of masonry walls before any analysis: their materials, their mesh, and what they lack."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from osbridge.assess.check_kinds import COVERAGE
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import BUILDING, joined_by_or
from osbridge.description.masonry_material import MasonryEntry
from osbridge.description.model import Model
from osbridge.mechanics.polygon import ALONG
from osbridge.members.masonry.panel import Panel
from osbridge.members.masonry.specimen import SpecimenPier
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.role import Role
from osbridge.structure.stability import unbraced
from osbridge.structure.structure import Structure
from osbridge.text import Text

_UPRIGHTS = Role.COLUMN, Role.WALL
_FAR = 1.0  # m, from a corner of a floor to what holds it up


def record_masonry(model: Model, structure: Structure, findings: Findings) -> None:
    walls = structure.members_of(MasonryWall)
    piers = [member.panel for member in structure.members_of(SpecimenPier)]
    _record_materials(model, [*piers, *(panel for wall in walls for panel in wall.panels)], findings)
    for wall in walls:
        angle = math.degrees(math.atan2(*reversed(wall.axis.direction)))
        findings.add_rows("masonry_mesh", (row | {"angle": angle} for row in _mesh_rows(wall)))
        findings.warnings += [Text("In {wall}, {note}.", wall=wall.name, note=note) for note in wall.mesh.notes]
    if walls:
        findings.warnings += _floors_over_air(model, structure)
    if walls and model.analyses.time_history:
        if doubt := unbraced(structure, *ALONG):
            clause = model.edition.clauses["coverage"]
            findings.checks.append(
                Check(COVERAGE, analysis="time_history", subject=BUILDING, limit_state=None, clause=clause, doubt=doubt)
            )
        findings.warnings.append(
            Text(
                "In time histories masonry panels have elastic-plastic loops, which overstate the damping of piers "
                "that rock: the displacements may be too small. Do not rest a verdict on them alone."
            )
        )
        findings.assumptions.append(
            Text(
                "In a time history every pier is held to its drift limit and its crushing load. A pier that has "
                "failed turns freely, so its drift then shows only that it failed."
            )
        )


def _record_materials(model: Model, panels: Sequence[Panel], findings: Findings) -> None:
    names = ("material", "fd", "fhd", "tau0d", "fv0d", "fv_max", "E", "G", "weight", "fbtd", "interlocking")
    materials = dict.fromkeys(panel.law.material for panel in panels)
    findings.add_rows("masonry_materials", (dict(zip(names, material, strict=True)) for material in materials))
    level = model.building.knowledge_level if model.building else None
    for name in dict.fromkeys(material.name for material in materials):
        entry = model.materials[name]
        if isinstance(entry, MasonryEntry) and (keys := entry.unusual(level, model.edition.masonry)):
            findings.warnings.append(
                Text(
                    "The masonry {material} is beyond every typology of the code in {keys}. Bare numbers are in "
                    "MPa: if these are in kg/cm2, write that unit.",
                    material=name,
                    keys=Text.joined(keys),
                )
            )
    if any(getattr(model.materials[material.name], "typology", None) for material in materials):
        findings.assumptions.append(model.edition.masonry.material_assumption)


def _floors_over_air(model: Model, structure: Structure) -> Iterator[str]:
    """A floor with no outline fills the grid's rectangle, whatever the plan of the walls."""
    assert model.building is not None
    walls = structure.members_of(MasonryWall)
    others = [footprint for footprint in structure.footprints() if footprint.role in _UPRIGHTS]
    for floor, index in zip(structure.floors, model.building.storey_entries(), strict=True):
        bare = [
            Text("({point})", point=Text.joined([Text("{x:g}", x=x), Text("{y:g}", y=y)]))
            for x, y in floor.outline.corners
            if not any(len(wall.lifts) >= floor.level and wall.axis.holds((x, y), _FAR) for wall in walls)
            and not any(other.storey == floor.level and other.outline.distance((x, y)) <= _FAR for other in others)
        ]
        if bare and not model.building.storeys[index].outline:
            yield Text(
                "Floor {floor} fills the grid's rectangle, but no wall or column is within {distance:g} m of its "
                "corner at {corners}. If that is open air, the floor's weight and mass centre are wrong: "
                "give building.storeys.{index}.outline.",
                floor=floor.level,
                distance=_FAR,
                corners=joined_by_or(bare),
                index=index,
            )


def _mesh_rows(wall: MasonryWall) -> Iterator[dict[str, Any]]:
    for storey, lift in enumerate(wall.lifts, start=1):
        common = {"wall": wall.label, "panel": "", "storey": storey}
        section = {"thickness": lift.thickness, "material": lift.law.material.name}
        yield common | {"kind": "wall"} | lift.box._asdict() | section
        yield from (common | {"kind": "opening"} | box._asdict() | section for box in lift.openings)
    for panel in wall.panels:
        kind = panel.cell.kind if panel.resists else "strut"
        common = {"wall": wall.label, "panel": panel.label, "storey": panel.cell.nodes[1].level, "kind": kind}
        yield common | panel.cell.box._asdict() | {"thickness": panel.thickness, "material": panel.law.material.name}
