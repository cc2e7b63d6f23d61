"""What the columns of a plain text file are: times, components, or one history written across the rows."""

import csv
import re

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.seismic.direction import Direction, parse_direction
from osbridge.seismic.formats import header
from osbridge.seismic.formats.samples import is_row
from osbridge.seismic.formats.source import Source, quantity_of_unit
from osbridge.units import ACCELERATION

LEAST_UNLISTED = 100
"""Fewer rows than this may be a list of records; more are taken for samples."""
_LONGEST_HEADER = 60
_SEPARATORS = ";\t,"
_TIME = re.compile(r"(?i)\W*(?:time|tempo|t|sec(?:ond[si]|s)?|s)(?![a-z]|[ _]?(?:step|series|history))")
_MILLISECONDS = re.compile(r"(?i)(?<![a-z])(?:ms|msec|millis\w*)(?![a-z])")


def headings(lines: list[str], width: int) -> list[str]:
    """Each column's heading, with a row of units joined to it; empty where the last lines head no columns."""
    rows: list[list[str]] = []
    for line in reversed(lines[-2:]):
        cells = _cells(line.lstrip("#%! \t"), width)
        if len(cells) != width or re.search(r"[:=]", line) or header.stated_step(line):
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


def without_text_columns(lines: list[str]) -> list[str]:
    """The lines of a CSV file that heads a column of accelerations, less its columns of names or remarks."""
    for top, line in enumerate(lines[:_LONGEST_HEADER]):
        separator = next((each for each in _SEPARATORS if each in line), None)
        if separator is None or "acceleration" not in map(quantity, names := _split(line, separator)):
            continue
        sample = [_split(row, separator) for row in lines[top + 1 : top + 1 + LEAST_UNLISTED]]
        kept = [
            index
            for index in range(len(names))
            if sum(index < len(row) and is_row(row[index]) for row in sample) > LEAST_UNLISTED / 2
        ]
        if len(kept) < len(names) and any(quantity(names[index]) == "acceleration" for index in kept):
            rows = (_split(row, separator) for row in lines[top:])
            return lines[:top] + [";".join(row[index] for index in kept if index < len(row)) for row in rows]
    return lines


def is_time_heading(heading: str) -> bool:
    return bool(_TIME.match(heading))


def heading_direction(heading: str) -> Direction | None:
    words = re.split(r"[\s_()\[\]]+", re.sub(r"(?i)^a(?:cc[a-z]*?)?(?=[xyz]\b)|[(\[]s[)\]]", "", heading))
    if len(heading.split()) > 2 and not quantity(heading):  # a title, such as 'Soil class E'
        return None
    # A short number counts the columns.
    named = (parse_direction(word) for word in words if not (word.isdigit() and len(word) < 3))
    return next(filter(None, named), None)


def rises(column: Array) -> bool:
    """Whether a column grows as times do. A few faults must not hide that."""
    return bool(np.mean(np.diff(column) > 0) > 0.7 or (np.all(np.diff(column) >= 0) and column[-1] > column[0]))


def counts_rows(column: Array) -> bool:
    return column[0] in (0, 1) and bool(np.all(np.diff(column) == 1))


def time_step(source: Source, times: Array, heading: str, line_of: list[int]) -> float:
    """The even step in s of a column of times, which may have been rounded for printing."""
    steps, dt = np.diff(times), float(times[-1] - times[0]) / (len(times) - 1)
    last_digit = next((10.0**-digits for digits in range(9) if np.allclose(times, times.round(digits), 0, 1e-9)), 0.0)
    # Rounding may explain up to a third of a step; a lost sample moves the times by half a step or more.
    allowed = max(0.02 * dt, last_digit if last_digit <= dt / 3 else 0.0) * 1.001
    off_grid = np.abs(times - times[0] - dt * np.arange(len(times)))
    if dt <= 0 or off_grid.max() > allowed:
        usual = float(np.median(steps))
        worst = int(np.abs(steps - usual).argmax())
        raise source.error(
            f"has uneven time steps: {steps[worst]:.6g} here, against {usual:.6g} elsewhere; resample it at one step, "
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
    return next((cells for cells in splits if len(cells) == width and not _is_bare_units(line, cells)), [])


def _is_bare_units(line: str, cells: list[str]) -> bool:
    """Whether splitting lost the opening brackets of a row such as `(s) (g)`."""
    return line.lstrip()[:1] in "([" and cells[0][0] not in "(["


def _is_unit(cell: str) -> bool:
    return cell.strip("()[]").lower() in ("s", "sec", "ms") or bool(header.heading_units(f"({cell.strip('()[]')})"))
