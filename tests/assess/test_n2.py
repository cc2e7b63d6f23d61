from dataclasses import replace

import numpy as np
import pytest

from osbridge.assess.pushover.n2 import Curve, Oscillator, fit_bilinear
from osbridge.codes.ntc08 import rotation
from osbridge.codes.ntc08.action import ElasticSpectrum
from osbridge.codes.ntc08.pushover import GENERAL_FIT, main_patterns
from osbridge.codes.rotation_models import ROTATION_MODELS
from osbridge.mechanics.member_end import member_end
from tests.cases.walls import GEMONA, section
from tests.support import assert_matches, cases, reference


@cases("walls", "n2-")
def test_hand_built_wall_curves(case):
    given = case["inputs"]
    building = reference("walls")["buildings"][given["building"]]
    end = replace(
        member_end(section(given["section"]), "wall", np.zeros(1), np.array([given["Lv"]]), seismic_detailing=True),
        yield_curvature=given["phi_y"],
        ultimate_curvature=given["phi_u"],
    )
    (at_yield,), (hinge,) = rotation.yield_rotation(end), rotation.plastic_hinge_length(end)
    (ultimate,) = ROTATION_MODELS["mechanical"].ultimate(end, given["gamma_el"])
    life_safety = rotation.rotation_capacities(at_yield, ultimate)["SLV"]
    roof, shear = building["heights"][-1], building["walls"] * given["MR"] / given["Lv"]
    curve = Curve(roof * np.array([0, at_yield, life_safety]), np.array([0, shear, shear]))
    fit = fit_bilinear(curve, Oscillator.of(np.array(building["masses"]), np.array(given["shape"])), GENERAL_FIT)
    q_star, target = fit.demand(GEMONA)
    values = {
        "theta_y": at_yield,
        "Lpl": hinge,
        "theta_SLC": ultimate,
        "theta_SLV": life_safety,
        "top_capacity": roof * life_safety,
        "m_star": fit.oscillator.mass,
        "Gamma": fit.oscillator.gamma,
        "Vy_star": fit.yield_force,
        "dy_star": fit.yield_displacement,
        "du_star": fit.ultimate_displacement,
        "T_star": fit.period,
        "R": q_star,
        "top_demand": target,
        "capacity_over_demand": roof * life_safety / target,
    }
    assert_matches(case, values)


@pytest.mark.parametrize(("ag", "roof"), [(0.6, 0.237), (0.15, 0.059)])
def test_fajfar_2000(ag, roof):
    """Earthquake Spectra 16(3), the four-storey frame."""
    oscillator = Oscillator.of(np.array([87, 86, 86, 83]), np.array([0.28, 0.52, 0.76, 1.0]))
    curve = Curve(oscillator.gamma * np.array([0, 0.061, 0.3]), oscillator.gamma * np.array([0, 830, 830]))
    spectrum = ElasticSpectrum(ag, 2.5, 1.0, 0.15, 0.6, 3.0)
    assert fit_bilinear(curve, oscillator, GENERAL_FIT).demand(spectrum).displacement == pytest.approx(roof, rel=0.015)


def test_the_fit_ends_at_the_loss_of_strength_and_keeps_the_area():
    curve = Curve(np.array([0, 0.01, 0.03, 0.05]), np.array([0, 80.0, 100, 50]))
    fit = fit_bilinear(curve, Oscillator(1, 1), GENERAL_FIT)
    assert fit.ultimate_displacement == pytest.approx(0.036)
    assert fit.yield_force / fit.yield_displacement == pytest.approx(8000)
    assert fit.yield_force * (0.036 - fit.yield_displacement / 2) == pytest.approx(0.4 + 1.8 + 0.006 * 92.5)


def test_a_straight_curve_is_elastic():
    fit = fit_bilinear(Curve(np.array([0, 0.01, 0.02]), np.array([0, 50.0, 100])), Oscillator(1, 1), GENERAL_FIT)
    assert fit.elastic
    assert fit.yield_force == pytest.approx(100)


@pytest.mark.parametrize(
    ("ratio", "period", "allowed"),
    [(0.8, 0.3, ["first_mode", "linear"]), (0.7, 0.9, ["modal_shear"]), (0.7, 0.3, [])],
)
def test_group_one_conditions(ratio, period, allowed):
    assert main_patterns(ratio, period, 0.5) == allowed
