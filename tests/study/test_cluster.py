"""A real scheduler and two workers, on loopback."""

import socket
import sys
import threading
from dataclasses import replace
from types import SimpleNamespace

import psutil
import pytest

import osbridge
from osbridge.study import cluster, jobs
from tests.cases.pulses import pulse_files, pulsed_building
from tests.cases.walls import built
from tests.support import ROOT

distributed = pytest.importorskip("distributed", reason='needs the extra: pip install ".[cluster]"')


@pytest.fixture(scope="module")
def scheduler(tmp_path_factory):
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    folder = str(tmp_path_factory.mktemp("workers"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "path", [str(ROOT), *sys.path])
        with distributed.LocalCluster(**settings, scheduler_port=0, local_directory=folder) as local:
            yield local


@pytest.mark.engine
def test_results_equal_the_local_ones_although_a_worker_is_killed(scheduler, tmp_path):
    stripes = {"records": {"files": pulse_files(tmp_path, 2)}, "intensities": [0.3, 0.9], "member_checks": False}
    model, killed = osbridge.load(pulsed_building(stripes=stripes)), []

    def kill_a_busy_worker(done, _planned):
        for nanny in scheduler.workers.values() if done and not killed else ():
            if (worker := psutil.Process(nanny.pid)).children():
                killed.append(worker)
                worker.kill()
                return

    remote = osbridge.run(
        model, tmp_path / "far", scheduler=scheduler.scheduler_address, progress=kill_a_busy_worker, report=False
    )
    assert killed
    assert remote.summary["stripes"]["outcomes"]["completed"] == 4
    assert remote.summary == osbridge.run(model, tmp_path / "near").summary


@pytest.mark.engine  # the workers outlive it, and must find OpenSees
def test_a_worker_with_another_engine_is_refused(scheduler):
    job = replace(jobs.modal_job(*built()))
    vars(job)["key"] = "that of another engine"
    with cluster.connect(scheduler.scheduler_address) as (launch, _), pytest.raises(osbridge.InputError, match="same"):
        launch(job, 60, threading.Event())


def test_a_scheduler_that_is_not_there_leaves_the_results_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(osbridge.InputError, match="no Dask scheduler answers"):
            osbridge.run(
                pulsed_building(), tmp_path / "out", scheduler=f"tcp://127.0.0.1:{ours.getsockname()[1]}", report=False
            )
    assert not (tmp_path / "out").exists()


@pytest.mark.engine
def test_a_worker_that_closes_stops_its_engine_and_gives_the_job_back(monkeypatch):
    state = SimpleNamespace(tasks={"ours": SimpleNamespace(state="executing")})
    worker = SimpleNamespace(state=state, status=distributed.Status.closing, get_current_task=lambda: "ours")
    monkeypatch.setattr(distributed, "get_worker", lambda: worker)
    job = jobs.modal_job(*built())
    with pytest.raises(distributed.Reschedule):
        cluster._work(job, job.key, 60)
