"""The command that works on two results."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from osbridge.cli.code_option import code_setting
from osbridge.cli.shared import UNFINISHED, Settings, parse_settings, write_new
from osbridge.errors import InputError, Problem
from osbridge.report.language import Language

if TYPE_CHECKING:
    from osbridge.study.results import StoredResults

_BOTH = "NTC08,NTC18"


def compare(
    before: Annotated[
        Path,
        typer.Argument(
            metavar="BEFORE", help="A results folder; or a model, to run under two editions.", show_default=False
        ),
    ],
    after: Annotated[Path | None, typer.Argument(metavar="[AFTER]", help="Another folder.", show_default=False)] = None,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", metavar="FILE", help="Also write an HTML page, with the curves drawn.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
    codes: Annotated[
        str | None, typer.Option(metavar="A,B", help=f"The editions to run a model under; {_BOTH} by default.")
    ] = None,
    results: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where a model's two results folders go; results by default.")
    ] = None,
    only: Annotated[str | None, typer.Option(metavar="KEYS", help="A model's design and analyses to run.")] = None,
    settings: Settings = None,
    jobs: Annotated[int | None, typer.Option("--jobs", "-j", min=1, help="A model's analyses at a time.")] = None,
) -> None:
    """Set two results side by side, or one model under both code editions: verdict, index, curves and checks."""
    from osbridge.report.comparison import comparison_page, print_comparison
    from osbridge.study.comparison import Comparison
    from osbridge.study.results import StoredResults

    if after is not None:
        given = {"--codes": codes, "--results": results, "--only": only, "--set": settings, "--jobs": jobs}
        if idle := [flag for flag, value in given.items() if value]:
            raise InputError(*(Problem("is for a model, not for two folders; remove it", key=flag) for flag in idle))
        comparison = Comparison(StoredResults.open(before), StoredResults.open(after))
    elif before.is_dir():
        raise InputError(Problem("is one folder; add the folder to compare it with, or give a model file", before))
    else:
        comparison = Comparison(
            *_under_editions(
                before, codes=codes or _BOTH, folder=results or Path("results"), only=only, settings=settings, jobs=jobs
            )
        )
    if out:
        write_new(out, comparison_page(comparison).encode(), force=force)
    print_comparison(comparison)
    typer.echo(f"Wrote {out}" if out else "Add -o comparison.html for a page with the curves drawn.")
    if after is None and not all(side.finished for side in comparison.sides.values()):
        raise typer.Exit(UNFINISHED)


def _under_editions(
    path: Path, codes: str, folder: Path, only: str | None, settings: list[str] | None, jobs: int | None
) -> "Sequence[StoredResults]":
    """Both models are read before either runs, so that a fault in the second wastes no analysis."""
    from osbridge import api
    from osbridge.description.reader import read_model
    from osbridge.report.terminal.progress import progress_bar
    from osbridge.study.preparation import prepare

    editions = [code_setting(code, "--codes") for code in codes.split(",")]
    if len(editions) != 2 or editions[0] == editions[1]:
        raise InputError(Problem(f"should name two different editions, such as {_BOTH}", key="--codes"))
    studies = [prepare(read_model(path, parse_settings(settings) | edition), only) for edition in editions]
    found = []
    for study in studies:
        typer.echo(f"Running under {study.model.code}", err=True)
        out = folder / f"{study.model.stem}-{study.model.code}"
        with progress_bar() as progress:
            found.append(
                api.run_prepared(study, out, jobs=jobs, progress=progress, scheduler=None, language=Language.ENGLISH)
            )
    return found
