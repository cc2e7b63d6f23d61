"""The PEER AT2 format: a few lines of text, one with NPTS and DT, then the values."""

import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import Direction, parse_direction
from osbridge.seismic.formats import header, steps
from osbridge.seismic.formats.samples import first_row, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated

_CONTENT = re.compile(r"time[\s,;]+(?:series|history).*units", re.IGNORECASE)
_SIZE = re.compile(r"\bnpts\b", re.IGNORECASE)


def recognises(head: str) -> bool:
    return bool(_CONTENT.search(head) and _SIZE.search(head))


def read(source: RecordFile) -> list[Accelerogram]:
    start = first_row(source, next(index for index, line in enumerate(source.lines) if _SIZE.search(line)))
    lines = [line for line in source.lines[:start] if line.strip()]
    content = next((index for index, line in enumerate(lines) if _CONTENT.search(line)), None)
    if content is None:
        raise source.error("does not say what it holds above its samples; fetch it again")
    quantity = header.quantity(re.split(r"(?i)time", lines[content])[0])
    if quantity not in (None, "acceleration"):
        raise source.other_quantity(str(quantity))
    text = "\n".join(lines[content:])
    count = header.stated_count(text)
    if count is None:
        raise source.error("gives no number for NPTS; fetch it again")
    recording, direction = _identity(lines[content - 1] if content else "")
    stated = Stated(
        dt=steps.stated_step(text),
        units=header.stated_units([lines[content]]),
        count=count,
        direction=direction,
        recording=recording,
        unprocessed=bool(re.search(r"(?i)uncorrected|unprocessed", "\n".join(lines))),
    )
    return [source.accelerogram(read_samples(source, start), stated)]


def write(accelerogram: Accelerogram, title: str) -> str:
    """The text of an AT2 file."""
    values = accelerogram.values
    rows = ["".join(f"{value:15.7E}" for value in values[start : start + 5]) for start in range(0, len(values), 5)]
    size = f"NPTS= {len(values)}, DT= {accelerogram.dt:g} SEC"
    return "\n".join([title, accelerogram.name, "ACCELERATION TIME SERIES IN UNITS OF G", size, *rows, ""])


def _identity(line: str) -> tuple[str | None, Direction | None]:
    """From `earthquake, date, station, direction (owner)`."""
    recording, _, last = re.sub(r"\([^()]*\)\s*$", "", line.strip('" ')).rpartition(",")
    direction = parse_direction(last) if recording else None
    return " ".join(recording.split()) if direction else None, direction
