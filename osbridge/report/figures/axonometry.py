"""Drawing projected solids, with their grid lines and compass."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb

from osbridge.arrays import Array
from osbridge.report.figures.projection import DrawnSolid, Face, View
from osbridge.report.figures.style import INK, MUTED
from osbridge.structure.role import Role


def draw_faces(axes: Axes, drawn: Sequence[Face], colour_of: Callable[[DrawnSolid], str]) -> None:
    """Floors are all but transparent, so that the members under them show."""
    fills = np.array(
        [
            (*to_rgb(MUTED), 0.07) if solid.role is Role.FLOOR else (*np.multiply(to_rgb(colour_of(solid)), light), 1.0)
            for solid, _, light in drawn
        ]
    )
    edges = np.column_stack([fills[:, :3], np.maximum(fills[:, 3], 0.7)])
    axes.add_collection(
        PolyCollection([face.corners for face in drawn], facecolors=fills, edgecolors=edges, linewidths=0.4)
    )
    axes.set(aspect="equal", xticks=[], yticks=[])
    axes.set_axis_off()
    axes.margins(0.03)
    axes.autoscale_view()


def grid_marks(grid: pd.DataFrame, view: View) -> Mapping[str, Array]:
    """Each grid line on the ground, from its far end to a little past its near one, where its name goes."""
    spans = {axis: grid.loc[grid["axis"] == axis, "at"].agg(["min", "max"]).to_numpy() for axis in "xy"}
    overhang = 0.6 + 0.08 * max(np.ptp(span) for span in spans.values())
    marks = {}
    for axis, line, at in grid[["axis", "line", "at"]].to_numpy():
        along = int(axis == "x")
        sense = 1 if view.away[along] < 0 else -1
        ends = np.zeros((2, 3))
        ends[:, 1 - along] = at
        ends[:, along] = spans["xy"[along]][::sense] + np.array([0, sense * overhang])
        marks[str(line)] = view.project(ends)
    return marks


def draw_grid_lines(axes: Axes, grid: pd.DataFrame, view: View) -> None:
    bubble = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": MUTED, "linewidth": 0.5}
    for line, ends in grid_marks(grid, view).items():
        axes.plot(*ends.T, color=MUTED, linewidth=0.5, linestyle="-.", zorder=0)
        axes.text(ends[1, 0], ends[1, 1], line, ha="center", va="center", fontsize=7, bbox=bubble)


def draw_compass(axes: Axes, view: View) -> None:
    for name, (right, up) in zip("xy", 0.12 * view.project(np.eye(3)[:2]), strict=True):
        arrow = {"arrowstyle": "<-", "color": INK, "linewidth": 0.6, "shrinkB": 0}
        axes.annotate(
            name,
            (0.1, 0.0),
            (0.1 + right, up),
            "axes fraction",
            arrowprops=arrow,
            fontsize=7.5,
            ha="center",
            va="center",
        )
