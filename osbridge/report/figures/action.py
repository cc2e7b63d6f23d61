"""Spectra of the site and of the records."""

from matplotlib.figure import Figure

from osbridge.report.figures.site import site_spectra
from osbridge.report.figures.style import INK, LIMIT_STATE_COLOURS, MUTED, panels, shared_legend
from osbridge.study.results import StoredResults

_PERIOD = "Period (s)"
_ACCELERATION = "Spectral acceleration (g)"


def spectra(results: StoredResults) -> Figure:
    return site_spectra(results.tables["spectra"], results.summary["spectra"], ("acceleration", "displacement"))


def records(results: StoredResults) -> Figure:
    groups = list(results.tables["record_spectra"].groupby("limit_state", sort=False))
    figure, axes = panels(len(groups), 2, 3.2)
    for each, (state, rows) in zip(axes, groups, strict=True):
        each.axvspan(
            *results.summary["records"][state]["period_range"], color="#f1f4f7", label="Range that must match", zorder=0
        )
        for _, record in rows.groupby("record", sort=False):
            each.plot(record["period"], record["psa"], color=MUTED, linewidth=0.6, label="Each scaled pair")
        means = rows.groupby("period")[["psa", "target"]].mean()
        if "weight" in rows:
            means["psa"] = (rows["psa"] * rows["weight"]).groupby(rows["period"]).sum()
        each.plot(means.index, means["target"], color=INK, label="Target")
        each.plot(means.index, 0.9 * means["target"], color=INK, linestyle=":", linewidth=1, label="90 % of the target")
        each.plot(means.index, means["psa"], color=LIMIT_STATE_COLOURS[str(state)], linewidth=2, label=f"Mean, {state}")
        each.set(title=state, xlabel=_PERIOD, ylabel=_ACCELERATION, xlim=(0, means.index.max()), ylim=0)
    shared_legend(figure, axes, 5)
    return figure
