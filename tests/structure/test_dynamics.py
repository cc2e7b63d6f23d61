"""The elastic model in time, against exact solutions."""

import numpy as np
import pytest

from tests.cases.walls import built, modes_of
from tests.support import ROOT
from tests.support.dynamics import elastic_building_under, free_decay, pulse, shake

pytestmark = pytest.mark.engine


def assert_matches_exact_solution(files):
    exact, roof, peaks = elastic_building_under(files)
    assert np.abs(roof - exact.displacement[:, 2]).max() < 0.005 * np.abs(exact.displacement[:, 2]).max()
    for axis, name in enumerate("xy"):
        accelerations = np.abs(exact.acceleration[..., axis]).max(axis=0)
        assert peaks["peak_floor_acceleration"][name] == pytest.approx(accelerations, rel=0.02)
        assert peaks["residual_drift"][name].max() < 0.01 * peaks["peak_drift"][name].max()


def test_an_eccentric_elastic_building_under_a_real_record(shared):
    assert_matches_exact_solution(sorted((shared / "records" / "peer-nga-west2").glob("RSN125_*.AT2")))


def test_an_eccentric_elastic_building_under_a_generated_record():
    assert_matches_exact_solution(sorted((ROOT / "records" / "gemona-slv").glob("generated-1-*")))


@pytest.mark.parametrize("damping", [0.02, 0.05])
def test_free_vibration_decays_at_the_requested_damping(damping):
    model, structure = built()
    periods = modes_of(model, structure).periods
    pair = pulse(0.1)
    period, measured = free_decay(shake(model, structure.linearised(), pair, damping, (periods[0], periods[3]))[1])
    assert (period, measured) == pytest.approx((periods[0], damping), rel=0.02)


def test_uncracked_fibre_walls_decay_at_the_requested_damping():
    model, structure = built({"solver.tolerance": 1e-9})
    pair = pulse(0.002)
    period, _ = free_decay(shake(model, structure, pair, 0.05, (0.8, 0.1))[1])
    assert free_decay(shake(model, structure, pair, 0.05, (period, 0.1))[1])[1] == pytest.approx(0.05, rel=0.03)
