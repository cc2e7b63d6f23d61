import math

import pandas as pd
import pytest

from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.checks import governing, verdict
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.pushover.safety_index import Candidate, Failure, Index
from osbridge.codes.limit_states import LimitState
from osbridge.report.verdict import verdict_sentence
from osbridge.study.comparison import Comparison
from osbridge.study.results import StoredResults
from osbridge.study.study import Study
from tests.cases.masonry import HOUSE, building, wall
from tests.cases.walls import built


def assessed(source, *mechanisms, **overrides):
    model = built({"analyses": {}, "analyses.local_mechanisms": list(mechanisms), **overrides}, source)[0]
    return Study(model, ["local_mechanisms"]).run(executor=None)


def box(*, storeys=1, span="y", **south):
    """Walls 0.5 m thick: the south one weighs 31.5 kN/m a storey, and takes 10 kN/m of a floor that spans onto it."""
    walls = [wall("south", thickness=0.5, **south), *(wall(name, thickness=0.5) for name in ("north", "west", "east"))]
    return building(walls, [{"height": 3.5, "span": span, "loads": {"G1": 4}, "repeat": storeys}], 8.0, 5.0)


def worst(source, kind="overturning", **keys):
    return assessed(source, {"wall": "south", "type": kind, **keys}).summary["local_mechanisms"][0]


def test_overturning_takes_its_weights_from_the_model():
    assert worst(box())["alpha0"] == pytest.approx(41.5 * 0.25 / (31.5 * 1.75 + 10 * 3.5))
    assert worst(box(span="x"))["alpha0"] == pytest.approx(0.5 / 3.5)
    door = {"offset": 3, "width": 2, "sill": 0, "height": 2}
    assert worst(box(span="x", openings=[door]))["alpha0"] == pytest.approx(24 * 0.25 / (28 * 1.75 - 4 * 1))


def test_thrust_ties_and_crushing_enter_the_balance():
    found = worst(box(), thrusts=[{"force": 8}], ties=[{"force": 24}], finite_strength=True)
    setback = 2 * 41.5 / (3 * 1777.8)
    assert found["alpha0"] == pytest.approx((41.5 * (0.25 - setback) + 2 * 3.5) / 90.125)
    assert found["a0_star"] == pytest.approx(found["alpha0"] / found["e_star"])


@pytest.mark.parametrize("method", ["linear", "nonlinear"])
def test_a_wall_that_its_thrust_topples_fails(method):
    findings = assessed(box(), {"wall": "south", "type": "overturning", "thrusts": [{"force": 40}], "method": method})
    assert (findings.summary["safety_index"]["SLV"]["value"], verdict(findings.checks)) == (0, "fail")


def test_seating_bounds_the_displacement():
    assert worst(box(span="x"), seating=0.05)["du_star"] == pytest.approx(0.025)


def test_wedges_add_two_triangles():
    width = 3.5 * math.tan(math.radians(30))
    wedges = 2 * 9 * width * 3.5 / 2
    expected = (8 * 41.5 * 0.25 + wedges * (0.5 + width / 3)) / (8 * 90.125 + wedges * 3.5 * 2 / 3)
    for name in ("south", "north"):
        found = assessed(box(), {"wall": name, "type": "overturning_with_wedges", "wedge_angle": 30})
        assert found.summary["local_mechanisms"][0]["alpha0"] == pytest.approx(expected)


def test_vertical_bending_finds_the_hinge_of_the_closed_form():
    # alpha = 2 t (W + N + N h1 / (2 h2)) / (W h1), which is least at h1 / h2 = sqrt(2 (W + N) / N).
    turn = math.sqrt(2 * 41.5 / 10)
    hinge = 3.5 * turn / (1 + turn)
    found = worst(box(), "vertical_bending")
    assert found["hinge"] == pytest.approx(hinge, abs=0.035)
    assert (found["alpha0"], found["e_star"]) == pytest.approx(((41.5 + 5 * turn) / (31.5 * hinge), 1), rel=1e-3)


def test_an_upper_storey_feels_the_buildings_amplification():
    found = worst(box(storeys=3), storeys=3)
    assert found["acceleration_demand"] == pytest.approx(0.092 * 1.8 * 2.425 * (2 / 3) * (9 / 7) / 2, rel=1e-3)


@pytest.mark.parametrize(("share", "status"), [(1.001, "pass"), (0.99, "fail")])
def test_the_stated_tie_force_just_meets_the_check(share, status):
    force = worst(HOUSE)["tie_force"]
    findings = assessed(
        HOUSE, {"wall": "south", "type": "overturning", "ties": [{"storeys": 2, "force": share * force}]}
    )
    assert verdict([check for check in findings.checks if check.id == "overturning"]) == status
    assert verdict(findings.checks) != "pass"  # no global analysis was run
    assert findings.summary["safety_index"]["SLV"]["bound"] == "upper"


def sentence(findings):
    checks = [
        check.record() | {"ratio": check.ratio if math.isfinite(check.ratio) else None}
        for check in governing(findings.checks)
    ]
    summary = {"checks": checks, "verdict": verdict(findings.checks)}
    return verdict_sentence(StoredResults(None, findings.summary | summary, {}))


def test_vertical_bending_is_no_examination_of_overturning():
    findings = assessed(
        box(), *({"wall": name, "type": "vertical_bending"} for name in ("south", "north", "west", "east"))
    )
    assert [check.status for check in findings.checks if check.id == "local_mechanism"] == ["not_assessed"]
    assert findings.summary["overturning_left_out"] == {"south": [1], "north": [1], "west": [1], "east": [1]}


def test_the_storeys_whose_overturning_was_left_out_are_named():
    entries = [{"wall": name, "type": "overturning"} for name in ("north", "west")]
    findings = assessed(box(storeys=2), *entries, {"wall": "south", "type": "overturning", "storeys": 2})
    assert "Overturning was not examined for: wall south, storey 1; wall east, storeys 1, 2." in findings.warnings
    assert "not examined for overturning (south, east)" in sentence(findings)


@pytest.mark.parametrize(("bound", "left"), [(None, {"SLV": "upper"}), ("lower", {})])
def test_with_no_overturning_the_ultimate_index_is_an_upper_bound(bound, left):
    failure = Failure(DISPLACEMENT, "roof", 0.01)
    candidates = {
        LimitState.SLD: [Candidate("run", failure, Index(2.0, "fixed_shape"))],
        LimitState.SLV: [Candidate("run", failure, Index(2.0, "fixed_shape", bound=bound))],
    }
    pushovers = PushoverResult(candidates=candidates, conclusive=list(LimitState))
    indices = find_safety_indices(built(source=HOUSE)[0], pushovers, Findings(), may_overturn=True)
    assert {state: index.bound for state, index in indices.items()} == {"SLD": None} | left


@pytest.mark.parametrize(("keys", "top"), [({}, 0.02), ({"seating": 0.01}, 0.01)])
def test_a_wall_that_stands_by_its_ties_lasts_until_the_first_breaks(keys, top):
    ties = [{"force": 40}, {"force": 40, "elongation": 0.05}]
    found = worst(box(span="x"), method="nonlinear", thrusts=[{"force": 40}], ties=ties, **keys)
    acceleration = 9.81 * (252 * 0.25 + 40 * 3.5) / (252 * 1.75) / 1.35
    period = 2 * math.pi * math.sqrt(0.4 * top / 2 / acceleration)
    assert (found["du_star"], found["Ts"]) == pytest.approx((top / 2, period))


def test_a_verdict_with_no_ratio_names_its_check():
    findings = assessed(box(), {"wall": "south", "type": "overturning", "thrusts": [{"force": 40}]})
    assert "overturning at SLD in wall south. Linear check; the wall does not stand" in sentence(findings)


@pytest.mark.parametrize(
    ("keys", "options", "words"),
    [
        ({"ties": [{"force": 12}]}, {}, None),
        ({"storeys": 1}, {}, "same analyses"),
        ({"storeys": 2}, {}, "same analyses"),
        ({"method": "nonlinear"}, {}, "same analyses"),
        ({"ties": [{"force": 4}]}, {"checks.index_method": "return_period"}, "different methods"),
    ],
)
def test_compare_says_when_two_runs_examined_different_things(keys, options, words):
    def results(keys, options):
        findings = assessed(HOUSE, {"wall": "south", "type": "overturning", **keys}, **options)
        table = pd.concat(map(pd.DataFrame, findings.tables["local_mechanisms"]))
        return StoredResults(None, findings.summary | {"code": "", "unfinished": []}, {"local_mechanisms": table})

    caveats = Comparison(results({}, {}), results(keys, options)).caveats()
    assert [words in text for text in caveats] == [True] * bool(words)
