"""The fragility curves of a set of scaled runs, with the runs that did not finish counted apart."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.intensity.damage_states import DamageState, ScaledRun
from osbridge.assess.intensity.lognormal import Bracket, Estimate, Fragility, UndeterminedError, fit_fragility
from osbridge.text import Text

_Observed: TypeAlias = list[tuple[str, Bracket]]
"""Each with the name of its record."""

_UNKNOWN = Estimate(math.nan, math.nan, math.nan)
_CURVE_POINTS = 120
_REACH = 8  # dispersions either side of the median: the bounds spread much wider than the curve


def record_fragility(
    analysis: str,
    motions: Sequence[Sequence[ScaledRun]],
    states: Sequence[DamageState],
    site: Mapping[str, float],
    confidence: float,
    findings: Findings,
) -> None:
    """`motions` are the trials: a pair's runs in an IDA, each run alone in stripes. `site` gives the code's
    intensity at the limit states that have a hazard."""
    highest = max(run.intensity for runs in motions for run in runs)
    for state in states:
        observed = _observed(state, motions, unknown_reaches=False)
        worst = _observed(state, motions, unknown_reaches=True)
        fit, note = _fit(observed, confidence)
        cautious = fit if worst == observed else _fit(worst, confidence)[0]
        at_site = fit.probability(site[state.name]) if fit and state.name in site else _UNKNOWN
        row = {
            "analysis": analysis,
            "state": state.name,
            **_columns("median", fit.median if fit else _UNKNOWN),
            **_columns("dispersion", fit.dispersion if fit else _UNKNOWN),
            "confidence": confidence,
            "motions": len(motions),
            "reached": sum(math.isfinite(bracket.high) for _, bracket in observed),
            "in_doubt": sum(state.bracket(runs) != state.bracket(runs, unknown_reaches=True) for runs in motions),
            "median_if_doubts_reach": cautious.median.value if cautious else math.nan,
            "site_intensity": site.get(state.name, math.nan),
            **_columns("site_probability", at_site),
            "governed_by": _commonest_cause(state, motions),
            "note": note,
        }
        findings.extend_summary("fragility", [row])
        findings.add_rows("fragility", [row])
        identity = {"analysis": analysis, "state": state.name}
        findings.add_rows(
            "fragility_observations",
            (identity | {"record": record} | bracket._asdict() for record, bracket in observed),
        )
        if fit:
            # Evenly spaced up to the highest run, with as many again where the curve rises.
            rising = np.exp((np.linspace(-_REACH, _REACH, _CURVE_POINTS // 2) - fit.best[0]) / fit.best[1])
            even = np.linspace(0, highest, _CURVE_POINTS // 2)[1:]
            levels = np.union1d(even, rising[(rising > 0) & (rising < highest)])
            findings.add_rows("fragility_curves", (identity | _point(level, fit, cautious) for level in levels))


def _observed(state: DamageState, motions: Sequence[Sequence[ScaledRun]], *, unknown_reaches: bool) -> _Observed:
    return [
        (runs[0].record, found) for runs in motions if (found := state.bracket(runs, unknown_reaches=unknown_reaches))
    ]


def _fit(observed: _Observed, confidence: float) -> tuple[Fragility | None, str]:
    if not observed:
        return None, Text("no run finished")
    records, brackets = zip(*observed, strict=True)
    try:
        return fit_fragility(brackets, confidence, records), ""
    except UndeterminedError as error:
        return None, error.reason


def _columns(name: str, estimate: Estimate) -> dict[str, float]:
    return {name: estimate.value, f"{name}_lower": estimate.lower, f"{name}_upper": estimate.upper}


def _point(intensity: float, fit: Fragility, cautious: Fragility | None) -> dict[str, Any]:
    return {
        "intensity": intensity,
        **_columns("probability", fit.probability(intensity)),
        "probability_if_doubts_reach": cautious.probability(intensity).value if cautious else math.nan,
    }


def _commonest_cause(state: DamageState, motions: Sequence[Sequence[ScaledRun]]) -> str:
    """The kind of check that governs the lowest run of each motion to reach a limit state."""
    reaching = ([run for run in runs if run.intensity and state.reached_by(run)] for runs in motions)
    firsts = (min(runs, key=lambda run: run.intensity) for runs in reaching if runs)
    causes = Counter(run.causes[state.name] for run in firsts if run.demands.get(state.name, 0.0) > state.threshold)
    return causes.most_common(1)[0][0] if causes else ""
