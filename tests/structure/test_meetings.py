"""Members that meet off their centres are joined, and those that miss one another are named."""

import pytest

import osbridge
from osbridge.engine.launch import run_job
from osbridge.members.frame.member import frame_members
from osbridge.structure.role import Role
from osbridge.study.jobs import modal_job
from osbridge.study.study import Study
from tests.cases.frames import portal
from tests.cases.steel import one_bay
from tests.cases.walls import built, modes_of
from tests.support import problems

THREE_CORNERS = ["A1", "A2", "B1"]


def columns(*places, **keys):
    return {"section": "C40", "at": list(places), **keys}


def described(model):
    return Study(osbridge.load(model | {"analyses": {"modal": {}}})).describe()


def under_gravity(source):
    """The structure, and the compression in each column."""
    model, structure = built(source=source)
    history = run_job(modal_job(model, structure), 60).history
    return structure, {column.name: -history[column.forces][0, 0] for column in frame_members(structure, Role.COLUMN)}


@pytest.mark.engine
def test_a_column_two_centimetres_off_the_grid_changes_almost_nothing():
    moved = portal(columns=[columns(*THREE_CORNERS, {"x": 5.02, "y": 5.02})])
    periods = modes_of(*built(source=moved)).periods
    assert periods == pytest.approx(modes_of(*built(source=portal())).periods, rel=0.005)
    findings = described(moved)
    assert any("joined to it by a rigid arm" in text for text in findings.assumptions)
    assert not any("beam" in text for text in findings.warnings)


@pytest.mark.engine
def test_a_beam_is_divided_at_a_column_that_it_passes_through_off_centre():
    model = portal(grid={"x": [0, 8], "y": [0, 5]}, columns=[columns("all", {"x": 4, "y": 0.1})])
    model["building"]["storeys"][0]["span"] = "y"
    structure, axial = under_gravity(model)
    assert sorted(beam.length for beam in frame_members(structure, Role.BEAM)) == [4, 4, 5, 5, 8]
    # It takes about half of the load of its line, which is half of the floor.
    assert axial["column (4, 0.1), storey 1"] == pytest.approx(structure.weight / 4, rel=0.15)


@pytest.mark.engine
def test_a_column_flush_with_the_one_below_stands_on_it():
    upper = [{"x": x, "y": y} for x in (-0.025, 5.025) for y in (0, 5)]
    model = portal(storeys=2, columns=[columns("all", storeys=1), {"section": "C35", "at": upper, "storeys": 2}])
    structure, axial = under_gravity(model)
    lower = frame_members(structure, Role.COLUMN, 1)[0]
    assert axial[lower.name] == pytest.approx(structure.weight / 4)
    assert lower.gravity_axial(structure.gravity) == pytest.approx(structure.weight / 4)


@pytest.mark.engine
def test_a_brace_is_joined_to_a_column_off_the_grid():
    braces = {"type": "diagonal", "section": "light", "bays": ["A1-B1", "B2-A2", "A1-A2", "B1-B2"]}
    places = [*THREE_CORNERS, {"x": 6.01, "y": 6.01}]
    moved = one_bay(braces, columns=[{"section": "light", "at": places, "base": "pinned"}])
    periods = modes_of(*built(source=moved)).periods
    assert periods == pytest.approx(modes_of(*built(source=one_bay(braces))).periods, rel=0.01)


def test_a_column_beside_the_beams_that_need_it_is_refused():
    (problem,) = problems(portal(columns=[columns(*THREE_CORNERS), columns({"x": 4.6, "y": 4.6})]))
    assert problem.key == "building.columns.1"
    assert "column (4.6, 4.6), storey 1 meets no beam" in problem.message


def test_a_column_that_stands_on_nothing_is_refused():
    storeys = [{"height": 3, "mass": 20, "outline": ["A1", "B1", "B2", "A2"]}, {"height": 3, "mass": 20}]
    found = problems(portal(grid={"x": [0, 5, 10], "y": [0, 5]}, storeys=storeys))
    assert [problem.message.split(":")[0] for problem in found] == [
        f"column {point}, storey 2 stands on nothing" for point in ("C1", "C2")
    ]


def test_columns_that_overlap_are_refused():
    (problem,) = problems(portal(columns=[columns("all"), columns({"x": 5.02, "y": 5.02})]))
    assert "column (5.02, 5.02), storey 1 overlaps column B2" in problem.message


@pytest.mark.parametrize(
    "model",
    [
        portal(storeys=2, columns=[columns("all"), columns({"x": 2.5, "y": 0.05}, storeys=2)]),
        portal(beams=[]),
        portal(grid={"x": [0, 5, 5.45], "y": [0, 5]}, columns=[{"section": "C40", "lines": ["A", "B"]}]),
    ],
    ids=["a column on a beam", "a floor with no beams", "short cantilevers"],
)
def test_what_is_legitimate_draws_no_word(model):
    assert not [text for text in described(model).warnings if "joined" in text or "No beam meets" in text]


def test_a_column_in_the_middle_of_a_bay_is_named():
    warnings = described(portal(columns=[columns("all", {"x": 2.5, "y": 2.5})])).warnings
    assert any("No beam meets the head of column (2.5, 2.5), storey 1" in text for text in warnings)


def test_a_beam_that_stops_short_of_a_wall_is_named():
    model = portal(columns=[columns(*THREE_CORNERS)])
    section = {"type": "rc_wall", "length": 2.0, "thickness": 0.2, "concrete": "old_concrete", "rebar": "FeB44k"}
    model["sections"]["wall"] = section | {"cover": 0.03, "web": {"bars": "d10/250mm", "horizontal": "d8/250mm"}}
    model["building"]["walls"] = [{"section": "wall", "along": "x", "at": {"x": 5, "y": 5.3}}]
    assert any("is 0.20 m from wall (5, 5.3), and is not joined" in text for text in described(model).warnings)
