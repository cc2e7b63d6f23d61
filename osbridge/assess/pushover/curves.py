"""What the results hold of any capacity curves, computed or imported: fits, targets and failures."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.code_target import CodeTarget, record_method
from osbridge.assess.pushover.n2 import Bilinear, Curve
from osbridge.assess.pushover.result import PushBehaviour, PushoverResult, PushoverRun
from osbridge.assess.pushover.safety_index import Candidate, Failure
from osbridge.assess.pushover.targets import BuildingProperties, Target, TargetMethods
from osbridge.codes.limit_states import LimitState, leading_state
from osbridge.description.model import Model
from osbridge.text import Text


class RunIdentity(NamedTuple):
    """An imported curve has no angle, pattern or eccentricity."""

    id: str
    angle: float | None = None
    pattern: str | None = None
    eccentricity: float | None = None
    outcome: str = "completed"


@dataclass(frozen=True)
class AssessedCurve:
    identity: RunIdentity
    curve: Curve | None = None
    target: CodeTarget | None = None
    failures: Mapping[LimitState, Sequence[Failure]] = field(default_factory=dict)
    """The first failure of each mechanism."""
    reliable: bool = False
    behaviour: PushBehaviour | None = None
    ended_by: str | None = None
    """The members whose failure made the ultimate point, where the curve's rules can tell."""
    doubtful: Collection[LimitState] = ()
    """The limit states that may be reached sooner than `failures` says, by what can fail but not pass."""
    edges: Sequence["AssessedCurve"] = ()
    """The same run at other control points."""

    @property
    def fit(self) -> Bilinear | None:
        return self.target.fit if self.target else None

    @property
    def extras(self) -> dict[str, Any]:
        """The columns that only some kinds of building have."""
        columns = self.behaviour._asdict() if self.behaviour else {}
        return columns if self.ended_by is None else columns | {"ended_by": self.ended_by}

    def capacity(self, state: LimitState) -> Failure | None:
        return min(self.failures.get(state, ()), key=lambda end: (end.displacement, not end.reached), default=None)


def record_curves(
    model: Model,
    runs: Sequence[AssessedCurve],
    properties: BuildingProperties,
    findings: Findings,
    *,
    index_method: str,
    whole_set: bool = True,
) -> PushoverResult:
    """`whole_set` unless a run that the code asks for is missing."""
    targets = [_targets(model, run, properties) for run in runs]
    extras = dict.fromkeys(key for run in runs for key in run.extras)
    paired = list(zip(runs, targets, strict=True))
    findings.summarise(
        pushover=[_record_run(model, run, found, extras | run.extras, findings) for run, found in paired]
    )
    reliable = [(run, found) for run, found in paired if run.reliable]
    for state in model.actions():
        compared = [(failure.displacement, found[state]) for run, found in reliable if (failure := run.capacity(state))]
        names = compared[0][1] if compared else ()
        demands = {name: [found[name].displacement for _, found in compared] for name in names}
        rows = compare_methods([capacity for capacity, _ in compared], demands) if compared else []
        findings.add_rows("target_methods", ({"limit_state": state} | row for row in rows))
    findings.assumptions.append(
        Text(
            "The checks use the code's own target, n2. The targets of EN 1998-1, FEMA 356 (with C0 = Gamma) and "
            "ATC-40 are for comparison; ATC-40 has none where the demand never meets the curve."
        )
    )
    record_method(model, findings)
    return PushoverResult(
        runs=[_result(run, found) for run, found in paired],
        whole_set=whole_set,
        candidates={state: _candidates(model, state, runs, index_method) for state in model.actions()},
        conclusive=[
            state
            for state in model.actions()
            if whole_set and all(run.reliable and state not in run.doubtful for run in runs)
        ],
    )


def _result(run: AssessedCurve, targets: Mapping[LimitState, Mapping[str, Target]]) -> PushoverRun:
    return PushoverRun(
        id=run.identity.id,
        angle=run.identity.angle,
        finished=run.reliable,
        targets={state: found["n2"].displacement for state, found in targets.items()},
        capacities={state: failure.displacement for state in LimitState if (failure := run.capacity(state))},
        behaviour=run.behaviour or PushBehaviour(),
    )


def _candidates(model: Model, state: LimitState, runs: Sequence[AssessedCurve], method: str) -> list[Candidate]:
    assert model.site is not None
    return [
        Candidate(run.identity.id, failure, point.target.index(model.site, state, failure, method))
        for run in runs
        if run.reliable
        for point in (run, *run.edges)
        if point.target
        for failure in point.failures.get(state, ())
    ]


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
) -> dict[str, Any]:
    """Returns its entry in the summary."""
    curve = run.curve
    fit = run.fit
    name = run.identity.id
    q_stars = {state: fit.demand(action.spectrum).q_star for state, action in model.actions().items()} if fit else {}
    row = {
        **run.identity._asdict(),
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
        state: {method: target.displacement for method, target in found.items()} for state, found in targets.items()
    }
    findings.add_rows("pushover", [row])
    for state, found in targets.items():
        failure = capacities.get(state)
        limit = {
            "capacity": failure and failure.displacement,
            "mechanism": failure and failure.mechanism.id,
            "subject": failure and failure.subject,
            "capacity_reached": failure and failure.reached,
        }
        findings.add_rows(
            "targets", [{"id": name, "limit_state": state, "q_star": q_stars[state], **displacements[state], **limit}]
        )
        fits = (
            {"id": name, "limit_state": state, "method": method, **target.fit._asdict()}
            for method, target in found.items()
            if target.fit
        )
        findings.add_rows("bilinear_fits", fits)
    if curve:
        findings.add_columns("pushover_curves", id=name, displacement=curve.displacement, base_shear=curve.shear)
    if fit and fit.elastic:
        findings.warnings.append(
            Text("Curve {run} ends before it yields, so its oscillator is taken as elastic.", run=name)
        )
    return row | {
        "capacity": {state: failure.displacement for state, failure in capacities.items()},
        "capacity_reached": {state: failure.reached for state, failure in capacities.items()},
        "targets": displacements,
    }
