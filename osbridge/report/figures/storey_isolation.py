"""Figures of braces and storey isolation."""

from collections.abc import Callable
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from osbridge.report.figures.projection import solids_of
from osbridge.report.figures.style import (
    INK,
    LIMIT_STATE_COLOURS,
    LIMIT_STATE_MARKERS,
    MUTED,
    SERIES,
    panels,
    shared_legend,
)
from osbridge.structure.role import Role
from osbridge.study.results import StoredResults
from osbridge.text import Text

_CURVES: dict[str, dict[str, Any]] = {
    "columns": {"label": Text("Columns"), "color": SERIES[4]},
    "braces": {"label": Text("Braces"), "color": SERIES[3]},
    "capacity": {"label": Text("Their sum, less P-delta"), "color": INK, "linewidth": 2.4},
    "objective": {"label": Text("Objective curve"), "color": INK, "linestyle": "--"},
    "pushover": {"label": Text("Pushover of the whole building"), "color": MUTED, "linewidth": 2},
}


def verification(results: StoredResults) -> Figure:
    figure, axes = panels(2, 1, 3.8)
    for panel, axis in zip(axes, "xy", strict=True):
        _draw_axis(panel, results, axis)
    shared_legend(figure, axes)
    return figure


def _draw_axis(axes: Axes, results: StoredResults, axis: str) -> None:
    curves, points, spectra = (
        results.tables[f"isolation_{name}"].query(f"axis == '{axis}'") for name in ("curves", "points", "spectra")
    )
    for name, look in _CURVES.items():
        if len(rows := curves[curves["curve"] == name]):
            axes.plot(rows["displacement"], rows["force"], **look)
    shown = "capacity" if "capacity" in set(points["curve"]) else "objective"
    for state, rows in spectra[spectra["curve"] == shown].groupby("limit_state", sort=False):
        colour = LIMIT_STATE_COLOURS[str(state)]
        point = points[(points["curve"] == shown) & (points["limit_state"] == state)]
        axes.plot(rows["elastic_displacement"], rows["elastic_force"], color=colour, linestyle=":", linewidth=1)
        axes.plot(rows["displacement"], rows["force"], color=colour, linewidth=1)
        look = {"color": colour, "marker": LIMIT_STATE_MARKERS[str(state)], "markeredgecolor": INK, "markersize": 7}
        axes.plot(
            point["displacement"],
            point["force"],
            linewidth=1,
            zorder=5,
            label=Text("{state} spectrum and point", state=state),
            **look,
        )
    axes.plot([], [], color=MUTED, linestyle=":", label=Text("Elastic spectra"))
    reach = points["displacement"].max() if points["displacement"].notna().all() else curves["displacement"].max()
    height = curves.loc[curves["displacement"] <= reach, "force"].max()
    if "isolation_peaks" in results.tables:
        peaks = results.tables["isolation_peaks"].query(f"axis == '{axis}'")
        for (level, outcome), rows in peaks.groupby(["limit_state", "outcome"], sort=False):
            if outcome == "completed":
                marker = "+"
                label = Text("{state} time-history peaks", state=level)
            else:
                marker = "x"
                label = Text("{state} runs that ended early", state=level)
            axes.plot(
                rows["displacement"],
                rows["force"],
                marker,
                color=LIMIT_STATE_COLOURS[str(level)],
                zorder=6,
                label=label,
            )
        reach = max(reach, peaks["displacement"].max())
        height = max(height, peaks["force"].max())
    axes.set(
        title=Text("Along {axis}", axis=axis), xlabel=Text("First-floor displacement (m)"), ylabel=Text("Force (kN)")
    )
    axes.set(xlim=(0, 1.35 * reach), ylim=(0, 1.5 * height))


def hysteresis(results: StoredResults) -> Figure:
    groups = list(results.tables["hysteresis"].groupby("axis"))
    with_devices = {solid.storey for solid in solids_of(results.tables) if solid.role is Role.DEVICE}
    figure, axes = panels(2 * len(groups), 2, 3.2)
    for (axis, table), storey, single in zip(groups, axes[::2], axes[1::2], strict=True):
        for state, rows in reversed(list(table.groupby("limit_state", sort=False))):
            look: dict[str, Any] = {
                "color": LIMIT_STATE_COLOURS[str(state)],
                "linewidth": 0.7,
                "label": Text("{state}, widest run", state=state),
            }
            storey.plot(rows["displacement"], rows["force"], **look)
            single.plot(rows["extension"], rows["tension"], **look)
        level = table["storey"].iloc[0]
        if level in with_devices:
            title = Text("The devices and braces of storey {storey}, along {axis}", storey=level, axis=axis)
        else:
            title = Text("The braces of storey {iloc}, along {axis}", iloc=level, axis=axis)
        storey.set(title=title, xlabel=Text("Storey displacement (m)"), ylabel=Text("Force (kN)"))
        single.set(title=Text("The most deformed of them"), xlabel=Text("Extension (m)"), ylabel=Text("Tension (kN)"))
        for panel in (storey, single):
            panel.locator_params(axis="x", nbins=5)
    shared_legend(figure, axes)
    return figure


def closed_form(results: StoredResults) -> Figure:
    figure, (axes,) = panels(1, 1, 3.6)
    for name, label, colour, style in (
        ("specimen", Text("Analysis"), SERIES[0], "-"),
        ("specimen_closed_form", Text("Closed form, on first loading"), INK, "--"),
    ):
        axes.plot(results.tables[name]["displacement"], results.tables[name]["force"], style, color=colour, label=label)
    axes.set(xlabel=Text("Displacement (m)"), ylabel=Text("Force (kN)"))
    shared_legend(figure, [axes])
    return figure


PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {
    "storey_isolation": ("isolation_curves", verification),
    "hysteresis": ("hysteresis", hysteresis),
    "closed_form": ("specimen_closed_form", closed_form),
}
