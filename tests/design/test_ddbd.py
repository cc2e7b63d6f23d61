import math

import numpy as np
import pytest

from osbridge.codes import ddbd
from osbridge.design.ddbd import Corner, capacity_shear, design_walls
from tests.cases.ddbd_walls import CORNER, design, wall
from tests.support import assert_matches, cases

HEIGHTS, MASSES = np.array([4.0, 8.0, 12.0]), np.full(3, 180.0)


@cases("walls", "ddbd-")
def test_worked_cases(case):
    given = case["inputs"]
    result, iterated = design(given), design(given, He_for_Lp="iterated")
    profile, first = result.profile, result.walls[0]
    values = {
        "regime": result.regime,
        "governed_by": profile.governed_by,
        "Lp": profile.hinge_length,
        "He": profile.effective_height,
        "me": profile.effective_mass,
        "Delta_y": result.yield_displacement,
        "Te": result.effective_period,
        "Ke": result.base_shear / result.displacement,
        "V_wall": first.shear,
        "M_wall": first.moment,
        "phi_d": first.curvature,
        "mu_top": result.roof_ductility,
        "omega_v": ddbd.shear_amplification(result.effective_period, result.ductility, given["phi_o"]),
        "V_capacity_design": capacity_shear(first.shear, result.effective_period, first.ductility, given["phi_o"]),
        "Lp_iterated": iterated.profile.hinge_length,
        "phi_d_iterated": iterated.walls[0].curvature,
        "phi_d_with_22mm_bars": design(given, bar_diameter=0.022).walls[0].curvature,
        **dict.fromkeys(("Delta_d", "Delta_response"), result.displacement),
        **dict.fromkeys(("mu", "mu_response"), result.ductility),
        **dict.fromkeys(("xi_eq", "xi_response"), result.damping),
        **dict.fromkeys(("V_base", "V_base_max"), result.base_shear),
    }
    for name, floors in (
        ("yield_disp", profile.yield_displacements),
        ("design_disp", result.displacements),
        ("force", result.floor_forces),
    ):
        values |= {f"{name}_floor{level}": value for level, value in enumerate(floors, start=1)}
    for factor in given.get("eps_y_factors", ()):
        varied = design(given, strain_factor=factor)
        values |= {f"mu_at_{factor}": varied.ductility, f"V_at_{factor}": varied.base_shear}
    assert_matches(case, values)


def test_an_elastic_response_takes_the_stiffness_of_the_walls_as_built():
    result = design_walls([wall()] * 2, HEIGHTS, MASSES, 0.0, Corner(1.8, 0.06), 0.022)
    assert result.regime == "elastic"
    assert result.base_shear == pytest.approx(2 * 5728 / 9.6296 / 0.070048 * 0.06, rel=1e-3)


def test_a_drift_limit_below_yield_scales_the_yield_profile():
    result = design_walls([wall()] * 2, HEIGHTS, MASSES, 0.0, CORNER, 0.005)
    assert result.displacements == pytest.approx(np.array([0.014667, 0.051333, 0.099]) * 0.005 / 0.012375, rel=1e-3)
    assert result.damping == pytest.approx(0.05)


def test_unequal_walls_share_shear_as_length_squared_and_damping_as_shear():
    result = design_walls([wall(4.0), wall(2.0)], HEIGHTS, MASSES, 0.0, CORNER, 0.018)
    long, short = result.walls
    assert (long.shear, short.shear) == pytest.approx((0.8 * result.base_shear, 0.2 * result.base_shear))
    assert long.ductility == pytest.approx(2 * short.ductility)
    hysteretic = [0.444 * (each.ductility - 1) / (each.ductility * math.pi) for each in result.walls]
    assert result.damping == pytest.approx(0.05 + 0.8 * hysteretic[0] + 0.2 * hysteretic[1])


def test_the_longest_wall_sets_the_profile():
    """The published 2.4 m wall, beside one so short that it would not yield at the drift limit."""
    result = design_walls([wall(1.2), wall(2.4)], HEIGHTS, MASSES, 0.0, CORNER, 0.022)
    assert (result.displacement, result.walls[1].ductility) == pytest.approx((0.16492, 2.354), rel=1e-3)


def test_p_delta_adds_shear_only_above_an_index_of_a_tenth():
    light, heavy = (design_walls([wall()] * 2, HEIGHTS, MASSES, weight, CORNER, 0.022) for weight in (5300, 10_000))
    assert light.base_shear == pytest.approx(1273.8, rel=0.01)
    assert heavy.base_shear - light.base_shear == pytest.approx(0.5 * 10_000 * 0.16492 / 9.6296, rel=1e-3)
