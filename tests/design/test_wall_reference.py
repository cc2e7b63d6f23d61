"""The published wall designs, step by step. Their main results are also in the tests of each formula."""

import math
from statistics import NormalDist

import numpy as np
import pytest

import osbridge
from osbridge.assess.pushover.n2 import Oscillator
from osbridge.assess.wall_design.detailing import Zone
from osbridge.assess.wall_design.displacement import strongest
from osbridge.assess.wall_design.hand_n2 import hand_fit, rotation_capacity
from osbridge.codes import ddbd, eurocode
from osbridge.codes import wall_shear_models as models
from osbridge.codes.ntc08 import action, wall_design, wall_shear
from osbridge.design.ddbd import limit_profile
from osbridge.mechanics import laws
from osbridge.mechanics.section_capacity import design_resistance, moment_curvature
from osbridge.members.wall.shear import web_steel
from osbridge.units import G
from tests.cases.ddbd_walls import CORNER, design, wall
from tests.cases.wall_designs import designed, load
from tests.cases.walls import CONCRETE, GEMONA, STEEL, laid_out, section
from tests.support import WALL_BUILDING, assert_matches, cases, reference


@cases("wall-design", "material-strengths")
def test_overstrength_materials(case):
    strong = strongest(section("ddbd-s1"))
    fco, fyo = strong.concrete.mean, strong.outer_bar.steel.fy
    ratios = {"design": STEEL.design / CONCRETE.design, "expected": STEEL.fy / CONCRETE.mean, "overstrength": fyo / fco}
    assert_matches(case, {"fco": fco, "fyo": fyo} | {f"fy_over_fc_{level}": value for level, value in ratios.items()})


@cases("wall-design", "material-factors")
def test_the_material_factors_follow_from_their_derivation(case):
    """Only the factors are osbridge's. B450C has 5 % of its bars below fyk, and 10 % above 1.25 fyk."""
    aged, limit = (math.exp(0.25 * (1 - math.sqrt(28 / days))) for days in (3650, math.inf))
    low, high = (round(NormalDist().inv_cdf(share), digits) for share, digits in ((0.05, 3), (0.90, 2)))
    scatter = 0.25 * 450 / (high - low)
    mean = 450 - low * scatter
    assert_matches(
        case, {"ageing_10_years": aged, "ageing_limit": limit, "steel_std_dev": scatter, "steel_mean_yield": mean}
    )
    assert (round(1.25 * 0.85 * aged, 1), round(1.4 * aged, 1)) == (ddbd.EXPECTED_CONCRETE, ddbd.GREATEST_CONCRETE)
    assert round(mean / 450, 1) == ddbd.EXPECTED_STEEL


@cases("wall-design", "return-periods")
def test_return_periods(case):
    assert_matches(case, {name: action.return_period(50, chance) for name, chance in case["inputs"]["P"].items()})


@cases("wall-design", "spectrum")
def test_spectrum(case):
    periods = {"Se_0": 0, "Se_plateau": GEMONA.tc, "Se_TD": GEMONA.td, "Se_4s": 4}
    values = {"SS": GEMONA.s, "CC": GEMONA.tc / 0.331, "TB": GEMONA.tb, "TC": GEMONA.tc, "TD": GEMONA.td}
    values["corner_displacement"] = GEMONA.corner_displacement
    assert_matches(case, values | {name: GEMONA.acceleration(period) for name, period in periods.items()})


@cases("wall-design", "strut-models")
def test_strut_models(case):
    at_two, at_three = (models.cyclic_strut_stress(1.3 * 28 / 1.5, mu, 0.15, 0.0175, 2) for mu in (2, 3))
    values = {
        "ec8_nu1": models.cracked_strength_factor(28),
        "ec8_low_over_fcd": models.eurocode_strut_stress(28, 1, "B"),
        "ec8_high_over_fcd": models.eurocode_strut_stress(28, 1, "A"),
        "ec8_existing_slope": at_two - at_three,
        "ec8_existing_intercept": at_two + 2 * (at_two - at_three),
        "pp_cap": models.paulay_priestley_stress(1.3 * 28, 1, 1.25),
        "pp_tau_mu4": models.paulay_priestley_stress(1.3 * 28, 4, 1.25),
    }
    assert_matches(case, values)


@cases("wall-design", "confinement")
def test_zone_and_web(case):
    built = laid_out(case["inputs"]["section"])
    zone = Zone.of(built)
    values = {"rho_boundary": zone.area / (zone.length * built.web_width), "rho_web": web_steel(built)[0]}
    for name, clear in (("alpha", False), ("ke", True)):
        spacing = zone.core.hoops.spacing - clear * zone.core.hoops.diameter
        upright = eurocode.confinement_effectiveness(zone.core.width, zone.core.depth, spacing, ())
        values |= {f"{name}_s": upright, f"{name}_n": zone.core.effectiveness(clear=clear) / upright}
    assert_matches(case, values)


@cases("wall-design", "moment-curvature")
def test_stresses_at_the_limit(case):
    built = section(case["inputs"]["section"])
    end, core = moment_curvature(built, case["inputs"]["N"]).ultimate, built.core
    steel = laws.King(STEEL.fy, STEEL.fu, STEEL.modulus, 0.045)
    values = {
        "fl_uniform": core.mander_pressure / core.ke,
        "stress_core_u": core.mander(CONCRETE)(np.array([end.strain(built.outer_core.y[1])]))[0],
        "stress_steel_u": -steel(np.array([end.strain(built.outer_bar.y)]))[0],
    }
    assert_matches(case, values)


@pytest.mark.engine
@cases("wall-design", "ntc08-static")
def test_static_forces(case):
    """Through the whole design. With no P-delta and thin walls across the earthquake, as the source has it."""
    values = {}
    for name in ("cdb", "cda"):
        across = {"length": 2.8, "thickness": 0.1, "web": {"bars": "8d8", "horizontal": "d8/200mm"}}
        across |= {"type": "rc_wall", "concrete": "C25/30", "rebar": "B450C", "cover": 0.02}
        changes = {"building.p_delta": False, "sections.across": across, "building.walls.1.section": "across"}
        axis, resultant = (
            designed(load(f"wall-{name}", changes | span)).summary["force_based"]["x"]
            for span in ({}, {"design.force_based.shear_span": None})
        )
        found, exact = axis["walls"][0], resultant["walls"][0]
        values |= {
            "T1": axis["period"],
            "V_elastic": axis["q"] * axis["base_shear"],
            "V_elastic_wall": axis["q"] * found["shear"],
            "resultant_height": exact["moment"] / exact["shear"],
            f"{name}_VE": found["shear"],
            f"{name}_MEd": found["moment"],
            f"{name}_VEd": found["design_shear"],
            f"{name}_lw_min": found["least_length"],
            f"{name}_shear_factor": found["shear_factor"],
            f"{name}_MEd_storey_forces": exact["moment"],
        }
    values["Se_T1"] = GEMONA.acceleration(values["T1"])
    assert_matches(case, values | {"lambda_factor": wall_design.mass_correction(3, values["T1"], GEMONA.tc)})


@cases("wall-design", "shear-")
def test_dowels(case):
    """Each bound is seen by making the other one idle."""
    built = section(case["inputs"]["section"])
    values = {
        "Vdd_concrete": wall_shear.dowel_resistance(built.steel_area, CONCRETE.design, STEEL.design),
        "Vdd_steel": wall_shear.dowel_resistance(built.steel_area, math.inf, STEEL.design),
        "strut_class_A_over_910": wall_shear.strut_resistance(2.4, 0.25, CONCRETE.design, 540, 0.4) / 910,
        "MRd_over_cda_MEd": design_resistance(built, 540).ultimate.moment / 4176,
    }
    assert_matches(case, values)


@cases("wall-design", "ddbd-")
def test_steps_of_displacement_based_design(case):
    given = case["inputs"]
    building, result, one = reference("walls")["buildings"][given["building"]], design(given), wall(given["lw"])
    heights, masses, profile = np.array(building["heights"]), np.array(building["masses"]), result.profile
    one = one._replace(bar_diameter=given["bar_diameter"])
    period = ddbd.elastic_period(result.effective_period, result.ductility)
    hinge_height = None if given["He_for_Lp"] == "iterated" else given["He_for_Lp"]
    values = {
        "theta_y_top": given["drift_limit"] - profile.plastic_rotation,
        "theta_p_drift": profile.plastic_rotation,
        "theta_p_material": limit_profile(one, heights, masses, None, hinge_height).plastic_rotation,
        "phi_y": one.yield_curvature,
        "phi_ls": ddbd.limit_curvature(given["eps_s_limit"], given["lw"]),
        "mu_phi": result.walls[0].curvature / one.yield_curvature,
        "Lsp": ddbd.hinge_length(0, 0, given["bar_diameter"], STEEL.fy, STEEL.fu),
        "R_xi": ddbd.spectral_reduction(result.damping),
        "corner_damped": ddbd.spectral_reduction(result.damping) * CORNER.displacement,
        "T_el": period,
        "C2T": ddbd.higher_mode_factor(period),
        "sum_m_D": masses @ profile.displacements,
        "sum_m_D2": masses @ profile.displacements**2,
        "sum_m_D_H": masses @ (profile.displacements * heights),
    }
    assert_matches(case, values)


@cases("wall-design", "n2-")
def test_steps_of_n2_by_hand(case):
    """From the section's own analysis, where the source starts from its rounded results."""
    given, model = case["inputs"], osbridge.load(WALL_BUILDING, {"checks.gamma_el": 2})
    building, built = reference("walls")["buildings"][given["building"]], section(given["section"])
    oscillator, height = Oscillator.of(np.array(building["masses"]), np.array(given["shape"])), building["heights"][-1]

    def fitted(span):
        capacity = rotation_capacity(model, built, 540 if building["walls"] == 2 else 1200, span)
        fit = hand_fit([capacity] * building["walls"], span, height, oscillator)
        return fit, fit.demand(GEMONA).displacement, capacity.limits["SLV"] * height

    (fit, target, _), (_, other_target, other_capacity) = fitted(given["Lv"]), fitted(28 / 3)
    values = {
        "top_yield": oscillator.gamma * fit.yield_displacement,
        "Vy": oscillator.gamma * fit.yield_force,
        "m_participating": oscillator.gamma * oscillator.mass,
        "Se": GEMONA.acceleration(fit.period),
        "Vel_star": oscillator.mass * G * GEMONA.acceleration(fit.period),
        "d_star": target / oscillator.gamma,
        "mu": target / oscillator.gamma / fit.yield_displacement,
        "capacity_over_demand_resultant_Lv": other_capacity / other_target,
    }
    assert_matches(case, values)


@pytest.mark.engine
@pytest.mark.parametrize(
    ("name", "ratio"), [("wall-cdb", 1.1912), ("wall-cdb-tied", 1.4173), ("wall-cda", 1.1579), ("wall-ddbd", 1.2483)]
)
def test_the_example_models_give_the_published_n2_ratios(name, ratio):
    found = designed(load(name)).summary["hand_n2"]["x"]["SLV"]
    assert (found["pattern"], found["capacity_over_demand"]) == ("linear", pytest.approx(ratio, rel=0.015))
