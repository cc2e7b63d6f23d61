"""The assessment of a building's pushovers, at the target displacement of each limit state."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from osbridge.assess.check_kinds import DISPLACEMENT, GRAVITY
from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands, rows_until
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import BUILDING, ROOF
from osbridge.assess.pushover.behaviour import behaviour_of, flag_soft_storeys, record_behaviour
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.control_point import ControlPoint, edge_points
from osbridge.assess.pushover.curves import AssessedCurve, RunIdentity, record_curves
from osbridge.assess.pushover.damage import Damage
from osbridge.assess.pushover.extended_n2 import ExtendedN2
from osbridge.assess.pushover.n2 import Curve
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.pushover.roof import RoofSway, edges
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.targets import BuildingProperties
from osbridge.assess.pushover.twist_tables import record_edges, record_lines
from osbridge.assess.pushover.verification import Verification, member_checks
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.mechanics.polygon import AXES
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.drift import storey_drifts
from osbridge.structure.monitors import BASE_SHEAR, History
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.text import Text

_ASSUMPTIONS = (
    Text(
        "A capacity curve is the base shear against the displacement of the roof's mass centre, both along the push, "
        "from the position under gravity. The accidental eccentricity shifts each floor's mass and not its weight, "
        "which on a rigid floor is a torque."
    ),
    Text(
        "A pushover's demand on a member is the worst up to the target displacement, so a brittle failure at the "
        "peak of the curve is not missed."
    ),
)


def assess_pushovers(
    model: Model,
    rules: CurveRules,
    structure: Structure,
    runs: Iterable[tuple[PushCase, Response]],
    findings: Findings,
    *,
    whole_set: bool = True,
) -> PushoverResult:
    assessed = [_assess(model, rules, structure, case, response, findings) for case, response in runs]
    has_walls = rules.is_wall_system or any(footprint.role is Role.WALL for footprint in structure.footprints())
    result = record_curves(
        model,
        assessed,
        BuildingProperties(mass=float(structure.masses.sum()), storeys=len(structure.floors), walls=has_walls),
        findings,
        index_method=rules.index_method,
        whole_set=whole_set,
    )
    findings.assumptions += _ASSUMPTIONS
    secant, residual = rules.fit
    percent = 100 * (1 - residual)
    findings.assumptions.append(
        Text(
            "The bilinear curve has the secant stiffness at {secant:g} of the peak and the same area, up to a "
            "{percent:.0f} % loss of strength or the first SLC chord rotation ({clause}). A member that fails a "
            "check stays in the analysis.",
            secant=secant,
            percent=percent,
            clause=rules.clause,
        )
    )
    findings.assumptions += rules.assumptions()
    findings.warnings += rules.warnings(assessed)
    findings.warnings += _infill_warnings(rules, structure, assessed)
    if rules.has_behaviour_factor:
        record_behaviour(result.runs, findings)
        flag_soft_storeys(result.runs, findings)
    return result


def _infill_warnings(rules: CurveRules, structure: Structure, runs: Sequence[AssessedCurve]) -> Iterator[str]:
    has_infills = any(member.role is Role.INFILL for member in structure.members)
    if has_infills and any(run.curve and run.curve.strength_loss(rules.fit.residual_share) for run in runs):
        yield Text(
            "A capacity curve counts only up to its first loss of strength, which may be that of the infills. The "
            "frame that is left then is not assessed: run the model without the infills too."
        )


def capacity_curve(structure: Structure, case: PushCase, history: History) -> Curve:
    roof = RoofSway(structure.floors[-1], history, case.direction).centre
    return Curve(roof - roof[0], history[BASE_SHEAR][:, 0])


def _assess(
    model: Model, rules: CurveRules, structure: Structure, case: PushCase, response: Response, findings: Findings
) -> AssessedCurve:
    ending = response.ending
    history = response.history
    identity = RunIdentity(
        id=case.id, angle=case.angle, pattern=case.pattern, eccentricity=case.eccentricity, outcome=ending.outcome
    )
    curve = capacity_curve(structure, case, history) if history else None
    void = rules.obstacle(structure, case.direction)
    if void or curve is None or curve.shear.max() <= 0:
        _record_no_curve(model, case, ending, void or ending.account, findings)
        return AssessedCurve(identity)

    every_criterion = list(structure.criteria(history, CheckSettings.of(model)))
    criteria = [criterion for criterion in every_criterion if criterion.in_pushover]
    demands = {state: Demands.at(state, criteria) for state in LimitState}
    modelled = Demands.at(LimitState.SLC, (criterion for criterion in every_criterion if not criterion.in_pushover))
    exhausted = demands[LimitState.SLC].exhausted_step()
    centre = ControlPoint(
        model=model,
        rules=rules,
        structure=structure,
        response=response,
        name="",
        curve=curve,
        oscillator=case.oscillator,
        exhausted=exhausted,
    )
    sway = RoofSway(structure.floors[-1], history, case.direction)
    extended = _extended_n2(model, case, centre, sway)
    roof_edges = list(edge_points(centre, case, sway)) if case.needs_edge_points else []
    at_centre = Verification(run=case.id, point=centre, demands=demands, modelled=modelled, extended=extended)
    at_edges = [
        Verification(run=case.id, point=edge.point, demands=demands, modelled=modelled)
        for edge in roof_edges
        if edge.point
    ]
    if not at_centre.reliable:
        findings.unfinished.append(case.id)

    damage = Damage(case, curve, criteria, demands)
    damage.record_events(findings)
    doubtful = [state for state in LimitState if any(criterion.doubt for criterion in demands[state].criteria)]
    for state, target in centre.targets.items():
        checks = [check for verification in (at_centre, *at_edges) for check in verification.curve_checks(state)]
        checks += member_checks(at_centre, at_edges, state)
        findings.checks += checks
        if any(math.isnan(check.capacity) for check in checks):
            doubtful.append(state)
        step = curve.step_at(target)
        damage.record_state(model, state, step, findings)
        if target <= curve.end:
            _record_storeys(structure, case, history, damage, findings, state=state, step=step)
    record_edges(case, centre, roof_edges, findings)
    if extended:
        record_lines(case, centre, extended, findings)

    assessed = _assessed(identity, at_centre)
    ultimate = curve.step_at(centre.last.displacement) if centre.last is centre.storeys.lost else centre.loss
    ended_by = rules.record_members(
        structure, history, curve, findings, run=case.id, targets=centre.targets, ultimate_step=ultimate
    )
    behaviour = None
    if rules.has_behaviour_factor:
        soft, at = damage.soft_storey() or (None, None)
        behaviour = behaviour_of(model, curve, centre.method.fit, assessed.failures, damage.first_yield)
        behaviour = behaviour._replace(soft_storey=soft, soft_storey_at=at)
    return replace(
        assessed,
        behaviour=behaviour,
        ended_by=ended_by,
        doubtful=doubtful,
        edges=[_assessed(identity, verification) for verification in at_edges],
    )


def _extended_n2(model: Model, case: PushCase, centre: ControlPoint, sway: RoofSway) -> ExtendedN2 | None:
    """None where the building does not twist."""
    options = model.analyses.pushover
    if not (model.checks.extended_n2 and options and case.roof_modes):
        return None
    extended = ExtendedN2(
        case=case,
        modes=case.roof_modes,
        sway=sway,
        edges=edges(centre.structure.floors, case.across),
        steps=math.ceil(centre.curve.step_at(centre.last.displacement)) + 1,
        mirrored=-case.eccentricity in options.eccentricities,
    )
    return extended if extended.twists else None


def _assessed(identity: RunIdentity, verification: Verification) -> AssessedCurve:
    point = verification.point
    failures = {
        state: verification.failures(state)
        for state, demands in verification.demands.items()
        # A serviceability state at which nothing is checked has no capacity, and so no index.
        if demands.criteria or point.rules.has_own_displacement(state)
    }
    return AssessedCurve(
        identity, curve=point.curve, target=point.method, failures=failures, reliable=verification.reliable
    )


def _record_no_curve(model: Model, case: PushCase, ending: Ending, doubt: str, findings: Findings) -> None:
    findings.unfinished.append(case.id)
    clauses = model.edition.clauses
    if ending.outcome is Outcome.COLLAPSED:
        findings.checks.append(
            Check(
                GRAVITY,
                analysis="pushover",
                subject=BUILDING,
                limit_state=None,
                clause=clauses["gravity"],
                demand=1,
                capacity=0,
                run=case.id,
                note=ending.message,
            )
        )
    for state in model.actions():
        findings.checks.append(
            Check(
                DISPLACEMENT,
                analysis="pushover",
                subject=ROOF,
                limit_state=state,
                clause=clauses["displacement"],
                run=case.id,
                doubt=doubt,
            )
        )


def _record_storeys(
    structure: Structure,
    case: PushCase,
    history: History,
    damage: Damage,
    findings: Findings,
    *,
    state: LimitState,
    step: float,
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
