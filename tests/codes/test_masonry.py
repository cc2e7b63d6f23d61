import pytest

from osbridge.assess.masonry.mechanism import HingeTrial, Restraint
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import masonry, masonry_typologies
from osbridge.codes.ntc08.action import Hazard, horizontal_spectrum
from osbridge.codes.ntc08.kinematics import BlockWeight, Chain, Support
from osbridge.description.masonry_material import MasonryEntry
from osbridge.engine.driver.panel_strength import diagonal_shear, rocking_moment, sliding_shear
from tests.cases.masonry import case
from tests.cases.published_masonry import published_mechanism_capacities

SITE = horizontal_spectrum(Hazard(0.092, 2.425, 0.27), "D", "T1")
SLV = LimitState.SLV


def resolved(level, **keys):
    return MasonryEntry.model_validate({"type": "masonry", "typology": "solid_brick_lime"} | keys).resolve(
        "brick", level
    )


def test_the_books_brick_at_lc1():
    brick, expected = resolved("LC1"), case("material")["expected"]
    found = 1000 * brick.compressive, 1000 * brick.shear, 500 * brick.modulus, 500 * brick.shear_modulus, brick.weight
    assert found == pytest.approx([expected[key] for key in ("fd", "tau0d", "E", "G", "w")], rel=1e-3)


@pytest.mark.parametrize(
    ("corrections", "factors"),
    [
        (["thin_joints"], (1.5, 1.25, 1.5)),
        (["through_ties", "poor_core"], (0.91, 0.91, 0.7)),
        (["good_mortar", "grouting"], (1.5, 1.5, 1.5)),
        (["through_ties", "reinforced_plaster"], (1.5, 1.5, 1.5)),
    ],
)
def test_corrections_scale_the_middle_of_the_range_at_lc2(corrections, factors):
    brick = resolved("LC2", corrections=corrections)
    assert (brick.compressive * 1.2 / 3.2, brick.shear * 1.2 / 0.076, brick.modulus / 1500) == pytest.approx(factors)


def test_a_given_value_is_not_corrected():
    assert resolved("LC1", corrections=["good_mortar"], fm=2.7).compressive == pytest.approx(2.0)


@pytest.mark.parametrize(
    ("tests", "strength"),
    [([5, 6, 7], 6), ([2.5, 2.7], 3.2), ([5, 6], 4), ([1, 2], 1.5), ([6], 3.2), ([2], 2)],
)
def test_tests_at_lc3(tests, strength):
    assert masonry_typologies.tested_strength(tests, 2.4, 4.0) == pytest.approx(strength)
    assert resolved("LC3", tests={"fm": tests}).compressive == pytest.approx(strength)


@pytest.mark.parametrize("row", case("strength_edges")["expected"])
def test_strengths_from_tension_to_crushing(row):
    found = rocking_moment(row["N"], 1.0, 0.85 * 1777.8 * 0.36), diagonal_shear(row["N"], 1.5 * 44.444 * 0.36, 1.5)
    assert found == pytest.approx((row["Mu"], row["V_diagonal"]), rel=1e-3, abs=0.01)


@pytest.mark.parametrize("row", [*case("sliding")["expected"], {"N": -5, "h0": 1, "V": 0}])
def test_sliding(row):
    assert sliding_shear(row["N"], row["h0"] / 2.0, 200 * 0.6, 0.4, float("inf")) == pytest.approx(row["V"], rel=1e-3)


@pytest.mark.parametrize("axial", [5, 50, 200, 450])
@pytest.mark.parametrize("span", [0.3, 1, 4, 20])
def test_the_least_compressed_length_never_changes_a_piers_strength(axial, span):
    rocking = rocking_moment(axial, 1.0, 544) / span
    bounded, plain = (min(rocking, sliding_shear(axial, span, 50, 0.4, crushing)) for crushing in (544, float("inf")))
    assert bounded == pytest.approx(plain)


def test_a_spandrel_with_a_tie():
    area, expected = 1.2 * 0.36, case("spandrel_with_tie")["expected"]
    thrust = masonry.spandrel_thrust(60, 888.89, area)
    assert (thrust, rocking_moment(thrust, 1.2, 0.85 * 888.89 * area)) == pytest.approx((60, expected["Mu"]), rel=1e-3)
    assert masonry.spandrel_thrust(500, 888.89, area) == pytest.approx(153.6, rel=1e-3)


def strip(*ties):
    weights = [BlockWeight(value, y, x, y) for value, x, y in case("overturning_at_ground")["inputs"]["weights"]]
    return HingeTrial(1, 0.0, Chain(weights, 1.35), Support(0.0, 3.5, 1), 3.5, ties)


def test_overturning_at_the_ground():
    chain, linear, nonlinear = strip().chain(), strip().linear(SLV, SITE), strip().nonlinear(SITE)
    found = {
        "alpha0": chain.multiplier,
        "M_star": chain.mass,
        "e_star": chain.mass_share,
        "a0_star": chain.acceleration,
        "demand_ground": 9.81 * linear.demand,
        "d0_star": chain.toppling_displacement,
        "du_star": nonlinear.capacity,
        "Ts": nonlinear.period,
        "d_demand_ground": nonlinear.demand,
    }
    assert found == pytest.approx({key: case("overturning_at_ground")["expected"][key] for key in found}, rel=5e-3)


def test_a_tie_raises_the_multiplier_and_counts_only_until_it_breaks():
    expected = case("overturning_at_ground")["with_tie_5kN_at_top"]
    ductile = strip(Restraint(5 * 3.5, 1.0))
    assert (ductile.chain().multiplier, ductile.chain().acceleration) == pytest.approx(
        (expected["alpha0"], expected["a0_star"]), rel=5e-3
    )
    assert strip(Restraint(0.5 * 3.5, 0.01)).nonlinear(SITE) == strip().nonlinear(SITE)
    assert ductile.nonlinear(SITE).capacity == pytest.approx(0.12169, rel=5e-3)
    assert ductile.nonlinear(SITE).period == pytest.approx(
        6.2832 * (0.4 * 0.12169 / (2.6047 - 0.16 * 1.0261)) ** 0.5, rel=5e-3
    )


def test_the_published_mechanism_at_height():
    capacities, printed = published_mechanism_capacities(), case("mechanism_at_height")["printed"]
    assert capacities == pytest.approx([printed["ag_capacity_ground_g"], printed["ag_capacity_g"]], rel=5e-3)


def test_the_displacement_at_height_resonates_with_the_building():
    support = Support(6.0, 6.0, 1)
    ground = Support(0.0, 6.0, 1).displacement_demand(SITE, support.period)
    assert support.displacement_demand(SITE, support.period) == pytest.approx(ground / 0.02**0.5)
