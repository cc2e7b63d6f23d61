"""The commands that write sets of accelerograms."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from osbridge.cli.code_option import Code, code_setting
from osbridge.cli.records.options import Baseline, Highpass, Lowpass, TimeStep, Units, checked_records
from osbridge.cli.shared import CHECK_FAILED, ModelFile, Settings, named_state, parse_settings, parsed_number, write_new
from osbridge.errors import InputError, Problem

if TYPE_CHECKING:
    from osbridge.seismic.accelerogram import Accelerogram

_Folder = Annotated[Path, typer.Option("--out", "-o", metavar="DIR", help="The folder to write to.")]
_Pairs = Annotated[int, typer.Option("--pairs", "-n", min=1, max=200, help="How many pairs.")]
_State = Annotated[str, typer.Option(help="The limit state whose spectrum is matched.")]
_Force = Annotated[bool, typer.Option("--force", help="Replace files that exist.")]


def select(
    model: ModelFile,
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="The accelerograms to choose from.")],
    period: Annotated[str, typer.Option(metavar="T1", help="The building's fundamental period, in s.")],
    out: Annotated[
        Path, typer.Option("--out", "-o", metavar="FILE", help="The YAML file to write; its plot goes beside it.")
    ] = Path("record-set.yaml"),
    pairs: _Pairs = 7,
    limit_state: _State = "SLV",
    max_scale: Annotated[
        str | None, typer.Option(metavar="F", help="Keep the scale factors between 1/F and F; 4 by default.")
    ] = None,
    dt: TimeStep = None,
    units: Units = None,
    baseline: Baseline = False,
    highpass: Highpass = None,
    lowpass: Lowpass = None,
    code: Code = None,
    settings: Settings = None,
    force: _Force = False,
) -> None:
    """Choose and scale recorded pairs whose mean fits the spectrum of a model's site. Exits with 1 if none does."""
    from osbridge.assess.time_history.cases import select_pairs
    from osbridge.description.fields import Quantity
    from osbridge.description.site_reader import read_site_file
    from osbridge.report.record_set import set_plot, set_yaml
    from osbridge.report.terminal.records import print_selection
    from osbridge.units import TIME

    loaded = read_site_file(model, parse_settings(settings) | code_setting(code))
    state = named_state(loaded.actions(), limit_state)
    fundamental = parsed_number(Quantity(TIME, 0.01, 20), period, "--period")
    if not folder.is_dir():
        raise InputError(Problem("no such folder; check the path", folder))
    if out.suffix.lower() not in (".yaml", ".yml") or out.resolve() == model.resolve():
        raise InputError(Problem("should be a .yaml file other than the model, such as record-set.yaml", key="--out"))
    reading = {"dt": dt, "units": units, "baseline": baseline, "highpass": highpass, "lowpass": lowpass}
    records = checked_records(folder=str(folder), select=pairs, max_scale=max_scale, **reading)
    candidates = records.read_pairs()
    if pairs > len(candidates):
        message = (
            f"holds {len(candidates)} of the {pairs} pairs asked for, counting copies of a motion once; add records, "
            "or lower --pairs"
        )
        raise InputError(Problem(message, folder))
    selection = select_pairs(loaded, state, fundamental, records, candidates)
    plot = out.with_suffix(".png")
    write_new(out, set_yaml(selection, state, records, out.parent).encode(), force=force)
    write_new(plot, set_plot(selection, state), force=force)
    print_selection(selection, state, fundamental)
    typer.echo(f"Wrote {out} and {plot}. To use the set, include it in the model and remove the model's own `records`.")
    if not selection.fits:
        typer.echo(selection.shortfall(), err=True)
        raise typer.Exit(CHECK_FAILED)


def generate(
    model: ModelFile,
    out: _Folder,
    pairs: _Pairs = 7,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same records.")] = 1,
    limit_state: _State = "SLV",
    code: Code = None,
    settings: Settings = None,
    force: _Force = False,
) -> None:
    """Write artificial accelerograms that match the spectrum of a model's site, as PEER AT2 files."""
    from osbridge.codes.ntc08.action import LONGEST_PERIOD
    from osbridge.description.site_reader import read_site_file
    from osbridge.report.wording import fit_sentence
    from osbridge.seismic.generation import generate_pairs
    from osbridge.seismic.suite import scale_suite

    loaded = read_site_file(model, parse_settings(settings) | code_setting(code))
    state = named_state(loaded.actions(), limit_state)
    spectrum = loaded.actions()[state].spectrum
    edition = loaded.edition
    suite = scale_suite(
        generate_pairs(spectrum, pairs, seed),
        spectrum,
        edition.compatibility_range(state, LONGEST_PERIOD / 2),
        [1.0] * pairs,
    )
    components = [part for pair in suite.pairs for part in pair.components]
    _write_pairs(components, f"Artificial accelerogram by osbridge: {state}, seed {seed}", out, force)
    typer.echo(fit_sentence(suite, state))
    if (lift := suite.lift_to(edition.least_spectral_ratio)) > 1:
        typer.echo(
            f"Warning: that is below {edition.least_spectral_ratio:.0%}; scale them by {lift:g}, or "
            "generate more pairs."
        )


def p695(
    out: _Folder,
    near_field: Annotated[
        bool, typer.Option("--near-field", help="The 28 near-field pairs, instead of the 22 far-field ones.")
    ] = False,
    force: _Force = False,
) -> None:
    """Write the recorded pairs of FEMA P695 as PEER AT2 files. Needs: pip install 'osbridge[p695]'."""
    from osbridge.seismic.p695 import p695_components

    _write_pairs(p695_components(near_field=near_field), "PEER NGA record of FEMA P695, as recorded", out, force)


def _write_pairs(components: "list[Accelerogram]", title: str, folder: Path, force: bool) -> None:
    from osbridge.seismic.formats import peer

    for component in components:
        write_new(folder / f"{component.name}.AT2", peer.write(component, title).encode(), force=force)
    typer.echo(f"Wrote {len(components) // 2} pairs to {folder}")
