"""Spectra of the site and of the records."""

from matplotlib.figure import Figure

from osbridge.report.figures.site import site_spectra
from osbridge.report.figures.style import INK, LIMIT_STATE_COLOURS, MUTED, panels, shared_legend
from osbridge.study.results import StoredResults
from osbridge.text import Text

_PERIOD = Text("Period (s)")
_ACCELERATION = Text("Spectral acceleration (g)")


def spectra(results: StoredResults) -> Figure:
    return site_spectra(results.tables["spectra"], results.summary["spectra"], ("acceleration", "displacement"))


def records(results: StoredResults) -> Figure:
    groups = list(results.tables["record_spectra"].groupby("limit_state", sort=False))
    figure, axes = panels(len(groups), 2, 3.2)
    for panel, (state, rows) in zip(axes, groups, strict=True):
        panel.axvspan(
            *results.summary["records"][state]["period_range"],
            color="#f1f4f7",
            label=Text("Range that must match"),
            zorder=0,
        )
        for _, record in rows.groupby("record", sort=False):
            panel.plot(record["period"], record["psa"], color=MUTED, linewidth=0.6, label=Text("Each scaled pair"))
        means = rows.groupby("period")[["psa", "target"]].mean()
        if "weight" in rows:
            means["psa"] = (rows["psa"] * rows["weight"]).groupby(rows["period"]).sum()
        panel.plot(means.index, means["target"], color=INK, label=Text("Target"))
        panel.plot(
            means.index, 0.9 * means["target"], color=INK, linestyle=":", linewidth=1, label=Text("90 % of the target")
        )
        panel.plot(
            means.index,
            means["psa"],
            color=LIMIT_STATE_COLOURS[str(state)],
            linewidth=2,
            label=Text("Mean, {state}", state=state),
        )
        panel.set(title=state, xlabel=_PERIOD, ylabel=_ACCELERATION, xlim=(0, means.index.max()), ylim=0)
    shared_legend(figure, axes, 5)
    return figure
