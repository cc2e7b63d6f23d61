"""The checks of both design methods, against closed forms."""

import math

import numpy as np
import pytest

from osbridge.assess.force_based.behaviour import behaviour_factor
from osbridge.codes import wall_shear_models
from osbridge.codes.ntc08 import behaviour, wall_design
from osbridge.codes.structural_system import System
from tests.cases.wall_designs import Analyst, assert_workings_hold, designed, first, load, with_status
from tests.support import MODELS, problems

BY_THE_CODE = {"design.force_based": {"ductility_class": "B"}}
SLD = {"site.hazard.SLD": {"ag": 0.092, "F0": 2.451, "Tc_star": 0.258}}


@pytest.mark.parametrize(
    ("system", "walls", "high", "low"),
    [
        (System.UNCOUPLED_WALLS, 2, 4.0, 3.0),
        (System.UNCOUPLED_WALLS, 3, 4.4, 3.0),
        (System.COUPLED_WALLS, 2, 5.4, 3.6),
        (System.DUAL_WALL, 2, 5.4, 3.6),
        (System.DUAL_FRAME, 2, 5.85, 3.9),
        (System.TORSIONALLY_FLEXIBLE, 2, 3.0, 2.0),
        (System.INVERTED_PENDULUM, 2, 2.0, 1.5),
    ],
)
def test_the_codes_table_of_behaviour_factors(system, walls, high, low):
    ratio = behaviour.overstrength_ratio(system, 4, 3, walls, regular_plan=True)
    assert [behaviour.basic_factor(system, each, ratio) for each in "AB"] == pytest.approx([high, low])


@pytest.mark.engine
def test_walls_near_the_centre_make_a_building_torsionally_flexible():
    """Four walls at e from the centre have r = √2 e, here 0.92 ls: enough for NTC08 and not for NTC18."""
    near = {
        "building.walls.0.at": [{"x": 7.5, "y": 3.5}, {"x": 7.5, "y": 11.5}],
        "building.walls.1.at": [{"x": 3.5, "y": 7.5}, {"x": 11.5, "y": 7.5}],
    }
    models = [
        load("wall-cdb", near | {"code": code, "design.force_based.regular_in_height": False})
        for code in ("NTC08", "NTC18")
    ]
    found = [behaviour_factor(model, Analyst().elastic(model), 0) for model in models]
    assert [each.system for each in found] == [System.UNCOUPLED_WALLS, System.TORSIONALLY_FLEXIBLE]
    assert [each.q for each in found] == pytest.approx([2.4, 1.6])


@pytest.mark.engine
@pytest.mark.parametrize(
    "changes",
    [
        {"building.walls.0.at": "B2"},
        {
            "building.storeys": [{"height": 6, "mass": 540}],
            "building.walls.0.at": [{"x": 7.5, "y": 5.5}, {"x": 7.5, "y": 9.5}],
            "building.walls.1.at": [{"x": 5.5, "y": 7.5}, {"x": 9.5, "y": 7.5}],
        },
    ],
    ids=["one wall", "one storey that also twists easily"],
)
def test_an_inverted_pendulum_has_the_least_behaviour_factor(changes):
    model = load("wall-cdb", changes | {"sections.wall.length": 2.0, "sections.wall.web.bars": "4d20"})
    found = behaviour_factor(model, Analyst().elastic(model), 0)
    assert (found.system, found.q) == (System.INVERTED_PENDULUM, 1.5)


@pytest.mark.engine
def test_a_plainly_irregular_building_and_walls_that_work_out_of_plane_are_not_passed():
    """Every wall is along x, and with no load on it, and one stops short under a heavy roof."""
    walls = [
        {"section": "wall", "along": "x", "at": at, "storeys": to} for at, to in ((["B1", "B3"], "1-2"), ("B2", 1))
    ]
    changes = {"building.walls": walls, "building.storeys": [{"height": 3, "mass": mass} for mass in (20, 30)]}
    for stated, irregular in (({}, 2), ({"design.force_based.regular_in_height": False}, 0)):
        gaps = [c for c in designed(load("wall-cdb", changes | stated)).checks if c.status == "not_assessed"]
        assert [c.id for c in gaps].count("behaviour_factor") == irregular
        assert [c.id for c in gaps].count("wall_axial") == 3
        assert [c.subject for c in gaps if "100% of the base shear along y" in c.doubt] == ["walls along x"]


@pytest.mark.engine
def test_options_that_leave_out_part_of_the_code_are_warned_of():
    warnings = designed(load("wall-cdb", {"design.force_based.seismic_weight": 5000})).warnings
    (warning,) = (text for text in warnings if "whole of the code" in text)
    assert warning.endswith("eccentricity, combine_components, dynamic_axial_force, seismic_weight, shear_span.")


@pytest.mark.engine
def test_ntc18_checks_the_hoops_ductility_throughout_the_dissipative_zone():
    """With seven storeys of 2.5 m, hcr = 17.5/6 m reaches into the second."""
    storeys = [{"height": 2.5, "mass": 40, "repeat": 7}]
    findings = designed(load("wall-cdb", {"code": "NTC18", "building.storeys": storeys}))
    assert {c.subject[-1] for c in findings.checks if c.id == "wall_ductility"} == {"1", "2"}


@pytest.mark.engine
def test_the_defaults_add_eccentricity_the_other_component_and_the_dynamic_axial_force():
    """A torque of 0.75 V puts 0.025 V on each of four walls 7.5 m away; 30 % of the other component adds to it."""
    findings = designed(load("wall-cdb", BY_THE_CODE | {"building.p_delta": False}))
    axis = findings.summary["force_based"]["x"]
    assert axis["base_shear"] == pytest.approx(0.91268 * 540 * 9.81 * 0.85 / 3, rel=0.002)
    assert axis["walls"][0]["moment"] == pytest.approx(axis["base_shear"] * (0.5 + 1.3 * 0.025) * 28 / 3, rel=0.015)
    assert "NEd = 270 kN" in first(findings, "wall_bending").inputs
    assert first(findings, "wall_axial").demand == pytest.approx(810)
    assert with_status(findings, "fail") == {"wall_bending"}
    moments = [first(findings, "wall_bending", f"wall B1, storey {level}").demand for level in (1, 2, 3)]
    assert np.divide(moments, moments[0]) == pytest.approx([1, 1 - 1.2 / 12, 1 - 5.2 / 12])


@pytest.mark.engine
def test_a_static_analysis_that_the_code_forbids_is_replaced_or_not_assessed():
    irregular = {"design.force_based.regular_in_height": False}
    assert designed(load("wall-cdb", irregular)).summary["force_based"]["x"]["analysis"] == "response_spectrum"
    forced = designed(load("wall-cdb", irregular | {"design.force_based.analysis": "static"}))
    assert with_status(forced, "not_assessed") == {"static_analysis"}


@pytest.mark.engine
def test_the_drift_is_that_of_a_cantilever():
    """In bending alone; shear adds a few per cent."""
    findings = designed(load("wall-cdb", SLD | {"building.p_delta": False}))
    shear, rigidity = 0.092 * 1.8 * 2.451 * 5400 * 0.85, 2 * 0.5 * 28_504e3 * 0.25 * 2.8**3 / 12
    rise = 4 / 6 * 4**2 / 2 + 4 / 3 * 8**2 / 2 + (12**3 / 3 - 8**2 * (36 - 8) / 6) / 2
    drift = first(findings, "storey_drift", "storey 3, along x")
    assert 1 < drift.demand / (shear * rise / rigidity / 4) < 1.06
    assert drift.status == "fail"


@pytest.mark.engine
def test_ntc18_amplifies_class_b_shear_weakens_its_strut_and_cites_only_itself():
    findings = designed(load("wall-cdb", SLD | {"code": "NTC18"}))
    axis = findings.summary["force_based"]["x"]
    ordinates = max(axis["period"] / 0.71926, 1)
    assert axis["walls"][0]["shear_factor"] == pytest.approx(max(math.sqrt(1 + 0.9 * ordinates**2), 1.5), rel=0.002)
    assert first(findings, "shear_strut").capacity == pytest.approx(0.4 * 1983.3, rel=0.001)
    assert first(findings, "shear_strut", "wall B1, storey 2").capacity == pytest.approx(1983.3, rel=0.001)
    assert {"wall_ductility", "restrained_bar_gap", "hoop_volume"} <= {check.id for check in findings.checks}
    said = [*(check.clause for check in findings.checks), *findings.assumptions, *findings.warnings]
    assert not [text for text in said if "NTC08" in text or "617" in text]
    assert_workings_hold(findings)


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({"boundary.hoops": "d5/150mm"}, {"hoop_diameter", "hoop_spacing"}),
        ({"boundary.legs": 2}, {"restrained_bars", "free_bar_distance"}),
        (
            {"boundary.length": 0.45, "boundary.bars": "10d26", "boundary.legs": 5, "web.bars": "12d20"},
            {"boundary_length", "boundary_most_steel", "bar_diameter"},
        ),
        ({"boundary.bars": "12d12", "boundary.hoops": "d10/90mm"}, {"boundary_least_steel"}),
        ({"web.bars": "4d8", "web.cross_ties": 4}, {"web_steel", "bar_spacing", "cross_ties"}),
        ({"thickness": 0.19, "boundary.bars": "12d18", "web.bars": "8d18"}, {"wall_thickness"}),
        ({"concrete": "C16/20", "hooks": 90}, {"wall_concrete", "hoop_hooks"}),
    ],
)
def test_each_detailing_rule_can_fail(changes, broken):
    findings = designed(load("wall-ddbd", {f"sections.wall.{key}": value for key, value in changes.items()}))
    assert {c.id for c in findings.checks if c.status == "fail" and c.clause[6:11] in ("7.4.2", "7.4.6")} == broken


def test_the_envelopes_of_the_code():
    levels, heights = np.array([0, 4, 8, 12.0]), np.array([0, 4, 8.0])
    assert wall_design.moment_envelope(levels, np.array([90, 30, 60, 0.0]), 2, heights) == pytest.approx([90, 75, 60])
    feet = np.arange(0, 18.0, 3)
    raised = wall_design.dual_shear_envelope(feet, np.array([100, 90, 80, 40, 20, 5.0]), 18)
    assert raised == pytest.approx([100, 90, 80, 72.5, 65, 57.5])


def test_displacement_based_envelopes_fail_a_weak_upper_storey():
    """With T = 0.9687 s and μ = 2.354, C1 = 0.4642 and C3 = 0.6094."""
    upper = {"type": "rc_wall", "length": 2.4, "thickness": 0.25, "concrete": "C25/30", "rebar": "B450C", "cover": 0.03}
    walls = [
        {"section": name, "along": "x", "at": ["B1", "B3"], "storeys": storeys}
        for name, storeys in (("wall", 1), ("upper", "2-3"))
    ]
    walls[0]["axial_load"] = 540
    walls.append({"section": "wall", "along": "y", "at": ["A2", "C2"], "storeys": "1-2"})
    upper["web"] = {"bars": "20d12", "horizontal": "d10/200mm"}
    findings = designed(load("wall-ddbd", {"sections.upper": upper, "building.walls": walls}))
    moment, shear = (first(findings, kind, "wall B1, storey 2") for kind in ("moment_envelope", "shear_ties"))
    assert moment.demand == pytest.approx(1.25 * 6133 * (1 - (1 - 0.4642) * 2.8 / 6), rel=0.003)
    assert shear.demand == pytest.approx(1177.7 * (1 - (1 - 0.6094) / 3), rel=0.003)
    assert (moment.status, shear.status) == ("fail", "fail")
    assert with_status(findings, "not_assessed") == {"ddbd"}
    assert_workings_hold(findings)


def test_the_limit_state_that_needs_most_strength_governs():
    both = SLD | {"design.ddbd.limit_state": ["SLV", "SLD"]}
    rigid, tolerant = (
        designed(load("wall-ddbd", both | {"design.ddbd.drift_limit": {"SLD": drift, "SLV": 0.022}})).summary["ddbd"][
            "x"
        ]
        for drift in (0.005, 0.015)
    )
    assert (rigid["limit_state"], tolerant["limit_state"]) == ("SLD", "SLV")
    assert rigid["base_shear"] == rigid["limit_states"]["SLD"]["base_shear"]
    assert rigid["limit_states"]["SLV"]["base_shear"] == pytest.approx(1273.8, rel=0.002)


def test_a_drift_limit_for_a_state_that_is_not_designed_is_refused():
    (fault,) = problems(MODELS / "wall-ddbd.yaml", {"design.ddbd.drift_limit": {"SLD": 0.005}})
    assert (fault.key, "not in limit_state" in fault.message) == ("design.ddbd.drift_limit", True)


@pytest.mark.parametrize(("name", "source"), wall_shear_models.SOURCES.items())
def test_another_shear_model_replaces_one_check_of_the_hinge(name, source):
    findings = designed(load("wall-ddbd", {"design.ddbd.shear_model": name}))
    replaced = {(c.id, c.subject[-1]) for c in findings.checks if c.clause == source and c.id.startswith("shear")}
    assert replaced == {("shear_ties" if name == "ucsd" else "shear_strut", "1")}
    assert_workings_hold(findings)


def test_the_sections_own_overstrength_is_about_that_of_its_steel():
    found = designed(load("wall-ddbd", {"design.ddbd.overstrength": "section"})).summary["ddbd"]["x"]["walls"][0]
    assert found["overstrength"] == pytest.approx(1.3 / 1.1, rel=0.03)


def test_an_eccentric_plan_is_warned_of():
    assert not designed(load("wall-ddbd")).warnings
    warnings = designed(load("wall-ddbd", {"building.walls.0.at": ["B1", "B2"]})).warnings
    assert any("along x: the plan is eccentric" in text and "25%" in text for text in warnings)


def test_a_third_leg_holds_a_bar_on_each_short_side():
    changes = {"code": "NTC18", "sections.wall.thickness": 0.4}
    tied = changes | {"sections.wall.boundary.legs_along": 3, "sections.wall.boundary.bars": "14d20"}
    gaps = [first(designed(load("wall-ddbd", each)), "restrained_bar_gap").demand for each in (changes, tied)]
    assert gaps == pytest.approx([0.3, 0.15])


def test_bars_at_stated_positions_are_checked_in_their_weaker_sense():
    """The published bars, with a pair added at one end."""
    along = [0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.81, 1.07, 1.33, 1.59, 1.85, 1.95, 2.05, 2.15, 2.25, 2.35]
    bars = [{"diameter": 0.02, "x": along, "y": [0.05, 0.2]}, {"diameter": 0.02, "x": [0.1], "y": [0.05, 0.2]}]
    changes = {
        "sections.wall.bars": bars,
        "sections.wall.boundary": {"length": 0.6, "hoops": "d10/100mm", "legs": 6},
        "sections.wall.web": {"horizontal": "d14/150mm"},
    }
    findings = designed(load("wall-ddbd", changes))
    assert first(findings, "design_moment").capacity == pytest.approx(6061.6, rel=0.02)
    assert not with_status(findings, "fail")


def test_one_central_curtain_of_bars_is_not_two_faces():
    bars = [{"diameter": 0.02, "x": [0.81, 1.07, 1.33, 1.59], "y": [0.125]}]
    findings = designed(
        load("wall-ddbd", {"sections.wall.bars": bars, "sections.wall.web": {"horizontal": "d14/150mm"}})
    )
    assert first(findings, "bar_spacing").demand == pytest.approx(1.3)


@pytest.mark.engine
def test_a_flanged_wall_is_not_assessed():
    changes = {"sections.wall.shape": "T", "sections.wall.flange": {"length": 2.4}, "design.ddbd": {}}
    findings = designed(load("wall-cdb", changes))
    assert with_status(findings, "not_assessed") == {"ddbd", "wall_design"}
    assert with_status(findings, "pass") == {"stability_index"}
