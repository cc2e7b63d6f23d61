"""Finishing a figure: its style, its language, a legend that fits, and its file."""

import io
from collections.abc import Callable
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from osbridge.report.figures.style import STYLE
from osbridge.report.translation.figure import translate_figure
from osbridge.report.translation.translator import Translator

_MOST_LEGEND_COLUMNS = 5
_PALETTE = 256
_CELL = 0xFC  # Pillow matches colours to a palette by the top six bits of each channel


def styled(draw: Callable[..., Figure], translator: Translator, **options: Any) -> Figure:
    """A figure that keeps its look wherever it is shown."""
    with mpl.rc_context(STYLE):  # type: ignore[arg-type]
        figure = _finished(draw(**options), translator)
        figure.draw_without_rendering()  # ticks take their style as they are first drawn
    return figure


def render(draw: Callable[[], Figure], file_format: str = "png", translator: Translator | None = None) -> bytes:
    stream = io.BytesIO()
    with mpl.rc_context(STYLE):  # type: ignore[arg-type]
        figure = draw()
        figure.set_dpi(STYLE["savefig.dpi"])
        _finished(figure, translator or Translator())
        if file_format == "png":
            pixels, size = figure.canvas.print_to_buffer()  # type: ignore[attr-defined]  # `savefig` would draw twice
            _with_palette(Image.frombytes("RGBA", size, pixels).convert("RGB")).save(stream, format="png")
        else:
            figure.savefig(stream, format=file_format)
    return stream.getvalue()


def _finished(figure: Figure, translator: Translator) -> Figure:
    """A legend wider than the figure loses columns, since neither names nor translations have a known length."""
    FigureCanvasAgg(translate_figure(figure, translator))
    for legend in list(figure.legends):
        handles = [handle for handle in legend.legend_handles if handle is not None]
        labels = [text.get_text() for text in legend.get_texts()]
        for columns in range(min(len(labels), _MOST_LEGEND_COLUMNS), 0, -1):
            if legend.get_window_extent().width <= figure.bbox.width:
                break
            legend.remove()
            legend = figure.legend(handles, labels, loc="outside lower center", ncols=columns)
    return figure


def _with_palette(image: Image.Image) -> Image.Image:
    """A third of the size. The commonest colours are kept exactly, so that the paper and pale lines stay as drawn."""
    counted: list[Any] = image.getcolors(image.width * image.height) or []
    colours = np.array([colour for _, colour in sorted(counted, reverse=True)], np.uint8)
    _, firsts = np.unique(colours & _CELL, axis=0, return_index=True)
    kept = colours[np.sort(firsts)[:_PALETTE]]
    palette = Image.new("P", (1, 1))
    palette.putpalette((kept & _CELL).tobytes())
    indexed = image.quantize(palette=palette, dither=Image.Dither.NONE)
    indexed.putpalette(kept.tobytes())
    return indexed
