from contextlib import closing

import pytest

import osbridge
from osbridge.assess.analyses import Assessment
from osbridge.assess.check_kinds import HAZARD
from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.study_table import observations
from osbridge.assess.sweep import Digest, record_sweep
from osbridge.codes.limit_states import LimitState
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.study.executor import Executor
from osbridge.study.folder import ResultsFolder
from osbridge.study.sweep import Sweep
from tests.support import MODELS, example, problems

CURVE = MODELS / "external-curve.yaml"


def test_each_variant_equals_the_model_with_those_values(tmp_path):
    sweep = {"site.soil": ["A", "c"], "site.nominal_life": [50], "name": ["=one", "two"]}
    results = osbridge.run(osbridge.load(CURVE, {"sweep": sweep}), tmp_path / "all")
    alone = osbridge.run(
        osbridge.load(CURVE, {"site.soil": "C", "site.nominal_life": 50}), tmp_path / "one", report=False
    )
    variant = osbridge.open_results(tmp_path / "all" / results.summary["sweep"]["variants"][2]["folder"])
    assert variant.summary["pushover"] == alone.summary["pushover"]

    variants, study = results.table("sweep"), results.table("study")
    assert list(variants["site.soil"] + variants["model.name"]) == ["A=one", "Atwo", "c=one", "ctwo"]
    index = study.query("variant == 'v3' and quantity == 'safety_index' and limit_state == 'SLV'")["value"]
    assert index.item() == pytest.approx(alone.summary["safety_index"]["SLV"]["value"])
    assert results.checks["ratio"].max() == pytest.approx(variants["ratio"].max())
    assert (results.verdict == "fail") == ("fail" in set(variants["verdict"]))

    osbridge.run(CURVE, tmp_path / "all", report=False)
    assert not list((tmp_path / "all").glob("variants/*")), "an earlier sweep's variants would pass for current"


@pytest.mark.engine
def test_variants_share_their_jobs_and_values_take_the_models_units(tmp_path):
    sweep = {"sections.W240.thickness": ["250 mm", 0.3], "design.ddbd.drift_limit": [0.02, 0.022]}
    results = osbridge.run(example() | {"sweep": sweep}, tmp_path, only="modal", report=False)
    assert list(results.table("sweep")["sections.W240.thickness"]) == [0.25, 0.25, 0.3, 0.3]
    assert len(list((tmp_path / "runs").iterdir())) == 2


@pytest.mark.parametrize(
    ("sweep", "line", "words"),
    [
        ("sections.W240.length:\n   - 2.4\n   - 2400", 5, "did you mean '2400 mm'"),
        ("sections.W240.lenght: [2, 3]", 3, "did you mean 'length'"),
        ("building.storeys.7.mass: [100]", 3, "count from 0"),
        ("site.soil: []", 3, "is empty"),
        ("\n  ".join(f"a{n}: [1, 2, 3, 4, 5, 6, 7]" for n in range(5)), 2, "the limit is 10000"),
    ],
)
def test_a_fault_in_any_variant_is_placed_in_the_sweep(tmp_path, sweep, line, words):
    (tmp_path / "a.yaml").write_text(f"include: '{MODELS / 'wall-building.yaml'}'\nsweep:\n  {sweep}\n")
    problem = problems(tmp_path / "a.yaml")[0]
    assert (problem.file, problem.line) == (tmp_path / "a.yaml", line)
    assert words in problem.message


def test_a_value_set_from_outside_is_not_swept_over():
    model = example() | {"sweep": {"site.soil": ["A", "B"], "site.hazard": [example()["site"]["hazard"]]}}
    assert list(osbridge.load(model, {"site.soil": "C"}).sweep) == ["site.hazard"]
    assert "would undo this" in problems(model, {"site.hazard.SLV.ag": 0.2})[0].message


def variant(model, **demands):
    """One that covers these limit states, with a capacity of 1 at each, and has no hazard for the others."""
    checks = [
        Check(STOREY_DRIFT, analysis="", subject="", limit_state=state, clause="", demand=demands[state], capacity=1)
        if state in demands
        else Check(HAZARD, analysis="", subject="", limit_state=state, clause="", in_verdict=False)
        for state in LimitState
    ]
    findings = Findings(checks=checks if demands else [])
    return Digest.of("v", {}, model, findings, folder="v", assessment=Assessment(limit_states=list(demands)))


@pytest.mark.parametrize(
    ("other", "verdict", "covered"),
    [
        ({"SLV": 0.5, "SLC": 0.5}, "pass", ["SLV"]),
        ({"SLV": 0.5, "SLC": float("nan")}, "incomplete", ["SLV", "SLC"]),
        ({"SLV": 0.5, "SLC": 2}, "fail", ["SLV", "SLC"]),
        ({}, "incomplete", ["SLV"]),
    ],
)
def test_the_verdict_claims_no_more_than_every_variant_shows(other, verdict, covered):
    model = osbridge.load(CURVE)
    digests = [variant(model, SLV=0.5), variant(model, **other)]
    record_sweep(model, digests, findings := Findings())
    assert (findings.verdict, findings.summary["limit_states"]) == (verdict, covered)


@pytest.mark.parametrize(("codes", "named"), [(["NTC18"], "NTC18"), (["NTC18", "NTC08"], "NTC08")])
def test_the_results_name_the_edition_that_was_used(tmp_path, codes, named):
    summary = osbridge.run(osbridge.load(CURVE, {"sweep": {"code": codes}}), tmp_path, report=False).summary
    assert summary["code"] == named
    assert any("different editions" in text for text in summary["warnings"]) == (len(codes) > 1)


def test_the_variants_timeout_holds_and_a_run_that_did_not_finish_is_shown(tmp_path):
    model = example() | {"sweep": {"solver.timeout": [77]}}
    stopped = lambda _job, timeout, _event: Response(Ending(Outcome.TIMED_OUT, "process", f"{timeout:g} s"))  # noqa: E731
    with closing(Executor(folder := ResultsFolder(tmp_path), 1, 5, launch=stopped)) as executor:
        (runs,) = Sweep(osbridge.load(model), ["modal"]).run(executor, folder).tables["runs"]
    assert (runs["id"], runs["message"]) == (["v1 modal"], ["77 s"])


def test_a_safety_index_that_is_only_a_bound_says_so_in_the_table():
    (row,) = observations({"safety_index": {"SLV": {"value": 1.2, "subject": "", "bound": "upper"}}})
    assert row.outcome == "upper_bound"


def test_ctrl_c_while_the_variants_are_handed_out_stops_those_in_hand(tmp_path):
    def items():
        yield 1
        raise KeyboardInterrupt

    with closing(Executor(ResultsFolder(tmp_path), 1, 5)) as executor:
        with pytest.raises(KeyboardInterrupt):
            executor.side_by_side(str, items())
        with pytest.raises(KeyboardInterrupt):
            executor.run([])
