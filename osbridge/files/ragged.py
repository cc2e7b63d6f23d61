"""Series of unequal length side by side, in text where only spaces part the columns."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TypeAlias

from osbridge.errors import InputError, Problem
from osbridge.files.cells import is_value

_PAIR = 2
_Span: TypeAlias = tuple[int, int]


def ragged_rows(lines: Sequence[str], path: Path) -> dict[int, list[str]]:
    """By line number, the last rows, which lack a pair of columns or more, with an empty cell in each gap."""
    numeric = {number: line for number, line in enumerate(lines, start=1) if _is_numbers(line)}
    width = max((len(line.split()) for line in numeric.values()), default=0)
    whole = {number: line for number, line in numeric.items() if len(line.split()) == width}
    last_whole = max(whole, default=0)
    short = {number: line for number, line in numeric.items() if number > last_whole}
    if len(whole) < 2 or not short or any(len(line.split()) > width - _PAIR for line in short.values()):
        return {}
    if all(len(line.split(" ")) == width for line in (*whole.values(), *short.values())):
        return {number: line.split(" ") for number, line in short.items()}
    return _by_alignment(short, _column_spans(list(whole.values())), path)


def _is_numbers(line: str) -> bool:
    words = line.split()
    return len(words) >= _PAIR and all(map(is_value, words))


def _spans(line: str) -> list[_Span]:
    return [word.span() for word in re.finditer(r"\S+", line)]


def _column_spans(lines: Sequence[str]) -> list[_Span]:
    columns = zip(*map(_spans, lines), strict=True)
    return [(min(start for start, _ in column), max(end for _, end in column)) for column in columns]


def _by_alignment(short: Mapping[int, str], columns: Sequence[_Span], path: Path) -> dict[int, list[str]]:
    aligned = all(left[1] < right[0] for left, right in pairwise(columns))
    rows = {}
    for number, line in short.items():
        cells = [""] * len(columns)
        for start, end in _spans(line):
            above = [index for index, (left, right) in enumerate(columns) if start < right and left < end]
            if not aligned or len(above) != 1 or cells[above[0]]:
                cause = "is shorter than the rows above, and spaces do not show which columns it continues"
                raise InputError(Problem(f"{cause}; align the columns, or part them with semicolons", path, number))
            cells[above[0]] = line[start:end]
        rows[number] = cells
    return rows
