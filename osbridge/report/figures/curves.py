"""Force against displacement."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from osbridge.codes.limit_states import leading_state
from osbridge.report.figures.style import INK, LIMIT_STATE_MARKERS, SERIES, panels, shared_legend
from osbridge.report.run_names import run_name
from osbridge.report.wording import direction, label, number
from osbridge.study.results import StoredResults
from osbridge.text import Text

_AXIS_PUSHES = 4


def capacity_curves(results: StoredResults) -> Figure:
    """One panel for each direction of push."""
    runs = [run for run in results.summary["pushover"] if run["gamma"] is not None]
    angles = list(dict.fromkeys(run["angle"] for run in runs))
    patterns = list(dict.fromkeys(run["pattern"] for run in runs))
    figure, axes = curve_panels(angles)
    for run in runs:
        _draw_run(axes[angles.index(run["angle"])], results, run, SERIES[patterns.index(run["pattern"]) % len(SERIES)])
    return finish_curve_panels(figure, axes, angles)


def curve_panels(angles: Sequence[float | None]) -> tuple[Figure, list[Axes]]:
    return panels(len(angles), 2, 3.8 if len(angles) == 1 else 2.9, share=True)


def finish_curve_panels(figure: Figure, axes: Sequence[Axes], angles: Sequence[float | None]) -> Figure:
    for panel, angle in zip(axes, angles, strict=True):
        panel.set(title=direction(angle), xlabel=Text("Roof displacement (m)"), ylabel=Text("Base shear (kN)"))
        panel.locator_params("x", nbins=6 if len(axes) > 1 else "auto")
        panel.label_outer()
    axes[0].set(xlim=0, ylim=(0, 1.12 * axes[0].get_ylim()[1]))
    shared_legend(figure, axes)
    return figure


def _draw_run(axes: Axes, results: StoredResults, run: Mapping[str, Any], colour: str) -> None:
    curve = results.curve(run["id"])
    gamma = run["gamma"]
    displacement = curve["displacement"]
    shear = curve["base_shear"]
    axes.plot(
        displacement, shear, color=colour, label=label(run["pattern"]) if run["pattern"] else Text("Capacity curve")
    )
    corners = gamma * np.array([[0, run["dy_star"], run["du_star"]], [0, run["Fy_star"], run["Fy_star"]]])
    axes.plot(*corners, color=INK, linestyle="--", linewidth=0.7, label=Text("Bilinear fit"))
    for state in run["targets"]:
        if state != "SLO" or "SLD" not in run["targets"]:
            mark_limit_state(axes, curve, run, state)


def mark_limit_state(axes: Axes, curve: pd.DataFrame, run: Mapping[str, Any], state: str) -> None:
    marker = {"marker": LIMIT_STATE_MARKERS[state], "linestyle": "", "markersize": 6, "zorder": 4}
    marks = (
        (run["targets"][state]["n2"], Text("{state} target", state=state), INK),
        (run["capacity"].get(state), Text("{state} capacity", state=state), "white"),
    )
    for value, name, face in marks:
        if value is not None:
            height = np.interp(value, curve["displacement"], curve["base_shear"])
            axes.plot(value, height, color=INK, markerfacecolor=face, label=name, **marker)  # type: ignore[arg-type]


def specimen(results: StoredResults) -> Figure:
    figure, (axes,) = panels(1, 1, 4.2)
    table = results.tables["specimen"]
    axes.plot(table["displacement"], table["force"], color=SERIES[0])
    axes.set(xlabel=Text("Displacement (m)"), ylabel=Text("Force (kN)"))
    return figure


def target_methods(results: StoredResults) -> Figure:
    """The four fits and targets of the run with the least safety index."""
    runs = {run["id"]: run for run in results.summary["pushover"]}
    table = results.tables["safety_index"]
    indices = table[table["run"].isin(runs)].drop_duplicates("limit_state").set_index("limit_state").to_dict("index")
    state = str(leading_state(list(map(str, indices))))
    run = runs[indices[state]["run"]]
    curve = results.curve(run["id"])
    fits = results.tables["bilinear_fits"]
    figure, (axes,) = panels(1, 1, 3.4)
    axes.plot(curve["displacement"], curve["base_shear"], color=INK, linewidth=2, label=Text("Capacity curve"))
    for fit, colour in zip(
        fits[(fits["id"] == run["id"]) & (fits["limit_state"] == state)].to_dict("records"), SERIES, strict=False
    ):
        corners = [0, fit["yield_displacement"], fit["end_displacement"]], [0, fit["yield_force"], fit["end_force"]]
        target = run["targets"][state][fit["method"]]
        axes.plot(*corners, color=colour, linestyle="--", linewidth=1)
        name = Text("{method}: {target} m", method=label(fit["method"]), target=number(target))
        axes.axvline(target, color=colour, linewidth=1, label=name)
    reach = 1.15 * max(run["gamma"] * run["du_star"], *(value for value in run["targets"][state].values() if value))
    axes.set(
        title=Text("{state}: {run}", state=state, run=run_name(results, run["id"])),
        xlabel=Text("Roof displacement (m)"),
        ylabel=Text("Base shear (kN)"),
        xlim=(0, reach),
        ylim=0,
    )
    shared_legend(figure, [axes], 5)
    return figure


def has_oblique_pushes(results: StoredResults) -> bool:
    return len({run["angle"] for run in results.summary["pushover"]}) > _AXIS_PUSHES


def polar(results: StoredResults) -> Figure:
    """Target and capacity round the compass, each the worst of the runs at that angle."""
    table = results.tables["targets"].merge(results.tables["pushover"][["id", "angle"]])
    groups = list(table.groupby("limit_state", sort=False))
    figure, axes = panels(len(groups), 4, 2.8, polar=True)
    for panel, (state, rows) in zip(axes, groups, strict=True):
        worst = rows.groupby("angle").agg(target=("n2", "max"), capacity=("capacity", "min"))
        closed = worst.iloc[[*range(len(worst)), 0]]
        for column, name, colour in (
            ("capacity", Text("Capacity (m)"), SERIES[0]),
            ("target", Text("Target (m)"), SERIES[1]),
        ):
            panel.plot(np.radians(closed.index), closed[column], color=colour, marker="o", markersize=3, label=name)
        panel.set_title(str(state), pad=16)
        panel.set(ylim=0)
        panel.yaxis.set_major_locator(MaxNLocator(3))
        panel.tick_params(labelsize=7, pad=0)
    shared_legend(figure, axes)
    return figure
