"""A set of scaled pairs, and how well its mean spectrum fits a target."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.codes.spectrum import Spectrum
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.oscillator import response_spectrum


@dataclass(frozen=True, eq=False)
class Suite:
    pairs: tuple[Pair, ...]
    scales: tuple[float, ...]
    period_range: tuple[float, float]
    periods: Array
    """The periods of the spectra below: those of `period_range`, and some on either side."""
    target: Array
    spectra: Array
    """For each pair, the mean of its two scaled components, in g."""

    @property
    def motions(self) -> int:
        """The number of distinct ground motions."""
        return sum(pair.copy_of is None for pair in self.pairs)

    @property
    def weights(self) -> Array:
        """Each pair's share of a mean. Copies divide the share of one motion among them."""
        motions = [pair.motion for pair in self.pairs]
        shares = np.array([1 / motions.count(motion) for motion in motions])
        return np.asarray(shares / shares.sum())

    @property
    def mean(self) -> Array:
        """The mean spectrum of the scaled pairs, in g, at each of `periods`."""
        return np.asarray(self.weights @ self.spectra)

    @property
    def ratio_range(self) -> tuple[float, float]:
        """The least and the greatest mean over target within `period_range`."""
        ratios = (self.mean / self.target)[within(self.periods, self.period_range)]
        return float(ratios.min()), float(ratios.max())

    @property
    def axis_ratios(self) -> tuple[float, float]:
        """For the components along x and along y: their mean over the target, averaged over `period_range`."""
        chosen = np.flatnonzero(within(self.periods, self.period_range))[::5]
        spectra = [
            [scale * response_spectrum(part.values, part.dt, self.periods[chosen]) for part in pair.components]
            for pair, scale in zip(self.pairs, self.scales, strict=True)
        ]
        along_x, along_y = (
            (np.average(spectra, axis=0, weights=self.weights) / self.target[chosen]).mean(axis=1).tolist()
        )
        return along_x, along_y

    def lift_to(self, least_ratio: float) -> float:
        """The common factor, in whole hundredths, that brings the mean up to `least_ratio` of the target."""
        return math.ceil(100 * least_ratio / self.ratio_range[0]) / 100


def spectrum_periods(period_range: tuple[float, float]) -> Array:
    """100 periods over the range, evenly spaced in their logarithm, and a few outside it for plots."""
    low, high = period_range
    return np.concatenate(
        [np.linspace(0, low, 6)[:-1], np.geomspace(low, high, 100), np.linspace(high, max(4.0, 1.2 * high), 21)[1:]]
    )


def within(periods: Array, period_range: tuple[float, float]) -> np.ndarray[tuple[int, ...], np.dtype[np.bool_]]:
    """Which of the periods lie in the range, with its ends."""
    return (periods >= period_range[0]) & (periods <= period_range[1])


def pair_spectrum(pair: Pair, periods: Array) -> Array:
    """The mean of the two components' 5 % spectra, in g."""
    return np.asarray(np.mean([response_spectrum(part.values, part.dt, periods) for part in pair.components], axis=0))


def target_spectrum(spectrum: Spectrum, periods: Array) -> Array:
    """Se(T) in g, at each T in s."""
    return np.array([spectrum.acceleration(period) for period in periods])


def fitted_scales(ratios: Array) -> Array:
    """For each row of spectrum over target, the factor that fits it by least squares on the logarithms."""
    return np.asarray(np.exp(-np.log(ratios).mean(axis=1)))


def rounded_scales(scales: Array) -> tuple[float, ...]:
    """Four figures, so that a factor copied from a report gives the same analysis."""
    return tuple(significant(scale, 4) for scale in scales)


def scale_suite(
    pairs: Sequence[Pair], spectrum: Spectrum, period_range: tuple[float, float], scales: Sequence[float] | None = None
) -> Suite:
    """Apply `scales`, or fit each pair to the target over `period_range`."""
    periods = spectrum_periods(period_range)
    target = target_spectrum(spectrum, periods)
    spectra = np.array([pair_spectrum(pair, periods) for pair in pairs])
    if scales is None:
        scales = rounded_scales(fitted_scales((spectra / target)[:, within(periods, period_range)]))
    return Suite(
        pairs=tuple(pairs),
        scales=tuple(scales),
        period_range=period_range,
        periods=periods,
        target=target,
        spectra=spectra * np.array(scales)[:, None],
    )
