"""Text and CSV files: one history in one or many columns, or times beside one or more components."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from osbridge.arrays import Array
from osbridge.errors import InputError
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.assumed import TIMES_IN_SECONDS
from osbridge.seismic.formats import columns, header, steps
from osbridge.seismic.formats.foreign import unknown_format
from osbridge.seismic.formats.samples import first_row, flattened, is_blank, is_row, read_rows
from osbridge.seismic.formats.source import LEAST_SAMPLES, RecordFile, Unrecognised
from osbridge.seismic.formats.statements import Statements, without_opening_rows
from osbridge.text import Text

_NAMED_OTHERWISE = re.compile(r"(?i)(?:^|[-_. ])(?:(vt2|vel(?:ocity)?)|dt2|dis(?:pl?|placement)?)(?:$|[-_. ])")
_WORD = re.compile(r"[^\W\d_]{2}")
_LONGEST_HEADER = 40  # rows of numbers


def read(source: RecordFile) -> list[Accelerogram]:
    lines, side_remarks = columns.without_text_columns(source.lines)
    source = replace(source, lines=lines)
    start = first_row(source)
    above = [line for line in lines[:start] if line.strip(' \t;,"') and not line.lower().startswith("sep=")]
    count = header.stated_count("\n".join(above + side_remarks))
    _require_rows(source, start, count)
    _require_one_table(source, start)
    rows = read_rows(source, start)
    below = [line for index, line in enumerate(lines[start:], start) if index not in rows and line.strip()]
    rows, opening = without_opening_rows(rows)
    values = flattened(rows.values())
    if len(values) < LEAST_SAMPLES and count is None:
        raise _unrecognised(source)
    width = _width(source, rows)
    names = columns.headings(above, width)
    for declared in columns.declared_headings(above, width):
        _require_one_order(source, names, declared)
    said = Statements(source, above + side_remarks + below, opening, count)
    if count is None:  # which would have shown a lost sample
        said = replace(said, notes=tuple(_doubts(source, above, rows, width)))
    _refuse_other_quantities(source, above, names)
    table = values[: len(values) // width * width].reshape(-1, width)
    ragged = table.size < len(values)
    if len(table) < 2 or count == len(values):
        return [_component(source, values, said, names[0] if width == 1 else "")]
    if width > 2 and width % 2 == len(values) % 2 == 0 and np.all(np.diff(values[::2]) > 0):
        places = [index for index, row in rows.items() for _ in row[::2]]  # time and value, several times a row
        return _by_column(source, values.reshape(-1, 2), ["", ""], said, places)
    if width == 1 or _is_by_column(table, names):
        if ragged:
            raise source.error("the last row is cut short; complete it, or fetch the file again", max(rows))
        return _by_column(source, table, names, said, list(rows))
    if not (columns.runs_across(table) or (ragged and width > 3)):
        if len(table) < columns.LEAST_UNLISTED and all(names):
            raise _unrecognised(source)
        raise source.error(
            f"its {width} columns could be components, or one history written across the rows; name them in a line "
            "above, in the file's own order, such as 'N E UP' or 'UP x y', or put one value on each line"
        )
    return [_component(source, values, said, "")]


def _unrecognised(source: RecordFile) -> Unrecognised:
    return Unrecognised(unknown_format(source.path))


def _require_rows(source: RecordFile, start: int, count: int | None) -> None:
    """Prose and tables of names are not damaged records."""
    sample = [is_row(line) for line in source.lines[start : start + 400] if not is_blank(line)]
    if sum(sample) <= len(sample) / 2 and (count is None or not sample):
        raise _unrecognised(source)


def _require_one_table(source: RecordFile, start: int) -> None:
    """Other formats have blocks of numbers with words between them. One stray line among the samples is damage."""
    filled = [index for index in range(start, len(source.lines)) if not is_blank(source.lines[index])]
    worded = {index for index in filled if _WORD.search(source.lines[index]) and not is_row(source.lines[index])}
    last_row = max(set(filled) - worded, default=start)
    among = sorted(index for index in worded if index < last_row)
    for index in range(start, last_row):
        line = source.lines[index].lstrip("#%!/ \t")
        if _WORD.search(line) and not is_row(line) and columns.heading_direction(re.split(r"[:=]", line)[-1]):
            raise InputError(unknown_format(source.path, "another component starts on this line", index + 1))
    if len(among) > 1 or (among and filled.index(among[0]) < _LONGEST_HEADER):
        cause = f"this line, '{source.lines[among[0]].strip()[:40]}', has rows of numbers both above and below it"
        raise InputError(unknown_format(source.path, cause, among[0] + 1))


def _require_one_order(source: RecordFile, names: list[str], declared: list[str]) -> None:
    """A row of headings must not make a horizontal of what the header calls vertical."""
    for name, other in zip(names, declared, strict=True):
        first = columns.heading_direction(name)
        second = columns.heading_direction(other)
        if first and second and first.vertical != second.vertical:
            raise source.error(f"calls one column both '{name}' and '{other}'; correct one of those lines")


def _doubts(source: RecordFile, above: list[str], rows: dict[int, list[float]], width: int) -> Iterator[str]:
    """Lines that were passed over, and may have been samples."""
    last = above[-1].strip() if above and not is_blank(above[-1]) else ""
    words = re.findall(r"[^\W\d]+", last)
    figures = re.findall(r"\d*\.?\d+", last)
    if len(words) <= 1 and len(figures) >= width and re.search(r"\d[^\w\s/-]\d", last) and not steps.stated_step(last):
        yield Text(
            "has '{last}' above its samples, which was taken for a header and not for a damaged row", last=last[:60]
        )
    if width == 1 and (index := _empty_cell(source.lines, above, list(rows))) is not None:
        line = index + 1
        yield Text(
            "has no number on line {line}; if a sample is missing there, the later ones come a step early", line=line
        )


def _empty_cell(lines: list[str], above: list[str], filled: list[int]) -> int | None:
    """The line at which a single column has a gap, among its samples or before the first."""
    gaps = np.diff(filled)
    if gaps.max() > gaps.min():
        return filled[int(gaps.argmax())] + 1
    before = lines[filled[0] - 1].strip() if filled[0] else None
    # A blank line is usual under a header of sentences, but not under a column's heading.
    headed = gaps.max() == 1 and any(columns.headings(above, 1)) and not is_blank(above[-1])
    return filled[0] - 1 if before == '""' or (before == "" and headed) else None


def _width(source: RecordFile, rows: dict[int, list[float]]) -> int:
    width = Counter(map(len, rows.values())).most_common(1)[0][0] if rows else 1
    last = max(rows, default=0)
    odd = [index for index, row in rows.items() if len(row) > width or (len(row) < width and index != last)]
    if not odd:
        return width
    cause = f"has {len(rows[odd[0]])} values where other rows have {width}"
    if len(odd) > 1 and odd[0] in list(rows)[:_LONGEST_HEADER]:
        raise InputError(unknown_format(source.path, f"this line {cause}", odd[0] + 1))
    raise source.error(f"{cause}; correct it, or start it with # if it is a remark", odd[0])


def _refuse_other_quantities(source: RecordFile, above: list[str], names: list[str]) -> None:
    held = [columns.quantity(name) for name in names]
    if "spectrum" in held or (re.match(r"T\b", names[0]) and re.match(r"S[ea]\b", names[-1])):
        raise source.other_quantity("spectrum")
    if "acceleration" in held:
        return
    quantity = next(filter(None, held), None) or header.titled_quantity(above)
    if quantity is None and (named := _NAMED_OTHERWISE.search(source.path.name)):
        quantity = "velocity" if named[1] else "displacement"
    if quantity not in (None, "acceleration"):
        raise source.other_quantity(str(quantity))


def _is_by_column(table: Array, names: list[str]) -> bool:
    named = [columns.is_meaningful(name) for name in names]
    if all(names) and len(table) < columns.LEAST_UNLISTED and not any(named):
        return bool(np.ptp(np.diff(table[:, 0])) < 1e-6)  # otherwise a list of records, not a record
    return all(named) or columns.rises(table[:, 0])


def _by_column(
    source: RecordFile, table: Array, names: list[str], said: Statements, lines: list[int]
) -> list[Accelerogram]:
    used = list(range(table.shape[1]))
    if len(used) > 1 and columns.counts_rows(table[:, 0]) and not columns.is_time_heading(names[0]):
        used.pop(0)
    clocks = [index for index in used if columns.is_time_heading(names[index]) and columns.rises(table[:, index])]
    clock = next(iter(clocks), used[0] if columns.rises(table[:, used[0]]) else None)
    used = [
        index
        for index in used
        if index not in (clock, *clocks) and columns.quantity(names[index]) in (None, "acceleration")
    ]
    if any(columns.quantity(names[index]) for index in used):
        used = [index for index in used if columns.quantity(names[index]) or columns.heading_direction(names[index])]
    if not used:
        raise source.error("holds times and no accelerations; add their column")
    for index in used:
        _refuse_one_sign(source, table[:, index])
    if clock is not None:
        dt = columns.time_step(source, table[:, clock], names[clock], lines)
        assumed = () if columns.states_unit_of_time(names[clock]) else (TIMES_IN_SECONDS,)
        said = replace(said, step_of_times=dt, assumed=assumed)
    if len(used) == 1:
        return [_component(source, table[:, used[0]], said, names[used[0]])]
    if not all(columns.quantity(names[index]) or columns.heading_direction(names[index]) for index in used):
        raise source.error(
            f"has {len(used)} columns that could be the acceleration; name them in a line above, in the file's own "
            "order, such as 'time acc vel disp', 'time N E UP' or 'time UP x y'"
        )
    # The file's name cannot give the direction of each of several columns.
    return [
        replace(
            _component(source, table[:, index], said, names[index]), direction=columns.heading_direction(names[index])
        )
        for index in used
    ]


def _refuse_one_sign(source: RecordFile, values: Array) -> None:
    if 0 < values.min() < values.max():
        raise source.other_quantity("spectrum, or some other series that is never negative")


def _component(source: RecordFile, values: Array, said: Statements, heading: str) -> Accelerogram:
    opening = np.abs(values[:2]).max(initial=0)
    rest = np.abs(values[2:]).max(initial=0)
    if opening >= columns.LEAST_UNLISTED and opening.is_integer() and opening > 3 * rest > 0:
        raise source.error(f"opens with {opening:g}, far above its other samples; start a header line with #")
    return source.accelerogram(values, said.stated(header.heading_units(heading), columns.heading_direction(heading)))
