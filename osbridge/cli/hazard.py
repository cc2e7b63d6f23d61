"""The commands that work on the national hazard grid."""

import os
from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Install the national hazard grid.")


@app.command()
def install(file: Annotated[Path, typer.Argument(metavar="FILE", help="The Ministry's spettri2008.csv.")]) -> None:
    """Check the national hazard grid, and copy it to where osbridge looks for it."""
    from osbridge.seismic.grid_file import GRID_VARIABLE, NODE_COUNT, install_grid

    typer.echo(f"Checked {NODE_COUNT} nodes, and installed them as {install_grid(file)}")
    if os.environ.get(GRID_VARIABLE):
        typer.echo(f"Warning: {GRID_VARIABLE} is set, and the file that it names is used instead.", err=True)
