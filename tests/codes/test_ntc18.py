"""The rules that NTC 2018 changes. Expected values are the clauses' own, or the frame cases'."""

import numpy as np
import pytest

from osbridge.codes.edition import NTC08, NTC18
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import ElasticSpectrum
from osbridge.codes.ntc08.joints import JointSize
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.codes.ntc18.pushover import damped_acceleration
from tests.cases.frames import bonefro_column


@pytest.mark.parametrize(
    ("mass", "period", "allowed"),
    [
        (0.75, 0.64, ["first_mode", "linear", "modal_shear"]),
        (0.74, 0.3, ["modal_shear"]),
        (0.95, 0.66, ["modal_shear"]),
    ],
)
def test_modal_forces_are_always_allowed_and_compulsory_at_long_periods(mass, period, allowed):
    assert NTC18.main_patterns(mass, period, 0.5) == allowed


def test_shear_passes_from_the_truss_to_the_cyclic_resistance():
    """The Bonefro column has a truss of 61.45 kN, and cyclic resistances of 54.42 and 48.08 kN at 3 and 7."""
    ductility = np.array([1, 2, 2.5, 3, 7])
    found = NTC18.assessment.shear.resistance(bonefro_column(), np.full(5, 450.0), np.full(5, 1.2), ductility)
    assert found.value == pytest.approx([61.45, 61.45, (61.45 + 54.42) / 2, 54.42, 48.08], rel=0.005)


def test_the_resistance_without_ties_counts_below_a_ductility_of_one():
    """That of the Bonefro column is 68.24 kN."""
    found = NTC18.assessment.shear.resistance(
        bonefro_column(), np.full(2, 450.0), np.full(2, 1.2), np.array([0.9, 1.1])
    )
    assert found.value == pytest.approx([68.24, 61.45], rel=0.005)


def test_the_struts_cap_the_cyclic_resistance():
    web = ShearWeb(0.2, 0.5, 0.45, 0.1, 0.001, 0.002, tie_area=0.004, fck=15.0, fcd=10.0, fywd=400.0)
    found = NTC18.assessment.shear.resistance(web, np.zeros(1), np.ones(1), np.full(1, 4.0))
    assert found.value == pytest.approx(0.9 * 0.45 * 0.2 * 0.5 * 10_000 / 2)


@pytest.mark.parametrize(
    ("edition", "bars", "diameters", "factor"),
    [
        (NTC18, "ribbed", 20, 0.5),
        (NTC18, "ribbed", 60, 1.0),
        (NTC18, "plain_hooked", 20, 0.6),
        (NTC18, "plain_hooked", 60, 1.0),
        (NTC18, "plain", 60, 0.0),
        (NTC08, "plain_hooked", 20, 0.575),
        (NTC08, "ribbed", 40, 1.0),
    ],
)
def test_lap_factors(edition, bars, diameters, factor):
    assert edition.assessment.lap_factor(bars, diameters).value == pytest.approx(factor)


@pytest.mark.parametrize(("beam", "width"), [(0.3, 0.4), (0.15, 0.3), (0.5, 0.5), (0.8, 0.55)])
def test_a_joints_effective_area(beam, width):
    size = JointSize(column_width=0.4, column_depth=0.3, column_area=0.12, bar_distance=0.22, beam_width=beam)
    assert NTC18.assessment.joint_core(size).area == pytest.approx(width * 0.22)
    assert NTC08.assessment.joint_core(size).area == 0.12


def test_the_strong_column_case_meets_only_class_b_of_2008():
    ratio = (210 + 190) / (200 + 130)
    met = [ratio >= edition.assessment.column_overstrength[kind] for edition in (NTC08, NTC18) for kind in "AB"]
    assert met == [False, True, False, False]


@pytest.mark.parametrize(
    ("use_class", "school", "expected"),
    [
        ("I", False, (None, None)),
        ("II", True, (None, 0.1)),
        ("III", False, (None, 0.1)),
        ("III", True, (0.6, None)),
        ("IV", False, (0.6, None)),
    ],
)
def test_index_thresholds(use_class, school, expected):
    assert NTC18.assessment.index_thresholds(use_class, school) == (1.0, 0.8, *expected, 0.8)


def test_only_2018_reduces_the_damage_spectrum():
    assert [NTC18.action.behaviour_factor(state, 3.0) for state in LimitState] == [None, 1.5, 3.0, 3.0]
    assert [NTC08.action.behaviour_factor(state, 3.0) for state in LimitState] == [None, None, 3.0, 3.0]


@pytest.mark.parametrize("period", [0.0, 0.1, 0.4, 1.0, 3.0])
def test_the_damped_spectrum_is_the_codes_with_eta(period):
    spectrum = ElasticSpectrum(0.24, 2.5, 1.15, 0.2, 0.6, 2.0)
    assert damped_acceleration(spectrum, period, 0.15) == pytest.approx(spectrum.acceleration(period, eta=0.5**0.5))
