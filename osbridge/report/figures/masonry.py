"""Masonry walls in elevation: their mesh, and their damage."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from osbridge.report.figures.geometry import Tables
from osbridge.report.figures.style import ALERT, CONCRETE, INK, MUTED, legend_below, panels
from osbridge.report.run_names import run_name
from osbridge.report.states import reserve
from osbridge.study.results import StoredResults
from osbridge.text import Text

_KINDS: dict[str, dict[str, Any]] = {
    "wall": {"label": Text("Rigid node"), "facecolor": CONCRETE, "edgecolor": "none"},
    "opening": {"label": Text("Opening"), "facecolor": "white", "edgecolor": MUTED},
    "pier": {"label": Text("Pier"), "facecolor": "#f2c59b", "edgecolor": INK},
    "spandrel": {"label": Text("Spandrel"), "facecolor": "#a9d3ec", "edgecolor": INK},
    "strut": {"label": Text("Spandrel with no tie"), "facecolor": "white", "edgecolor": MUTED, "hatch": "...."},
}
_STATES: dict[tuple[str, bool], dict[str, Any]] = {
    ("elastic", False): {"label": Text("Elastic"), "facecolor": "#d5ead9"},
    ("flexure", False): {"label": Text("Yielded in flexure"), "facecolor": "#a9d3ec"},
    ("shear", False): {"label": Text("Yielded in shear"), "facecolor": "#f7dc7a"},
    ("flexure", True): {"label": Text("Failed in flexure"), "facecolor": "#4a9fd4", "hatch": "--"},
    ("shear", True): {"label": Text("Failed in shear"), "facecolor": "#ee9a4d", "hatch": "xx"},
}
_MARKS: dict[str, dict[str, Any]] = {
    "crushed": {"label": Text("Crushed"), "fill": False, "edgecolor": INK, "hatch": "**"},
    "ended_run": {"label": Text("Ended the run"), "fill": False, "edgecolor": ALERT, "linewidth": 2.5, "zorder": 4},
}


def mesh(tables: Tables) -> Figure:
    figure, axes = _walls(tables["masonry_mesh"])
    for name, (panel, rows) in axes.items():
        for row in rows.to_dict("records"):
            _draw(panel, row, _KINDS[row["kind"]])
        panel.set_title(Text("Wall {wall}", wall=name))
    return _with_legend(figure)


def damage(results: StoredResults) -> Figure:
    """Each wall at the end of the worst push along it."""
    figure, axes = _walls(results.tables["masonry_mesh"])
    states = results.tables["masonry_panels"].query("at == 'ultimate'")
    for name, (panel, rows) in axes.items():
        run = _worst_along(results, rows["angle"].iloc[0])
        here = states[(states["wall"] == name) & (states["id"] == run)]
        by_panel = {state["panel"]: state for state in here.to_dict("records")}
        for row in rows.to_dict("records"):
            if (state := by_panel.get(row["panel"])) is None:
                _draw(panel, row, _KINDS[row["kind"]])
                continue
            _draw(panel, row, {"edgecolor": INK} | _STATES[state["mode"], state["failed"]])
            for style in (style for key, style in _MARKS.items() if state[key]):
                _draw(panel, row | {"panel": ""}, style)
        panel.set_title(Text("Wall {wall}: {run}", wall=name, run=run_name(results, run)))
    return _with_legend(figure)


def _worst_along(results: StoredResults, angle: float) -> str:
    """The run of least reserve among those that push most nearly along a direction in plan."""

    def rank(run: Mapping[str, Any]) -> tuple[float, float]:
        askew = abs((run["angle"] - angle + 90) % 180 - 90)
        return max(askew, 45), reserve(results, run)

    return str(min((run for run in results.summary["pushover"] if run["targets"]), key=rank)["id"])


def _walls(table: pd.DataFrame) -> tuple[Figure, dict[str, tuple[Axes, pd.DataFrame]]]:
    """One panel a wall, all at one scale."""
    walls = list(table.groupby("wall", sort=False))
    length = table["right"].max()
    height = table["top"].max()
    columns = min(len(walls), 1 if length > 3 * height else 2)
    figure, axes = panels(len(walls), columns, min(8.0 / columns * height / length, 4.5) + 0.7)
    for panel, (_, rows) in zip(axes, walls, strict=True):
        levels = [0.0, *rows.loc[rows["kind"] == "wall", "top"]]
        panel.set(aspect="equal", xlim=(-0.1, length + 0.1), ylim=(0, 1.02 * height), yticks=levels)
        panel.set(xlabel=Text("Along the wall (m)"), ylabel=Text("Height (m)"))
        panel.grid(visible=False)
    return figure, {str(name): (panel, rows) for panel, (name, rows) in zip(axes, walls, strict=True)}


def _draw(axes: Axes, row: Mapping[Any, Any], style: Mapping[str, Any]) -> None:
    width = row["right"] - row["left"]
    height = row["top"] - row["bottom"]
    axes.add_patch(Rectangle((row["left"], row["bottom"]), width, height, **{"linewidth": 0.6, **style}))
    if row["panel"]:
        backing = {"facecolor": style["facecolor"], "edgecolor": "none", "pad": 1}
        centre = row["left"] + width / 2, row["bottom"] + height / 2
        axes.text(*centre, row["panel"], ha="center", va="center", fontsize=7.5, bbox=backing, zorder=5)


def _with_legend(figure: Figure) -> Figure:
    drawn = {patch.get_label() for axes in figure.axes for patch in axes.patches}
    styles = [style for group in (_KINDS, _STATES, _MARKS) for style in group.values() if style["label"] in drawn]
    legend_below(figure, [Patch(**style) for style in styles], 5)
    return figure


def used_drifts(results: StoredResults, limit_state: str) -> pd.Series:
    """By wall and panel. A pushover judges masonry by its curve, so a panel's drift stands in for a check."""
    table = results.tables["masonry_panels"].query("at == @limit_state")
    used = (table["drift"].abs() / table["drift_limit"]).clip(lower=table["failed"] * 1.01)
    return used.mask(table["crushed"], np.inf).groupby([table["wall"], table["panel"]]).max()
