"""The command that shows a site's spectra."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from osbridge.cli.code_option import Code, code_setting
from osbridge.cli.shared import Settings, faults_of, named_state, parse_settings, parsed_number, write_new
from osbridge.errors import InputError, Problem

if TYPE_CHECKING:
    from osbridge.assess.findings import Findings
    from osbridge.description.site import Site
    from osbridge.description.site_reader import SiteFile
    from osbridge.seismic.hazard import Action


_PRINTED_PERIODS = (0.0, 0.05, 0.15, 0.3, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0)
_PLOT_FORMATS = (".png", ".svg", ".pdf")


def spectrum(
    model: Annotated[
        Path | None, typer.Argument(metavar="[MODEL]", help="A model, or a file with only a site.", show_default=False)
    ] = None,
    lat: Annotated[str | None, typer.Option(metavar="DEGREES", help="Latitude.")] = None,
    lon: Annotated[str | None, typer.Option(metavar="DEGREES", help="Longitude.")] = None,
    island: Annotated[
        str | None, typer.Option(metavar="NAME", help="Sardegna, or another island with its own values.")
    ] = None,
    soil: Annotated[str | None, typer.Option(metavar="A..E", help="Ground type.")] = None,
    topography: Annotated[str | None, typer.Option(metavar="T1..T4", help="T1 by default.")] = None,
    nominal_life: Annotated[str | None, typer.Option(metavar="YEARS", help="VN; 50 by default.")] = None,
    use_class: Annotated[str | None, typer.Option(metavar="I..IV", help="II by default.")] = None,
    code: Code = None,
    settings: Settings = None,
    limit_state: Annotated[
        list[str] | None, typer.Option(metavar="STATE", help="Only this limit state. May be repeated.")
    ] = None,
    return_period: Annotated[
        list[int] | None, typer.Option(metavar="YEARS", help="Only this return period. May be repeated.")
    ] = None,
    q: Annotated[str | None, typer.Option("--q", metavar="Q", help="Add the design spectra for this q.")] = None,
    periods: Annotated[str | None, typer.Option(metavar="T1,T2", help="The periods to list, in s.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON in place of tables.")] = False,
    out: Annotated[Path | None, typer.Option("--out", "-o", metavar="FILE", help="Write the spectra as CSV.")] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw the spectra: .png, .svg or .pdf.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace files that exist.")] = False,
) -> None:
    """Show a site's hazard and spectra, from a model or from --lat, --lon and --soil."""
    from osbridge import units
    from osbridge.assess.findings import Findings
    from osbridge.assess.inputs.action import ordinates, record_spectra, with_corners
    from osbridge.description.fields import Quantity

    factor = None if q is None else parsed_number(Quantity(units.NUMBER, 1, 10), q, "--q")
    period = Quantity(units.TIME, 0, 100)
    asked = None if periods is None else [parsed_number(period, typed, "--periods") for typed in periods.split(",")]
    for flag, path, suffixes in (("--out", out, (".csv",)), ("--plot", plot, _PLOT_FORMATS)):
        if path and path.suffix.lower() not in suffixes:
            raise InputError(Problem(f"'{path}' should end in {' or '.join(suffixes)}", key=flag))
    keys = {"location.lat": lat, "location.lon": lon, "island": island, "soil": soil, "topography": topography}
    loaded = _load_site(model, keys | {"nominal_life": nominal_life, "use_class": use_class}, code, settings or [])
    site = loaded.site
    edition = loaded.edition
    actions = _chosen_actions(site, limit_state or [], return_period or [])

    def reported(at: list[float] | None) -> Findings:
        findings = Findings()
        record_spectra(edition, site, actions, findings, periods=at, q=factor)
        return findings

    findings = reported(asked)
    if out:
        _write(out, _table(findings), force=force)
    if plot:
        _write(plot, _figure(reported(None), plot.suffix.lower()[1:]), force=force)
    if as_json:
        typer.echo(json.dumps({"code": edition.name} | _as_json(findings), indent=1, allow_nan=False))
    else:
        from osbridge.report.terminal.spectra import print_spectra

        listed = {name: asked or with_corners(action, _PRINTED_PERIODS) for name, action in actions.items()}
        print_spectra(
            findings, {name: ordinates(name, actions[name], listed[name], factor, edition) for name in actions}
        )
    for warning in findings.warnings:
        typer.echo(f"Warning: {warning}", err=True)


def _load_site(
    model: Path | None, options: Mapping[str, str | None], code: str | None, settings: list[str]
) -> "SiteFile":
    """The model's site, with the options that were given in place of its keys."""
    from osbridge.description.site_reader import read_site_file

    given = {f"site.{key}": value for key, value in options.items() if value is not None}
    if ("site.location.lat" in given) != ("site.location.lon" in given):
        raise InputError(Problem("give both --lat and --lon"))
    if not (model or settings or (given.keys() & {"site.location.lat", "site.island"} and "site.soil" in given)):
        raise InputError(Problem("give a MODEL, or --soil with either --lat and --lon or --island"))
    flags = {key: "--" + key.split(".")[-1].replace("_", "-") for key in given}
    if "site.location.lat" in given:
        flags["site.location"] = "--lat, --lon"
    overrides = {**given, **parse_settings(settings), **code_setting(code)}
    try:
        return read_site_file(model or {"osbridge": 1, "site": {}}, overrides)
    except InputError as error:
        problems = (
            Problem(problem.message, key=flags[problem.key]) if problem.key in flags else problem
            for problem in error.problems
        )
        raise InputError(*problems) from None


def _chosen_actions(site: "Site", states: list[str], return_periods: list[int]) -> dict[str, "Action"]:
    known = {str(state): action for state, action in site.actions().items()}
    chosen = {str(state): known[state] for state in (named_state(site.actions(), name) for name in states)}
    with faults_of("--return-period"):
        chosen |= {str(years): site.action_at(years) for years in return_periods}
    return chosen or known


def _as_json(findings: "Findings") -> dict[str, Any]:
    spectra = {state: dict(parameters) for state, parameters in findings.summary["spectra"].items()}
    for block in findings.tables["spectra"]:
        spectra[block["limit_state"]]["ordinates"] = {
            key: column for key, column in block.items() if key != "limit_state"
        }
    return {"spectra": spectra, "assumptions": findings.assumptions, "warnings": findings.warnings}


def _table(findings: "Findings") -> bytes:
    from osbridge.study.tables import as_frame, to_csv

    return to_csv(as_frame(findings.tables["spectra"]))


def _figure(findings: "Findings", file_format: str) -> bytes:
    from osbridge.report.figures import render
    from osbridge.report.figures.site import site_spectra
    from osbridge.report.wording import ORDINATES
    from osbridge.study.tables import as_frame

    table = as_frame(findings.tables["spectra"])
    return render(lambda: site_spectra(table, findings.summary["spectra"], list(ORDINATES)), file_format)


def _write(path: Path, data: bytes, *, force: bool) -> None:
    write_new(path, data, force=force)
    typer.echo(f"Wrote {path}", err=True)
