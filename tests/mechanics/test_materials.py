import numpy as np
import pytest

from osbridge.mechanics import laws, materials
from tests.support import assert_matches, cases
from tests.walls import CONCRETE, STEEL


@cases("walls", "material-strengths")
def test_a_class_gives_each_method_its_strength(case):
    strengths = {"fcd": CONCRETE.design, "fce": CONCRETE.mean, "fyd": STEEL.design, "fye": STEEL.fy, "fue": STEEL.fu}
    assert_matches(case, strengths | {"eps_y": STEEL.yield_strain})


def test_means_are_divided_by_the_confidence_and_partial_factors():
    concrete, steel = materials.concrete(fc=24, confidence=1.2), materials.rebar(fy=414, confidence=1.2)
    assert (concrete.mean, concrete.ductile, concrete.design) == pytest.approx((24, 20, 20 / 1.5))
    assert (steel.fy, steel.ductile, steel.design, steel.ductile_strain) == pytest.approx((414, 345, 300, 0.04))


def test_a_grade_beside_a_mean_is_what_the_checks_use():
    concrete, steel = materials.concrete("C25/30", fc=40, confidence=1.35), materials.rebar("B450C", fy=530)
    assert (concrete.mean, concrete.design, concrete.ductile) == (40, CONCRETE.design, CONCRETE.ductile)
    assert (steel.fy, steel.design, steel.ductile) == (530, STEEL.design, STEEL.ductile)


def test_king_steel_passes_through_its_defining_points():
    law = laws.King(495, 594, 200_000, 0.045)
    assert law(np.array([0.001, 0.008, 0.045, -0.045])) == pytest.approx([200, 495, 594, -594])


def test_cover_peaks_then_spalls_and_takes_no_tension():
    law = laws.Spalling(laws.Mander(30, 0.002, 27_000))
    assert law(np.array([-0.001, 0.002, 0.0064, 0.01])) == pytest.approx([0, 30, 0, 0])


def test_the_modulus_is_the_codes_and_a_key_restores_manders():
    assert materials.concrete("C25/30").modulus == pytest.approx(31_476, rel=1e-4)  # fcm = 33 MPa
    assert materials.concrete(fc=20, confidence=1.35).modulus == pytest.approx(27_085, rel=1e-4)
    assert materials.concrete("C25/30", fc=20).modulus == pytest.approx(27_085, rel=1e-4)
    assert materials.concrete(fc=25, modulus_rule="mander").initial_modulus == 25_000
    assert materials.concrete(fc=25, modulus=21_000).initial_modulus == 21_000


@pytest.mark.parametrize("given", [{"fc": 5}, {"fc": 52}, {"fc": 85}, {"fc": 95}, {"grade": "C70/85"}])
def test_manders_curve_peaks_at_the_strength_of_any_concrete(given):
    concrete = materials.concrete(**given)
    stresses = laws.Mander(concrete.mean, 0.002, concrete.initial_modulus)(np.linspace(0, 0.004, 41))
    assert stresses.argmax() == 20
    assert stresses.max() == pytest.approx(concrete.mean)
