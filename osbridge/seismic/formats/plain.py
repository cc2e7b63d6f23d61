"""Text and CSV files: one history in one or many columns, or times beside one or more components."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from osbridge.arrays import Array
from osbridge.errors import Problem
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.formats import columns, header
from osbridge.seismic.formats.samples import first_row, flattened, is_blank, is_row, read_rows
from osbridge.seismic.formats.source import LEAST_SAMPLES, Source, Stated, Unrecognised

_NAMED_OTHERWISE = re.compile(r"(?i)(?:^|[-_. ])(?:(vt2|vel(?:ocity)?)|dt2|dis(?:pl?|placement)?)(?:$|[-_. ])")


def read(source: Source) -> list[Accelerogram]:
    source = replace(source, lines=columns.without_text_columns(source.lines))
    start = first_row(source)
    above = [line for line in source.lines[:start] if line.strip(' \t;,"') and not line.lower().startswith("sep=")]
    text = "\n".join(above)
    stated = Stated(header.stated_step(text), header.stated_units(above), header.stated_count(text))
    _require_rows(source, start, stated)
    rows = _without_count_rows(read_rows(source, start))
    values = flattened(rows.values())
    if len(values) < LEAST_SAMPLES and stated.count is None:
        raise _unrecognised(source)
    width = _width(source, rows)
    names = columns.headings(above, width)
    if stated.count is None:  # which would have shown a lost sample
        stated = replace(stated, notes=tuple(_doubts(source, above, rows, width)))
    if (factor := header.stated_factor(text)) not in (None, 1):
        note = f"names a scale factor of {factor:g}, which was not applied: its samples were read as they stand"
        stated = replace(stated, notes=(*stated.notes, note))
    _refuse_other_quantities(source, above, names)
    table = values[: len(values) // width * width].reshape(-1, width)
    ragged = table.size < len(values)
    if len(table) < 2 or stated.count == len(values):
        return [_component(source, values, stated, names[0] if width == 1 else "")]
    if width > 2 and width % 2 == len(values) % 2 == 0 and np.all(np.diff(values[::2]) > 0):
        lines = [index for index, row in rows.items() for _ in row[::2]]  # time and value, several times a row
        return _by_column(source, values.reshape(-1, 2), ["", ""], stated, lines)
    if width == 1 or _is_by_column(table, names):
        if ragged:
            raise source.error("the last row is cut short; complete it, or fetch the file again", max(rows))
        return _by_column(source, table, names, stated, list(rows))
    if not (columns.runs_across(table) or (ragged and width > 3)):
        if len(table) < columns.LEAST_UNLISTED and all(names):
            raise _unrecognised(source)
        raise source.error(
            f"its {width} columns could be components, or one history written across the rows; name them in a line "
            "above, such as 'x y z', or put one value on each line"
        )
    return [_component(source, values, stated, "")]


def _unrecognised(source: Source) -> Unrecognised:
    message = (
        "is not an accelerogram in a known format: PEER AT2, ESM, ITACA, CSMIP V2, COSMOS, K-NET or rows of numbers"
    )
    return Unrecognised(Problem(message, source.path))


def _require_rows(source: Source, start: int, stated: Stated) -> None:
    """Prose and tables of names are not damaged records."""
    sample = [is_row(line) for line in source.lines[start : start + 400] if not is_blank(line)]
    if sum(sample) <= len(sample) / 2 and (stated.count is None or not sample):
        raise _unrecognised(source)


def _without_count_rows(rows: dict[int, list[float]]) -> dict[int, list[float]]:
    """Some files open with a bare line or two that hold the sample count and the step."""
    items = list(rows.items())
    for skipped in (1, 2):
        counts = {len(items) - skipped, sum(len(row) for _, row in items[skipped:])}
        if any(value in counts and value >= columns.LEAST_UNLISTED for _, row in items[:skipped] for value in row):
            return dict(items[skipped:])
    return rows


def _doubts(source: Source, above: list[str], rows: dict[int, list[float]], width: int) -> Iterator[str]:
    """Lines that were passed over, and may have been samples."""
    last = above[-1].strip() if above and not is_blank(above[-1]) else ""
    words, figures = re.findall(r"[^\W\d]+", last), re.findall(r"\d*\.?\d+", last)
    if len(words) <= 1 and len(figures) >= width and re.search(r"\d[^\w\s/-]\d", last) and not header.stated_step(last):
        yield f"has '{last[:60]}' above its samples, which was taken for a header and not for a damaged row"
    if width == 1 and (index := _empty_cell(source.lines, above, list(rows))) is not None:
        yield f"has no number on line {index + 1}; if a sample is missing there, the later ones come a step early"


def _empty_cell(lines: list[str], above: list[str], filled: list[int]) -> int | None:
    """The line at which a single column has a gap, among its samples or before the first."""
    gaps = np.diff(filled)
    if gaps.max() > gaps.min():
        return filled[int(gaps.argmax())] + 1
    before = lines[filled[0] - 1].strip() if filled[0] else None
    # A blank line is usual under a header of sentences, but not under a column's heading.
    headed = gaps.max() == 1 and any(columns.headings(above, 1)) and not is_blank(above[-1])
    return filled[0] - 1 if before == '""' or (before == "" and headed) else None


def _width(source: Source, rows: dict[int, list[float]]) -> int:
    width = Counter(map(len, rows.values())).most_common(1)[0][0] if rows else 1
    last = max(rows, default=0)
    for index, row in rows.items():
        if len(row) > width or (len(row) < width and index != last):
            message = (
                f"has {len(row)} values where other rows have {width}; correct it, or start it with # if it is a remark"
            )
            raise source.error(message, index)
    return width


def _refuse_other_quantities(source: Source, above: list[str], names: list[str]) -> None:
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
    named = [
        bool(columns.quantity(name) or columns.heading_direction(name) or columns.is_time_heading(name))
        for name in names
    ]
    if all(names) and len(table) < columns.LEAST_UNLISTED and not any(named):
        return bool(np.ptp(np.diff(table[:, 0])) < 1e-6)  # otherwise a list of records, not a record
    return all(named) or columns.rises(table[:, 0])


def _by_column(source: Source, table: Array, names: list[str], stated: Stated, lines: list[int]) -> list[Accelerogram]:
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
        if stated.dt and abs(stated.dt / dt - 1) > 0.01:
            raise source.error(f"its header says that the step is {stated.dt:g} s, but its times {dt:g} s; correct one")
        stated = replace(stated, dt=dt)
    if len(used) == 1:
        return [_component(source, table[:, used[0]], stated, names[used[0]])]
    if not all(columns.quantity(names[index]) or columns.heading_direction(names[index]) for index in used):
        raise source.error(
            f"has {len(used)} columns that could be the acceleration; name them in a line above, such as "
            "'time acc vel disp' or 'time x y z'"
        )
    # The file's name cannot give the direction of each of several columns.
    return [
        replace(
            _component(source, table[:, index], stated, names[index]), direction=columns.heading_direction(names[index])
        )
        for index in used
    ]


def _refuse_one_sign(source: Source, values: Array) -> None:
    if 0 < values.min() < values.max():
        raise source.other_quantity("spectrum, or some other series that is never negative")


def _component(source: Source, values: Array, stated: Stated, heading: str) -> Accelerogram:
    opening, rest = np.abs(values[:2]).max(initial=0), np.abs(values[2:]).max(initial=0)
    if opening >= columns.LEAST_UNLISTED and opening.is_integer() and opening > 3 * rest > 0:
        raise source.error(f"opens with {opening:g}, far above its other samples; start a header line with #")
    units = header.heading_units(heading) or stated.units
    return source.accelerogram(values, replace(stated, units=units, direction=columns.heading_direction(heading)))
