"""The assessment of a building's pushovers, at the target displacement of each limit state."""

import math
from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands, rows_until
from osbridge.assess.findings import Findings
from osbridge.assess.masonry import curve_limits, curve_rules
from osbridge.assess.masonry.panels import report_panels
from osbridge.assess.masonry.storeys import wall_storeys
from osbridge.assess.masonry.walls import unbraced
from osbridge.assess.pushover.behaviour import behaviour_of, flag_soft_storeys, report_behaviour
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.code_target import CodeTarget
from osbridge.assess.pushover.curves import AssessedCurve, report_curves
from osbridge.assess.pushover.damage import Damage
from osbridge.assess.pushover.n2 import Curve, fit_bilinear
from osbridge.assess.pushover.safety_index import Candidate, Failure
from osbridge.assess.pushover.targets import Bulk
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.mechanics.polygon import AXES
from osbridge.structure.drift import storey_drifts
from osbridge.structure.monitors import BASE_SHEAR, History
from osbridge.structure.rules import Rules
from osbridge.structure.structure import Structure

_ASSUMPTIONS = (
    "A capacity curve is the base shear against the displacement of the roof's mass centre, both along the push, from "
    "the position under gravity. The accidental eccentricity shifts each floor's mass and not its weight, which on "
    "a rigid floor is a torque.",
    "A pushover's demand on a member is the worst up to the target displacement, so a brittle failure at the peak of "
    "the curve is not missed.",
)
_REACH = 1.5  # EN 1998-1 4.3.3.4.2.3


def assess_pushovers(
    model: Model,
    structure: Structure,
    runs: Iterable[tuple[PushCase, Response]],
    findings: Findings,
    *,
    whole_set: bool = True,
    local: Mapping[LimitState, Sequence[Candidate]] | None = None,
) -> None:
    assessed = [_assess(model, structure, case, response, findings) for case, response in runs]
    has_walls = model.is_masonry or any(footprint.kind == "wall" for footprint in structure.footprints())
    unassessed = any(np.isnan(check.capacity) for check in findings.checks if check.analysis == "pushover")
    report_curves(
        model,
        assessed,
        Bulk(float(structure.masses.sum()), len(structure.floors), has_walls),
        findings,
        partial=unassessed or not whole_set,
        local=local,
    )
    findings.assumptions += _ASSUMPTIONS
    secant, residual = curve_rules.fit_rule(model)
    findings.assumptions.append(
        f"The bilinear curve has the secant stiffness at {secant:g} of the peak and the same area, up to a "
        f"{100 * (1 - residual):.0f} % loss of strength or the first SLC chord rotation "
        f"({curve_rules.displacement_clause(model)}). A member that fails a check stays in the analysis."
    )
    if model.is_masonry:
        findings.assumptions += curve_limits.assumptions(model)
        findings.warnings += curve_rules.fragile_capacities(assessed)
        return
    report_behaviour(assessed, findings)
    flag_soft_storeys(assessed, findings)


def capacity_curve(structure: Structure, case: PushCase, history: History) -> Curve:
    roof = history[structure.floors[-1].displacement][:, :2] @ np.array(case.direction)
    return Curve(roof - roof[0], history[BASE_SHEAR][:, 0])


def _assess(
    model: Model, structure: Structure, case: PushCase, response: Response, findings: Findings
) -> AssessedCurve:
    ending, history = response.ending, response.history
    identity = {
        "id": case.id,
        "angle": case.angle,
        "pattern": case.pattern,
        "eccentricity": case.eccentricity,
        "outcome": ending.outcome,
    }
    curve = capacity_curve(structure, case, history) if history else None
    # Across its walls, a storey's curve is only that of the token stiffness that keeps the equations solvable.
    void = unbraced(structure, case.direction)
    if void or curve is None or curve.shear.max() <= 0:
        _report_no_curve(model, case, ending, void or f"{ending.outcome}: {ending.message}", findings)
        return AssessedCurve(identity)

    criteria = [each for each in structure.criteria(history, Rules.of(model)) if each.in_pushover]
    rule = curve_rules.fit_rule(model)
    demands = {state: Demands.at(state, criteria) for state in LimitState}
    loss = curve.strength_loss(rule.residual_share)
    exhausted = demands[LimitState.SLC].first_failures().get("chord_rotation", (math.inf,))[0]
    storeys = wall_storeys(model, structure, history, curve)
    # A member that fails under gravity alone leaves no curve to cut.
    cut = min(exhausted or math.inf, curve.step_at(storeys.lost.displacement))
    fit = fit_bilinear(curve.until(cut), case.oscillator, rule)
    last = min(_end_of_curve(curve, loss, rule.residual_share, ending), storeys.lost, key=attrgetter("displacement"))
    points = curve_limits.limit_points(model, curve, fit, last, storeys) if model.is_masonry else {}
    ends = dict.fromkeys(LimitState, last) | {state: point.end for state, point in points.items()}
    reliable = ending.outcome.finished or last.reached or math.isfinite(exhausted)
    if not reliable:
        findings.unfinished.append(case.id)

    damage = Damage(case, curve, criteria, demands)
    damage.report_events(findings)
    method = CodeTarget.of(model, curve, fit, rule, curve_rules.displacement_clause(model))
    targets = {state: method.displacement(action.spectrum) for state, action in model.actions().items()}
    for state, target in targets.items():
        short, step, end = target > curve.end, curve.step_at(target), ends[state]
        doubt = "" if reliable else f"{ending.outcome}: {ending.message}"
        stopped = ending.ended_by == "end" and not last.reached
        if not doubt and (short or (stopped and math.isinf(exhausted) and curve.end < _REACH * target)):
            where = "before the target" if short else f"before {_REACH:g} times the target, which its fit needs"
            doubt = f"the curve ends {where}" + "; raise analyses.pushover.max_drift" * stopped
        capacity = np.nan if target > end.displacement and not end.reached else end.displacement
        check = method.check(state, model.actions()[state].spectrum, case.id, capacity, end.part, doubt)
        findings.checks.append(points[state].explained(check) if points else check)
        findings.checks += curve_rules.q_star_checks(model, state, fit, case.id, "" if reliable else doubt)
        findings.checks += demands[state].checks("pushover", case.id, step, doubt)
        damage.report_state(model, state, step, findings)
        if not short:
            _report_storeys(structure, case, state, history, damage, step, findings)
    failures = {
        state: _failures(curve, demands[state], ends[state]) + curve_rules.q_star_failures(model, state)
        for state in LimitState
        # A serviceability state at which nothing is checked has no capacity, and so no index.
        if state.ultimate or model.is_masonry or demands[state].criteria
    }
    doubtful = list(LimitState) if any(each.doubt for each in criteria) else []
    if model.is_masonry:
        ultimate = curve.step_at(last.displacement) if last is storeys.lost else loss
        ended_by = report_panels(structure, case.id, history, curve, targets, ultimate, findings)
        return AssessedCurve(identity, curve, method, failures, reliable, {"ended_by": ended_by}, doubtful)
    soft, at = damage.soft_storey() or (None, None)
    extras = behaviour_of(model, curve, fit, failures, damage.first_yield) | {"soft_storey": soft, "soft_storey_at": at}
    return AssessedCurve(identity, curve, method, failures, reliable, extras, doubtful)


def _report_no_curve(model: Model, case: PushCase, ending: Ending, doubt: str, findings: Findings) -> None:
    findings.unfinished.append(case.id)
    clauses = model.edition.clauses
    if ending.outcome is Outcome.COLLAPSED:
        findings.checks.append(
            Check("gravity", "pushover", "building", None, clauses["gravity"], 1, 0, "", case.id, ending.message)
        )
    for state in model.actions():
        findings.checks.append(
            Check("displacement", "pushover", "roof", state, clauses["displacement"], run=case.id, doubt=doubt)
        )


def _end_of_curve(curve: Curve, loss: float | None, residual_share: float, ending: Ending) -> Failure:
    if loss:
        return Failure(
            "displacement",
            "roof",
            curve.displacement_at(loss),
            f"a {100 * (1 - residual_share):.0f} % loss of strength",
        )
    return Failure(
        "displacement", "roof", curve.end, ending.message or "the end of the push", ending.ended_by == "limit"
    )


def _failures(curve: Curve, demands: Demands, end: Failure) -> list[Failure]:
    """The first failure of each of the code's checks; one that outlasts the curve is known only to reach its end."""
    failures = [end]
    for kind, (step, criterion) in demands.first_failures().items():
        displacement = curve.displacement_at(step) if math.isfinite(step) else math.inf
        if kind != "design_drift":
            reached = Failure(kind, criterion.subject, displacement, criterion.part)
            failures.append(
                reached if displacement <= end.displacement else Failure(kind, "", end.displacement, reached=False)
            )
    return failures


def _report_storeys(
    structure: Structure,
    case: PushCase,
    state: LimitState,
    history: History,
    damage: Damage,
    step: float,
    findings: Findings,
) -> None:
    levels = [floor.level for floor in structure.floors]
    columns = {
        f"drift_{name}": [
            np.abs(rows_until(storey_drifts(structure.floors, history, level, axis), step)[-1]).max()
            for level in levels
        ]
        for axis, name in enumerate(AXES)
    }
    columns["yielded_share"] = [damage.yielded_share(level, step) for level in levels]
    findings.add_columns("pushover_drifts", id=case.id, limit_state=state, storey=levels, **columns)
