"""The design of walls beside what the nonlinear analyses found, and the steel that it takes."""

import numpy as np

from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.design_comparison import mean_profile
from osbridge.assess.findings import Findings
from osbridge.assess.wall_design import hand_n2
from osbridge.assess.wall_design.ddbd import obstacle
from osbridge.assess.wall_design.method import entry_of, is_rectangular
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.design.wall_layouts import CROSS_TIE_DIAMETER
from osbridge.mechanics.confinement import bar_area
from osbridge.mechanics.materials import STEEL_DENSITY
from osbridge.mechanics.polygon import AXES
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.wall.member import Wall, walls_along
from osbridge.structure.structure import Structure


def compare_walls_with_analyses(
    model: Model, structure: Structure, results: AnalysisResults, findings: Findings
) -> None:
    if not results.wall_designs:
        return
    record_steel(model, structure, findings)
    by_hand = [_targets_by_hand(model, structure, axis, findings) for axis in (0, 1)]
    for design in sorted(results.wall_designs, key=lambda design: design.axis):
        name = AXES[design.axis]
        state = design.limit_state
        roof = design.roof_displacement
        profile = mean_profile(results.time_histories, name, state, findings)
        achieved = {
            "hand_n2": by_hand[design.axis].get(state),
            "n2": results.pushovers.greatest_target(design.axis, state),
            "time_history": profile[-1] if profile else None,
        }
        row = {"design": roof, **achieved} | {f"{key}_ratio": value and value / roof for key, value in achieved.items()}
        row["effective_height_ratio"] = None
        if profile and design.effective_point:
            height, displacement = design.effective_point
            moved = np.interp(height, [0.0, *structure.elevations], [0.0, *profile])
            row["effective_height_ratio"] = float(moved) / displacement
        findings.summarise(wall_proof={design.method: {name: {state: row}}})
        findings.add_rows("wall_proof", [{"method": design.method, "axis": name, "limit_state": state} | row])


def _targets_by_hand(model: Model, structure: Structure, axis: int, findings: Findings) -> dict[LimitState, float]:
    """Empty unless the building is made only of walls that the check by hand can take."""
    walls = walls_along(structure, axis)
    walls_only = all(isinstance(member, Wall) for member in structure.members)
    if not (walls_only and model.actions()) or obstacle(structure, walls, AXES[axis]):
        return {}
    spans = (options.n2_shear_span for options in (model.design.ddbd, model.design.force_based) if options)
    return hand_n2.assess_hand_n2(
        model, structure, walls, axis=AXES[axis], given_span=next(filter(None, spans), None), findings=findings
    )


def steel_volumes(entry: WallSectionEntry, section: RcSection) -> dict[str, float]:
    """In m3 for each metre of height, with no allowance for laps, anchorages or waste."""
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
