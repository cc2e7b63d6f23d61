"""Quantities up the height of the building."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from osbridge.codes.nature import Nature
from osbridge.report.figures.style import ALERT, INK, LIMIT_STATE_COLOURS, MUTED, SERIES, panels, shared_legend
from osbridge.study.results import StoredResults
from osbridge.text import Text

_SHOWN_MODES = 6


def modes(results: StoredResults) -> Figure:
    groups = list(results.tables["mode_shapes"].groupby("mode"))[:_SHOWN_MODES]
    figure, axes = panels(len(groups), _SHOWN_MODES, 2.7, share=True)
    floors = results.tables["floors"]
    radii = np.sqrt(floors["inertia"] / floors["mass"]).to_numpy()
    for panel, (number, rows), period in zip(axes, groups, results.summary["modal"]["periods"], strict=False):
        parts = {
            Text("Along x"): rows["x"],
            Text("Along y"): rows["y"],
            Text("Twist × radius of gyration"): rows["twist"] * radii,
        }
        for (label, values), colour in zip(parts.items(), SERIES, strict=False):
            if values.abs().max() > 0.01:
                _profile(panel, results, values, color=colour, label=label, marker="o", markersize=3)
        panel.axvline(0, color=MUTED, linewidth=0.8)
        panel.set_title(Text("Mode {number}: {period:.3f} s", number=number, period=period), fontsize=8.5)
        panel.set(xlim=(-1.15, 1.15), xticks=[-1, 0, 1])
        panel.label_outer()
    shared_legend(figure, axes)
    return figure


def pushover_drifts(results: StoredResults) -> Figure:
    figure, axes = panels(2, 2, 3.2, share=True)
    for panel, axis in zip(axes, "xy", strict=True):
        for state, rows in results.tables["pushover_drifts"].groupby("limit_state", sort=False):
            worst = rows.groupby("storey")[f"drift_{axis}"].max()
            _stairs(
                panel,
                results,
                worst,
                color=LIMIT_STATE_COLOURS[str(state)],
                linewidth=2,
                label=Text("{state}, worst run", state=state),
            )
        _finish_drifts(panel, results, axis, "pushover")
    shared_legend(figure, axes)
    return figure


def time_history_drifts(results: StoredResults) -> Figure:
    figure, axes = panels(2, 2, 3.2, share=True)
    table = results.tables["time_history_storeys"]
    for panel, axis in zip(axes, "xy", strict=True):
        for state, rows in table[table["axis"] == axis].groupby("limit_state", sort=False):
            _each_run(panel, results, rows, "peak_drift", str(state))
        _finish_drifts(panel, results, axis, "time_history")
    shared_legend(figure, axes)
    return figure


def ddbd_profile(results: StoredResults) -> Figure:
    groups = list(results.tables["ddbd_profile"].groupby("axis"))
    figure, axes = panels(len(groups), 2, 3.4, share=True)
    histories = results.tables.get("time_history_storeys")
    for panel, (axis, rows) in zip(axes, groups, strict=True):
        state = results.summary["ddbd"][axis]["limit_state"]
        if histories is not None:
            matching = histories[(histories["axis"] == axis) & (histories["limit_state"] == state)]
            _each_run(panel, results, matching, "peak_displacement", state)
        _profile(panel, results, rows["yield_displacement"], color=INK, linestyle=":", label=Text("Yield profile"))
        _profile(
            panel,
            results,
            rows["design_displacement"],
            color=SERIES[1],
            linewidth=2,
            marker="o",
            label=Text("Design profile"),
        )
        panel.set(title=Text("Along {axis}", axis=axis), xlabel=Text("Displacement (m)"))
        panel.label_outer()
    axes[0].set_xlim(0)
    shared_legend(figure, axes)
    return figure


def _each_run(axes: Axes, results: StoredResults, rows: pd.DataFrame, column: str, state: str) -> None:
    """Every run, and the mean of those that were completed."""
    draw = _stairs if column == "peak_drift" else _profile
    for (_, outcome), run in rows.groupby(["id", "outcome"], sort=False):
        look = (MUTED, Text("Each time history")) if outcome == "completed" else (ALERT, Text("Ended early"))
        draw(axes, results, run[column], color=look[0], linewidth=0.7, label=look[1])
    completed = rows[rows["outcome"] == "completed"]
    if len(completed):
        count = completed["id"].nunique()
        planned = sum(run["limit_state"] == state for run in results.summary["time_history"])
        label = Text("{state}, mean of {count}", state=state, count=count)
        if count < planned:
            label = Text(
                "{state}, mean of {count} completed out of {planned}", state=state, count=count, planned=planned
            )
        draw(
            axes,
            results,
            completed.groupby("storey")[column].mean(),
            color=LIMIT_STATE_COLOURS[state],
            linewidth=2,
            label=label,
        )


def _finish_drifts(axes: Axes, results: StoredResults, axis: str, analysis: str) -> None:
    for check in results.summary["checks"]:
        kind = results.kinds[check["id"]]
        if kind.nature is Nature.DRIFT and check["analysis"] == analysis and check["capacity"]:
            state = check["limit_state"]
            name = Text("{state} limit", state=state) if kind.sets_index else Text("{state} design drift", state=state)
            axes.axvline(
                100 * check["capacity"],
                color=LIMIT_STATE_COLOURS[state],
                linestyle="--",
                linewidth=1,
                label=name,
            )
    axes.set(title=Text("Along {axis}", axis=axis), xlabel=Text("Storey drift (%)"))
    axes.plot(0, 0)
    axes.label_outer()


def _profile(axes: Axes, results: StoredResults, values: ArrayLike, **look: Any) -> None:
    axes.plot(np.append(0.0, values), _levels(axes, results), **look)


def _stairs(axes: Axes, results: StoredResults, drifts: ArrayLike, **look: Any) -> None:
    axes.plot(100 * np.repeat(np.asarray(drifts), 2), np.repeat(_levels(axes, results), 2)[1:-1], **look)


def _levels(axes: Axes, results: StoredResults) -> list[float]:
    """The elevations of the ground and the floors, which also become the vertical axis."""
    levels = [0.0, *results.tables["floors"]["elevation"]]
    axes.set(ylabel=Text("Height (m)"), ylim=(0, 1.03 * levels[-1]), yticks=levels[:: 1 + len(levels) // 12])
    axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    return levels
