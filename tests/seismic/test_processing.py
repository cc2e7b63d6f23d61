import numpy as np
import pytest
from scipy.integrate import trapezoid

from osbridge.errors import InputError
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.measures import velocity
from osbridge.seismic.processing import Processing, record_warnings
from tests.support.record_files import DT, MOTION, TIMES


def test_baseline_correction_removes_any_parabola_and_ends_at_rest():
    clean, drifting = (
        Processing(baseline=True).apply(Accelerogram("a", DT, MOTION + drift))
        for drift in (0, 0.01 - 0.02 * TIMES + 0.003 * TIMES**2)
    )
    np.testing.assert_allclose(drifting.values, clean.values, atol=1e-12)
    assert [velocity(drifting)[-1], trapezoid(velocity(drifting), dx=DT)] == pytest.approx([0, 0], abs=1e-12)


@pytest.mark.parametrize("frequency", [0.5, 1.0, 2.0])
@pytest.mark.parametrize(("key", "power"), [("highpass", -8), ("lowpass", 8)])
def test_filters_have_butterworth_gain_and_no_delay(key, power, frequency):
    times = 0.002 * np.arange(30_001)
    wave = np.sin(2 * np.pi * frequency * times) * np.clip(np.minimum(times, 60 - times) / 10, 0, 1) ** 2
    filtered = Processing(**{key: 1.0}).apply(Accelerogram("a", 0.002, wave)).values
    middle = slice(12_000, 18_000)
    np.testing.assert_allclose(filtered[middle], wave[middle] / (1 + frequency**power), atol=1e-4)


def test_a_corner_above_the_sampled_band_is_refused():
    with pytest.raises(InputError, match="nothing above 50 Hz"):
        Processing(lowpass=50).apply(Accelerogram("a", DT, MOTION))


@pytest.mark.parametrize(
    "record", [Accelerogram("says so", DT, MOTION, unprocessed=True), Accelerogram("drifts", DT, MOTION + 0.01)]
)
def test_an_unprocessed_record_is_warned_of_until_corrected(record):
    assert "unprocessed" in record_warnings(record)[0]
    assert "unprocessed" in record_warnings(Processing(lowpass=20).apply(record))[0]
    assert record_warnings(Processing(highpass=0.2).apply(record)) == []
