"""The safety index that the code requires after work on an existing building."""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from osbridge.assess.check_kinds import SAFETY_INDEX
from osbridge.assess.checks import Check, governing
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import BUILDING
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.safety_index import SafetyIndex
from osbridge.assess.verdict_states import is_existing, verdict_states
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.ntc08.existing import Thresholds
from osbridge.description.intervention import Intervention
from osbridge.description.model import Model
from osbridge.description.site import Site
from osbridge.description.tasks import STATIC
from osbridge.text import Text

_INDEX = "ζE = PGAC/PGAD"


def check_requirements(
    model: Model,
    rules: CurveRules,
    indices: Mapping[LimitState, SafetyIndex],
    checks: Sequence[Check],
    findings: Findings,
) -> list[Check]:
    """The check of an intervention, if there is one to judge. `checks` are all the others."""
    if model.site is None or model.specimen:
        return []
    intervention = model.checks.intervention
    if checks:
        _caution_drift_state(model, model.site, findings)
    if not is_existing(model):
        return []
    school = model.site.school or (intervention is not None and intervention.school)
    if school and model.site.use_class not in ("III", "IV"):
        key = "site.school" if model.site.school else "checks.intervention.school"
        findings.warnings.append(
            Text(
                "{key} has no effect in use class {use_class}. A school is usually in class III.",
                key=key,
                use_class=model.site.use_class,
            )
        )
    thresholds = model.edition.assessment.index_thresholds(model.site.use_class, school)
    stated = thresholds._asdict() | {
        "use_class": model.site.use_class,
        "school": school,
        "index_method": rules.index_method,
        "clauses": {kind: model.edition.clauses[kind] for kind in ("improvement", "upgrade")},
    }
    findings.summarise(index_thresholds=stated)
    if intervention is None:
        return []
    return _judge(model, intervention, thresholds, findings, indices=indices, checks=checks)


def index_state(*indices: Container[LimitState]) -> LimitState:
    """That at which work is judged: SLV, or SLC if only that is in every one of the collections."""
    return next((state for state in ULTIMATE if all(state in found for found in indices)), LimitState.SLV)


def index_check(
    state: LimitState,
    clause: str,
    index: SafetyIndex | None,
    least: float,
    before: SafetyIndex | None = None,
) -> Check:
    """The index must reach `least`, plus the index `before` if given. A bound proves only what lies on its side."""
    required = least + (before.value if before else 0.0)
    threshold = "ζE0 + Δζ" if before else "ζmin"
    formula = f"{threshold} ≤ ζE; {_INDEX}"
    inputs: Inputs = {"ζE0 = {:.4g}": before.value, "Δζ = {:g}": least} if before else {"ζmin = {:g}": least}
    value = math.nan
    doubt = ""
    if index is None:
        doubt = Text("no pushover or local mechanism gave a safety index at {state}", state=state)
    else:
        index = _deciding(index, required)
        value = index.value
        bound_before = before.bound if before else None
        inputs = {**inputs, "PGAC = {:.4g} g": index.pga_capacity, "PGAD = {:.4g} g": index.pga_demand}
        if value < required and (index.bound == "lower" or bound_before == "upper"):
            value = math.nan
            doubt = Text("a safety index is only a bound, so the shortfall is not certain")
        elif value >= required and (index.bound == "upper" or bound_before == "lower"):
            doubt = Text("a safety index is only a bound, so the margin is not certain")
    return Check(
        SAFETY_INDEX,
        analysis="",
        subject=BUILDING,
        limit_state=state,
        clause=clause,
        demand=required,
        capacity=value,
        doubt=doubt,
        calculation=Calculation(formula=formula, inputs=inputs),
    )


def held_to_checks(check: Check, records: Iterable[Mapping[str, Any]]) -> Check:
    """An index of 1 claims the whole earthquake, so it cannot pass against the checks under that earthquake."""
    if check.status != "pass" or check.demand < 1:
        return check
    others = [other for other in records if other["limit_state"] == check.limit_state and other["analysis"]]
    if any(other["status"] == "fail" for other in others):
        return replace(check, doubt=Text("the index is reached, but a check that it does not cover fails"))
    if any(other["status"] == "not_assessed" and other["analysis"] == "pushover" for other in others):
        return replace(check, doubt=Text("the index is reached, but a check of the pushovers could not be made"))
    return check


def _deciding(index: SafetyIndex, required: float) -> SafetyIndex:
    """A lower bound proves no shortfall, but the next failure that was reached bounds the index from above."""
    if index.bound != "lower":
        return index
    short = (later for later in index.following if later.bound is None and later.value < required)
    return next((replace(later, bound="upper") for later in short), index)


def _judge(
    model: Model,
    intervention: Intervention,
    thresholds: Thresholds,
    findings: Findings,
    *,
    indices: Mapping[LimitState, SafetyIndex],
    checks: Sequence[Check],
) -> list[Check]:
    assert model.site is not None
    use_class = model.site.use_class
    state = index_state(verdict_states(model))
    clause = model.edition.clauses["improvement" if intervention.type == "improvement" else "upgrade"]
    least = getattr(thresholds, intervention.type)
    gain = thresholds.improvement_gain
    if least is not None:
        check = index_check(state, clause, indices.get(state), least)
    elif gain is None:
        findings.warnings.append(
            Text(
                "{clause} sets no safety index for an improvement in use class {use_class}.",
                clause=clause,
                use_class=use_class,
            )
        )
        return []
    elif intervention.index_before is not None:
        check = index_check(state, clause, indices.get(state), gain, SafetyIndex(value=intervention.index_before))
    else:
        doubt = Text(
            "the index before the work is not known; give checks.intervention.index_before, or use osbridge compare"
        )
        check = Check(
            SAFETY_INDEX,
            analysis="",
            subject=BUILDING,
            limit_state=state,
            clause=clause,
            doubt=doubt,
            calculation=Calculation(formula=f"ζE0 + Δζ ≤ ζE; {_INDEX}"),
        )
    check = held_to_checks(check, [other.record() for other in governing(checks)])
    index = _deciding(indices[state], check.demand) if state in indices else None
    entry = {
        "type": intervention.type,
        "limit_state": state,
        "required": check.demand,
        "index": index and index.value,
        "bound": index and index.bound,
        "status": check.status,
        "clause": clause,
        "note": check.doubt,
        "fails_under_gravity": any(made.analysis == STATIC and made.status == "fail" for made in checks),
    }
    findings.summarise(intervention=entry)
    findings.assumptions.append(
        Text(
            "The intervention is judged by the safety index alone. The verdict is still that of every check under "
            "the whole earthquake, so work that meets a threshold below 1 can have the verdict fail."
        )
    )
    return [check]


def _caution_drift_state(model: Model, site: Site, findings: Findings) -> None:
    """A serviceability state with a hazard must not look as if its drift had been checked."""
    actions = model.actions()
    states = model.edition.assessment.drift_states(site.use_class)
    others = [state for state in verdict_states(model) if not state.ultimate and state not in states]
    if not (others and model.building):
        return
    checked = states[0]
    other = others[0]
    clause = model.edition.clauses["storey_drift"]
    findings.assumptions.append(
        Text(
            "In use class {use_class} the storey drift is checked at {checked}, and not at {other} ({clause}).",
            use_class=site.use_class,
            checked=checked,
            other=other,
            clause=clause,
        )
    )
    if checked not in actions:
        findings.warnings.append(
            Text("No storey drift was checked, since the site has no hazard for {checked}.", checked=checked)
        )
