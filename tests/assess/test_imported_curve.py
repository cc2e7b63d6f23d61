import pytest

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.imported_curve import assess_imported_curve
from osbridge.study.study import Study
from tests.support import example, problems


def run(tmp_path, **changes):
    model = example("external-curve")
    model["capacity_curve"] |= changes
    return osbridge.run(model, tmp_path / "out", report=False)


def test_the_example_against_a_hand_calculation(tmp_path):
    results = run(tmp_path)
    (entry,) = results.summary["pushover"]
    stiffness = 666 / (0.03 + 0.03 * 146 / 380)
    assert (entry["gamma"], entry["m_star"]) == pytest.approx((1.336, 217.4), rel=1e-3)
    assert entry["T_star"] == pytest.approx(6.2832 * (217.44 / stiffness) ** 0.5, rel=1e-4)
    assert entry["capacity"]["SLV"] == pytest.approx(0.2 + 0.1 * 166.5 / 210)
    spectrum = results.summary["spectra"]["SLV"]
    velocity = 0.209 * 9.81 * spectrum["S"] * 2.467 * spectrum["TC"]
    assert entry["targets"]["SLV"]["n2"] == pytest.approx(1.336 * velocity * entry["T_star"] / 6.2832**2, rel=1e-3)
    assert results.verdict == "pass"


def test_a_target_beyond_the_curve_fails_and_is_not_clipped(tmp_path):
    results = run(tmp_path, points=[[0, 0], [0.03, 520], [0.06, 900]])
    assert results.summary["pushover"][0]["targets"]["SLV"]["n2"] > 0.06
    assert results.verdict == "fail"


def test_the_other_programs_capacity_governs(tmp_path):
    assert run(tmp_path, capacity={"SLV": "50 mm"}).verdict == "fail"


def test_a_service_limit_state_needs_its_capacity(tmp_path):
    model = example("external-curve")
    model["site"]["hazard"]["SLD"] = {"ag": 0.07, "F0": 2.47, "Tc_star": 0.3}
    assert osbridge.run(model, tmp_path, report=False).verdict == "incomplete"


def test_masonry_is_held_to_a_q_star_of_three(tmp_path):
    checks = run(tmp_path, system="masonry", points=[[0, 0], [0.005, 300], [0.3, 300]]).checks.set_index("id")
    assert (checks.loc["displacement", "status"], checks.loc["q_star", "status"]) == ("pass", "fail")


def test_a_file_in_other_units_and_the_other_direction(tmp_path):
    points = example("external-curve")["capacity_curve"]["points"]
    rows = [f"{step};{-1000 * d:.1f};{-v:.1f}".replace(".", ",") for step, (d, v) in enumerate(points)]
    (tmp_path / "curve.csv").write_text("\n".join(["Pushover -X", "Step;Displacement (mm);Base shear (kN)", *rows]))
    expected = run(tmp_path).summary["pushover"][0]["targets"]["SLV"]
    assert run(tmp_path, points=None, file=tmp_path / "curve.csv").summary["pushover"][0]["targets"][
        "SLV"
    ] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("points", [[0, 0], [0.05, 500], [0.04, 600], [0.1, 700]], "does not rise"),
        ("points", [[0, 0], [0.05, 500_000]], "times the weight"),
        ("points", [[0, 0]], "at least one point"),
        ("points", [[0, 0], [30, 500]], "30 mm"),
        ("shape", [1.0, 0.76, 0.52, 0.28], "from the lowest floor"),
        ("shape", [0.5, 1.0], "one for each"),
        ("gamma", 1.3, "either `masses` and `shape`, or `gamma` and `m_star`"),
        ("shape", None, "either `masses` and `shape`, or `gamma` and `m_star`"),
        ("capacity", {"SLD": "end"}, "`end` is for SLV and SLC"),
    ],
)
def test_a_wrong_curve_is_refused(key, value, words):
    assert words in problems(example("external-curve"), {f"capacity_curve.{key}": value})[0].message


def assessed(capacity, overrides=None):
    """The example at SLV and SLC, whose targets lie between 0.05 and 0.15 m."""
    changes = {"site.hazard.SLC": {"ag": 0.26, "F0": 2.45, "Tc_star": 0.35}, "capacity_curve.capacity": capacity}
    findings = Findings()
    model = osbridge.load(example("external-curve"), changes | (overrides or {}))
    pushovers = assess_imported_curve(model, curve_rules(model), findings)
    find_safety_indices(model, pushovers, findings)
    return findings


def statuses(findings):
    return [check.status for check in findings.checks if check.id == "displacement"]


@pytest.mark.parametrize("system", ["rc_frame", "rc_wall", "steel"])
@pytest.mark.parametrize(
    ("capacity", "expected", "bounds"),
    [
        ({}, ["not_assessed", "not_assessed"], ["upper", "upper"]),
        ({"SLV": "end"}, ["pass", "pass"], [None, None]),
        ({"SLV": 0.2}, ["pass", "not_assessed"], [None, "upper"]),
        ({"SLC": 0.2}, ["not_assessed", "pass"], ["upper", None]),
        ({"SLC": "END"}, ["not_assessed", "pass"], ["upper", None]),
        ({"SLV": 0.2, "SLC": "end"}, ["pass", "pass"], [None, None]),
        ({"SLC": 0.05}, ["fail", "fail"], ["upper", None]),
        ({"SLV": "end", "SLC": 0.05}, ["fail", "fail"], [None, None]),
    ],
)
def test_a_limit_state_passes_only_against_its_own_capacity(system, capacity, expected, bounds):
    findings = assessed(capacity, {"capacity_curve.system": system})
    assert statuses(findings) == expected
    assert [index["bound"] for index in findings.summary["safety_index"].values()] == bounds


@pytest.mark.parametrize(
    ("capacity", "points", "status", "bound"),
    [
        ({}, [[0, 0], [0.05, 1000], [0.4, 1100]], "not_assessed", "upper"),
        ({"SLV": "end"}, [[0, 0], [0.05, 1000], [0.4, 1100]], "pass", "lower"),
        ({}, [[0, 0], [0.03, 520], [0.05, 800]], "fail", "upper"),
    ],
)
def test_an_upgrade_needs_the_members_even_at_the_end_of_the_hazard_table(capacity, points, status, bound):
    hazard = {years: {"ag": 0.2 * (years / 475) ** 0.4, "F0": 2.45, "Tc_star": 0.34} for years in (30, 475, 2475)}
    changes = {"code": "NTC18", "site.hazard": hazard, "capacity_curve.points": points}
    model = osbridge.load(
        example("external-curve"),
        changes | {"capacity_curve.capacity": capacity, "checks.intervention": {"type": "upgrade"}},
    )
    summary = Study(model).run(executor=None).summary
    assert (summary["intervention"]["status"], summary["safety_index"]["SLV"]["bound"]) == (status, bound)


@pytest.mark.parametrize(
    ("code", "capacity", "at_life_safety", "at_collapse", "status"),
    [
        ("NTC18", {"SLC": 0.2}, 0.15, 0.2, "pass"),
        ("NTC08", {"SLC": 0.2}, 0.2, 0.2, "not_assessed"),
        ("NTC08", {"SLV": 0.2}, 0.2, 0.2, "pass"),
        ("NTC08", {"SLV": "end"}, 0.3, 0.3, "pass"),
    ],
)
def test_masonry_takes_one_capacity_from_another_only_by_the_codes_rule(
    code, capacity, at_life_safety, at_collapse, status
):
    findings = assessed(capacity, {"capacity_curve.system": "masonry", "code": code})
    found = findings.summary["pushover"][0]["capacity"]
    assert (found["SLV"], found["SLC"]) == pytest.approx((at_life_safety, at_collapse))
    assert statuses(findings)[0] == status


def test_gamma_and_m_star_stand_for_the_masses_and_shape(tmp_path):
    """m* = Σ m φ = 217.44 t, and Γ = m*/Σ m φ² = 217.44/162.7488."""
    expected = run(tmp_path).summary
    results = run(tmp_path, masses=None, shape=None, gamma=217.44 / 162.7488, m_star="217440 kg")
    targets = results.summary["pushover"][0]["targets"]["SLV"]
    for method in ("n2", "ec8", "atc40"):
        assert targets[method] == pytest.approx(expected["pushover"][0]["targets"]["SLV"][method])
    assert results.summary["safety_index"]["SLV"]["value"] == pytest.approx(expected["safety_index"]["SLV"]["value"])
    assert "total_mass" not in results.summary
    assert any("total mass is not known" in sentence for sentence in results.summary["assumptions"])


@pytest.mark.parametrize(
    ("last_shear", "capacity", "status", "bound"),
    [(700, {}, "not_assessed", "lower"), (700, {"SLV": 0.02}, "fail", None), (500, {}, "fail", None)],
)
def test_masonry_fails_only_at_a_capacity_that_was_reached(last_shear, capacity, status, bound):
    points = [[0, 0], [0.008, 600], [0.015, 720], [0.02, last_shear]]
    findings = assessed(capacity, {"capacity_curve.system": "masonry", "capacity_curve.points": points})
    assert statuses(findings) == [status, status]
    assert findings.summary["safety_index"]["SLV"]["bound"] == bound
