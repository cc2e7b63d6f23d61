"""Curves with a step that did not converge or a wrong unit are refused, and curves that are only unusual are not."""

import numpy as np
import pytest

import osbridge
from osbridge import InputError
from osbridge.study.study import Study
from tests.cases.masonry import push_once
from tests.cases.random_masonry import random_building
from tests.support import example, problems

FRAME = {"system": "rc_frame", "masses": [87, 86, 86, 83], "shape": [0.28, 0.52, 0.76, 1.0]}
HOUSE = {"system": "masonry", "masses": [140, 110], "shape": [0.55, 1.0]}
RISING = [[0, 0], [0.02, 400], [0.04, 600], [0.06, 620]]
FALLING = [*RISING, [0.07, 430], [0.1, 400], [0.14, 380], [0.18, 350]]
IN_CM = "Spostamento;Taglio\n0;0\n0,2;500\n0,4;760\n0,7;790\n0,9;560\n"


def model(building, **keys):
    return example("external-curve") | {"capacity_curve": building | keys}


def read(building, **keys):
    return osbridge.load(model(building, **keys)).capacity_curve.read()


def with_shear(point, shear):
    return [[row[0], shear] if index == point else row for index, row in enumerate(FALLING)]


@pytest.mark.parametrize(
    ("points", "point", "screen"),
    [
        ([*RISING, [0.065, 615], [1.9, 0]], 5, "jump"),
        ([*RISING, [0.065, 615], [0.65, 610]], 5, "jump"),
        ([*RISING, [0.065, 615], [0.3, 0]], 5, "jump"),
        ([*RISING, [0.065, 615], [0.8, 610], [0.81, 600], [0.82, 100]], 5, "jump"),
        ([*FALLING, [0.2, 1900]], 8, "spike"),
        ([*FALLING, [0.3, 1300]], 8, "spike"),
        ([*FALLING, [2.0, 1900]], 8, "spike"),
        ([*FALLING, [0.2, 1900], [0.22, 1910]], 8, "spike"),
        ([*FALLING, [0.2, 1900], [0.22, 1910], [0.24, 1920]], 8, "spike"),
        *((with_shear(point, 10 * FALLING[point][1]), point, "spike") for point in range(1, len(FALLING))),
        (with_shear(5, 1e6), 5, "spike"),
        ([*RISING, [0.07, 62], [0.08, 625], [0.1, 630]], 4, "spike"),
    ],
)
def test_a_wild_point_is_named(points, point, screen):
    (problem,) = problems(model(FRAME, points=points))
    assert problem.key == f"capacity_curve.points.{point}"
    assert f"`confirmed: {screen}`" in problem.message


def test_a_wild_row_of_a_file_is_named_by_its_line(tmp_path):
    rows = [[0, 0], [0, 0], *RISING[1:], RISING[-1], [0.065, 615], [1.9, 0]]
    (tmp_path / "c.csv").write_text("d (m),V (kN)\n" + "\n".join(f"{-d},{-v}" for d, v in rows))
    with pytest.raises(InputError, match=r"c.csv:9: the displacement leaps from 0.065 to 1.9 m"):
        read(FRAME, file=tmp_path / "c.csv")


@pytest.mark.parametrize("building", [HOUSE, {"system": "masonry", "gamma": 1.23, "m_star": 187}])
def test_centimetres_read_as_metres_are_refused(tmp_path, building):
    (tmp_path / "c.csv").write_text(IN_CM)
    with pytest.raises(InputError, match=r"the period T\*, 1.79 s, is implausible.*may be in cm"):
        read(building, file=tmp_path / "c.csv")
    reading = read(building, file=tmp_path / "c.csv", units={"displacement": "cm"})
    assert reading.push.displacement[-1] == pytest.approx(0.009)
    assert reading.warnings == ("The curve's table names no unit for its shears, so they are taken to be in kN.",)


@pytest.mark.parametrize(
    ("building", "points"),
    [
        (FRAME, [[0, 0], [0.01, 600], [0.4, 600]]),
        (FRAME, [[0, 0], [0.002, 300], [0.003, 240], [0.03, 900], [0.2, 1000]]),
        (FRAME, [[0, 0], [0.005, 1500], [0.006, 300], [0.1, 320], [0.2, 300]]),
        (FRAME, [[0, 0], [1e-6, 0.9], [2e-6, 1.8], [3e-6, 2.7], [0.001, 900], [0.01, 1000]]),
        (FRAME, [*RISING, [0.0601, 100], [0.9, 90]]),
        (FRAME, [[0, 0], [0.01, 150], [0.45, 420]]),
        (FRAME, [[0, 0], [0.011, 138], [0.02, 237], [0.03, 329], [0.357, 867]]),
        (HOUSE, [[0, 0], [0.002, 500], [0.004, 760], [0.004, 560], [0.007, 800], [0.007, 520], [0.012, 780]]),
        (HOUSE, [[0, 0], [0.001, 400], [0.002, 650], [0.003, 760], [0.02, 760], [0.02, 0]]),
        ({"system": "rc_frame", "masses": 300, "shape": 1}, [[0, 0], [0.15, 290], [0.45, 310]]),
    ],
    ids=["bilinear", "cracking", "brittle", "small", "late", "isolated", "coarse", "saw", "drop", "precast"],
)
def test_an_unusual_curve_is_read(building, points):
    assert read(building, points=points).push.shear.max() == max(shear for _, shear in points)


def test_a_refused_curve_can_be_confirmed_and_the_results_say_so():
    isolated = [[0, 0], [0.01, 100], [0.4, 500]]
    assert "`confirmed: [period, drift]`" in problems(model(HOUSE, points=isolated))[0].message
    assert "`confirmed: [drift]`" in problems(model(HOUSE, points=isolated, confirmed="period"))[0].message
    warnings = read(HOUSE, points=isolated, confirmed=["period", "drift"]).warnings
    assert ["The input confirms" in warning for warning in warnings] == [True, True]


def test_a_long_step_is_a_warning():
    (warning,) = read(FRAME, points=[*RISING, [0.25, 630]]).warnings
    assert "leaps from 0.06 to 0.25 m" in warning


def test_a_small_spike_on_the_plateau_is_a_warning():
    (warning,) = read(FRAME, points=[*RISING, [0.08, 625], [0.1, 780], [0.12, 630], [0.14, 630]]).warnings
    assert "leaps to 780 kN at 0.1 m" in warning


def test_a_capacity_in_another_unit_is_not_taken_for_the_end():
    assert "far beyond the curve's end" in problems(model(FRAME, points=RISING, capacity={"SLV": 2.5}))[0].message


@pytest.mark.engine
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_our_own_masonry_curves_raise_no_alarm_and_a_spike_in_them_does(seed):
    structure, _, curve = push_once(random_building(seed))
    masses = structure.masses.tolist()
    building = {"system": "masonry", "masses": masses, "shape": structure.elevations.tolist()}
    points = np.column_stack([curve.displacement, curve.shear])
    for stride in (1, 3, 8):
        assert read(building, points=points[::stride]).warnings == ()
    middle = len(points) // 2
    points[middle, 1] = 1.5 * curve.shear.max()
    assert problems(model(building, points=points))[0].key == f"capacity_curve.points.{middle}"


def test_a_curve_that_stiffens_as_a_gap_closes_needs_confirming():
    points = [[0, 0], [0.02, 100], [0.04, 150], [0.06, 400], [0.08, 700]]
    assert "`confirmed: spike`" in problems(model(FRAME, points=points))[0].message
    assert read(FRAME, points=points, confirmed="spike").push.shear.max() == 700


@pytest.mark.parametrize(
    ("points", "capacity"), [([*RISING, [0.065, 615]], 0.065), (FALLING, 0.06 + 0.01 * 0.15 * 620 / (620 - 430))]
)
def test_without_the_wild_row_the_curve_fails(points, capacity):
    """With T* above TC, the index is the capacity over the elastic target, 0.0801 m (a regression value)."""
    site = {"soil": "C", "hazard": {"SLV": {"ag": 0.209, "F0": 2.467, "Tc_star": 0.344}}}
    findings = Study(osbridge.load(model(FRAME, points=points) | {"site": site})).run(executor=None)
    assert findings.summary["safety_index"]["SLV"]["value"] == pytest.approx(capacity / 0.0801, rel=1e-3)
    assert [check.status for check in findings.checks if check.id == "displacement"] == ["fail"]
