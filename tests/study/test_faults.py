"""Whatever goes wrong, nothing finished is lost and nothing missing passes."""

import json
import signal
import subprocess
import sys
import time

import filelock
import numpy as np
import psutil
import pytest
import yaml

import osbridge
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.formats import peer
from tests.cases.steel import one_bay
from tests.support import MODELS, WALL_BUILDING, cli, command, environment, example


def sound_building():
    """Two light storeys that pass every check, with quick pushovers."""
    model = example()
    model["building"]["storeys"] = [{"height": 3, "mass": 60, "repeat": 2}]
    for wall in model["building"]["walls"]:
        wall["axial_load"] = 100
    model["analyses"] = {"pushover": {"max_drift": 0.01}}
    del model["design"]
    return model


def saved(model, folder):
    (folder / "model.yaml").write_text(yaml.safe_dump(model))
    return folder / "model.yaml"


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.005)
    return value


def start(tmp_path):
    """A run of one job at a time, and a worker of it once the modes and two pushovers are stored."""
    arguments = "run", saved(sound_building(), tmp_path), "-o", tmp_path / "out", "-j", 1
    # A job in the background ignores Ctrl-C, and would pass that on.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = subprocess.Popen(
        command(*arguments), env=environment(), stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )
    signal.signal(signal.SIGINT, inherited)
    wait_for(lambda: len(stored(tmp_path)) >= 3)
    return process, wait_for(psutil.Process(process.pid).children)[0]


def stored(tmp_path):
    return {path: path.stat().st_mtime_ns for path in (tmp_path / "out" / "runs").glob("*.npz")}


@pytest.mark.engine
def test_a_killed_worker_loses_only_its_own_job(tmp_path):
    process, worker = start(tmp_path)
    worker.kill()
    output, _ = process.communicate()
    results = osbridge.open_results(tmp_path / "out")
    assert (process.returncode, results.verdict) == (3, "incomplete")
    assert results.pushover["outcome"].value_counts().to_dict() == {"completed": 15, "crashed": 1}
    assert "crashed" in output

    before = stored(tmp_path)
    assert osbridge.run(tmp_path / "model.yaml", tmp_path / "out", report=False).verdict == "pass"
    assert before.items() < stored(tmp_path).items()
    assert len(stored(tmp_path)) == 17

    asks_for_more = osbridge.load(tmp_path / "model.yaml", {"design.ddbd": {}})
    assert osbridge.run(asks_for_more, tmp_path / "out", only="pushover", report=False).verdict == "incomplete"


@pytest.mark.engine
@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_an_interrupted_run_leaves_no_worker_and_no_result(tmp_path, name):
    process, worker = start(tmp_path)
    process.send_signal(getattr(signal, name))
    _, errors = process.communicate()

    def gone():
        try:
            return worker.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_for(gone)
    assert "Traceback" not in errors
    assert 3 <= len(stored(tmp_path)) < 17
    with pytest.raises(osbridge.InputError, match="interrupted"):
        osbridge.open_results(tmp_path / "out")


@pytest.mark.engine
def test_a_damaged_job_is_run_again(tmp_path):
    first = osbridge.run(WALL_BUILDING, tmp_path / "out", only="modal", report=False)
    (entry,) = stored(tmp_path)
    entry.write_bytes(entry.read_bytes()[:200])
    assert osbridge.run(WALL_BUILDING, tmp_path / "out", only="modal", report=False).summary == first.summary
    assert first.verdict == "none"


@pytest.mark.engine
def test_another_jobs_result_is_not_taken_for_this_ones(tmp_path):
    def periods(mass):
        model = osbridge.load(WALL_BUILDING, {"building.storeys.0.mass": mass})
        return osbridge.run(model, tmp_path / "out", only="modal", report=False).summary["modal"]["periods"]

    light = periods(150)
    (entry,) = stored(tmp_path)
    periods(300)
    (other,) = set(stored(tmp_path)) - {entry}
    entry.write_bytes(other.read_bytes())
    assert periods(150) == light


@pytest.mark.engine
def test_a_stored_job_with_no_key_in_its_header_is_kept(tmp_path):
    osbridge.run(WALL_BUILDING, tmp_path / "out", only="modal", report=False)
    (entry,) = stored(tmp_path)
    with np.load(entry) as archive:
        header, values = json.loads(archive["header"].tobytes()), archive["values"]
    del header["key"]
    np.savez(entry, header=np.frombuffer(json.dumps(header).encode(), dtype=np.uint8), values=values)
    before = entry.read_bytes()
    osbridge.run(WALL_BUILDING, tmp_path / "out", only="modal", report=False)
    assert entry.read_bytes() == before


@pytest.mark.engine
def test_a_mechanism_with_no_p_delta_fails_under_gravity(tmp_path):
    model = one_bay(beams=[{"section": "thin", "lines": "all"}], p_delta=False)
    model["sections"]["thin"] = {"type": "elastic", "E": 210_000, "area": 0.01, "inertia": 1e-9}
    results = osbridge.run(model, tmp_path / "out", only="pushover", report=False)
    assert (results.verdict, results.summary["checks"][0]["id"]) == ("fail", "gravity")
    assert "is a mechanism" in results.summary["checks"][0]["note"]


@pytest.mark.engine
def test_a_building_that_cannot_carry_its_weight(tmp_path):
    # Its columns would stand if its beams were rigid, so only an analysis can tell.
    model = one_bay(mass=14, beams=[{"section": "thin", "lines": "all"}])
    model["sections"]["thin"] = {"type": "elastic", "E": 210_000, "area": 0.01, "inertia": 1e-7}
    process = cli("run", saved(model, tmp_path), "-o", tmp_path / "out")
    assert process.returncode == 3
    assert "cannot carry its weight" in process.stdout
    assert osbridge.open_results(tmp_path / "out").verdict == "fail"


@pytest.mark.engine
def test_a_record_scaled_twenty_times_is_a_collapse(tmp_path):
    model = osbridge.load(WALL_BUILDING, {"analyses.time_history.records": {"generate": 1, "scale": 20}})
    results = osbridge.run(model, tmp_path, only="time_history")
    collapse = results.checks.set_index("id").loc["collapse"]
    assert (results.verdict, results.finished, collapse["status"]) == ("fail", True, "fail")
    assert "wall" in collapse["note"]
    assert results.summary["time_history"][0]["outcome"] == "collapsed"
    assert "pass" not in set(results.checks["status"])


@pytest.mark.engine
def test_records_weaker_than_the_spectrum_prove_nothing(tmp_path):
    model = sound_building()
    del model["site"]["hazard"]["SLD"]
    (tmp_path / "a.AT2").write_text(peer.write(Accelerogram("a", 0.01, 0.01 * np.sin(np.arange(100) / 5)), "A test"))
    model["analyses"] = {"time_history": {"records": {"files": [[tmp_path / "a.AT2"] * 2], "scale": 1}}}
    results = osbridge.run(model, tmp_path / "out", report=False)
    assert results.verdict == "incomplete"
    assert not results.summary["records"]["SLV"]["compatible"]


@pytest.mark.engine
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"angles": 0}, "lack a direction"),
        ({"angles": 0, "eccentricities": 0, "max_drift": 0.0005}, "raise analyses.pushover.max_drift"),
    ],
)
def test_too_little_pushover_is_never_a_pass(tmp_path, changes, words):
    model = sound_building()
    model["analyses"]["pushover"] |= changes
    results = osbridge.run(model, tmp_path, report=False)
    assert results.verdict == "incomplete"
    assert results.checks["note"].str.contains(words, regex=False).any()


@pytest.mark.engine
def test_design_alone_is_never_a_pass(tmp_path):
    model = osbridge.load(WALL_BUILDING, {"sections.W240.web.horizontal": "d14/150mm"})
    results = osbridge.run(model, tmp_path, only="ddbd", report=False)
    assert set(results.checks.query("analysis == 'ddbd'")["status"]) == {"pass"}
    assert results.verdict == "incomplete"


@pytest.mark.engine
def test_a_wall_stronger_than_its_design_must_resist_more_shear(tmp_path):
    results = osbridge.run(
        osbridge.load(WALL_BUILDING, {"sections.W240.boundary.bars": "12d26"}), tmp_path, only="ddbd", report=False
    )
    wall = results.summary["ddbd"]["x"]["walls"][0]
    assert wall["capacity_shear"] == pytest.approx(1177.7 * wall["moment_provided"] / 6133, rel=0.002)
    assert wall["capacity_shear"] > 1500


def test_other_peoples_files_are_never_replaced(tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "mine.csv").write_text("mine")
    (tmp_path / "report.html").write_text("mine")
    with pytest.raises(osbridge.InputError, match="not written by osbridge"):
        osbridge.run(MODELS / "external-curve.yaml", tmp_path)
    (tmp_path / "report.html").rename(tmp_path / "old.html")
    for _ in range(2):
        osbridge.run(MODELS / "external-curve.yaml", tmp_path)
    assert (tmp_path / "tables" / "mine.csv").read_text() == (tmp_path / "old.html").read_text() == "mine"


def test_two_runs_do_not_share_a_folder(tmp_path):
    with filelock.FileLock(tmp_path / ".osbridge-lock"):
        process = cli("run", MODELS / "external-curve.yaml", "-o", tmp_path)
    assert (process.returncode, "another run" in process.stderr) == (2, True)
