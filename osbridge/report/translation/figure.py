"""The translation of a finished figure."""

from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import Formatter

from osbridge.report.translation.translator import Translator


def translate_figure(figure: Figure, translator: Translator) -> Figure:
    if translator.translates:
        for text in figure.findobj(Text):
            text.set_text(translator(text.get_text()))
        for axes in figure.axes:
            for axis in (each for owner in (axes, *axes.child_axes) for each in (owner.xaxis, owner.yaxis)):
                if not isinstance(axis.get_major_formatter(), _Ticks):  # shared axes share it
                    axis.set_major_formatter(_Ticks(axis.get_major_formatter(), translator))
    return figure


class _Ticks(Formatter):
    """Tick labels are written only as the figure is drawn."""

    def __init__(self, english: Formatter, translator: Translator) -> None:
        self._english = english
        self._translator = translator

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self._translator(self._english(x, pos))

    def format_ticks(self, values: Sequence[Any]) -> list[str]:
        return [self._translator(label) for label in self._english.format_ticks(list(values))]

    def get_offset(self) -> str:
        return self._translator.numbers(self._english.get_offset())
