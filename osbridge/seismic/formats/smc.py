"""The SMC format of the USGS: one component a file, under 11 lines of text, 48 integers, 50 reals and comments."""

import re
from collections.abc import Iterator

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.assumed import unit_of_format
from osbridge.seismic.direction import Direction, parse_direction
from osbridge.seismic.formats import header
from osbridge.seismic.formats.blocks import captured, find_line
from osbridge.seismic.formats.samples import read_samples
from osbridge.seismic.formats.source import RecordFile, Stated
from osbridge.text import Text

_TITLE = r"(?:[0-6]\s+(?:unknown|(?:un)?corrected accelerogram|velocity|displacement|response|fourier)|\*\s)"
_INTEGER_ROW = r"^(?:[ \t]+-?\d+){8}[ \t]*$"
_REAL = re.compile(r"-?\d*\.\d+(?:E[+-]\d+)?", re.IGNORECASE)
_INTEGER_ROWS = 6
_REAL_ROWS = 10
_UNITS = "cm/s2"

# Places among the integers, from 0. The first integer and the first real are the marks for "not known".
_START_TIME = slice(1, 8)  # with the recorder's serial number
_ANGLE_FROM_UP = 12
_AZIMUTH = 13
_COUNT = 16
_PROBLEM = 17
_STRUCTURE = 18
_FLOOR = 24
# Places among the reals.
_RATE = 1
_EXTREMES = (29, 31)


def recognises(head: str) -> bool:
    titled = re.match(_TITLE, head, re.IGNORECASE)
    return bool(titled and re.search(_INTEGER_ROW, head, re.MULTILINE) and re.search(r"(?i)\dE\+3[89]", head))


def read(source: RecordFile) -> list[Accelerogram]:
    start = find_line(source, _INTEGER_ROW, range(len(source.lines))) or 0
    text = "\n".join(source.lines[:start]).strip()
    title = text.partition("\n")[0]
    quantity = header.quantity(title)
    if quantity is None:
        raise source.error("is a USGS SMC file that does not say what it holds; use the record's acceleration file")
    if quantity != "acceleration":
        raise source.other_quantity(quantity)
    filled = [index for index in range(start, len(source.lines)) if source.lines[index].strip()]
    integers, reals = _numbers(source, filled)
    rate = reals.get(_RATE)
    unprocessed = "UNCORRECTED" in title.upper()
    if not rate and unprocessed:  # its numbers are then times and values by turns
        raise source.error("is an uncorrected USGS SMC file with no even time step; use the record's corrected file")
    if not (rate or source.given.dt):
        raise source.error(
            "is a USGS SMC file that does not state its time step; give it with --dt, or with `dt` under `records` in "
            "a model"
        )
    body = (index for index in filled[_INTEGER_ROWS + _REAL_ROWS :] if not source.lines[index].startswith("|"))
    stated = Stated(
        dt=1 / rate if rate else None,
        units=_UNITS,
        count=integers.get(_COUNT),
        peak=max((abs(reals[place]) for place in _EXTREMES if place in reals), default=None),
        direction=_direction(integers, text),
        recording=_recording(integers, text),
        unprocessed=unprocessed,
        notes=tuple(_notes(integers)),
        assumed=(unit_of_format(_UNITS),),
    )
    return [source.accelerogram(read_samples(source, next(body, len(source.lines))), stated)]


def _numbers(source: RecordFile, filled: list[int]) -> tuple[dict[int, int], dict[int, float]]:
    """The integers and the reals that are known, by their place."""
    rows = [source.lines[index] for index in filled[: _INTEGER_ROWS + _REAL_ROWS]]
    integers = [int(word) for word in re.findall(r"-?\d{1,10}", " ".join(rows[:_INTEGER_ROWS]))]
    reals = [float(word) for word in _REAL.findall(" ".join(rows[_INTEGER_ROWS:]))]
    if len(integers) != 8 * _INTEGER_ROWS or len(reals) != 5 * _REAL_ROWS:
        raise source.error("lacks some of the 48 integers and 50 reals of a USGS SMC header; fetch it again")
    return (
        {place: value for place, value in enumerate(integers) if value != integers[0]},
        {place: value for place, value in enumerate(reals) if abs(value) < 1e30},
    )


def _direction(integers: dict[int, int], text: str) -> Direction | None:
    if integers.get(_ANGLE_FROM_UP) in (0, 180):
        return parse_direction("Down" if integers[_ANGLE_FROM_UP] else "Up")
    in_words = parse_direction(captured(r"component\s*=[ ]*(\w+)", text) or "")
    return in_words or parse_direction(str(integers.get(_AZIMUTH, "")))


def _recording(integers: dict[int, int], text: str) -> str | None:
    station = captured(r"station\s*=(.*?)component\s*=", text)
    start = [integers.get(place) for place in range(_START_TIME.start, _START_TIME.stop)]
    return f"{station} {start} {integers.get(_FLOOR)}" if station and start[0] else None


def _notes(integers: dict[int, int]) -> Iterator[str]:
    if integers.get(_PROBLEM) == 1:
        yield Text("is marked by its publisher as having a problem; read the comments in its header")
    if integers.get(_STRUCTURE) in (1, 2, 3):
        yield Text("comes from a building, a bridge or a dam; check that it is a motion of the ground")
