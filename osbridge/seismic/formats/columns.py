"""What the columns of a plain text file are: times, components, or one history written across the rows."""

import csv
import re

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.seismic.direction import Direction, parse_direction
from osbridge.seismic.formats import header, steps
from osbridge.seismic.formats.samples import is_row
from osbridge.seismic.formats.source import RecordFile, quantity_of_unit
from osbridge.units import ACCELERATION

LEAST_UNLISTED = 100
"""Fewer rows than this may be a list of records; more are taken for samples."""
_LONGEST_HEADER = 60
_REMARK_ROWS = 2
_SEPARATORS = ";\t,"
_TIME = re.compile(r"(?i)\W*(?:time|tempo|t|sec(?:ond[si]|s)?|s)(?![a-z]|[ _]?(?:step|series|history))")
# The `acc` of `accx` or `AccNS`, and the unit `(s)`.
_NOT_A_DIRECTION = re.compile(r"^(?i:a(?:cc[a-z]*?)?)(?=(?:[xyzXYZNEUV]|NS|EW|UD|UP)\b)|(?i:[(\[]s[)\]])")
_NOT_A_BEARING = re.compile(r"\d{1,2}|-?\d*\.\d{2,}")  # a column's number, or a sample of a damaged row
_SECONDS = re.compile(r"(?i)(?<![a-z])s(?:ec\w*)?(?![a-z])")
_MILLISECONDS = re.compile(r"(?i)(?<![a-z])(?:ms|msec|millis\w*)(?![a-z])")


def headings(lines: list[str], width: int) -> list[str]:
    """Each column's heading; empty where the lines above the samples give none."""
    last_rows = _heading_rows(lines, width)
    if any(map(is_meaningful, last_rows)):
        return last_rows
    return next(iter(declared_headings(lines, width)), last_rows)


def declared_headings(lines: list[str], width: int) -> list[list[str]]:
    """Each list of headings anywhere in a header, such as `Columns: time, N, E`, or `Column 2: N` and its like."""
    numbered = dict(re.findall(r"(?im)^\W*col(?:umn|onna|\.)? *(\d+) *[:=-] *(.+)", "\n".join(lines)))
    candidates = [[numbered.get(str(number), "") for number in range(1, width + 1)]]
    for line in reversed(lines):
        listed = re.split(r"[:=]", line.lstrip("#%! \t"))[-1].strip()
        candidates += [_cells(listed, width), _cells(re.sub(r"[;,]", " ", listed), width)]
    lists = (cells for cells in candidates if len(cells) == width > 1 and len(set(cells)) == width)
    return [cells for cells in lists if _head_columns(cells)]


def _head_columns(cells: list[str]) -> bool:
    """Whether they are headings beyond doubt, and not the words of a title."""
    return all(map(is_meaningful, cells)) and (any(map(is_time_heading, cells)) or all(map(heading_direction, cells)))


def is_meaningful(heading: str) -> bool:
    """Whether a heading names a time, a quantity or a direction."""
    return bool(quantity(heading) or heading_direction(heading) or is_time_heading(heading))


def _heading_rows(lines: list[str], width: int) -> list[str]:
    """The last line, or the last two where the second is a row of units."""
    rows: list[list[str]] = []
    for line in reversed(lines[-2:]):
        cells = _cells(line.lstrip("#%! \t"), width)
        if len(cells) != width or re.search(r"[:=]", line) or steps.stated_step(line):
            break
        if rows and not all(map(_is_unit, rows[0])):
            break
        rows.insert(0, cells)
    if len(rows) == 2:
        return [f"{name} ({unit.strip('()[]')})" for name, unit in zip(*rows, strict=True)]
    return rows[0] if rows else [""] * width


def quantity(heading: str) -> str | None:
    """What a column holds, by its name or else by its unit."""
    units = header.heading_units(heading) or ""
    return (
        header.quantity(heading) or quantity_of_unit(units) or ("acceleration" if ACCELERATION.factor(units) else None)
    )


def without_text_columns(lines: list[str]) -> tuple[list[str], list[str]]:
    """The lines of a CSV file that heads a column of accelerations, less its columns of names or remarks.

    Also what those columns begin with, which may be a time step or a unit.
    """
    for top, line in enumerate(lines[:_LONGEST_HEADER]):
        separator = next((mark for mark in _SEPARATORS if mark in line), None)
        if separator is None or "acceleration" not in map(quantity, names := _split(line, separator)):
            continue
        sample = [_split(row, separator) for row in lines[top + 1 : top + 1 + LEAST_UNLISTED]]
        numeric = [[index < len(row) and is_row(row[index]) for row in sample] for index in range(len(names))]
        kept = [index for index, cells in enumerate(numeric) if sum(cells) > LEAST_UNLISTED / 2]
        accelerations = [index for index in kept if quantity(names[index]) == "acceleration"]
        # A sentence with a comma is no row of headings: the samples would follow those, or their units.
        if len(kept) == len(names) or not accelerations or not _leads_to_samples(sample, accelerations[0]):
            continue
        rows = [_split(row, separator) for row in lines[top:]]
        remarks = [
            " ".join(row[index] for row in rows[:_REMARK_ROWS] if index < len(row))
            for index in range(len(names))
            if index not in kept
        ]
        dropped_any = any(len(row) > len(kept) for row in sample)
        if dropped_any or len(kept) > 1:
            return lines[:top] + [";".join(row[index] for index in kept if index < len(row)) for row in rows], remarks
    return lines, []


def _leads_to_samples(rows: list[list[str]], column: int) -> bool:
    cells = (row[column] for row in rows if column < len(row) and row[column] and not _is_unit(row[column]))
    return is_row(next(cells, ""))


def is_time_heading(heading: str) -> bool:
    return bool(_TIME.match(heading))


def states_unit_of_time(heading: str) -> bool:
    return bool(_SECONDS.search(heading) or _MILLISECONDS.search(heading))


def heading_direction(heading: str) -> Direction | None:
    words = re.split(r"[\s_()\[\]]+", _NOT_A_DIRECTION.sub("", heading))
    if len(heading.split()) > 2 and not quantity(heading):  # a title, such as 'Soil class E'
        return None
    named = (parse_direction(word) for word in words if not _NOT_A_BEARING.fullmatch(word))
    return next(filter(None, named), None)


def rises(column: Array) -> bool:
    """Whether a column grows as times do. A few faults must not hide that."""
    return bool(np.mean(np.diff(column) > 0) > 0.7 or (np.all(np.diff(column) >= 0) and column[-1] > column[0]))


def counts_rows(column: Array) -> bool:
    return column[0] in (0, 1) and bool(np.all(np.diff(column) == 1))


def time_step(source: RecordFile, times: Array, heading: str, line_of: list[int]) -> float:
    """The even step in s of a column of times, which may have been rounded for printing."""
    gaps = np.diff(times)
    dt = float(times[-1] - times[0]) / (len(times) - 1)
    last_digit = next((10.0**-digits for digits in range(9) if np.allclose(times, times.round(digits), 0, 1e-9)), 0.0)
    # Rounding may explain up to a third of a step; a lost sample moves the times by half a step or more.
    allowed = max(0.02 * dt, last_digit if last_digit <= dt / 3 else 0.0) * 1.001
    off_grid = np.abs(times - times[0] - dt * np.arange(len(times)))
    if dt <= 0 or off_grid.max() > allowed:
        usual = float(np.median(gaps))
        worst = int(np.abs(gaps - usual).argmax())
        raise source.error(
            f"has uneven time steps: {gaps[worst]:.6g} here, against {usual:.6g} elsewhere; resample it at one step, "
            "or save its times with more digits",
            line_of[worst + 1],
        )
    return significant(dt * (0.001 if _MILLISECONDS.search(heading) else 1.0), 6)


def runs_across(table: Array) -> bool:
    """Whether a table is one history written row after row. Neighbours in time differ less than other samples."""
    across, down = (float(np.abs(np.diff(table, axis=axis)).mean()) for axis in (1, 0))
    wrapping = float(np.abs(table[1:, 0] - table[:-1, -1]).mean())  # large if the columns are merely alike
    # Programs wrap a history in four columns or more, so narrower tables need better evidence.
    return down > (0.7 if table.shape[1] > 3 else 1.1) * across and wrapping < 1.5 * across


def _split(line: str, separator: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return []


def _cells(line: str, width: int) -> list[str]:
    for separator in _SEPARATORS:
        if separator in line:
            cells = _split(line, separator)
            return cells if len(cells) == width else [cell for cell in cells if cell]
    if width == 1:
        return [line.strip('" ')] if len(line.split()) <= 3 else []
    splits = (re.findall(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?", line), re.split(r"\s{2,}", line.strip()), line.split())
    return next((cells for cells in splits if len(cells) == width and not _cuts_off_a_unit(line, cells)), [])


def _cuts_off_a_unit(line: str, cells: list[str]) -> bool:
    """Whether splitting lost the brackets of a row such as `(s) (g)`, or made a column of the unit in `Acc NS (g)`."""
    bracketed = [cell.startswith(("(", "[")) for cell in cells]
    return not bracketed[0] and (line.lstrip()[:1] in "([" or any(bracketed))


def _is_unit(cell: str) -> bool:
    return cell.strip("()[]").lower() in ("s", "sec", "ms", "-") or bool(
        header.heading_units(f"({cell.strip('()[]')})")
    )
