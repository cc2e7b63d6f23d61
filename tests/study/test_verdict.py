"""The verdict answers the code's question: its limit states, its thresholds, and what would govern next."""

import pytest

import osbridge
from osbridge.assess.check_kinds import SAFETY_INDEX
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.safety_index import SafetyIndex
from osbridge.assess.requirements import held_to_checks, index_check
from osbridge.assess.time_history.result import TimeHistoryResult
from osbridge.assess.verdict_states import verdict_states
from osbridge.report.terminal.results import print_results
from osbridge.report.verdict import verdict_sentence
from osbridge.structure.common_checks import SHEAR
from osbridge.study.comparison import Comparison
from osbridge.study.storey_isolation import assess_isolation
from osbridge.study.study import Study
from tests.cases.frames import portal
from tests.cases.walls import built
from tests.support import example, run_in_a_copy

HAZARD = {
    30: {"ag": 0.040, "F0": 2.42, "Tc_star": 0.286},
    50: {"ag": 0.052, "F0": 2.47, "Tc_star": 0.297},
    475: {"ag": 0.135, "F0": 2.467, "Tc_star": 0.344},
    975: {"ag": 0.180, "F0": 2.446, "Tc_star": 0.352},
    2475: {"ag": 0.250, "F0": 2.436, "Tc_star": 0.367},
}
_CONCRETE = {"concrete": "c", "rebar": "s", "cover": "25 mm", "hoops": "d8/150mm"}
HOUSE = {
    "osbridge": 1,
    "code": "NTC18",
    "site": {"soil": "B", "hazard": HAZARD},
    "materials": {"c": {"type": "concrete", "fc": 25}, "s": {"type": "rebar", "fy": 380}},
    "sections": {
        "C": {"type": "rc_column", "width": 0.4, "depth": 0.4, "bars": "8d16"} | _CONCRETE,
        "B": {"type": "rc_beam", "width": 0.3, "depth": 0.5, "top": "3d14", "bottom": "4d14"} | _CONCRETE,
    },
    "building": {
        "knowledge_level": "LC2",
        "grid": {"x": [0, 4.5], "y": [0, 4.5]},
        "storeys": [{"height": 3.0, "span": "y", "loads": {"G1": 3.0, "G2": 2.5, "Q": 5.0, "psi2": 0.3}}],
        "columns": [{"section": "C", "at": "all"}],
        "beams": [{"section": "B", "lines": "all"}],
    },
    "analyses": {"pushover": {"max_drift": 0.04}},
}
"""An existing house that meets SLV and not SLC."""


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    """The same pushovers, assessed once for each set of changes, in a folder of its own."""
    as_built = osbridge.run(HOUSE, tmp_path_factory.mktemp("house"), report=False)
    assessed = {repr(None): as_built}

    def with_changes(changes=None):
        if repr(changes) not in assessed:
            model = osbridge.load(HOUSE, changes)
            assessed[repr(changes)] = run_in_a_copy(as_built, model, tmp_path_factory.mktemp("house"), report=False)
        return assessed[repr(changes)]

    return with_changes


def seismic_statuses(results):
    return {check["status"] for check in results.summary["checks"] if check["in_verdict"] and check["limit_state"]}


@pytest.mark.parametrize(
    ("code", "knowledge_level", "use_class", "states"),
    [
        ("NTC18", "LC2", "II", "SLV"),  # NTC18 8.3
        ("NTC18", "LC2", "III", "SLV"),
        ("NTC18", "LC2", "IV", "SLO SLD SLV"),
        ("NTC08", "LC2", "IV", "SLV"),  # NTC08 8.3
        ("NTC18", None, "II", "SLD SLV SLC"),  # NTC18 Tab. 7.3.III
        ("NTC18", None, "III", "SLO SLD SLV SLC"),
    ],
)
def test_the_default_limit_states_are_those_that_the_edition_requires(code, knowledge_level, use_class, states):
    source = portal(knowledge_level=knowledge_level) | {"code": code}
    assert verdict_states(osbridge.load(source, {"site.use_class": use_class})) == states.split()


def test_a_hazard_typed_by_limit_state_sets_the_limit_states():
    source = HOUSE | {"site": {"soil": "B", "hazard": {"SLD": HAZARD[50], "SLC": HAZARD[975]}}}
    assert verdict_states(osbridge.load(source)) == ["SLD", "SLC"]


@pytest.mark.engine
def test_a_failure_at_a_limit_state_that_the_code_does_not_require_is_only_shown(assess):
    results = assess()
    indices = results.summary["safety_index"]
    assert indices["SLC"]["value"] < 1 < indices["SLV"]["value"]
    assert results.summary["limit_states"] == ["SLV"]
    assert seismic_statuses(results) == {"pass"}
    assert "Outside the verdict, a check fails at SLC." in verdict_sentence(results)


@pytest.mark.engine
def test_the_engineer_may_choose_the_limit_states(assess):
    results = assess({"checks.limit_states": ["SLC"]})
    assert results.verdict == "fail"
    assert results.summary["checks"][0]["limit_state"] == "SLC"


@pytest.mark.engine
def test_leaving_out_a_required_limit_state_is_warned_of(assess):
    warnings = assess({"checks.limit_states": ["SLD"]}).summary["warnings"]
    assert any("at SLV, which checks.limit_states leaves out" in warning for warning in warnings)


@pytest.mark.engine
def test_no_service_state_passes_against_the_ultimate_displacement(assess):
    checks = assess().checks
    assert set(checks.query("id == 'displacement'")["limit_state"]) == {"SLV", "SLC"}


@pytest.mark.engine
def test_next_is_the_next_member_even_of_the_same_mechanism(assess):
    index = assess().summary["safety_index"]["SLV"]
    following = index["next"][0]
    assert following["mechanism"] == index["mechanism"]
    assert following["subject"] != index["subject"]
    # The plan is symmetric, so the governing member has a twin.
    assert following["value"] == pytest.approx(index["value"], rel=0.01)


@pytest.mark.engine
@pytest.mark.parametrize(
    ("changes", "required"),
    [
        ({"site.school": True, "site.use_class": "III", "checks.intervention": {"type": "improvement"}}, 0.6),
        ({"checks.intervention": {"type": "upgrade_by_choice"}}, 0.8),  # C8.4.3
        ({"checks.intervention": {"type": "upgrade"}}, 1.0),
    ],
)
def test_an_intervention_is_judged_against_its_threshold(assess, changes, required):
    intervention = assess(changes).summary["intervention"]
    assert (intervention["required"], intervention["status"]) == (required, "pass")


@pytest.mark.engine
def test_a_school_has_its_threshold_without_an_intervention(assess):
    thresholds = assess({"site.school": True, "site.use_class": "III"}).summary["index_thresholds"]
    assert thresholds["improvement"] == 0.6


@pytest.mark.engine
def test_the_terminal_names_the_edition_and_heads_with_the_intervention(assess, capsys):
    print_results(assess({"checks.intervention": {"type": "upgrade"}}))
    printed = capsys.readouterr().out
    assert "Code: NTC 2018" in printed
    assert "The upgrade meets its threshold." in printed


@pytest.mark.parametrize(("code", "warned"), [(None, True), ("NTC08", False), ("NTC18", False)])
def test_a_model_that_names_no_code_is_warned_that_the_default_is_replaced(code, warned):
    model = osbridge.load(HOUSE, {"code": code})
    assert any("NTC 2018 has replaced" in warning for warning in Study(model).describe().warnings) == warned


@pytest.mark.parametrize(("code", "states"), [("NTC08", ["SLV", "SLC"]), ("NTC18", ["SLC"])])
def test_a_wall_that_overturns_fails_a_verdict_at_slc(tmp_path, code, states):
    """NTC08 checks local mechanisms and q* at SLV alone, so there SLC cannot stand in for it."""
    changes = {"code": code, "site": {"soil": "D", "hazard": HAZARD}, "checks.limit_states": ["SLC"]}
    changes["analyses.local_mechanisms"] = [{"wall": "south", "type": "overturning"}]
    model = osbridge.load(example("masonry-house"), changes)
    results = osbridge.run(model, tmp_path, only="local_mechanisms", report=False)
    assert results.summary["limit_states"] == states
    assert (results.verdict, results.summary["checks"][0]["id"]) == ("fail", "overturning")


def test_a_force_based_design_is_not_left_out_of_a_verdict_at_slc():
    design = {"force_based": {"ductility_class": "B", "regular_in_plan": True, "regular_in_height": True}}
    model = osbridge.load(HOUSE | {"design": design}, {"checks.limit_states": ["SLD", "SLC"]})
    assert verdict_states(model) == ["SLD", "SLV", "SLC"]


@pytest.mark.engine
def test_compare_judges_the_work_at_the_limit_state_that_its_own_run_does(assess):
    after = assess({"checks.limit_states": ["SLC"], "checks.intervention": {"type": "upgrade"}})
    judged = Comparison(after, after).intervention()["upgrade"]
    assert (judged.limit_state, judged.status) == ("SLC", after.summary["intervention"]["status"]) == ("SLC", "fail")


@pytest.mark.parametrize(
    ("value", "bound", "status"), [(0.5, None, "fail"), (0.5, "lower", "not_assessed"), (0.7, None, "not_assessed")]
)
def test_a_lower_bound_does_not_hide_a_failure_short_of_the_threshold(value, bound, status):
    index = SafetyIndex(value=0.3, bound="lower", following=[SafetyIndex(value=value, bound=bound)])
    assert index_check("SLV", "", index, least=0.6).status == status


@pytest.mark.parametrize("system", ["rc_frame", "masonry"])
def test_a_sweep_says_what_its_variants_left_out(tmp_path, system):
    curve = example("external-curve")
    changes = {"site": {"soil": "B", "hazard": HAZARD}, "capacity_curve.system": system}
    alone = osbridge.run(osbridge.load(curve, changes), tmp_path / "alone", report=False)
    swept = osbridge.run(osbridge.load(curve, changes | {"sweep": {"name": ["a", "b"]}}), tmp_path, report=False)
    assert "Only the imported curve was checked" in verdict_sentence(swept)
    assert verdict_sentence(swept) == verdict_sentence(alone)


@pytest.mark.parametrize(("required", "status"), [(1.0, "not_assessed"), (0.6, "pass")])
def test_a_time_history_that_fails_contradicts_an_upgrade_and_not_a_lesser_threshold(required, status):
    reached = Check(
        SAFETY_INDEX, analysis="", subject="building", limit_state="SLV", clause="", demand=required, capacity=1.1
    )
    shaken = Check(SHEAR, analysis="time_history", subject="column", limit_state="SLV", clause="", demand=2, capacity=1)
    assert held_to_checks(reached, [shaken.record()]).status == status


@pytest.mark.engine
def test_an_upgrade_is_not_met_by_a_push_too_short_for_its_checks(assess):
    target = max(run["targets"]["SLV"]["n2"] for run in assess().summary["pushover"])
    short = {"analyses.pushover.max_drift": 1.25 * target / 3.0, "checks.intervention": {"type": "upgrade"}}
    after = assess(short)
    assert after.summary["safety_index"]["SLV"]["value"] > 1
    assert after.summary["intervention"]["status"] == "not_assessed"
    assert Comparison(after, after).intervention()["upgrade"].status == "not_assessed"


def test_the_rules_for_a_brace_count_whichever_limit_state_is_chosen():
    model, structure = built({"checks.limit_states": ["SLC"]}, example("isolated-storey"))
    findings = Findings()
    assess_isolation(model, structure, (), TimeHistoryResult(), None, findings)
    assert {check.limit_state for check in findings.checks} == {"SLC"}
