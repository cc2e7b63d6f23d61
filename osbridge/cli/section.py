"""The command that analyses one section."""

import json
from pathlib import Path
from typing import Annotated

import typer

from osbridge.cli.shared import Settings, parse_settings, parsed_number, write_new


def section(
    model: Annotated[
        Path, typer.Argument(metavar="MODEL", help="A model, or a file with only materials and sections.")
    ],
    name: Annotated[str, typer.Argument(metavar="NAME", help="A reinforced concrete section of that file.")],
    axial: Annotated[str, typer.Option(metavar="N", help="The compression, in kN or with a unit.")] = "0",
    out: Annotated[
        Path | None,
        typer.Option(
            "--out", "-o", metavar="DIR", help="For the tables and the plot; sections/<NAME>_<N>kN by default."
        ),
    ] = None,
    settings: Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, and write files only with -o.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace files that exist.")] = False,
) -> None:
    """Show a section's moment-curvature, its bilinear form and limit states, and its interaction diagram."""
    from osbridge import units
    from osbridge.assess.section import assess_section
    from osbridge.description.fields import Quantity
    from osbridge.description.section_reader import read_sections

    compression = parsed_number(Quantity(units.FORCE, -1e7, 1e7), axial, "--axial")
    findings = assess_section(read_sections(model, parse_settings(settings)), name, compression)

    from osbridge.report.terminal.section import print_section
    from osbridge.study.storage import strict
    from osbridge.study.tables import as_frame, to_csv

    tables = {table: as_frame(blocks) for table, blocks in findings.tables.items()}
    summary = {
        **findings.summary,
        "assumptions": findings.assumptions,
        "warnings": list(dict.fromkeys(findings.warnings)),
    }
    if as_json:
        typer.echo(
            json.dumps(strict(summary | {table: rows.to_dict("list") for table, rows in tables.items()}), indent=1)
        )
    else:
        print_section(summary, tables["interaction"])
    for warning in summary["warnings"]:
        typer.echo(f"Warning: {warning}", err=True)
    if out or not as_json:
        from osbridge.report.figures import render
        from osbridge.report.figures.section import section_response

        stem = "".join(letter if letter.isalnum() else "_" for letter in name)
        folder = out or Path("sections", f"{stem}_{compression:g}kN")
        files = {f"{table}.csv": to_csv(rows) for table, rows in tables.items()}
        for file, data in (files | {"section.png": render(lambda: section_response(summary, tables))}).items():
            write_new(folder / file, data, force=force)
            typer.echo(f"Wrote {folder / file}", err=True)
