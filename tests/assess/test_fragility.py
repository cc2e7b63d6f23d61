import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, stats

from osbridge.assess.findings import Findings
from osbridge.assess.intensity.damage_states import DRIFT, DamageState, ScaledRun, from_rest
from osbridge.assess.intensity.fragility import record_fragility
from osbridge.assess.intensity.hunt_and_fill import next_intensity
from osbridge.assess.intensity.lognormal import Bracket, UndeterminedError, fit_fragility
from osbridge.assess.intensity.percentiles import record_ida_percentiles, record_stripe_levels
from osbridge.engine.response import Outcome

STOOD, FELL, LOST = Outcome.COMPLETED, Outcome.COLLAPSED, Outcome.NOT_CONVERGED
COLLAPSE, TWO_PERCENT = DamageState("collapse"), DamageState("drift", DRIFT, 0.02)


def stripe(intensity, reached, count):
    return [Bracket(0, intensity)] * reached + [Bracket(intensity, math.inf)] * (count - reached)


def critical(count):
    """The likelihood ratio of a normal mean is n ln(1 + F/(n - 1))."""
    return count * math.log1p(stats.f.ppf(0.9, 1, count - 1) / (count - 1))


def run(intensity, outcome, drift=0.0):
    return ScaledRun("", "", intensity, 1.0, outcome, {DRIFT: drift}, {DRIFT: 0.0})


def test_exact_values_give_the_moments_of_their_logarithms_and_the_closed_form_bounds():
    values = np.array([0.61, 0.75, 0.82, 1.0, 1.13, 1.4, 2.2])
    fit, logs = fit_fragility([Bracket(value, value) for value in values], 0.9), np.log(values)
    reach = stats.t.ppf(0.95, len(logs) - 1) * stats.sem(logs)
    assert fit.median == pytest.approx(np.exp(logs.mean() + np.array([0, -reach, reach])), rel=1e-4)
    assert fit.dispersion.value == pytest.approx(logs.std(), rel=1e-5)
    for bound in fit.dispersion[1:]:
        share = (logs.std() / bound) ** 2
        assert len(logs) * (share - 1 - math.log(share)) == pytest.approx(critical(len(logs)), rel=1e-3)


def test_two_stripes_are_fitted_exactly():
    fit = fit_fragility(stripe(0.5, 4, 40) + stripe(1.2, 30, 40), 0.9)
    assert [fit.probability(level).value for level in (0.5, 1.2)] == pytest.approx([0.1, 0.75], rel=1e-5)
    # With two stripes the bounds at either are those of its binomial share alone.
    ratio = lambda p: 2 * np.diff(stats.binom.logpmf(30, 40, [p, 0.75]))[0] - critical(80)  # noqa: E731
    bounds = [optimize.brentq(ratio, *ends) for ends in ((0.3, 0.75), (0.75, 0.99))]
    assert fit.probability(1.2)[1:] == pytest.approx(bounds, rel=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_mixed_censoring_agrees_with_scipy(seed):
    random = np.random.default_rng(seed)
    values = random.lognormal(random.uniform(-3, 1), random.uniform(0.05, 0.8), 16)
    cut = np.median(values)
    brackets = [
        *(Bracket(value, value) for value in values[:4]),
        *(Bracket(0.9 * value, 1.05 * value) for value in values[4:10]),
        *(Bracket(0, cut) if value < cut else Bracket(cut, math.inf) for value in values[10:]),
    ]
    with np.errstate(divide="ignore"):
        mean, deviation = stats.norm.fit(stats.CensoredData.interval_censored(*np.log(brackets).T))
    fit = fit_fragility(brackets, 0.9)
    assert (fit.median.value, fit.dispersion.value) == pytest.approx((math.exp(mean), deviation), rel=2e-3)


@pytest.mark.parametrize(
    ("brackets", "words"),
    [
        (stripe(1, 0, 7), "no run reached"),
        (stripe(1, 7, 7), "every run"),
        (stripe(1, 3, 7), "no scatter"),
        (stripe(1, 0, 7) + stripe(2, 3, 7) + stripe(3, 7, 7), "no scatter"),
        (stripe(1, 5, 7) + stripe(2, 2, 7), "no more often"),
    ],
)
def test_data_that_fix_no_curve_give_none(brackets, words):
    with pytest.raises(UndeterminedError, match=words):
        fit_fragility(brackets, 0.9)


def test_a_weak_trend_leaves_the_median_unbounded():
    fit = fit_fragility(stripe(1, 2, 5) + stripe(2, 3, 5), 0.9)
    assert fit.median.value == pytest.approx(math.sqrt(2), rel=1e-4)
    assert np.isnan([*fit.median[1:], fit.dispersion.upper]).all()


def test_a_state_is_reached_where_the_curve_first_crosses_it():
    curve = from_rest([run(0.5, STOOD, 0.01), run(1, STOOD, 0.03), run(2, STOOD, 0.015), run(3, FELL, 0.1)])
    assert TWO_PERCENT.bracket(curve) == pytest.approx((0.75, 0.75))
    assert DamageState("", DRIFT, 0.005).bracket(curve) == pytest.approx((0.25, 0.25))
    assert DamageState("", DRIFT, 0.05).bracket(curve) == COLLAPSE.bracket(curve) == (2, 3)


def test_a_run_that_did_not_converge_is_neither_collapse_nor_survival():
    curve = [run(1, STOOD, 0.01), run(2, LOST, 0.03)]
    assert COLLAPSE.bracket(curve) == (1, math.inf)
    assert COLLAPSE.bracket(curve, unknown_reaches=True) == TWO_PERCENT.bracket(curve) == (1, 2)

    runs = [run(1, FELL), *[run(1, STOOD)] * 3, *[run(2, FELL)] * 2, *[run(2, STOOD)] * 2, *[run(2, LOST)] * 4]
    motions = [[replace(each, record=str(number))] for number, each in enumerate(runs)]
    record_fragility("stripes", motions, [COLLAPSE], {}, 0.9, findings := Findings())
    (curve,) = findings.summary["fragility"]
    assert (curve["reached"], curve["in_doubt"]) == (3, 4)
    assert (curve["median"], curve["median_if_doubts_reach"]) == pytest.approx((2, math.sqrt(2)), rel=1e-4)


def test_a_percentile_is_left_open_where_runs_that_ended_early_could_move_it():
    runs = [run(1, STOOD, 0.01), run(1, STOOD, 0.02), run(1, STOOD, 0.03), run(1, LOST, 0.025), run(1, FELL, 0.0)]
    record_stripe_levels(runs, findings := Findings())
    (row,) = findings.tables["stripe_levels"]
    assert row["drift_16"] == [0.01]
    assert np.isnan([row["drift_50"], row["drift_84"]]).all()


def test_running_the_same_records_again_narrows_no_bound():
    once, names = stripe(0.5, 2, 10) + stripe(1.2, 8, 10), list("abcdefghij" * 2)
    shared, thrice = fit_fragility(once, 0.9, names), fit_fragility(3 * once, 0.9, 3 * names)
    assert thrice.median == pytest.approx(shared.median, rel=1e-3)
    assert shared.median.upper > fit_fragility(once, 0.9).median.upper


def test_a_capacity_that_vanishes_gives_an_interval_and_not_an_intensity_of_nothing():
    assert DamageState("SLV", DRIFT, 1.0).bracket(from_rest([run(0.2, STOOD, 3e13)])) == (0, 0.2)


@pytest.mark.parametrize("count", [1, 2, 4, 7, 25])
def test_percentiles_take_the_middle_where_they_fall_between_two_runs(count):
    drifts = 0.001 * np.arange(1, count + 1) ** 2
    record_stripe_levels([run(1, STOOD, drift) for drift in drifts], findings := Findings())
    found = [findings.tables["stripe_levels"][0][f"drift_{percent}"][0] for percent in (16, 50, 84)]
    assert found == pytest.approx(np.percentile(drifts, (16, 50, 84), method="averaged_inverted_cdf"))


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        ([run(1, STOOD, 0.01), run(1.1, FELL)], 1.0),
        ([run(1, STOOD, 0.01), run(2, LOST, 0.01), run(3, FELL)], math.nan),
        ([run(1, STOOD, 0.01), run(3, LOST, 0.05)], math.nan),
        ([run(1, FELL)], math.nan),
    ],
)
def test_an_ida_percentile_is_left_open_unless_a_run_stood_just_below_collapse(runs, expected):
    others = [run(0.1, STOOD, 0.04)], [run(9, STOOD, 0.04)]
    record_ida_percentiles([from_rest(each) for each in (runs, *others)], findings := Findings())
    assert findings.tables["ida_percentiles"][-2]["intensity_50"] == pytest.approx([expected], nan_ok=True)


def traced(outcome_at, count, first=0.1):
    tried = {}
    for _ in range(count):
        intensity = next_intensity(tried, first, 1.0, 0.1)
        assert intensity not in tried
        tried[intensity] = outcome_at(intensity)
    return tried


def test_hunting_takes_growing_steps_then_a_third_of_the_gap():
    tried = traced(lambda level: FELL if level > 0.9 else STOOD, 6)
    assert list(tried) == [0.1, 0.3, 0.6, 1.0, 0.7333, 0.8222]


@pytest.mark.parametrize("capacity", [0.04, 0.35, 0.99, 2.7])
def test_hunt_and_fill_brackets_collapse_and_then_fills_below_it(capacity):
    tried = traced(lambda level: FELL if level > capacity else STOOD, 16)
    low, high = COLLAPSE.bracket([run(level, outcome) for level, outcome in tried.items()])
    assert low <= capacity < high <= 1.1 * low
    assert np.diff([0, *sorted(level for level in tried if level <= low)]).max() < capacity / 4


def test_hunting_goes_on_past_runs_that_do_not_converge():
    tried = traced(lambda level: FELL if level > 1.2 else LOST if level > 0.5 else STOOD, 12)
    assert list(tried)[:5] == [0.1, 0.3, 0.6, 1.0, 1.5]
