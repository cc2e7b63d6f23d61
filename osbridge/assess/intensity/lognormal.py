"""A lognormal fragility curve by maximum likelihood, with likelihood-ratio confidence bounds.

Each observation bounds the intensity at which one motion causes a damage state. A stripe's run gives one bound, which
makes this the binomial likelihood of Baker (2015, Earthquake Spectra 31); an IDA curve gives two, or the value itself.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.text import Text

_RAYS = 360
_TOLERANCE = 1e-7
_IMPOSSIBLE = 1e12
_STEP = 1e-4


class Bracket(NamedTuple):
    """From 0 if the state was reached at the least intensity tried; to infinity if it never was."""

    low: float
    high: float


class Estimate(NamedTuple):
    value: float
    lower: float
    upper: float
    """A bound is NaN where the data set none."""


class UndeterminedError(Exception):
    """The observations fix no curve; the reason says why."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True, eq=False)
class Fragility:
    """The probability is Phi(a + b ln(intensity)), in which form the likelihood is concave."""

    best: Array
    """a and b."""
    edge: Array
    """Points round the confidence region. The bounds on any quantity are its extremes over them."""

    @property
    def median(self) -> Estimate:
        value = math.exp(-self.best[0] / self.best[1])
        if self.edge[1].min() <= 0:
            return Estimate(value, math.nan, math.nan)
        with np.errstate(over="ignore"):
            medians = np.exp(-self.edge[0] / self.edge[1])
        return Estimate(value, float(medians.min()), float(medians.max()))

    @property
    def dispersion(self) -> Estimate:
        least = float(self.edge[1].min())
        most = float(self.edge[1].max())
        return Estimate(1 / float(self.best[1]), 1 / most, 1 / least if least > 0 else math.nan)

    def probability(self, intensity: float) -> Estimate:
        weights = np.array([1.0, math.log(intensity)])
        around = weights @ self.edge
        return Estimate(*scipy.special.ndtr([weights @ self.best, around.min(), around.max()]).tolist())


def fit_fragility(brackets: Sequence[Bracket], confidence: float, records: Sequence[str] = ()) -> Fragility:
    """`records` names the motion of each bracket. Without it, each has a motion of its own."""
    names, motions = np.unique(np.array(records or range(len(brackets))), return_inverse=True)
    _require_determined(brackets, len(names))
    likelihood = _Likelihood(brackets)
    # The cost is infinite where b is negative and some value is exact, which a simplex steps back from.
    best, least, _, _, gave_up = scipy.optimize.fmin(
        lambda point, *_: float(likelihood.cost(point)),
        [0.1, 1.0],
        xtol=_TOLERANCE,
        ftol=_TOLERANCE,
        disp=0,
        full_output=True,
    )
    if gave_up:
        raise UndeterminedError(Text("the search for the most likely curve did not settle"))
    if best[1] <= 10 * _TOLERANCE:
        raise UndeterminedError(Text("the state is reached no more often as the intensity rises"))
    widening = _design_effect(likelihood.scores(best), motions)
    allowed = float(least) + widening * _critical_ratio(confidence, len(names)) / 2
    edge = _edge(likelihood, best, allowed, np.eye(2))
    # Evenly spread rays would miss the ends of a thin region, so they are aimed again by its shape.
    edge = _edge(likelihood, best, allowed, np.linalg.cholesky(np.cov(edge)))
    return Fragility(likelihood.unscaled(best), likelihood.unscaled(edge))


def _critical_ratio(confidence: float, count: int) -> float:
    """The chi-squared value is for many motions. This one tends to it, and gives Student's bounds on exact values."""
    return count * math.log1p(scipy.special.stdtrit(count - 1, (1 + confidence) / 2) ** 2 / (count - 1))


def _design_effect(scores: Array, motions: NDArray[np.intp]) -> float:
    """By how much the runs of one motion repeat each other, at the most (after Rao and Scott 1984)."""
    summed = np.zeros((motions.max() + 1, 2))
    np.add.at(summed, motions, scores)
    effects = np.linalg.eigvals(np.linalg.pinv(scores.T @ scores, rcond=_STEP**2) @ (summed.T @ summed))
    return max(float(effects.real.max()), 1.0)


def _require_determined(brackets: Sequence[Bracket], motions: int) -> None:
    if all(math.isinf(bracket.high) for bracket in brackets):
        raise UndeterminedError(Text("no run reached it; go to higher intensities"))
    if not any(bracket.high for bracket in brackets):
        raise UndeterminedError(Text("gravity alone reaches it"))
    if not any(bracket.low for bracket in brackets):
        raise UndeterminedError(Text("every run reached it; start from a lower intensity"))
    if motions == 1 or max(bracket.low for bracket in brackets) <= min(bracket.high for bracket in brackets):
        raise UndeterminedError(
            Text("the runs show no scatter, so the dispersion is unknown; add records or intensities")
        )


class _Likelihood:
    """On logarithms that are centred and scaled, so that the search starts near its end."""

    def __init__(self, brackets: Sequence[Bracket]) -> None:
        distinct, self._places = np.unique(np.array(brackets), axis=0, return_inverse=True)
        self._counts = np.bincount(self._places)
        with np.errstate(divide="ignore"):
            logs = np.log(distinct.T)
        finite = logs[np.isfinite(logs)]
        self._centre = finite.mean()
        self._spread = finite.std()
        self._low, self._high = (logs - self._centre) / self._spread

    def unscaled(self, point: Array) -> Array:
        return np.array([point[0] - point[1] * self._centre / self._spread, point[1] / self._spread])

    def cost(self, point: Array) -> Array:
        """The negative log-likelihood, for a and b of any one shape."""
        return -self._terms(point) @ self._counts

    def scores(self, point: Array) -> Array:
        """The gradient of each observation's log-likelihood."""
        above, below = (self._terms(point[:, None] + step * np.eye(2)) for step in (_STEP, -_STEP))
        gradients: Array = (above - below).T / (2 * _STEP)
        return gradients[self._places]

    def _terms(self, point: Array) -> Array:
        a = point[0][..., None]
        b = point[1][..., None]
        with np.errstate(all="ignore"):
            low, high = (np.where(np.isinf(logs), logs, a + b * logs) for logs in (self._low, self._high))
            # Taken in the nearer tail, where the difference keeps its digits.
            near, far = (scipy.special.log_ndtr(np.where(low > 0, *ends)) for ends in ((-low, high), (-high, low)))
            between = near + np.log1p(-np.exp(far - near))
            terms = np.where(self._low == self._high, np.log(b) - low**2 / 2, between)
        return np.asarray(np.nan_to_num(terms, nan=-_IMPOSSIBLE, neginf=-_IMPOSSIBLE))


def _edge(likelihood: _Likelihood, best: Array, allowed: float, shape: Array) -> Array:
    """Where rays from the best point leave the region, which is convex."""
    from scipy.optimize import elementwise  # scipy does not load this one by itself

    angles = np.linspace(0, 2 * math.pi, _RAYS, endpoint=False)
    rays = shape @ np.array([np.cos(angles), np.sin(angles)])

    def excess(reach: Array, along_a: Array, along_b: Array) -> Array:
        return likelihood.cost(np.array([best[0] + reach * along_a, best[1] + reach * along_b])) - allowed

    bracket = elementwise.bracket_root(excess, np.zeros(_RAYS), xmin=0.0, args=tuple(rays)).bracket
    edge: Array = best[:, None] + rays * elementwise.find_root(excess, bracket, args=tuple(rays)).x
    return edge
