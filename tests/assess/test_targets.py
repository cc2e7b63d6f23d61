"""Expected values are those of the frame cases, recomputed independently of osbridge."""

from types import SimpleNamespace

import numpy as np
import pytest

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.pushover.behaviour import behaviour_factor
from osbridge.assess.pushover.cases import pattern_forces
from osbridge.assess.pushover.curves import compare_methods
from osbridge.assess.pushover.n2 import Bilinear, Curve, Oscillator, fit_bilinear
from osbridge.assess.pushover.safety_index import Failure, capacity_index, fixed_shape_index
from osbridge.assess.pushover.targets import BuildingProperties, TargetMethods
from osbridge.codes import fema356
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import ElasticSpectrum, Hazard, horizontal_spectrum
from osbridge.codes.ntc08.pushover import GENERAL_FIT
from osbridge.description.settings import Checks
from osbridge.description.site import Site
from tests.support import assert_matches, cases

SLV = LimitState.SLV


def methods(masses, shape, displacement, shear, **options):
    curve = Curve(np.array(displacement, dtype=float), np.array(shear, dtype=float))
    fit = fit_bilinear(curve, Oscillator.of(np.array(masses), np.array(shape)), GENERAL_FIT)
    return TargetMethods(curve, fit, BuildingProperties(sum(masses), len(masses), walls=False), Checks(**options))


def hardening(**options):
    curve = [0, 0.008, 0.02, 0.04, 0.08, 0.14], [0, 2310, 4700, 5800, 6300, 6400]
    return methods([455.73, 456.13, 439.95, 323.37], [0.33, 0.6, 0.84, 1.0], *curve, **options)


STRONG = horizontal_spectrum(Hazard(0.35, 2.36, 0.355), "B", "T1")


def test_four_methods_on_a_short_period_hardening_curve():
    each = hardening()
    targets = each.all(SLV, STRONG)
    expected = {"n2": 0.05568, "ec8": 0.06966, "fema356": 0.06072, "atc40": 0.05301}
    assert {name: target.displacement for name, target in targets.items()} == pytest.approx(expected, rel=0.01)
    fit = targets["fema356"].fit
    assert (fit.yield_force, fit.yield_displacement, fit.hardening) == pytest.approx((5085, 0.01954, 0.09082), rel=0.01)
    assert behaviour_factor(each.n2, 0.105, 4700, STRONG.tc) == pytest.approx(4.984, rel=0.01)
    assert fixed_shape_index(each.n2, Failure(DISPLACEMENT, "", 0.105), STRONG) == pytest.approx(1.836, rel=0.01)


def test_the_iterated_eurocode_fit_yields_at_the_force_of_its_own_target():
    each = hardening(ec8_iteration=True)
    target, fit = each.ec8(STRONG)
    assert fit.yield_force == pytest.approx(each.curve.shear_at(target), rel=1e-4)


def test_all_methods_agree_while_the_building_is_elastic():
    weak = horizontal_spectrum(Hazard(0.01, 2.36, 0.355), "B", "T1")
    each = methods([100.0], [1.0], [0, 0.02, 0.1], [0, 800, 800], fema356_framing=2)
    exact = weak.acceleration(2 * np.pi * 0.05) * 9.81 * 0.05**2
    assert [target.displacement for target in each.all(SLV, weak).values()] == pytest.approx([exact] * 4, rel=0.003)


def test_a_target_beyond_the_curve_is_not_clipped():
    targets = methods([100.0], [1.0], [0, 0.01, 0.015], [0, 100, 100]).all(SLV, STRONG)
    assert targets.pop("atc40").displacement is None
    assert min(target.displacement for target in targets.values()) > 0.05


def test_softening_raises_the_fema_target():
    assert fema356.p_delta_factor(-0.1, 5, 2.0) == pytest.approx(1.4)


def test_the_worked_example_of_atc40():
    curve = [0, 0.04877, 0.07137, 0.09601, 0.19914], [0, 2.49, 3.03, 3.39, 3.73]
    target, fit = methods([1.0], [1.0], *curve, atc40_behaviour="C").atc40(ElasticSpectrum(0.4, 2.5, 1, 0.08, 0.4, 9))
    assert (target, fit.end_force, fit.yield_displacement, fit.yield_force) == pytest.approx(
        (0.08558, 3.238, 0.0514, 2.624), rel=0.005
    )


def test_the_three_storey_frame_of_the_streng_notebooks():
    roof = [0, 21.667, 28.617, 42.411, 45.047, 53.38, 55.268, 58.83, 68.088, 78.088, 85.098, 95.408, 148.344, 151.677]
    roof += [189.57, 208.117, 234.264, 259.792, 322.253, 400.814, 500]
    shear = [0, 126.905, 163.071, 224.579, 233.575, 257.737, 262.075, 267.534, 276.067, 284.471, 289.525, 293.352]
    shear += [309.18, 310.104, 316.777, 318.726, 319.579, 318.167, 312.64, 302.042, 288.279]
    each = methods([39.08] * 3, [0.0483, 0.092, 0.1217], np.array(roof) / 1000, shear, atc40_behaviour="A")
    targets, gamma = each.all(SLV, ElasticSpectrum(0.24, 2.5, 1.15, 0.2, 0.6, 2.0)), each.n2.oscillator.gamma
    assert (gamma, each.n2.yield_force, each.n2.yield_displacement) == pytest.approx(
        (1.2451, 244.7, 0.04472), rel=0.005
    )
    found = [targets[name].displacement / gamma for name in ("n2", "ec8", "atc40")]
    assert found == pytest.approx([0.08016, 0.09199, 0.06015], rel=0.005)


@cases("frames", "method-comparison")
def test_comparing_methods(case):
    *demands, capacities = np.transpose(case["inputs"]["runs"])
    values = {}
    for row in compare_methods(capacities, dict(zip(("ntc08", "n2", "fema356", "atc40"), demands, strict=True))):
        keys = ("min_capacity_over_demand", "failing_runs", "mean_demand_over_ntc08", "population_std")
        found = (row[key] for key in ("least_capacity_over_demand", "failing_runs", "mean_over_n2", "deviation"))
        values |= {f"{key}.{row['method']}": value for key, value in zip(keys, found, strict=True)}
    assert_matches(case, values)


@cases("frames", "load-profiles")
def test_force_patterns(case):
    masses, heights = np.array(case["inputs"]["mass_t"]), np.array(case["inputs"]["z_m"])
    building = SimpleNamespace(masses=masses, elevations=heights)
    modes = SimpleNamespace(periods=[1.5], fundamental=lambda _: 0, along=lambda _: [heights])
    gamma, mass = Oscillator.of(masses, heights)
    values = {
        "fema_k": fema356.height_exponent(1.5),
        "m_star_t": mass,
        "Gamma": gamma,
        "mass_ratio": gamma * mass / masses.sum(),
    }
    for pattern in ("uniform", "linear", "fema"):
        values |= {
            f"{pattern}.{i}": force for i, force in enumerate(pattern_forces(pattern, building, modes, (1, 0), STRONG))
        }
    assert_matches(case, values)


def site(rows=slice(None)):
    columns = (
        [30, 50, 72, 101, 140, 201, 475, 975, 2475],
        [0.06, 0.078, 0.093, 0.109, 0.127, 0.149, 0.213, 0.281, 0.392],
        [2.4, 2.42, 2.43, 2.44, 2.44, 2.45, 2.46, 2.46, 2.45],
        [0.28, 0.3, 0.31, 0.32, 0.33, 0.335, 0.35, 0.365, 0.38],
    )
    hazard = {
        years: {"ag": ag, "F0": f0, "Tc_star": tc} for years, ag, f0, tc in list(zip(*columns, strict=True))[rows]
    }
    return Site.model_validate({"soil": "C", "hazard": hazard})


def index(displacement, rows=slice(None)):
    return capacity_index(
        site(rows), SLV, Bilinear(Oscillator(1, 540), 1150, 0.02, 1.0), Failure(DISPLACEMENT, "", displacement)
    )


def test_capacity_return_period():
    found = index(0.06)
    assert (found.value, found.return_period) == pytest.approx((1.045, 551.4), rel=0.005)
    assert (found.method, found.bound) == ("return_period", None)


def test_one_hazard_level_gives_the_fixed_shape_index():
    assert index(0.06, slice(6, 7))[:3] == (pytest.approx(1.051, rel=0.005), "fixed_shape", None)


def test_outside_the_table_no_return_period_is_invented():
    assert index(0.9)[2:] == (2475, "lower")
    assert index(0.002)[1:3] == ("fixed_shape", None)
    assert index(0.0).value == 0


def test_the_index_never_falls_as_the_capacity_grows():
    values = [index(displacement).value for displacement in np.geomspace(0.001, 0.5, 40)]
    assert values == sorted(values)
