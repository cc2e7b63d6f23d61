"""Verification of a capacity curve from another program."""

from collections.abc import Mapping

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.masonry import curve_limits, curve_rules
from osbridge.assess.pushover.code_target import CodeTarget
from osbridge.assess.pushover.curves import AssessedCurve, report_curves
from osbridge.assess.pushover.n2 import Curve, Oscillator, fit_bilinear
from osbridge.assess.pushover.safety_index import Failure
from osbridge.assess.pushover.targets import Bulk
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model


def assess_imported_curve(model: Model, findings: Findings) -> None:
    entry, clause = model.capacity_curve, curve_rules.displacement_clause(model)
    assert entry is not None
    curve, rule = Curve(*entry.curve()), curve_rules.fit_rule(model)
    oscillator = Oscillator.of(np.array(entry.masses), np.array(entry.shape))
    cut = curve_limits.imported_cut(model) if model.is_masonry else entry.capacity.get(LimitState.SLC, np.inf)
    fit = fit_bilinear(curve.until(curve.step_at(cut)), oscillator, rule)
    method = CodeTarget.of(model, curve, fit, rule, clause)

    loss = curve.strength_loss(rule.residual_share)
    cause = f"a {1 - rule.residual_share:.0%} loss of strength" if loss else "the end of the curve"
    end = Failure(
        "displacement",
        "roof",
        curve.displacement_at(loss or curve.last_step),
        cause,
        bool(loss) or not model.is_masonry,
    )
    points = curve_limits.imported_points(model, curve, fit, end) if model.is_masonry else {}
    ends = {state: point.end for state, point in points.items()} or _given_ends(entry.capacity, end)
    failures = {state: [each, *curve_rules.q_star_failures(model, state)] for state, each in ends.items()}
    identity = {"id": "imported", "angle": None, "pattern": None, "eccentricity": None, "outcome": "completed"}
    bulk = Bulk(sum(entry.masses), len(entry.masses), entry.system in ("rc_wall", "masonry"))
    doubtful = [state for state, point in points.items() if point.end.displacement > point.sure_until]
    assessed = AssessedCurve(identity, curve, method, failures, reliable=True, doubtful=doubtful)
    report_curves(model, [assessed], bulk, findings)

    for state, action in model.actions().items():
        unknown = Failure("displacement", "roof", np.nan, f"give capacity_curve.capacity.{state}")
        _, _, capacity, note, *_ = failures.get(state, [unknown])[0]
        check = method.check(state, action.spectrum, "imported", capacity, note, "")
        findings.checks.append(points[state].explained(check) if state in points else check)
        findings.checks += curve_rules.q_star_checks(model, state, fit, "imported")
    if model.is_masonry:
        findings.summary["local_mechanisms"] = []
        findings.assumptions += curve_limits.assumptions(model)
        findings.warnings.append(
            "No local mechanism was examined, and a curve does not show the state of each storey: give "
            "capacity_curve.capacity.SLD if the other program found less."
        )
    findings.assumptions += entry.adjustments()
    findings.summary["total_mass"] = sum(entry.masses)
    findings.assumptions.append(
        f"The bilinear curve has the secant stiffness at {rule.secant_share:g} of the peak and the same area, up to a "
        f"{1 - rule.residual_share:.0%} loss of strength or the end of the curve."
    )
    findings.warnings.append(
        "An imported curve is checked for displacement only. Unless capacity_curve.capacity says otherwise, its "
        "members are taken to hold, in shear and in rotation, as far as the curve does."
    )


def _given_ends(given: Mapping[LimitState, float], end: Failure) -> dict[LimitState, Failure]:
    ends = {}
    for state in reversed(LimitState):  # a milder limit state is never reached after a graver one
        if given.get(state, np.inf) < end.displacement:
            end = Failure("displacement", "roof", given[state], f"capacity_curve.capacity.{state}")
        if state.ultimate or state in given:
            ends[state] = end
    return ends
