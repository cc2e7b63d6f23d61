"""Sizing a frame again with the behaviour factor that its pushovers find."""

import math
from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, TypeVar

from osbridge.assess.findings import Findings
from osbridge.description.frame_design import Redesign
from osbridge.text import Text

Design = TypeVar("Design")
_LEAST_Q = 1.0
_GREATEST_Q = 10.0
_RESOLUTION = 0.011  # factors are tried to two decimals
_GREATEST_GAIN = 3.0  # of a step, over the last miss
_LEAST_SHARE = 0.25  # of the gap between two misses that a step closes
_NARROWEST_SHARE = 0.25  # of the tolerance: misses each way that are this close lie across a jump
_WARNINGS = {
    "iterations": Text("The redesign used all its iterations, and the behaviour factors do not agree."),
    "jump": Text(
        "The redesign stopped because the factor found jumps past the one assumed where the bars change size."
    ),
    "limit": Text("The redesign stopped at the limit of the behaviour factor, and the two factors do not agree."),
    "no_pushover": Text("The redesign stopped because a pushover gave no behaviour factor, so no agreement is shown."),
    "no_steel": Text(
        "The redesign stopped because no steel works with the factor found, and the two factors do not agree."
    ),
}


class DesignTrial(NamedTuple, Generic[Design]):
    design: Design
    q: float
    """The one assumed, along the axis whose pushovers support the least share of it."""
    code_q: float
    found: float | None
    steel: float
    """In kg."""

    @property
    def excess(self) -> float:
        """The behaviour factor found, less the one assumed; NaN if none was found."""
        return math.nan if self.found is None else self.found - self.q


def redesign(
    first: DesignTrial[Design],
    attempt: Callable[[float], DesignTrial[Design] | None],
    options: Redesign,
    findings: Findings,
) -> Design:
    """The last design that could be made. `attempt` gives None for a factor with which no steel works."""
    trials = [first]
    greatest = _GREATEST_Q if options.beyond_code else first.code_q
    while not (outcome := _outcome(trials, options, greatest)):
        factors = dict.fromkeys(_rounded(min(max(q, _LEAST_Q), greatest)) for q in _next_factors(trials))
        if not (trial := next(filter(None, map(attempt, factors)), None)):
            outcome = "no_steel"
            break
        trials.append(trial)
    rows = [
        {"iteration": number, "q": trial.q, "q_found": trial.found, "steel": trial.steel}
        for number, trial in enumerate(trials, start=1)
    ]
    findings.add_rows("frame_redesign", rows)
    report = {"agreed": outcome == "agreed", "outcome": outcome, "tolerance": options.tolerance, "iterations": rows}
    findings.summarise(frame_design={"redesign": report})
    if outcome in _WARNINGS:
        findings.warnings.append(_WARNINGS[outcome])
    return trials[-1].design


def _outcome(trials: Sequence[DesignTrial[Design]], options: Redesign, greatest: float) -> str | None:
    """None while there is more to try."""
    last = trials[-1]
    if last.found is None:
        return "no_pushover"
    if abs(last.excess) <= options.tolerance * last.q:
        return "agreed"
    if (other := _opposite(trials)) is not None:
        if abs(other.q - last.q) <= max(_NARROWEST_SHARE * options.tolerance * last.q, 2 * _RESOLUTION):
            return "jump"
    elif (greatest - last.q if last.excess > 0 else last.q - _LEAST_Q) < _RESOLUTION:
        return "limit"
    return "iterations" if len(trials) == options.iterations else None


def _opposite(trials: Sequence[DesignTrial[Design]]) -> DesignTrial[Design] | None:
    """The latest that missed the other way from the last. Any agreement is to be sought between the two."""
    return next((trial for trial in reversed(trials) if trial.excess * trials[-1].excess < 0), None)


def _next_factors(trials: Sequence[DesignTrial[Design]]) -> list[float]:
    """The best guess first. Less steel yields sooner, so the factor found runs ahead of the one assumed.

    Taking it for the next would only creep towards agreement, so the secant through two trials is followed.
    """
    last = trials[-1]
    if (other := _opposite(trials)) is not None:
        share = last.excess / (last.excess - other.excess)
        return [last.q + min(max(share, _LEAST_SHARE), 1 - _LEAST_SHARE) * (other.q - last.q)]
    before = trials[-2:][0]
    gain = 1.0
    if before.q != last.q and (closing := (before.excess - last.excess) / (last.q - before.q)) > 0:
        gain = min(1 / closing, _GREATEST_GAIN)
    return [last.q + gain * last.excess, last.q + last.excess]


def _rounded(q: float) -> float:
    """Down, so never past the code's."""
    return math.floor(round(100 * q, 6)) / 100
