"""Peaks of the time histories, and the checks of each limit state's set."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from osbridge.assess.check_kinds import COLLAPSE
from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.assess.phrases import BUILDING
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.assess.time_history.loops import AxialLoops
from osbridge.assess.time_history.result import TimeHistoryResult, TimeHistoryRun, peaks_of
from osbridge.codes.calculation import Calculation, joined
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.mechanics.polygon import AXES
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.monitors import TIME, History
from osbridge.structure.structure import Structure
from osbridge.text import Text

_PROFILES = ("peak_displacement", "peak_drift", "residual_drift", "peak_floor_acceleration")


@dataclass(frozen=True)
class _Run:
    case: TimeHistoryCase
    ending: Ending
    checks: list[Check]
    """Each criterion at its worst instant; empty if the run left no history."""


def assess_time_histories(
    model: Model,
    structure: Structure,
    runs: Iterable[tuple[TimeHistoryCase, Response]],
    findings: Findings,
) -> TimeHistoryResult:
    results = []
    entries = []
    loops = AxialLoops(structure)
    sets: dict[LimitState, list[_Run]] = {}
    for case, response in runs:
        result = TimeHistoryRun(
            id=case.id,
            limit_state=case.limit_state,
            motion=case.pair.motion,
            outcome=response.ending.outcome,
            peaks=peaks_of(structure, case, response),
        )
        results.append(result)
        entries.append(_record_peaks(structure, case, result, response.history, findings))
        checks = _worst_instants(model, structure, case, response.history) if response.history else []
        if response.history:
            loops.add(case, response.history)
        sets.setdefault(case.limit_state, []).append(_Run(case, response.ending, checks))
        if not response.ending.outcome.finished:
            findings.unfinished.append(case.id)
    loops.record(findings)
    for state, members in sets.items():
        _check_set(model, state, members, findings)
    findings.summarise(time_history=entries)
    return TimeHistoryResult(results)


def _worst_instants(model: Model, structure: Structure, case: TimeHistoryCase, history: History) -> list[Check]:
    demands = Demands.at(case.limit_state, structure.criteria(history, CheckSettings.of(model)))
    return demands.checks("time_history", case.id)


def _check_set(model: Model, state: LimitState, runs: Sequence[_Run], findings: Findings) -> None:
    """The mean of seven or more motions, otherwise the worst (NTC08 7.3.5). A run cut short counts as far as it got."""
    collapsed = [run for run in runs if run.ending.outcome is Outcome.COLLAPSED]
    unfinished = [run for run in runs if not run.ending.outcome.finished]
    first = next(iter(collapsed + unfinished), None)
    findings.checks.append(
        Check(
            COLLAPSE,
            analysis="time_history",
            subject=BUILDING,
            limit_state=state,
            clause=model.edition.clauses["collapse"],
            demand=len(collapsed),
            capacity=0,
            run=first.case.id if first else Text("all {count}", count=len(runs)),
            note=first.ending.message if first else "",
            doubt=Text("{unfinished} of {runs} runs did not finish", unfinished=len(unfinished), runs=len(runs))
            if unfinished
            else "",
            calculation=Calculation(formula="nc ≤ 0", inputs={"nc = {}": len(collapsed), "n = {}": len(runs)}),
        )
    )
    cut_short = len(collapsed) + len(unfinished)
    doubt = (
        Text("a lower bound, since {cut_short} of {runs} runs ended early", cut_short=cut_short, runs=len(runs))
        if cut_short
        else ""
    )
    motions = len({run.case.pair.motion for run in runs})
    use_mean = motions >= model.edition.groups_for_mean
    checked_motions = [run.case.pair.motion for run in runs if run.checks]
    for same in zip(*(run.checks for run in runs if run.checks), strict=True):
        check = _mean(_worst_by_motion(checked_motions, same), motions) if use_mean else _worst(same)
        findings.checks.append(replace(check, doubt=doubt or check.doubt))
    findings.add_rows("time_history_checks", (_peak_row(check) for run in runs for check in run.checks))
    if use_mean:
        findings.assumptions.append(
            Text(
                "A time-history check takes each run at its worst instant. The demand is their mean, and the "
                "capacity is the one that gives their mean ratio."
            )
        )


def _peak_row(check: Check) -> dict[str, Any]:
    return {key: value for key, value in check.record().items() if key not in ("analysis", "status", "clause")}


def _worst(checks: Sequence[Check]) -> Check:
    failed = [check for check in checks if check.status == "fail"]
    unassessed = [check for check in checks if check.status == "not_assessed"]
    return max(failed or unassessed or checks, key=lambda check: np.nan_to_num(check.ratio))


def _worst_by_motion(motions: Sequence[str], checks: Sequence[Check]) -> list[Check]:
    """One check for each distinct motion, so that its copies weigh no more than it does."""
    by_motion: dict[str, list[Check]] = {}
    for motion, check in zip(motions, checks, strict=True):
        by_motion.setdefault(motion, []).append(check)
    return [_worst(copies) for copies in by_motion.values()]


def _mean(checks: Sequence[Check], count: int) -> Check:
    demand = sum(check.demand for check in checks) / count
    ratio = sum(check.ratio for check in checks) / count
    capacity = demand / ratio if demand else min(check.capacity for check in checks)
    note = Text("each run is in tables/time_history_checks.csv") if np.isfinite(ratio) else _worst(checks).note
    # One run's own inputs would not give these numbers; they are in the table of runs.
    demands, capacities = ([f"{getattr(check, key):.4g}" for check in checks] for key in ("demand", "capacity"))
    unit = f" {checks[0].unit}".rstrip()
    return replace(
        checks[0],
        demand=demand,
        capacity=capacity,
        run=Text("mean of {count}", count=count),
        part=_worst(checks).part,  # a check of two planes is named after the one that each run loads more
        note=note,
        calculation=Calculation(
            formula=joined("Σ (Di/Ci) / n ≤ 1", checks[0].formula),
            inputs={
                "n = {}": count,
                f"Di = [{'; '.join(demands)}]{unit}": demand,
                f"Ci = [{'; '.join(capacities)}]{unit}": capacity,
            },
        ),
    )


def _record_peaks(
    structure: Structure, case: TimeHistoryCase, run: TimeHistoryRun, history: History, findings: Findings
) -> dict[str, Any]:
    """Returns its entry in the summary."""
    identity: dict[str, Any] = {
        "id": case.id,
        "record": case.pair.name,
        "limit_state": case.limit_state,
        "scale": case.scale,
        "outcome": run.outcome,
    }
    peaks = {name: along._asdict() for name, along in run.peaks.items()}
    keys = ("peak_roof_displacement", "peak_base_shear", *_PROFILES)
    entry = {key: {name: peaks[name][key] if peaks else None for name in AXES} for key in keys}
    row = {f"{key}_{name}": entry[key][name] for key in keys[:2] for name in AXES}
    span = history[TIME][[0, -1], 0].round(6).tolist() if history else (None, None)
    findings.add_rows("time_history", [identity | row | dict(zip(("start", "end"), span, strict=True))])
    levels = [floor.level for floor in structure.floors]
    for name, values in peaks.items():
        findings.add_columns(
            "time_history_storeys", **identity, axis=name, storey=levels, **{key: values[key] for key in _PROFILES}
        )
    return identity | entry
