import math

import numpy as np
import pytest

from osbridge.assess.findings import Findings
from osbridge.assess.linear.response_spectrum import assess_response_spectrum
from osbridge.engine.launch import run_job
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.joints import Joint
from osbridge.study import jobs
from osbridge.study.study import Study
from tests.cases.masonry import HOUSE, building, push_once, wall, walls_of
from tests.cases.random_masonry import random_building
from tests.cases.walls import built, modes_of
from tests.support import example, problems

ONE = {"angles": 90, "patterns": "uniform", "eccentricities": 0.05}


def floors(stiffness):
    return {f"building.storeys.{index}.floor": {"shear_stiffness": stiffness} for index in (0, 1)}


def test_random_walls_keep_their_weight_and_its_centre():
    for seed in range(6):
        source = random_building(seed, box=True)
        structure = built(source=source)[1]
        for each, entry in zip(walls_of(structure).values(), source["building"]["masonry_walls"], strict=True):
            heights, length = [storey["height"] for storey in source["building"]["storeys"]], each.axis.length
            parts = [(length * h * t, length / 2) for h, t in zip(heights, entry["thickness"], strict=True)]
            parts += [
                (-o["width"] * o["height"] * entry["thickness"][o["storeys"] - 1], o["offset"] + o["width"] / 2)
                for o in entry["openings"]
            ]
            lumped = np.sum([(s.own_weight, s.own_weight * (s.left + s.right) / 2) for s in each.stretches], axis=0)
            assert lumped == pytest.approx(18 * np.sum([(volume, volume * at) for volume, at in parts], axis=0))
        assert sum(structure.gravity.uncarried.values()) == pytest.approx(0, abs=1e-4)


def turned_house(degrees):
    model, (cos, sin) = example("masonry-house"), (math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
    corners = {"A1": (0, 0), "B1": (10, 0), "B2": (10, 7.2), "A2": (0, 7.2)}
    turned = {name: {"x": x * cos - y * sin, "y": x * sin + y * cos} for name, (x, y) in corners.items()}
    for storey in model["building"]["storeys"]:
        storey["outline"] = list(turned.values())
    for entry in model["building"]["masonry_walls"]:
        entry |= {"from": turned[entry["from"]], "to": turned[entry["to"]]}
    return model


@pytest.mark.engine
def test_turning_a_flexible_plan_changes_neither_mass_nor_periods():
    straight, turned = (built(floors(2000), turned_house(degrees)) for degrees in (0, 30))
    assert sum(turned[1].gravity.uncarried.values()) == pytest.approx(0, abs=1e-4)
    assert modes_of(*turned).periods[:6] == pytest.approx(modes_of(*straight).periods[:6], rel=1e-4)


@pytest.mark.engine
def test_turning_the_plan_and_the_push_keeps_the_curve():
    light = {f"building.storeys.{index}.loads": {"G1": 0.001} for index in (0, 1)}  # floors span along a fixed axis
    push = ONE | {"eccentricities": 0, "max_drift": 0.001}
    curves = [push_once(turned_house(at), light | {"analyses.pushover": push | {"angles": at}})[2] for at in (0, 30)]
    assert curves[1].shear == pytest.approx(curves[0].shear, rel=2e-3, abs=1e-6)


@pytest.mark.engine
def test_a_very_stiff_floor_acts_as_a_rigid_one():
    rigid, stiff = (push_once(HOUSE, {"analyses.pushover": ONE, **more})[2] for more in ({}, floors(1e8)))
    summaries = [(c.initial_stiffness, c.shear.max(), c.displacement_at(c.strength_loss(0.8))) for c in (rigid, stiff)]
    assert summaries[1] == pytest.approx(summaries[0], rel=0.02)


@pytest.mark.engine
def test_a_flexible_floor_against_a_shear_beam():
    # With no east wall, half of the mass hangs on the floor: k = G t b / a.
    walls = [wall(name, material="stiff", thickness=2) for name in ("south", "north", "west")]
    storeys = [{"height": 1.0, "mass": 40, "floor": {"shear_stiffness": 500}}]
    source = building(walls, storeys, 8.0, 4.0, p_delta=False, self_weight=False)
    source["materials"]["stiff"] = source["materials"]["brick"] | {"E": 30000, "G": 15000}
    source["building"]["masonry_walls"][:2] = [each | {"thickness": 0.05} for each in walls[:2]]
    model, structure = built({"analyses.response_spectrum": {"eccentricity": 0}}, source)
    modes, period = modes_of(model, structure), 2 * math.pi * math.sqrt(20 / (500 * 4 / 8))
    assert (modes.periods[0], modes.mass_ratios((0.0, 1.0))[0]) == pytest.approx((period, 0.5), rel=0.02)
    assert modes.mass_ratios((0.0, 1.0)).sum() == pytest.approx(1)
    findings, history = Findings(), run_job(jobs.modal_job(model, structure), 60).history
    assess_response_spectrum(model, structure, modes, history, findings)
    edge = model.actions()["SLV"].displacement(modes.periods[0])
    along_y = findings.summary["response_spectrum"]["y"]
    assert (along_y["displacement"][0], along_y["drift"][0]) == pytest.approx((edge / 2, edge), rel=0.01)


@pytest.mark.parametrize("overrides", [{}, floors(2000)])
def test_eccentricity_moves_the_mass_and_not_the_weight(overrides):
    structure = built(overrides, HOUSE)[1]
    before, after = structure.floors[1], structure.with_eccentricity(0.05).floors[1]
    assert np.subtract(after.centre, before.centre) == pytest.approx([0.5, 0.36])
    assert sum(lump.mass for lump in after.masses) == pytest.approx(before.mass)
    assert before.centre == pytest.approx(built(source=HOUSE)[1].floors[1].centre)


@pytest.mark.engine
def test_a_slender_bonded_box_overturns_as_a_rigid_body():
    # Thin flanges carry little weight, so the windward one lifts before the webs can hinge at their heads.
    walls = [wall("south"), wall("north"), wall("west", thickness=0.12), wall("east", thickness=0.12)]
    storeys = [{"height": 4, "span": "y", "loads": {"G1": 50}}]
    source = building(walls, storeys, 2.0, 2.0, self_weight=False, p_delta=False)
    source["materials"]["brick"] |= {"fm": 30, "tau0": 1}
    push = {"angles": 0, "patterns": "uniform", "eccentricities": 0, "max_drift": 0.0015}
    structure, response, curve = push_once(source | {"analyses": {"pushover": push}})
    criteria = structure.criteria(response.history, CheckSettings.of(built(source=source)[0]))
    south, north, west, _ = (each for each in criteria if each.kind.id == "pier_tension")
    weight, webs, flange = 200, south.demand[-1] + north.demand[-1], west.demand[-1]
    assert 0 < webs + flange < 0.05 * weight
    assert curve.shear[-1] * 4 == pytest.approx(weight + webs + 2 * flange, rel=0.01)  # moments about the toe
    assert (west.capacity["SLV"], west.in_pushover) == (pytest.approx(1.5 * 1000 * 2 * 0.12), True)


def axial_forces(source, overrides=None):
    model, structure = built(overrides, source)
    history = run_job(jobs.modal_job(model, structure), 60).history
    return structure, {
        e.subject: e.axial[0] for m in structure.members for e in m.end_forces(history, structure.gravity)
    }


@pytest.mark.engine
@pytest.mark.parametrize("bonded", [True, False])
def test_a_t_junction_shares_load_only_if_bonded(bonded):
    stem = wall("stem", **{"from": {"x": 3, "y": 0}, "to": {"x": 3, "y": 4}, "bonded": bonded})
    storeys = [{"height": 3, "span": "y", "loads": {"G1": 5}}]
    _, axial = axial_forces(building([wall("south"), wall("north"), stem], storeys, 6.0, 4.0, self_weight=False))
    assert axial["wall stem, pier P1, storey 1"] == pytest.approx(120 * 4 / 16 * bonded, rel=0.01, abs=1e-6)


@pytest.mark.engine
def test_a_concrete_frame_inside_the_house_shares_its_weight_and_its_push():
    model, frame = example("masonry-house"), example("rc-frame")
    column, beam = (
        next(name for name, s in frame["sections"].items() if s["type"] == kind) for kind in ("rc_column", "rc_beam")
    )
    model["materials"] |= frame.get("materials", {})
    model["sections"] = frame["sections"]
    model["building"] |= {"grid": {"x": [0, 5, 10], "y": [0, 3.6, 7.2]}, "columns": [{"section": column, "at": "B2"}]}
    model["building"]["beams"] = [{"section": beam, "lines": 2}]
    for entry in model["building"]["masonry_walls"]:
        entry |= {key: entry[key].replace("B", "C").replace("2", "3") for key in ("from", "to")}
    overrides = {"analyses.pushover": ONE, "building.storeys.0.floor": {"shear_stiffness": 5000}}
    structure, axial = axial_forces(model, overrides)
    on_the_ground = sum(force for name, force in axial.items() if name.endswith("storey 1") and "beam" not in name)
    assert on_the_ground == pytest.approx(9.81 * structure.masses.sum(), rel=1e-4)
    by_statics = [wall.gravity_axials(structure.gravity) for wall in walls_of(structure).values()]
    on_masonry = sum(load for loads in by_statics for pier, load in loads.items() if pier.cell.storey == 1)
    assert on_masonry + structure.gravity.axial_below(Joint(1, (5.0, 3.6))) == pytest.approx(on_the_ground, rel=1e-4)
    # Between simply supported beams and continuous ones.
    assert 1 <= axial["column B2, storey 1"] / structure.gravity.axial_below(Joint(1, (5.0, 3.6))) <= 1.25
    assert push_once(model, overrides)[1].ending.ended_by == "strength_loss"
    (fault, *_) = problems(model, {"building.beams.0.lines": "all"})
    assert "runs within wall" in fault.message


SOUTH = "building.masonry_walls.0"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("[1.4, 7.4]", "[1.4, 4.0]", 34, "wall south: the opening from 4 to 5.2 m in storey 1 overlaps"),
        (
            "[2.2, 6.6]",
            "[2.2, 9.6]",
            42,
            "wall north: the opening from 9.6 to 10.8 m in storey 1 lies outside the wall",
        ),
        ("offset: 1.7, width: 1.0, sill: 0.9", "offset: 1.7, width: 1.0, sill: 1.9", 52, "wall west: the opening"),
        ("storeys: 1, offset: 4.4, width: 1.2", "storeys: 1, offset: 2.6, width: 2.2", 32, "wall south is unsupported"),
        ("solid_brick_lime}", "solid_brick_lime, fm: 0.4}", 25, "storey 1 is crushed by gravity"),
        ("{name: east, from: B1", "{name: east, storeys: 2, from: B1", 54, "wall east: it is missing in storey 1"),
    ],
)
def test_a_fault_names_the_wall_and_the_line(tmp_path, old, new, line, words):
    (tmp_path / "house.yaml").write_text(HOUSE.read_text().replace(old, new))
    fault = problems(tmp_path / "house.yaml")[0]
    assert (fault.line, words in fault.message) == (line, True), fault


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        (f"{SOUTH}.thickness", [0.5, 0.4, 0.3], "3 values for 2 storeys"),
        (f"{SOUTH}.thickness", 38, "'38 cm'"),
        (f"{SOUTH}.panels", {"P99": {"top": 2}}, "has no panel P99"),
        (f"{SOUTH}.panels", {"P1": {"top": 4}}, "0 to 3 m above the ground"),
        (f"{SOUTH}.panels", {"P1": {"right": 9}}, "overlaps P2, P3, P4"),
        (f"{SOUTH}.panels", {"P1": {"coupling": "none"}}, "is for spandrels"),
        ("building.masonry_walls.3.name", "west", "another wall is called west"),
        ("building.masonry_walls.3.to", "A1", "overlaps wall south"),
        ("building.storeys.0.floor", "flexible", "shear_stiffness"),
        ("building.knowledge_level", "LC3", "rests on tests"),
        ("building.knowledge_level", None, "give building.knowledge_level"),
        ("materials.brick.corrections", ["courses"], "no factor for courses"),
        ("materials.brick.typology", None, "give a `typology`, or also fm"),
        ("analyses.local_mechanisms.0.wall", "suoth", "did you mean 'south'"),
        ("analyses.local_mechanisms.0.type", "overturning_with_wedges", "wedge_angle"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(key, value, words):
    assert words in problems(HOUSE, {key: value})[0].message


def warned(source, overrides=None):
    return " ".join(Study(built(overrides, source)[0]).describe().warnings)


@pytest.mark.parametrize(("right", "covers"), [(1.4, False), (2.6, True)])
def test_a_pier_laid_over_an_opening_is_warned_of(right, covers):
    text = warned(HOUSE, {f"{SOUTH}.panels": {"P1": {"right": right}}})
    assert ("pier P1 over the opening from 1.4 to 2.6 m" in text) == covers


@pytest.mark.parametrize(
    ("values", "keys"),
    [
        ((2.4, 0.06, 1500, 500), None),
        ((24, 0.6, 15_000, 5000), "fm, tau0, E, G"),
        ((10, 0.2, 6900, 2300), "fm, E, G"),
        ((1.4, 0.26, 870, 290), "tau0"),
    ],
)
def test_masonry_in_kilograms_is_warned_of(values, keys):
    source = example("masonry-house")
    entry = dict(zip(("fm", "tau0", "E", "G"), values, strict=True), type="masonry", weight=18)
    source["materials"] = dict.fromkeys(source["materials"], entry)
    assert (f"of the code in {keys}." in warned(source)) if keys else ("kg/cm2" not in warned(source))


def test_swapped_moduli_are_refused():
    (problem,) = problems(example("specimen-pier"), {"materials.brick.E": 500, "materials.brick.G": 1500})
    assert "swapped" in problem.message


def test_an_l_of_walls_with_no_outline_is_warned_of():
    corners = [{"x": x, "y": y} for x, y in ((0, 0), (10, 0), (10, 5), (5, 5), (5, 10), (0, 10))]
    walls = [wall(f"w{at}", **{"from": corners[at - 1], "to": corners[at]}) for at in range(6)]
    source = building(walls, [{"height": 3, "span": "y", "loads": {"G1": 4}}], 10.0, 10.0)
    assert "its corner at (10, 10)." in warned(source)
    assert "rectangle" not in warned(source, {"building.storeys.0.outline": corners}) + warned(HOUSE)
