"""Plain text, tables and warnings on a terminal."""

import sys
from collections.abc import Iterable, Sequence
from typing import Any

from rich import box
from rich.console import Console, ConsoleOptions, RenderableType
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from osbridge.files.printable import printable, unfiltered

COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow", "not assessed": "yellow"}


class _PrintableConsole(Console):
    """Its own colours and cursor movements reach the terminal, and no others."""

    def render_str(self, text: str, **options: Any) -> Text:
        return super().render_str(printable(text), **options)

    def render(self, renderable: RenderableType, options: ConsoleOptions | None = None) -> Iterable[Segment]:
        for segment in super().render(renderable, options):
            yield segment if segment.control else Segment(printable(segment.text), segment.style)


def console(*, stderr: bool = False) -> Console:
    """One that prints text as it is: names from a model are never markup."""
    stream = unfiltered(sys.stderr if stderr else sys.stdout)
    plain = Console(file=stream)
    return _PrintableConsole(
        file=stream,
        markup=False,
        highlight=False,
        emoji=False,
        soft_wrap=True,
        width=None if plain.is_terminal else 140,
    )


def print_table(
    out: Console, headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()
) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for index, heading in enumerate(headings):
        table.add_column(heading, justify="right" if index in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell), style=COLOURS.get(cell, "")) for cell in row))
    out.print(table, soft_wrap=False)


def print_warnings(out: Console, warnings: Iterable[str]) -> None:
    for warning in warnings:
        out.print(f"Warning: {warning}", style="yellow")
