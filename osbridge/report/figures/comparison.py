"""The capacity curves of two results, one over the other."""

from collections.abc import Iterable

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from osbridge.report.figures.curves import curve_panels, finish_curve_panels, mark_limit_state
from osbridge.report.figures.style import INK, SERIES
from osbridge.study.comparison import Comparison


def compared_curves(comparison: Comparison) -> Figure:
    pairs = comparison.pushovers()
    state = comparison.limit_state
    angles = [pair.key[0] for pair in pairs]
    figure, axes = curve_panels(angles)
    for panel, pair in zip(axes, pairs, strict=True):
        for (side, results), run, colour in zip(
            comparison.sides.items(), pair[1:], (SERIES[1], SERIES[0]), strict=True
        ):
            if run and run["gamma"]:
                curve = results.curve(run["id"])
                panel.plot(curve["displacement"], curve["base_shear"], color=colour, label=side)
                if state:
                    drawn = len(panel.lines)
                    mark_limit_state(panel, curve, run, state)
                    _colour(panel.lines[drawn:], colour, side)
    return finish_curve_panels(figure, axes, angles)


def _colour(marks: Iterable[Line2D], colour: str, side: str) -> None:
    """Where the curves coincide, only its colour says whose a mark is."""
    for mark in marks:
        mark.set(markeredgecolor=colour, label=f"{side}: {mark.get_label()}")
        if mark.get_markerfacecolor() == INK:
            mark.set_markerfacecolor(colour)
