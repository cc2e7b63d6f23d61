"""A building that twists gets an index, from control points on its edges and the extended N2."""

import numpy as np
import pytest

import osbridge
from osbridge.assess.pushover.control_point import edge_oscillator
from osbridge.assess.pushover.extended_n2 import FrameLine, line_factor
from osbridge.assess.pushover.n2 import Oscillator
from tests.cases import masonry
from tests.cases.twisting import twisting_frame

ALONG_Y = {"angles": 90, "patterns": "uniform", "eccentricities": 0}


def test_the_worked_case_of_a_building_that_twists():
    """Worked by hand from the method's formulas: 1.35/1.15 on the flexible side, and 1/0.85 on the stiff one."""
    assert line_factor(1.35, np.array([1.15])) == pytest.approx(1.174, rel=0.005)
    assert line_factor(0.9, np.array([0.85])) == pytest.approx(1.176, rel=0.005)
    edge = edge_oscillator(Oscillator(gamma=1.25, mass=400), shape_ratio=1.3)
    assert (edge.gamma, edge.mass) == pytest.approx((1.625, 307.7), rel=0.005)


def line(modal_ratio, push_ratio):
    centre = np.linspace(0, 0.1, 101)
    return FrameLine(modal_ratio=modal_ratio, least_ratio=1.0, centre=centre, sway=push_ratio * centre)


def test_a_line_is_read_where_it_has_its_modal_displacement():
    raised = line(modal_ratio=1.35, push_ratio=1.15)
    assert 1.15 * raised.reading(0.04) == pytest.approx(1.35 * 0.04)
    assert raised.target_reaching(raised.reading(0.04)) == pytest.approx(0.04)


def test_twist_never_relieves_a_line():
    assert line(modal_ratio=1.1, push_ratio=1.4).reading(0.04) == pytest.approx(0.04)


def test_a_line_that_the_push_hardly_moves_is_proven_only_as_far_as_its_elastic_demand_holds():
    still = line(modal_ratio=1.2, push_ratio=0.1)
    usage = still.sway / 0.03  # it would fail at a sway of 0.03 m, three times what the push gave it
    assert still.proven_target(usage) == pytest.approx(0.03 / 1.2)


@pytest.mark.engine
def test_a_sound_school_that_twists_gets_an_index_and_meets_its_threshold(tmp_path):
    model = twisting_frame("one stiffer side", storeys=1, analyses={"pushover": {}})
    changes = {
        "site": {"soil": "A", "island": "Sardegna", "use_class": "III", "school": True},
        "building.grid": {"x": [0, 4.5, 9], "y": [0, 4.5]},
        "sections.deep_column.depth": 0.6,
        "checks.intervention": {"type": "improvement"},
    }
    results = osbridge.run(osbridge.load(model, changes), tmp_path, report=False)
    assert set(results.table("control_points")["point"]) == {"edge at x = 0 m", "edge at x = 9 m"}
    assert results.summary["safety_index"]["SLV"]["value"] > 1
    assert (results.summary["intervention"]["required"], results.summary["intervention"]["status"]) == (0.6, "pass")
    assert results.verdict == "pass"


def with_and_without(model, folder, changes=None):
    for extended in (True, False):
        results = osbridge.run(
            osbridge.load(model, {"checks.extended_n2": extended} | (changes or {})), folder, report=False
        )
        yield results.summary, {name: results.table(name) for name in results.summary["tables"]}


@pytest.mark.engine
def test_a_building_that_does_not_twist_is_not_corrected(tmp_path):
    model = twisting_frame("even", storeys=1, analyses={"pushover": ALONG_Y})
    (corrected, tables), (plain, _) = with_and_without(model, tmp_path)
    assert corrected["checks"] == plain["checks"]
    assert not {"control_points", "frame_lines"} & set(tables)


@pytest.mark.engine
def test_the_stiff_side_is_brought_to_the_centres_displacement_at_least(tmp_path):
    model = twisting_frame("one stiffer side", storeys=1, analyses={"pushover": ALONG_Y})
    (_, corrected), (_, plain) = with_and_without(model, tmp_path, {"checks.biaxial": False})
    stiff = corrected["frame_lines"].query("x == 0 and limit_state == 'SLV'").iloc[0]
    assert stiff["n_push"] < 1
    assert stiff["factor"] * stiff["n_push"] == pytest.approx(max(1, stiff["n_modal"]), rel=0.02)

    key = ["id", "subject", "part", "limit_state"]
    both = corrected["checks"].merge(plain["checks"], on=key, suffixes=("", "_plain")).query("id == 'chord_rotation'")
    assert (both["ratio"] >= both["ratio_plain"] - 1e-9).all()
    on_line = both.query("subject == 'column A2, storey 1' and part == 'foot, along y'").iloc[0]
    assert on_line["demand"] > 1.05 * on_line["demand_plain"]


@pytest.mark.engine
@pytest.mark.parametrize("floors", ["rigid", "flexible"])
def test_a_masonry_house_that_twists_gets_an_index(tmp_path, floors):
    walls = [masonry.wall(name) for name in ("south", "north", "east")] + [masonry.wall("west", thickness=0.9)]
    storey = {"height": 3, "span": "y", "loads": {"G1": 3, "G2": 1}}
    if floors == "flexible":
        storey["floor"] = {"shear_stiffness": 5000}
    model = masonry.building(walls, [storey], length=9, depth=4, knowledge_level="LC3")
    model |= {"code": "NTC18", "analyses": {"pushover": ALONG_Y}}
    (corrected, tables), (plain, _) = with_and_without(model, tmp_path)
    assert 0 < corrected["safety_index"]["SLV"]["value"] <= plain["safety_index"]["SLV"]["value"]
    assert tables["frame_lines"]["factor"].min() >= 1
    assert "control_point" not in {check["id"] for check in corrected["checks"]}


@pytest.mark.engine
def test_a_narrow_top_storey_does_not_hide_the_twist_of_the_building(tmp_path):
    model = twisting_frame("one stiffer side", storeys=1, analyses={"pushover": ALONG_Y})
    building = model["building"]
    building["grid"] = {"x": [0, 8, 9, 17], "y": [0, 4.5]}
    building["storeys"].append(building["storeys"][0] | {"outline": [[8, 0], [9, 0], [9, 4.5], [8, 4.5]]})
    building["columns"][1]["storeys"] = 1
    results = osbridge.run(osbridge.load(model), tmp_path, only="pushover", report=False)
    stiff = results.table("frame_lines").query("x == 0").iloc[0]
    assert stiff["n_push"] < 0.9
    assert stiff["factor"] > 1.1


@pytest.mark.engine
def test_a_mirrored_building_has_the_same_index(tmp_path):
    indices = []
    for line in "AB":
        model = twisting_frame("even", storeys=1, analyses={"pushover": ALONG_Y | {"eccentricities": [0.05, -0.05]}})
        model["building"]["grid"] = {"x": [0, 6], "y": [0, 4.5]}
        model["building"]["columns"].append({"section": "deep_column", "lines": line})
        results = osbridge.run(osbridge.load(model), tmp_path, only="pushover", report=False)
        assert results.table("frame_lines")["factor"].max() > 1
        indices.append(results.summary["safety_index"]["SLV"]["value"])
    assert indices[0] == pytest.approx(indices[1], rel=1e-3)
