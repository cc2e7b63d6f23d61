"""The steel in walls, with no allowance for laps, anchorages or waste."""

from osbridge.assess.findings import Findings
from osbridge.assess.wall_design.method import entry_of, is_rectangular
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.design.wall_layouts import CROSS_TIE_DIAMETER
from osbridge.mechanics.confinement import bar_area
from osbridge.mechanics.materials import STEEL_DENSITY
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.wall.member import Wall
from osbridge.structure.structure import Structure


def steel_volumes(entry: WallSectionEntry, section: RcSection) -> dict[str, float]:
    """In m3 for each metre of height."""
    cores = [patch.core for patch in section.patches if patch.core]
    web = section.depth - sum(patch.depth for patch in section.patches if patch.core)
    tie = bar_area(CROSS_TIE_DIAMETER) * (section.web_width - 2 * entry.cover)
    return {
        "vertical": section.steel_area,
        "horizontal": section.ties.along * (section.depth - 2 * entry.cover),
        "hoops": sum(core.volumetric_ratio * core.area for core in cores) + entry.web.cross_ties * web * tie,
    }


def record_steel(model: Model, structure: Structure, findings: Findings) -> None:
    """Masses in t, by section; nothing where a wall is not rectangular, since the total would be short."""
    walls = structure.members_of(Wall)
    if not walls or not all(map(is_rectangular, walls)):
        return
    storeys = [storey for wall in walls for storey in wall.storeys]
    rows = {}
    for name, first in {storey.section_name: storey for storey in storeys}.items():
        height = sum(storey.height for storey in storeys if storey.section_name == name)
        volumes = steel_volumes(entry_of(model, first), first.section)
        masses = {part: STEEL_DENSITY / 1e3 * height * volume for part, volume in volumes.items()}
        rows[name] = masses | {"mass": sum(masses.values()), "concrete_volume": height * first.section.area}
    for name, row in rows.items():
        findings.add_rows(
            "wall_steel", [{"section": name, **row, "kg_per_m3": 1e3 * row["mass"] / row["concrete_volume"]}]
        )
    mass, volume = (sum(row[key] for row in rows.values()) for key in ("mass", "concrete_volume"))
    findings.summarise(wall_steel={"mass": mass, "concrete_volume": volume, "kg_per_m3": 1e3 * mass / volume})
