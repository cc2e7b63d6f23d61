"""The commands that work on a model file."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from osbridge.assess.check_kinds import COVERAGE
from osbridge.cli.shared import CHECK_FAILED, UNFINISHED, ModelFile, RecordsFolder, Settings, load_model, write_new
from osbridge.errors import InputError, Problem
from osbridge.files.printable import unfiltered
from osbridge.report.language import Language


def run(
    model: ModelFile,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="DIR", help="The results folder; results/<MODEL> by default.")
    ] = None,
    only: Annotated[
        str | None, typer.Option(metavar="KEYS", help="Keys of design and analyses, comma separated.")
    ] = None,
    settings: Settings = None,
    records: RecordsFolder = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, help="Analyses at a time; one a core by default.")
    ] = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 1 if a check fails or could not be made.")
    ] = False,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Send the analyses to this Dask scheduler's workers.")
    ] = None,
    lang: Annotated[Language, typer.Option(case_sensitive=False, help="The report's language.")] = Language.ENGLISH,
) -> None:
    """Analyse a model, check it, and write the report. Finished analyses are never run twice."""
    loaded = load_model(model, settings, records)
    from osbridge.study.preparation import prepare

    study = prepare(loaded, only)
    from osbridge import api
    from osbridge.report.terminal.progress import progress_bar
    from osbridge.report.terminal.results import print_results

    try:
        with progress_bar() as progress:
            results = api.run_prepared(study, out, jobs=jobs, progress=progress, scheduler=scheduler, language=lang)
    except KeyboardInterrupt:
        typer.echo("Interrupted. Finished analyses are kept: run the same command to go on.", err=True)
        raise typer.Exit(130) from None
    print_results(results)
    if not results.finished:
        raise typer.Exit(UNFINISHED)
    # What --only left out was left out on purpose.
    counted = [
        check
        for check in results.summary["checks"]
        if check["in_verdict"] and not (only and check["id"] == COVERAGE.id)
    ]
    if strict and any(check["status"] != "pass" for check in counted):
        raise typer.Exit(CHECK_FAILED)


def check(model: ModelFile, settings: Settings = None, records: RecordsFolder = None) -> None:
    """Validate a model, and show what was understood: masses, members and planned runs."""
    loaded = load_model(model, settings, records)

    from osbridge.sizing.completion import needs_sizing
    from osbridge.study.preparation import prepare
    from osbridge.study.study import Study

    prepared = prepare(loaded)
    from osbridge.report.terminal.model_summary import print_model_summary

    print_model_summary(prepared if isinstance(prepared, Study) else Study(loaded))
    if needs_sizing(loaded):
        typer.echo("`osbridge run` first sizes what the model leaves open, which takes a few more runs.")
    if not isinstance(prepared, Study):
        total = sum(prepared.planned_runs().values())
        typer.echo(
            f"That is the model before its sweep, which has {len(prepared.variants)} valid variants and "
            f"up to {total} runs."
        )


def draw(
    model: ModelFile,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="DIR", help="The folder; drawings/<MODEL> by default.")
    ] = None,
    settings: Settings = None,
    force: Annotated[bool, typer.Option("--force", help="Replace drawings that exist.")] = False,
) -> None:
    """Draw a model's plans, elevations and sections, without analysing it."""
    loaded = load_model(model, settings)

    from osbridge.assess.findings import Findings
    from osbridge.report.figures import drawings, render
    from osbridge.study.executor import Executor
    from osbridge.study.study import Study
    from osbridge.study.tables import as_frame

    with Executor.scratch(loaded.solver.timeout) as executor:
        tables = Study(loaded).sized(executor, Findings()).describe().tables
    figures = drawings({name: as_frame(blocks) for name, blocks in tables.items()})
    if not figures:
        raise InputError(Problem("has nothing to draw; draw a building or a specimen", model))
    for name, figure in figures.items():
        path = (out or Path("drawings", loaded.stem)) / f"{name}.png"
        write_new(path, render(figure), force=force)
        typer.echo(f"Wrote {path}")


def init(
    example: Annotated[str | None, typer.Argument(help="The example's name; wall-building by default.")] = None,
) -> None:
    """Copy an example, with what it needs, into the current folder."""
    from osbridge import examples

    written = examples.copy_example(example or examples.DEFAULT, Path())
    typer.echo(f"Wrote {', '.join(map(str, written))}. Next: osbridge run {written[0]}")
    if example is None:
        typer.echo(f"The examples are {', '.join(examples.names())}.")


def export(
    model: ModelFile,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="The script; standard output by default.")
    ] = None,
    job: Annotated[
        str | None, typer.Option(metavar="ID", help="The run to export; the first pushover by default.")
    ] = None,
    settings: Settings = None,
    records: RecordsFolder = None,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
) -> None:
    """Write one of a model's analyses as a standalone OpenSeesPy script."""
    loaded = load_model(model, settings, records)

    from osbridge.study.export import export_script
    from osbridge.study.study import Study

    script = export_script(Study(loaded), job).encode()
    if out is None:
        typer.echo(script, file=unfiltered(sys.stdout), nl=False)
    else:
        write_new(out, script, force=force)
        typer.echo(f"Wrote {out}", err=True)


def schema() -> None:
    """Print the model file's JSON Schema, for completion in editors."""
    from osbridge.description.schema import json_schema

    typer.echo(json.dumps(json_schema(), indent=1))
