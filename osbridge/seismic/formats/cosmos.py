"""The COSMOS strong-motion format, version 1.20: text, integer and real headers, comments, then the values."""

import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import parse_direction
from osbridge.seismic.formats import header
from osbridge.seismic.formats.blocks import blocks, captured, find_line
from osbridge.seismic.formats.samples import header_number, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated

_START = r"\(format v\s*\d+[.,]\d+ with"
_SIZE = r"^\W*(\d{1,9})\s.*\b(?:pts|points)\b.*units\s*="
# Places in the real header. An earlier one holds the step of the raw record, which may differ.
_STEP_IN_MS = 61
_PEAK = 63
_UNKNOWN = -999


def recognises(head: str) -> bool:
    return bool(re.search(_START, head, re.IGNORECASE))


def read(source: RecordFile) -> list[Accelerogram]:
    kinds = {lines: header.quantity(source.lines[lines.start].split("(")[0]) for lines in blocks(source, _START)}
    channels = [lines for lines, kind in kinds.items() if kind in (None, "acceleration")]
    if not channels:
        raise source.other_quantity(next(iter(kinds.values()), None) or "damaged header")
    return [_channel(source, lines) for lines in channels]


def _channel(source: RecordFile, lines: range) -> Accelerogram:
    size = find_line(source, _SIZE, lines)
    reals = find_line(source, r"real.header", lines)
    if size is None or reals is None:
        raise source.error("lacks its real header, or the line that counts its points; fetch it again", lines.start)
    numbers = read_samples(source, reals + 1, find_line(source, r"comment", range(reals, size)) or size)
    if len(numbers) != header_number(source.lines[reals]) or len(numbers) <= _PEAK:
        raise source.error("has the wrong number of values in its real header; fetch it again", reals)
    text = "\n".join(source.lines[lines.start : size])
    line = source.lines[size]
    count = int(captured(_SIZE, line) or 0)
    seconds = header_number(captured(r"approx\.?(.*)", line))
    dt = None if numbers[_STEP_IN_MS] == _UNKNOWN else float(numbers[_STEP_IN_MS]) / 1000
    if dt and seconds and abs(count * dt - seconds) > 1 + 0.05 * seconds:
        raise source.error(f"{count} steps of {dt:g} s do not make its {seconds:g} s; fetch it again", size)
    # The azimuth in the integer header is 0 for some vertical channels, so the words are trusted instead.
    orientation = captured(r"sta\w* chan[^:\n]*:\s*(\w+)", text) or ""
    code = captured(r"<SCNL>[^.\s]*\.(\w+)", text) or ""
    station = captured(r"stat\w* no:(.*)", text)
    time = captured(r"start time:\s*([^.(\n]*)", text)
    stated = Stated(
        dt=dt,
        units=captured(r"units\s*=\s*([^(,]+)", line),
        count=count,
        peak=None if numbers[_PEAK] == _UNKNOWN else float(numbers[_PEAK]),
        direction=parse_direction("Up" if code.endswith("Z") else orientation) or parse_direction(code),
        recording=f"{station} {time} {code[:2]}" if station and time else None,
        unprocessed=bool(re.search(r"(?i)uncorrected|raw", source.lines[lines.start])),
    )
    return source.accelerogram(read_samples(source, size + 1, lines.stop), stated)
