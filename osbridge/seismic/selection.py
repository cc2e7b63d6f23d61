"""Choosing and scaling recorded pairs so that their mean spectrum lies in a band about the target.

Pairs are exchanged one at a time, each at its own best scale, for a set whose mean and whose members follow the
target. A linear programme then moves the scales as little as the band requires. Where that is not enough, a
mixed-integer programme frees both the choice and the scales. Nothing depends on the clock, so results repeat.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.codes.spectrum import Spectrum
from osbridge.seismic import suite
from osbridge.seismic.accelerogram import Pair
from osbridge.text import Text

GREATEST_SPECTRAL_RATIO = 1.30
"""The top of the band that a selection aims for. NTC 2018 requires it (3.2.3.6); under NTC08 it is good practice."""
DEFAULT_MAX_SCALE = 4.0

_MARGIN = 0.02  # kept inside the band where possible, for the periods between those that are checked
_GREATEST_USUAL_SPREAD = 2.0
_STARTS = 12
_SHORTLIST = 30
_NODES = 300
_BAND_WEIGHT = 20.0
_MEMBER_WEIGHT = 0.1


@dataclass(frozen=True)
class Limits:
    least_ratio: float
    greatest_ratio: float = GREATEST_SPECTRAL_RATIO
    max_scale: float = DEFAULT_MAX_SCALE
    """Factors lie between its reciprocal and it."""

    def miss(self, ratios: Array) -> Array:
        """How far a mean over target (the last axis) leaves the band; negative inside it."""
        return np.asarray(np.maximum(self.least_ratio - ratios.min(axis=-1), ratios.max(axis=-1) - self.greatest_ratio))


@dataclass(frozen=True)
class RecordChoice:
    rows: tuple[int, ...]
    scales: tuple[float, ...]
    miss: float
    none_fits: bool
    """Whether it is proved that no set lies in the band."""


@dataclass(frozen=True, eq=False)
class Selection:
    suite: suite.Suite
    limits: Limits
    choice: RecordChoice
    candidates: int

    @property
    def fits(self) -> bool:
        return self.choice.miss <= 0

    def warnings(self) -> list[str]:
        """A mean can fit while some pairs are far stronger than the target and others far weaker."""
        chosen = self.suite
        inside = suite.within(chosen.periods, chosen.period_range)
        levels = 1 / suite.fitted_scales((chosen.spectra / chosen.target)[:, inside])
        if levels.max() <= _GREATEST_USUAL_SPREAD * levels.min():
            return []
        return [
            Text(
                "The selected pairs are uneven: each on its own is {least:.0%} to {greatest:.0%} of the target, on "
                "average over the periods. More records to choose from would scatter the results less.",
                least=float(levels.min()),
                greatest=float(levels.max()),
            )
        ]

    def shortfall(self) -> Text:
        """By how much a set that does not fit misses, and what to do."""
        limits = self.limits
        shortest, longest = self.suite.period_range
        wanted: dict[str, float] = {
            "size": len(self.suite.pairs),
            "candidates": self.candidates,
            "least": limits.least_ratio,
            "greatest": limits.greatest_ratio,
            "shortest": shortest,
            "longest": longest,
            "least_scale": 1 / limits.max_scale,
            "greatest_scale": limits.max_scale,
        }
        if self.choice.none_fits:
            outcome = Text(
                "There is no set of {size} among the {candidates} pairs whose mean is {least:.0%} to {greatest:.0%} of "
                "the target from {shortest:.2f} to {longest:.2f} s with factors from {least_scale:.3g} to "
                "{greatest_scale:g}.",
                **wanted,
            )
        else:
            outcome = Text(
                "The search found no set of {size} among the {candidates} pairs whose mean is {least:.0%} to "
                "{greatest:.0%} of the target from {shortest:.2f} to {longest:.2f} s with factors from "
                "{least_scale:.3g} to {greatest_scale:g}.",
                **wanted,
            )
        least, greatest = self.suite.ratio_range
        best = Text(
            "The best found is {least:.1%} to {greatest:.1%}: it misses by {miss:.1%} of the target. Add records, or "
            "allow larger factors.",
            least=least,
            greatest=greatest,
            miss=self.choice.miss,
        )
        return Text.joined([outcome, best], " ")


def select_suite(
    pairs: Sequence[Pair], spectrum: Spectrum, period_range: tuple[float, float], count: int, limits: Limits
) -> Selection:
    """The `count` pairs, with their factors, whose mean best fits the spectrum over `period_range`, in s."""
    periods = suite.spectrum_periods(period_range)
    periods = periods[suite.within(periods, period_range)]
    spectra = np.array([suite.pair_spectrum(pair, periods) for pair in pairs])
    choice = choose(spectra / suite.target_spectrum(spectrum, periods), count, limits)
    chosen = suite.scale_suite([pairs[row] for row in choice.rows], spectrum, period_range, choice.scales)
    return Selection(chosen, limits, choice, len(pairs))


def choose(ratios: Array, count: int, limits: Limits) -> RecordChoice:
    """The best `count` rows of `ratios`, which holds each pair's spectrum over the target, and their factors."""
    natural = np.clip(suite.fitted_scales(ratios), 1 / limits.max_scale, limits.max_scale)
    sets = _exchanged_sets(ratios * natural[:, None], count, limits)
    misses = {}
    for rows in sets:
        misses[rows] = float(_least_miss(ratios[list(rows)], count, limits).fun)
        if misses[rows] <= -_MARGIN + 1e-9:
            break
    best = min(misses, key=misses.__getitem__)
    none_fits = False
    if misses[best] > -_MARGIN / 4:
        # Fractions of pairs can do no worse than whole ones, so this bounds every set, and shows which pairs help.
        relaxed = _least_miss(ratios, count, limits)
        assert relaxed.x is not None
        helpful = np.argsort(-relaxed.x[: len(ratios)] / natural, kind="stable").tolist()
        shortlist = list(dict.fromkeys([*best, *helpful[:count], *(row for rows in sets for row in rows), *helpful]))
        shortlist = shortlist[: max(_SHORTLIST, 2 * count)]
        exact = _least_miss(ratios[shortlist], count, limits, whole=True)
        if exact.x is not None and exact.fun < misses[best]:
            best = tuple(sorted(shortlist[row] for row in np.flatnonzero(exact.x[len(shortlist) : -1] > 0.5)))
        none_fits = relaxed.fun > 0 or (exact.success and exact.fun > 0 and len(shortlist) == len(ratios))
    chosen = ratios[list(best)]
    scales = suite.rounded_scales(_gentlest_scales(chosen, natural[list(best)], limits))
    miss = float(limits.miss(np.array(scales) @ chosen / count))
    return RecordChoice(rows=best, scales=scales, miss=miss, none_fits=bool(none_fits))


def _exchanged_sets(scaled: Array, count: int, limits: Limits) -> list[tuple[int, ...]]:
    """Sets that no single exchange improves, from several starts, best first."""
    misfits = (np.log(scaled) ** 2).mean(axis=1)
    closest = np.argsort(misfits, kind="stable")
    random = np.random.default_rng(0)
    costs = {}
    for start in range(_STARTS):
        rows = random.choice(closest[: 10 * count], count, replace=False) if start else closest[:count].copy()
        cost = np.inf
        place = 0
        unchanged = 0
        while unchanged < count:
            others = np.delete(rows, place)
            means = (scaled[others].sum(axis=0) + scaled) / count
            trials = ((means - 1) ** 2).mean(axis=1) + _BAND_WEIGHT * np.maximum(limits.miss(means) + _MARGIN, 0) ** 2
            trials += _MEMBER_WEIGHT * (misfits[others].sum() + misfits) / count
            trials[others] = np.inf
            unchanged += 1
            if trials.min() < cost * (1 - 1e-9) - 1e-15:
                rows[place] = trials.argmin()
                cost = trials.min()
                unchanged = 1
            place = (place + 1) % count
        costs[tuple(sorted(rows.tolist()))] = cost
    return sorted(costs, key=costs.__getitem__)


def _least_miss(ratios: Array, count: int, limits: Limits, *, whole: bool = False) -> scipy.optimize.OptimizeResult:
    """Minimise the miss. The unknowns are each pair's factor, whether each is chosen, and the miss."""
    size, periods = ratios.shape
    identity = scipy.sparse.eye_array(size)
    none = scipy.sparse.coo_array((size, 1))
    mean = np.hstack([ratios.T / count, np.zeros((periods, size))])
    miss = np.ones((periods, 1))
    matrix = scipy.sparse.vstack(
        [
            scipy.sparse.coo_array(np.block([[mean, miss], [-mean, miss]])),
            scipy.sparse.hstack([identity, -identity / limits.max_scale, none]),
            scipy.sparse.hstack([-identity, identity * limits.max_scale, none]),
        ]
    )
    floors = np.repeat([limits.least_ratio, -limits.greatest_ratio, 0.0], [periods, periods, 2 * size])
    parts = [size, size, 1]
    chosen = np.repeat([0, 1, 0], parts)
    return scipy.optimize.milp(
        np.repeat([0.0, 0.0, 1.0], parts),
        constraints=[
            scipy.optimize.LinearConstraint(matrix, floors, np.inf),
            scipy.optimize.LinearConstraint(chosen, count, count),
        ],
        integrality=chosen * whole,
        bounds=scipy.optimize.Bounds(
            np.repeat([0.0, 0.0, -_MARGIN], parts), np.repeat([limits.max_scale, 1.0, np.inf], parts)
        ),
        options={"node_limit": _NODES},
    )


def _gentlest_scales(ratios: Array, natural: Array, limits: Limits) -> Array:
    """The factors that miss least and, among those, stray least from each pair's own fit."""
    count, periods = ratios.shape
    miss = float(_least_miss(ratios, count, limits).fun) + 1e-6
    # The unknowns are the relative rise of each factor, its relative fall, and the greatest of them.
    change = (ratios * natural[:, None]).T / count
    mean = change.sum(axis=1)
    on_mean = np.hstack([change, -change, np.zeros((periods, 1))])
    room = [*(limits.max_scale / natural - 1), *(1 - 1 / limits.max_scale / natural), np.inf]
    result = scipy.optimize.linprog(
        np.append(np.full(2 * count, 1 / count), 1.0),
        A_ub=np.vstack([-on_mean, on_mean, np.hstack([np.eye(2 * count), -np.ones((2 * count, 1))])]),
        b_ub=np.concatenate(
            [mean - limits.least_ratio + miss, limits.greatest_ratio + miss - mean, np.zeros(2 * count)]
        ),
        bounds=[(0, max(most, 0)) for most in room],
    )
    assert result.x is not None
    return np.asarray(natural * (1 + result.x[:count] - result.x[count:-1]))
