import pytest

import osbridge
from osbridge.study.study import Study
from tests.cases.pulses import pulse_files, pulsed_building
from tests.support import problems
from tests.support.unmarked import left_in_english


def keys(folder):
    return {path.name for path in (folder / "runs").iterdir()}


@pytest.fixture(scope="module")
def traced(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ida")
    files = pulse_files(folder, 2)
    ida = {"records": {"files": files[:1]}, "runs": 4, "measure": "pga", "first": 0.4, "collapse_drift": 0.02}
    osbridge.run(pulsed_building(ida=ida), folder / "out", report=False)
    before = keys(folder / "out")
    model = osbridge.load(pulsed_building(ida=ida | {"records": {"files": files}, "drifts": 0.01}))
    return model, osbridge.run(model, folder / "out"), before


@pytest.mark.engine
def test_another_record_and_another_damage_state_run_only_that_record(traced):
    model, results, before = traced
    assert (len(before), len(keys(results.folder) - before)) == (2 + 4, 4)  # the elastic and the shaken modes
    assert Study(model).planned_runs() == {"modal": 2, "ida": 8}


@pytest.mark.engine
def test_collapse_is_the_stated_drift_and_is_bracketed(traced):
    _, results, _ = traced
    runs = results.table("ida")
    assert runs["scale"].to_numpy() == pytest.approx(runs["intensity"] / 0.3, rel=2e-3)
    assert list(runs["outcome"] == "collapsed") == list(runs["drift"] >= 0.02)
    assert runs["drift"].max() < 0.025, "a run should end as soon as it collapses"
    records = results.table("ida_records")
    assert list(records["stands_at"] < records["collapses_at"]) == [True, True]
    assert (results.verdict, results.finished) == ("none", True)


@pytest.mark.engine
def test_the_tidy_table_holds_every_run_and_fit(traced):
    _, results, _ = traced
    study, fits = results.table("study"), results.table("fragility").set_index("state")
    drifts = study.query("quantity == 'peak_drift'").groupby("run")["value"].max()
    assert drifts.to_dict() == pytest.approx(results.table("ida").set_index("id")["drift"].to_dict())
    medians = study.query("quantity == 'median'").set_index("subject")["value"]
    assert medians["SLD"] == fits["median"]["SLD"] < fits["median"]["drift 1 %"]


@pytest.mark.parametrize(
    ("options", "key", "words"),
    [
        ({"records": {"generate": 2, "scale": 2}}, "records.scale", "remove `scale`"),
        ({"drifts": [0.2]}, "drifts.0", "raise collapse_drift"),
        ({"measure": "pga", "period": 1}, "period", "measure: sa"),
        ({"intensities": [0.2, {"intensity": "0.2 g", "records": {"generate": 2}}]}, "intensities.1", "repeats"),
        ({"intensities": [250]}, "intensities.0", "cm/s2"),
        ({"limit_state": "SLC"}, "limit_state", "no hazard for SLC"),
    ],
)
def test_faults_are_placed(options, key, words):
    (problem,) = problems(pulsed_building(stripes={"intensities": [0.5]} | options))
    assert (problem.key, words in problem.message) == (f"analyses.stripes.{key}", True)


@pytest.mark.engine
def test_an_ida_is_wholly_in_italian(traced):
    _, results, _ = traced
    assert left_in_english(results.folder) == {}
