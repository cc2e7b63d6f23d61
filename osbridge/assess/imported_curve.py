"""Verification of a capacity curve from another program."""

import numpy as np

from osbridge.assess.code_target import CodeTarget
from osbridge.assess.curves import AssessedCurve, report_curves
from osbridge.assess.findings import Findings
from osbridge.assess.masonry import curve_rules
from osbridge.assess.n2 import Curve, Oscillator, fit_bilinear
from osbridge.assess.safety_index import Failure
from osbridge.assess.targets import Bulk
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.masonry import STOREY_DRIFT
from osbridge.description.model import Model

_LOWEST_STOREY = 2.0  # m


def assess_imported_curve(model: Model, findings: Findings) -> None:
    entry, clause = model.capacity_curve, curve_rules.displacement_clause(model)
    assert entry is not None
    curve, rule = Curve(*entry.curve()), curve_rules.fit_rule(model)
    oscillator = Oscillator.of(np.array(entry.masses), np.array(entry.shape))
    # Masonry's ultimate displacement is that of SLV.
    cuts = (LimitState.SLV, LimitState.SLC) if model.is_masonry else (LimitState.SLC,)
    cut = min(entry.capacity.get(state, np.inf) for state in cuts)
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
    failures: dict[LimitState, list[Failure]] = {}
    for state in reversed(LimitState):  # a milder limit state is never reached after a graver one
        by_peak = model.is_masonry and state is LimitState.SLD
        if by_peak:
            end = curve_rules.peak_of(curve, end)
        if entry.capacity.get(state, np.inf) < end.displacement:
            end = Failure("displacement", "roof", entry.capacity[state], f"capacity_curve.capacity.{state}")
        if state.ultimate or by_peak or state in entry.capacity:
            failures[state] = [end, *curve_rules.q_star_failures(model, state)]
    identity = {"id": "imported", "angle": None, "pattern": None, "eccentricity": None, "outcome": "completed"}
    bulk = Bulk(sum(entry.masses), len(entry.masses), entry.system in ("rc_wall", "masonry"))
    report_curves(model, [AssessedCurve(identity, curve, method, failures, reliable=True)], bulk, findings)

    for state, action in model.actions().items():
        target = method.displacement(action.spectrum)
        unknown = Failure("displacement", "roof", np.nan, f"give capacity_curve.capacity.{state}")
        _, _, capacity, note, *_ = failures.get(state, [unknown])[0]
        doubt = ""
        if (
            not (state.ultimate or state in entry.capacity)
            and target > STOREY_DRIFT * _LOWEST_STOREY
            and state in failures
        ):
            doubt = f"a storey may be past its drift limit; {unknown.part}"
        findings.checks.append(method.check(state, action.spectrum, "imported", capacity, note, doubt))
        findings.checks += curve_rules.q_star_checks(model, state, fit, "imported")
    if model.is_masonry:
        findings.summary["local_mechanisms"] = []
        findings.warnings.append(
            "No local mechanism was examined, and a curve shows no storey drift: unless capacity_curve.capacity.SLD "
            "is less, the capacity at SLD is the displacement at the peak shear."
        )
    findings.assumptions += entry.adjustments()
    findings.summary["total_mass"] = sum(entry.masses)
    findings.assumptions.append(
        f"The bilinear curve has the secant stiffness at {rule.secant_share:g} of the peak and the same area, up to a "
        f"{1 - rule.residual_share:.0%} loss of strength or the end of the curve."
    )
    findings.warnings.append(
        "An imported curve is checked for displacement only. Unless capacity_curve.capacity says "
        "otherwise, its members "
        "are taken to hold, in shear and in rotation, as far as the curve does."
    )
