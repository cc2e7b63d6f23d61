"""What the sections share: their folders, tables and plots."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from matplotlib.figure import Figure

from osbridge.report.figures import render
from osbridge.report.figures.style import MUTED, SERIES, panels, shared_legend
from tests.support import ROOT

PAGE = ROOT / "docs" / "validation.md"

Row = tuple[str, float, float]
"""What is compared, the value expected, and osbridge's."""


class Folders(NamedTuple):
    data: Path
    """Holds `experiments/`, `hazard/` and `records/`."""
    results: Path


class Loops(NamedTuple):
    """Displacements in mm and forces in kN."""

    title: str
    measured: tuple[Sequence[float], Sequence[float]]
    computed: tuple[Sequence[float], Sequence[float]]


def difference(expected: float, ours: float, decimals: int = 1) -> str:
    return f"{100 * (ours / expected - 1):+z.{decimals}f} %".replace("-", "−")


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headings, ["---", *["--:"] * (len(headings) - 1)], *rows]
    return "\n".join(f"| {' | '.join(map(str, cells))} |" for cells in lines)


def comparison(expected: str, rows: Iterable[Row]) -> str:
    cells = ((what, f"{theirs:.5g}", f"{ours:.5g}", difference(theirs, ours)) for what, theirs, ours in rows)
    return table(("Quantity", expected, "osbridge", "Difference"), cells)


def image(name: str, caption: str, draw: Callable[[], Figure]) -> str:
    """Saves the plot, and gives the text that shows it."""
    (PAGE.parent / "images" / f"{name}.png").write_bytes(render(draw))
    return f"![{caption}](images/{name}.png)"


def draw_loops(specimens: Sequence[Loops]) -> Figure:
    figure, axes = panels(len(specimens), 2, 3.2)
    for each, (title, measured, computed) in zip(axes, specimens, strict=True):
        each.plot(*measured, color=MUTED, linewidth=1, label="Measured")
        each.plot(*computed, color=SERIES[0], linewidth=1, label="osbridge")
        each.set(title=title, xlabel="Displacement (mm)", ylabel="Force (kN)")
    shared_legend(figure, axes)
    return figure
