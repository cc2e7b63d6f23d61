"""Volume 2 (V2A) of New Zealand's GeoNet: three components, each with its acceleration, velocity and displacement."""

import math
import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import parse_direction
from osbridge.seismic.formats.blocks import blocks, captured, find_line
from osbridge.seismic.formats.samples import header_number, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated

_START = r"^\W*corrected accelerogram"
_PER_ROW = 10
_HEADER_ROWS = 10  # of numbers, under the 16 lines of text
_COUNTS_ROW = 3
_COUNTS = slice(3, 6)  # of accelerations, velocities and displacements
_STEP_ROW = 6
_STEP = 5  # the number before it is the step of the raw record


def recognises(head: str) -> bool:
    signs = (r"\A(?:un)?corrected accelerogram", r"^site\s", r"^number of points", r"^component\s")
    return all(re.search(sign, head, re.IGNORECASE | re.MULTILINE) for sign in signs)


def read(source: RecordFile) -> list[Accelerogram]:
    components = blocks(source, _START)
    if not components:
        raise source.error("is an uncorrected GeoNet file (V1A); use the record's V2A file")
    return [_component(source, lines) for lines in components]


def _component(source: RecordFile, lines: range) -> Accelerogram:
    last_words = find_line(source, r"^displacement", lines) or lines.stop
    rows = [index for index in range(last_words + 1, lines.stop) if source.lines[index].strip()]
    if len(rows) <= _HEADER_ROWS:
        raise source.error("has a component whose header is damaged; fetch it again", lines.start)
    counts = [int(count) for count in _header_row(source, rows[_COUNTS_ROW])[_COUNTS]]
    lengths = [math.ceil(count / _PER_ROW) for count in counts]
    body = rows[_HEADER_ROWS:]
    # Nothing but these counts tells where the accelerations end and the velocities start.
    if min(lengths) < 0 or lengths[0] == 0 or len(body) != sum(lengths):
        message = f"has a wrong sample count: this component should have {sum(lengths)} rows, and has {len(body)}"
        raise source.error(f"{message}; fetch it again", lines.start)
    text = "\n".join(source.lines[lines.start : last_words])
    stated = Stated(
        dt=_header_row(source, rows[_STEP_ROW])[_STEP] or header_number(captured(r"data at(.*)intervals", text)),
        units=captured(r"acceleration:\s*peak\s*-?[\d.]+\s*(\S+)", text),
        count=counts[0],
        peak=header_number(captured(r"acceleration:\s*peak(.*)", text)),
        direction=parse_direction(captured(r"\ncomponent\s+(\w+)", text) or ""),
        recording=source.lines[lines.start],
    )
    return source.accelerogram(read_samples(source, body[0], body[lengths[0] - 1] + 1), stated)


def _header_row(source: RecordFile, index: int) -> list[float]:
    numbers: list[float] = read_samples(source, index, index + 1).tolist()
    if len(numbers) != _PER_ROW:
        raise source.error("has the wrong number of values in its header; fetch it again", index)
    return numbers
