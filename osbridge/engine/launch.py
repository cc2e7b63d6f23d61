"""Running a job in a process of its own. OpenSees has global state, calls exit() and can crash."""

import contextlib
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import BinaryIO

import numpy as np

from osbridge.engine.installation import old_engine_fault, platform_fault
from osbridge.engine.job import Job
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.engine.worker import ENGINE_UNAVAILABLE, JOB, LOG, RESULT
from osbridge.text import Text

_POLL_SECONDS = 0.02
_NOISE = (
    "Process 0 Terminating",
    "Traceback",
    "dampingTag",
    "numRemainingArgs",
    "File ",
    "^",
    "~",
    "getattr(",
    "main(",
    "return ",
    "exec(",
)


def run_job(job: Job, timeout: float, cancelled: threading.Event | None = None) -> Response:
    """Always returns: whatever befalls the process becomes the response's outcome."""
    if fault := old_engine_fault():
        return Response(Ending(Outcome.CRASHED, "process", fault))
    with (
        tempfile.TemporaryDirectory(prefix="osbridge-", ignore_cleanup_errors=True) as folder,
        Path(folder, RESULT).open("w+b") as result,
        Path(folder, LOG).open("w+b") as log,
    ):
        # A file, since writing to a pipe would wait for ever on a worker that hangs before reading it.
        Path(folder, JOB).write_bytes(job.serialised())
        status = _run_worker(folder, log.fileno(), timeout, cancelled or threading.Event())
        if status is None:
            message = Text("stopped after {timeout:g} s; raise solver.timeout if it needs longer", timeout=timeout)
            return Response(Ending(Outcome.TIMED_OUT, "process", message))
        with contextlib.suppress(OSError, ValueError):
            return _read_result(result)
        log.seek(0)
        return Response(Ending(Outcome.CRASHED, "process", _diagnosis(status, log.read()[-20_000:])))


def _run_worker(folder: str, log: int, timeout: float, cancelled: threading.Event) -> int | None:
    """The worker's exit status, or None if it had to be stopped."""
    # The worker finds what this process finds, and uses one core: the jobs are what runs in parallel.
    search_path = os.pathsep.join(entry or str(Path.cwd()) for entry in sys.path)
    environment = os.environ | {"PYTHONPATH": search_path, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-m", "osbridge.engine.worker", folder]
    deadline = time.monotonic() + timeout
    worker = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log, env=environment)
    assert worker.stdin is not None
    try:
        while worker.poll() is None and time.monotonic() < deadline and not cancelled.wait(_POLL_SECONDS):
            pass
        return worker.poll()
    finally:
        worker.kill()
        worker.wait()
        with contextlib.suppress(OSError):
            worker.stdin.close()


def _read_result(stream: BinaryIO) -> Response:
    """Raises ValueError if the worker did not write all of it."""
    header = json.loads(stream.readline())
    rows = np.fromfile(stream).reshape(header["steps"], sum(header["widths"].values()))
    if not np.isfinite(rows).all():
        return Response(
            Ending(Outcome.NOT_CONVERGED, "solver", Text("the engine returned values that are not numbers"))
        )
    return Response.of(header, rows)


def _diagnosis(status: int, log: bytes) -> str:
    lines = [line.strip() for line in log.decode(errors="replace").splitlines()]
    last_words = " / ".join([line for line in lines if line and not line.startswith(_NOISE)][-3:])
    if status == ENGINE_UNAVAILABLE:
        return platform_fault() or (
            Text(
                "OpenSeesPy cannot be loaded ({last_words}); reinstall it with `pip install --force-reinstall "
                "openseespy`, on 64-bit Python 3.11 to 3.13",
                last_words=last_words,
            )
        )
    if status < 0:
        return Text("the analysis process was killed by signal {status}; run again to retry it", status=-status)
    return Text(
        "the engine stopped with status {status}: {cause}", status=status, cause=last_words or Text("it gave no cause")
    )
