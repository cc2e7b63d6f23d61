"""The cells of a table, and the numbers that they hold, whichever mark is the decimal one."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array

_NUMBER = re.compile(r"[+\-−–]?(?:\d(?:[\d.,]|[ '\u2019\u202f]\d{3}(?!\d))*|[.,]\d+)(?:[eEdD][+\-−]?\d+)?")
_FAILED = re.compile(
    r"[+\-]?(?:nan(?:\(\w*\))?|inf(?:inity)?|∞|1\.#\w+)|n/?a|n\.?d\.?|null|none|err:\d+|error[e]?|\*{3,}"
    r"|#(?:n/[ad]|div/0!|[a-z]+[!?])",
    re.IGNORECASE,
)
_MAYBE_THOUSANDS = re.compile(r"[+\-−–]?[1-9]\d{0,2}[.,]\d{3}")
_SIGNS = str.maketrans("−–dD", "--ee")
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:[{other} '\u2019\u202f]\d{{3}})+(?:[{mark}]\d*)?")
    for mark, other in (".,", ",.")
}


class Row(NamedTuple):
    line: int
    cells: list[str]
    comment: bool = False

    def at(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Exact(str):
    """A number that a spreadsheet stored as one, so that its point is no thousands mark."""


class CellError(ValueError):
    def __init__(self, index: int, message: str) -> None:
        super().__init__(message)
        self.index = index


def is_value(cell: str) -> bool:
    """Whether the cell holds a number, or what a program writes where it failed to compute one."""
    return bool(_NUMBER.fullmatch(cell) or _FAILED.fullmatch(cell))


def parse_column(cells: Sequence[str], neighbours: Iterable[str], *, point_is_decimal: bool) -> Array:
    """Finite numbers. The column's other cells settle what `1,250` means, and failing them its `neighbours`."""
    with suppress(ValueError):
        values = np.fromiter(map(float, cells), float, len(cells))
        plain = np.isfinite(values).all() and "_" not in "".join(cells)
        if plain and (point_is_decimal or any(_decimal_mark(cell) for cell in cells)):
            return values
    marks = _decimal_marks(cells) or _decimal_marks(neighbours)
    mark = marks.pop() if len(marks) == 1 else None
    grouped = any("." in cell and "," in cell for cell in cells)
    numbers = []
    for index, cell in enumerate(cells):
        try:
            numbers.append(_number(cell, mark, grouped=grouped))
        except ValueError as error:
            raise CellError(index, str(error)) from None
    return np.array(numbers)


def _decimal_mark(cell: str) -> str | None:
    """The decimal mark that this cell proves, if it does."""
    if isinstance(cell, Exact) or not _NUMBER.fullmatch(cell) or _MAYBE_THOUSANDS.fullmatch(cell):
        return None
    marks = [character for character in cell if character in ".,"]
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else None


def _decimal_marks(cells: Iterable[str]) -> set[str]:
    return {mark for cell in cells if (mark := _decimal_mark(cell))}


def _number(cell: str, column_mark: str | None, *, grouped: bool) -> float:
    if not cell:
        raise ValueError("is empty; fill it in, or delete the row")
    text = cell.translate(_SIGNS)
    mark = _decimal_mark(cell) or column_mark or "."
    if isinstance(cell, Exact):
        mark = "."
    elif _MAYBE_THOUSANDS.fullmatch(cell) and not (column_mark and (grouped or column_mark in cell)):
        decimal = text.replace(",", ".")
        whole = re.sub("[.,]", "", text)
        remedy = "save the numbers with no thousands marks, and with more or fewer than three decimals"
        raise ValueError(f"holds '{cell}', which could mean {decimal} or {whole}; {remedy}")
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(rf"[^\d+\-{mark}]", "", text)
    with suppress(ValueError):
        if _NUMBER.fullmatch(cell) and math.isfinite(number := float(text.replace(mark, "."))):
            return number
    raise ValueError(f"holds '{cell[:40]}', which is not a finite number; correct it, or delete the row")
