"""The Python interface."""

import os
from collections.abc import Collection, Mapping
from contextlib import closing, nullcontext
from pathlib import Path
from typing import Any, TypeAlias

from osbridge.description.model import Model
from osbridge.description.reader import read_model
from osbridge.engine.launch import run_job
from osbridge.errors import InputError, Problem
from osbridge.members.build import build_structure
from osbridge.report.language import Language
from osbridge.report.results import Results
from osbridge.study import cluster, storage
from osbridge.study.executor import Executor, Progress, available_cores
from osbridge.study.folder import ResultsFolder
from osbridge.study.preparation import prepare
from osbridge.study.study import Study
from osbridge.study.sweep import Sweep

__all__ = ["Model", "Results", "load", "open_results", "run"]

PathLike: TypeAlias = str | os.PathLike[str]


def load(path_or_dict: PathLike | Mapping[str, Any], overrides: Mapping[str, Any] | None = None) -> Model:
    """Read and validate a model; raises InputError with every fault found.

    `overrides` maps dotted paths to values, as `--set` does: `{"building.storeys.0.mass": 200}`.
    """
    model = _read(path_or_dict, overrides)
    if model.sweep:
        Sweep(model)
    elif model.capacity_curve is None:
        build_structure(model)
    return model


def run(
    model: Model | PathLike | Mapping[str, Any],
    out: PathLike | None = None,
    jobs: int | None = None,
    *,
    only: str | Collection[str] | None = None,
    progress: Progress | None = None,
    scheduler: str | None = None,
    lang: str = "en",
    report: bool = True,
) -> Results:
    """Run the analyses that `out` does not already hold, assess them, and write the results and the report.

    `out` is `results/<the model file's name>` by default, and `jobs` the number of cores. `only` names keys of
    `design` and `analyses`. `progress` is called with the number of jobs done and the number planned so far.
    `scheduler` is the address of a Dask scheduler, whose workers then run the jobs. `lang` is the report's
    language, `en` or `it`; without `report`, there is none until `osbridge report` writes it.
    """
    language = Language.named(lang)
    if jobs is not None and jobs < 1:
        raise InputError(Problem(f"should be at least 1, not {jobs}", key="jobs"))
    study = prepare(model if isinstance(model, Model) else _read(model), only)
    return run_prepared(study, out, jobs, progress, scheduler, language if report else None)


def run_prepared(
    study: Study | Sweep,
    out: PathLike | None,
    jobs: int | None,
    progress: Progress | None,
    scheduler: str | None,
    language: Language | None,
) -> Results:
    """The rest of `run`. With no language there is no report."""
    model = study.model
    with (
        cluster.connect(scheduler) if scheduler else nullcontext((run_job, available_cores())) as (launch, at_once),
        ResultsFolder.claim(Path("results", model.stem) if out is None else Path(out), model.tree.files()) as folder,
        closing(Executor(folder, jobs or at_once, model.solver.timeout, progress, launch)) as executor,
    ):
        findings = study.run(executor, folder) if isinstance(study, Sweep) else study.run(executor)
        storage.save(model, findings, folder)
        results = Results.open(folder.path)
        if language:
            from osbridge.report.html import write_report  # matplotlib is slow to import, and only this needs it

            write_report(results, folder, language)
    return results


def open_results(folder: PathLike) -> Results:
    """The results that an earlier run wrote to `folder`."""
    return Results.open(Path(folder))


def _read(source: PathLike | Mapping[str, Any], overrides: Mapping[str, Any] | None = None) -> Model:
    return read_model(source if isinstance(source, Mapping) else Path(source), overrides)
