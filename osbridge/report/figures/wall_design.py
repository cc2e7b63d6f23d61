"""Figures of the design of walls."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from osbridge.report.figures.style import INK, SERIES, panels, shared_legend
from osbridge.study.results import StoredResults
from osbridge.text import Text

_LABELS = {"moment": Text("Moment (kNm)"), "shear": Text("Shear (kN)")}


def envelopes(results: StoredResults) -> Figure:
    groups = list(results.tables["wall_envelopes"].groupby(["method", "axis"], sort=False))
    figure, axes = panels(2 * len(groups), 4, 3.2)
    for index, ((method, _), walls) in enumerate(groups):
        use = np.max([walls[f"design_{force}"] / walls[f"{force}_resistance"] for force in _LABELS], axis=0)
        name = walls["wall"].iloc[int(np.argmax(use.round(6)))]
        for panel, force in zip(axes[2 * index : 2 * index + 2], _LABELS, strict=True):
            _draw(panel, walls[walls["wall"] == name], force)
            panel.set_title(
                Text("DDBD: {wall}", wall=name) if method == "ddbd" else Text("Force-based: {wall}", wall=name)
            )
    for panel in axes[::4]:
        panel.set_ylabel(Text("Height (m)"))
    shared_legend(figure, axes)
    return figure


def _draw(axes: Axes, rows: pd.DataFrame, force: str) -> None:
    ends = rows[["bottom", "top"]].to_numpy().ravel()
    axes.plot(rows[f"{force}_resistance"].repeat(2), ends, color=SERIES[2], label=Text("Resistance"))
    axes.plot(rows[f"design_{force}"].repeat(2), ends, color=SERIES[1], linestyle="--", label=Text("Design envelope"))
    axes.plot(
        rows[force],
        rows["bottom"],
        color=INK,
        linestyle=":",
        marker="o",
        markersize=3,
        label=Text("Analysis"),
        clip_on=False,
    )
    axes.set(xlabel=_LABELS[force], xlim=(0, 1.08 * axes.get_xlim()[1]), ylim=(0, ends[-1]))
    axes.locator_params(axis="x", nbins=4)


PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {"wall_envelopes": ("wall_envelopes", envelopes)}
