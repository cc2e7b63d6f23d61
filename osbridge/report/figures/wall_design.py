"""Figures of the design of walls."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from osbridge.report.figures.style import INK, SERIES, panels, shared_legend
from osbridge.study.results import StoredResults

_LABELS = {"moment": "Moment (kNm)", "shear": "Shear (kN)"}


def envelopes(results: StoredResults) -> Figure:
    groups = list(results.tables["wall_envelopes"].groupby(["method", "axis"], sort=False))
    figure, axes = panels(2 * len(groups), 4, 3.2)
    for index, ((method, _), walls) in enumerate(groups):
        use = np.max([walls[f"design_{force}"] / walls[f"{force}_resistance"] for force in _LABELS], axis=0)
        name = walls["wall"].iloc[int(np.argmax(use.round(6)))]
        for each, force in zip(axes[2 * index : 2 * index + 2], _LABELS, strict=True):
            _draw(each, walls[walls["wall"] == name], force)
            each.set_title(f"DDBD: {name}" if method == "ddbd" else f"Force-based: {name}")
    for each in axes[::4]:
        each.set_ylabel("Height (m)")
    shared_legend(figure, axes)
    return figure


def _draw(axes: Axes, rows: pd.DataFrame, force: str) -> None:
    ends = rows[["bottom", "top"]].to_numpy().ravel()
    axes.plot(rows[f"{force}_resistance"].repeat(2), ends, color=SERIES[2], label="Resistance")
    axes.plot(rows[f"design_{force}"].repeat(2), ends, color=SERIES[1], linestyle="--", label="Design envelope")
    axes.plot(
        rows[force], rows["bottom"], color=INK, linestyle=":", marker="o", markersize=3, label="Analysis", clip_on=False
    )
    axes.set(xlabel=_LABELS[force], xlim=(0, 1.08 * axes.get_xlim()[1]), ylim=(0, ends[-1]))
    axes.locator_params(axis="x", nbins=4)


PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {"wall_envelopes": ("wall_envelopes", envelopes)}
