"""The design of walls beside what the nonlinear analyses found."""

import numpy as np

from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.design_comparison import mean_profile
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.behaviour import walls_along
from osbridge.assess.wall_design import hand_n2
from osbridge.assess.wall_design.ddbd import obstacle
from osbridge.assess.wall_design.quantity import record_steel
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.members.wall.member import Wall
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
    return hand_n2.assess_hand_n2(model, structure, walls, AXES[axis], next(filter(None, spans), None), findings)
