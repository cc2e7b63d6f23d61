"""The points that a program exported, as one push from the origin in the positive direction."""

from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.text import Text

_NOISE = 1e-3  # of the peak shear, or of the whole displacement
_GREATEST_OFFSET = 0.25  # of the whole displacement
_GREATEST_STEP_BACK = 0.1  # of the displacement reached
_BEYOND_ANY_UNIT = 1e15
_WILD = 100.0  # times the usual shear


class Push(NamedTuple):
    displacement: Array
    """From zero, and never falling."""
    shear: Array
    adjustments: tuple[str, ...]
    sources: tuple[int, ...]
    """For each point, its index among those that were given."""


class PushError(ValueError):
    def __init__(self, message: str, point: int | None = None) -> None:
        super().__init__(message)
        self.point = point


def single_push(displacement: Array, shear: Array) -> Push:
    """Displacements in m. A PushError names the point at fault, if one is."""
    for point in np.flatnonzero(np.maximum(np.abs(displacement), np.abs(shear)) > _BEYOND_ANY_UNIT):
        raise PushError("this point is far too large; delete the steps that did not converge", int(point))
    if not shear.any() or not displacement.any():
        raise PushError("the curve needs at least one point beyond the origin; add its points")
    adjustments: list[str] = []
    # The last of the first rows with no shear is the position under gravity, from which the push is measured.
    # One wild point must not turn all the others into noise.
    strength = min(np.abs(shear).max(), _WILD * np.quantile(np.abs(shear[shear != 0]), 0.75, method="lower"))
    start = int(np.argmax(np.abs(shear) > _NOISE * strength))
    offset = float(displacement[start - 1]) if start else 0.0
    displacement = displacement[start:] - offset
    shear = shear[start:]
    if abs(offset) > _GREATEST_OFFSET * np.abs(displacement).max():
        message = f"there is no shear at {offset:g} m, too far out for gravity alone; measure the push from its start"
        raise PushError(message, start - 1)
    if offset:
        adjustments.append(
            Text("The imported curve is measured from {offset:g} m, where it has no shear.", offset=offset)
        )
    if not start:
        adjustments.append(Text("The imported curve has no point without shear, and is taken to start at the origin."))
    direction = _usual_sign(displacement)
    sense = _usual_sign(shear)
    if min(direction, sense) < 0:
        adjustments.append(
            Text("The imported curve has negative displacements or shears, which are shown as positive.")
        )
    displacement = direction * displacement
    shear = sense * shear
    reached = np.maximum.accumulate(displacement)
    _check_one_push(displacement, shear, reached, start)
    if (behind := reached - displacement).any():
        step_back = float(behind.max())
        adjustments.append(
            Text(
                "The imported curve steps back by up to {step_back:.3g} m; it is taken to drop straight down there.",
                step_back=step_back,
            )
        )
    new = np.append(True, (np.diff(reached) != 0) | (np.diff(shear) != 0))
    sources = (0, *(start + np.flatnonzero(new)).tolist())
    return Push(np.append(0.0, reached[new]), np.append(0.0, shear[new]), tuple(adjustments), sources)


def _usual_sign(values: Array) -> float:
    """That of the first value, if most share it; otherwise that of the greatest."""
    first = np.sign(values[0])
    if first and (np.sign(values) == first).mean() > 0.5:
        return float(first)
    return float(np.sign(values[np.abs(values).argmax()]))


def _check_one_push(displacement: Array, shear: Array, reached: Array, start: int) -> None:
    remedy = "give one push in one direction, without unloading or other load cases"
    if displacement[0] <= 0:
        message = "the displacement does not rise at the origin; start with the point that has no shear"
        raise PushError(f"{message}, and {remedy}", start)
    behind = reached - displacement
    furthest = np.maximum.accumulate(np.where(behind == 0, np.arange(len(shear)), 0))
    drops = (shear <= shear[furthest]) & (behind <= _GREATEST_STEP_BACK * reached)
    for point in np.flatnonzero((behind > _NOISE * reached) & ~drops):
        raise PushError(f"the displacement does not rise after {reached[point]:g} m; {remedy}", start + int(point))
    # 900 and then 1.080, where 1080 was meant.
    before = np.maximum.accumulate(shear)[:-1]
    for point in np.flatnonzero((shear[:-1] == before) & (shear[1:] > 1e-3 * before) & (shear[1:] < 5e-3 * before)):
        message = f"the shear falls at once from {shear[point]:g} to {shear[point + 1]:g} kN"
        message += "; remove any thousands marks, or if all strength is lost there, write 0"
        raise PushError(message, start + int(point) + 1)
    for point in np.flatnonzero(shear[: shear.argmax()] < 0):
        raise PushError(f"the shear changes sign before its peak; {remedy}", start + int(point))
