"""Finding the pairs that are one ground motion, so that it counts once in a set.

Histories are compared by their correlation at the best time shift. It does not depend on a scale, a sign, padding
with zeros, the time step or the file's format.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.seismic.accelerogram import Accelerogram, Pair, distinct_names
from osbridge.text import Text

Transforms = NDArray[np.complex64]
"""Fourier transforms, along the last axis."""

SAME_MOTION = 0.90
"""The correlation from which two histories are one. It allows for another filter, or for ends that were cut."""
_SAME_PULSE = 0.995  # pulses of different periods correlate well too
_MOST_PULSE_REVERSALS = 10
_BAND = (0.2, 12.5)  # Hz: an offset lies below it, and resampling changes what lies above
_SHIFT_STEP = 0.005  # s


def with_copies_marked(pairs: Sequence[Pair]) -> list[Pair]:
    """The same pairs under distinct names. Each that repeats an earlier one says which, in `copy_of`."""
    names = distinct_names(pairs)
    return [
        replace(pair, name=name, copy_of=None if original is None else names[original])
        for pair, name, original in zip(pairs, names, originals(pairs), strict=True)
    ]


def without_copies(pairs: Sequence[Pair]) -> list[Pair]:
    """The first pair of each motion. Each carries a note of those that were left out."""
    notes = [
        Text("{pair} is the same motion as {original}, and is left out.", pair=pair.name, original=pair.copy_of)
        for pair in pairs
        if pair.copy_of
    ]
    return [replace(pair, notes=(*pair.notes, *notes)) for pair in pairs if not pair.copy_of]


def named_by_motion(sets: Sequence[list[Pair]]) -> list[list[Pair]]:
    """Sets without copies, in which a motion that several hold has one name, and no other motion has that name."""
    if len(sets) < 2:
        return list(sets)
    everything = [pair for pairs in sets for pair in pairs]
    found = originals(everything)
    firsts = [index for index, original in enumerate(found) if original is None]
    names = dict(zip(firsts, distinct_names([everything[index] for index in firsts]), strict=True))
    renamed = (
        replace(pair, name=names[index if original is None else original])
        for index, (pair, original) in enumerate(zip(everything, found, strict=True))
    )
    return [list(islice(renamed, len(pairs))) for pairs in sets]


def originals(pairs: Sequence[Pair]) -> list[int | None]:
    """For each pair, the index of the earlier one that it repeats, if any."""
    if len(pairs) < 2:
        return [None] * len(pairs)
    window = 2 * max(part.duration for pair in pairs for part in pair.components) + 1 / _BAND[0]
    transforms = np.array([[_transform(part, window) for part in pair.components] for pair in pairs])
    alike = _alike_in_amplitude(transforms)
    transforms = _normalised(transforms)
    shifts = round(window / _SHIFT_STEP)
    found: list[int | None] = []
    for index, pair in enumerate(pairs):
        least = np.array([_SAME_PULSE if _is_pulse(part) else SAME_MOTION for part in pair.components])
        candidates = (earlier for earlier in range(index) if found[earlier] is None and alike[index, earlier])
        repeated = (
            earlier for earlier in candidates if _repeats(transforms[index], transforms[earlier], least, shifts)
        )
        found.append(next(repeated, None))
    return found


def _transform(record: Accelerogram, window: float) -> Transforms:
    """Within the band, at the multiples of 1/`window` Hz whatever the record's time step."""
    whole = np.fft.rfft(record.values - record.values.mean(), round(window / record.dt)) * record.dt
    lowest, highest = (round(frequency * window) for frequency in _BAND)
    banded = np.zeros(highest, np.complex64)
    banded[lowest : len(whole)] = whole[lowest:highest]
    return banded


def _normalised(transforms: Transforms) -> Transforms:
    sizes = np.linalg.norm(transforms, axis=-1, keepdims=True)
    return np.asarray(transforms / np.where(sizes > 0, sizes, 1))


def _alike_in_amplitude(transforms: Transforms) -> NDArray[np.bool_]:
    """Which pairs are worth comparing: no correlation can exceed that of the Fourier amplitudes."""
    along_x, along_y = np.abs(_normalised(transforms)).transpose(1, 0, 2)
    resultant = _normalised(np.linalg.norm(transforms, axis=1))  # the same however a pair is rotated
    swapped = np.minimum(along_x @ along_y.T, along_y @ along_x.T)
    bounds = [along_x @ along_x.T, along_y @ along_y.T, swapped, resultant @ resultant.T]
    return np.asarray(np.max(bounds, axis=0) >= SAME_MOTION)


def _is_pulse(record: Accelerogram) -> bool:
    strong = record.values[np.abs(record.values) > 0.1 * record.pga]
    return bool(np.count_nonzero(np.diff(np.sign(strong))) <= _MOST_PULSE_REVERSALS)


def _repeats(pair: Transforms, earlier: Transforms, least: Array, shifts: int) -> bool:
    """Whether the two shake one axis alike, or one is the other swapped or rotated."""
    # By component of `pair`, component of `earlier`, and time shift.
    correlations = np.fft.irfft(pair[:, None] * earlier.conj(), shifts) * shifts / 2
    best = np.abs(correlations).max(axis=2)
    if np.any(best.diagonal() >= least):
        return True
    # The multiple correlation: that with the best mix of the earlier pair's two components.
    inverse = np.linalg.pinv((earlier @ earlier.conj().T).real, rcond=1e-3)
    explained = (correlations * (inverse @ correlations)).sum(axis=1).max(axis=1)
    return bool(np.all(np.maximum(explained, best.max(axis=1) ** 2) >= least**2))
