import numpy as np
import pytest

from osbridge.mechanics import laws, materials
from tests.cases.walls import CONCRETE, STEEL
from tests.support import assert_matches, cases


@cases("walls", "material-strengths")
def test_a_class_gives_each_method_its_strength(case):
    strengths = {"fcd": CONCRETE.design, "fce": CONCRETE.mean, "fyd": STEEL.design, "fye": STEEL.fy, "fue": STEEL.fu}
    assert_matches(case, strengths | {"eps_y": STEEL.yield_strain})


def test_means_are_divided_by_the_confidence_and_partial_factors():
    concrete, steel = materials.concrete(fc=24, confidence=1.2), materials.rebar(fy=414, confidence=1.2)
    assert (concrete.mean, concrete.ductile, concrete.design) == pytest.approx((24, 20, 20 / 1.5))
    assert (steel.fy, steel.ductile, steel.design, steel.ductile_strain) == pytest.approx((414, 345, 300, 0.04))


def test_new_material_takes_its_design_strength_in_ductile_checks_too():
    concrete = materials.concrete("C25/30", confidence=1.35, existing=True)
    steel = materials.rebar("B450C", confidence=1.35, existing=True)
    assert (concrete.mean, concrete.ductile, concrete.design) == pytest.approx((32.5, 14.167, 14.167), rel=1e-4)
    assert (steel.fy, steel.ductile, steel.design) == pytest.approx((495, 391.3, 391.3), rel=1e-4)


@pytest.mark.parametrize("confidence", [1.0, 1.2])
def test_existing_material_is_its_mean_over_the_confidence_factor_whatever_its_grade(confidence):
    concrete = materials.concrete("C25/30", fc=15, confidence=confidence, existing=True)
    steel = materials.rebar("B450C", fy=380, confidence=confidence, existing=True)
    strengths = np.array([concrete.ductile, concrete.design, steel.ductile, steel.design])
    assert strengths * confidence == pytest.approx([15, 15 / 1.5, 380, 380 / 1.15])


@pytest.mark.parametrize(("fc", "fy", "fcd", "fyd"), [(40, 530, 14.167, 391.3), (15, 380, 8.5, 330.4)])
def test_in_a_new_building_a_mean_beside_a_grade_can_only_lower_the_checks(fc, fy, fcd, fyd):
    concrete, steel = materials.concrete("C25/30", fc=fc), materials.rebar("B450C", fy=fy)
    assert (concrete.mean, concrete.design, steel.fy, steel.design) == pytest.approx((fc, fcd, fy, fyd), rel=1e-3)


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
