"""The exact response of a linear oscillator to a piecewise linear ground acceleration (Nigam and Jennings 1969)."""

import math
from functools import lru_cache

import numpy as np
import scipy

from osbridge.arrays import Array


def displacement_history(acceleration: Array, dt: float, period: float, damping: float = 0.05) -> Array:
    """u(t), the relative displacement from rest, in the acceleration's unit times s². Time is the last axis.

    dt, period: the time step and T, in s.
    damping: ξ, as a fraction.
    """
    numerator, denominator, ramp = _recurrence(dt, float(period), damping)
    # The filter would take the first sample as the end of a ramp from zero; this state cancels that ramp.
    response: Array = scipy.signal.lfilter(numerator, denominator, acceleration, zi=-acceleration[..., :1] * ramp)[0]
    return response


@lru_cache(maxsize=4096)
def _recurrence(dt: float, period: float, damping: float) -> tuple[Array, Array, Array]:
    """The oscillator as a recursive filter, and the state in which a ramp from zero to one leaves it."""
    omega = 2 * math.pi / period
    # The state (u, v, a, da/dt) advances exactly over one step.
    step = scipy.linalg.expm(
        dt * np.array([[0, 1, 0, 0], [-(omega**2), -2 * damping * omega, -1, 0], [0, 0, 0, 1], [0, 0, 0, 0]])
    )
    free = step[:2, :2]
    at_end = step[:2, 3] / dt
    at_start = step[:2, 2] - at_end

    def lagged(load: Array) -> float:
        return float(free[0, 1] * load[1] - free[1, 1] * load[0])

    numerator = [at_end[0], at_start[0] + lagged(at_end), lagged(at_start)]
    denominator = [1.0, -np.trace(free), np.linalg.det(free)]
    return np.array(numerator), np.array(denominator), np.array([at_end[0], lagged(at_end)])


def response_spectrum(acceleration: Array, dt: float, periods: Array, damping: float = 0.05) -> Array:
    """Pseudo-acceleration at each period, in the acceleration's unit. Time is the last axis, and becomes period.

    Steps are divided until a cycle has ten, so that a peak between samples is not missed.

    dt, periods: the time step and each T, in s.
    damping: ξ, as a fraction.
    """
    refined = {1: acceleration}
    peaks = []
    for period in periods:
        if period <= 0:
            peaks.append(np.abs(acceleration).max(axis=-1))
            continue
        parts = min(math.ceil(10 * dt / period - 1e-9), 20)
        if parts not in refined:
            refined[parts] = _subdivide(acceleration, parts)
        history = displacement_history(refined[parts], dt / parts, period, damping)
        peaks.append(np.abs(history).max(axis=-1) * (2 * math.pi / period) ** 2)
    return np.stack(peaks, axis=-1)


def _subdivide(values: Array, parts: int) -> Array:
    between = values[..., :-1, None] + np.diff(values)[..., None] * (np.arange(parts) / parts)
    return np.concatenate([between.reshape(*values.shape[:-1], -1), values[..., -1:]], axis=-1)
