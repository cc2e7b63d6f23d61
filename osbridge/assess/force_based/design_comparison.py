"""The design of beams and columns beside what the nonlinear analyses found."""

from collections.abc import Sequence

from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.design_comparison import mean_profile
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.result import PushoverRun
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.members.frame.rc_joint import RcJoint
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.structure import Structure
from osbridge.text import Text


def compare_frames_with_analyses(
    model: Model, structure: Structure, results: AnalysisResults, findings: Findings
) -> None:
    pushovers = results.pushovers
    analysed = bool(pushovers.runs or results.time_histories.runs)
    if (
        analysed
        and CheckSettings.of(model).capacity_designed
        and any(isinstance(member, RcJoint) for member in structure.members)
    ):
        sentences = findings.assumptions if results.frame_designs else findings.warnings
        sentences.append(
            Text(
                "A new frame's joints may crack, and only design.force_based checks their hoops. The nonlinear "
                "analyses check them for crushing, and for diagonal tension only where they have no hoops."
            )
        )
    if not (analysed and results.frame_designs):
        return
    for design in results.frame_designs:
        name = AXES[design.axis]
        roof = design.roof_displacement
        profile = mean_profile(results.time_histories, name, LimitState.SLV, findings)
        moved = {
            "n2": pushovers.greatest_target(design.axis, LimitState.SLV),
            "time_history": profile[-1] if profile else None,
        }
        proof = moved | {f"{key}_ratio": value and value / roof for key, value in moved.items()}
        proof |= _behaviour(pushovers.along(design.axis), design.base_shear)
        findings.summarise(frame_design={name: {"proof": proof}})
        findings.add_rows("frame_proof", [{"axis": name, "q": design.q, "design": roof} | proof])
        if (found := proof["q_on_design_shear"]) and found < design.q:
            findings.warnings.append(
                Text(
                    "Along {name} the pushovers support a behaviour factor of only {found:.2f} on the design base "
                    "shear, below the {q:.2f} that the design assumed.",
                    name=name,
                    found=found,
                    q=design.q,
                )
            )
    if pushovers.runs:
        findings.assumptions.append(
            Text(
                "The behaviour factor found is the least of the pushes along an axis. It is stated on the base shear "
                "at first yield, and also on the design base shear, which credits the strength beyond the design's."
            )
        )


def _behaviour(runs: Sequence[PushoverRun], design_shear: float) -> dict[str, float | None]:
    """None unless every push gave one, since the missing one might be the least."""
    found = []
    for run in runs:
        q = run.behaviour.q
        q_ductile = run.behaviour.q_ductile
        first_yield = run.behaviour.first_yield_shear
        if run.finished and q is not None and q_ductile is not None and first_yield is not None:
            found.append((q, q_ductile, q * first_yield / design_shear))
    keys = ("q_found", "q_ductile", "q_on_design_shear")
    if not runs or len(found) < len(runs):
        return dict.fromkeys(keys)
    return dict(zip(keys, map(min, zip(*found, strict=True)), strict=True))
