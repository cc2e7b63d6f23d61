"""What all figures share."""

import io
import math
from collections.abc import Sequence
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

WIDTH = 9.0
INK, MUTED, CONCRETE, CORE, ALERT = "#1d2733", "#9aa5b1", "#e3e6ea", "#b9c6d4", "#b3261e"
# Okabe and Ito's palette, which colour-blind readers can tell apart.
SERIES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
LIMIT_STATE_COLOURS = {"SLO": "#56b4e9", "SLD": "#009e73", "SLV": "#0072b2", "SLC": "#d55e00"}
LIMIT_STATE_MARKERS = {"SLO": "v", "SLD": "s", "SLV": "o", "SLC": "D"}

STYLE: dict[str, Any] = {
    "axes.edgecolor": MUTED,
    "axes.grid": True,
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 10,
    "axes.titley": 1.0,  # finding a clear place for each title takes a tenth of the time
    "font.size": 9,
    "grid.color": "#eceff2",
    "axes.axisbelow": True,
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "savefig.dpi": 140,
    "text.parse_math": False,  # names from the model stay text
}


class Sheet(Figure):
    """A figure as wide as the page, which a notebook shows even if pyplot was never imported."""

    def _repr_png_(self) -> bytes:
        stream = io.BytesIO()
        self.savefig(stream, format="png", dpi=100)
        return stream.getvalue()


def sheet(height: float) -> Figure:
    return Sheet(figsize=(WIDTH, height), layout="constrained")


def panels(
    count: int, columns: int, height: float, *, share: bool = False, polar: bool = False
) -> tuple[Figure, list[Axes]]:
    """A figure of `count` panels, each `height` inches high."""
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    figure = sheet(height * rows + 0.4)
    axes = list(
        figure.subplots(rows, columns, squeeze=False, sharex=share, sharey=share, subplot_kw={"polar": polar}).flat
    )
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def shared_legend(figure: Figure, axes: Sequence[Axes], columns: int = 4) -> None:
    """One legend under all the panels, with each label once."""
    entries = {
        label: handle for panel in axes for handle, label in zip(*panel.get_legend_handles_labels(), strict=True)
    }
    figure.legend(entries.values(), entries.keys(), loc="outside lower center", ncols=min(len(entries), columns) or 1)


def legend_below(figure: Figure, handles: Sequence[Artist], columns: int) -> None:
    figure.legend(handles=handles, loc="outside lower center", ncols=min(len(handles), columns))
