"""One model under both editions, and work judged by the index before and after it."""

import pytest
from typer.testing import CliRunner

import osbridge
from osbridge.cli import app
from osbridge.study.comparison import Comparison
from tests.support import MODELS

CURVE = MODELS / "external-curve.yaml"


@pytest.fixture(autouse=True)
def _no_report(monkeypatch):
    """Its figures take longer than all the rest."""
    monkeypatch.setattr("osbridge.report.html.write_report", lambda *_, **__: None)


def test_one_model_under_both_editions(tmp_path):
    done = CliRunner().invoke(app, ["compare", str(CURVE), "--codes", "ntc08,NTC18", "--results", str(tmp_path)])
    assert done.exit_code == 0
    assert "Rules that differ" in done.stdout
    assert "Warning" not in done.stdout
    both = Comparison(*(osbridge.open_results(tmp_path / f"external-curve-{code}") for code in ("NTC08", "NTC18")))
    assert list(both.sides) == ["NTC08", "NTC18"]
    topics = {each.topic for each in both.differences()}
    assert "Target displacement" in topics
    assert not topics & {"Joint area", "Local mechanisms", "Main force pattern"}
    assert both.intervention() == {}


@pytest.mark.parametrize(
    "arguments", [[CURVE, "--codes", "NTC18"], [CURVE, "--codes", "NTC08,EC8"], [MODELS, MODELS, "--codes", "A,B"]]
)
def test_bad_editions_are_refused(arguments):
    (problem,) = CliRunner().invoke(app, ["compare", *map(str, arguments)]).exception.problems
    assert problem.key == "--codes"


def test_an_improvement_is_judged_by_its_gain(tmp_path):
    """T* is beyond TC, so the index is the capacity over the target."""

    def run(name, **keys):
        return osbridge.run(osbridge.load(CURVE, {"code": "NTC18"} | keys), tmp_path / name, report=False)

    target = run("whole").summary["pushover"][0]["targets"]["SLV"]["n2"]
    at = {share: run(str(share), **{"capacity_curve.capacity.SLV": share * target}) for share in (0.72, 0.77, 0.85)}

    def judged(before, after):
        return {kind: check.status for kind, check in Comparison(before, after).intervention().items()}

    assert set(judged(at[0.72], at[0.77]).values()) == {"fail"}
    met = {kind for kind, status in judged(at[0.72], at[0.85]).items() if status == "pass"}
    assert met == {"improvement", "upgrade_for_use", "upgrade_by_choice"}
    assert judged(at[0.72], run("rock", **{"site.soil": "A"}))["improvement"] == "not_assessed"
    by_shape = run("shape", **{"checks.index_method": "fixed_shape"})
    assert judged(at[0.72], by_shape)["improvement"] == "not_assessed"


def test_leaving_a_mechanism_out_is_no_improvement(tmp_path):
    def run(name, *storeys):
        tried = [{"wall": "south", "type": "overturning", "storeys": storey} for storey in storeys]
        model = osbridge.load(MODELS / "masonry-house.yaml", {"code": "NTC18", "analyses.local_mechanisms": tried})
        return osbridge.run(model, tmp_path / name, only="local_mechanisms", report=False)

    whole, upper = run("whole", 1, 2), run("upper", 2)
    assert "left out" in Comparison(whole, upper).intervention()["improvement"].doubt
    assert "left out" not in Comparison(upper, whole).intervention()["improvement"].doubt
