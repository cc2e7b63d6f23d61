"""Rows of samples, as Fortran programs, scripts and spreadsheets write them."""

import math
import re
from collections.abc import Iterable
from itertools import chain

import numpy as np

from osbridge.arrays import Array
from osbridge.seismic.formats.source import RecordFile

COMMENT_MARKS = ("#", "%", "!", "//")
_MISSING = r"[+-]?(?:nan|inf(?:inity)?)|n/?a|null|none|#[a-z/0]+[!?]|#n/[ad]|-?1\.#\w+|\*{4,}"
_HAS_MISSING = re.compile(rf"(?<![a-z])(?:{_MISSING})(?![a-z])", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"[+\-−]?\d*,\d+(?:[eEdD][+-]?\d+)?")
_BREAK = re.compile(r"""["']\s*,|,\s*["']|,\s|[\s;"']""")
_BEFORE_SIGN = re.compile(r"(?<=[\d.])(?=[+-]\d*\.)")
_BARE_EXPONENT = re.compile(r"(\.\d+)([+-]\d{3})(?![\d.])")  # Fortran drops the E of 0.1E-100
_NARROWEST_FIELD = 7
_LARGEST = 1e30  # beyond any sample, and far from overflow


def is_row(line: str) -> bool:
    """Whether a line is meant as numbers, even damaged or missing ones."""
    rest = _HAS_MISSING.sub("0", line)
    if re.search(r"[^-−+\d.,;eEdD\s\"']|^\W*[eEdD]|\d{4}-\d\d-\d\d\b", rest):
        return False
    return bool(re.search(r"\d", rest)) and set(line.strip()) != {"*"}


def is_blank(line: str) -> bool:
    """Whether a line is empty or a comment. A spreadsheet's `#N/A` is neither."""
    text = line.strip(" \t;,\"'")
    return not text or (text.startswith(COMMENT_MARKS) and not is_row(text))


def first_row(source: RecordFile, start: int = 0) -> int:
    """The index of the first line of numbers from `start` on, or the end."""
    return next((index for index in range(start, len(source.lines)) if is_row(source.lines[index])), len(source.lines))


def read_rows(source: RecordFile, start: int, stop: int | None = None) -> dict[int, list[float]]:
    """The numbers of each line, by its index. Words may follow the last row, but not stand among the rows."""
    lines = {index: line for index, line in enumerate(source.lines[start:stop], start) if not is_blank(line)}
    while lines and _is_footer(next(reversed(lines.values()))):
        lines.popitem()
    _refuse_cut_exponent(source, lines)
    decimal_comma = _has_decimal_commas(source, lines.values())
    return {index: _numbers(source, index, decimal_comma) for index in lines}


def read_samples(source: RecordFile, start: int, stop: int | None = None) -> Array:
    """All the numbers in those lines, row after row."""
    return flattened(read_rows(source, start, stop).values())


def flattened(rows: Iterable[list[float]]) -> Array:
    return np.fromiter(chain.from_iterable(rows), float)


def header_number(text: str | None) -> float | None:
    """The number with which a header's value starts."""
    match = re.match(r"\s*([+-]?(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[eEdD][+-]?\d{1,2})?)", text or "")
    value = float(match[1].lower().replace(",", ".").replace("d", "e")) if match else math.nan
    return value if abs(value) < _LARGEST else None


def _is_footer(line: str) -> bool:
    return not (is_row(line) or re.match(r"""[\s"']*[+\-−]?\.?\d""", line))


def _refuse_cut_exponent(source: RecordFile, lines: dict[int, str]) -> None:
    """A file that ends inside its last number has the right count, and a last sample thousands of times too large."""
    words = " ".join(list(lines.values())[-12:]).split()
    whole = [bool(re.search(r"[eEdD][+-]\d\d+\W*$", word)) for word in words]
    unended = len(words) > 10 and max(lines) == len(source.lines) - 1
    if unended and all(whole[:-1]) and not whole[-1] and not re.search(r"(^|[,;])[-0.]+$", words[-1]):
        raise source.error(f"ends in the middle of a number, '{words[-1]}'; fetch it again", max(lines))


def _has_decimal_commas(source: RecordFile, lines: Iterable[str]) -> bool:
    text = "\n".join(lines)
    if "," not in text:
        return False
    cells = [cell for cell in _BREAK.split(text) if cell]
    with_comma = [cell for cell in cells if "," in cell]
    decimals = [cell for cell in with_comma if _DECIMAL_COMMA.fullmatch(cell)]
    if "." in text:
        if with_comma and re.search(r"""[;\t]|["'][^"',\n]*\d,\d[^"',\n]*["']""", text) and ",\t" not in text:
            raise source.error(f"mixes points and commas in numbers such as '{with_comma[0]}'; remove thousands marks")
        return False
    if len(decimals) <= 0.9 * len(with_comma):
        return False
    if len(with_comma) < len(cells) and all(re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", cell) for cell in with_comma):
        raise source.error(f"the comma of '{with_comma[0]}' could mark decimals or thousands; save it with points")
    return True


def _numbers(source: RecordFile, index: int, decimal_comma: bool) -> list[float]:
    line = source.lines[index]
    if numbers := _floats(line.split()):
        return numbers
    if missing := _HAS_MISSING.search(line):
        raise source.error(f"holds a missing value (NaN), '{missing[0]}'; repair the record, or fetch it again", index)
    if re.search(r"""\d["']?\s*(?:;\s*;|,\s*,)""", line):
        raise source.error("has an empty cell; give every row the same number of values", index)
    line = line.replace("−", "-").lower().replace("d", "e")
    line = _BREAK.sub(" ", line).replace(",", ".") if decimal_comma else re.sub(r"""[;,"']""", " ", line)
    numbers = _floats(_BEFORE_SIGN.sub(" ", _BARE_EXPONENT.sub(r"\1e\2", line)).split()) or _floats(_fields(line))
    if not numbers:
        shown = source.lines[index].strip()[:60]
        raise source.error(
            f"'{shown}' is not a row of numbers; correct it, or start it with # if it is a remark", index
        )
    return numbers


def _fields(line: str) -> list[str]:
    """The fields of a fixed-width row, in which numbers may touch with no sign between them."""
    points = [position for position, character in enumerate(line) if character == "."]
    width = len(line) // max(len(points), 1)
    if width < _NARROWEST_FIELD or not points or points != list(range(points[0], len(line), width)):
        return []
    return [line[start : start + width] for start in range(0, len(line), width)]


def _floats(words: list[str]) -> list[float]:
    """Empty unless every word is a number of sensible size."""
    try:
        numbers = list(map(float, words))
    except ValueError:
        return []
    return numbers if math.hypot(*numbers) < _LARGEST else []
