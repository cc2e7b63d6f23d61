"""Running jobs on the workers of a Dask scheduler. A job goes out as data and its response comes back as bytes."""

import contextlib
import logging
import threading
import uuid
from collections.abc import Iterator
from concurrent.futures import CancelledError
from dataclasses import replace
from functools import partial
from typing import Any

from osbridge.engine.job import Job
from osbridge.engine.launch import run_job
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.errors import InputError, Problem
from osbridge.study.executor import Launcher
from osbridge.text import Text

_CONNECT_SECONDS = 10
_WAKE_SECONDS = 0.2
_LEAST_QUEUED = 256  # an adaptive cluster starts with no workers, and grows with its queue
_QUEUED_PER_THREAD = 2


@contextlib.contextmanager
def connect(address: str) -> Iterator[tuple[Launcher, int]]:
    """What runs a job on the cluster, and how many jobs to keep queued there."""
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(_problem('needs Dask; install the extra with `pip install ".[cluster]"`')) from error
    try:
        client: Any = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        message = f"no Dask scheduler answers at '{address}' ({error}); give the address that it printed on starting"
        raise InputError(_problem(message)) from error
    with _without_tracebacks(), contextlib.closing(client):
        threads = sum(client.nthreads().values())
        if not threads:
            logging.getLogger("osbridge").warning("The scheduler has no workers yet; the jobs will wait for them.")
        yield partial(_launch, client), max(_LEAST_QUEUED, _QUEUED_PER_THREAD * threads)


@contextlib.contextmanager
def _without_tracebacks() -> Iterator[None]:
    """Dask logs one on losing its scheduler, which would bury the error that says what to do."""

    def is_plain(record: logging.LogRecord) -> bool:
        return not record.exc_info

    logger = logging.getLogger("distributed.client")
    logger.addFilter(is_plain)
    try:
        yield
    finally:
        logger.removeFilter(is_plain)


def _problem(message: str) -> Problem:
    return Problem(message, key="--scheduler")


def _launch(client: Any, job: Job, timeout: float, cancelled: threading.Event) -> Response:
    """Dask itself gives the job of a lost worker to another."""
    from distributed import KilledWorker

    ended = threading.Event()
    try:
        # The key is new each time, or Dask would answer with a crash that it remembers.
        future = client.submit(partial(_work, replace(job), job.key, timeout), key=f"osbridge-{uuid.uuid4().hex}")
        future.add_done_callback(lambda _: ended.set())
        while not ended.wait(_WAKE_SECONDS):
            if cancelled.is_set():
                return Response(Ending(Outcome.TIMED_OUT, "process", "the run was interrupted"))
            if client.status != "running":
                raise CancelledError
        return Response.from_bytes(future.result())
    except KilledWorker:
        message = Text("several Dask workers died while running it; give them more memory or time, and run again")
        return Response(Ending(Outcome.CRASHED, "process", message))
    except InputError:
        raise
    except Exception as error:  # Dask has many, and passes on those of its workers
        raise ConnectionError(
            f"the cluster did not return {job.id} ({type(error).__name__}: {error}). Check that the scheduler is up "
            "and that every worker has osbridge installed, then run again: finished analyses are kept"
        ) from error


def _work(job: Job, key: str, timeout: float) -> bytes:
    """On a worker. The key covers the engine and its driver, so a different one would give different numbers."""
    from distributed import Reschedule

    if job.key != key:
        raise InputError(_problem("a worker has another osbridge or OpenSeesPy; install the same versions everywhere"))
    abandoned = _Abandoned()
    response = run_job(job, timeout, abandoned)
    if abandoned.is_set():
        raise Reschedule
    return response.to_bytes()


class _Abandoned(threading.Event):
    """Set once nobody wants the task of this thread, or its worker is closing, so that no process is left behind."""

    def __init__(self) -> None:
        from distributed import get_worker

        super().__init__()
        self._worker: Any = get_worker()
        self._task = self._worker.state.tasks[self._worker.get_current_task()]

    def wait(self, timeout: float | None = None) -> bool:
        if self._task.state == "cancelled" or self._worker.status.name in ("closing", "closed"):
            self.set()
        return super().wait(timeout)
