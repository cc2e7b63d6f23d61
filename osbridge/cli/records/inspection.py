"""`osbridge records info`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from osbridge.cli.records.options import Baseline, Highpass, Lowpass, TimeStep, Units, checked_records
from osbridge.cli.shared import parsed_number


def info(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An accelerogram, in any known format.")],
    periods: Annotated[
        str, typer.Option(metavar="T1,T2", help="Periods of the 5 % spectrum, in s.")
    ] = "0.1,0.2,0.3,0.5,1,2,3,4",
    dt: TimeStep = None,
    units: Units = None,
    baseline: Baseline = False,
    highpass: Highpass = None,
    lowpass: Lowpass = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")] = False,
) -> None:
    """Show what a file holds: its step, peaks, intensity, duration and spectrum."""
    from osbridge.description.fields import Quantity
    from osbridge.seismic.formats import read_components
    from osbridge.seismic.formats.source import Given
    from osbridge.seismic.overview import overview
    from osbridge.units import TIME

    wanted = [parsed_number(Quantity(TIME, 0, 20), text, "--periods") for text in periods.split(",")]
    options = checked_records(folder=".", dt=dt, units=units, baseline=baseline, highpass=highpass, lowpass=lowpass)
    components = read_components(file, Given(next(iter(options.dt), None), options.units))
    components.sort(key=lambda component: component.vertical)
    overviews = [overview(options.processing.apply(component), wanted) for component in components]
    if as_json:
        typer.echo(json.dumps(overviews[0] | {"other_components": overviews[1:]}, indent=1, allow_nan=False))
    else:
        from osbridge.report.terminal.records import print_overviews

        print_overviews(overviews)
