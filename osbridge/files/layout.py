"""Which rows of a table are its headings, its numbers, and the titles and footers around them."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from osbridge.errors import InputError, Problem
from osbridge.files.cells import Row, is_value

_SAMPLE = 200
_HEADING_ROWS = 3
_SUMMARY = re.compile(
    r"(?:max|min|(?:maxim|minim|massim)\w+|tot|total[ei]?|sum|somma|mean|average|media|page|pagina)\b", re.IGNORECASE
)
_MISTYPED = re.compile(r"[^\w\s]{0,2}\d\S*(?: \S{1,3})?")
_WORDED = re.compile(r"[^\W\d]+\.? [+\-−]?\d+[.,]\d+")


class TableLayout(NamedTuple):
    columns: tuple[int, ...]
    """Those that hold numbers."""
    headings: list[Row]
    body: list[Row]
    notes: list[Row]
    """Titles, comments and footers."""


def lay_out(rows: Sequence[Row], path: Path) -> TableLayout:
    """A row that may be a faulty point stays in the body, where it is refused: none is dropped as a title."""
    plain = [row for row in rows if not row.comment]
    patterns = Counter(_value_columns(row) for row in plain[:: len(plain) // _SAMPLE + 1])
    # Width counts for more than length, so that a preamble of 'name, value' rows is not taken for the table.
    columns = max(patterns, key=lambda pattern: patterns[pattern] * len(pattern) ** 2, default=())
    if not columns:
        raise InputError(Problem("holds no rows of numbers; expected one row for each point", path))
    first = next(index for index, row in enumerate(plain) if _is_whole(row, columns))
    model = plain[first]
    while first and _may_be_point(plain[first - 1], columns):
        first -= 1
    last = _last_point(plain, model, columns, path)
    body = plain[first : last + 1]
    _check_rows(body, model, columns, path)
    headings = [row for row in rows if row.line < body[0].line and _is_heading(row, columns)][-_HEADING_ROWS:]
    if headings:
        hidden = [row for row in plain[:first] if row.line > headings[0].line and _may_be_point(row, columns)]
        headings = [row for row in headings if not hidden or row.line > hidden[-1].line]
    others = [*plain[:first], *plain[last + 1 :], *(row for row in rows if row.comment)]
    notes = [row for row in others if row not in headings]
    # A column of '30 mm' is offered too, so that its fault is named and no other is taken in its place.
    numeric = {index for index, cell in enumerate(model.cells) if is_value(cell) or _MISTYPED.fullmatch(cell)}
    return TableLayout(tuple(sorted({*columns, *numeric})), headings, body, notes)


def _value_columns(row: Row) -> tuple[int, ...]:
    return tuple(index for index, cell in enumerate(row.cells) if is_value(cell))


def _is_whole(row: Row, columns: Sequence[int]) -> bool:
    """A point of this table, or a row of nothing but numbers, which must belong to some table."""
    filled = [cell for cell in row.cells if cell]
    return all(is_value(row.at(index)) for index in columns) or (len(filled) > 1 and all(map(is_value, filled)))


def _may_be_point(row: Row, columns: Sequence[int]) -> bool:
    cells = [row.at(index) for index in columns]
    # In a single column, no neighbour shows that 'about 0.5' is a point.
    alone = len(cells) == 1 and bool(_WORDED.fullmatch(cells[0]))
    return alone or any(map(is_value, cells)) or all(map(_MISTYPED.fullmatch, cells))


def _is_heading(row: Row, columns: Sequence[int]) -> bool:
    named = sum(bool(re.search(r"[\w%]", row.at(index))) for index in columns)
    return len(row.cells) > columns[-1] and named >= min(2, len(columns)) and not _may_be_point(row, columns)


def _last_point(rows: Sequence[Row], model: Row, columns: Sequence[int], path: Path) -> int:
    """Footers are rows of words, summaries such as 'Max', and labelled values that a blank row sets apart."""
    doubtful = None
    for index in reversed(range(len(rows))):
        row = rows[index]
        place, label = next((place, cell) for place, cell in enumerate(row.cells) if cell)
        labelled = label[0].isalpha() and not is_value(label) and label != model.at(place)
        if labelled and not _SUMMARY.match(label) and model.at(place) and place not in columns:
            labelled = False  # another name in a column of names
        if _may_be_point(row, columns) and not labelled:
            break
        if _may_be_point(row, columns) and not _SUMMARY.match(label):
            doubtful = row
        if row.line > rows[index - 1].line + 1:
            doubtful = None
    if doubtful:
        remedy = "correct it, or leave a blank row above a footer"
        raise InputError(Problem(f"this row could be a point or a footer; {remedy}", path, doubtful.line))
    return index


def _without_short_tail(body: Sequence[Row], columns: Sequence[int]) -> Sequence[Row]:
    """The last rows may lack whole pairs of cells, where a shorter curve stands to the right of a longer one."""
    end = len(body)
    while end > 2 and _is_short(body[end - 1], columns) and len(body[end - 1].cells) <= len(body[end - 2].cells):
        end -= 1
    return body[:end]


def _is_short(row: Row, columns: Sequence[int]) -> bool:
    return len(_value_columns(row)) >= 2 and sum(column >= len(row.cells) for column in columns) >= 2


def _check_rows(body: Sequence[Row], model: Row, columns: Sequence[int], path: Path) -> None:
    """A cell too many or too few puts the others under the wrong headings."""
    remedy = "give every row the same columns, with no separator inside a number"
    for row in _without_short_tail(body, columns):
        if not is_value(row.at(columns[0])) and not _may_be_point(row, columns):
            message = "words interrupt the rows of numbers; keep one table in the file, and delete this row"
        elif len(row.cells) <= columns[-1]:
            message = f"has {len(row.cells)} cells, but other rows have {columns[-1] + 1}; {remedy}"
        elif any(map(is_value, row.cells[len(model.cells) :])):
            message = f"has {len(row.cells)} cells, but line {model.line} has {len(model.cells)}; {remedy}"
        else:
            continue
        raise InputError(Problem(message, path, row.line))
