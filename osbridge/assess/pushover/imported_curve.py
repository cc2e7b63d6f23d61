"""Verification of a capacity curve from another program."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.masonry import curve_limits, curve_rules
from osbridge.assess.masonry.curve_limits import LimitPoint
from osbridge.assess.pushover.code_target import CodeTarget
from osbridge.assess.pushover.curves import AssessedCurve, record_curves
from osbridge.assess.pushover.n2 import Curve, Oscillator, fit_bilinear
from osbridge.assess.pushover.safety_index import Failure
from osbridge.assess.pushover.targets import BuildingProperties
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import FitRule
from osbridge.description.capacity_curve import END, CapacityCurve
from osbridge.description.model import Model

_RUN = "imported"


def assess_imported_curve(model: Model, findings: Findings) -> None:
    entry = model.capacity_curve
    assert entry is not None
    curve = Curve(*entry.curve())
    rule = curve_rules.fit_rule(model)
    cut = curve_limits.imported_cut(model) if model.is_masonry else entry.capacity.get(LimitState.SLC, END)
    fit = fit_bilinear(curve.until(curve.step_at(cut)), _oscillator(entry), rule)
    method = CodeTarget.of(model, curve, fit, rule, curve_rules.displacement_clause(model))

    end = _end_of_curve(model, curve, rule)
    if model.is_masonry:
        points = curve_limits.imported_points(model, curve, fit, end)
    else:
        points = _member_points(entry.capacity, end)
    assessed = AssessedCurve(
        {"id": _RUN, "angle": None, "pattern": None, "eccentricity": None, "outcome": "completed"},
        curve=curve,
        target=method,
        failures={state: [point.end, *curve_rules.q_star_failures(model, state)] for state, point in points.items()},
        reliable=True,
        doubtful=[state for state, point in points.items() if point.end.displacement > point.sure_until],
    )
    record_curves(model, [assessed], _properties(entry), findings)

    for state, action in model.actions().items():
        unknown = Failure("displacement", "roof", math.nan, f"give capacity_curve.capacity.{state}")
        point = points.get(state, LimitPoint(unknown, "", {}))
        check = method.check(
            state, action.spectrum, _RUN, capacity=point.end.displacement, note=point.end.part, doubt=""
        )
        if state.ultimate and not point.end.reached and check.demand > check.capacity:
            doubt = f"the curve ends before it loses strength; give capacity_curve.capacity.{state}"
            check = replace(check, capacity=math.nan, doubt=doubt)
        findings.checks.append(point.explained(check))
        findings.checks += curve_rules.q_star_checks(model, state, fit, _RUN)
    if model.is_masonry:
        findings.summary["local_mechanisms"] = []
        findings.assumptions += curve_limits.assumptions(model)
    if entry.masses:
        findings.summary["total_mass"] = sum(entry.masses)
    findings.assumptions += _assumptions(entry, rule)
    findings.warnings += _warnings(model, entry, curve)


def _oscillator(entry: CapacityCurve) -> Oscillator:
    if entry.gamma and entry.m_star:
        return Oscillator(entry.gamma, entry.m_star)
    return Oscillator.of(np.array(entry.masses), np.array(entry.shape))


def _properties(entry: CapacityCurve) -> BuildingProperties:
    """Without floor masses, Γ m* stands for FEMA 356's Cm times the mass, and one storey makes Cm = 1."""
    storeys = len(entry.masses) if entry.masses else 1
    return BuildingProperties(mass=entry.known_mass, storeys=storeys, walls=entry.system in ("rc_wall", "masonry"))


def _end_of_curve(model: Model, curve: Curve, rule: FitRule) -> Failure:
    if loss := curve.strength_loss(rule.residual_share):
        cause = f"a {1 - rule.residual_share:.0%} loss of strength"
        return Failure("displacement", "roof", curve.displacement_at(loss), cause)
    return Failure("displacement", "roof", curve.end, "the end of the curve", reached=not model.is_masonry)


def _member_points(given: Mapping[LimitState, float], end: Failure) -> dict[LimitState, LimitPoint]:
    """A concrete or steel curve does not show where members fail, so a state with no given capacity cannot pass."""
    if given.get(LimitState.SLV) == END:  # a member that never reaches SLV never reaches SLC
        given = {LimitState.SLC: END, **given}
    points = {}
    for state in reversed(LimitState):  # a milder limit state is never reached after a graver one
        if given.get(state, END) < end.displacement:
            end = Failure("displacement", "roof", given[state], f"capacity_curve.capacity.{state}")
        if state in given:
            points[state] = LimitPoint(end, "", {})
        elif state.ultimate:
            points[state] = LimitPoint(end, "", {}, sure_until=0.0, doubt="a member may fail sooner")
    return points


def _assumptions(entry: CapacityCurve, rule: FitRule) -> Iterator[str]:
    yield from entry.adjustments()
    yield (
        f"The bilinear curve has the secant stiffness at {rule.secant_share:g} of the peak and the same area, up to a "
        f"{1 - rule.residual_share:.0%} loss of strength or the end of the curve."
    )
    if not entry.masses:
        yield (
            "Γ and m* are as given, and must belong to the curve's direction and control point. The total mass is not "
            "known, so the target of FEMA 356 takes Γ m* as the effective mass."
        )


def _warnings(model: Model, entry: CapacityCurve, curve: Curve) -> Iterator[str]:
    given = entry.capacity
    yield "An imported curve is checked for displacement only."
    if model.is_masonry:
        yield (
            "No local mechanism was examined, and a curve does not show the state of each storey: give "
            "capacity_curve.capacity.SLD if the other program found less."
        )
    elif LimitState.SLV not in given:
        yield (
            "The curve does not show where a member or a joint fails, so its index is an upper bound and it cannot "
            "pass. In capacity_curve.capacity.SLV, give the roof displacement at the first failure, or `end` if none "
            "fails before the curve ends."
        )
    for state, capacity in given.items():
        if capacity == END:
            yield f"The input states that no member reaches {state} before the curve ends."
        elif capacity > 1.01 * curve.end:
            yield f"The capacity given for {state} lies beyond the end of the curve. Check its unit."
    for milder, graver in combinations([state for state in LimitState if state in given], 2):
        if given[graver] < min(given[milder], curve.end):
            yield f"The capacity given for {milder} exceeds that for {graver}, which is used in its place."
