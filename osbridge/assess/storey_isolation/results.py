"""What the results say of the objective curve and of the storey as built."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from osbridge.assess.checks import governing
from osbridge.assess.findings import Findings
from osbridge.assess.storey_isolation.check_kinds import UPPER_BRACING
from osbridge.assess.storey_isolation.checks import ANALYSIS, OBJECTIVES, AsBuilt
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import LONGEST_PERIOD
from osbridge.design.storey_isolation.bracing import TANGENT_DRIFT, least_tangent
from osbridge.design.storey_isolation.demand import PerformancePoint, StoreyCurve
from osbridge.design.storey_isolation.objective import ObjectiveCurve
from osbridge.design.storey_isolation.superstructure import OVERSTRENGTH
from osbridge.mechanics.polygon import AXES
from osbridge.text import Text

ASSUMPTIONS = (
    Text(
        "Storey isolation treats each axis as one oscillator of the whole mass, with no twist. Its columns are "
        "elastic up to first yield under their tributary load, then perfectly plastic, and are held by floors above "
        "that do not sway. An ultimate displacement is that of the first brace or column to reach a limit at SLC."
    ),
    Text(
        "The capacity curve is the sum of those columns and of each brace pushed on its own, in the weaker sense, "
        "less P-delta. Tangents are measured over a drift of {tangent_drift:.1%}. The isolation ratio is its elastic "
        "period over that of the whole model with the first floor held in plan.",
        tangent_drift=TANGENT_DRIFT,
    ),
    Text(
        "Upper braces are checked for {overstrength:g} times the shear of a uniform acceleration, and those of the "
        "second storey also for that shear plus the one that holds the first storey's columns against turning.",
        overstrength=OVERSTRENGTH,
    ),
)
_PERIODS = np.geomspace(0.05, LONGEST_PERIOD, 160)


def record_objective(objective: ObjectiveCurve, axis: int, findings: Findings) -> dict[str, Any]:
    name = AXES[axis]
    storey = objective.storey
    curve = objective.curve
    points = {state: curve.performance_point(objective.spectra[state]) for state in objective.options.ordered}
    findings.add_columns(
        "isolation_curves", axis=name, curve="objective", displacement=curve.displacements, force=curve.forces
    )
    findings.add_columns(
        "isolation_curves", axis=name, curve="bracing_target", displacement=curve.displacements, force=curve.braces
    )
    if objective.brace_stiffness <= 0:
        findings.warnings.append(
            Text("Along {name} the columns alone give the stiffness that the objectives ask for.", name=name)
        )
    if storey.first_column_yield < objective.yield_displacement:
        findings.warnings.append(
            Text(
                "Along {name} a column yields at {first_column_yield:.4f} m, before the objective curve does at "
                "{yield_displacement:.4f} m. Use shallower sections, stronger steel or pinned bases.",
                name=name,
                first_column_yield=storey.first_column_yield,
                yield_displacement=objective.yield_displacement,
            )
        )
    for state, point in points.items():
        limit = objective.options.objectives[state].ductility
        if point is None or (limit and point.ductility > limit):
            findings.warnings.append(
                Text(
                    "Along {name} the objective curve does not meet the {state} objective: the braces must be "
                    "stronger, or harden more, than their target.",
                    name=name,
                    state=state,
                )
            )
    return {
        "stiffness": objective.stiffness,
        "yield_force": objective.yield_force,
        "yield_displacement": objective.yield_displacement,
        "period": objective.period,
        "points": _record_points("objective", name, objective, curve, points=points, findings=findings),
        "columns": {"stiffness": storey.column_stiffness, "yield_displacement": storey.column_yield},
        "bracing_target": {
            "stiffness": objective.brace_stiffness,
            "yield_force": objective.brace_strength,
            "tangent": objective.brace_tangent,
        },
    }


def record_as_built(built: AsBuilt, unhardened: AsBuilt | None, findings: Findings) -> dict[str, Any]:
    """`unhardened` is the same storey in a steel that does not harden."""
    name = AXES[built.bracing.axis]
    curve = built.curve
    reach = max(map(built.reach, built.points))
    for part, forces in (("columns", curve.columns), ("braces", curve.braces), ("capacity", curve.forces)):
        findings.add_columns("isolation_curves", axis=name, curve=part, displacement=curve.displacements, force=forces)
    tangent = least_tangent(curve, reach)
    bare = least_tangent(unhardened.curve, min(reach, unhardened.curve.ultimate)) if unhardened else math.nan
    if bare < built.objective.brace_tangent <= tangent:
        findings.warnings.append(
            Text(
                "Along {name} the braces' least tangent, {tangent:.0f} kN/m, exceeds the {brace_tangent:.0f} kN/m "
                "asked for only because their steel hardens; without that it is {bare:.0f} kN/m.",
                name=name,
                tangent=tangent,
                brace_tangent=built.objective.brace_tangent,
                bare=bare,
            )
        )
    return {
        "stiffness": built.bracing.storey_stiffness,
        "period": built.bracing.period,
        "yield_displacement": curve.yield_displacement,
        "ultimate_displacement": curve.ultimate,
        "least_tangent": tangent,
        "least_tangent_without_hardening": bare,
        "points": _record_points("capacity", name, built.objective, curve, points=built.points, findings=findings),
    }


def record_margins(findings: Findings) -> None:
    shown = ("id", "limit_state", "subject", "analysis", "demand", "capacity", "unit", "status")
    checks = [check for check in findings.checks if check.analysis == ANALYSIS or check.clause == OBJECTIVES]
    listed = [check for check in checks if check.kind != UPPER_BRACING]
    listed += governing(check for check in checks if check.kind == UPPER_BRACING)
    findings.add_rows(
        "isolation_margins",
        ({key: getattr(check, key) for key in shown} | {"margin": 1 - check.ratio} for check in listed),
    )


def _record_points(
    label: str,
    axis: str,
    objective: ObjectiveCurve,
    curve: StoreyCurve,
    points: Mapping[LimitState, PerformancePoint | None],
    findings: Findings,
) -> dict[LimitState, dict[str, float]]:
    entries = {
        state: point._asdict() if point else dict.fromkeys(PerformancePoint._fields, math.nan)
        for state, point in points.items()
    }
    for state, entry in entries.items():
        identity: dict[str, Any] = {"axis": axis, "curve": label, "limit_state": state}
        findings.add_rows("isolation_points", [identity | entry])
        findings.add_columns(
            "isolation_spectra", **identity, period=_PERIODS, **curve.spectra(objective.spectra[state], _PERIODS)
        )
    return entries
