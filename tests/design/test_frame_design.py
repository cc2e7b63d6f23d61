"""Expected values are worked from the code's text, in kN and m."""

import math

import numpy as np
import pytest

import osbridge
from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.design_comparison import FrameDesignResult
from osbridge.assess.findings import Findings
from osbridge.assess.force_based.design_comparison import compare_frames_with_analyses
from osbridge.assess.force_based.frame_demands import concrete_members
from osbridge.assess.pushover.result import PushBehaviour, PushoverResult, PushoverRun
from osbridge.codes.edition import EDITIONS
from osbridge.description.frame_design import Redesign
from osbridge.design.frames.residual import residual_matrices, sections
from osbridge.mechanics.resistance_curve import bending_resistance
from osbridge.mechanics.section_capacity import design_resistance
from osbridge.mechanics.shakedown import Envelope, shakedown_limit
from osbridge.members.build import build_structure
from osbridge.sizing.redesign import DesignTrial, redesign
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.load_cases import fundamental_structures
from osbridge.structure.role import Role
from tests.cases.designed_frames import LOADS, completed, designed, frame, random_frame, sized_and_fed_back, with_steel
from tests.cases.walls import built, push

FYD, FCD, D16, D10 = 450e3 / 1.15, 0.85 * 28e3 / 1.5, math.pi * 0.008**2, math.pi * 0.005**2
FCTM = 0.3 * 28 ** (2 / 3)


def find(findings, kind, subject, part=""):
    return next(c for c in findings.checks if (c.id, c.subject) == (kind, subject) and c.part.startswith(part))


def failed(findings):
    return {check.id for check in findings.checks if check.status == "fail"}


@pytest.fixture(scope="module", params=[("NTC08", "B"), ("NTC08", "A"), ("NTC18", "B")], ids="".join)
def given(request):
    code, kind = request.param
    return code + kind, designed(with_steel(frame(x=(0, 5, 10), code=code, ductility_class=kind)))


def beam_resistances(findings):
    return [find(findings, "beam_bending", "beam A1-B1, storey 1", f"at B1, {f}").capacity for f in ("top", "bottom")]


@pytest.mark.engine
def test_a_beam_takes_the_shear_of_its_two_hinges(given):
    case, findings = given
    hogging, sagging = beam_resistances(findings)
    assert hogging == pytest.approx(4 * D16 * FYD * 0.93 * 0.454, rel=0.02)
    gamma, cot = {"NTC08B": (1.0, 2.5), "NTC08A": (1.2, 1.0), "NTC18B": (1.1, 2.5)}[case]
    load, span = 0.3 * 0.5 * 25 + 5.6 * 2.5 / 2, 5 - 0.45
    shear = find(findings, "beam_shear", "beam A1-B1, storey 1", "at B1")
    assert shear.demand == pytest.approx(gamma * (hogging + sagging) / span + load * span / 2)
    ties, struts = 2 * math.pi * 0.004**2 / 0.1 * FYD, 0.3 * 0.5 * FCD
    assert shear.capacity == pytest.approx(0.9 * 0.454 * ties * min(cot, math.sqrt(struts / ties - 1)))


@pytest.mark.engine
def test_columns_must_be_stronger_than_hogging_with_sagging(given):
    case, findings = given
    gamma = {"NTC08B": 1.1, "NTC08A": 1.3, "NTC18B": 1.3}[case]
    demand = find(findings, "strong_column", "joint B1, storey 1", "along x").demand
    assert demand == pytest.approx(gamma * sum(beam_resistances(findings)))
    assert not [check for check in findings.checks if check.id == "strong_column" and "storey 2" in check.subject]


@pytest.mark.engine
def test_only_the_later_code_lets_beams_limit_a_columns_shear(given):
    case, findings = given
    shear = find(findings, "column_shear", "column B1, storey 2", "ends, along x")
    foot, head = (float(shear.inputs.split(f"M{n} = ")[1].split()[0]) for n in (1, 2))
    assert shear.demand == pytest.approx((1.3 if case == "NTC08A" else 1.1) * (foot + head) / 2.7, rel=1e-3)
    assert (foot < 0.55 * sum(beam_resistances(findings))) == (case == "NTC18B")


@pytest.mark.engine
def test_a_roof_joint_carries_its_beams_bars(given):
    case, findings = given
    if case == "NTC08B":
        assert not [check for check in findings.checks if check.id in ("joint_strut", "joint_ties")]
        return
    pull = (1.2 if case == "NTC08A" else 1.1) * 7 * D16 * FYD
    strut, ties = (find(findings, kind, "joint B1, storey 2", "along x") for kind in ("joint_strut", "joint_ties"))
    assert (strut.demand, strut.capacity) == pytest.approx((pull, 0.6 * (1 - 28 / 250) * FCD * 0.45 * 0.35))
    assert (ties.demand, ties.capacity) == pytest.approx((pull, 3 * D10 * 0.408 / 0.1 * FYD))


@pytest.mark.engine
def test_bars_through_a_joint_are_limited_by_bond(given):
    case, findings = given
    gamma, k_d = (1.2, 1) if case == "NTC08A" else (1, 2 / 3)
    limit = 450 * 7.5 * FCTM / (gamma * FYD / 1e3) / (1 + 0.75 * k_d * 3 / 4)
    assert find(findings, "beam_bond", "beam A1-B1, storey 2").capacity == pytest.approx(limit)


@pytest.mark.engine
def test_every_check_shows_its_working_and_cites_its_own_edition(given):
    case, findings = given
    made = [check for check in findings.checks if check.analysis == "force_based"]
    assert all(check.formula and check.inputs and check.clause.startswith(case[:5]) for check in made)
    assert ("column_ductility" in {check.id for check in made}) == (case == "NTC18B")


@pytest.mark.engine
@pytest.mark.parametrize("code", EDITIONS)
def test_poor_members_fail_the_rules_that_they_break(code):
    column = {"width": 0.24, "depth": 0.6, "bars": "4d10", "legs": 2, "hoops": "d5/250mm", "joint_hoops": False}
    beam = {"width": 0.18, "depth": 0.8, "top": "2d24", "bottom": "2d8", "hoops": "d5/400mm", "hooks": 90}
    model = with_steel(frame(x=(0, 5, 10), code=code), column | {"concrete": "C16/20", "rebar": "B450A"}, beam)
    beams = "width aspect least_ratio compression_steel tension_steel corner_bars support_bars bond bending shear"
    beams += " stirrup_area stirrup_spacing hoop_spacing hoop_diameter hooks"
    columns = "size least_ratio bar_diameter bar_spacing bending hoop_spacing hoop_diameter mid_hoop_spacing"
    expected = {f"beam_{name}" for name in beams.split()} | {f"column_{name}" for name in columns.split()}
    expected |= {"strong_column", "joint_hoops", "frame_concrete", "frame_rebar"}
    expected |= {"column_hoop_area", "joint_hoop_ratio"} if code == "NTC08" else {"column_confinement", "joint_ties"}
    assert expected - failed(designed(model)) == set()


@pytest.mark.engine
def test_a_rule_that_is_switched_off_is_never_a_pass():
    findings = designed(with_steel(frame(frames={"strong_column": False, "capacity_shear": False})))
    switched = [(c.id, c.status) for c in findings.checks if c.id in ("strong_column", "capacity_shear")]
    assert switched == [("strong_column", "not_assessed"), ("capacity_shear", "not_assessed")]
    assert find(findings, "beam_shear", "beam A1-B1, storey 1").formula.startswith("VEd ≤")
    assert sum("not a design to the code" in warning for warning in findings.warnings) == 2


def test_the_fundamental_combination_has_the_codes_factors():
    source = with_steel(frame(storeys=1, x=(0, 5, 10)))
    source["building"]["beams"][0]["line_load"] = 4
    model = osbridge.load(source)
    weights = {
        name: sum(each.gravity.joint_loads[joint] for joint in each.gravity.joint_loads if joint.level)
        + 5 * sum(each.gravity.line_loads.values())
        for name, each in fundamental_structures(model.building, build_structure(model)).items()
    }
    permanent = 1.3 * (3 * 50 + 25 * (35 * 0.15 + 6 * 1.6 * 0.45**2)) + 1.5 * (2 * 50 + 4 * 35)
    assert weights["ULS"] == pytest.approx(permanent + 1.5 * 2 * 50)
    assert weights["ULS-1"] + weights["ULS-2"] == pytest.approx(2 * permanent + 1.5 * 2 * 50)


@pytest.mark.engine
def test_the_steel_weighs_what_its_bars_and_hoops_do(given):
    beams = given[1].summary["frame_design"]["steel"]["beams"]
    stirrup = (2 * (0.232 + 0.432) + 2 * 0.08) * math.pi * 0.004**2 * 7850
    assert (beams["bars"], beams["hoops"]) == pytest.approx((70 * 7 * D16 * 7850, 14 * 45.5 * stirrup))


@pytest.mark.parametrize("name", ["column", "beam"])
def test_the_resistance_curve_agrees_with_the_section_analysis(name):
    shape = {"flange": {"width": 0.9, "thickness": 0.1}}
    model = osbridge.load(with_steel(frame(), beam=shape))
    section = np.ravel([model.sections[name].resolve(model.library)])[0]
    for bent in (section, section.flipped):
        for axial in (-100.0, 0.0, 600.0, 1500.0):
            exact = design_resistance(bent, axial).ultimate.moment
            assert bending_resistance(bent, axial) == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize(("beam", "collapse"), [(50, 4 * (100 + 50) / 3.2), (500, 8 * 100 / 3.2)])
def test_a_portals_residual_forces_give_its_collapse_load(beam, collapse):
    members = concrete_members(build_structure(osbridge.load(with_steel(frame(storeys=1)))))
    places = [(member, plane, share) for member in members for plane, share in sections(member)]
    # Any moments in equilibrium with the load will do: those of four cantilevers under 1 kN along x.
    sway = np.array([0.8 * (m.role is Role.COLUMN and plane.direction[0] and not share) for m, plane, share in places])
    resistances = np.array([100.0 if member.role is Role.COLUMN else beam for member, _, _ in places])
    envelope = Envelope(0 * sway, sway, sway, resistances, resistances)
    assert shakedown_limit(envelope, *residual_matrices(members)) == pytest.approx(collapse)


@pytest.mark.engine
@pytest.mark.parametrize("seed", [3, 8, 15])
def test_a_sized_frame_passes_its_own_checks(seed):
    assert sized_and_fed_back(random_frame(seed)) == ({}, [])


@pytest.mark.engine
def test_the_sizes_that_an_error_names_work():
    model = frame(storeys=1)
    model["sections"]["column"] |= {"width": 0.2, "depth": 0.3}
    with pytest.raises(osbridge.InputError, match=r"sections\.column\.reinforcement: no reinforcement can work"):
        designed(model)
    sizes, unmet = sized_and_fed_back(model)
    assert sizes["sections.column.width"] >= 0.25
    assert unmet == []


@pytest.mark.engine
def test_completing_a_model_moves_no_member():
    model = frame(x=(0, 4, 10))
    model["building"]["columns"].append({"section": "column", "at": {"x": 7, "y": 5}, "base": "pinned"})
    model["building"]["beams"] += [{"section": "beam", "lines": "B", "ends": "pinned", "line_load": 25}]
    sized = completed(designed(model))
    before, after = (concrete_members(build_structure(osbridge.load(each))) for each in (model, sized))
    assert {m.name: m.ends for m in before} == {m.name: m.ends for m in after}
    assert sum(m.line_load for m in before) == pytest.approx(sum(m.line_load for m in after))
    assert len(sized["sections"]) > 2


@pytest.mark.parametrize(
    ("found", "options", "outcome", "assumed"),
    [
        (lambda q: 1.5 + q / 4, {}, "agreed", [3.9, 2.47, 2.0]),
        (lambda q: 3 + 0.625 * q, {"beyond_code": True, "tolerance": 0.01}, "agreed", [3.9, 5.43, 8.0]),
        (lambda q: 9 - 2 * q, {}, "no_steel", [3.9]),
        (lambda q: 7.5 - 1.5 * q, {}, "agreed", [3.9, 1.65, 3.0]),
        (lambda q: 0.7 * q, {"iterations": 2}, "iterations", [3.9, 2.73]),
        (lambda _: 6.0, {}, "limit", [3.9]),
        (lambda _: 6.0, {"beyond_code": True}, "agreed", [3.9, 6.0]),
        (lambda _: None, {}, "no_pushover", [3.9]),
        (lambda _: 1.2, {}, "no_steel", [3.9]),
    ],
)
def test_a_redesign_is_bounded_and_says_whether_it_agreed(found, options, outcome, assumed):
    def attempt(q):
        return DesignTrial(q, q, 3.9, found(q), 0.0) if q > 1.5 else None

    findings = Findings()
    assert redesign(attempt(3.9), attempt, Redesign(**options), findings) == assumed[-1]
    report = findings.summary["frame_design"]["redesign"]
    assert (report["outcome"], [row["q"] for row in report["iterations"]]) == (outcome, assumed)
    assert report["agreed"] == (outcome == "agreed") == (not findings.warnings)


def test_a_redesign_does_not_agree_across_a_jump():
    def attempt(q):
        return DesignTrial(q, q, 3.9, 2.2 if q > 3 else 3.8, 0.0)

    findings = Findings()
    assert redesign(attempt(3.9), attempt, Redesign(iterations=20), findings) == pytest.approx(3, abs=0.08)
    assert findings.summary["frame_design"]["redesign"]["outcome"] == "jump"


@pytest.mark.engine
def test_a_material_that_no_size_mends_is_named_first():
    model = frame(storeys=1)
    model["sections"]["beam"] |= {"width": 1.5, "concrete": "C16/20"}
    with pytest.raises(osbridge.InputError, match=r"frame_concrete .* 20 against 16 MPa.*C20/25"):
        designed(model)


@pytest.mark.engine
@pytest.mark.parametrize(("stated", "status"), [({}, "not_assessed"), ({"regular_in_height": False}, "pass")])
def test_a_soft_storey_is_not_taken_to_be_regular(stated, status):
    model = with_steel(frame(**stated))
    model["building"]["storeys"] = [{"height": height, "loads": LOADS} for height in (5, 3)]
    assert find(designed(model), "frame_behaviour_factor", "building").status == status


@pytest.mark.engine
def test_joints_whose_strength_the_code_waives_are_warned_of(given):
    case, findings = given
    # A roof joint's hoops carry 376 kN, and the bars at B pull with 551 kN.
    assert any("least hoops in the joints" in warning for warning in findings.warnings) == (case == "NTC08B")


@pytest.mark.parametrize("unfinished", [[], ["b"]])
def test_the_proof_takes_the_worst_push_and_needs_them_all(unfinished):
    designs = [FrameDesignResult(axis=axis, q=4.0, base_shear=100.0, roof_displacement=0.05) for axis in (0, 1)]
    pushes = [
        PushoverRun(
            id=name,
            angle=angle,
            finished=name not in unfinished,
            targets={"SLV": target},
            behaviour=PushBehaviour(first_yield_shear=120, q=q, q_ductile=5),
        )
        for name, angle, q, target in (("a", 0, 3.5, 0.06), ("b", 180, 3.0, 0.07))
    ]
    results = AnalysisResults(frame_designs=designs, pushovers=PushoverResult(runs=pushes))
    findings = Findings()
    model = osbridge.load(frame())
    compare_frames_with_analyses(model, build_structure(model), results, findings)
    along_x, along_y = (findings.summary["frame_design"][axis]["proof"] for axis in "xy")
    assert along_x["n2_ratio"] == pytest.approx(1.4)
    assert along_x["q_on_design_shear"] == (None if unfinished else pytest.approx(3.6))
    assert len(findings.warnings) == (not unfinished)
    assert set(along_y.values()) == {None}


@pytest.mark.engine
@pytest.mark.parametrize(("code", "q", "states"), [("NTC08", 1.0, {"SLO", "SLD"}), ("NTC18", 1.5, {"SLD"})])
def test_the_response_spectrum_checks_elastic_drifts_by_its_edition(code, q, states):
    model = with_steel(frame(storeys=1, code=code)) | {"design": {}}
    findings = designed(model | {"analyses": {"response_spectrum": {"limit_state": "SLD", "q": 3, "eccentricity": 0}}})
    drifts = [check for check in findings.checks if check.id == "storey_drift"]
    assert (findings.summary["response_spectrum"]["q"], {check.limit_state for check in drifts}) == (q, states)
    period, spectrum = findings.summary["modal"]["periods"][0], osbridge.load(model).actions()["SLD"].spectrum
    sway = 9.81 * spectrum.acceleration(period) * (period / 2 / math.pi) ** 2
    assert drifts[-1].demand == pytest.approx(sway / 3.2, rel=1e-3)


@pytest.mark.engine
def test_a_columns_base_is_confined_for_the_curvature_that_q_implies():
    findings = designed(with_steel(frame(x=(0, 5, 10), code="NTC18")))
    nu = find(findings, "column_axial", "column B1, storey 1").demand
    tc = osbridge.load(frame()).actions()["SLV"].spectrum.tc
    ductility = max(
        1.2 * (1 + 2 * (along["q"] - 1) * max(tc / along["period"], 1))
        for along in findings.summary["force_based"].values()
    )
    alpha, omega = (1 - 8 * 0.175**2 / (6 * 0.38**2)) * (1 - 0.1 / 0.76) ** 2, 6 * D10 / (0.38 * 0.1) * FYD / FCD
    check = find(findings, "column_ductility", "column B1, storey 1")
    assert check.demand == pytest.approx(30 * ductility * nu * FYD / 2e8 * 0.45 / 0.38 - 0.035)
    assert check.capacity == pytest.approx(alpha * omega)


@pytest.mark.engine
def test_a_flexible_storey_has_its_seismic_moments_amplified():
    model = with_steel(frame(storeys=1, eccentricity=0), {"width": 0.3, "depth": 0.3})
    model["building"] |= {"storeys": [{"height": 5, "mass": 65}], "beams": [], "p_delta": False}
    findings = designed(model, {"design.force_based.q": 1})
    index = find(findings, "stability_index", "storey 1, along x")
    assert 0.1 < index.demand < 0.2
    moment = findings.summary["force_based"]["x"]["base_shear"] / 4 * 5 / (1 - index.demand)
    inputs = find(findings, "column_bending", "column A1, storey 1", "foot").inputs
    assert f"= {moment:.1f} kNm" in inputs
    assert f"= {0.3 * moment:.1f} kNm" in inputs


def unassessed(findings):
    return {(c.id, c.subject) for c in findings.checks if c.status == "not_assessed"}


@pytest.mark.engine
def test_a_column_with_no_beam_is_designed_for_its_floor():
    model = with_steel(frame(storeys=1, x=(0, 4, 8), y=(0, 4, 8)))
    model["building"]["beams"][0]["lines"] = ["A", "C", "1", "3"]
    findings = designed(model)
    assert unassessed(findings) == set()
    loads = osbridge.load(model).building.storeys[0].loads
    axial = next(c for c in findings.checks if (c.id, c.subject) == ("column_axial", "column B2, storey 1"))
    assert float(axial.inputs.split()[2]) == pytest.approx(16 * loads.seismic, abs=10)  # kN: with half its own weight


@pytest.mark.engine
def test_a_pinned_end_is_not_a_cantilevers_tip():
    model = with_steel(frame(storeys=1))
    model["building"]["beams"][0]["ends"] = {"start": "fixed", "end": "pinned"}
    findings, beam = designed(model), "beam A2-B2, storey 1"
    hogging = find(findings, "beam_bending", beam, "at A2, top").capacity
    assert find(findings, "beam_shear", beam, "at A2").demand == pytest.approx(hogging / 4.55 + 10.75 * 4.55 / 2)
    assert find(findings, "beam_support_bars", beam, "at B2").status == "pass"
    assert unassessed(findings) == set()


@pytest.mark.engine
def test_an_edge_beam_does_not_hide_a_long_cantilever():
    model = with_steel(frame(storeys=1, x=(0, 8, 12.5)))
    model["building"]["columns"] = [{"section": "column", "lines": ["A", "B"]}]
    assert unassessed(designed(model)) == {("vertical_component", f"beam B{n}-C{n}, storey 1") for n in (1, 2)}


@pytest.fixture(scope="module")
def pushed():
    return push(source=with_steel(frame(storeys=1)) | {"design": {}}, max_drift=0.002)[1].history


def criteria(history, source):
    model, structure = built(source=source)
    return {
        (each.kind.id, each.subject, each.part): each for each in structure.criteria(history, CheckSettings.of(model))
    }


@pytest.mark.engine
@pytest.mark.parametrize("new", [True, False])
def test_the_nonlinear_analyses_check_shear_with_the_middle_hoops(pushed, new):
    source = with_steel(frame(storeys=1), {"mid_hoops": "d6/300mm"}, {"mid_hoops": "d6/300mm"})
    found, leg = criteria(pushed, source if new else source | {"design": {}}), math.pi * 0.003**2 / 0.3 * FYD
    beam, end = (found["shear", "beam A1-B1, storey 1", part] for part in ("middle", "at B1"))
    column = found["shear", "column A1, storey 1", "middle, along x"]
    assert beam.demand[-1] == pytest.approx(end.demand[-1] - (3.75 + 5.6 * 1.25) * 0.5)
    if new:
        assert (beam.capacity["SLV"][0], column.capacity["SLV"][0]) == pytest.approx(
            (2.5 * 0.9 * 0.454 * 2 * leg, 2.5 * 0.9 * 0.4 * 3 * leg)
        )
    else:
        concrete = 0.12 * (1 + math.sqrt(0.2 / 0.454)) * math.cbrt(100 * 3 * D16 / 0.3 / 0.454 * 28) * 300 * 0.454
        assert beam.capacity["SLV"].min() == pytest.approx(max(concrete, 2.5 * 0.9 * 0.454 * 2 * leg))


@pytest.mark.engine
@pytest.mark.parametrize("hoops", [True, False])
def test_a_new_joint_may_crack_only_if_it_has_hoops(pushed, hoops):
    found = criteria(pushed, with_steel(frame(storeys=1), {"joint_hoops": hoops}))
    assert (("joint_tension", "joint A1, storey 1", "along x") in found) != hoops
