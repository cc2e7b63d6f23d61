"""What all formats share: the file being read, and the checks that turn its numbers into an accelerogram."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from osbridge.arrays import Array
from osbridge.errors import InputError, Problem
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.assumed import given_step, given_unit
from osbridge.seismic.direction import Direction, plain_name, split_name
from osbridge.text import Text
from osbridge.units import ACCELERATION, LENGTH

TIME_STEPS = (1e-4, 0.1)
"""The shortest and the longest plausible, in s."""
LEAST_SAMPLES = 4
_USUAL_PEAKS = (2e-4, 2.0)  # g
_GREATEST_PEAK = 10.0  # g: over twice the strongest on record
_UNITS = ", ".join(ACCELERATION.factors)


class Unrecognised(InputError):
    """The file shows no sign of being a record."""


class OtherQuantity(InputError):
    """The file holds a velocity, a displacement or a spectrum."""

    quantity = ""


@dataclass(frozen=True)
class Given:
    """What the user says of files that do not say it themselves."""

    dt: float | None = None
    units: str | None = None


@dataclass(frozen=True)
class Stated:
    """What a file says of one component."""

    dt: float | None = None
    units: str | None = None
    count: int | None = None
    peak: float | None = None
    """In `units`."""
    direction: Direction | None = None
    recording: str | None = None
    unprocessed: bool = False
    notes: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()


@dataclass(frozen=True)
class RecordFile:
    path: Path
    lines: list[str]
    given: Given

    def error(self, message: str, index: int | None = None) -> InputError:
        """A fault on `lines[index]`."""
        return InputError(Problem(message, self.path, None if index is None else index + 1))

    def other_quantity(self, quantity: str) -> OtherQuantity:
        message = f"holds a {quantity}, not an acceleration history; use the record's acceleration file"
        error = OtherQuantity(Problem(message, self.path))
        error.quantity = quantity
        return error

    def accelerogram(self, values: Array, stated: Stated) -> Accelerogram:
        if quantity := quantity_of_unit(stated.units or ""):
            raise self.other_quantity(quantity)
        dt = self.given.dt if stated.dt is None else stated.dt
        units = stated.units or self.given.units
        if faults := list(_faults(values, stated.count, dt, units)):
            raise InputError(*(Problem(fault, self.path) for fault in faults))
        assert dt is not None
        factor = ACCELERATION.factor(units or "") or 1.0
        peak = float(np.abs(values).max())
        if peak * factor > _GREATEST_PEAK:
            raise self.error(f"peaks at {peak * factor:.3g} g, which no earthquake does; is it really in {units}?")
        assumed = list(stated.assumed)
        if not stated.units:
            assumed.append(given_unit(str(units)))
        if stated.dt is None:
            assumed.append(given_step(dt))
        return Accelerogram(
            plain_name(self.path),
            dt,
            values * factor,
            path=self.path,
            direction=stated.direction or split_name(self.path)[1],
            recording=stated.recording,
            unprocessed=stated.unprocessed,
            notes=(*stated.notes, *self._notes(stated, peak, factor)),
            assumed=tuple(assumed),
        )

    def _notes(self, stated: Stated, peak: float, factor: float) -> Iterator[str]:
        given = self.given
        if stated.dt and given.dt and abs(stated.dt / given.dt - 1) > 1e-3:
            yield Text(
                "states a time step of {stated:g} s, which is used instead of the {given:g} s given",
                stated=stated.dt,
                given=given.dt,
            )
        if stated.units and given.units and ACCELERATION.factor(given.units) != factor:
            yield Text(
                "states that it is in {stated}, which is used instead of the {given} given",
                stated=stated.units,
                given=given.units,
            )
        if stated.peak and abs(abs(stated.peak) - peak) > 0.02 * peak + 1e-3:
            yield Text(
                "peaks at {peak:.4g} {units}, but its header says {stated:.4g}; check whether it was edited",
                peak=peak,
                units=stated.units,
                stated=abs(stated.peak),
            )
        if not _USUAL_PEAKS[0] <= peak * factor <= _USUAL_PEAKS[1]:
            yield Text("peaks at {peak:.3g} g, which is unusual; check its units", peak=peak * factor)


def quantity_of_unit(unit: str) -> str | None:
    """What a unit measures, if that is a velocity or a displacement."""
    length, slash, time = unit.lower().replace(" ", "").partition("/")
    if not (LENGTH.factor(length) or length in ("in", "inch", "ft")):
        return None
    if not slash:
        return "displacement"
    return "velocity" if time in ("s", "sec") else None


def _faults(values: Array, count: int | None, dt: float | None, units: str | None) -> Iterator[str]:
    if count is not None and count != len(values):
        yield f"has a wrong sample count: its header says {count}, and it holds {len(values)}; fetch it again"
    elif len(values) < LEAST_SAMPLES or not values.any():
        yield "holds no motion: its samples are too few, or all zero; fetch it again"
    if dt is None:
        yield "does not state its time step; give it with --dt, or with `dt` under `records` in a model"
    elif not TIME_STEPS[0] <= dt <= TIME_STEPS[1]:
        yield (
            f"has a time step of {dt:g} s, outside {TIME_STEPS[0]:g} to {TIME_STEPS[1]:g} s; correct it, or head a "
            "column of milliseconds 'time (ms)'"
        )
    if units is None:
        yield f"does not state its units; give one of {_UNITS} with --units, or with `units` under `records` in a model"
    elif not ACCELERATION.factor(units):
        yield f"is in '{units}', which is not a known unit of acceleration; convert it to one of {_UNITS}"
