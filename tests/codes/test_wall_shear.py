import numpy as np
import pytest

from osbridge.codes.ntc08 import wall_shear
from osbridge.codes.rules.walls import NTC08, NTC18
from osbridge.members.wall.shear import shear_resistances
from tests.cases.walls import CONCRETE, STEEL, section
from tests.support import assert_matches, cases


@cases("walls", "shear-")
def test_shear_resistances(case):
    given = case["inputs"]
    wall, axial, share = section(given["section"]), given.get("NEd", 0), given.get("xi", 0)
    size = wall.depth, wall.web_width
    dowels = wall_shear.dowel_resistance(wall.steel_area, CONCRETE.design, STEEL.design)
    friction = wall_shear.friction_resistance(
        wall.depth, 1000 * wall.steel_area * STEEL.design, axial, given.get("MEd", 0), share
    )
    crushing = wall_shear.friction_crushing_limit(*size, 25, CONCRETE.design, share)
    ties = wall_shear.tie_resistance(wall.depth, wall.ties.along, STEEL.design)
    values = {
        "V_strut": wall_shear.strut_resistance(
            *size, CONCRETE.design, axial, NTC08.classes[given["ductility_class"]].hinge_strut
        ),
        "V_strut_class_A": wall_shear.strut_resistance(*size, CONCRETE.design, axial, NTC08.classes["A"].hinge_strut),
        "V_ties": ties,
        "ties_pass": ties >= given["VEd"],
        "As_total": wall.steel_area,
        "Vdd": dowels,
        "Vfd_friction": friction,
        "Vfd_crushing": crushing,
        "V_sliding": dowels + min(friction, crushing),
        "sliding_over_VEd": (dowels + min(friction, crushing)) / given["VEd"],
    }
    assert_matches(case, values)


def test_heavy_compression_weakens_the_strut():
    squash = 2.4 * 0.25 * 14_000
    resistances = wall_shear.strut_resistance(2.4, 0.25, 14, squash * np.array([0, 0.3, 0.8, 1.2]))
    assert resistances / resistances[0] == pytest.approx([1, 1, 0.5, 0])


def resistances(rules, span=8.0, *, dissipative=True):
    forces = np.array([[540.0], [4000.0], [span]])
    found = shear_resistances(section("ddbd-s1"), *forces, rules, dissipative=dissipative)
    return {kind.id: float(each.value[0]) for kind, each in found.items()}


@pytest.mark.parametrize(
    ("rules", "in_hinge"), [(NTC08.classes["A"], 680), (NTC08.classes["B"], 1700), (NTC18.classes["B"], 680)]
)
def test_only_the_dissipative_zone_loses_strut_resistance(rules, in_hinge):
    assert resistances(rules)["shear_strut"] == pytest.approx(in_hinge)
    assert resistances(rules, dissipative=False)["shear_strut"] == pytest.approx(1700)


def test_the_ties_of_a_squat_wall():
    """By hand: VRd,c = (0.12 × 1.2917 × 16.04^(1/3) + 0.15 × 0.9) × 587.5 = 309 kN, and the bars give 602.4 kN/m."""
    assert resistances(NTC08.classes["A"], 1.2)["shear_ties"] == pytest.approx(309 + 0.75 * 602.4 * 1.2, rel=0.002)
    assert resistances(NTC08.classes["B"], 1.2)["shear_ties"] == pytest.approx(1156.5, rel=0.001)


def test_horizontal_bars_of_a_squat_wall_need_vertical_ones_to_balance_them():
    found = wall_shear.squat_tie_resistance(2.5, np.ones(2), 600, 100, np.array([200.0, 2000.0]))
    assert found == pytest.approx([0.75 * 200 * 2.5, 0.75 * 600 * 2.5])
