"""A selected set of records as a file that a model can include, and as a plot."""

import os
import textwrap
from pathlib import Path

from matplotlib.figure import Figure

from osbridge.codes.limit_states import LimitState
from osbridge.description import yaml_source
from osbridge.description.compose import FORMAT
from osbridge.description.records import READING_KEYS, Records
from osbridge.description.tree import Origin, YamlNode
from osbridge.report import figures
from osbridge.report.figures.style import ALERT, CORE, INK, LIMIT_STATE_COLOURS, MUTED, panels, shared_legend
from osbridge.report.wording import fit_sentence
from osbridge.seismic.selection import Selection
from osbridge.seismic.suite import within


def set_yaml(selection: Selection, state: LimitState, records: Records, folder: Path) -> str:
    """The text of a file in `folder`. It repeats how the records were read, so that a model reads them alike."""
    suite = selection.suite
    chosen = {
        "files": [[_relative(part.path, folder) for part in pair.components] for pair in suite.pairs],
        "scale": suite.scales,
    }
    reading = {key: getattr(records, key) for key in READING_KEYS if getattr(records, key)}
    data = {"osbridge": FORMAT, "analyses": {"time_history": {"limit_state": state, "records": chosen | reading}}}
    remark = (
        fit_sentence(selection.suite, state) if selection.fits else f"THIS SET DOES NOT FIT. {selection.shortfall()}"
    )
    comment = textwrap.fill(remark, 118, initial_indent="# ", subsequent_indent="# ")
    return f"{comment}\n{yaml_source.dump(YamlNode.of(data, Origin()))}"


def set_plot(selection: Selection, state: LimitState) -> bytes:
    return figures.render(lambda: _figure(selection, state))


def _relative(path: Path | None, folder: Path) -> str:
    assert path is not None
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def _figure(selection: Selection, state: LimitState) -> Figure:
    suite = selection.suite
    limits = selection.limits
    colour = LIMIT_STATE_COLOURS[state]
    figure, (spectra, ratio) = panels(2, 2, 3.6)
    inside = within(suite.periods, suite.period_range)
    periods = suite.periods[inside]
    target = suite.target[inside]
    band = f"{limits.least_ratio:.0%} to {limits.greatest_ratio:.0%} of the target"
    spectra.fill_between(
        periods,
        limits.least_ratio * target,
        limits.greatest_ratio * target,
        color=CORE,
        alpha=0.6,
        linewidth=0,
        label=band,
    )
    spectra.plot(suite.periods, suite.spectra.T, color=MUTED, linewidth=0.6, label="Each scaled pair")
    spectra.plot(suite.periods, suite.target, color=INK, label=f"Target, {state}")
    spectra.plot(suite.periods, suite.mean, color=colour, linewidth=2, label="Mean")
    spectra.set(xlabel="Period (s)", ylabel="Spectral acceleration (g)", xlim=(0, suite.periods[-1]), ylim=0)
    ratio.axhspan(limits.least_ratio, limits.greatest_ratio, color=CORE, alpha=0.6, linewidth=0)
    ratio.axhline(1, color=INK)
    ratio.plot(periods, suite.mean[inside] / target, color=colour, linewidth=2)
    ratio.set(xlabel="Period (s)", ylabel="Mean over target", xlim=suite.period_range)
    title = ("" if selection.fits else "Does not fit. ") + fit_sentence(selection.suite, state)
    figure.suptitle(title, fontsize=10, color=INK if selection.fits else ALERT)
    shared_legend(figure, [spectra])
    return figure
