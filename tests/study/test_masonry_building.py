import io
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import osbridge
from osbridge.assess.building_index import find_safety_indices
from osbridge.assess.curve_rules import curve_rules
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.assessment import assess_pushovers
from osbridge.assess.pushover.cases import push_cases
from osbridge.assess.time_history.assessment import assess_time_histories
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.engine.launch import run_job
from osbridge.seismic.accelerogram import Accelerogram, Pair
from osbridge.study import jobs
from osbridge.study.export import export_script
from osbridge.study.study import Study
from tests.cases.masonry import HOUSE, building, case, push_once, wall
from tests.cases.published_masonry import carezzano
from tests.cases.walls import built, modes_of
from tests.support import cli

ONE_PUSH = {"angles": 90, "patterns": "uniform", "eccentricities": 0}
NAME = "<b>=south"


@pytest.fixture(scope="module")
def before(tmp_path_factory):
    overrides = {
        "analyses.pushover": ONE_PUSH,
        "checks.extended_n2": False,
        "building.masonry_walls.0.name": NAME,
        "analyses.local_mechanisms.0.wall": NAME,
    }
    model = osbridge.load(HOUSE, overrides)
    return model, osbridge.run(model, tmp_path_factory.mktemp("before"), jobs=1)


@pytest.fixture(scope="module")
def after(tmp_path_factory):
    model = osbridge.load(HOUSE, {"analyses.pushover": ONE_PUSH, "materials.brick.corrections": ["grouting"]})
    return osbridge.run(model, tmp_path_factory.mktemp("after"), jobs=1, only="pushover")


@pytest.mark.parametrize(
    ("name", "keys"), [("whole_curve", {}), ("curve_cut_at_printed_du", {"capacity": {"SLV": "1.37 cm"}})]
)
def test_the_carezzano_curve(name, keys):
    (findings, run), expected = carezzano(**keys), case("carezzano")["expected"]
    assert {key: run[key] for key in expected[name]} == pytest.approx(expected[name], rel=0.01)
    assert (run["capacity"]["SLD"], run["targets"]["SLD"]["n2"]) == pytest.approx(
        (expected["SLD"]["capacity"], expected["SLD"]["d_max"]), rel=0.01
    )
    assert ({check.status for check in findings.checks}, run["bound"]) == ({"pass"}, None if keys else "lower")
    if keys:
        printed = case("carezzano")["printed"]
        assert {key: run[key] for key in printed} == pytest.approx(printed, rel=0.01)


def test_an_imported_curve_cannot_pass_sld_at_a_sway_that_may_hide_a_storey_drift():
    findings, _ = carezzano(points=[[0, 0], [0.1, 900], [0.2, 1000]])
    assert [check.status for check in findings.checks if check.limit_state == "SLD"] == ["not_assessed"]


@pytest.mark.engine
def test_the_house_plans_the_codes_24_pushovers_on_the_elastic_shape():
    model, structure = built(source=HOUSE)
    pushes, whole = push_cases(model, curve_rules(model), structure, modes_of(model, structure), Findings())
    assert (len(pushes), whole, Study(model).planned_runs()["pushover"]) == (24, True, 24)
    history = run_job(jobs.modal_job(model, structure), 60).history
    flexibility = np.array(
        [history[f.displacement][[1, 4], 0] - history[f.displacement][0, 0] for f in structure.floors]
    )
    shape = flexibility @ (structure.masses * structure.elevations)
    assert pushes[0].oscillator == pytest.approx(type(pushes[0].oscillator).of(structure.masses, shape), rel=1e-4)


@pytest.mark.engine
def test_the_index_is_the_least_of_the_global_and_the_local(before):
    results = before[1]
    index = results.summary["safety_index"]["SLV"]
    (run,) = results.summary["pushover"]
    (mechanism,) = results.summary["local_mechanisms"]
    ductility, tc = run["du_star"] / run["dy_star"], results.summary["spectra"]["SLV"]["TC"]
    expected = {
        "overturning": mechanism["index"],
        "displacement": (1 + (ductility - 1) * run["T_star"] / tc) / run["q_star"],
        "q_star": 3 / run["q_star"],
    }
    assert {each["mechanism"]: each["value"] for each in (index, *index["next"])} == pytest.approx(expected)
    assert (index["value"], index["method"], results.verdict) == (min(expected.values()), "fixed_shape", "fail")
    assert results.curve(run["id"]).pipe(
        lambda c: np.interp(run["capacity"]["SLV"], c["displacement"], c["base_shear"])
    ) == pytest.approx(0.8 * run["peak_shear"])


@pytest.mark.engine
def test_the_panels_that_ended_the_run_are_named_and_drawn(before):
    results = before[1]
    ended = results.tables["masonry_panels"].query("at == 'ultimate' and ended_run")
    assert len(ended) > 0
    assert (ended["drift"] > ended["drift_limit"]).all()
    assert all(f" {panel}," in results.summary["pushover"][0]["ended_by"] for panel in ended["panel"])
    assert {"masonry_mesh.png", "masonry_damage.png"} <= {path.name for path in (results.folder / "figures").iterdir()}
    assert NAME not in results.report.read_text(encoding="utf-8")
    assert NAME in set(results.tables["masonry_mesh"]["wall"])


@pytest.mark.engine
def test_with_no_local_mechanism_the_verdict_says_so(after):
    (check,) = (each for each in after.summary["checks"] if each["id"] == "local_mechanism")
    assert (check["status"], after.verdict) == ("not_assessed", "incomplete")
    assert "No local mechanism was examined" in after.report.read_text(encoding="utf-8").split('class="warnings"')[0]


@pytest.mark.engine
def test_the_exported_script_updates_its_panels_alike(before, tmp_path):
    model, results = before
    (tmp_path / "push.py").write_text(export_script(Study(model)), encoding="utf-8")
    printed = subprocess.run([sys.executable, "-I", tmp_path / "push.py"], capture_output=True, text=True, check=True)
    assert pd.read_csv(io.StringIO(printed.stdout)).to_numpy() == pytest.approx(
        results.curve("y+_uniform_e+0").to_numpy()
    )


@pytest.mark.engine
def test_compare_sets_two_results_side_by_side(before, after, tmp_path):
    done = cli("compare", before[1].folder, after.folder, "-o", tmp_path / "page.html")
    indices = [f"{int(100 * each.summary['safety_index']['SLV']['value']) / 100:.2f}" for each in (before[1], after)]
    assert (
        done.returncode,
        ["SLV", *indices] in [line.replace("at most ", "").split()[:3] for line in done.stdout.splitlines()],
    ) == (0, True)
    assert "did not run the same analyses" in done.stdout
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert ("data:image/png" in page, NAME in page) == (True, False)
    assert cli("compare", before[1].folder, tmp_path).returncode == 2


@pytest.mark.engine
def test_a_pier_crushed_only_by_what_its_neighbours_bring_collapses_under_gravity():
    walls = [
        wall(name, material="brick" if name in ("south", "north") else "weak")
        for name in ("south", "north", "west", "east")
    ]
    source = building(walls, [{"height": 3, "span": "y", "loads": {"G1": 45}}], 8.0, 8.0)
    source["materials"]["weak"] = source["materials"]["brick"] | {"fm": 0.25}
    ending = push_once(source | {"analyses": {"pushover": ONE_PUSH}})[1].ending
    assert (ending.outcome, ending.ended_by) == ("collapsed", "gravity")
    assert "wall west, pier P1, storey 1 is crushed" in ending.message


def pushed(source, **keys):
    model, structure = built({"analyses.pushover": ONE_PUSH | keys}, source | {"analyses": {}})
    findings = Findings()
    pushes, _ = push_cases(model, curve_rules(model), structure, modes_of(model, structure), findings)
    runs = [(push, run_job(jobs.pushover_job(model, structure, push), 60)) for push in pushes]
    pushovers = assess_pushovers(model, curve_rules(model), structure, runs, findings)
    find_safety_indices(model, pushovers, findings)
    return findings


@pytest.mark.engine
def test_a_pier_crushed_before_the_target_fails_the_pushover():
    walls = [wall("south"), wall("north"), wall("west", material="weak"), wall("east", material="weak")]
    source = building(walls, [{"height": 3, "span": "y", "loads": {"G1": 45}}], 8.0, 8.0, self_weight=False)
    source["materials"]["weak"] = source["materials"]["brick"] | {"fm": 0.3}  # 734 kN, against 720 kN of gravity
    findings = pushed(source, angles=0, max_drift=0.002)
    (check,) = (each for each in findings.checks if each.id == "pier_crushing" and each.status == "fail")
    assert (check.subject, check.capacity) == ("wall east, pier P1, storey 1", pytest.approx(0.85 * 300 * 8 * 0.36))
    index = findings.summary["safety_index"]["SLV"]
    assert (index["mechanism"], index["value"] < 1) == ("pier_crushing", True)


@pytest.mark.engine
@pytest.mark.parametrize(("floor", "pga", "status"), [("rigid", 0.02, "pass"), ({"shear_stiffness": 1e5}, 1.0, "fail")])
def test_a_time_history_holds_each_pier_to_its_drift(floor, pga, status):
    walls = [wall(name, bonded=False) for name in ("south", "north", "west", "east")]
    source = building(walls, [{"height": 3, "span": "y", "floor": floor, "loads": {"G1": 10}}], 4.0, 4.0)
    model, structure = built({"analyses.time_history": {}}, source)
    ramp = pga * np.minimum(np.arange(150) / 100, 1)
    pair = Pair("ramp", *(Accelerogram(name="ramp", dt=0.01, values=values) for values in (ramp, 0 * ramp)))
    time_history, findings = TimeHistoryCase("ramp", LimitState.SLV, pair, 1.0, 0.1, 0.05, (0.1, 0.05)), Findings()
    assess_time_histories(
        model, structure, [(time_history, run_job(jobs.time_history_job(model, structure, time_history), 60))], findings
    )
    assert next(check for check in findings.checks if check.id == "pier_drift").status == status
    (run,) = findings.summary["time_history"]
    if status == "pass":
        assert run["peak_floor_acceleration"]["x"][0] == pytest.approx(pga, rel=0.05)
    else:
        assert run["outcome"] == "collapsed"
    assert any("overstate the damping" in text for text in Study(model).describe().warnings)


@pytest.mark.engine
def test_parallel_walls_are_verified_only_in_their_plane():
    walls = [wall(name, thickness=0.8) for name in ("south", "north")]
    source = building(walls, [{"height": 3, "span": "y", "loads": {"G1": 1}}], 6.0, 4.0, p_delta=False)
    findings = pushed(source, angles=[0, 90], max_drift=0.001)
    across = [check for check in findings.checks if check.run.startswith("y+")]
    assert {(check.status, "storey 1 are all parallel" in check.doubt) for check in across} == {("not_assessed", True)}
    assert findings.unfinished == ["y+_uniform_e+0"]
    (check,) = Study(built({"analyses.time_history": {}}, source)[0]).describe().checks
    assert check.status == "not_assessed"
