"""A study's results as one tidy table, with one row for each value."""

import math
from collections.abc import Iterator, Mapping
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from osbridge.text import Text

TABLE = "study"
UNITS = {
    **dict.fromkeys(("period", "effective_period", "T_star"), "s"),
    **dict.fromkeys(("design_displacement", "yield_displacement", "peak_roof_displacement", "du_star", "dy_star"), "m"),
    **dict.fromkeys(("base_shear", "peak_shear", "peak_base_shear", "Fy_star", "yield_force"), "kN"),
    **dict.fromkeys(("shear", "capacity_shear", "design_shear"), "kN"),
    **dict.fromkeys(("moment", "moment_provided", "moment_resistance"), "kNm"),
    **dict.fromkeys(("shear_stress", "shear_stress_limit"), "MPa"),
    **dict.fromkeys(("stiffness", "initial_stiffness"), "kN/m"),
    **dict.fromkeys(("peak_floor_acceleration", "pga_capacity"), "g"),
    **dict.fromkeys(("median", "median_lower", "median_upper", "median_if_doubts_reach"), "g"),
    **dict.fromkeys(("ductility", "damping", "stability_index", "q", "q_star", "gamma", "overstrength"), ""),
    **dict.fromkeys(("peak_drift", "residual_drift"), ""),
    **dict.fromkeys(("dispersion", "dispersion_lower", "dispersion_upper", "in_doubt"), ""),
    **dict.fromkeys(("roof_ductility", "curvature_ductility", "moment_ratio", "shear_factor"), ""),
    **dict.fromkeys(("least_length", "roof_displacement"), "m"),
    "peak_force": "kN",
    "curvature": "1/m",
    "total_mass": "t",
}
"""The numbers of `summary.json` that the table takes, wherever they stand."""
_DESIGNS = ("ddbd", "force_based", "storey_isolation", "response_spectrum")
_RUNS = ("pushover", "time_history", "ida", "stripes")
_CONTEXT = ("limit_state", "record", "intensity", "outcome")


class Observation(NamedTuple):
    analysis: str
    quantity: str
    value: float
    unit: str = ""
    subject: str = ""
    axis: str = ""
    limit_state: str = ""
    run: str = ""
    record: str = ""
    intensity: float = math.nan
    outcome: str = ""


def observations(summary: Mapping[str, Any]) -> Iterator[Observation]:
    yield from _known("model", summary)
    for mode, period in enumerate(summary.get("modal", {}).get("periods", ())[:3], start=1):
        yield Observation("modal", "period", float(period), unit="s", subject=Text("mode {mode}", mode=mode))
    for method in _DESIGNS:
        for axis in "xy":
            design = summary.get(method, {}).get(axis, {})
            yield from _known(method, design, axis=axis)
            for wall in design.get("walls", ()):
                yield from _known(method, wall, axis=axis, subject=wall["id"])
    for analysis in _RUNS:
        runs = summary.get(analysis, ())
        for run in runs["runs"] if isinstance(runs, Mapping) else runs:
            yield from _of_run(analysis, run)
    for curve in summary.get("fragility", ()):
        yield from _known(curve["analysis"], curve, subject=curve["state"])
    for state, index in summary.get("safety_index", {}).items():
        standing = {"limit_state": state, "outcome": f"{index['bound']}_bound" if index["bound"] else ""}
        yield Observation("pushover", "safety_index", index["value"], subject=index["subject"], **standing)
    if static := summary.get("static"):
        yield Observation("static", "zeta_V", _number(static["zeta_V"]), subject=static["subject"] or "")
    yield from _known("specimen", summary.get("specimen", {}))
    for check in summary.get("checks", ()):
        if check["analysis"]:
            place = {"subject": check["subject"], "limit_state": check["limit_state"] or "", "outcome": check["status"]}
            yield Observation(check["analysis"], f"{check['id']}_ratio", check["ratio"], **place)


def _of_run(analysis: str, run: Mapping[str, Any]) -> Iterator[Observation]:
    context = {"run": run["id"]} | {key: run[key] for key in _CONTEXT if key in run}
    found = list(_known(analysis, run, **context))
    for state, targets in run.get("targets", {}).items():
        found.append(Observation(analysis, "target", _number(targets["n2"]), "m", limit_state=state, **context))
    for state, capacity in run.get("capacity", {}).items():
        name = "capacity" if run["capacity_reached"][state] else "capacity_lower_bound"
        found.append(Observation(analysis, name, _number(capacity), "m", limit_state=state, **context))
    for state, ratio in run.get("ratios", {}).items():
        found.append(Observation(analysis, "demand_ratio", _number(ratio), limit_state=state, **context))
    # A run that gave no number still has its row, so that it is counted.
    yield from found or [Observation(analysis, "", math.nan, **context)]


def _known(analysis: str, entry: Mapping[str, Any], **context: Any) -> Iterator[Observation]:
    for name, value in entry.items():
        if name not in UNITS:
            continue
        for axis, along in value.items() if isinstance(value, Mapping) else [(context.get("axis", ""), value)]:
            yield Observation(analysis, name, _number(along), UNITS[name], **{**context, "axis": axis})


def _number(value: Any) -> float:
    """Of values by storey, the greatest."""
    if value is None:
        return math.nan
    return float(value) if isinstance(value, Real) else float(np.max(value))
