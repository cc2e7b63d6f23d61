"""Leaving out the parts of a record that a building would not notice: its quiet ends and its highest frequencies."""

import math
from collections.abc import Callable

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.oscillator import response_spectrum

_RESOLUTION = 0.1  # s
_FILTER_STEPS = 10  # on either side


def strong_part(pair: Pair, periods: Array, fade: float, shares: tuple[float, float]) -> tuple[float, float]:
    """The times in s outside which both components are quiet at all of `periods`, when faded over `fade` s.

    What lies before and what lies after may each give, on its own, one of `shares` of the whole response spectrum.
    By superposition, that bounds an oscillator's error if they are left out.
    """
    duration = max(part.duration for part in pair.components)

    def spectrum(part: Accelerogram, kept: Array | float) -> Array:
        return response_spectrum(np.pad(kept * part.values, (0, math.ceil(periods.max() / part.dt))), part.dt, periods)

    wholes = [spectrum(part, 1.0) for part in pair.components]

    def quiet_outside(start: float, end: float, share: float) -> bool:
        return all(
            (spectrum(part, 1 - window(part, start, end, fade, duration)) <= share * whole).all()
            for part, whole in zip(pair.components, wholes, strict=True)
        )

    start = _furthest(lambda time: quiet_outside(time, duration, shares[0]), 0.0, duration)
    return start, _furthest(lambda time: quiet_outside(0.0, time, shares[1]), duration, start)


def _furthest(holds: Callable[[float], bool], good: float, bad: float) -> float:
    while abs(bad - good) > _RESOLUTION:
        middle = (good + bad) / 2
        if holds(middle):
            good = middle
        else:
            bad = middle
    return good


def window(record: Accelerogram, start: float, end: float, fade: float, duration: float) -> Array:
    """The share of each sample that is kept. An end of the pair's `duration` that is not cut is not faded."""
    times = record.dt * np.arange(len(record.values))
    inside = np.minimum(times - start if start > 0 else np.inf, end - times if end < duration else np.inf)
    shares: Array = np.sin(math.pi / 2 * np.clip(inside / fade, 0, 1)) ** 2 * np.ones_like(times)
    return shares


def without_aliases(values: Array, dt: float, step: float) -> Array:
    """With no frequency that a longer `step` would mistake for a lower one. The filter shifts nothing in time."""
    if step <= dt * (1 + 1e-9):
        return values
    taps = scipy.signal.firwin(2 * round(_FILTER_STEPS * step / dt) + 1, dt / step)
    filtered: Array = scipy.signal.fftconvolve(values, taps, mode="same")
    return filtered
