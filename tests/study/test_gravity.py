"""The ultimate check under gravity, against statics and resistances worked by hand."""

import math

import numpy as np
import pytest

import osbridge
from osbridge.assess.static.combinations import StaticResponse
from osbridge.assess.static.index import IndexSearch
from osbridge.codes.ntc08 import gravity as code
from osbridge.description.tasks import chosen_tasks
from osbridge.members.build import build_structure
from osbridge.members.frame.member import frame_members
from osbridge.members.frame.rc_checks import span_bending
from osbridge.report import gravity as wording
from osbridge.report.verdict import verdict_sentence
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import STATIC_BENDING
from osbridge.structure.criterion import CheckContext
from osbridge.structure.load_cases import LoadCases
from osbridge.structure.static import StaticCriterion
from osbridge.study.comparison import Comparison
from osbridge.study.static import gravity_combinations
from tests.cases.gravity import HOUSE, RC, STORE, by_statics, row
from tests.support import problems
from tests.support.workings import assert_redone

FYD = 400 / 1.2 / 1.15
FCD = 0.85 * 25 / 1.2 / 1.5
STORE_G = 1.3 * (3.0 * 3 + 25 * 0.3 * 0.6) + 1.5 * 1.5 * 3  # kN/m on a main beam
STORE_Q = 1.5 * 4.0 * 3


def stress_block_moment(area, width=0.3, depth=0.559):
    """In kNm, of bars in mm2 with no compression steel, which adds about 1 % here."""
    force = area * FYD / 1000
    return force * (depth - 0.416 * force / (0.81 * width * FCD * 1000))


def bars(count, diameter):
    return count * math.pi * diameter**2 / 4


def pier_check(findings, wall, part):
    return next(c for c in findings.checks if c.subject.startswith(f"wall {wall},") and c.part == part)


@pytest.fixture(scope="module")
def run(tmp_path_factory):

    folder = tmp_path_factory.mktemp("gravity")
    return lambda name, overrides=None: osbridge.run(osbridge.load(STORE, overrides), folder / name, jobs=1)


@pytest.fixture(scope="module")
def store(run):
    return run("store")


@pytest.fixture(scope="module")
def pinned(run):
    """Simply supported beams with midspan and bent bars, on cantilever columns."""
    overrides = {
        "building.beams.0.ends": "pinned",
        "sections.T.bottom": {"start": "5d20", "mid": "6d20", "end": "5d20"},
        "sections.T.hoops": "d6/300mm",
        "sections.T.bent_bars": "1d20",
    }
    return run("pinned", overrides)


@pytest.mark.engine
def test_beams_that_fail_under_gravity_fail_the_building(store):
    assert store.verdict == "fail"
    assert "bending under gravity" in verdict_sentence(store)
    face = row(store, "static_bending", "beam A1-B1, storey 1", "at A1, hogging")
    assert face["capacity"] == pytest.approx(stress_block_moment(bars(3, 16)), rel=0.01)


@pytest.mark.engine
def test_an_end_support_sheds_nothing(store):
    span = row(store, "static_bending", "beam A1-B1, storey 1", "span")
    face = row(store, "static_bending", "beam A1-B1, storey 1", "at A1, hogging")
    assert face["status"] == "fail"
    assert span["demand"] + face["demand"] == pytest.approx((STORE_G + STORE_Q) * 6.5**2 / 8, rel=0.01)


@pytest.mark.engine
def test_the_index_is_the_reserve_over_the_variable_load_and_not_resistance_over_demand(pinned):
    resistance = row(pinned, "static_bending", "beam A1-B1, storey 1", "span")["capacity"]
    (floor,) = pinned.summary["static"]["floors"]
    shear = row(pinned, "static_shear", "beam A1-B1, storey 1", "span")
    in_bending = (resistance - STORE_G * 7**2 / 8) / (STORE_Q * 7**2 / 8)
    in_shear = (shear["capacity"] - STORE_G * 2.1) / (STORE_Q * 2.1)  # where the bent bars end, 1.4 m from the support
    end = row(pinned, "static_shear", "beam A1-B1, storey 1", "at A1")
    at_end = (end["capacity"] - STORE_G * 3.5) / (STORE_Q * 3.5)
    assert floor["zeta_V"] == pytest.approx(min(in_bending, in_shear, at_end), abs=1e-3)
    assert floor["admissible_Q"] == pytest.approx(4.0 * floor["zeta_V"])


@pytest.mark.engine
def test_bent_bars_add_to_the_stirrups_near_the_supports(pinned):
    end = row(pinned, "static_shear", "beam A1-B1, storey 1", "at A1")
    depth = 0.6 - 0.025 - 0.006 - 0.010
    stirrups = 0.9 * depth * bars(2, 6) / 0.3 * FYD / 1000 * 2.5
    assert end["demand"] == pytest.approx((STORE_G + STORE_Q) * 3.5, rel=1e-3)
    assert end["capacity"] == pytest.approx(stirrups + bars(1, 20) * FYD / 1000 * math.sin(math.pi / 4), rel=1e-3)


@pytest.mark.engine
def test_a_leaning_cantilever_has_its_second_order_moment(pinned):
    column = row(pinned, "static_axial_bending", "column A1, storey 1", "along x")
    values = dict(item.split(" ")[:3:2] for item in column["inputs"].split(", "))
    axial = (STORE_G + STORE_Q) * 3.5 + 1.3 * (4.5 * 3 + 25 * 0.25 * 1.6)
    rigidity = 0.5 * 22e6 * 2.5**0.3 * 0.5**4 / 12
    buckling = math.pi**2 * rigidity / 6.4**2
    assert float(values["N"]) == pytest.approx(axial, rel=1e-3)
    assert float(values["M1"]) == pytest.approx(0.02 * axial, rel=0.01)
    assert float(values["M2"]) == pytest.approx(axial * 3.2 / 200 / (1 - axial / buckling), rel=0.01)
    assert row(pinned, "static_sway", "building", "along x")["demand"] == pytest.approx(axial / buckling, rel=0.05)


def test_the_seismic_span_check_takes_the_midspan_bars():
    def span_ratio(bottom):
        overrides = {"sections.T.bottom": bottom, "building.beams.0.ends": "pinned"}
        model = osbridge.load(STORE, overrides)
        structure = build_structure(model)
        beam = max(frame_members(structure, "beam"), key=lambda member: member.span_load(structure.gravity))
        history = {beam.forces: np.zeros((1, 6))}
        criterion = span_bending(
            beam.section, beam, CheckContext(history, structure.gravity, CheckSettings.of(model), None)
        )
        return criterion.demand[0] / criterion.capacity["SLV"]

    assert span_ratio({"start": "3d16", "mid": "4d16", "end": "3d16"}) == pytest.approx(span_ratio("4d16"))
    assert span_ratio("3d16") > 1.3 * span_ratio("4d16")


@pytest.mark.engine
def test_a_steel_beam_has_the_index_of_its_plastic_moment(run):
    overrides = {
        "materials": {"s": {"type": "steel", "grade": "S275"}},
        "sections": {
            "P": {"type": "steel", "profile": "HEB240", "steel": "s"},
            "T": {"type": "steel", "profile": "IPE360", "steel": "s"},
        },
        "building.beams.0.ends": "pinned",
        "building.knowledge_level": None,
        "building.self_weight": False,
    }
    static = run("steel", overrides).summary["static"]
    resistance = 1019e-6 * 275e3 / 1.05  # Wpl of the catalogue
    permanent = (1.3 * 3.0 + 1.5 * 1.5) * 3
    assert static["zeta_V"] == pytest.approx((8 * resistance / 7**2 - permanent) / STORE_Q, rel=0.005)
    assert static["mechanism"] == "static_bending"


def test_a_masonry_wall_has_its_eccentricity_and_slenderness():
    findings = by_statics()
    head = pier_check(findings, "S", "head")
    # Per metre the floor gives (1.3 x 3 + 1.5 x 3.5) x 2.5 kN, all of it t/6 off centre; h/a < 0.5, so ρ = 1.
    ratio = 6 * (0.167 * 0.3 + 3.0 / 200) / 0.3
    reduction = 0.45 + (0.27 - 0.45) * (ratio - 1.0) / 0.5  # Tab. 4.5.III at λ = 10
    assert head.demand == pytest.approx(9.15 * 2.5 * 8)
    assert head.capacity == pytest.approx(reduction * 1800 / 1.2 / 3 * 8 * 0.3)
    assert pier_check(findings, "S", "foot").demand == pytest.approx(head.demand + 1.3 * 18 * 0.3 * 3 * 8)
    index = (head.capacity / 20 - 6.15) / 3.0
    assert findings.summary["static"]["zeta_V"] == pytest.approx(index, abs=1e-3)
    assert_redone(*findings.checks)


def test_cross_walls_shorten_a_wall_with_no_openings():
    door = [{"offset": 2.0, "width": 1.0, "sill": 0, "height": 2.1}]
    assert "ρ = 0.900" in pier_check(by_statics(), "W", "head").inputs  # 3/2 − h/a
    assert "ρ = 1.000" in pier_check(by_statics({"building.masonry_walls.2.openings": door}), "W", "head").inputs


@pytest.mark.parametrize(("level", "verdict"), [("LC2", "incomplete"), (None, "fail")])
def test_masonry_beyond_the_table_never_passes(level, verdict):
    thin = {"building.masonry_walls.2.thickness": 0.12, "building.knowledge_level": level, "materials.m.fm": 6}
    assert by_statics(thin).verdict == verdict


def test_walls_below_limit_the_floors_above():
    storeys = [HOUSE["building"]["storeys"][0] | {"repeat": 2}]
    static = by_statics({"building.storeys": storeys}).summary["static"]
    assert [floor["zeta_V"] for floor in static["floors"]] == [static["zeta_V"]] * 2
    assert static["subject"].endswith("storey 1")


def test_the_index_is_zero_if_the_permanent_loads_fail():
    findings = by_statics({"materials.m.fm": 0.5})
    static = findings.summary["static"]
    kinds = {check.id: check.kind for check in findings.checks}
    assert (static["zeta_V"], static["floors"][0]["admissible_Q"]) == (0, 0)
    assert "It fails with no variable load Q." in wording.explanation(kinds, static)


def test_snow_leads_in_its_own_combination_and_keeps_its_value_in_the_index():
    bare = by_statics()
    snowy = by_statics({"building.storeys.0.loads.snow": 1.6})
    # Q leads with 0.5 of the snow: 1.5 x 2.8. Snow leads with 0.7 of Q: 1.5 x 3.0.
    assert pier_check(snowy, "S", "head").demand == pytest.approx((6.15 + 4.5) * 20)
    reserve = 3.0 * bare.summary["static"]["zeta_V"]
    expected = min((reserve - 1.2) / 3.0, (reserve - 2.4) / 2.1)
    assert snowy.summary["static"]["zeta_V"] == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("level", "verdict"), [("LC2", "incomplete"), (None, "pass")])
def test_a_storey_with_only_a_mass_is_named(level, verdict):
    storeys = [HOUSE["building"]["storeys"][0], {"height": 3.0, "mass": 35}]
    findings = by_statics({"building.storeys": storeys, "building.knowledge_level": level, "materials.m.fm": 3})
    assert findings.verdict == verdict
    assert findings.summary["static"]["floors_without_loads"] == [2]
    assert findings.summary["static"]["bound"] == "upper"


@pytest.mark.parametrize(
    ("analyses", "only", "tasks"),
    [
        ({"pushover": {}}, None, ["pushover", "static"]),
        ({"pushover": {}, "static": {}}, "pushover", ["pushover", "static"]),
        ({"pushover": {}}, "static", ["static"]),
        ({"pushover": {}, "static": False}, None, ["pushover"]),
        ({"modal": {}}, None, ["modal"]),
    ],
)
def test_it_joins_any_other_check_unless_turned_off(analyses, only, tasks):
    assert chosen_tasks(osbridge.load(STORE, {"analyses": analyses}), only) == tasks


@pytest.mark.engine
def test_an_existing_building_that_turns_it_off_is_told_so(run):
    results = run("off", {"analyses": {"response_spectrum": {}, "static": False}})
    assert "static" not in results.summary
    assert "The ultimate check under gravity was not made." in verdict_sentence(results)
    assert [c["status"] for c in results.summary["checks"] if c["id"] == "static_loads"] == ["not_assessed"]


def test_asking_for_it_with_only_masses_is_an_error():
    (problem,) = problems(STORE, {"building.storeys": [{"height": 3.2, "mass": 40}]})
    assert "give the storeys' `loads`" in problem.message


def test_bent_bars_must_come_from_the_bottom_bars():
    (problem,) = problems(STORE, {"sections.T.bent_bars": "4d16"})
    assert "more than the bottom bars at midspan" in problem.message


def test_columns_carry_a_floor_with_no_beams():
    grid = {"x": [0, 4, 10], "y": [0, 6]}
    model = osbridge.load(STORE, {"building.beams": [], "building.grid": grid, "building.self_weight": False})
    structure = build_structure(model)
    axial = {column.name: column.gravity_axial(structure.gravity) for column in frame_members(structure, "column")}
    areas = {"A1": 2 * 3, "B1": 5 * 3, "C2": 3 * 3}
    assert {at: axial[f"column {at}, storey 1"] for at in areas} == pytest.approx(
        {k: 5.7 * a for k, a in areas.items()}
    )


def test_the_load_cases_add_up_to_the_seismic_weight():
    overrides = {"building.grid.x": [0, 4, 10, 13], "building.beams.0.line_load": 6, "building.storeys.0.repeat": 2}
    model = osbridge.load(STORE, overrides)
    structure = build_structure(model)
    loads = LoadCases(model.building, structure, bare_mass="G1")
    weights = [np.multiply(loads.floor_weights(case), 0.3 if case.action == "Q" else 1) for case in loads.cases]
    assert [case.name for case in loads.cases] == ["G1", "G2", "Q-1", "Q-2"]
    assert np.sum(weights, axis=0) == pytest.approx(structure.weights)


@pytest.mark.parametrize(("depth_ratio", "kept"), [(0.1, 0.7), (0.3, 0.815), (0.5, 1.0)])
def test_redistribution_follows_the_depth_of_the_neutral_axis(depth_ratio, kept):
    assert code.least_kept_moment(depth_ratio, 25) == pytest.approx(kept)


@pytest.mark.engine
def test_a_comparison_pairs_the_indices(store, pinned):
    pairs = Comparison(store, pinned).gravity_indices()
    assert [pair.key for pair in pairs] == [(None,), (1,)]
    assert pairs[0].before["zeta_V"] < pairs[0].after["zeta_V"]


@pytest.mark.engine
def test_an_old_beam_with_its_bars_bent_up_passes(run):
    overrides = {
        "materials.s.fy": 370,
        "sections.P": {"type": "rc_column", "width": 0.4, "depth": 0.4, "bars": "8d16", "hoops": "d8/150mm", **RC},
        "sections.T.top": {"start": "2d12+3d16", "mid": "2d12", "end": "2d12+3d16"},
        "sections.T.bottom": {"start": "2d12", "mid": "2d12+3d16", "end": "2d12"},
        "sections.T.bent_bars": "3d16",
        "building.grid": {"x": [0, 5.5], "y": [0, 5.5]},
        "building.storeys.0.loads": {"G1": 3.2, "G2": 2.5, "Q": 2.0, "psi2": 0.3},
    }
    results = run("old", overrides)
    assert results.summary["static"]["zeta_V"] > 1
    span = row(results, "static_bending", "beam A1-B1, storey 1", "span")
    assert span["capacity"] == pytest.approx(stress_block_moment(370 / 400 * (bars(2, 12) + bars(3, 16))), rel=0.01)


@pytest.mark.parametrize(("effect", "resistance", "index"), [(5**2 / 8, 128.0, 0.6467), (5 / 2, 118.0, 1.167)])
def test_the_index_of_a_simple_span_in_bending_and_in_shear(effect, resistance, index):
    """5 m under G1 = 14, G2 = 10 and Q = 8 kN/m."""

    def span(run):
        demand = effect * run.factors @ [14.0, 10.0, 8.0]
        place = {"subject": "beam", "level": 1, "carries_above": False}
        return [StaticCriterion(STATIC_BENDING, **place, demand=demand, capacity=resistance, clause="")]

    model = osbridge.load(HOUSE)
    response = StaticResponse(gravity_combinations(model, build_structure(model)), histories=[])
    (found,) = IndexSearch(response, [span]).by_place().values()
    assert found.value == pytest.approx(index, abs=5e-4)


def test_a_span_is_loaded_whole_past_a_secondary_beam():
    overrides = {"building.grid.x": [0, 3, 6, 9, 12], "building.columns": [{"section": "P", "lines": ["A", "C", "E"]}]}
    model = osbridge.load(STORE, overrides)
    structure = build_structure(model)
    loads = LoadCases(model.building, structure, bare_mass="G1")
    gravity = loads.gravity({loads.cases[2]: 1.0})
    beams = {beam.name: beam.span_load(gravity) for beam in frame_members(structure, "beam")}
    assert [beams[f"beam {span}, storey 1"] for span in ("A1-B1", "B1-C1", "C1-D1", "D1-E1")] == [12, 12, 0, 0]


@pytest.mark.engine
def test_a_concrete_wall_carries_its_floor_and_has_the_squash_load_of_its_section(run):
    web = {"bars": "d12/200mm", "horizontal": "d8/200mm"}
    overrides = {
        "sections.W": {"type": "rc_wall", "length": 2.0, "thickness": 0.2, "web": web, **RC},
        "building.walls": [{"section": "W", "at": ["A1", "B1", "A2", "B2"], "along": "y"}],
        "building.columns": [],
        "building.beams": [{"section": "T", "lines": ["1", "2"], "ends": "pinned"}],
    }
    results = run("walls", overrides)
    axial = row(results, "static_axial", "wall A1, storey 1", "")
    steel = float(axial["inputs"].split("As = ")[1].split()[0])
    assert axial["demand"] == pytest.approx((STORE_G + STORE_Q) * 3.5 + 1.3 * 25 * 0.4 * 1.6, rel=0.01)
    assert axial["capacity"] == pytest.approx(0.4 * FCD * 1000 + steel * FYD / 1000, rel=1e-3)
