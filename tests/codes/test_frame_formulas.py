"""Expected values are those of the frame cases, recomputed independently of osbridge."""

import numpy as np
import pytest

from osbridge.codes.ntc08 import joints
from osbridge.codes.ntc08.behaviour import (
    System,
    basic_factor,
    displacement_factor,
    overstrength_ratio,
    regularity_factor,
)
from osbridge.codes.ntc08.modal import correlation, cqc
from tests.cases.frames import bonefro_column


def test_shear_of_the_bonefro_column():
    web, axial = bonefro_column(), np.array(450.0)
    parts = web.concrete_resistance(axial), web.tie_resistance, web.truss_resistance(axial), web.strut_resistance(axial)
    assert parts == pytest.approx((68.24, 24.58, 61.45, 232.3), rel=0.005)
    assert web.static_working(axial).value == pytest.approx(68.24, rel=0.005)
    assert web.cyclic_resistance(axial, 1.2, np.array([1, 3, 7])) == pytest.approx([58.64, 54.42, 48.08], rel=0.005)


def test_tension_takes_away_the_concretes_share_of_shear_by_degrees():
    """EN 1992-1-1 6.2.2: from 43.47 kN, it loses 0.15 N b d/A, which is 0.1329 kN for each kN of tension."""
    tensions = np.array([0.0, 13, 100, 400])
    assert bonefro_column().concrete_resistance(-tensions) == pytest.approx([43.47, 41.74, 30.18, 0], rel=0.002)
    assert bonefro_column().static_working(np.array(-400.0)).value == pytest.approx(24.58, rel=0.005)  # the ties alone


def test_an_exterior_joint():
    assert joints.principal_stresses(350 / 122.5, 220 / 122.5) == pytest.approx((0.8662, 3.723), rel=0.002)
    assert joints.joint_strengths(13.7 / 1.2 / 1.5) == pytest.approx((0.8276, 3.806), rel=0.002)


@pytest.mark.parametrize(
    ("acting", "ratio"), [((120, -140), 1.212), ((120, 140), 190 / (330 + 120)), ((-140, -20), 210 / (330 + 20))]
)
def test_strong_column_ratio(acting, ratio):
    columns, beams = joints.hierarchy_sums((210, 190), acting, 330)
    assert columns / beams == pytest.approx(ratio, rel=0.001)


def test_close_modes():
    periods = np.array([0.3906, 0.3383, 0.3159])
    assert correlation(periods)[np.triu_indices(3, 1)] == pytest.approx([0.3249, 0.1801, 0.6801], rel=0.001)
    assert cqc(np.array([100.0, -40, 60]), periods) == pytest.approx(107.2, rel=0.001)


@pytest.mark.parametrize(("kind", "regular", "q"), [("B", True, 3.9), ("A", True, 5.85), ("B", False, 2.76)])
def test_the_codes_behaviour_factor(kind, regular, q):
    overstrength = overstrength_ratio(System.FRAME, 4, 3, 0, regular_plan=regular)
    assert basic_factor(System.FRAME, kind, overstrength) * regularity_factor(regular_height=regular) == pytest.approx(
        q
    )


def test_displacement_factor():
    assert [displacement_factor(3, period, 0.5) for period in (0.8, 0.25, 0.01)] == [3, 5, 11]
