"""Baseline correction and filtering, and the signs that a record needs them."""

import math
from dataclasses import dataclass, replace

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.errors import InputError, Problem
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.measures import velocity

FILTER_ORDER = 4
_GREATEST_FINAL_VELOCITY = 0.25  # of the peak
_REMEDY = "correct it with `baseline` and `highpass` (--baseline, --highpass), or use a processed version"


@dataclass(frozen=True)
class Processing:
    """What to do to each record. Corner frequencies in Hz."""

    baseline: bool = False
    highpass: float | None = None
    lowpass: float | None = None

    @property
    def corrects_baseline(self) -> bool:
        # Cutting off a high-pass filter's padding leaves a drift, so a correction always follows it.
        return self.baseline or self.highpass is not None

    def steps(self) -> list[str]:
        filters = [f"{kind}-pass filtered at {corner:g} Hz" for kind, corner in self._corners()]
        return filters + ["baseline corrected"] * self.corrects_baseline

    def apply(self, record: Accelerogram) -> Accelerogram:
        values = record.values
        if self.corrects_baseline:
            values = values - values.mean()  # an offset would be a step into the padding
        for kind, corner in self._corners():
            if corner >= 0.5 / record.dt:
                message = f"holds nothing above {0.5 / record.dt:g} Hz; give a `{kind}pass` below that, or none"
                raise InputError(Problem(message, record.path))
            values = _filtered(values, record.dt, corner, kind == "high")
        if self.corrects_baseline:
            times = record.dt * np.arange(len(values))
            values = bring_to_rest(values[None], times, np.ones_like(times))[0]
            if np.abs(values).max() < 1e-6 * record.pga:
                raise InputError(Problem("holds no motion once corrected; check the file and `highpass`", record.path))
        return replace(record, values=values, unprocessed=record.unprocessed and not self.corrects_baseline)

    def apply_to_pair(self, pair: Pair) -> Pair:
        return replace(pair, x=self.apply(pair.x), y=self.apply(pair.y))

    def _corners(self) -> list[tuple[str, float]]:
        return [(kind, corner) for kind, corner in (("high", self.highpass), ("low", self.lowpass)) if corner]


def bring_to_rest(signals: Array, times: Array, shape: Array) -> Array:
    """Baseline correction: remove the enveloped parabola that leaves no final velocity or displacement, nor drift."""

    def residuals(acceleration: Array) -> Array:
        speed = scipy.integrate.cumulative_trapezoid(acceleration, times, initial=0)
        displacement = scipy.integrate.cumulative_trapezoid(speed, times, initial=0)
        return np.stack([speed[:, -1], displacement[:, -1], displacement.mean(axis=1)])

    basis = np.stack([shape * (times / times[-1]) ** power for power in range(3)])
    corrected: Array = signals - np.linalg.solve(residuals(basis), residuals(signals)).T @ basis
    return corrected


def record_warnings(record: Accelerogram) -> list[str]:
    """Sentences on what is doubtful in a record."""
    notes = list(record.notes)
    speed = np.abs(velocity(record))
    if record.unprocessed:
        notes.append(f"is unprocessed, so its long periods may be noise; {_REMEDY}")
    elif speed[-1] > _GREATEST_FINAL_VELOCITY * speed.max():
        notes.append(
            f"ends with the ground at {speed[-1] / speed.max():.0%} of its peak velocity, so it is unprocessed or "
            f"cut short; {_REMEDY}"
        )
    return [f"{record.name} {note}." for note in notes]


def pair_warnings(pairs: tuple[Pair, ...] | list[Pair]) -> list[str]:
    sentences: list[str] = []
    for pair in pairs:
        sentences += [*pair.notes, *record_warnings(pair.x), *record_warnings(pair.y)]
        if pair.copy_of:
            sentences.append(
                f"{pair.name} is the same motion as {pair.copy_of}, so they count as one, with the worse result."
            )
    return list(dict.fromkeys(sentences))


def _filtered(values: Array, dt: float, corner: float, high: bool) -> Array:
    """A Butterworth filter run forwards and backwards, over zeros long enough to hold its transients."""
    pad = math.ceil(1.5 * FILTER_ORDER / corner / dt)
    sections = scipy.signal.butter(FILTER_ORDER, corner, "highpass" if high else "lowpass", fs=1 / dt, output="sos")
    return np.asarray(scipy.signal.sosfiltfilt(sections, np.pad(values, pad), padtype=None)[pad:-pad])
