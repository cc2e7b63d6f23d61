"""Columns of numbers from a text, CSV or xlsx file, as programs and spreadsheets save them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from pathlib import Path

import numpy as np

from osbridge.arrays import Array
from osbridge.errors import InputError, Problem
from osbridge.files.cells import CellError, Row, is_value, parse_column
from osbridge.files.delimited import split_text
from osbridge.files.headings import Measure, bare_name, is_step, other_unit_in, size_of, tidied, unit_size, units_in
from osbridge.files.layout import TableLayout, lay_out
from osbridge.files.text import decode, read_bytes
from osbridge.files.workbook import is_workbook, read_sheet

_SHORTEST_COUNT = 3
_PADDING = re.compile(r"|-+|nan|#n/[ad]|n/?a", re.IGNORECASE)
_PASTED = Path("pasted cells")


@dataclass(frozen=True)
class Table:
    """A column is converted only when it is asked for, so the others may hold anything."""

    path: Path
    layout: TableLayout
    point_is_decimal: bool

    @property
    def columns(self) -> tuple[int, ...]:
        """The places, from 0, of the columns that hold numbers."""
        return self.layout.columns

    def line(self, point: int) -> int:
        return self.layout.body[point].line

    def headings(self, column: int) -> list[str]:
        """What each heading row has above a column."""
        return [tidied(row.at(column)) for row in self.layout.headings if row.at(column).strip("-–=_ ")]

    def numbers(self, column: int) -> Array:
        """A column as it is written; every value is finite."""
        neighbours = (cell for other in self.columns for cell in self._cells[other])
        try:
            return parse_column(self._cells[column], neighbours, point_is_decimal=self.point_is_decimal)
        except CellError as error:
            raise self.fault_at(error.index, f"{self._label(column)} {error}") from None

    def values(self, column: int, measure: Measure, unit: str | None = None, unit_key: str | None = None) -> Array:
        """A column in osbridge's units. `unit` is the value of the model's `unit_key`, where there is such a key."""
        numbers = self.numbers(column)
        try:
            size = unit_size(self.headings(column), measure, unit)
        except ValueError as error:
            raise InputError(
                Problem(f"column {column + 1}: {error}", self.path, self.layout.headings[-1].line)
            ) from None
        if size is None:
            self._refuse_stray_unit(column, measure, unit_key)
        with np.errstate(over="ignore"):
            values = numbers * (size or 1.0)
        for point in np.flatnonzero(~np.isfinite(values)).tolist():
            raise self.fault_at(point, f"{self._label(column)} is far too large; correct it")
        return values

    def names_unit(self, column: int, measure: Measure) -> bool:
        """For a column whose `values` can be read."""
        return unit_size(self.headings(column), measure, None) is not None

    def until_end_of(self, columns: Sequence[int]) -> "Table":
        """Without the last rows, in which these columns have ended together and as many others go on."""
        others = [
            other for other in self.columns if other not in columns and not any(map(is_step, self.headings(other)))
        ]

        def is_past_the_end(row: Row) -> bool:
            going_on = sum(is_value(row.at(other)) and not _PADDING.fullmatch(row.at(other)) for other in others)
            return going_on >= len(columns) and all(_PADDING.fullmatch(row.at(column)) for column in columns)

        body = self.layout.body
        end = len(body)
        while end > 1 and is_past_the_end(body[end - 1]):
            end -= 1
        return replace(self, layout=self.layout._replace(body=body[:end]))

    def fault_at(self, point: int | None, message: str) -> InputError:
        return InputError(Problem(message, self.path, None if point is None else self.line(point)))

    def choose(self, wanted: Sequence[tuple[Measure, str | None]], remedy: str) -> list[int]:
        """The column of each measure: the one that the model names, else by its heading, else by its place."""
        chosen = [self._named(name, measure) if name else self._headed(measure, remedy) for measure, name in wanted]
        spare = [column for column in self.columns if column not in chosen]
        columns = []
        for (measure, _), column in zip(wanted, chosen, strict=True):
            if column is None:
                if len(self.columns) != len(wanted) or not self._may_hold(spare[0], measure):
                    raise self.fault(f"cannot tell which column is the {measure.name}", remedy)
                column = spare.pop(0)
            columns.append(column)
        if len(set(columns)) < len(columns):
            raise self.fault(f"one column cannot be both {' and '.join(measure.name for measure, _ in wanted)}", remedy)
        return columns

    @cached_property
    def _cells(self) -> list[tuple[str, ...]]:
        """Column by column."""
        return list(zip_longest(*(row.cells for row in self.layout.body), fillvalue=""))

    def _named(self, name: str, measure: Measure) -> int:
        """By its heading, with or without the unit, or by its number from 1."""
        typed = tidied(name).casefold()
        found = [column for column in self.columns if typed == str(column + 1)]
        for spell in (str.casefold, bare_name):
            found = found or [
                column
                for column in self.columns
                if spell(typed) in {spell(text) for text in (*self.headings(column), " ".join(self.headings(column)))}
                and (spell is not bare_name or not any(units_in(typed)))
            ]
        if len(found) != 1:
            raise self.fault(
                f"has {len(found) or 'no'} columns of numbers called '{name}'", "give a heading or a number"
            )
        if measure.dimension.unit and any(map(is_step, self.headings(found[0]))):
            raise self.fault(f"{self._label(found[0])} counts steps, and is no {measure.name}", "columns count from 1")
        return found[0]

    def _headed(self, measure: Measure, remedy: str) -> int | None:
        """By name, in the lowest heading row that has it; failing that, by unit."""
        open_ = [column for column in self.columns if not any(map(measure.is_ruled_out_by, self.headings(column)))]
        by_name = [
            [c for c in open_ if measure.is_named_by(tidied(row.at(c)))] for row in reversed(self.layout.headings)
        ]
        by_unit = [
            column
            for column in open_
            if any(size_of(unit, measure.dimension) for part in self.headings(column) for unit in units_in(part))
        ]
        found = next(filter(None, [*by_name, by_unit]), [])
        if len(found) > 1:
            names = " and ".join(map(self._label, found))
            raise InputError(Problem(f"{names} could each be the {measure.name}; {remedy}", self.path))
        return found[0] if found else None

    def _may_hold(self, column: int, measure: Measure) -> bool:
        """Whether a column that nothing identifies can be taken by its place."""
        headings = self.headings(column)
        numbers = self.numbers(column)
        counts = (
            len(numbers) >= _SHORTEST_COUNT and numbers[0] in (0, 1) and bool((numbers[1:] == numbers[:-1] + 1).all())
        )
        if measure.must_be_named and headings and len(self.columns) > 1:
            return False
        return not counts and not any(map(measure.is_ruled_out_by, headings))

    def _refuse_stray_unit(self, column: int, measure: Measure, unit_key: str | None) -> None:
        beside = [row._replace(cells=row.cells[self.columns[-1] + 1 :]) for row in self.layout.headings]
        # Above a column, a title such as 'Units: kN, mm' splits into what look like headings.
        titles = [row for row in self.layout.headings if row.at(0).lower().startswith("unit")]
        for row in [*self.layout.notes, *beside, *titles]:
            if unit := other_unit_in(tidied(" ".join(row.cells)), measure.dimension):
                remedy = "put the unit in its heading" + (f", or in `{unit_key}`" if unit_key else "")
                message = f"mentions '{unit}', but {self._label(column)} names no unit; {remedy}"
                raise InputError(Problem(message, self.path, row.line))

    def _label(self, column: int) -> str:
        heading = " ".join(self.headings(column))[:60]
        return f"column {column + 1}" + (f" ('{heading}')" if heading else "")

    def fault(self, cause: str, remedy: str) -> InputError:
        listed = ", ".join(map(self._label, self.columns[:12]))
        return InputError(Problem(f"{cause}; {remedy}. It has numbers in {listed}", self.path))


def read_table(path: Path, sheet: str | None = None, *, single_column: bool = False) -> Table:
    """The one table of a file. With `single_column`, `0,5` alone on its line may be a decimal number."""
    data = read_bytes(path)
    if is_workbook(data):
        return Table(path, lay_out(read_sheet(data, path, sheet), path), point_is_decimal=False)
    if sheet is not None:
        raise InputError(Problem("is not a workbook, so it has no sheets; remove `sheet`", path))
    return _text_table(decode(data, path), path, single_column=single_column)


def pasted_table(text: str, *, single_column: bool = False) -> Table:
    """As `read_table`, for text that stands in another file."""
    return _text_table(text, _PASTED, single_column=single_column)


def _text_table(text: str, path: Path, *, single_column: bool) -> Table:
    rows, separator = split_text(text, path, single_column=single_column)
    layout = lay_out(rows, path)
    _refuse_lone_empty_cell(text.split("\n"), layout.body, path)
    return Table(path, layout, point_is_decimal=separator in ", ")


def _refuse_lone_empty_cell(lines: Sequence[str], body: Sequence[Row], path: Path) -> None:
    """In a file of one column, programs write a missing value as two quotation marks, to tell it from a blank row."""
    if len(body[0].cells) == 1:
        for number in range(max(body[0].line - 1, 1), min(body[-1].line + 1, len(lines)) + 1):
            if lines[number - 1].strip() == '""':
                raise InputError(Problem("has an empty cell; fill it in, or delete the row", path, number))
