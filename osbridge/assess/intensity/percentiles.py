"""Summaries over records in which collapsed and unfinished runs keep their place."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.intensity.damage_states import DRIFT, DamageState, ScaledRun
from osbridge.engine.response import Outcome

_PERCENTS = (16, 50, 84)
_DRIFT_POINTS = 40


def record_ida_percentiles(curves: Sequence[Sequence[ScaledRun]], findings: Findings) -> None:
    """The intensity that causes each drift. A curve that collapses first counts with its highest run that stood."""
    drifts = [run.demands[DRIFT] for runs in curves for run in runs if run.outcome is Outcome.COMPLETED]
    for drift in np.linspace(0, max(drifts, default=0.0), _DRIFT_POINTS + 1)[1:] if drifts else ():
        bounds = [_intensities(drift, runs) for runs in curves]
        findings.add_rows("ida_percentiles", [{"drift": drift} | _percentiles("intensity", bounds)])


def record_stripe_levels(runs: Sequence[ScaledRun], findings: Findings) -> None:
    """The outcomes and the drift at each intensity. A collapse counts as a drift above all others."""
    for intensity in sorted({run.intensity for run in runs}):
        stripe = [run for run in runs if run.intensity == intensity]
        row = {"intensity": intensity, **outcome_counts(stripe), **_percentiles("drift", list(map(_drifts, stripe)))}
        findings.add_rows("stripe_levels", [row])


def outcome_counts(runs: Sequence[ScaledRun]) -> dict[str, int]:
    counts = Counter(run.outcome for run in runs)
    return {outcome.value: counts[outcome] for outcome in Outcome}


def _intensities(drift: float, runs: Sequence[ScaledRun]) -> tuple[float, float]:
    low, high = DamageState("", DRIFT, drift).bracket(runs) or (0.0, math.inf)
    unfinished = any(low < run.intensity <= high and not run.outcome.finished for run in runs)
    if unfinished or not low or math.isinf(high):
        return low, high
    return low, low


def _drifts(run: ScaledRun) -> tuple[float, float]:
    if run.outcome is Outcome.COLLAPSED:
        return math.inf, math.inf
    reached = run.demands.get(DRIFT, 0.0)
    return reached, reached if run.outcome is Outcome.COMPLETED else math.inf


def _percentiles(name: str, bounds: Sequence[tuple[float, float]]) -> dict[str, float]:
    """Of values that are each known between two bounds; NaN where those leave a percentile open or infinite."""
    # NumPy's `averaged_inverted_cdf`, which cannot take infinite values.
    ordered = np.sort(bounds, axis=0)
    ranks = len(bounds) * np.array(_PERCENTS)
    low, high = (ordered[(ranks - 1) // 100] + ordered[ranks // 100]).T / 2
    known = np.where((low == high) & np.isfinite(low), low, np.nan)
    return {f"{name}_{percent}": float(value) for percent, value in zip(_PERCENTS, known, strict=True)}
