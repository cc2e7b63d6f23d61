"""A small existing frame, as a user assesses it."""

import numpy as np
import pytest
import yaml

import osbridge
from tests.cases.frames import portal
from tests.cases.random_frames import random_frame, reached_its_target_or_a_limit
from tests.support import cli, run_in_a_copy
from tests.support.unmarked import left_in_english

pytestmark = pytest.mark.engine


@pytest.fixture(scope="module")
def ran(tmp_path_factory):
    folder = tmp_path_factory.mktemp("frame")
    model = portal(column="C35", storeys=2, knowledge_level="LC2")
    model["building"]["storeys"][0]["mass"] = 32
    pushes = {"angles": {"every": 45}, "patterns": "first_mode", "eccentricities": 0, "max_drift": 0.03}
    q = {"ductility_class": "B", "regular_in_plan": True, "regular_in_height": True}
    model["analyses"] = {"response_spectrum": {"q": q}, "pushover": pushes}
    (folder / "model.yaml").write_text(yaml.safe_dump(model))
    return cli("run", folder / "model.yaml", "-o", folder), folder


@pytest.fixture(scope="module")
def results(ran):
    assert ran[0].returncode == 0, ran[0].stderr
    return osbridge.open_results(ran[1])


def test_it_names_what_governs_and_what_comes_next(ran, results):
    index = results.summary["safety_index"]["SLV"]
    (line,) = [line for line in ran[0].stdout.splitlines() if line.startswith("Safety index at SLV")]
    assert index["subject"] in line
    assert index["next"][0]["subject"] in line.partition("Next")[2]
    assert index["value"] <= index["next"][0]["value"]


def test_a_higher_use_class_lowers_the_index_by_the_ratio_of_the_demands(results, tmp_path):
    """Class IV doubles the return period, to 949 years. On soil B, S = 1.40 - 0.40 F0 ag (NTC08 Tab. 3.2.V)."""
    ordinary = 0.209 * (1.4 - 0.4 * 2.467 * 0.209)
    ag = 0.209 * (0.275 / 0.209) ** (np.log(949 / 475) / np.log(975 / 475))
    strategic = ag * (1.4 - 0.4 * 2.447 * ag)
    model = osbridge.load(results.folder / "model.yaml", {"site.use_class": "IV"})
    before = results.summary["safety_index"]["SLV"]
    after = run_in_a_copy(results, model, tmp_path, only="pushover", report=False).summary["safety_index"]["SLV"]
    assert (before["pga_demand"], after["pga_demand"]) == pytest.approx((ordinary, strategic), rel=1e-3)
    assert after["value"] == pytest.approx(before["value"] * ordinary / strategic, rel=2e-3)


def test_a_mechanisms_index_is_below_one_exactly_when_a_check_of_it_fails(results):
    failing = set(results.checks.query("status == 'fail'")[["limit_state", "id"]].itertuples(index=False, name=None))
    indices = results.tables["safety_index"].query("value < 1 and bound == ''")
    assert set(indices[["limit_state", "mechanism"]].itertuples(index=False, name=None)) == failing
    assert failing


def test_capacity_grows_with_the_limit_state(results):
    capacity = results.tables["safety_index"].pivot_table("pga_capacity", "mechanism", "limit_state")
    rotation = capacity.loc["chord_rotation"]
    assert rotation["SLD"] < rotation["SLV"] < rotation["SLC"]
    assert capacity.loc["shear", "SLV"] == pytest.approx(capacity.loc["shear", "SLC"])  # it has one resistance


def test_each_end_of_a_column_is_checked_and_named_after_the_plane_that_is_loaded_more(results):
    column = results.checks.query("subject == 'column A1, storey 1' and limit_state == 'SLV'")
    for axis in "xy":
        parts = column[column["run"] == f"{axis}+_first_mode_e+0"].groupby("id")["part"].agg(set).to_dict()
        assert parts == {"chord_rotation": {f"foot, along {axis}", f"head, along {axis}"}, "shear": {f"along {axis}"}}


def test_events_are_in_order_and_the_first_yield_gives_the_overstrength(results):
    run = results.summary["pushover"][0]
    events = results.tables["events"].query("id == @run['id']")
    assert len(events) > 1
    assert events["displacement"].is_monotonic_increasing
    first_yield = events.query("event == 'yield'")["displacement"].min()
    curve = results.curve(run["id"])
    at_first_yield = np.interp(first_yield, curve["displacement"], curve["base_shear"])
    assert 1 < run["overstrength"] == pytest.approx(curve["base_shear"].max() / at_first_yield, rel=1e-3)
    assert set(run["targets"]["SLV"]) == {"n2", "ec8", "fema356", "atc40"}


def test_the_figures_of_a_frame(results):
    assert {path.stem for path in (results.folder / "figures").iterdir()} >= {
        "polar",
        "damage",
        "elevations",
        "target_methods",
    }
    assert results.summary["response_spectrum"]["q"] == pytest.approx(3.6)


def test_another_rotation_model_is_named_and_reruns_nothing(results, tmp_path):
    def stored(run):
        return {path.name for path in (run.folder / "runs").iterdir()}

    options = {"rotation_model": "corley", "shear_span": "moment_over_shear", "shear_model": "cyclic"}
    model = osbridge.load(results.folder / "model.yaml", {"checks": options})
    again = run_in_a_copy(results, model, tmp_path, report=False)
    rotations = again.checks.query("id == 'chord_rotation'")
    assert set(rotations.loc[rotations["subject"].str.startswith("beam"), "clause"]) == {"Corley (1966)"}
    assert any("Corley" in warning for warning in again.warnings)
    assert stored(again) == stored(results)
    shears = [run.checks.query("id == 'shear'")["ratio"].to_numpy() for run in (results, again)]
    assert shears[1].max() > shears[0].max()


@pytest.mark.parametrize("seed", [2, 42])
def test_random_frames_converge(tmp_path, seed):
    """The two smallest of the fifty in scripts/random_frames.py."""
    results = osbridge.run(
        osbridge.load(random_frame(seed), {"analyses.pushover.patterns": "uniform"}), tmp_path, report=False
    )
    assert set(map(reached_its_target_or_a_limit, results.summary["pushover"])) == {True}


def test_it_is_wholly_in_italian(results):
    assert left_in_english(results.folder) == {}
