"""The `KEY: value` formats of ESM and ITACA: DYNA, and the older one of ITACA 1."""

import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import parse_direction
from osbridge.seismic.formats import header
from osbridge.seismic.formats.samples import first_row, header_number, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated
from osbridge.units import ACCELERATION

# Some versions write two keys on one line.
_KEY = re.compile(r"(?:^\W*|\s)([A-Z][A-Z\d/^]*(?:_[A-Z\d/^]+)+|(?<!\S )[A-Za-z][\w/^]*)\s*:")
_EVENT = ("EVENT_ID", "EVENT_DATE_YYYYMMDD", "EVENT_TIME_HHMMSS")
_INSTRUMENT = ("NETWORK", "STATION_CODE", "LOCATION")


def recognises(head: str) -> bool:
    return len(set(re.findall(r"\b(EVENT_NAME|STATION_CODE|SAMPLING_INTERVAL_S|DATA_TYPE)\s*:", head.upper()))) > 1


def read(source: RecordFile) -> list[Accelerogram]:
    start = first_row(source)
    keys: dict[str, str] = {}
    for line in source.lines[:start]:
        parts = _KEY.split(line)
        keys |= {key.upper(): value.strip(' \t;,"') for key, value in zip(parts[1::2], parts[2::2], strict=True)}
    quantity = header.quantity(keys.get("DATA_TYPE", ""))
    if quantity not in (None, "acceleration"):
        raise source.other_quantity(str(quantity))
    count = header_number(keys.get("NDATA"))
    units = keys.get("UNITS") or None
    if count is None:
        raise source.error("gives no number for NDATA; fetch it again")
    peaks = [key for key in keys if key.startswith("PGA_") and _same_unit(key[4:], units)]
    channel = keys.get("STREAM") or keys.get("COMPONENT", "")
    sensor = channel[:2] if "STREAM" in keys else ""
    identity = [*(keys.get(key, "") for key in (*_EVENT, *_INSTRUMENT)), sensor]
    treatment = " ".join(keys.get(key, "") for key in ("DATA_TYPE", "BASELINE_CORRECTION", "PROCESSING"))
    stated = Stated(
        dt=header_number(keys.get("SAMPLING_INTERVAL_S")),
        units=units,
        count=int(count),
        peak=header_number(keys[peaks[0]]) if peaks else None,
        direction=parse_direction(channel),
        recording=" ".join(identity) if keys.get("STATION_CODE") else None,
        unprocessed=bool(re.search(r"(?i)unprocessed|uncorrected|not removed|\bnone$", treatment)),
    )
    return [source.accelerogram(read_samples(source, start), stated)]


def _same_unit(first: str, second: str | None) -> bool:
    return ACCELERATION.factor(first) == ACCELERATION.factor(second or "")
