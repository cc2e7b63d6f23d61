"""Intensity measures of one component."""

import math

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.oscillator import response_spectrum
from osbridge.units import G

AVERAGING_RANGE = (0.2, 3.0)
"""The periods of the average spectral acceleration, as multiples of the building's."""


def velocity(record: Accelerogram) -> Array:
    """Ground velocity from rest, in m/s."""
    return np.asarray(scipy.integrate.cumulative_trapezoid(G * record.values, dx=record.dt, initial=0))


def peak_velocity(record: Accelerogram) -> float:
    """PGV in m/s."""
    return float(np.abs(velocity(record)).max())


def arias_intensity(record: Accelerogram) -> float:
    """Ia = π/(2 g) ∫ a² dt, in m/s (Arias 1970)."""
    return float(_arias_history(record)[-1])


def significant_duration(record: Accelerogram) -> float:
    """D5-95, the time in s from 5 % to 95 % of the Arias intensity (Trifunac and Brady 1975)."""
    history = _arias_history(record)
    start, end = np.interp([0.05 * history[-1], 0.95 * history[-1]], history, np.arange(len(history)))
    return float(record.dt * (end - start))


def average_spectral_acceleration(record: Accelerogram, period: float) -> float:
    """The geometric mean in g of the 5 % spectrum at 100 evenly spaced periods from 0.2 to 3 times `period` (s)."""
    spectrum = response_spectrum(record.values, record.dt, period * np.linspace(*AVERAGING_RANGE, 100))
    return float(np.exp(np.log(spectrum).mean()))


def _arias_history(record: Accelerogram) -> Array:
    return np.asarray(
        math.pi / (2 * G) * scipy.integrate.cumulative_trapezoid((G * record.values) ** 2, dx=record.dt, initial=0)
    )
