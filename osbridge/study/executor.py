"""Running jobs side by side, and skipping those that are already stored."""

import contextlib
import importlib
import os
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, CancelledError, Future, ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias, TypeVar

from osbridge.engine.job import Job
from osbridge.engine.launch import run_job
from osbridge.engine.messages import marked
from osbridge.engine.response import Response
from osbridge.study.folder import ResultsFolder

Progress: TypeAlias = Callable[[int, int], None]
"""Told the number of jobs done and the number planned so far."""
Launcher: TypeAlias = Callable[[Job, float, threading.Event], Response]
"""Runs a job somewhere, until it ends, its time is up or the event is set."""
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_WAKE_SECONDS = 0.2  # Windows delivers Ctrl-C only between waits
_MOST_READ = 4


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Executor:
    """Threads only wait here: each job has a process of its own. Any thread may ask for jobs."""

    def __init__(
        self,
        folder: ResultsFolder,
        workers: int,
        timeout: float,
        progress: Progress | None = None,
        launch: Launcher = run_job,
    ) -> None:
        self._folder = folder
        self._workers = workers
        self.timeout = timeout
        self._launch = launch
        self._progress = progress or (lambda _done, _planned: None)
        self._pool = ThreadPoolExecutor(workers)
        self._lock = threading.Lock()
        self._cancelled = threading.Event()
        self.reading = threading.Semaphore(_MOST_READ)
        """Held while a response is in memory. A cluster has hundreds of threads here, which could each hold one."""
        self._started: dict[str, Future[None]] = {}
        self._unstored: dict[str, Response] = {}
        self._done = 0
        self._cause: BaseException | None = None

    @classmethod
    @contextlib.contextmanager
    def scratch(cls, timeout: float) -> Iterator["Executor"]:
        """For a command that needs a few jobs and keeps no results."""
        with (
            tempfile.TemporaryDirectory(prefix="osbridge-") as path,
            contextlib.closing(cls(ResultsFolder(Path(path)), available_cores(), timeout)) as executor,
        ):
            yield executor

    def close(self) -> None:
        """Stop whatever is still running, and wait for its processes to end."""
        self._cancelled.set()
        self._pool.shutdown()

    def raise_if_stopped(self) -> None:
        if self._cancelled.is_set():
            raise self._cause or CancelledError

    def run(self, jobs: Sequence[Job]) -> None:
        """Run those of `jobs` that are not stored, in the order given."""
        self.raise_if_stopped()
        with self._lock:
            for job in jobs:
                if job.key not in self._started:
                    self._started[job.key] = self._pool.submit(self._run_one, job)
            self._progress(self._done, len(self._started))
        self._wait([self._started[job.key] for job in jobs])

    def response(self, job: Job) -> Response:
        response = self._unstored.get(job.key) or self._folder.stored(job)
        if response is None:
            raise OSError(f"the result of {job.id} vanished from {self._folder.path}; run again")
        ending = replace(response.ending, message=marked(response.ending.message, job))
        return replace(response, ending=ending)

    def side_by_side(
        self, work: Callable[[_Item], _Result], items: Iterable[_Item], most: int | None = None
    ) -> list[_Result]:
        """`work` asks for jobs of its own. Only enough items to keep the workers busy are in hand at a time."""
        # Threads that each load a part of scipy at once can be handed a module that is half made.
        importlib.import_module("scipy.signal")
        with ThreadPoolExecutor(min(self._workers + 1, most or self._workers + 1)) as pool:
            try:
                with self._stopping_on_fault():
                    futures = [pool.submit(work, item) for item in items]
                self._wait(futures)
            finally:
                pool.shutdown(wait=False, cancel_futures=True)
            return [future.result() for future in futures]

    def _wait(self, futures: Iterable[Future[_Result]]) -> None:
        with self._stopping_on_fault():
            pending = set(futures)
            while pending:
                done, pending = wait(pending, _WAKE_SECONDS, FIRST_EXCEPTION)
                for future in done:
                    future.result()

    @contextlib.contextmanager
    def _stopping_on_fault(self) -> Iterator[None]:
        """The first fault, or Ctrl-C, stops every job."""
        try:
            yield
        except BaseException as error:
            self._cause = self._cause or error
            self._cancelled.set()
            raise

    def _run_one(self, job: Job) -> None:
        self.raise_if_stopped()
        with self.reading:
            missing = self._folder.stored(job) is None
        if missing:
            response = self._launch(job, self.timeout, self._cancelled)
            if response.ending.outcome.repeatable:
                self._folder.store(job, response)
            else:
                self.raise_if_stopped()
                self._unstored[job.key] = response
        with self._lock:
            self._done += 1
            self._progress(self._done, len(self._started))
