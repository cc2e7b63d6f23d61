"""The findings of an incremental dynamic analysis and of stripes."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from osbridge.assess.findings import Findings
from osbridge.assess.intensity.damage_states import DRIFT, DamageState, ScaledRun, from_rest
from osbridge.assess.intensity.fragility import record_fragility
from osbridge.assess.intensity.percentiles import outcome_counts, record_ida_percentiles, record_stripe_levels
from osbridge.codes.limit_states import LimitState
from osbridge.description.intensity import Ida, ScaledTimeHistories
from osbridge.description.model import Model
from osbridge.engine.response import Outcome
from osbridge.text import Text

_FEW_PAIRS = 10
_NAMES = {"ida": Text("IDA"), "stripes": Text("Stripes")}


def site_intensities(model: Model, period: float) -> dict[str, float]:
    """The code's spectrum at each limit state, in the measure of the analysis."""
    return {state: action.spectrum.acceleration(period) for state, action in model.actions().items()}


def record_ida(
    model: Model, options: Ida, period: float, curves: Sequence[Sequence[ScaledRun]], findings: Findings
) -> None:
    curves = [sorted(runs, key=lambda run: run.intensity) for runs in curves]
    unbracketed = 0
    for runs in curves:
        low, high = DamageState("collapse").bracket(runs) or (0.0, math.inf)
        unbracketed += high - low > options.resolution * low and all(run.outcome.repeatable for run in runs)
        limits = {"stands_at": low or math.nan, "collapses_at": high if math.isfinite(high) else math.nan}
        findings.add_rows("ida_records", [{"record": runs[0].record, **limits, **outcome_counts(runs)}])
    if unbracketed:
        findings.warnings.append(
            Text(
                "IDA: for {count} of {total} pairs, collapse was not found to within {resolution:.0%}. The fit "
                "allows for that; raise analyses.ida.runs to narrow it.",
                count=unbracketed,
                total=len(curves),
                resolution=options.resolution,
            )
        )
    findings.assumptions.append(
        Text(
            "In an IDA, a pair reaches a damage state at the least intensity that causes it, even if a stronger run "
            "does not. Between two completed runs, and from rest to the first, demands are taken as linear."
        )
    )
    whole = [from_rest(runs) for runs in curves]
    record_ida_percentiles(whole, findings)
    _record_runs("ida", model, options, findings, period=period, motions=whole)


def record_stripes(
    model: Model, options: ScaledTimeHistories, period: float, runs: Sequence[ScaledRun], findings: Findings
) -> None:
    record_stripe_levels(runs, findings)
    findings.assumptions.append(
        Text(
            "The fit to stripes takes each run as an independent trial. Where stripes share their records, the "
            "confidence bounds are widened to allow for it."
        )
    )
    _record_runs("stripes", model, options, findings, period=period, motions=[[run] for run in runs])


def _record_runs(
    analysis: str,
    model: Model,
    options: ScaledTimeHistories,
    findings: Findings,
    *,
    period: float,
    motions: Sequence[Sequence[ScaledRun]],
) -> None:
    runs = [run for motion in motions for run in motion if run.intensity]
    checked = [state for state in LimitState if any(state in run.demands for run in runs)]
    entry = {
        "measure": options.measure,
        "period": period or None,
        "outcomes": outcome_counts(runs),
        "runs": [_identity(run) | dict(run.peaks) | {"ratios": _ratios(run, checked)} for run in runs],
    }
    findings.summarise(**{analysis: entry})
    for run in runs:
        ratios = {f"ratio_{state}": ratio for state, ratio in _ratios(run, checked).items()}
        findings.add_rows(analysis, [_identity(run) | {DRIFT: run.demands.get(DRIFT, math.nan)} | ratios])
    findings.unfinished += (run.id for run in runs if not run.outcome.repeatable)
    states = DamageState.all_of(checked, options.drifts)
    record_fragility(
        analysis,
        motions,
        states,
        site=site_intensities(model, period),
        confidence=options.confidence,
        findings=findings,
    )
    findings.assumptions += _assumptions(options, period)
    findings.warnings += _cautions(_NAMES[analysis], options, runs)


def _identity(run: ScaledRun) -> dict[str, Any]:
    return {"id": run.id, "record": run.record, "intensity": run.intensity, "scale": run.scale, "outcome": run.outcome}


def _ratios(run: ScaledRun, states: Sequence[LimitState]) -> dict[str, float]:
    return {state: run.demands.get(state, math.nan) for state in states}


def _assumptions(options: ScaledTimeHistories, period: float) -> Iterator[str]:
    if period:
        yield Text(
            "The intensity is the geometric mean of a pair's two 5 % spectral accelerations at {period:.3f} s.",
            period=period,
        )
    else:
        yield Text("The intensity is the geometric mean of a pair's two peak ground accelerations.")
    yield Text(
        "Collapse is a storey drift of {collapse_drift:.1%}, or a limit at which a member's model stops holding, "
        "such as the rupture of a hinge. Failures that the model does not follow, such as shear in concrete or "
        "the overturning of masonry, do not end a run, and the building may fall sooner by them.",
        collapse_drift=options.collapse_drift,
    )
    if options.member_checks:
        yield Text(
            "A run reaches a limit state when any member or storey fails one of its checks, or when it collapses."
        )
    yield Text(
        "Fragility curves are lognormal, by maximum likelihood. They hold the scatter between records alone, and "
        "no uncertainty of the model. They have no bearing on the verdict."
    )


def _cautions(name: str, options: ScaledTimeHistories, runs: Sequence[ScaledRun]) -> Iterator[str]:
    if lost := sum(run.outcome is Outcome.NOT_CONVERGED for run in runs):
        yield Text.plural(
            "{name}: {count} of {total} runs did not converge. It is not counted as a collapse; the fragility table "
            "also gives each median as if it were.",
            "{name}: {count} of {total} runs did not converge. They are not counted as collapses; the fragility table "
            "also gives each median as if they were.",
            name=name,
            count=lost,
            total=len(runs),
        )
    if stopped := sum(not run.outcome.repeatable for run in runs):
        yield Text(
            "{name}: {count} of {total} runs crashed or timed out, so the curves are provisional. Run again.",
            name=name,
            count=stopped,
            total=len(runs),
        )
    if any(records.generate for records in options.record_sets().values()):
        yield Text(
            "{name}: generated records all have one spectrum, so they understate the dispersion. Use recorded "
            "ones for a fragility that you rely on.",
            name=name,
        )
    elif (pairs := len({run.record for run in runs})) < _FEW_PAIRS:
        yield Text.plural(
            "{name}: with only {count} pair, the dispersion tends to be low and the bounds are approximate.",
            "{name}: with only {count} pairs, the dispersion tends to be low and the bounds are approximate.",
            name=name,
            count=pairs,
        )
    if kinds := sorted({kind for run in runs for kind in run.unassessed}):
        yield Text(
            "{name}: the curves of the limit states leave out checks that could not be made ({kinds}).",
            name=name,
            kinds=Text.joined(kinds),
        )
