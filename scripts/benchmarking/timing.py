"""Measuring processes."""

import json
import pickle
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from osbridge.engine.job import Job
from osbridge.engine.launch import run_job
from osbridge.engine.response import Response

Result = TypeVar("Result")
_TIMEOUT = 36_000
# A child inherits its parent's peak memory, so the parent must be a small one.
_SMALL_PARENT = f"""
import pickle, resource, sys
sys.path[:], job = pickle.load(sys.stdin.buffer)
from osbridge.engine.launch import run_job
outcome = run_job(pickle.loads(job), {_TIMEOUT}).ending.outcome
print(outcome, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    """In seconds. The processor time includes that of child processes."""

    cpu: float
    wall: float

    def __str__(self) -> str:
        return f"{self.cpu:.1f} s CPU, {self.wall:.1f} s wall"


def total(costs: Iterable[Cost]) -> Cost:
    return Cost(*map(sum, zip(*costs, strict=True)))


def timed(work: Callable[[], Result]) -> tuple[Result, Cost]:
    before = _clocks()
    result = work()
    return result, Cost(*(now - then for now, then in zip(_clocks(), before, strict=True)))


def _clocks() -> Cost:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Cost(time.process_time() + children.ru_utime + children.ru_stime, time.perf_counter())


class Runner:
    """Runs jobs one at a time. With a folder it keeps their results and costs, and runs none of them again."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self.reused = 0

    def __call__(self, job: Job) -> tuple[Response, Cost]:
        kept = self.folder / job.key if self.folder else None
        if kept and kept.exists():
            self.reused += 1
            cost, data = kept.read_bytes().split(b"\n", 1)
            return Response.from_bytes(data), Cost(*json.loads(cost))
        response, cost = timed(lambda: run_job(job, _TIMEOUT))
        if kept and response.ending.outcome.repeatable:
            kept.parent.mkdir(parents=True, exist_ok=True)
            kept.write_bytes(json.dumps(cost).encode() + b"\n" + response.to_bytes())
        return response, cost


def peak_memory(job: Job) -> tuple[str, float]:
    """The job's outcome, and its worker's greatest resident memory in MB."""
    data = pickle.dumps((sys.path, pickle.dumps(job)))
    answer = subprocess.run([sys.executable, "-c", _SMALL_PARENT], input=data, capture_output=True, check=True)
    outcome, peak = answer.stdout.decode().split()
    return outcome, int(peak) / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
