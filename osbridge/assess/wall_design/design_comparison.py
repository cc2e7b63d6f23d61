"""The design of walls beside what the nonlinear analyses found."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from osbridge.assess.design_comparison import mean_profile, pushover_target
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


def compare_walls_with_analyses(model: Model, structure: Structure, findings: Findings) -> None:
    """Runs last, for every building, with all that was designed and analysed in `findings`."""
    summary = findings.summary
    designs = [(axis, *each) for axis, name in enumerate(AXES) for each in _designs(summary, name)]
    if not designs:
        return
    record_steel(model, structure, findings)
    spans = (each.n2_shear_span for each in (model.design.ddbd, model.design.force_based) if each)
    span = next(filter(None, spans), None)
    walls_only = all(isinstance(each, Wall) for each in structure.members)
    for axis, name in enumerate(AXES):
        walls = walls_along(structure, axis)
        if walls_only and model.actions() and not obstacle(structure, walls, name):
            hand_n2.assess_hand_n2(model, structure, walls, name, span, findings)
    for axis, method, state, design in designs:
        name = AXES[axis]
        roof = design["roof_displacement"]
        profile = mean_profile(name, state, findings)
        achieved = {
            "hand_n2": summary.get(hand_n2.ANALYSIS, {}).get(name, {}).get(state, {}).get("target"),
            "n2": pushover_target(summary, axis, state),
            "time_history": profile and profile[-1],
        }
        row = {"design": roof, **achieved} | {f"{key}_ratio": value and value / roof for key, value in achieved.items()}
        row["effective_height_ratio"] = None
        if profile and method == "ddbd":
            moved = np.interp(design["effective_height"], [0.0, *structure.elevations], [0.0, *profile])
            row["effective_height_ratio"] = float(moved) / design["design_displacement"]
        summary.setdefault("wall_proof", {}).setdefault(method, {}).setdefault(name, {})[state] = row
        findings.add_rows("wall_proof", [{"method": method, "axis": name, "limit_state": state} | row])


def _designs(summary: Mapping[str, Any], axis: str) -> Iterator[tuple[str, LimitState, Mapping[str, Any]]]:
    if design := summary.get("ddbd", {}).get(axis):
        for state, each in design.get("limit_states", {design["limit_state"]: design}).items():
            yield "ddbd", state, each
    if (design := summary.get("force_based", {}).get(axis, {})).get("walls"):
        yield "force_based", LimitState.SLV, design
