"""The command that rebuilds a report."""

from pathlib import Path
from typing import Annotated

import typer

from osbridge.report.language import Language


def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A results folder.", show_default=False)],
    lang: Annotated[Language, typer.Option(case_sensitive=False, help="The report's language.")] = Language.ENGLISH,
) -> None:
    """Write a results folder's report and figures again, without running anything."""
    from osbridge.report.html import rebuild_report

    untranslated = rebuild_report(folder, lang)
    if untranslated:
        typer.echo(
            f"Warning: {len(untranslated)} of its statements have no translation, and stay in English.", err=True
        )
    typer.echo(f"Report: {folder / 'report.html'}")
