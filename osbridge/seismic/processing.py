"""Baseline correction and filtering, and the signs that a record needs them."""

import math
from dataclasses import dataclass, replace

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.errors import InputError, Problem
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.measures import velocity
from osbridge.text import Text

FILTER_ORDER = 4
_GREATEST_FINAL_VELOCITY = 0.25  # of the peak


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

    def steps(self) -> list[Text]:
        """What is done to the records, in words and in order."""
        steps = []
        if self.highpass:
            steps.append(Text("high-pass filtered at {corner:g} Hz", corner=self.highpass))
        if self.lowpass:
            steps.append(Text("low-pass filtered at {corner:g} Hz", corner=self.lowpass))
        if self.corrects_baseline:
            steps.append(Text("baseline corrected"))
        return steps

    def apply(self, record: Accelerogram) -> Accelerogram:
        """The record once filtered and corrected. Raises InputError if a corner is too high, or no motion is left."""
        values = record.values
        if self.corrects_baseline:
            values = values - values.mean()  # an offset would be a step into the padding
        for kind, corner in self._corners():
            if corner >= 0.5 / record.dt:
                message = f"holds nothing above {0.5 / record.dt:g} Hz; give a `{kind}pass` below that, or none"
                raise InputError(Problem(message, record.path))
            values = _filtered(values, record.dt, corner, high=kind == "high")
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
    warnings: list[str] = [Text("{record} {note}.", record=record.name, note=note) for note in record.notes]
    speed = np.abs(velocity(record))
    if record.unprocessed:
        warnings.append(
            Text(
                "{record} is unprocessed, so its long periods may be noise; correct it with `baseline` and `highpass` "
                "(--baseline, --highpass), or use a processed version.",
                record=record.name,
            )
        )
    elif speed[-1] > _GREATEST_FINAL_VELOCITY * speed.max():
        warnings.append(
            Text(
                "{record} ends with the ground at {share:.0%} of its peak velocity, so it is unprocessed or cut short; "
                "correct it with `baseline` and `highpass` (--baseline, --highpass), or use a processed version.",
                record=record.name,
                share=float(speed[-1] / speed.max()),
            )
        )
    return warnings


def pair_warnings(pairs: tuple[Pair, ...] | list[Pair]) -> list[str]:
    """Sentences on what is doubtful in a set of pairs, each once."""
    sentences: list[str] = []
    for pair in pairs:
        sentences += [*pair.notes, *record_warnings(pair.x), *record_warnings(pair.y)]
        if pair.copy_of:
            sentences.append(
                Text(
                    "{pair} is the same motion as {original}, so they count as one, with the worse result.",
                    pair=pair.name,
                    original=pair.copy_of,
                )
            )
    return list(dict.fromkeys(sentences))


def _filtered(values: Array, dt: float, corner: float, high: bool) -> Array:
    """A Butterworth filter run forwards and backwards, over zeros long enough to hold its transients."""
    pad = math.ceil(1.5 * FILTER_ORDER / corner / dt)
    sections = scipy.signal.butter(FILTER_ORDER, corner, "highpass" if high else "lowpass", fs=1 / dt, output="sos")
    return np.asarray(scipy.signal.sosfiltfilt(sections, np.pad(values, pad), padtype=None)[pad:-pad])
