"""Each row of the benchmark prints its figures, and returns whether it met its target; None if it was not run."""

import json
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import osbridge
from benchmarking.agreement import differences, same_answer, verdict
from benchmarking.subjects import WINDOW, Subject, example, larger_frame, prepared, with_records
from benchmarking.timing import Cost, Runner, peak_memory, timed, total
from osbridge.assess.time_history.result import peaks_of
from osbridge.engine.export import script
from osbridge.engine.job import Job
from osbridge.engine.response import Ending, Outcome, Response
from osbridge.members.frame.member import FrameMember
from osbridge.seismic.accelerogram import Pair
from osbridge.structure.monitors import TIME

Runs = list[tuple[Response, Cost]]
_QUICK_SYSTEM = "Mumps"
_SAMPLE_STEPS = 15


@dataclass(frozen=True)
class Bench:
    pairs: list[Pair]
    count: int | None
    """How many pairs every row takes, if not its own number."""
    run: Runner
    opstool_python: str
    full_reference: bool

    def suite(self, usual: int) -> list[Pair]:
        pairs = self.pairs[: self.count or usual]
        print(f"  pairs ({len(pairs)}): {', '.join(pair.name for pair in pairs)}")
        return pairs


def against_reference(
    bench: Bench, tree: dict[str, Any], pairs: int, target: float, *, window: bool = False, costly: bool = False
) -> bool:
    """A `costly` reference is run with a quicker linear solver, which changes its time but not its answer."""
    suite = bench.suite(pairs)
    runs = {}
    for preset in ("reference", "fast"):
        subject = prepared(tree, suite, preset=preset, whole_records=window)
        wanted = list(map(subject.window_job if window else subject.job, subject.cases))
        label = preset
        if costly and preset == "reference" and not bench.full_reference:
            _sample_solvers(bench, subject.window_job(subject.cases[0]))
            wanted = list(map(_unbanded, wanted))
            label = f"reference with {_QUICK_SYSTEM}, so that the ratio is a lower bound"
        runs[preset] = list(map(bench.run, wanted))
        _print_runs(label, runs[preset])
    fast, slow = (total(cost for _, cost in runs[preset]) for preset in ("fast", "reference"))
    each = ", ".join(f"{b.cpu / a.cpu:.1f}" for (_, a), (_, b) in zip(runs["fast"], runs["reference"], strict=True))
    quick = slow.cpu >= target * fast.cpu
    print(
        f"  {slow.cpu / fast.cpu:.1f} times faster by CPU ({each} by pair), {slow.wall / fast.wall:.1f} by wall "
        f"(at least {target:g}: {verdict(quick)})" + f", in a window of {WINDOW:g} s" * window
    )
    alike = [_outcomes(runs[preset]) for preset in runs]
    if alike[0] != alike[1] or not all(outcome.finished for outcome in alike[0]):
        print(f"    the runs did not all finish alike, so their answers are not compared ({verdict(False)})")
        return False
    return (
        same_answer(*(_peaks(subject, runs[preset]) for preset in ("fast", "reference")), residuals=not window)
        and quick
    )


def _unbanded(job: Job) -> Job:
    return replace(job, solver={**job.solver, "system": _QUICK_SYSTEM})


def _sample_solvers(bench: Bench, job: Job) -> None:
    job = replace(job, analysis={**job.analysis, "steps": [(job.analysis["steps"][0][0], _SAMPLE_STEPS)]})
    (banded, slow) = bench.run(job)
    (sparse, quick) = bench.run(_unbanded(job))
    gap = max(
        np.abs(rows - sparse.history[name]).max() for name, rows in banded.history.items() if "displacement" in name
    )
    print(
        f"  gravity and {_SAMPLE_STEPS} steps of the reference: {slow}; with {_QUICK_SYSTEM}: {quick}; "
        f"their displacements differ by {gap:.1g} m"
    )


def against_opstool(bench: Bench) -> bool | None:
    if subprocess.run(
        [bench.opstool_python, "-c", "import importlib.util as u; assert u.find_spec('opstool')"],
        capture_output=True,
        check=False,
    ).returncode:
        print("  opstool is not installed; give --opstool-python the Python of an environment that has it")
        return None
    subject = prepared(example("rc-frame"), bench.suite(3))
    met = True
    for factor in (1, 3):
        print(f"  at {factor} times the design intensity")
        wanted = [subject.job(replace(case, scale=factor * case.scale)) for case in subject.cases]
        ours = [bench.run(job) for job in wanted]
        _print_runs("osbridge", ours)
        for label, options in (("its own test", []), ("osbridge's test", ["same-test"])):
            theirs = [_smart_analyze(bench, job, options) for job in wanted]
            _print_runs(f"SmartAnalyze with {label}", theirs)
            both = [all(run[0].ending.outcome.finished for run in same) for same in zip(ours, theirs, strict=True)]
            shared = [[run for run, kept in zip(runs, both, strict=True) if kept] for runs in (ours, theirs)]
            finished = [sum(outcome.finished for outcome in _outcomes(runs)) for runs in (ours, theirs)]
            ratio = sum(c.cpu for _, c in shared[1]) / sum(c.cpu for _, c in shared[0]) if any(both) else np.nan
            good = finished[0] >= finished[1] and not ratio < 1
            # The target is against SmartAnalyze as it comes; with the same test it shows what the ladder itself costs.
            met &= good or bool(options)
            print(
                f"    osbridge finishes {finished[0]} against {finished[1]}, and is {ratio:.2f} times as fast on those "
                f"that both finish ({'no target' if options else verdict(good)})"
            )
            if any(both):
                print(f"    its answer against osbridge's: {differences(*(_peaks(subject, runs) for runs in shared))}")
    return met


def _smart_analyze(bench: Bench, job: Job, options: list[str]) -> tuple[Response, Cost]:
    """The cost leaves out that of importing opstool."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "exported.py")
        result = Path(folder, "result")
        path.write_text(script(job, job.id, {}), encoding="utf-8")
        command = [bench.opstool_python, "-P", Path(__file__).with_name("smart_analyze.py"), path, result, *options]
        process, cost = timed(partial(subprocess.run, command, capture_output=True, text=True, cwd=folder))
        if not result.exists():
            return Response(Ending(Outcome.CRASHED, "process", process.stderr[-300:])), cost
        answer = json.loads(result.read_text())
        widths = list(answer["widths"].values())
        rows = np.fromfile(result.with_suffix(".rows")).reshape(-1, sum(widths))
    history = dict(zip(answer["widths"], np.split(rows, np.cumsum(widths), axis=1), strict=False))
    return Response(Ending.of(answer["report"]), history), Cost(*np.subtract(cost, answer["importing"]))


def against_bare_script(bench: Bench) -> bool:
    """The shorter of two runs each, in turn, since the difference is within the noise of one."""
    subject = prepared(example("wall-building"), bench.suite(1))
    job = subject.job(subject.cases[0])
    roof = subject.structure.floors[-1].displacement
    ours = []
    bare = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "exported.py")
        path.write_text(script(job, job.id, {"time": [(TIME, 0, 1.0)], "roof": [(roof, 0, 1.0)]}), encoding="utf-8")
        for _ in range(2):
            ours.append(Runner(None)(job))
            bare.append(
                timed(partial(subprocess.run, [sys.executable, path], capture_output=True, text=True, check=True))
            )
    (response, cost), (process, bare_cost) = (min(runs, key=lambda run: run[1]) for runs in (ours, bare))
    sway = response.history[roof][:, 0]
    error = np.abs(np.loadtxt(process.stdout.splitlines()[1:], delimiter=",")[:, 1] - (sway - sway[0])).max()
    overhead = cost.cpu / bare_cost.cpu - 1
    met = overhead <= 0.1 and error < 1e-9
    print(f"  osbridge: {cost}\n  the script: {bare_cost}")
    print(
        f"  {overhead:+.1%} by CPU, {cost.wall / bare_cost.wall - 1:+.1%} by wall (at most 10%: {verdict(met)}); "
        f"the roof's displacements differ by {error:.1g} m"
    )
    return met


def two_workers(bench: Bench) -> bool:
    """By the wall clock, so it needs two idle cores."""
    model = osbridge.load(with_records(example("rc-frame"), bench.suite(8)))
    suites = []
    wholes = []
    answers = []
    for workers in (1, 2):
        moments: list[tuple[int, float]] = []

        def note(_done: int, planned: int, moments: list[tuple[int, float]] = moments) -> None:
            moments.append((planned, time.perf_counter()))

        with tempfile.TemporaryDirectory() as folder:
            results, cost = timed(partial(osbridge.run, model, folder, workers, only="time_history", progress=note))
            answers.append(results.summary["time_history"])
        suite = [moment for planned, moment in moments if planned == moments[-1][0]]
        suites.append(suite[-1] - suite[0])
        wholes.append(cost.wall)
        print(f"  {workers} at a time: the suite {suites[-1]:.1f} s wall; with its checks and report {cost}")
    ratio = suites[0] / suites[1]
    same = answers[0] == answers[1]
    print(
        f"  {ratio:.2f} times faster (at least 1.8: {verdict(ratio >= 1.8)}), {wholes[0] / wholes[1]:.2f} with the "
        f"checks and report; the results are {'identical' if same else 'DIFFERENT'}"
    )
    return ratio >= 1.8 and same


def growth(bench: Bench) -> bool:
    pair = bench.suite(1)[:1]
    met = True
    for tree in (example("rc-frame"), larger_frame(6, 5, 3), larger_frame(9, 7, 5)):
        subject = prepared(tree, pair)
        (outcome, memory), cost = timed(partial(peak_memory, subject.job(subject.cases[0])))
        good = memory < 2000 and Outcome(outcome).finished
        met &= good
        members = sum(isinstance(member, FrameMember) for member in subject.structure.members)
        print(f"  {members} members: {outcome}, {cost}, {memory:.0f} MB (under 2 GB: {verdict(good)})")
    return met


def _outcomes(runs: Runs) -> list[Outcome]:
    return [response.ending.outcome for response, _ in runs]


def _peaks(subject: Subject, runs: Runs) -> list[Any]:
    """The cases differ in nothing that the peaks depend on."""
    return [peaks_of(subject.structure, subject.cases[0], response) for response, _ in runs]


def _print_runs(label: str, runs: Runs) -> None:
    print(f"  {label}: {total(cost for _, cost in runs)}; {', '.join(_outcomes(runs))}")
    for response, _ in runs:
        if not response.ending.outcome.finished:
            print(f"    {response.ending.message}")
