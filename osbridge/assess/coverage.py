"""The checks that were not made, so that their absence cannot read as a pass."""

from collections.abc import Collection

from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.accelerograms import LEAST_GROUPS
from osbridge.description.model import Model

_COVERING = ("ddbd", "force_based", "pushover", "time_history")
_MAKE_NO_CHECKS = ("modal", "ida", "stripes")


def report_coverage(model: Model, tasks: Collection[str], whole_pushover_set: bool, findings: Findings) -> None:
    if not findings.checks:
        return
    actions, clauses = model.actions(), model.edition.clauses
    ddbd_states = {check.limit_state for check in findings.checks if check.analysis == "ddbd"}
    excused = _not_asked_of_a_design(model, findings)
    for state in (state for state in LimitState if state not in excused):
        analyses = {check.analysis for check in findings.checks if check.limit_state is state}
        pairs = findings.summary.get("records", {}).get(state, {}).get("pairs", 0)
        if state not in actions and state not in ddbd_states:
            kind, doubt = "hazard", f"the site has no hazard for {state}"
        elif "force_based" in analyses or ("pushover" in analyses and whole_pushover_set):
            continue
        elif pairs >= LEAST_GROUPS:
            _caution_centred_masses(model, findings)
            continue
        elif pairs:
            kind, doubt = "coverage", f"time histories need at least {LEAST_GROUPS} pairs of records, and have {pairs}"
        elif "pushover" in analyses:
            kind, doubt = "coverage", "the pushovers lack a direction, pattern or eccentricity of the code's set"
        else:
            kind, doubt = "coverage", f"no pushover or time history was assessed at {state}"
        findings.checks.append(Check(kind, "", "building", state, clauses[kind], doubt=doubt))
    if left_out := [task for task in model.tasks() if task not in (*tasks, *_MAKE_NO_CHECKS)]:
        doubt = f"the model also asks for {' and '.join(left_out)}, which this run left out"
        findings.checks.append(Check("coverage", "", "building", None, clauses["coverage"], doubt=doubt))
    _report_steel_capacity_design(model, findings)
    covered = (set(actions) | ddbd_states) - set(excused)
    findings.summary["limit_states"] = [state for state in LimitState if state in covered]


def _not_asked_of_a_design(model: Model, findings: Findings) -> list[LimitState]:
    """The limit states that nothing examined, and at which the code's linear design asks nothing."""
    if not (model.site and any(check.analysis == "force_based" for check in findings.checks)):
        return []
    asked = {LimitState.SLV, *model.edition.assessment.drift_states(model.site.use_class)}
    asked |= {check.limit_state for check in findings.checks if check.limit_state and check.analysis in _COVERING}
    excused = [state for state in model.actions() if state not in asked]
    findings.assumptions += (
        f"A force-based design needs no check at {state}, so the verdict does not cover that limit state."
        for state in excused
    )
    return excused


def _report_steel_capacity_design(model: Model, findings: Findings) -> None:
    """A new building may count on the ductility of steel frames and diagonals only if they are capacity designed."""
    clauses = model.edition.clauses
    ductile = clauses["steel_rotation"], clauses["brace_deformation"]
    if not model.building or model.building.knowledge_level or all(c.clause not in ductile for c in findings.checks):
        return
    kind = "steel_capacity_design"
    if model.edition.steel.verdict_awaits_capacity_design:
        doubt = (
            "the capacity design of steel frames, diagonals and connections is not implemented; check it by other means"
        )
        findings.checks.append(Check(kind, "", "building", None, clauses[kind], doubt=doubt))
    else:
        findings.warnings.append(
            f"The capacity design of steel frames, diagonals and connections is not checked ({clauses[kind]})."
        )


def _caution_centred_masses(model: Model, findings: Findings) -> None:
    if model.analyses.time_history and not model.analyses.time_history.eccentricity:
        findings.warnings.append(
            "The time histories stand without the code's pushovers and have no accidental eccentricity "
            f"({model.edition.clauses['eccentricity']}). Run them again with analyses.time_history.eccentricity at "
            "0.05 and at -0.05."
        )
