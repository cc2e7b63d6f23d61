"""Masonry under NTC 2018 against hand calculation, and the workings of its checks under both editions."""

import re

import numpy as np
import pytest

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.assess.masonry.curve_limits import limit_points, wall_storeys
from osbridge.assess.masonry.mechanism import HingeTrial, Restraint
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.assess.pushover.n2 import Bilinear, Curve, Oscillator
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.edition import NTC18
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import Hazard, horizontal_spectrum
from osbridge.codes.ntc08.kinematics import BlockWeight, Chain, Support
from osbridge.codes.ntc18.kinematics import FloorSpectrum
from osbridge.members.masonry.panel import MODES
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.check_settings import CheckSettings
from osbridge.study.study import Study
from tests.cases.masonry import BRICK, HOUSE, case, load_pier, pier
from tests.cases.walls import built
from tests.support import example, problems
from tests.support.workings import assert_redone

SLO, SLD, SLV, SLC = LimitState
SITE = horizontal_spectrum(Hazard(0.092, 2.425, 0.27), "D", "T1")
MORE_HAZARD = {"SLO": {"ag": 0.02, "F0": 2.5, "Tc_star": 0.2}, "SLC": {"ag": 0.12, "F0": 2.4, "Tc_star": 0.28}}
OTHER_EDITION = {"NTC08": r"NTC ?(20)?18|2019|C8\.5", "NTC18": r"NTC ?(20)?08|2009|C8A"}


def house(code="NTC18", level="LC2", **brick):
    data = example("masonry-house") | {"code": code}
    data["materials"]["brick"] |= brick
    data["building"]["knowledge_level"] = level
    data["site"]["hazard"] |= MORE_HAZARD
    return data


def material(level, **keys):
    return osbridge.load(house(level=level, **keys)).materials["brick"].resolve("brick", level, NTC18.masonry)


def test_brick_at_lc1_has_the_least_strengths_of_table_c8_5_i():
    brick = material("LC1")
    found = brick.compressive, brick.shear, brick.cohesion, brick.greatest_shear
    assert np.multiply(found, 1.35) == pytest.approx((2.6, 0.05, 0.13, 0.065 * 2.6 / 0.7))


@pytest.mark.parametrize(
    ("keys", "strength", "modulus"),
    [
        ({"corrections": ["good_mortar", "courses", "through_ties"]}, 1.5 * 1.5 * 1.5, 870 * 1.5),
        ({"corrections": ["grouting", "reinforced_plaster"]}, 1.5 * 3.5, 870 * 3.5),
        ({"corrections": ["through_ties", "reinforced_repointing", "reinforced_plaster"]}, 1.5 * 2.5, 870 * 2.5),
        ({"corrections": ["poor_mortar", "reinforced_repointing"]}, 1.5 * 0.7 * 1.6, 870 * 0.8 * 1.3),
        ({"typology": "solid_brick_lime", "corrections": "good_mortar", "mortar": 4}, 3.45 * 1.6245, 1500 * 1.6245),
    ],
)
def test_corrections_combine_as_the_circolare_says(keys, strength, modulus):
    found = material("LC2", **{"typology": "rubble_stone"} | keys)
    assert (1.2 * found.compressive, found.modulus) == pytest.approx((strength, modulus), rel=1e-4)


def test_tests_update_the_table_and_an_untested_cohesion_keeps_its_factor():
    brick = material("LC3", tests={"fm": [5, 6], "tau0": 0.05, "kappa": {"fm": 2}})
    assert (brick.compressive, brick.shear, brick.cohesion) == pytest.approx((17.9 / 4, 0.07, 0.2 / 1.2))


@pytest.mark.parametrize(
    ("code", "keys", "place"),
    [
        ("NTC18", {"typology": "clay_block"}, "typology"),
        ("NTC18", {"corrections": ["grouting", "thin_joints"]}, "corrections.1"),
        ("ntc18", {"corrections": ["good_mortar"]}, "corrections"),
        ("NTC18", {"texture": "regular", "fb": 10}, "texture"),
        ("NTC18", {"interlocking": 1}, "interlocking"),
        ("NTC08", {"typology": "regular_soft_stone"}, "typology"),
        ("NTC08", {"corrections": ["reinforced_repointing"]}, "corrections.0"),
        ("NTC08", {"fb": 10}, "fb"),
        ("NTC08", {"tests": {"fv0": 0.2}}, "tests.fv0"),
    ],
)
def test_a_key_that_the_edition_cannot_use_is_refused_at_its_place(code, keys, place):
    (problem,) = problems(house(code, **keys))
    assert f"materials.brick.{place}:" in str(problem)


REGULAR = BRICK | {"fm": 4, "fv0": 0.1, "texture": "regular", "interlocking": 1}
SQUAT = {"length": 2.0, "thickness": 0.4, "height": 2.0, "axial_load": 200}
LOADED = {"length": 1.0, "thickness": 0.36, "height": 2.4, "ends": "cantilever", "axial_load": 256}


@pytest.mark.engine
@pytest.mark.parametrize(
    ("brick", "size", "strength", "mode", "drift"),
    [
        (REGULAR | {"fb": 10}, SQUAT, (80 + 0.577 * 200) / 1.577, "shear", 0.005),
        (REGULAR | {"fb": 1.5, "hollow_blocks": True}, SQUAT, 120 / 2.3 * (1 + 200 / 120) ** 0.5, "shear", 0.004),
        (BRICK, LOADED, 128 * (1 - 0.4 / 0.85) / 2.4, "flexure", 0.0125 * (1 - 0.4)),
    ],
)
def test_a_pier_has_the_strength_and_drift_of_2018(brick, size, strength, mode, drift):
    sway, force, panel = load_pier(pier(brick, [1.2 * drift * size["height"]], **size) | {"code": "NTC18"})
    assert (force.max(), MODES[int(panel.mode[-1])]) == (pytest.approx(strength, rel=0.01), mode)
    assert sway[panel.failed.argmax()] / size["height"] == pytest.approx(drift, rel=0.03)


def test_an_existing_spandrel_cracks_diagonally():
    updates = built(source=house(level="LC1"))[1].assembly.updates
    spandrel = next(each for each in updates if each["name"].startswith("wall north, spandrel S1"))
    assert (spandrel["length"], spandrel["depth"], *spandrel["drift_limits"]) == pytest.approx((1.2, 1.7, 0.02, 0.005))
    assert spandrel["shear"] == pytest.approx(1.5 * 50 / 1.35 * 1.7 * 0.38)


def imported(code="NTC18", **keys):
    """Elastic-perfectly plastic from 4 mm, with a fifth of its strength lost at 24 mm."""
    points = [[0, 0], [0.004, 300], [0.02399, 300], [0.024, 240], [0.025, 100]]
    curve = {"system": "masonry", "masses": 100, "shape": 1, "points": points} | keys
    findings = Findings()
    model = osbridge.load({"osbridge": 1, "code": code, "site": house()["site"], "capacity_curve": curve})
    pushovers = assess_imported_curve(model, curve_rules(model), findings)
    find_safety_indices(model, pushovers, findings)
    return findings


@pytest.mark.parametrize(
    ("given", "millimetres"), [({}, (8 / 3, 4, 18, 24)), ({"SLV": 0.009, "SLD": 0.003}, (2, 3, 9, 12))]
)
def test_the_limit_states_on_an_imported_curve(given, millimetres):
    findings = imported(capacity=given)
    capacities = findings.summary["pushover"][0]["capacity"]
    assert [1000 * capacities[state] for state in LimitState] == pytest.approx(millimetres, rel=1e-3)
    assert {check.limit_state: check.capacity for check in findings.checks if check.id == "q_star"} == {SLV: 3, SLC: 4}
    assert_redone(*findings.checks)


def test_an_imported_curve_cannot_pass_sld_where_a_wall_may_have_yielded():
    # The target is 1.9 mm, between 3/4 of the peak and the yield point.
    findings = imported(points=[[0, 0], [0.0022, 165], [0.03, 165]])
    (check,) = (each for each in findings.checks if each.limit_state is SLD)
    assert 0.75 * 0.0022 < check.demand < check.capacity
    assert check.status == "not_assessed"
    assert [state for state in (SLD, SLV) if findings.summary["safety_index"][state]["bound"] == "upper"] == [SLD]


def invented_run(source, yielding=2, failing=8):
    """Ten steps of 1 mm, in which only the west wall's ground piers yield and fail, one of them a step early."""
    model, structure = built(source=source)
    history, steps = {}, np.arange(11)
    for wall in structure.members_of(MasonryWall):
        for level in (1, 2):
            history[f"{wall.name}, floor {level}: displacement"] = np.outer(steps * level / 2000, [1, 1, 0])
        for number, panel in enumerate(wall.piers):
            state = np.zeros((11, 7))
            state[:, 0], state[:, 3], state[:, 4] = 30 - 4 * steps, steps / 2000, 0.005
            state[:, 5] = 2
            weak = (wall.label, panel.cell.storey) == ("west", 1)
            state[:, 5] *= weak & (steps + (number == 0) >= yielding)
            state[:, 6] = weak & (steps + (number == 0) >= failing)
            history[f"{panel.name}: state"] = state
    return model, structure, history, Curve(steps / 1000, np.minimum(steps, 4) * 100.0)


@pytest.mark.parametrize(("yielding", "damage"), [(2, 0.003), (6, 0.004)])
def test_a_walls_storey_brings_sld_but_not_before_three_quarters_of_the_peak(yielding, damage):
    model, structure, history, curve = invented_run(house(), yielding)
    fit, storeys = Bilinear(Oscillator(1.0, 100.0), 400, 0.004, 0.01), wall_storeys(model, structure, history, curve)
    points = limit_points(model, curve, fit, Failure(DISPLACEMENT, "roof", 0.01), storeys)
    assert [points[state].end.displacement for state in LimitState] == pytest.approx(
        [damage / 1.5, damage, 0.0075, 0.01]
    )


@pytest.mark.parametrize(
    ("code", "floor", "lost"),
    [
        ("NTC18", {"shear_stiffness": 2000}, 0.008),
        ("NTC18", "rigid", np.inf),
        ("NTC08", {"shear_stiffness": 2000}, np.inf),
    ],
)
def test_a_lost_storey_ends_the_curve_only_with_flexible_floors_in_2018(code, floor, lost):
    source = house(code)
    source["building"]["storeys"][1]["floor"] = floor
    assert wall_storeys(*invented_run(source)).lost.displacement == pytest.approx(lost)


@pytest.mark.parametrize(("code", "storey_limit", "share"), [("NTC08", 0.003, 1.0), ("NTC18", 0.002, 0.75)])
def test_a_walls_checks_can_be_redone(code, storey_limit, share):
    model, structure, history, _ = invented_run(house(code))
    west = next(each for each in structure.members_of(MasonryWall) if each.label == "west")
    run = type("Run", (), {"history": history, "settings": CheckSettings.of(model)})
    criteria = [each for each in west.criteria(run) if each.subject.endswith("storey 1")]
    checks = {each.id: each for state in (SLD, SLV) for each in Demands.at(state, criteria).checks("", "")}
    assert (checks["storey_drift"].capacity, checks["pier_drift"].capacity) == pytest.approx(
        (storey_limit, share * 0.005)
    )
    assert "NTC" not in checks["pier_tension"].clause
    assert_redone(checks["storey_drift"], checks["pier_crushing"], checks["pier_tension"])


def strip(*ties, support=None):
    weights = [BlockWeight(value, y, x, y) for value, x, y in case("overturning_at_ground")["inputs"]["weights"]]
    return HingeTrial(
        1, 0.0, Chain(weights, 1.35), support or Support(0.0, 3.5, 1), 3.5, ties, rules=NTC18.masonry.mechanisms
    )


@pytest.mark.parametrize(("state", "expected"), [(SLV, (0.12169, 2.3465, 0.11190)), (SLC, (0.18254, 3.2684, 0.10417))])
def test_overturning_by_displacement(state, expected):
    # From the reference d0* = 0.30424 m and a0* = 1.0261 m/s2. Both periods lie past TD; eta is 0.877 and 0.816.
    found = strip().nonlinear(SITE, state)
    assert (found.capacity, found.period, found.demand) == pytest.approx(expected, rel=3e-3)


def test_the_floor_spectrum():
    floor = FloorSpectrum(period=0.3, damping=0.05, ground=0.4, amplification=0.6)
    found = [floor.acceleration(period, 0.05) / (0.24 * 1.01**0.5) for period in (0.0, 0.12, 0.3, 0.66, 0.99)]
    assert found == pytest.approx([1, 4.9193 / (1 + 3.9193 * 0.5**1.6), 4.9193, 1, 4.9193 / 10.004], rel=1e-4)
    # T1 = 0.1917 s, where Se = 0.3743 g.
    assert strip(support=Support(3.0, 6.0, 2)).linear(SLV, SITE).demand == pytest.approx(0.2257 / 2, rel=2e-3)


def test_a_tie_whose_breaking_halves_the_capacity_ends_slv_but_not_slc():
    tied = strip(Restraint(5 * 3.5, 0.002))
    assert tied.nonlinear(SITE, SLV).capacity == pytest.approx(0.002 * 218.97 / 90.125, rel=1e-3)
    assert tied.nonlinear(SITE, SLC).capacity == pytest.approx(0.6 * 0.30424, rel=1e-3)  # d0* of the worked case
    # The earthquake, at 0.166 g, cannot start a wall whose a0* is 0.266 g.
    assert tied.compared("nonlinear", SLV, SITE).reserve == pytest.approx(2.6047 / 9.81 / 0.1656, rel=2e-3)


@pytest.mark.parametrize(("code", "states"), [("NTC08", {SLD, SLV}), ("NTC18", {SLD, SLV, SLC})])
def test_local_mechanisms_can_be_redone_and_cite_one_edition(code, states):
    propped = {"thrusts": [{"storeys": 2, "force": 30}], "ties": [{"storeys": 2, "force": 40}]}
    mechanisms = [{"wall": "south", "type": "overturning", "method": "nonlinear"} | keys for keys in ({}, propped)]
    changes = {"analyses": {"local_mechanisms": mechanisms}, "site.hazard.SLC": MORE_HAZARD["SLC"], "code": code}
    findings = Study(built(changes, HOUSE)[0], ["local_mechanisms"]).run(executor=None)
    checks = [check for check in findings.checks if check.id == "overturning"]
    assert {check.limit_state for check in checks} == states
    assert_redone(*checks)
    texts = [*findings.assumptions, *findings.warnings, *(check.clause for check in findings.checks)]
    assert not [text for text in texts if re.search(OTHER_EDITION[code], text)]
