"""Signs that an imported capacity curve holds a step that did not converge, or is in another unit.

The limits are osbridge's own and are wide, since a curve that is typed by hand may have only two or three points.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.pushover import GENERAL_FIT, MASONRY_FIT, FitRule, oscillator_period
from osbridge.files.push import Push
from osbridge.text import Text

SCREENS = ("jump", "spike", "period", "drift")

# A step's length over that of the longest before it.
_LONG_STEP = 6.0
_RUNAWAY_STEP = 20.0
_RUNAWAY_STEP_TO_FAILURE = 10.0
_LEAST_STEPS_BEFORE = 3
_LEAST_GROWTH = 1.25  # of the displacement, over that step
_STILL_ELASTIC = 0.3  # of the secant stiffness

_SPIKE = 1.15  # of the greatest shear before it
_SPIKE_ON_PLATEAU = 1.3
_LONE_PEAK = 2.5  # of every other shear
_WIDEST_SPIKE = 3  # rows
_STIFFER = 1.5  # than the greatest secant stiffness before it
_DROPOUT = 0.25  # of the shears on both sides
_RECOVERED = 0.9

_STOREY_HEIGHT = 3.5  # m
_SHORTEST_PERIOD = 0.005  # s, for each storey and one more


class _System(NamedTuple):
    """What is plausible at most."""

    period: float
    """In s, plus `period_per_storey` for each storey."""
    period_per_storey: float
    drift: float
    """Of the roof at the loss of strength, on a height with one storey to spare."""
    storeys: int
    """Where their number is not given."""
    fit: FitRule = GENERAL_FIT


_SYSTEMS = {
    "rc_frame": _System(period=3.0, period_per_storey=0.4, drift=0.08, storeys=6),
    "rc_wall": _System(period=3.0, period_per_storey=0.2, drift=0.06, storeys=8),
    "steel": _System(period=3.0, period_per_storey=0.4, drift=0.12, storeys=5),
    "masonry": _System(period=0.6, period_per_storey=0.3, drift=0.03, storeys=3, fit=MASONRY_FIT),
}
SYSTEMS = tuple(_SYSTEMS)


class Suspicion(NamedTuple):
    screen: str
    cause: str
    """A clause that the report can quote."""
    point: int | None = None
    """Its index in the push, if one point is at fault."""
    refuses: bool = True
    """False if it deserves only a warning."""


def suspect_points(push: Push, system: str) -> Iterator[Suspicion]:
    """A jump or a dip after the loss of strength changes no result, and is passed over."""
    displacement = push.displacement
    shear = push.shear
    yield from _spikes(displacement, shear)
    last = _last_usable_point(shear, system)
    yield from _jumps(displacement[: last + 1], shear[: last + 1])
    if last + 1 < len(shear) and shear[last + 1] >= _RECOVERED * shear[:last].max():
        cause = Text(
            "the shear dips to {shear:g} kN at {displacement:g} m, which ends its capacity",
            shear=shear[last],
            displacement=displacement[last],
        )
        yield Suspicion("spike", cause, last, refuses=bool(shear[last] < _DROPOUT * shear[last - 1]))


def suspect_scale(push: Push, system: str, *, m_star: float, storeys: int | None) -> Iterator[Suspicion]:
    """A wrong unit multiplies the drift by 100 or 1000, and the period by 10 or 32. `m_star` is in t."""
    limits = _SYSTEMS[system]
    most_storeys = storeys or limits.storeys
    period = oscillator_period(m_star, _secant_stiffness(push, system))
    longest = limits.period + limits.period_per_storey * most_storeys
    if not _SHORTEST_PERIOD * ((storeys or 1) + 1) <= period <= longest:
        yield Suspicion("period", Text("the period T*, {period:.3g} s, is implausible", period=period))
    capacity = _ultimate_displacement(push, system)
    if capacity > limits.drift * _STOREY_HEIGHT * (most_storeys + 1):
        yield Suspicion("drift", Text("the ultimate displacement, {capacity:.3g} m, is implausible", capacity=capacity))


def _spikes(displacement: Array, shear: Array) -> Iterator[Suspicion]:
    """Points that stand above all before them, as no structure's would, and that the next few do not bear out."""
    peaks = np.maximum.accumulate(shear)
    for point in (np.flatnonzero(shear[1:] > _SPIKE * peaks[:-1]) + 1).tolist():
        following = shear[point + 1 : point + 1 + _WIDEST_SPIKE]
        falls_back = bool((_SPIKE * following < shear[point]).any())
        # The first small steps of a push are ragged, and bear on nothing.
        matters = shear[point] > 0.5 * np.median(shear[point:])
        ends_there = following.size < _WIDEST_SPIKE
        if not (matters and (falls_back or ends_there)):
            continue
        cause = Text(
            "the shear leaps to {shear:g} kN at {displacement:g} m",
            shear=shear[point],
            displacement=displacement[point],
        )
        if _is_lone_peak(displacement, shear, point) or _stiffens(displacement, shear, point):
            yield Suspicion("spike", cause, point)
        elif _has_yielded(displacement, shear, point):  # a small spike can still end the capacity
            yield Suspicion("spike", cause, point, refuses=False)


def _stiffens(displacement: Array, shear: Array, point: int) -> bool:
    """Whether the rise to the point is steeper than the elastic one, or follows a long plateau."""
    if point < 2:
        return False
    step = displacement[point] - displacement[point - 1]
    rise = shear[point] - shear[point - 1]
    earlier_peak = shear[:point].max()
    stiffness = (shear[1:point] / displacement[1:point]).max()
    is_steep = rise > _STIFFER * stiffness * step
    if is_steep and shear[point] > _SPIKE * stiffness * displacement[point]:
        return True
    is_high = shear[point] > _SPIKE_ON_PLATEAU * earlier_peak
    return bool(_has_yielded(displacement, shear, point) and (is_steep or is_high))


def _has_yielded(displacement: Array, shear: Array, point: int) -> bool:
    """Whether a plateau precedes the point."""
    plateau = displacement[point - 1] - displacement[np.argmax(shear >= _RECOVERED * shear[:point].max())]
    step = displacement[point] - displacement[point - 1]
    return bool(point > _LEAST_STEPS_BEFORE and plateau >= step / 3)


def _is_lone_peak(displacement: Array, shear: Array, point: int) -> bool:
    """Unlike a brittle peak, it is not followed by a sudden drop to a residual strength."""
    if shear[point] <= _LONE_PEAK * np.delete(shear, point).max():
        return False
    after = shear[point + 1 :]
    if len(after) < 2:
        return point > _LEAST_STEPS_BEFORE and not _still_climbs(shear, point)
    step, next_step = np.diff(displacement[point - 1 : point + 2])
    return bool(next_step > step / 2 and after.max() > after[0])


def _still_climbs(shear: Array, point: int) -> bool:
    """Whether the shear gains much at the point and at the one before, as on a curve of few points."""
    return all(shear[index] > _SPIKE * shear[:index].max() for index in (point - 1, point))


def _jumps(displacement: Array, shear: Array) -> Iterator[Suspicion]:
    steps = np.diff(displacement)
    longest = np.maximum.accumulate(steps)
    for point in (np.flatnonzero(steps[1:] > _LONG_STEP * longest[:-1]) + 2).tolist():
        before = point - 1
        growth = displacement[point] / displacement[before]
        elastic = shear[point] > max(_STILL_ELASTIC * growth, _SPIKE) * shear[before]
        early = shear[before] < 0.1 * shear.max()
        if before < _LEAST_STEPS_BEFORE or growth < _LEAST_GROWTH or elastic or early:
            continue
        limit = _RUNAWAY_STEP_TO_FAILURE if shear[point] < shear[before] / 2 else _RUNAWAY_STEP
        start = float(displacement[before])
        end = float(displacement[point])
        cause = Text("the displacement leaps from {start:g} to {end:g} m in one step", start=start, end=end)
        runs_away = steps[before] > limit * longest[before - 1] and not _still_climbs(shear, point)
        yield Suspicion("jump", cause, point, refuses=bool(runs_away))


def _residual_shear(shear: Array, system: str) -> Array:
    """At each point, that which marks the loss of strength."""
    peaks = np.maximum.accumulate(shear)
    return np.where(peaks > 0.5 * peaks[-1], _SYSTEMS[system].fit.residual_share * peaks, -np.inf)


def _last_usable_point(shear: Array, system: str) -> int:
    lost = np.flatnonzero(shear <= _residual_shear(shear, system))
    return int(lost[0]) if lost.size else len(shear) - 1


def _ultimate_displacement(push: Push, system: str) -> float:
    last = _last_usable_point(push.shear, system)
    residual = _residual_shear(push.shear, system)[last]
    if push.shear[last] > residual:
        return float(push.displacement[last])
    return float(np.interp(residual, push.shear[[last, last - 1]], push.displacement[[last, last - 1]]))


def _secant_stiffness(push: Push, system: str) -> float:
    force = _SYSTEMS[system].fit.secant_share * push.shear.max()
    above = int(np.argmax(push.shear >= force))
    return float(force / np.interp(force, push.shear[[above - 1, above]], push.displacement[[above - 1, above]]))
