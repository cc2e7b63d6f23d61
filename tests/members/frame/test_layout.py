"""Where members go, and where the weight goes."""

import pytest

from osbridge.structure.joints import Joint
from tests.cases.frames import portal, wall_frame
from tests.cases.random_frames import random_frame
from tests.cases.walls import built
from tests.support import example, problems

LOADS = {"height": 3, "loads": {"G1": 4}}


def structure_of(model):
    return built(source=model)[1]


def line_loads(model):
    structure = structure_of(model)
    return {
        m.name.split()[1][:-1]: structure.gravity.line_loads[m.support_line]
        for m in structure.members
        if "beam" in m.name
    }


def two_bays(span, **changes):
    grid = {"x": [0, 5], "y": [0, 4, 10]}
    return portal(**{"grid": grid, "storeys": [LOADS | {"span": span}], "self_weight": False} | changes)


def test_a_floor_loads_the_beams_that_it_spans_onto():
    sides = dict.fromkeys(("A1-A2", "A2-A3", "B1-B2", "B2-B3"))
    assert line_loads(two_bays("y")) == pytest.approx({"A1-B1": 8, "A2-B2": 20, "A3-B3": 12} | dict.fromkeys(sides, 0))
    assert line_loads(two_bays("x")) == pytest.approx({"A1-B1": 0, "A2-B2": 0, "A3-B3": 0} | dict.fromkeys(sides, 10))
    assert line_loads(two_bays("both"))["A2-B2"] == pytest.approx(10)


def test_a_floor_spans_past_a_missing_beam():
    beams = [{"section": "deep", "lines": "all"}, {"section": "none", "bays": "B2-A2"}]
    loads = line_loads(two_bays("y", beams=beams))
    assert (loads["A1-B1"], loads["A3-B3"], "A2-B2" in loads) == (pytest.approx(20), pytest.approx(20), False)


def test_a_balcony_and_a_line_load():
    storeys = [LOADS | {"span": "y", "outline": [[0, -1.5], [5, -1.5], "B3", "A3"]}]
    model = two_bays(
        "y",
        storeys=storeys,
        beams=[{"section": "deep", "lines": "all"}, {"section": "deep", "lines": 1, "line_load": "700 daN/m"}],
    )
    assert line_loads(model)["A1-B1"] == pytest.approx(8 + 6 + 7)
    assert structure_of(model).floors[0].weight == pytest.approx(4 * 5 * 11.5 + 35)


def test_a_beam_runs_on_where_nothing_meets_it():
    columns = [{"section": "C40", "at": "all"}, {"section": "none", "lines": 2}]
    assert set(line_loads(two_bays("x", columns=columns, beams=[{"section": "deep", "lines": ["A", "B"]}]))) == {
        "A1-A3",
        "B1-B3",
    }


def test_an_l_shaped_setback_has_members_only_under_its_floor():
    storeys = [LOADS, LOADS | {"outline": ["A1", "C1", "C2", "B2", "B3", "A3"]}]
    names = {
        member.name for member in structure_of(portal(grid={"x": [0, 4, 8], "y": [0, 4, 8]}, storeys=storeys)).members
    }
    for name in ("column C3", "beam B3-C3", "beam C2-C3", "joint C3"):
        assert (f"{name}, storey 1" in names, f"{name}, storey 2" in names) == (True, False)
    assert "beam B2-C2, storey 2" in names


def test_a_wall_replaces_the_column_and_shortens_the_beams():
    structure = structure_of(wall_frame(axial_load=700))
    members = {member.name: member for member in structure.members}
    assert "column B1, storey 1" not in members
    beam = members["beam A1-(3.3, 0), storey 1"]
    assert (beam.length, beam.ends[1].joint) == (pytest.approx(3.3), Joint(1, (4.5, 0)))
    assert members["wall B1"].axial(structure.gravity) == pytest.approx(700)


@pytest.mark.parametrize(
    "model", [*map(random_frame, range(1, 9)), wall_frame(), wall_frame(axial_load=900), wall_frame(storeys="1-2")]
)
def test_weight_is_conserved(model):
    structure = structure_of(model)
    gravity, beams = structure.gravity, [member for member in structure.members if member.name.startswith("beam")]
    carried = sum(gravity.joint_loads.values()) + sum(
        gravity.line_loads[beam.support_line] * beam.length for beam in beams
    )
    assert carried + sum(gravity.uncarried.values()) == pytest.approx(sum(floor.weight for floor in structure.floors))
    assert min(gravity.uncarried.values()) >= 0


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"building.columns.0.lines": "C"}, "building.columns.0.lines", "off the grid"),
        ({"building.beams.0.section": "C40"}, "building.beams.0.section", "of type rc_column"),
        ({"building.beams": [{"section": "deep", "bays": "A1"}]}, "building.beams.0.bays", "A1-B1"),
        ({"sections.C40.bars": "7d16"}, "sections.C40", "equal pairs"),
        ({"sections.C40.legs": 4}, "sections.C40", "more legs than bars"),
        ({"sections.C40.diameter": 0.4}, "sections.C40", "either"),
        ({"sections.deep.top": "9d20"}, "sections.deep", "do not fit across the top"),
        (
            {"building.storeys.0.mass": 140, "building.storeys.0.repeat": 12},
            "building.columns.0",
            "cannot carry its weight",
        ),
        (
            {
                "building.storeys.0.repeat": 2,
                "building.columns": [
                    {"section": "C40", "at": "all"},
                    {"section": "C40", "at": {"x": 2, "y": 2}, "storeys": 2},
                ],
            },
            "building.columns.1",
            "joined to nothing",
        ),
    ],
)
def test_a_wrong_frame_is_refused(changes, key, words):
    (first, *_) = problems(portal(), changes)
    assert (first.key, words in first.message) == (key, True), first


def test_a_beam_ends_on_a_wall_that_it_crosses():
    model = two_bays(
        "x", grid={"x": [0, 5, 10], "y": [0, 5, 10]}, walls=[{"section": "W", "along": "x", "at": {"x": 5.5, "y": 5}}]
    )
    model["sections"]["W"] = example()["sections"]["W240"]
    assert {"B1-B2", "B2-B3"} <= set(line_loads(model))


def test_a_skew_edge_beam_carries_its_half_of_a_triangular_floor():
    storeys = [LOADS | {"span": "y", "outline": ["A1", "B1", "A2"]}]
    beams = [{"section": "deep", "bays": ["A1-B1", "A1-A2", "A2-B1"]}]
    loads = line_loads(portal(storeys=storeys, beams=beams, self_weight=False))
    assert (loads["A1-B1"] * 5, loads["A2-B1"] * 50**0.5) == pytest.approx((25, 25), rel=0.01)


def test_a_column_on_a_beam_loads_the_columns_that_hold_the_beam():
    columns = [{"section": "C40", "at": "all"}, {"section": "none", "at": "B1", "storeys": 1}]
    structure = structure_of(portal(storeys=2, grid={"x": [0, 3, 6], "y": [0, 5]}, columns=columns))
    ground = [member for member in structure.members if member.name.startswith("column") and member.level == 1]
    assert sum(member.gravity_axial(structure.gravity) for member in ground) == pytest.approx(40 * 9.81)


def test_pins_are_at_supports_and_not_where_beams_cross():
    grid, columns = {"x": [0, 3, 6], "y": [0, 3, 6]}, [{"section": "C40", "at": "all"}, {"section": "none", "at": "B2"}]
    members = structure_of(
        portal(grid=grid, columns=columns, beams=[{"section": "deep", "lines": "all", "ends": "pinned"}])
    ).members
    pins = {member.name: [end.pinned for end in member.ends] for member in members if member.name.startswith("beam")}
    assert [pins[f"beam {bay}, storey 1"] for bay in ("A2-B2", "B2-B3", "A1-B1")] == [
        [True, False],
        [False, True],
        [True, True],
    ]
