"""What the results hold of any capacity curves, computed or imported: fits, targets and the safety index."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.code_target import CodeTarget, record_method
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.safety_index import Candidate, Failure, record_indices
from osbridge.assess.pushover.targets import BuildingProperties, Target, TargetMethods
from osbridge.codes.limit_states import LimitState, leading_state
from osbridge.description.model import Model


@dataclass(frozen=True)
class AssessedCurve:
    identity: Mapping[str, Any]
    """id, angle, pattern, eccentricity and outcome."""
    curve: Curve | None = None
    target: CodeTarget | None = None
    failures: Mapping[LimitState, Sequence[Failure]] = field(default_factory=dict)
    """The first failure of each mechanism."""
    reliable: bool = False
    extras: Mapping[str, Any] = field(default_factory=dict)
    doubtful: Collection[LimitState] = ()
    """The limit states that may be reached sooner than `failures` says, by what can fail but not pass."""
    edges: Sequence["AssessedCurve"] = ()
    """The same run at other control points."""

    @property
    def fit(self) -> Bilinear | None:
        return self.target.fit if self.target else None

    def capacity(self, state: LimitState) -> Failure | None:
        return min(self.failures.get(state, ()), key=lambda each: (each.displacement, not each.reached), default=None)


def record_curves(
    model: Model,
    runs: Sequence[AssessedCurve],
    properties: BuildingProperties,
    findings: Findings,
    *,
    index_method: str,
    partial: bool = False,
    local: Mapping[LimitState, Sequence[Candidate]] | None = None,
) -> None:
    """`partial` if a run that the code asks for is missing.

    `local` are the local mechanisms, which compete with the curves for the safety index.
    """
    assert model.site is not None
    targets = [_targets(model, run, properties) for run in runs]
    extras = dict.fromkeys(key for run in runs for key in run.extras)
    for run, its_targets in zip(runs, targets, strict=True):
        _record_run(model, run, its_targets, extras | dict(run.extras), findings)
    reliable = [(run, found) for run, found in zip(runs, targets, strict=True) if run.reliable]
    for state in model.actions():
        incomplete = partial or any(state in run.doubtful or not run.reliable for run in runs)
        candidates = [
            (run.identity["id"], failure, point.target.index(model.site, state, failure, index_method))
            for run, _ in reliable
            for point in (run, *run.edges)
            for failure in point.failures.get(state, ())
            if point.target
        ]
        candidates += (local or {}).get(state, ())
        record_indices(model.site, state, candidates, incomplete, findings)
        compared = [(failure.displacement, found[state]) for run, found in reliable if (failure := run.capacity(state))]
        names = compared[0][1] if compared else ()
        demands = {name: [found[name].displacement for _, found in compared] for name in names}
        rows = compare_methods([capacity for capacity, _ in compared], demands) if compared else []
        findings.add_rows("target_methods", ({"limit_state": state} | row for row in rows))
    findings.assumptions.append(
        "The checks use the code's own target, n2. The targets of EN 1998-1, FEMA 356 (with C0 = Gamma) and ATC-40 are "
        "for comparison; ATC-40 has none where the demand never meets the curve."
    )
    record_method(model, findings)


def compare_methods(capacities: Sequence[float], demands: Mapping[str, Sequence[float | None]]) -> list[dict[str, Any]]:
    """For each method, its worst run and its demand over the first method's. A run with no target fails."""
    rows = []
    own = np.array(next(iter(demands.values())), dtype=float)
    for method, values in demands.items():
        found = np.array(values, dtype=float)
        reserves = np.array(capacities) / found
        ratios = (found / own)[np.isfinite(found)]
        rows.append(
            {
                "method": method,
                "least_capacity_over_demand": reserves.min(),
                "failing_runs": int((~(reserves >= 1)).sum()),
                "runs_with_no_target": int(np.isnan(found).sum()),
                "mean_over_n2": ratios.mean() if ratios.size else np.nan,
                "deviation": ratios.std() if ratios.size else np.nan,
            }
        )
    return rows


def _targets(model: Model, run: AssessedCurve, properties: BuildingProperties) -> dict[LimitState, dict[str, Target]]:
    if not (run.curve and run.target):
        return {}
    fit = run.target.fit
    usable = run.curve.until(run.curve.step_at(fit.oscillator.gamma * fit.ultimate_displacement))
    others = TargetMethods(usable, fit, properties, model.checks)
    return {
        state: others.all(state, action.spectrum) | run.target.all(action.spectrum)
        for state, action in model.actions().items()
    }


def _record_run(
    model: Model,
    run: AssessedCurve,
    targets: Mapping[LimitState, Mapping[str, Target]],
    extras: Mapping[str, Any],
    findings: Findings,
) -> None:
    curve = run.curve
    fit = run.fit
    name = run.identity["id"]
    q_stars = {state: fit.demand(action.spectrum).q_star for state, action in model.actions().items()} if fit else {}
    row = {
        **run.identity,
        "peak_shear": curve and float(curve.shear.max()),
        "last_displacement": curve and curve.end,
        "gamma": fit and fit.oscillator.gamma,
        "m_star": fit and fit.oscillator.mass,
        "T_star": fit and fit.period,
        "q_star": q_stars.get(leading_state(q_stars) or LimitState.SLV),
        "Fy_star": fit and fit.yield_force,
        "dy_star": fit and fit.yield_displacement,
        "du_star": fit and fit.ultimate_displacement,
        **extras,
    }
    capacities = {state: failure for state in LimitState if (failure := run.capacity(state))}
    displacements = {
        state: {method: each.displacement for method, each in found.items()} for state, found in targets.items()
    }
    findings.summary.setdefault("pushover", []).append(
        row
        | {
            "capacity": {state: failure.displacement for state, failure in capacities.items()},
            "capacity_reached": {state: failure.reached for state, failure in capacities.items()},
            "targets": displacements,
        }
    )
    findings.add_rows("pushover", [row])
    for state, found in targets.items():
        failure = capacities.get(state)
        limit = {
            key: getattr(failure, field, None)
            for key, field in (
                ("capacity", "displacement"),
                ("mechanism",) * 2,
                ("subject",) * 2,
                ("capacity_reached", "reached"),
            )
        }
        findings.add_rows(
            "targets", [{"id": name, "limit_state": state, "q_star": q_stars[state], **displacements[state], **limit}]
        )
        fits = (
            {"id": name, "limit_state": state, "method": method, **each.fit._asdict()}
            for method, each in found.items()
            if each.fit
        )
        findings.add_rows("bilinear_fits", fits)
    if curve:
        findings.add_columns("pushover_curves", id=name, displacement=curve.displacement, base_shear=curve.shear)
    if fit and fit.elastic:
        findings.warnings.append(f"Curve {name} ends before it yields, so its oscillator is taken as elastic.")
