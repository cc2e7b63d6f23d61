from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import linprog

from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.seismic.oscillator import response_spectrum
from osbridge.seismic.selection import Limits, Selection, choose
from osbridge.seismic.suite import scale_suite
from tests.support.record_files import DT, MOTION

BAND = Limits(0.9, 1.3, 4.0)


def rough_ratios(count, seed, roughness):
    random = np.random.default_rng(seed)
    return np.exp(roughness * random.normal(size=(count, 30)).cumsum(axis=1) + random.normal(0, 0.5, (count, 1)))


def test_suites_of_a_pair_that_is_half_the_target():
    target = SimpleNamespace(acceleration=lambda period: response_spectrum(MOTION, DT, np.array([period]))[0])
    pair = Pair("a", Accelerogram("x", DT, MOTION / 4), Accelerogram("y", DT, -0.75 * MOTION))
    fitted, given = scale_suite([pair], target, (0.15, 2)), scale_suite([pair, pair], target, (0.15, 2), [1, 2])
    assert (fitted.scales, fitted.ratio_range) == ((2.0,), pytest.approx((1, 1)))
    assert given.ratio_range == pytest.approx((0.75, 0.75))
    even, uneven = (
        Selection(scale_suite([pair, pair], target, (0.15, 2), scales), BAND, None, 2) for scales in ([2, 2], [1, 3])
    )
    assert (even.warnings(), "50% to 150%" in uneven.warnings()[0]) == ([], True)


def test_pairs_of_the_target_shape_are_found_among_a_thousand():
    ratios, planted = rough_ratios(1000, 0, 0.1), (3, 50, 200, 201, 640, 800, 999)
    ratios[list(planted)] = 1 / np.array([[0.5], [0.8], [1], [1.25], [2], [2.5], [4]])
    choice = choose(ratios, 7, BAND)
    assert (choice.rows, choice.scales) == (planted, (0.5, 0.8, 1, 1.25, 2, 2.5, 4))


@pytest.mark.parametrize("seed", range(3))
def test_the_mean_is_in_the_band_and_the_factors_in_their_bounds(seed):
    ratios = rough_ratios(60, seed, 0.12)
    choice = choose(ratios, 7, Limits(0.9, 1.3, 2.0))
    mean = np.array(choice.scales) @ ratios[list(choice.rows)] / 7
    assert len(set(choice.rows)) == 7
    assert 0.9 <= mean.min() <= mean.max() <= 1.3
    assert 0.5 <= min(choice.scales) <= max(choice.scales) <= 2


def test_weak_records_miss_by_what_the_greatest_factor_leaves():
    choice = choose(np.array([[0.1], [0.2], [0.05], [0.15]]) * np.ones(10), 2, BAND)
    assert (choice.rows, choice.scales, choice.none_fits) == ((1, 3), (4, 4), True)
    assert choice.miss == pytest.approx(0.9 - 4 * 0.175)


@pytest.mark.parametrize("seed", range(3))
def test_no_other_set_misses_by_less(seed):
    ratios = rough_ratios(8, seed, 0.35)

    def least_miss(rows):
        mean, one = ratios[list(rows)].T / 3, np.ones((30, 1))
        limits = np.repeat([-0.9, 1.3], 30)
        return linprog(
            [0, 0, 0, 1], np.block([[-mean, -one], [mean, -one]]), limits, bounds=[(0.25, 4)] * 3 + [(0, None)]
        ).fun

    choice = choose(ratios, 3, BAND)
    assert choice.none_fits
    # Factors are rounded to four figures.
    assert choice.miss == pytest.approx(min(map(least_miss, combinations(range(8), 3))), abs=1e-3)
