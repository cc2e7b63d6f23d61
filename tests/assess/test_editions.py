"""One subject under both editions: the methods, the checks redone by hand, the thresholds and the citations."""

import ast
import json
import re
from functools import cache

import pytest

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.masonry.local import assess_local_mechanisms
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.assess.pushover.cases import push_cases
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.assess.pushover.safety_index import SafetyIndex
from osbridge.assess.requirements import check_requirements, index_check
from osbridge.codes.differences import differences
from osbridge.codes.edition import EDITIONS
from osbridge.codes.limit_states import LimitState
from osbridge.description.entry import Entry
from osbridge.structure.check_settings import CheckSettings
from osbridge.study.study import Study
from tests.cases import frames
from tests.cases.walls import built, modes_of, push
from tests.support import MODELS, ROOT, example, problems
from tests.support.calculator import redo

CITES = {"NTC08": r"NTC ?(20)?08|617/2009|C8A\.", "NTC18": r"NTC ?(20)?18|7/2019"}
OTHER = {"NTC08": CITES["NTC18"], "NTC18": CITES["NTC08"]}
B = {"checks.target_method": "B"}


def curve(overrides=None, code="NTC18"):
    """The hardening, short-period curve of the frame cases."""
    source = {
        "osbridge": 1,
        "code": code,
        "site": {"soil": "B", "hazard": {"SLV": {"ag": 0.35, "F0": 2.36, "Tc_star": 0.355}}},
        "capacity_curve": {
            "system": "rc_frame",
            "masses": [455.73, 456.13, 439.95, 323.37],
            "shape": [0.33, 0.6, 0.84, 1.0],
            "points": [[0, 0], [0.008, 2310], [0.02, 4700], [0.04, 5800], [0.08, 6300], [0.14, 6400]],
        },
    }
    model, findings = osbridge.load(source, overrides), Findings()
    pushovers = assess_imported_curve(model, curve_rules(model), findings)
    indices = find_safety_indices(model, pushovers, findings)
    findings.checks += check_requirements(model, curve_rules(model), indices, findings.checks, findings)
    return findings


@cache
def _pushed():
    source = frames.portal(storeys=2, hinges="concentrated")
    source["site"]["hazard"] = {"SLO": (0.06, 2.4, 0.29), "SLD": (0.1, 2.4, 0.3), "SLV": (0.4, 2.4, 0.4)}
    source["site"]["hazard"] = {
        state: dict(zip(("ag", "F0", "Tc_star"), row, strict=True)) for state, row in source["site"]["hazard"].items()
    }
    return source, push(source=source, patterns="uniform")[:2]


def frame(code, overrides=None):
    """One pushover of a two-storey frame, assessed anew."""
    (source, run), findings = _pushed(), Findings()
    model, structure = built({"code": code, "analyses.pushover": {}} | (overrides or {}), source)
    pushovers = assess_pushovers(model, curve_rules(model), structure, [run], findings)
    indices = find_safety_indices(model, pushovers, findings)
    findings.checks += check_requirements(model, curve_rules(model), indices, findings.checks, findings)
    return findings


def test_methods_a_and_b():
    targets = curve().summary["pushover"][0]["targets"]["SLV"]
    assert [targets[key] for key in ("n2", "method_a", "method_b")] == pytest.approx(
        [0.05568] * 2 + [0.04978], rel=1e-3
    )
    by_b = curve(B)
    assert by_b.summary["pushover"][0]["targets"]["SLV"]["n2"] == by_b.checks[0].demand == targets["method_b"]


def test_ntc08_has_no_method_b():
    findings = curve(B, "NTC08")
    assert findings.checks[0].demand == pytest.approx(0.05568, rel=1e-3)
    assert "method_b" not in findings.summary["pushover"][0]["targets"]["SLV"]
    assert any("no method B" in text for text in findings.warnings)


def test_the_index_by_method_b_is_one_at_its_own_target():
    index = curve(B | {"capacity_curve.capacity": {"SLV": 0.04978}}).summary["safety_index"]["SLV"]
    assert index["value"] == pytest.approx(1, rel=1e-3)


def test_method_b_fails_a_curve_that_never_meets_the_demand():
    findings = curve(B | {"capacity_curve.points": [[0, 0], [0.008, 2310], [0.02, 3000]]})
    assert findings.checks[0].status == "fail"
    assert findings.summary["safety_index"]["SLV"]["value"] < 1


@pytest.mark.parametrize("overrides", [{}, B, B | {"site.hazard.SLV.ag": 0.01}, {"site.hazard.SLV.Tc_star": 0.2}])
def test_a_target_is_redone_from_its_inputs(overrides):
    check = curve(overrides).checks[0]
    assert redo(check.record()) == pytest.approx([check.demand, check.capacity], rel=2e-3)


@pytest.mark.engine
@pytest.mark.parametrize(
    ("code", "overrides"),
    [
        ("NTC08", {"checks.shear_model": "cyclic", "sections.C40.joint_hoops": True}),
        ("NTC08", {"checks.rotation_model": "empirical", "sections.deep.lap": {"length": 0.3, "bars": "plain"}}),
        ("NTC18", {"sections.C40.lap": {"length": 0.3}}),
    ],
)
def test_a_frames_checks_are_redone_from_their_inputs(code, overrides):
    checks = [
        check
        for check in frame(code, overrides).checks
        if check.subject.startswith(("roof", "storey 1")) or "A1" in check.subject
    ]
    assert {"chord_rotation", "shear", "joint_tension", "storey_drift", "span_bending"} <= {each.id for each in checks}
    for check in checks:
        demand, capacity = redo(check.record())
        assert capacity == pytest.approx(check.capacity, rel=3e-3), check
        assert demand is None or demand == pytest.approx(check.demand, rel=3e-3, abs=1e-3), check


def _capacities(findings, kind, subject="column A1, storey 1"):
    return {
        check.part: check
        for check in findings.checks
        if (check.id, check.subject, check.limit_state) == (kind, subject, "SLV")
    }


@pytest.mark.engine
def test_a_lap_lowers_the_rotation_of_its_own_end():
    empirical = {"checks.rotation_model": "empirical", "checks.biaxial": False}
    lap = empirical | {"sections.C40.lap": {"length": 20 * 0.016}}
    whole, lapped, old = (
        _capacities(frame(*each), "chord_rotation") for each in (("NTC18", empirical), ("NTC18", lap), ("NTC08", lap))
    )
    assert lapped["foot, along y"].capacity == pytest.approx(0.5 * whole["foot, along y"].capacity, rel=0.02)
    assert lapped["head, along x"].capacity == pytest.approx(whole["head, along x"].capacity, rel=0.02)
    assert (old["foot, along y"].status, old["head, along y"].status) == ("not_assessed", "pass")


@pytest.mark.engine
@pytest.mark.parametrize(("code", "bound"), [("NTC08", "upper"), ("NTC18", None)])
def test_a_lap_with_no_rule_leaves_the_index_a_bound(code, bound):
    assert frame(code, {"sections.C40.lap": {"length": 0.3}}).summary["safety_index"]["SLV"]["bound"] == bound


@pytest.mark.engine
def test_a_lap_lowers_a_walls_rotation():
    history, lap = push(max_drift=0.001)[1].history, {"sections.W240.lap": {"length": 20 * 0.020}}

    def at_foot(overrides):
        model, structure = built({"code": "NTC18", "checks.rotation_model": "empirical"} | overrides)
        criteria = structure.criteria(history, CheckSettings.of(model))
        return next(each for each in criteria if each.kind.id == "chord_rotation").capacity["SLC"]

    assert at_foot(lap) == pytest.approx(0.5 * at_foot({}))


@pytest.mark.engine
@pytest.mark.parametrize(("level", "checked"), [("LC3", True), (None, False)])
def test_only_a_new_designed_joint_may_crack(level, checked):
    source, (_, response) = _pushed()
    building = {key: value for key, value in (source["building"] | {"knowledge_level": level}).items() if value}
    design = {"force_based": {"ductility_class": "B", "regular_in_plan": True, "regular_in_height": True}}
    model, structure = built({"sections.C40.joint_hoops": True}, source | {"building": building, "design": design})
    kinds = {each.kind.id for each in structure.criteria(response.history, CheckSettings.of(model))}
    assert ("joint_compression" in kinds, "joint_tension" in kinds) == (True, checked)


@pytest.mark.engine
def test_unhooked_plain_laps_have_no_capacity():
    findings = frame("NTC18", {"sections.C40.lap": {"length": 1, "bars": "plain"}})
    assert findings.summary["safety_index"]["SLV"]["value"] == pytest.approx(0, abs=1e-6)


@pytest.mark.engine
@pytest.mark.parametrize(("use_class", "limits"), [("II", {"SLD": 0.0075}), ("IV", {"SLO": 0.005})])
def test_drift_is_checked_at_the_state_of_the_use_class(use_class, limits):
    findings = frame("NTC18", {"site.use_class": use_class, "checks.drift_limit": 0.0075})
    assert {c.limit_state: c.capacity for c in findings.checks if c.id == "storey_drift"} == pytest.approx(limits)
    assert ("SLO" in findings.summary["safety_index"]) == (use_class == "IV")


@pytest.mark.engine
def test_a_building_that_twists_needs_the_adaptive_pattern_and_other_control_points():
    source = example()
    source["building"]["walls"] = [
        {"section": "W240", "along": along, "at": {"x": x, "y": y}}
        for along, x, y in (("x", 7.5, 3.5), ("x", 7.5, 11.5), ("y", 2, 7.5), ("y", 10, 7.5))
    ]
    modes, found = modes_of(*built(source=source)), {}
    for code in EDITIONS:
        findings = Findings()
        model, structure = built({"code": code}, source)
        cases, whole = push_cases(model, curve_rules(model), structure, modes, findings)
        found[code] = cases[-1].pattern, whole, cases[-1].needs_edge_points
    assert found == {"NTC08": ("uniform", True, False), "NTC18": ("adaptive", True, True)}


@pytest.mark.parametrize(
    ("use_class", "intervention", "required", "status"),
    [
        ("II", {"type": "upgrade"}, 1.0, "fail"),
        ("II", {"type": "upgrade_for_use"}, 0.8, "pass"),
        ("III", {"type": "improvement", "school": True}, 0.6, "pass"),
        ("III", {"type": "improvement", "index_before": 0.75}, 0.85, "pass"),
        ("II", {"type": "improvement", "index_before": 0.85}, 0.95, "fail"),
        ("II", {"type": "improvement"}, float("nan"), "not_assessed"),
    ],
)
def test_an_intervention_is_judged_by_its_threshold(use_class, intervention, required, status):
    """With dy* = 0.01894 m, T*/TC = 0.8834 and q* = 2.088, a roof capacity of 0.05 m is an index of 0.903."""
    keys = {"site.use_class": use_class, "checks.intervention": intervention, "capacity_curve.capacity": {"SLV": 0.05}}
    judged = curve(keys).summary["intervention"]
    assert (judged["index"], judged["required"]) == pytest.approx((0.903, required), rel=2e-3, nan_ok=True)
    assert judged["status"] == status


@pytest.mark.parametrize(
    ("value", "bound", "before", "status"),
    [
        (0.7, "upper", None, "not_assessed"),
        (0.5, "upper", None, "fail"),
        (0.7, "lower", None, "pass"),
        (0.5, "lower", None, "not_assessed"),
        (0.7, None, "upper", "pass"),
        (0.5, None, "upper", "not_assessed"),
        (0.7, None, "lower", "not_assessed"),
    ],
)
def test_a_bound_on_an_index_proves_only_its_own_side(value, bound, before, status):
    index = SafetyIndex(value=value, bound=bound)
    assert index_check(LimitState.SLV, "", index, 0.1, SafetyIndex(value=0.5, bound=before)).status == status


def test_work_is_not_judged_with_the_strengths_of_a_new_building():
    (problem,) = problems(example("wall-building"), {"checks.intervention": {"type": "upgrade"}})
    assert problem.key == "checks.intervention"


def test_only_an_improvement_takes_the_index_before():
    (problem,) = problems(example("external-curve"), {"checks.intervention": {"type": "upgrade", "index_before": 0.3}})
    assert problem.key == "checks.intervention.index_before"


def test_the_rules_for_local_mechanisms_are_compared_where_they_were_examined():
    findings = Findings()
    model, structure = built(source=example("masonry-house"))
    assess_local_mechanisms(model, curve_rules(model), structure, findings)
    for kind in {check.id for check in findings.checks}:
        assert [each.topic for each in differences({kind})] == ["Local mechanisms"]


@pytest.mark.engine
@pytest.mark.parametrize("code", EDITIONS)
def test_results_cite_only_their_own_edition(code):
    described = [
        Study(osbridge.load(MODELS / f"{name}.yaml", {"code": code})).describe()
        for name in ("masonry-house", "isolated-storey", "wall-building", "rc-frame")
    ]
    texts = [json.dumps(dict(EDITIONS[code].clauses))]
    for findings in (*described, curve(code=code), curve({"capacity_curve.system": "masonry"}, code), frame(code)):
        texts += [*findings.warnings, *findings.assumptions, str(findings.summary), str(findings.tables["defaults"])]
        texts += {f"{check.clause} {check.note} {check.doubt}" for check in findings.checks}
    assert [text for text in texts if re.search(OTHER[code], text)] == []


def test_no_text_outside_the_codes_names_one_edition():
    """What no run reaches is found in the source: a citation must come from `model.edition`."""

    def names_one(text):
        return sum(bool(re.search(cites, text)) for cites in CITES.values()) == 1 and text not in EDITIONS

    def entries(base):
        return [each for child in base.__subclasses__() for each in (child, *entries(child))]

    found = [field.description for entry in entries(Entry) for field in entry.model_fields.values()]
    for path in (ROOT / "osbridge").rglob("*.py"):
        if "codes" not in path.relative_to(ROOT).parts and re.search(
            "|".join(CITES.values()), text := path.read_text(encoding="utf-8")
        ):
            nodes = list(ast.walk(ast.parse(text)))
            docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
            found += [each.value for each in nodes if isinstance(each, ast.Constant) and each not in docstrings]
    found += [line for path in (ROOT / "osbridge").rglob("*.html") for line in path.read_text("utf-8").splitlines()]
    assert sorted({text for text in found if isinstance(text, str) and names_one(text)}) == []
