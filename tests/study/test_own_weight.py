"""A structure that does not carry its own weight is called that, and fails."""

import math

import pytest

import osbridge
from osbridge.engine.driver.weight import stalled
from tests.cases.frames import portal
from tests.cases.walls import ONE_PUSH
from tests.support import example

FALLS = "the structure does not carry its weight"


def column_specimen(height):
    frame = example("rc-frame")
    specimen = {"type": "cantilever", "section": "C35", "height": height, "axial_load": 1800}
    return {
        "osbridge": 1,
        "materials": frame["materials"],
        "sections": {"C35": frame["sections"]["C35"]},
        "specimen": specimen | {"protocol": {"peaks": [0.005]}},
    }


@pytest.mark.engine
def test_a_specimen_past_its_buckling_load_fails_and_has_no_peak(tmp_path):
    # Even with its whole initial stiffness, 3 EI / h³ is less than N / h.
    rigidity = 30e6 * 0.35**4 / 12 + 200e6 * 4 * math.pi * 0.008**2 * 0.14**2
    results = osbridge.run(column_specimen(1.05 * math.sqrt(3 * rigidity / 1800)), tmp_path, report=False)
    (check,) = results.summary["checks"]
    assert (results.verdict, check["id"]) == ("fail", "gravity")
    assert FALLS in check["note"]
    assert results.summary["specimen"] == {"outcome": "collapsed", "initial_stiffness": None, "peak_force": None}


@pytest.mark.engine
def test_a_stocky_specimen_under_the_same_load_stands(tmp_path):
    results = osbridge.run(column_specimen(2.0), tmp_path, report=False)
    assert results.summary["specimen"]["outcome"] == "completed"
    assert not results.summary["checks"]


@pytest.mark.engine
@pytest.mark.parametrize("analysis", ["pushover", "time_history"])
def test_a_frame_whose_beams_break_under_its_weight_fails(analysis, tmp_path):
    # w L² / 8 is 83 × 25 / 8 = 260 kNm, and an end and the span together resist under 200 kNm.
    model = portal(beam="flat", storeys=[{"height": 3, "mass": 85, "span": "x"}])
    options = ONE_PUSH if analysis == "pushover" else {"records": {"generate": 1}}
    results = osbridge.run(model | {"analyses": {analysis: options}}, tmp_path, report=False)
    gravity = [check for check in results.summary["checks"] if check["id"] == "gravity"]
    assert results.verdict == "fail"
    assert [(check["status"], FALLS in check["note"]) for check in gravity] == [("fail", True)]
    assert not any(check["status"] == "pass" for check in results.summary["checks"])


def test_a_solver_that_fails_on_a_stiff_structure_does_not_blame_it():
    assert stalled(0.6, [1.0, 1.1, 1.2])[0] == "not_converged"
    assert stalled(0.6, [1.0, 1.5, 20.0])[:2] == ("collapsed", "gravity")
