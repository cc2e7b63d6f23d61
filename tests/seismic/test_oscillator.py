"""Against the closed forms of Chopra, Dynamics of Structures, chapters 3 and 4."""

import numpy as np
import pytest

from osbridge.seismic.oscillator import displacement_history, response_spectrum
from tests.support.record_files import DT, MOTION, TIMES


@pytest.mark.parametrize("period", [0.03, 0.5, 4.0])
@pytest.mark.parametrize("damping", [0.0, 0.05, 0.3])
def test_a_step_is_exact_however_coarse_the_samples(period, damping):
    omega, root = 2 * np.pi / period, np.sqrt(1 - damping**2)
    free = np.cos(omega * root * TIMES) + damping / root * np.sin(omega * root * TIMES)
    expected = np.exp(-damping * omega * TIMES) * free - 1
    np.testing.assert_allclose(omega**2 * displacement_history(np.ones(400), DT, period, damping), expected, atol=1e-9)


def test_a_ramp_is_exact():
    omega = 2 * np.pi / 0.7
    expected = np.sin(omega * TIMES) / omega - TIMES
    np.testing.assert_allclose(omega**2 * displacement_history(TIMES, DT, 0.7, 0.0), expected, atol=1e-9)


def test_resonance_amplifies_by_one_over_twice_the_damping():
    wave = np.sin(2 * np.pi * 0.002 * np.arange(25_000))
    assert response_spectrum(wave, 0.002, np.array([1.0]))[0] == pytest.approx(10, rel=1e-4)


def test_a_peak_between_samples_is_found():
    # Under a step the peak is twice the load at half a period, here halfway between two samples.
    assert response_spectrum(np.ones(3), 0.02, np.array([0.02]), 0.0)[0] == pytest.approx(2)


def test_a_rigid_oscillator_moves_with_the_ground():
    assert response_spectrum(MOTION, DT, np.array([0.0, 0.001])) == pytest.approx([0.3, 0.3], rel=1e-3)
