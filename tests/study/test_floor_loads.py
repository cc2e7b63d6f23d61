"""How a floor loads its beams and walls in the check under gravity, against closed forms."""

import numpy as np
import pytest

import osbridge
from osbridge.members.build import build_structure
from osbridge.members.frame.member import frame_members
from osbridge.report.verdict import verdict_sentence
from osbridge.structure.load_cases import LoadCases
from osbridge.structure.role import Role
from tests.cases.gravity import HOUSE, STORE, by_statics, row

LOADS = {"G1": 4.0}
Q = 1.3 * 4.0  # kN/m2
PINNED = {"building.beams.0.ends": "pinned", "building.self_weight": False}


def storeys(**keys):
    return {"building.storeys": [{"height": 3.0, "loads": LOADS, **keys}]}


def unit_load(base, overrides):
    """The structure, and its gravity under 1 kN/m2."""
    model = osbridge.load(base, {"building.self_weight": False, **overrides})
    structure = build_structure(model)
    loads = LoadCases(model.building, structure, bare_mass="G1")
    return structure, loads.gravity({loads.cases[0]: 1 / LOADS["G1"]})


def midspan_moments(overrides):
    structure, gravity = unit_load(STORE, overrides)
    return {beam.name: beam.span_load(gravity) * beam.length**2 / 8 for beam in frame_members(structure, Role.BEAM)}


@pytest.fixture(scope="module")
def panel(tmp_path_factory):
    """7 by 3.5 m, with no span given."""
    model = osbridge.load(STORE, {**PINNED, **storeys(), "building.grid.y": [0, 3.5]})
    return osbridge.run(model, tmp_path_factory.mktemp("panel"), jobs=1, report=False)


@pytest.mark.engine
def test_a_two_way_panel_lays_trapezoids_and_triangles_on_its_beams(panel):
    peak = Q * 3.5 / 2
    long, short = "beam A1-B1, storey 1", "beam A1-A2, storey 1"
    expected = {
        ("static_bending", long, "span"): peak * (3 * 7**2 - 3.5**2) / 24,
        ("static_bending", short, "span"): peak * 3.5**2 / 12,
        ("static_shear", long, "at A1"): peak * (7 - 3.5 / 2) / 2,
        ("static_shear", short, "at A1"): peak * 3.5 / 4,
    }
    assert {check: row(panel, *check).demand for check in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.engine
def test_the_columns_carry_the_floor_and_no_more(panel):
    assert row(panel, "static_axial", "column A1, storey 1", "").demand == pytest.approx(Q * 7 * 3.5 / 4, rel=1e-4)


@pytest.mark.engine
def test_a_span_that_is_not_given_is_warned_of(panel):
    assert sum("give no span" in text for text in panel.summary["warnings"]) == 1
    assert not by_statics(storeys(span="both")).warnings


def test_the_long_walls_of_a_two_way_floor_carry_more_than_half():
    structure, gravity = unit_load(HOUSE, storeys(span="both"))
    walls = [member for member in structure.members if member.support_lines()]
    carried = {wall.label: sum(gravity.resting[each] for each in wall.support_lines()) for wall in walls}
    assert carried == pytest.approx({"S": 13.75, "N": 13.75, "W": 6.25, "E": 6.25})


def test_a_balcony_at_midspan_is_not_spread_along_its_beam():
    outline = [[0, 0], [2.5, 0], [2.5, -1.5], [4.5, -1.5], [4.5, 0], [7, 0], [7, 6], [0, 6]]
    moments = midspan_moments(storeys(span="y", outline=outline))
    assert moments["beam A2-B2, storey 1"] == pytest.approx(3 * 7**2 / 8)
    assert moments["beam A1-B1, storey 1"] == pytest.approx(3 * 7**2 / 8 + 2 * 1.5 * (2 * 7 - 2) / 8)


@pytest.mark.engine
def test_a_floor_with_no_beams_warns_of_punching(panel, tmp_path):
    flat = osbridge.run(osbridge.load(STORE, {"building.beams": None}), tmp_path, jobs=1, report=False)
    assert any("Punching is not checked" in text for text in flat.summary["warnings"])
    assert not any("Punching" in text for text in panel.summary["warnings"])


@pytest.mark.engine
def test_a_brace_under_a_column_that_misses_the_ground_is_never_passed(tmp_path):
    """The upper storey juts out by a bay, and only two light diagonals hold it up."""
    model = {
        "osbridge": 1,
        "sections": {
            "frame": {"type": "steel", "steel": "S275", "profile": "HEA 240"},
            "tube": {"type": "steel", "steel": "S275", "profile": "SHS40x3"},
        },
        "building": {
            "grid": {"x": [0, 6, 9], "y": [0, 5]},
            "storeys": [{"height": 3.5, "span": "y", "loads": LOADS, "repeat": 2}],
            "columns": [{"section": "frame", "at": "all"}, {"section": "none", "lines": ["C"], "storeys": 1}],
            "beams": [{"section": "frame", "lines": "all", "ends": "pinned"}],
            "braces": [
                {"type": "cross", "section": "tube", "bays": ["A1-B1", "A2-B2"]},
                {"type": "diagonal", "section": "tube", "bays": ["B1-C1", "B2-C2"], "storeys": 2},
            ],
        },
        "analyses": {"static": {}},
    }
    checks = osbridge.run(model, tmp_path, jobs=1, report=False).table("checks")
    braces = checks[checks["subject"].str.startswith("brace")]
    assert set(braces["subject"]) == {"brace B1-C1, storey 2", "brace B2-C2, storey 2"}
    assert set(braces["status"]) == {"not_assessed"}


@pytest.mark.engine
@pytest.mark.parametrize("cut", [1.0, 2.8, 3.5])
def test_a_main_beam_keeps_its_midspan_and_bent_bars_where_another_beam_meets_it(cut, tmp_path):
    """The second beam weighs nothing and lies along the joists, so the main beam's checks are those without it."""
    bent_up = {
        **PINNED,
        **storeys(span="y"),
        "sections.T.bottom": {"start": "2d12", "mid": "2d12+3d16", "end": "2d12"},
        "sections.T.bent_bars": "3d16",
        "sections.T.hoops": "d6/250mm",
        "building.grid.x": [0, cut, 7],
        "building.columns": [{"section": "P", "lines": ["A", "C"]}],
    }

    def worst(lines):
        model = osbridge.load(STORE, {**bent_up, "building.beams.0.lines": lines})
        checks = osbridge.run(model, tmp_path / str(len(lines)), jobs=1, report=False).table("checks")
        return checks[checks["subject"].str.match("beam .1-.1")].groupby("id")["ratio"].max().to_dict()

    whole = worst(["1", "2", "A", "C"])
    assert worst(["1", "2", "A", "B", "C"]) == pytest.approx(whole, rel=0.02)  # the sections checked differ a little


@pytest.mark.engine
def test_the_verdict_of_a_new_building_names_the_floors_that_its_walls_do_not_carry(panel, tmp_path):
    web = {"bars": "d12/200mm", "horizontal": "d10/200mm"}
    wall = {"type": "rc_wall", "length": 3, "thickness": 0.2, "concrete": "C25/30", "rebar": "B450C", "cover": 0.03}
    model = {
        "osbridge": 1,
        "sections": {"W": {**wall, "web": web}},
        "building": {
            "grid": {"x": [0, 4, 8], "y": [0, 4, 8]},
            "storeys": [{"height": 3.0, "loads": LOADS}],
            "walls": [
                {"section": "W", "along": "x", "at": ["B1", "B3"]},
                {"section": "W", "along": "y", "at": ["A2", "C2"]},
            ],
        },
        "analyses": {"static": {}},
    }
    left_out = "leaves out the load that rests on no modelled member (floor 1)"
    assert left_out in verdict_sentence(osbridge.run(model, tmp_path, jobs=1, report=False))
    assert "leaves out" not in verdict_sentence(panel)


@pytest.mark.engine
def test_a_beam_cut_under_a_two_way_panel_keeps_its_triangle(tmp_path):
    """A short beam on the far side cuts it at midspan, and each half has its load towards the cut."""
    overrides = {
        **PINNED,
        **storeys(span="both", outline=[[0, 0], [6, 0], [6, 6], [0, 6]]),
        "building.grid": {"x": [0, 3, 6], "y": [0, 6, 6.6]},
        "building.columns": [{"section": "P", "at": ["A1", "C1", "A2", "C2"]}],
        "building.beams": [
            {"section": "T", "lines": ["1", "2", "A", "C"], "ends": "pinned"},
            {"section": "T", "bays": ["B2-B3"]},
        ],
    }
    results = osbridge.run(osbridge.load(STORE, overrides), tmp_path, jobs=1, report=False)
    span = row(results, "static_bending", "beam A2-B2, storey 1", "span")
    assert span.demand == pytest.approx(Q * 3 * 6**2 / 12, rel=1e-4)


@pytest.mark.engine
def test_a_two_way_balcony_loads_its_cantilever_towards_the_tip(tmp_path):
    """The cantilever carries a triangle that is 2 m wide at its tip. The column's face is 0.25 m from its root."""
    overrides = {
        "building.self_weight": False,
        **storeys(span="both"),
        "building.grid": {"x": [0, 6, 8], "y": [0, 4]},
        "building.columns": [{"section": "P", "lines": ["A", "B"]}],
        "building.beams.0.lines": ["1", "2", "A", "B"],
    }
    results = osbridge.run(osbridge.load(STORE, overrides), tmp_path, jobs=1, report=False)
    face = row(results, "static_bending", "beam B1-C1, storey 1", "at B1, hogging")
    assert face.demand == pytest.approx(Q * (0.25 * 1.75**2 / 2 + 1.75**3 / 3), rel=1e-4)


def test_a_balcony_near_one_end_has_its_own_reactions_and_its_own_peak():
    """3 m2 of it, between 0.5 and 2.5 m along a 7 m span that carries 3 m of floor."""
    outline = [[0, 0], [0.5, 0], [0.5, -1.5], [2.5, -1.5], [2.5, 0], [7, 0], [7, 6], [0, 6]]
    structure, gravity = unit_load(STORE, storeys(span="y", outline=outline))
    (beam,) = (beam.support_line for beam in frame_members(structure, Role.BEAM) if beam.name.startswith("beam A1-B1"))
    near = 3 * 3.5 + 3 * 5.5 / 7
    far = 3 * 3.5 + 3 * 1.5 / 7
    assert [gravity.tributary[joint] for joint in beam.joints] == pytest.approx([near, far])
    assert gravity.simple_shears(beam, np.array([0.0, 1.0])) == pytest.approx([near, -far])
    assert gravity.simple_moments(beam, np.array([2.5 / 7])) == pytest.approx(far * 4.5 - 3 * 4.5**2 / 2)
