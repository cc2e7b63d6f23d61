"""Volume 2 of the California Strong Motion Instrumentation Program: several channels, each with three histories."""

import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import parse_direction
from osbridge.seismic.formats.blocks import blocks, captured, find_line
from osbridge.seismic.formats.samples import header_number, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated

_START = r"^\W*corrected accelerogram"
_ACCELERATION = r"(\d{1,9})\s+points of acc\w* data"


def recognises(head: str) -> bool:
    return bool(re.search(r"(?i)corrected accelerogram", head) and re.search(r"(?i)\bchan\w*\s*\d+\s*:", head))


def read(source: RecordFile) -> list[Accelerogram]:
    if find_line(source, r"response.*spectra", range(min(len(source.lines), 5))) is not None:
        raise source.other_quantity("spectrum")
    channels = blocks(source, _START)
    if not channels:
        raise source.error("is an uncorrected CSMIP file (V1); use the record's V2 file")
    if len(blocks(source, _ACCELERATION)) > len(channels):
        raise source.error("has a channel whose header is damaged; fetch it again")
    return [_channel(source, lines) for lines in channels]


def _channel(source: RecordFile, lines: range) -> Accelerogram:
    size = find_line(source, _ACCELERATION, lines)
    if size is None:
        raise source.error("has a channel with no line 'N points of accel data'; fetch it again", lines.start)
    end = find_line(source, r"points of|^\W*/&|end of data", range(size + 1, lines.stop))
    text = "\n".join(source.lines[lines.start : size])
    line = source.lines[size]
    station = captured(r"(station no\.\s*\w+)", text)
    time = captured(r"(?:start|trigger) time:(.*)", text)
    stated = Stated(
        dt=header_number(captured(r"spaced at(.*)", line)),
        units=captured(r"(?:units:|\bin\b)\s*([a-z][\w/^]*)", line),
        count=int(captured(_ACCELERATION, line) or 0),
        peak=header_number(captured(r"peak acceleration\s*=(.*)", text)),
        direction=parse_direction(captured(r"chan\w*\s*\d+\s*:\s*(\w+)", text) or ""),
        recording=f"{station} {time}" if station and time else None,
    )
    return source.accelerogram(read_samples(source, size + 1, end or lines.stop), stated)
