"""The ASCII format of Japan's K-NET and KiK-net: raw counts, with a scale factor and an offset."""

import re

from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.direction import parse_direction
from osbridge.seismic.formats.blocks import captured
from osbridge.seismic.formats.samples import first_row, header_number, read_samples
from osbridge.seismic.formats.source import RecordFile, Stated
from osbridge.text import Text

_KIK_NET = dict(zip("123456", ("NS", "EW", "UD") * 2, strict=True))
_BOREHOLE = ("1", "2", "3")


def recognises(head: str) -> bool:
    signs = re.findall(r"origin time|station code|sampling freq\s*\(hz|duration time\s*\(s|\(gal\)\s*/", head.lower())
    return len(set(signs)) > 2


def read(source: RecordFile) -> list[Accelerogram]:
    start = first_row(source)
    text = "\n".join(source.lines[:start])

    def value(key: str) -> str:
        return (captured(rf"{key}(.*)", text) or "").strip(' \t;,:"')

    rate = header_number(value(r"sampling freq\s*\(hz\)"))
    duration = header_number(value(r"duration time\s*\(s\)"))
    scale = re.fullmatch(r"([\d.]+)\s*\((.+)\)\s*/\s*([\d.]+)", value("scale factor"))
    full_scale, counts = (header_number(scale[1]), header_number(scale[3])) if scale else (None, None)
    if not (rate and duration and scale and full_scale and counts and 0 < rate * duration < 1e9):
        raise source.error("lacks its Sampling Freq, Duration Time or Scale Factor; fetch it again")
    values = read_samples(source, start) * full_scale / counts
    channel = value(r"\bdir\.")
    borehole = channel in _BOREHOLE
    stated = Stated(
        dt=1 / rate,
        units=scale[2],
        count=round(rate * duration),
        peak=header_number(value(r"max\. acc\.\s*\(gal\)")),
        direction=parse_direction(_KIK_NET.get(channel, channel)),
        recording=f"{value('station code')} {value('record time')} {'borehole' if borehole else 'surface'}",
        unprocessed=True,
        notes=(Text("was recorded down a borehole, not at the surface"),) if borehole else (),
    )
    return [source.accelerogram(values - values.mean() if len(values) else values, stated)]
