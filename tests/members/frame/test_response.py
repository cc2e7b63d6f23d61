"""Frames against published periods, mechanisms worked by hand, and invariants."""

import math

import numpy as np
import pytest

from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.structure.check_settings import CheckSettings
from tests.cases import frames
from tests.cases.frames import portal, wall_frame
from tests.cases.walls import built, modes_of, push
from tests.support.dynamics import free_decay, pulse, shake

pytestmark = pytest.mark.engine


def test_the_seven_storey_frame():
    modes = modes_of(*built(source=frames.seven_storey_frame()))
    assert frames.periods_along_x(modes) == pytest.approx(frames.SEVEN_STOREY_PERIODS, abs=1e-4)


def test_the_frame_of_bathe_and_wilson():
    """The published model has no rigid floors and has vertical masses, which is worth under a thousandth."""
    periods = frames.periods_along_x(modes_of(*built(source=frames.bathe_wilson_frame())))
    assert periods[:3] == pytest.approx(2 * math.pi / np.sqrt(frames.BATHE_WILSON_EIGENVALUES), rel=1e-3)


@pytest.mark.parametrize("hinges", ["fibre", "concentrated"])
def test_a_pinned_frame_forms_its_beam_mechanism(hinges):
    model, by_hand = frames.beam_mechanism()
    _, response, curve = push({"building.hinges": hinges}, model)
    assert curve.shear.max() == pytest.approx(by_hand, rel=0.10)
    assert np.abs(response.history["beam A1-B1, storey 1: forces"][:, 0]).max() < 1e-3
    assert np.abs(response.history["column A1, storey 1: forces"][:, 1]).max() < 0.5


@pytest.mark.parametrize("hinges", ["fibre", "concentrated"])
def test_weak_columns_form_a_storey_mechanism_which_is_flagged(hinges):
    source, by_hand = frames.storey_mechanism()
    source["building"]["hinges"] = hinges
    case, response, curve = push(source=source, patterns="uniform")
    assert curve.shear.max() == pytest.approx(by_hand, rel=0.10)
    findings = Findings()
    model, structure = built({"analyses.pushover": {}}, source)
    assess_pushovers(model, curve_rules(model), structure, [(case, response)], findings)
    assert findings.summary["soft_storeys"] == [1]
    assert max(findings.tables["strong_column"][0]["ratio"]) < 1


def test_gravity_in_a_pinned_beam():
    model = portal(beams=[{"section": "deep", "lines": "all", "ends": "pinned"}], self_weight=False)
    _, response, _ = push(source=model, max_drift=0.001)
    loaded, structure = built(source=model)
    found = {
        (c.kind.id, c.part): c.demand[0]
        for c in structure.criteria(response.history, CheckSettings.of(loaded))
        if c.subject == "beam A1-A2, storey 1"
    }
    load = 20 * 9.81 / 10
    assert found == pytest.approx(
        {("shear", "at A1"): load * 2.5, ("shear", "at A2"): load * 2.5, ("span_bending", ""): load * 25 / 8}, rel=1e-3
    )


def test_bars_that_differ_between_the_ends():
    model, by_hand = frames.beam_mechanism()
    model["sections"]["deep"] |= {"top": {"start": "2d16", "end": "4d16"}, "bottom": {"start": "3d16", "end": "2d16"}}
    forwards, backwards = (push(source=model, angles=angle)[2].shear.max() for angle in (0, 180))
    assert (forwards, backwards) == pytest.approx((by_hand, by_hand * 4 / 7), rel=0.10)


def test_turning_the_building_turns_its_checks():
    def worst(width, depth, span, angle):
        model = portal(storeys=2)
        model["sections"]["C40"] |= {"width": width, "depth": depth}
        model["building"]["storeys"][0]["span"] = span
        history = push(source=model, angles=angle, max_drift=0.01)[1].history
        loaded, structure = built(source=model)
        ratios = {}
        for each in structure.criteria(history, CheckSettings.of(loaded)):
            if "SLV" in each.capacity:
                ratios[each.kind.id] = max(ratios.get(each.kind.id, 0), (each.demand / each.capacity["SLV"])[-1])
        return ratios

    along_x = worst(0.5, 0.3, "x", 0)
    assert {"joint_tension", "strong_column", "chord_rotation", "shear"} <= set(along_x)
    # The cover's fibres are not cut the same way on both sides.
    assert worst(0.3, 0.5, "y", 90) == pytest.approx(along_x, rel=5e-3)


def test_joint_shear_is_the_bars_pull_less_the_shear_above():
    model = portal(storeys=2)
    history = push(source=model, max_drift=0.01)[1].history
    loaded, structure = built(source=model)
    (joint,) = [
        c
        for c in structure.criteria(history, CheckSettings.of(loaded))
        if (c.kind.id, c.subject, c.part) == ("joint_tension", "joint B1, storey 1", "along x")
    ]
    beam, column = history["beam A1-B1, storey 1: forces"][-1], history["column B1, storey 2: forces"][-1]
    shear = (abs(beam[2]) / (0.9 * 0.459) - abs(column[1] + column[2]) / 3) / 160
    assert joint.demand[-1] == pytest.approx(math.hypot(column[0] / 320, shear) + column[0] / 320, rel=1e-6)


def test_an_oblique_push_is_measured_along_itself():
    model = portal(column="round", storeys=2)
    model["sections"]["round"] = {
        key: value for key, value in model["sections"]["C40"].items() if key not in ("width", "depth")
    } | {"diameter": 0.45}
    model["building"]["storeys"][0]["span"] = "both"
    straight, oblique = (push(source=model, angles=angle, max_drift=0.02)[2] for angle in (0, 135))
    assert oblique.displacement == pytest.approx(straight.displacement, abs=1e-6)
    assert oblique.shear[1] == pytest.approx(straight.shear[1], rel=0.01)


def test_the_adaptive_pattern_moves_towards_uniform_as_the_ground_storey_yields():
    model, _ = frames.storey_mechanism()
    model["building"]["hinges"] = "concentrated"

    def top_share(pattern):
        _, response, curve = push(source=model, patterns=pattern, max_drift=0.01)
        shears = [
            sum(
                response.history[f"column {at}, storey {level}: forces"][:, 1:3].sum(axis=1)
                for at in ("A1", "B1", "A2", "B2")
            )
            / 3
            for level in (1, 2)
        ]
        assert np.abs(shears[0]) == pytest.approx(curve.shear, abs=0.1)
        return np.diff(shears[1])[-1] / np.diff(shears[0])[-1]

    assert top_share("first_mode") > 0.6
    assert top_share("adaptive") == pytest.approx(0.5, abs=0.02)


def test_a_wall_and_frame_carry_their_weight_together():
    model, structure = built(source=wall_frame(axial_load=700))
    _, response, _ = push(source=wall_frame(axial_load=700), max_drift=0.001)
    assert response.ending.vertical_reaction == pytest.approx(sum(floor.weight for floor in structure.floors), rel=1e-6)
    assert modes_of(model, structure).sway_periods[0] < 0.852


def test_a_frame_decays_at_the_requested_damping():
    model, structure = built({"analyses.time_history": {}, "solver.tolerance": 1e-9}, portal(storeys=3))
    pair = pulse(0.001)
    period, _ = free_decay(shake(model, structure, pair, 0.05, (0.6, 0.1))[1])
    assert free_decay(shake(model, structure, pair, 0.05, (period, 0.1))[1])[1] == pytest.approx(0.05, rel=0.05)
