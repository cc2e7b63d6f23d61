"""Plain text, tables and warnings on a terminal."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow", "not assessed": "yellow"}


def console(*, stderr: bool = False) -> Console:
    """One that prints text as it is: names from a model are never markup."""
    plain = Console(stderr=stderr)
    return Console(
        stderr=stderr,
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
        table.add_row(*(Text(cell, style=COLOURS.get(cell, "")) for cell in row))
    out.print(table, soft_wrap=False)


def print_warnings(out: Console, warnings: Iterable[str]) -> None:
    for warning in warnings:
        out.print(f"Warning: {warning}", style="yellow")
