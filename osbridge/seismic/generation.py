"""Artificial accelerograms that match an elastic spectrum (NTC08 3.2.3.6).

Noise with random phases is shaped by an envelope, and its Fourier amplitudes are corrected by the ratio of the
target to its response spectrum (Gasparini and Vanmarcke 1976).
"""

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.accelerograms import LEAST_DURATION, LEAST_STATIONARY_DURATION
from osbridge.codes.ntc08.action import LONGEST_PERIOD
from osbridge.codes.spectrum import Spectrum
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.oscillator import response_spectrum
from osbridge.seismic.processing import bring_to_rest
from osbridge.seismic.suite import target_spectrum

DT = 0.01
RISE_TIME = 2.5
_TRIALS = 3
_ITERATIONS = 12
_FFT_SAMPLES = 8192
_GREATEST_CORRELATION = 0.1


def generate_pairs(spectrum: Spectrum, count: int, seed: int, longest_period: float = LONGEST_PERIOD) -> list[Pair]:
    """`count` pairs of uncorrelated components. A pair depends on the seed and its number, not on `count`."""
    longest = max(longest_period, LONGEST_PERIOD)
    periods = np.geomspace(0.04, 1.1 * longest, 90)
    target = target_spectrum(spectrum, periods)
    return [_pair(f"generated-{number}", (seed, number), periods, target) for number in range(1, count + 1)]


def envelope(times: Array) -> Array:
    """The share of the full amplitude at each time in s: a parabolic rise, the code's stationary part, and a decay."""
    decay_start = RISE_TIME + LEAST_STATIONARY_DURATION
    remaining = np.clip((LEAST_DURATION - times) / (LEAST_DURATION - decay_start), 0.0, 1.0)
    shape: Array = np.minimum(times / RISE_TIME, 1.0) ** 2 * remaining**2
    return shape


def _pair(name: str, seed: tuple[int, int], periods: Array, target: Array) -> Pair:
    """The two best-matched of several signals that are also uncorrelated."""
    random = np.random.default_rng(seed)
    signals, misfits = _matched(random, periods, target)
    while True:
        correlated = np.abs(np.corrcoef(signals)) > _GREATEST_CORRELATION
        costs = np.where(correlated, np.inf, misfits[:, None] + misfits[None, :])
        if np.isfinite(costs.min()):
            break
        more_signals, more_misfits = _matched(random, periods, target)
        signals = np.vstack([signals, more_signals])
        misfits = np.concatenate([misfits, more_misfits])
    x, y = np.round(signals[list(np.unravel_index(costs.argmin(), costs.shape))], 7)
    return Pair(name, Accelerogram(f"{name}-x", DT, x), Accelerogram(f"{name}-y", DT, y))


def _matched(random: np.random.Generator, periods: Array, target: Array) -> tuple[Array, Array]:
    """Several signals, each at its best iteration, with their root-mean-square logarithmic misfits."""
    times = DT * np.arange(round(LEAST_DURATION / DT) + 1)
    shape = envelope(times)
    frequencies = np.fft.rfftfreq(_FFT_SAMPLES, DT)[1:]
    log_periods = np.log(periods)
    wave_periods = -np.log(frequencies)
    band = 1 / np.sqrt((1 + (frequencies * 1.3 * periods[-1]) ** -8.0) * (1 + (frequencies * periods[0]) ** 8))
    amplitudes = np.tile(band * np.interp(wave_periods, log_periods, target) / np.sqrt(frequencies), (_TRIALS, 1))
    phases = np.exp(2j * np.pi * random.random(amplitudes.shape))

    best = np.zeros((_TRIALS, len(times)))
    least = np.full(_TRIALS, np.inf)
    for _ in range(_ITERATIONS):
        noise = np.fft.irfft(np.pad(amplitudes * phases, ((0, 0), (1, 0))))[:, : len(times)]
        signals = bring_to_rest(noise * shape, times, shape)
        errors = np.log(target / response_spectrum(signals, DT, periods))
        misfits = np.sqrt((errors**2).mean(axis=1))
        better = misfits < least
        best[better] = signals[better]
        least[better] = misfits[better]
        amplitudes *= np.exp([np.interp(wave_periods, log_periods, error) for error in errors])
    return best, least
