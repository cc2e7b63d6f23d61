"""The main job, as a user runs it."""

import io
import json
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import osbridge
from tests.support import WALL_BUILDING, cli, cli_in_process, run_in_a_copy
from tests.support.unmarked import left_in_english

pytestmark = pytest.mark.engine


@pytest.fixture(scope="module")
def ran(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wall-building")
    return cli("run", WALL_BUILDING, "-o", folder), folder


@pytest.fixture(scope="module")
def results(ran):
    return osbridge.open_results(ran[1])


def test_it_prints_the_verdict_and_nothing_from_the_engine(ran):
    process, _ = ran
    assert process.returncode == 0, process.stderr
    assert "Verdict: FAIL" in process.stdout
    assert re.search(r"shear, ties +SLV +wall B1, storey 1 +DDBD +1178 kN +1157 kN +1.02 +fail", process.stdout)
    assert all(line.startswith("Analyses: ") for line in process.stderr.splitlines() if "font cache" not in line)


def test_the_summary_is_strict_json_with_the_published_design(ran):
    summary = json.loads((ran[1] / "summary.json").read_text(), parse_constant=pytest.fail)
    assert (summary["format"], summary["total_mass"], summary["limit_states"]) == (1, 540, ["SLD", "SLV"])
    for design in summary["ddbd"].values():
        assert (design["design_displacement"], design["base_shear"]) == pytest.approx((0.165, 1274), rel=0.002)
        assert design["walls"][0]["capacity_shear"] == pytest.approx(1178, rel=0.002)
    assert {c["limit_state"] for c in summary["checks"] if c["status"] == "not_assessed"} == {"SLO", "SLC"}


def test_the_codes_sixteen_pushovers_are_alike_by_symmetry(results):
    runs = results.pushover
    assert len(runs.drop_duplicates(["angle", "pattern", "eccentricity"])) == 16
    assert set(runs["outcome"]) == {"completed"}
    assert set(runs["pattern"]) == {"modal_shear", "uniform"}
    for _, alike in runs.groupby("pattern"):
        assert np.ptp(alike["peak_shear"]) < 1e-4 * alike["peak_shear"].max()


def test_time_history_checks_are_the_mean_of_the_seven(results):
    runs = results.summary["time_history"]
    assert [run["outcome"] for run in runs] == ["completed"] * 7
    checks = results.checks.set_index(["analysis", "id", "subject"]).sort_index()
    demand = checks.loc[("time_history", "design_drift", "storey 3, along x"), "demand"]
    assert np.squeeze(demand) == pytest.approx(np.mean([run["peak_drift"]["x"][2] for run in runs]))


def test_the_three_methods_agree_on_the_roof_displacement(results):
    """The thesis finds 0.215 m by DDBD and 0.171 m by N2 on a hand-built curve."""
    targets = [run["targets"]["SLV"]["n2"] for run in results.summary["pushover"]]
    assert len(targets) == 16
    mean = results.time_history[["peak_roof_displacement_x", "peak_roof_displacement_y"]].to_numpy().mean()
    assert all(0.9 * 0.171 < value < 0.215 for value in (*targets, mean))


def test_the_report_stands_alone_with_every_figure(results):
    page = results.report.read_text(encoding="utf-8")
    names = {path.stem for path in (results.folder / "figures").iterdir()}
    assert names >= {
        "plan",
        "sections",
        "spectra",
        "modes",
        "capacity_curves",
        "pushover_drifts",
        "time_history_drifts",
        "ddbd_profile",
    }
    assert re.findall(r'(?:src|href)="([^#].{4})', page) == ["data:"] * len(names)
    assert "checks.gamma_el" in page


def test_a_check_option_reruns_nothing(results, tmp_path):
    def stored(run):
        return {path.name: path.stat().st_mtime_ns for path in (run.folder / "runs").iterdir()}

    def worst_rotation(run):
        return run.checks.query("analysis == 'pushover' and id == 'chord_rotation' and limit_state == 'SLV'")[
            "ratio"
        ].max()

    model = osbridge.load(WALL_BUILDING, {"checks.gamma_el": 2})
    again = run_in_a_copy(results, model, tmp_path, only="pushover", report=False)
    assert len(stored(results)) == 2 + 16 + 7  # the elastic and the shaken modes, the pushovers and the records
    assert stored(again) == stored(results)
    assert worst_rotation(again) == pytest.approx(worst_rotation(results) * 2 / 1.5, rel=0.02)
    assert (results.folder / "tables" / "time_history.csv").exists()
    assert not (again.folder / "tables" / "time_history.csv").exists()


def test_the_exported_script_gives_the_same_curve_without_osbridge(results, tmp_path):
    run = "y-_uniform_e+5"
    assert cli_in_process("export", WALL_BUILDING, "--job", run, "-o", tmp_path / "push.py").returncode == 0
    bare = (
        "import runpy, sys; sys.modules.update(osbridge=None, numpy=None); runpy.run_path('push.py', "
        "run_name='__main__')"
    )
    process = subprocess.run([sys.executable, "-c", bare], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "WARNING" not in process.stderr
    assert pd.read_csv(io.StringIO(process.stdout)).to_numpy() == pytest.approx(
        results.curve(run).to_numpy(), rel=1e-8, abs=1e-9
    )


def test_it_is_wholly_in_italian(results):
    assert left_in_english(results.folder) == {}
