"""What the default solver leaves out of a record, against exact oscillators."""

from dataclasses import replace

import numpy as np
import pytest

from osbridge.assess.time_history import stepping
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.description.settings import Solver
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.oscillator import response_spectrum
from osbridge.seismic.trimming import without_aliases
from tests.cases.walls import built

DT = 0.005
TIMES = DT * np.arange(12_001)


def case_with_shocks(*shocks):
    """Noise, faint but for shocks at the given (time, size)."""
    envelope = 0.001 + sum(size * np.exp(-(((TIMES - time) / 3) ** 2)) for time, size in shocks)
    x, y = (Accelerogram("", DT, values) for values in envelope * np.random.default_rng(1).normal(size=(2, len(TIMES))))
    return TimeHistoryCase("test", LimitState.SLV, Pair("", x, y), 1.0, 1.0, 0.05, (1.0, 0.3), higher_period=0.3)


def instants(timeline):
    return timeline.start + np.cumsum([0, *(size for size, count in timeline.steps for _ in range(count))])


@pytest.fixture(scope="module")
def structure():
    return built()[1]


def test_quiet_ends_go_and_the_spectrum_stays(structure):
    case = case_with_shocks((20, 0.3))
    timeline = stepping.timeline(Solver(), structure, case)
    times, periods = instants(timeline), np.geomspace(0.2, 2, 9)
    assert times[0] > 10
    assert times[-1] < 35
    for part, motion in zip(case.pair.components, timeline.motions, strict=True):
        assert times[-1] >= DT * len(motion) + 0.95 * case.free_duration
        kept = response_spectrum(np.pad(motion, (0, 1000)), DT, periods)
        assert kept == pytest.approx(response_spectrum(part.values, DT, periods), rel=0.05)


def test_a_second_shock_is_kept_and_taken_in_short_steps(structure):
    times = instants(stepping.timeline(Solver(), structure, case_with_shocks((10, 0.3), (45, 0.2))))
    assert times[-1] > 50
    assert np.diff(times[(times > 8) & (times < 45)]) == pytest.approx(0.02)


@pytest.mark.parametrize(("solver", "step"), [(Solver(preset="reference"), DT), (Solver(whole_records=True), 0.02)])
def test_whole_records_are_run_on_request(structure, solver, step):
    case = case_with_shocks((20, 0.3))
    timeline = stepping.timeline(solver, structure, case)
    assert (timeline.start, timeline.steps) == (0, ((step, round(65 / step)),))
    assert (timeline.motions[0] is case.pair.x.values) == (step == DT)
    assert "left out" not in " ".join(stepping.stepping_assumptions(solver, structure, [case]))
    assert "left out" in " ".join(stepping.stepping_assumptions(Solver(), structure, [case]))


@pytest.mark.parametrize(("periods", "step"), [((2.0, 0.6), 0.02), ((0.8, 0.14), 0.01), ((0.12, 0.04), 0.0025)])
def test_the_step_follows_the_modes(periods, step):
    case = replace(case_with_shocks(), fundamental_period=periods[0], higher_period=periods[1])
    assert stepping.fine_step(Solver(), case) == pytest.approx(step)


def test_a_long_step_does_not_mistake_a_high_frequency_for_resonance():
    slow, fast = np.sin(2 * np.pi * TIMES), np.sin(2 * np.pi * 49 * TIMES)
    assert (slow + fast)[::4] == pytest.approx(0, abs=1e-9)
    assert without_aliases(slow + fast, DT, 0.02)[100:-100:4] == pytest.approx(slow[100:-100:4], abs=0.005)
