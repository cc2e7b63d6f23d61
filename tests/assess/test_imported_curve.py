import pytest

import osbridge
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
    ],
)
def test_a_wrong_curve_is_refused(key, value, words):
    assert words in problems(example("external-curve"), {f"capacity_curve.{key}": value})[0].message
