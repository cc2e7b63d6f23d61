"""The design of beams and columns beside what the nonlinear analyses found."""

from collections.abc import Mapping, Sequence
from typing import Any

from osbridge.assess.design_comparison import mean_profile, pushes_along, pushover_target
from osbridge.assess.findings import Findings
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.members.frame.rc_joint import RcJoint
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.structure import Structure


def compare_frames_with_analyses(model: Model, structure: Structure, findings: Findings) -> None:
    """Runs last, for every building, with all that was designed and analysed in `findings`."""
    summary = findings.summary
    design = summary.get("frame_design", {})
    analysed = "pushover" in summary or "time_history" in summary
    if (
        analysed
        and CheckSettings.of(model).capacity_designed
        and any(isinstance(m, RcJoint) for m in structure.members)
    ):
        (findings.assumptions if "x" in design else findings.warnings).append(
            "A new frame's joints may crack, and only design.force_based checks their hoops. The nonlinear analyses "
            "check them for crushing, and for diagonal tension only where they have no hoops."
        )
    if not (analysed and "x" in design):
        return
    for axis, name in enumerate(AXES):
        entry = design[name]
        profile = mean_profile(name, LimitState.SLV, findings)
        moved = {"n2": pushover_target(summary, axis, LimitState.SLV), "time_history": profile[-1] if profile else None}
        proof = moved | {f"{key}_ratio": value and value / entry["roof_displacement"] for key, value in moved.items()}
        entry["proof"] = proof | _behaviour(pushes_along(summary, axis), entry["base_shear"], findings)
        assumed = {"axis": name, "q": entry["q"], "design": entry["roof_displacement"]}
        findings.add_rows("frame_proof", [assumed | entry["proof"]])
        if (found := entry["proof"]["q_on_design_shear"]) and found < entry["q"]:
            findings.warnings.append(
                f"Along {name} the pushovers support a behaviour factor of only {found:.2f} on the design base shear, "
                f"below the {entry['q']:.2f} that the design assumed."
            )
    if "pushover" in summary:
        findings.assumptions.append(
            "The behaviour factor found is the least of the pushes along an axis. It is stated on the base shear at "
            "first yield, and also on the design base shear, which credits the strength beyond the design's."
        )


def _behaviour(runs: Sequence[Mapping[str, Any]], design_shear: float, findings: Findings) -> dict[str, float | None]:
    """None unless every push gave one, since the missing one might be the least."""
    keys = ("q_found", "q_ductile", "q_on_design_shear")
    if not runs or any(run.get("q") is None or run["id"] in findings.unfinished for run in runs):
        return dict.fromkeys(keys)
    each = [(run["q"], run["q_ductile"], run["q"] * run["first_yield_shear"] / design_shear) for run in runs]
    return dict(zip(keys, map(min, zip(*each, strict=True)), strict=True))
