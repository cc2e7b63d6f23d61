import math
import re

import pytest

import osbridge
from tests.support import example, problems


def test_walls_along_one_axis_buckle_near_eulers_load():
    model = example()
    del model["building"]["walls"][1]
    model["building"]["storeys"] = [{"height": 1, "mass": 2, "repeat": 11}, {"height": 1, "mass": 1000}]
    model["building"]["grid"] = {"x": [0, 15, 30], "y": [0, 15, 30]}
    (problem,) = problems(model)
    rigidity = 2 * 0.5 * 5e6 * math.sqrt(1.3 * 25) * 2.4 * 0.25**3 / 12
    assert (problem.key, "unstable along y" in problem.message) == ("building", True)
    share = int(re.search(r"(\d+)%", problem.message)[1]) / 100
    assert share == pytest.approx(math.pi**2 * rigidity / (2 * 12) ** 2 / 9810, abs=0.01)
    assert osbridge.load(model | {"analyses": {}}).tasks() == ["ddbd"]


def test_pinned_columns_need_beams_along_each_axis():
    model = example("rc-frame")
    model["building"]["columns"][0]["base"] = "pinned"
    assert osbridge.load(model).building
    model["building"]["beams"] = [{"section": "deep", "lines": [1, 2, 3]}]
    (problem,) = problems(model)
    assert "mechanism along y" in problem.message
