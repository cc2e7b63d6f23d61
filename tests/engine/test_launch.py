from dataclasses import replace

import pytest

from osbridge.engine.driver.ladder import ALGORITHMS, HALVINGS, Ladder
from osbridge.engine.launch import run_job
from osbridge.engine.response import Outcome, Response
from osbridge.study import jobs
from tests.cases.walls import built


@pytest.fixture(scope="module")
def job():
    return jobs.modal_job(*built())


@pytest.mark.engine
def test_an_engine_that_exits_is_a_crash_with_its_cause(job):
    zero_length = (
        ("node", 90, 0.0, 0.0, 0.0),
        ("node", 91, 0.0, 0.0, 0.0),
        ("element", "forceBeamColumn", 90, 90, 91, 1, 1),
    )
    ending = run_job(replace(job, commands=[*job.commands, *zero_length]), 60).ending
    assert ending.outcome is Outcome.CRASHED
    assert "length" in ending.message.lower() or "transformation" in ending.message.lower()


@pytest.mark.engine
def test_a_job_that_takes_too_long_is_stopped(job):
    assert run_job(job, 0.01).ending.outcome is Outcome.TIMED_OUT


@pytest.mark.engine
def test_an_engine_that_cannot_load_says_what_to_do(job, tmp_path, monkeypatch):
    (tmp_path / "openseespy.py").write_text("raise ImportError('libexample.so is missing')")
    monkeypatch.syspath_prepend(tmp_path)
    ending = run_job(job, 60).ending
    assert ending.outcome is Outcome.CRASHED
    assert "libexample.so" in ending.message
    assert "pip install" in ending.message


def test_the_key_follows_what_decides_the_result_and_nothing_else(job):
    assert replace(job, id="other", commands=[("#", "note"), *job.commands]).key == job.key
    assert replace(job, solver={**job.solver, "tolerance": 1e-7}).key != job.key


@pytest.mark.engine
def test_a_damaged_response_is_never_read(job):
    data = bytearray(run_job(job, 60).to_bytes())
    assert Response.from_bytes(bytes(data)).ending.outcome is Outcome.COMPLETED
    data[len(data) // 2] ^= 1
    with pytest.raises(ValueError, match="damaged"):
        Response.from_bytes(bytes(data))


class RecordingEngine:
    def __init__(self):
        self.tolerances = set()

    def test(self, _kind, tolerance, *_):
        self.tolerances.add(tolerance)

    def algorithm(self, *_):
        pass


def test_the_ladder_covers_a_step_in_parts_at_one_tolerance():
    engine, taken = RecordingEngine(), []

    def attempt(size):
        if size > 0.3:
            return -1
        taken.append(size)
        return 0

    ladder = Ladder(engine, {"system": "BandGeneral", "tolerance": 1e-6, "unbalance": 1.0})
    assert ladder.advance(attempt, 1.0)
    assert (taken, engine.tolerances, ladder.retries) == ([0.25] * 4, {1e-6}, 3 * len(ALGORITHMS))


def test_the_ladder_gives_up():
    ladder = Ladder(RecordingEngine(), {"system": "BandGeneral", "tolerance": 1e-6, "unbalance": 1.0})
    assert not ladder.advance(lambda _: -1, 1.0)
    assert ladder.retries == (HALVINGS + 1) * len(ALGORITHMS)
