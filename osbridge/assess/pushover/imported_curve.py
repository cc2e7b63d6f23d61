"""Verification of a capacity curve from another program."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.code_target import CodeTarget
from osbridge.assess.pushover.curves import AssessedCurve, RunIdentity, record_curves
from osbridge.assess.pushover.limit_points import LimitPoint, loss_of_strength
from osbridge.assess.pushover.n2 import Curve, Oscillator, fit_bilinear
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.safety_index import Failure
from osbridge.assess.pushover.targets import BuildingProperties
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import FitRule
from osbridge.description.capacity_curve import END, CapacityCurve
from osbridge.description.model import Model
from osbridge.text import Text

_RUN = "imported"


def assess_imported_curve(model: Model, rules: CurveRules, findings: Findings) -> PushoverResult:
    entry = model.capacity_curve
    assert entry is not None
    curve = Curve(*entry.curve())
    fit = fit_bilinear(curve.until(curve.step_at(rules.imported_cut())), _oscillator(entry), rules.fit)
    method = CodeTarget.of(model, curve, fit, rules.fit, rules.clause)

    last = loss_of_strength(curve, rules.fit.residual_share) or rules.imported_end(curve)
    points = rules.imported_points(curve, fit, last)
    assessed = AssessedCurve(
        RunIdentity(_RUN),
        curve=curve,
        target=method,
        failures={state: [point.end, *rules.extra_failures(state)] for state, point in points.items()},
        reliable=True,
        doubtful=[state for state, point in points.items() if point.end.displacement > point.sure_until],
    )
    result = record_curves(model, [assessed], _properties(entry), findings, index_method=rules.index_method)

    for state, action in model.actions().items():
        unknown = Failure(DISPLACEMENT, ROOF, math.nan, Text("give capacity_curve.capacity.{state}", state=state))
        point = points.get(state, LimitPoint(unknown))
        check = method.check(
            state, action.spectrum, _RUN, capacity=point.end.displacement, note=point.end.part, doubt=""
        )
        if state.ultimate and not point.end.reached and check.demand > check.capacity:
            doubt = Text("the curve ends before it loses strength; give capacity_curve.capacity.{state}", state=state)
            check = replace(check, capacity=math.nan, doubt=doubt)
        findings.checks.append(point.explained(check))
        findings.checks += rules.extra_checks(state, fit, _RUN)
    if rules.presumes_no_local_mechanism:
        findings.summarise(local_mechanisms=[])
    findings.assumptions += rules.assumptions()
    if entry.masses:
        findings.summarise(total_mass=sum(entry.masses))
    findings.assumptions += _assumptions(entry, rules.fit)
    findings.warnings += _warnings(rules, entry, curve)
    return result


def _oscillator(entry: CapacityCurve) -> Oscillator:
    if entry.gamma and entry.m_star:
        return Oscillator(entry.gamma, entry.m_star)
    return Oscillator.of(np.array(entry.masses), np.array(entry.shape))


def _properties(entry: CapacityCurve) -> BuildingProperties:
    """Without floor masses, Γ m* stands for FEMA 356's Cm times the mass, and one storey makes Cm = 1."""
    storeys = len(entry.masses) if entry.masses else 1
    return BuildingProperties(mass=entry.known_mass, storeys=storeys, walls=entry.system in ("rc_wall", "masonry"))


def _assumptions(entry: CapacityCurve, rule: FitRule) -> Iterator[str]:
    yield from entry.adjustments()
    secant = rule.secant_share
    lost = 1 - rule.residual_share
    yield (
        Text(
            "The bilinear curve has the secant stiffness at {secant:g} of the peak and the same area, up to a "
            "{lost:.0%} loss of strength or the end of the curve.",
            secant=secant,
            lost=lost,
        )
    )
    if not entry.masses:
        yield (
            Text(
                "Γ and m* are as given, and must belong to the curve's direction and control point. The total mass "
                "is not known, so the target of FEMA 356 takes Γ m* as the effective mass."
            )
        )


def _warnings(rules: CurveRules, entry: CapacityCurve, curve: Curve) -> Iterator[str]:
    given = entry.capacity
    yield Text("An imported curve is checked for displacement only.")
    yield from rules.imported_warnings()
    for state, capacity in given.items():
        if capacity == END:
            yield Text("The input states that no member reaches {state} before the curve ends.", state=state)
        elif capacity > 1.01 * curve.end:
            yield Text("The capacity given for {state} lies beyond the end of the curve. Check its unit.", state=state)
    for milder, graver in combinations([state for state in LimitState if state in given], 2):
        if given[graver] < min(given[milder], curve.end):
            yield Text(
                "The capacity given for {milder} exceeds that for {graver}, which is used in its place.",
                milder=milder,
                graver=graver,
            )
