"""The command line. Commands import what they need when they run, so that `--help` answers at once."""

import io
import os
import sys
from typing import Annotated

import typer

from osbridge.cli import compare, hazard, models, records, report, section, site
from osbridge.cli.shared import BAD_INPUT, UNFINISHED
from osbridge.errors import InputError, OsbridgeError
from osbridge.files.printable import PrintableStream, printable
from osbridge.version import __version__

_INTERNAL_ERROR = 70

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for _command in (
    models.run,
    report.report,
    models.check,
    models.draw,
    section.section,
    models.init,
    models.export,
    compare.compare,
    site.spectrum,
    models.schema,
):
    app.command()(_command)
app.add_typer(records.app, name="records")
app.add_typer(hazard.app, name="hazard")


def _show_version(asked: bool) -> None:
    if asked:
        typer.echo(f"osbridge {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Nonlinear seismic analysis of buildings on OpenSeesPy: from a YAML file to code checks and a report."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console cannot show every name
    sys.stdout = PrintableStream(sys.stdout)
    sys.stderr = PrintableStream(sys.stderr)
    try:
        app(prog_name="osbridge")
    except InputError as error:
        _fail("\n".join(f"error: {problem}" for problem in error.problems), BAD_INPUT)
    except (OsbridgeError, OSError) as error:
        _fail(f"error: {error}", UNFINISHED)
    except Exception as error:
        if os.environ.get("OSBRIDGE_TRACEBACK"):
            raise
        _fail(
            f"error: osbridge has a fault ({error!r}); set OSBRIDGE_TRACEBACK=1 to see where, and report it",
            _INTERNAL_ERROR,
        )


def _fail(message: str, status: int) -> None:
    typer.echo(printable(message), err=True)  # into a file, `echo` would drop what looks like a colour
    sys.exit(status)
