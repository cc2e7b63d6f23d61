import math

import numpy as np
import pytest

from osbridge.codes.ntc08.steel import buckling_factor, equivalent_moment
from osbridge.description.steel_profiles import named_profile, rolled_profiles
from osbridge.mechanics.steel import steel_strengths
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_shapes import i_section, rectangle
from tests.cases.steel import S355_AT_DESIGN_STRENGTH, bar


# Catalogue values in cm: A, both inertias, the elastic and plastic strong moduli, and the torsion constant.
@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("HE240B", (106.0, 11260, 3923, 938.3, 1053, 102.7)),
        ("HE400B", (197.8, 57680, 10820, 2884, 3232, 355.7)),
        ("HE100A", (21.24, 349.2, 133.8, 72.76, 83.01, 5.24)),
        ("HE100M", (53.24, 1143, 399.2, 190.4, 235.8, 68.21)),
        ("IPE500", (115.5, 48200, 2142, 1928, 2194, 89.29)),
        ("RHS200x100x8", (44.8, 2234, 739, 223, 282, 1804)),
        ("CHS168.3x8", (40.3, 1297, 1297, 154, 206, 2595)),
    ],
)
def test_properties_are_the_catalogue_s(name, published):
    p = named_profile(name)
    found = p.area, *p.inertias, p.elastic_moduli[0], p.plastic_moduli[0], p.torsion_constant
    assert found * 100.0 ** np.array([2, 4, 4, 3, 3, 4]) == pytest.approx(published, rel=0.004)


@pytest.mark.parametrize(
    ("name", "published"),
    [("UPN100", (13.5, 206, 29.3)), ("UPN260", (48.3, 4820, 317)), ("UPN320", (75.8, 10870, 597))],
)
def test_channels_with_their_tapered_flanges(name, published):
    p = named_profile(name)
    assert (1e4 * p.area, *(1e8 * each for each in p.inertias)) == pytest.approx(published, rel=0.01)


def test_a_rectangle_is_exact():
    p = rectangle("bar", 0.24, 0.1)
    assert (p.area, *p.inertias, p.plastic_moduli[0]) == pytest.approx(
        (0.024, 0.1 * 0.24**3 / 12, 0.24e-3 / 12, 0.1 * 0.24**2 / 4), rel=1e-3
    )


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("HEB240", "HE240B"),
        ("HE 240 B", "HE240B"),
        ("he-b 240", "HE240B"),
        ("ipe 500", "IPE500"),
        ("UNP 320", "UPN320"),
        ("chs 168,3 × 8", "CHS168.3x8"),
    ],
)
def test_names_as_people_type_them(typed, name):
    assert named_profile(typed).name == name


@pytest.mark.parametrize(
    ("typed", "words"),
    [("HEB245", "did you mean"), ("SHS100x50x5", "hollow"), ("RHS100x50x20", "too thick"), ("CHS100x0", "hollow")],
)
def test_wrong_names(typed, words):
    with pytest.raises(ValueError, match=words):
        named_profile(typed)


def test_fibres_keep_area_inertia_and_nearly_the_plastic_modulus():
    for p in [
        *rolled_profiles("")[::7],
        named_profile("SHS150x6"),
        named_profile("CHS168.3x8"),
        rectangle("bar", 0.2, 0.1),
    ]:
        fibres, layers = p.fibres(6), p.layers(0, 12)
        assert (fibres[:, 2].sum(), *fibres[:, 2] @ fibres[:, :2] ** 2) == pytest.approx(
            (p.area, *p.inertias), rel=1e-4
        )
        assert fibres[:, 2] @ np.abs(fibres[:, 0]) == pytest.approx(p.plastic_moduli[0], rel=0.02)
        assert layers[:, 1] @ np.abs(layers[:, 0]) == pytest.approx(p.plastic_moduli[0], rel=0.01)


@pytest.mark.parametrize(("imperfection", "chi"), [(0.21, 0.6656), (0.34, 0.5970), (0.49, 0.5399), (0.76, 0.4671)])
def test_the_buckling_curves_at_unit_slenderness(imperfection, chi):
    assert buckling_factor(1.0, imperfection) == pytest.approx(chi, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "compression", "expected"),
    [("HE240B", math.inf, 1), ("HE300A", 0, 3), ("IPE500", 0, 1), ("IPE500", math.inf, 4)],
)
def test_section_classes_in_s355(name, compression, expected):
    assert bar(name).section_class(compression) == expected


def test_strength_levels():
    assert steel_strengths("S355", None, 0.02) == pytest.approx((390.5, 355, 338.1), rel=1e-4)
    assert steel_strengths("S355", 400, 0.05) == pytest.approx((400, 335, 319.0), rel=1e-3)
    assert steel_strengths(None, 315, 0.02, 1.2) == pytest.approx((315, 315, 250))


def test_the_long_wall_of_a_box_is_the_flange_in_weak_axis_bending():
    box = bar("RHS300x150x6")  # c/t is 22 and 47, against 33 and 42 times 0.81
    assert [box.section_class(0, plane) for plane in (0, 1)] == [1, 4]


def test_a_web_beyond_72_epsilon_has_no_plastic_shear_resistance():
    thin, stocky = (
        SteelBar(i_section("", 1.0, 0.3, web, 0.025, 0.0), S355_AT_DESIGN_STRENGTH) for web in (0.016, 0.017)
    )
    assert math.isnan(thin.shear_resistance(0))
    assert stocky.shear_resistance(0) == pytest.approx(950 * 17 * 0.3381 / math.sqrt(3), rel=1e-3)


def test_a_measured_strength_below_the_grade_bounds_the_resistance():
    assert steel_strengths("S355", 235, 0.01, 1.35)[2] == pytest.approx(235 / 1.35)


@pytest.mark.parametrize(
    ("start", "end", "expected"), [(100, 100, 100), (0, -100, 60), (100, -100, 40), (-25, 100, 50)]
)
def test_the_equivalent_uniform_moment(start, end, expected):
    assert equivalent_moment(np.array([start]), np.array([end])) == pytest.approx([expected])
