"""A figure's labels and ticks in another language."""

from collections.abc import Sequence
from typing import Any

import matplotlib.text
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, LogFormatter, ScalarFormatter

from osbridge.report.translation.translator import Translator


def translate_figure(figure: Figure, translator: Translator) -> Figure:
    """Matplotlib keeps each label as the `Text` that it was given."""
    if translator.translates:
        for label in figure.findobj(matplotlib.text.Text):
            label.set_text(translator(label.get_text()))
        for axes in (axes for parent in figure.axes for axes in (parent, *parent.child_axes)):
            for axis in (axes.xaxis, axes.yaxis):
                # Other formatters give names, such as those of the grid lines.
                if isinstance(formatter := axis.get_major_formatter(), ScalarFormatter | LogFormatter):
                    axis.set_major_formatter(_Numbers(formatter, translator))
    return figure


class _Numbers(Formatter):
    """Tick labels are written only as the figure is drawn."""

    def __init__(self, english: Formatter, translator: Translator) -> None:
        self._english = english
        self._translator = translator

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self._translator.formula(self._english(x, pos))

    def format_ticks(self, values: Sequence[Any]) -> list[str]:
        return [self._translator.formula(label) for label in self._english.format_ticks(list(values))]

    def get_offset(self) -> str:
        return self._translator.formula(self._english.get_offset())
