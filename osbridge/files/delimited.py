"""Text to rows of cells, whatever separates them."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TypeAlias

from osbridge.errors import InputError, Problem
from osbridge.files.cells import Row, is_value

SPACES = " "
_SAMPLE = 100
_DECLARATION = re.compile(r'"?sep=.?"?[;,\s]*', re.IGNORECASE)
_COMMENT = re.compile(r"\s*(?:#+|//|%|!)\s*")
_MAYBE_DECIMAL = re.compile(r"[+\-−]?\d+(?:,\d+(?:[eE][+-]?\d+)?)?")
_QUOTED_WORDS = re.compile(r'"[^"\s]+"(?: +"[^"\s]+")+')
# Wide gaps, then the ends of units, then single words: the first that gives a heading for each column.
_HEADING_BREAKS = (r"\s{2,}", r"(?<=[)\]])\s+", r"\s+(?![(\[])", r"\s+", r"\s*[,;]\s*")


def split_text(text: str, path: Path, *, single_column: bool) -> tuple[list[Row], str]:
    """The rows that hold anything, and their separator. `single_column` says that one column would be enough."""
    lines = ["" if _DECLARATION.fullmatch(line) else line for line in text.split("\n")]
    comments = {}
    for number, line in enumerate(lines, start=1):
        if (mark := _COMMENT.match(line)) and not is_value(re.split(r"[\s,;|]", line.strip())[0]):
            comments[number] = line[mark.end() :]
            lines[number - 1] = ""
    sample = [line.strip(" ") for line in lines[:: len(lines) // _SAMPLE + 1] if re.search(r"\d", line)]
    separator = ";" if single_column and _is_one_column(lines, path) else _separator(sample)
    if separator == SPACES:
        ragged = ragged_rows(lines, path)
        width = max(map(len, ragged.values()), default=_usual_width(sample))
        rows = [Row(number, ragged.get(number) or _spaced(line, width)) for number, line in enumerate(lines, start=1)]
        rows += [Row(number, _spaced(line, width), True) for number, line in comments.items()]
    else:
        rows = list(_separated(lines, separator, path))
        rows += [Row(number, _split(line, separator), True) for number, line in comments.items()]
    return sorted(row for row in rows if any(row.cells)), separator


def _split(line: str, separator: str) -> list[str]:
    """Roughly, with no regard for separators inside quotes."""
    return [cell.strip(' \t"') for cell in line.split(None if separator == SPACES else separator)]


def _separator(sample: Sequence[str]) -> str:
    for separator in ";\t|":
        rows = [_split(line, separator) for line in sample]
        numeric = [cells for cells in rows if any(map(is_value, cells))]
        if 2 * sum(len(cells) > 1 for cells in numeric) > len(numeric):
            return separator
    spaced = sum(map(_has_spaced_numbers, sample))
    parted = sum("," in line and any(map(is_value, _split(line, ","))) for line in sample)
    alone = sum(is_value(line) and not _has_spaced_numbers(line) for line in sample)
    return SPACES if spaced and 2 * spaced > max(parted, alone) else ","


def _has_spaced_numbers(line: str) -> bool:
    words = _split(line, SPACES) if _QUOTED_WORDS.fullmatch(line) else line.split()
    return any(is_value(left) and is_value(right) and left[-1] != "," for left, right in pairwise(words))


def _is_one_column(lines: Sequence[str], path: Path) -> bool:
    """Whether the commas are decimal ones, in a file that has no separator at all."""
    filled = [(number, line.strip()) for number, line in enumerate(lines, start=1) if line.strip()]
    numeric = [(number, line) for number, line in filled if any(map(is_value, _split(line, ",")))]
    commas = [(number, line) for number, line in numeric if "," in line]
    if not commas or not all(_MAYBE_DECIMAL.fullmatch(line) for _, line in numeric):
        return False
    if above := [line for number, line in filled if number < numeric[0][0]]:
        return "," not in above[-1]
    if len(commas) == len(numeric):
        number, line = commas[0]
        raise InputError(Problem(f"'{line}' could be one number or two; add a row of headings", path, number))
    return True


def _separated(lines: Sequence[str], separator: str, path: Path) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    remedy = "a quotation mark is not closed; close or delete it"
    start = 1
    try:
        for cells in reader:
            # A heading may run over several lines, but an open quote must not swallow rows of numbers.
            inside = [line for cell in cells for line in cell.split("\n")[1:]] if reader.line_num > start else []
            if any(is_value(part) for line in inside for part in _split(line, separator)):
                raise InputError(Problem(remedy, path, start))
            yield Row(start, list(map(str.strip, cells)))
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Problem(f"a cell is far too long, or {remedy}", path, start)) from error


def _usual_width(sample: Sequence[str]) -> int:
    widths = Counter(len(cells) for line in sample if any(map(is_value, cells := _split(line, SPACES))))
    return max(widths, key=widths.__getitem__, default=1)


def _spaced(line: str, width: int) -> list[str]:
    """Words that cannot be matched with the columns stay together, as a title."""
    words = _split(line, SPACES)
    if not words or is_value(words[0]):
        return words
    for pattern in (r'"\s+"', *_HEADING_BREAKS):
        cells = [cell.strip('"') for cell in re.split(pattern, line.strip())]
        if len(cells) == width and not any(map(is_value, cells)) and not is_value(words[-1]):
            return cells
    return words if any(map(is_value, words)) else [line.strip()]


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
