import math
import random
import re

import pytest

import osbridge
from osbridge.assess.linear.modal import UnstableError, find_modes
from osbridge.engine.launch import run_job
from osbridge.members.build import build_structure
from osbridge.structure.stability import instability
from osbridge.study.jobs import modal_job
from tests.cases.steel import one_bay
from tests.support import example, problems


def test_walls_along_one_axis_buckle_near_eulers_load():
    model = example()
    del model["building"]["walls"][1]
    model["building"]["storeys"] = [{"height": 1, "mass": 2, "repeat": 11}, {"height": 1, "mass": 1000}]
    model["building"]["grid"] = {"x": [0, 15, 30], "y": [0, 15, 30]}
    (problem,) = problems(model)
    rigidity = 2 * 0.5 * 22e6 * 3.3**0.3 * 2.4 * 0.25**3 / 12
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


def test_braces_hold_only_their_own_axis():
    model = one_bay({"type": "diagonal", "section": "light", "bays": ["A1-B1", "B2-A2"]}, p_delta=False)
    (problem,) = problems(model)
    assert "mechanism along y" in problem.message


def crossed_walls(mass):
    """Two walls that cross in the middle of a floor 20 m square."""
    model = example()
    walls = [{"section": next(iter(model["sections"])), "along": axis, "at": "B2"} for axis in "xy"]
    storeys = [{"height": 4, "mass": mass}]
    model["building"] |= {"grid": {"x": [0, 10, 20], "y": [0, 10, 20]}, "storeys": storeys, "walls": walls}
    model["building"]["self_weight"] = False
    return model


def test_a_central_core_is_refused_if_it_would_twist_over():
    # Each wall has a tenth of G J, with J = A^4 / (40 Ip); the weight acts at a radius of 20 / sqrt(6).
    torsion = 2 * 0.1 * 22e6 * 3.3**0.3 / 2.4 * 0.6**4 / (40 * 0.6 * (2.4**2 + 0.25**2) / 12)
    critical_mass = torsion / (20**2 / 6) / 9.81
    (problem,) = problems(crossed_walls(1.5 * critical_mass))
    assert "unstable in twist" in problem.message
    assert osbridge.load(crossed_walls(0.9 * critical_mass)).building


@pytest.mark.engine
def test_pinned_beams_hold_a_twist_that_the_columns_alone_would_not():
    data = example("rc-frame") | {"analyses": {"modal": {}}}
    data["sections"]["C35"] |= {"width": 0.25, "depth": 0.25}
    data["sections"]["deep"] |= {"width": 0.4, "depth": 0.6}
    data["building"] |= {
        "grid": {"x": [0, 3], "y": [0, 3]},
        "storeys": [{"height": 4, "mass": 84, "outline": [[-6, -6], [9, -6], [9, 9], [-6, 9]]}],
        "columns": [{"section": "C35", "at": "all"}],
        "beams": [{"section": "deep", "lines": "all", "ends": "pinned"}],
        "self_weight": False,
    }
    model = osbridge.load(data)
    structure = build_structure(model)
    assert min(find_modes(structure.floors, run_job(modal_job(model, structure), 60).history).periods) > 0


def test_one_facade_may_be_examined_for_overturning_alone():
    data = example("masonry-house") | {"analyses": {"local_mechanisms": [{"wall": "south", "type": "overturning"}]}}
    del data["building"]["masonry_walls"][1:]
    assert osbridge.load(data).tasks() == ["local_mechanisms"]
    assert "unstable along y" in problems(data, {"analyses.pushover": {}})[0].message


def test_a_storey_on_pinned_columns_is_a_mechanism_in_spite_of_its_beams():
    model = example("rc-frame")
    model["building"]["columns"].append(model["building"]["columns"][0] | {"storeys": 2, "ends": "pinned"})
    (problem,) = problems(model)
    assert "storey 2 is a mechanism along x" in problem.message


def test_a_slender_storey_buckles_at_its_sway_stiffness():
    storeys = [{"height": 12, "mass": 200}]
    (problem,) = problems(
        one_bay(columns=[{"section": "light", "at": "all", "strong": "y"}]),
        {"building.storeys": storeys, "building.beams.0.ends": "fixed"},
    )
    share = int(re.search(r"storey 1 is unstable along x.* (\d+)%", problem.message)[1]) / 100
    assert share == pytest.approx(4 * 12 * 210e6 * 889e-8 / 12**2 / (200 * 9.81), abs=0.01)


@pytest.mark.engine
def test_no_building_that_has_modes_is_refused():
    chance, refused = random.Random(1), 0
    for _ in range(12):
        data, spread = example(chance.choice(["wall-building", "core-building"])), chance.choice([1, 4, 8])
        places = ({axis: 10 + chance.uniform(-spread, spread) for axis in "xy"} for _ in "xy")
        data["building"] |= {
            "grid": {"x": [0, 10, 20], "y": [0, 10, 20]},
            "storeys": [{"height": 3, "mass": chance.choice([10, 40, 150]), "repeat": chance.choice([1, 3])}],
            "walls": [
                {"section": chance.choice(list(data["sections"])), "along": axis, "at": at}
                for axis, at in zip("xy", places, strict=True)
            ],
        }
        model = osbridge.load(data | {"design": {}, "analyses": {}})
        structure = build_structure(model)
        if instability(structure):
            refused += 1
            with pytest.raises(UnstableError):
                find_modes(structure.floors, run_job(modal_job(model, structure), 60).history)
    assert 0 < refused < 12
