import math

import numpy as np
import pytest
from scipy.integrate import quad

from osbridge.mechanics.crescent import Crescent
from osbridge.mechanics.crescent_stability import Stability
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.yielding_fingers import Fingers
from osbridge.members.brace.member import Chord
from osbridge.structure.joints import Joint
from tests.cases.steel import CHORD, assert_case, bar


def test_a_single_crescent():
    brace, at = Crescent(bar(steel=Steel(300, 300, 300)), 7.0, 0.1), np.array([10, 20, 40, 60, 80, 100, 120]) / 1000
    assert_case(
        "csb_single_HE240B",
        Fy_kN=brace.yield_force,
        K_bending_only_kN_m=brace.bending_stiffness,
        K_kN_m=brace.stiffness,
        first_yield_second_order_tension_kN=brace.second_order_yield_force(tension=True),
        first_yield_second_order_compression_kN=brace.second_order_yield_force(tension=False),
        rigid_bar_tension_kN=np.interp(at, *brace.tension_curve()),
        rigid_bar_compression_kN=np.interp(at, *brace.compression_curve()),
        extensible_bar_tension_kN=np.interp(at, *brace.tension_curve(0.15)),
        straightening_mm=1000 * brace.straightening,
        phi_p_rad=brace.plastic_rotation,
    )


def shape_factor(*form):
    brace = Crescent(bar(), 7.0, 0.1, *form)
    return brace.bending_stiffness * brace.rise**2 * 7.0 / bar().rigidity(0)


def test_shapes_and_inclination():
    share = Chord(Joint(0, (0.0, 0.0)), Joint(1, (6.0, 0.0)), (0.0, 3.0)).share(0)
    shapes = {"k_symmetric": ("two_legs", 0.5), "k_asymmetric": ("two_legs", 0.3), "k_portal": ("three_legs", 0.0)}
    factors = {key: shape_factor(*form) for key, form in shapes.items()}
    assert_case("csb_shape_and_inclination", **factors, stiffness_factor=share**2, strength_factor=share)
    assert shape_factor("three_legs", 0.3) == pytest.approx(3 / (1.2 + math.hypot(0.6, 0.2)))
    integral = quad(lambda t: math.sin(math.pi * t) ** 2 * math.hypot(1, 0.1 * math.pi * math.cos(math.pi * t)), 0, 1)[
        0
    ]
    assert shape_factor("half_sine") == pytest.approx(1 / integral, rel=1e-3)


def test_the_case_study_s_brace_in_its_bay():
    brace, cos = Crescent(bar(), CHORD, 0.1), 6 / CHORD
    assert_case(
        "csb_sizing",
        developed_length_m=brace.length,
        Fy_chord_kN=brace.yield_force,
        Fy_horizontal_kN=brace.yield_force * cos,
        K_horizontal_bending_only_kN_m=brace.bending_stiffness * cos**2,
        K_horizontal_kN_m=brace.stiffness * cos**2,
        dy_horizontal_mm=1000 * brace.yield_force / brace.stiffness / cos,
    )


def test_the_case_study_s_brace_buckles_before_it_yields_unless_its_knee_is_held():
    brace = Crescent(bar(), CHORD, 0.1)
    default, published = Stability(brace), Stability(brace, psi=1.75)
    force = default.design_force
    assert_case(
        "csb_stability",
        M_res_kNm=force * brace.rise,
        Pcr_x_kN=default.in_plane_load,
        Pcr_y_kN=default.lateral_load,
        Pcr_torsion_kN=default.torsional_load,
        Mcr_kNm=published.critical_moment,
        Mcr_psi_1p35_kNm=default.critical_moment,
        Pcr_reduced_kN=default.coupled_load,
        slenderness=bar().slenderness(brace.length, 1),
        chi=bar().buckling_resistance(brace.length) / bar().axial_at(338.1),
        chi_LT=bar().lateral_torsional_resistance(brace.length, 1.75) / bar().moment_at(338.1, 0),
        interaction=published.interaction(force),
        interaction_psi_1p35=default.interaction(force),
        in_plane_first_yield_kN=default.in_plane_yield_force,
    )
    assert default.interaction(default.buckling_force) == pytest.approx(1)
    assert Stability(brace, restrained=True).buckling_force is None


def test_yielding_fingers():
    fingers, at = Fingers(10, 0.1, 0.03, 0.25, Steel(345, 345, 345, 200_000)), np.array([0.010, 0.025, 0.050, 0.075])
    lives = [1 / fingers.fatigue.cycle_damage(amplitude) for amplitude in (0.02, 0.04, 0.06)]
    values = {"P_kN": fingers.backbone(at), "finger_strain": fingers.strain(at), "cycles_to_failure": lives}
    assert_case("ybs", Pp_kN=fingers.plastic_force, K_kN_m=fingers.stiffness, **values)
    assert np.isnan(fingers.backbone(np.array([math.pi * 0.25 / 4])))


def test_damage_of_the_rainflow_example_of_astm_e1049():
    life, counts = StrainLife(0.2, -0.5), {3: 0.5, 4: 1.5, 6: 0.5, 8: 1.0, 9: 0.5}
    expected = sum(count * 2 * (span / 200 / 0.2) ** 2 for span, count in counts.items())
    assert life.damage(np.array([-2, 1, -3, 5, -1, 3, -4, 4, -2]) / 100) == pytest.approx(expected)
    assert life.damage(np.array([0, 0.4])) == pytest.approx(1)
    assert life.damage(np.zeros(1)) == 0
