import numpy as np
import pytest

from osbridge.mechanics.axial_table import over_axial_force
from osbridge.mechanics.plane_section import SectionOverloadedError
from osbridge.mechanics.section_capacity import deformation_capacity, design_resistance, moment_curvature
from tests.cases.walls import CONCRETE, section
from tests.support import assert_matches, cases


def results(wall, capacity):
    state = capacity.ultimate
    return {
        "MR": state.moment,
        "neutral_axis": state.neutral_axis,
        "eps_c": state.strain(wall.top),
        "eps_s": -state.strain(wall.outer_bar.y),
        "phi_y": capacity.yield_curvature,
        "phi_u": state.curvature,
        "mu_phi": state.curvature / capacity.yield_curvature,
        "failure": capacity.failure,
    }


@cases("walls", "section-uls")
def test_design_resistance(case):
    wall = section(case["inputs"]["section"])
    assert_matches(case, results(wall, design_resistance(wall, case["inputs"]["N"])))


@cases("walls", "section-slc")
def test_deformation_capacity(case):
    wall = section(case["inputs"]["section"])
    assert_matches(case, results(wall, deformation_capacity(wall, case["inputs"]["N"])))


@cases("walls", "moment-curvature")
def test_moment_curvature(case):
    wall = section(case["inputs"]["section"])
    curve, patch = moment_curvature(wall, case["inputs"]["N"]), wall.outer_core
    end = curve.ultimate
    values = {
        "fl": patch.core.mander_pressure,
        "fcc": patch.core.mander(CONCRETE).strength,
        "eps_c_limit": patch.core.crushing_strain(CONCRETE),
        "M_first_yield": curve.first_yield.moment,
        "phi_first_yield": curve.first_yield.curvature,
        "M_N": curve.nominal.moment,
        "phi_y": curve.yield_curvature,
        "M_at_phi_d": curve.plane.at_curvature(case["inputs"]["phi_d"]).moment,
        "M_u": end.moment,
        "phi_u": end.curvature,
        "neutral_axis_u": end.neutral_axis,
        "depth_of_0p002_u": end.neutral_axis - 0.002 / end.curvature,
        "eps_core_u": end.strain(patch.y[1]),
        "eps_s_u": -end.strain(wall.outer_bar.y),
        "mu_phi": end.curvature / curve.yield_curvature,
        "failure": curve.failure,
    }
    assert_matches(case, values)


def test_compression_beyond_the_boundary_zone_crushes_the_web_first():
    wall = section("ddbd-s1")
    capacity = deformation_capacity(wall, 6000)
    assert capacity.failure == "web"
    assert capacity.ultimate.strain(wall.outer_core.y[0]) == pytest.approx(0.0035)


def test_an_overloaded_section_has_no_capacity():
    wall = section("ddbd-s1")
    squash = 1000 * (2.4 * 0.25 * CONCRETE.design + wall.steel_area * 450 / 1.15)
    assert design_resistance(wall, 0.98 * squash).ultimate.moment > 0
    with pytest.raises(SectionOverloadedError):
        design_resistance(wall, 1.01 * squash)
    (moments,) = over_axial_force(
        lambda n: [design_resistance(wall, n).ultimate.moment], 1, np.array([540, 1.1 * squash]), wall.squash_load
    )
    assert moments == pytest.approx([4112.5, 0], rel=0.01)
