"""T, L and C walls, and walls that step in, against closed forms and invariants."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from osbridge.assess.demands import Demands
from osbridge.codes.limit_states import LimitState
from osbridge.engine.launch import run_job
from osbridge.errors import InputError
from osbridge.mechanics.section_capacity import design_resistance
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.criterion import CheckContext
from osbridge.structure.monitors import BASE_SHEAR
from osbridge.study import jobs
from tests.cases.walls import built, modes_of
from tests.support import example, problems
from tests.support.calculator import redo

HEIGHT = 9.0
E = 22e6 * 3.3**0.3  # Ecm of C25/30, in kPa
G = E / 2.4
WALL = {"type": "rc_wall", "length": 3.0, "thickness": 0.2, "concrete": "C25/30", "rebar": "B450C", "cover": 0.03}
WALL |= {"web": {"bars": "d12/200mm", "horizontal": "d10/200mm"}}
RECTANGLES = {  # x and y ranges from the middle of the web, with flanges 2 m long
    "L": [(-1.3, 1.5, -0.1, 0.1), (-1.5, -1.3, -0.1, 1.9)],
    "T": [(-1.3, 1.5, -0.1, 0.1), (-1.5, -1.3, -1.0, 1.0)],
    "C": [(-1.3, 1.3, -0.1, 0.1), (-1.5, -1.3, -0.1, 1.9), (1.3, 1.5, -0.1, 1.9)],
}
SHEAR_CENTRES = {"L": (-1.4, 0), "T": (-1.4, 0), "C": (0, -3 * 1.9**2 / (2.8 + 6 * 1.9))}


def flanged(shape, **keys):
    return WALL | {"shape": shape, "flange": {"length": 2.0}} | keys


def building(sections, *walls, storeys=1, **keys):
    plan = {"grid": {"x": [0, 6, 12], "y": [0, 6, 12]}, "storeys": [{"height": HEIGHT, "mass": 100, "repeat": storeys}]}
    walls = [{"section": "W", "along": "x", "at": "B2"} | wall for wall in walls]
    subject = plan | {"walls": walls, "p_delta": False} | keys
    return {"osbridge": 1, "sections": sections, "building": subject, "analyses": {"modal": {}}}


def gross(shape):
    """Area, centroid and the matrix of second moments."""
    boxes = np.reshape(RECTANGLES[shape], (-1, 2, 2))
    sizes, centres = np.diff(boxes)[..., 0], boxes.mean(axis=2)
    areas = sizes.prod(axis=1)
    centroid = areas @ centres / areas.sum()
    arms = centres - centroid
    return areas.sum(), centroid, arms.T * areas @ arms + np.diag(areas @ sizes**2 / 12)


@pytest.mark.engine
@pytest.mark.parametrize(
    ("shape", "along", "towards", "turn"),
    [
        ("L", "x", ["+x", "+y"], [[1, 0], [0, 1]]),
        ("L", "x", ["-x", "+y"], [[-1, 0], [0, 1]]),
        ("L", "y", ["-x", "+y"], [[0, -1], [1, 0]]),
        ("C", "y", ["+x"], [[0, 1], [1, 0]]),
    ],
)
def test_a_cantilever_sways_by_its_inverse_inertia_and_twists_about_its_shear_centre(shape, along, towards, turn):
    model, structure = built(source=building({"W": flanged(shape)}, {"along": along, "towards": towards}))
    modes, turn, flanges = modes_of(model, structure), np.array(turn), len(RECTANGLES[shape]) - 1
    area, centroid, inertia = gross(shape)
    sway = HEIGHT**3 / (3 * E) * np.linalg.inv(inertia) + 1.2 * HEIGHT / G * np.diag([1 / 0.6, 1 / (0.4 * flanges)])
    x, y = turn @ SHEAR_CENTRES[shape]
    to_shear_centre = np.array([[1, 0, -y], [0, 1, x], [0, 0, 1]])
    shapes = modes.shapes[:, 0] @ to_shear_centre.T
    found = shapes.T * (modes.periods / (2 * math.pi)) ** 2 @ shapes
    assert found[:2, :2] == pytest.approx(turn @ sway @ turn.T / 0.5, rel=1e-5, abs=1e-10)
    assert found[2] == pytest.approx([0, 0, HEIGHT / (0.1 * G * area * 0.2**2 / 3)], rel=1e-5, abs=1e-10)
    (footprint,), (wall,) = structure.members[0].footprints(), structure.members
    assert footprint.outline.centroid == pytest.approx(6 + turn @ centroid)
    assert sum(weight.value for weight in wall.own_weights()) == pytest.approx(25 * area * HEIGHT)


def stress_block_moment(shape, section, axis, sign, axial, fc, fy):
    """About the centroid, by the rectangular block over 0.8 x and a strain of 0.0035."""
    boxes = np.reshape(RECTANGLES[shape], (-1, 2, 2))
    spans, widths = np.sort(sign * (boxes[:, axis] - gross(shape)[1][axis])), np.diff(boxes[:, 1 - axis])[:, 0]
    at, areas = np.transpose([(sign * (bar.y, bar.z)[axis], bar.area) for bar in section.bars])

    def resultants(depth):
        block = spans.clip(min=spans.max() - 0.8 * depth)
        stresses = (200e3 * 0.0035 * (1 - (spans.max() - at) / depth)).clip(-fy, fy)
        forces = 1000 * np.append(fc * widths * np.diff(block)[:, 0], stresses * areas)
        return forces.sum(), forces @ np.append(block.mean(axis=1), at)

    return resultants(brentq(lambda depth: resultants(depth)[0] - axial, 1e-3, 3))[1]


@pytest.mark.parametrize("shape", "TLC")
def test_design_strength_each_way_is_that_of_a_stress_block(shape):
    laid_out = built(source=building({"W": flanged(shape)}, {}))[1].members[0].storeys[0].shape
    for axis, plane in enumerate(laid_out.planes):
        for sign, section in ((1, plane), (-1, plane.flipped)):
            expected = stress_block_moment(shape, laid_out.whole, axis, sign, 900, 0.85 * 25 / 1.5, 450 / 1.15)
            assert design_resistance(section, 900.0).ultimate.moment == pytest.approx(expected, rel=0.015)


@pytest.mark.engine
@pytest.mark.parametrize(("shape", "along", "peak"), [("T", "x", 0.06), ("T", "x", -0.12), ("C", "y", 0.1)])
def test_a_specimen_reaches_the_plastic_moment_of_its_section(shape, along, peak):
    materials = {"c": {"type": "concrete", "fc": 30}, "s": {"type": "rebar", "fy": 500, "fu": 501}}
    specimen = {"type": "cantilever", "section": "W", "height": HEIGHT, "axial_load": 900, "p_delta": False}
    specimen |= {"along": along, "protocol": {"peaks": [peak]}}
    sections = {"W": flanged(shape, concrete="c", rebar="s")}
    model, structure = built(source={"osbridge": 1, "materials": materials, "sections": sections, "specimen": specimen})
    history, (wall,) = run_job(jobs.specimen_job(model, structure), 60).history, structure.members
    axis, base_moment = "xy".index(along), HEIGHT * history[BASE_SHEAR][:, 0]
    expected = stress_block_moment(shape, wall.drawn["W"].whole, axis, np.sign(peak), 900, 30, 500)
    assert np.abs(base_moment).max() == pytest.approx(expected, rel=0.03)
    # The axial load is at the centroid, so the push alone bends it.
    forces = wall.storeys[0].end_forces(history, across=bool(axis))
    assert np.abs(forces.moment) == pytest.approx(np.abs(base_moment), abs=1)

    checks = Demands.at(LimitState.SLV, structure.members[0].criteria(run_of(model, structure, history))).checks("", "")
    found = {(check.id, check.part): check for check in checks}
    rotation = found["chord_rotation", "foot, along the " + ("flanges" if axis else "web")]
    assert rotation.demand == pytest.approx(abs(peak) / HEIGHT, rel=0.01)
    ties = found["shear_ties", "foot, first flange" if axis else "foot, web"]
    assert ties.demand == pytest.approx(np.abs(base_moment).max() / HEIGHT / (1 + axis), rel=1e-3)
    assert ties.capacity == pytest.approx(0.8 * (3 - axis) * 2 * 78.54 / 0.2 * 500 / 1.15 / 1000, rel=1e-3)
    assert [redo(each.record())[1] for each in checks] == pytest.approx([each.capacity for each in checks], rel=5e-3)


def run_of(model, structure, history):
    return CheckContext(history, structure.gravity, CheckSettings.of(model), structure.idealisation)


def test_confinement_counts_only_at_the_tip_that_is_compressed():
    ends = {"length": 0.4, "bars": "6d16", "hoops": "d8/100mm"}
    shape = built(source=building({"W": flanged("L", boundary=ends)}, {}))[1].members[0].storeys[0].shape
    assert sum(patch.core is not None for patch in shape.whole.patches) == 3
    assert [(bool(each.core), bool(each.flipped.core)) for each in shape.planes] == [(True, False)] * 2


def test_twist_of_a_core_beyond_a_little_is_not_assessed():
    model, structure = built(source=building({"W": flanged("C")}, {}))
    (storey,), statuses = structure.members[0].storeys, []
    for twist in (1e-4, 1e-2):
        history = {storey.forces: np.array([[-500.0, 0, 0, 0, 0, 0]]), storey.head_displacement: twist * np.eye(6)[5:]}
        checks = Demands.at(LimitState.SLV, structure.members[0].criteria(run_of(model, structure, history)))
        statuses += [(check.demand, check.status) for check in checks.checks("", "") if check.id == "warping"]
    assert statuses == [(pytest.approx(1.4e-4 / 9), "pass"), (pytest.approx(1.4e-2 / 9), "not_assessed")]


STEPPED = {"W": WALL, "short": WALL | {"length": 2.0, "thickness": 0.16}}


@pytest.mark.engine
def test_a_flush_side_puts_the_upper_weight_off_the_lower_centre():
    upper = {"section": "short", "storeys": 2, "align": ["+x", "-y"]}
    model, structure = built(source=building(STEPPED, {"axial_load": 800}, upper, storeys=2))
    history, (wall,) = run_job(jobs.modal_job(model, structure), 60).history, structure.members
    xs, ys = np.transpose(list(wall.footprints())[1].outline.corners)
    assert (xs.max(), ys.min()) == pytest.approx((7.5, 5.9))
    moments = [each.end_forces(history, across=across).moment[0] for each in wall.storeys for across in (False, True)]
    assert moments == pytest.approx([400 * 0.5, 400 * -0.02, 0, 0], abs=1e-3)
    assert wall.hinge_length(wall.storeys[1]) == pytest.approx(0.04 * 9 + 0.1 * 2 + 0.022 * 495 * 0.012)


def test_a_wall_may_not_overhang_the_storey_below():
    with pytest.raises(InputError, match="storey 2 overhangs the storey below"):
        built(source=building(STEPPED, {"section": "short"}, {"storeys": 2}, storeys=2))


def test_beams_end_on_the_flange_and_on_the_web():
    sections = example("rc-frame")["sections"] | {"W": flanged("T")}
    column, beam = (next(k for k, s in sections.items() if s["type"] == kind) for kind in ("rc_column", "rc_beam"))
    sections = {"W": sections["W"]} | {
        k: sections[k] | {"concrete": "C25/30", "rebar": "B450C"} for k in (column, beam)
    }
    frame = {"columns": [{"section": column, "at": "all"}], "beams": [{"section": beam, "lines": "all"}]}
    _, structure = built(source=building(sections, {"at": {"x": 7.4, "y": 6}}, **frame))
    ends = [end for member in structure.members for end in getattr(member, "ends", ())]
    assert {end.point for end in ends if end.joint.point == (7.4, 6)} == {(5.9, 6), (8.9, 6), (6, 5), (6, 7)}


def test_bars_placed_where_the_layout_puts_them_give_the_same_section():
    ends, xs = {"length": 0.5, "hoops": "d10/100mm", "legs": 3}, [0.05, 0.25, 0.45, 2.55, 2.75, 2.95]
    web = {"bars": "d12/200mm", "horizontal": "d10/200mm"}
    by_hand = WALL | {"boundary": ends, "web": web, "bars": [{"diameter": "20 mm", "x": xs, "y": [0.05, 0.15]}]}
    placed, usual = (
        built(source=building({"W": each}, {}))[1].members[0].storeys[0].section
        for each in (by_hand, WALL | {"boundary": ends | {"bars": "6d20"}})
    )
    assert placed.core.ke == pytest.approx(usual.core.ke)
    assert design_resistance(placed, 500.0).ultimate.moment == pytest.approx(
        design_resistance(usual, 500.0).ultimate.moment
    )


@pytest.mark.parametrize(
    ("keys", "place", "text"),
    [
        ({"bars": [{"diameter": 0.016, "x": 1.0, "y": 1.0}]}, "bars", "x = 1 m, y = 1 m is outside the concrete"),
        ({"bars": [{"diameter": 0.016, "x": 1.0, "y": 0.02}]}, "bars", "has 12 mm of cover"),
        ({"bars": [{"diameter": 0.016, "x": [1.0, 1.01], "y": 0.1}]}, "bars", "x = 1.01 m, y = 0.1 m overlaps"),
        ({"bars": [{"diameter": 0.016, "x": 2.95, "y": 0.05}]}, "bars", "overlaps another"),
        ({"web": {"horizontal": "d8/200mm"}}, "web", "'bars' is missing"),
        ({"shape": "rectangular"}, "flange", "say where the flange is"),
    ],
)
def test_a_faulty_section_is_refused_at_its_place(keys, place, text):
    (problem,) = problems(building({"W": flanged("L") | keys}, {}))
    assert f"sections.W.{place}" in str(problem)
    assert text in str(problem)
