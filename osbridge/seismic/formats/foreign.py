"""Files in formats that are not read: their names, and the way to convert them."""

import re
from pathlib import Path

from osbridge.errors import Problem
from osbridge.seismic.formats.source import Unrecognised

KNOWN = "PEER AT2, ESM, ITACA, CSMIP V2, COSMOS, K-NET, USGS SMC, GeoNet V2A or rows of numbers"
AS_TEXT = "save it as text, with one component in two columns headed 'time (s), acc (m/s2)'"
_WITH_OBSPY = f"read it with ObsPy, remove the instrument's response, and {AS_TEXT} (see docs/records.md)"

# Each format, with the pattern of its first bytes and its remedy.
_SIGNATURES = (
    ("SAC", rb"(?s).{304}(?:[\x06\x07]\0\0\0|\0\0\0[\x06\x07]).*-12345", _WITH_OBSPY),
    ("SAC", rb"(?:(?: *-?\d*\.\d*(?:[eE][+-]\d+)?\b\.?){5}\s*\n){14}(?: +-?\d+){5}\s(?s:.*)-12345", _WITH_OBSPY),
    (
        "miniSEED",
        rb"[\d \0]{6}[DRQM][ \0](?s:.{12})[\x07\x08].|[\d \0]{6}[DRQM][ \0].{13}[\x07\x08]|MS\x03",
        _WITH_OBSPY,
    ),
    ("SEED", rb"\d{6}V 01[01]", _WITH_OBSPY),
    ("GSE2", rb"(?s:.*\n)?WID2 \d{4}/", _WITH_OBSPY),
    ("HDF5", rb"\x89HDF", f"open it with the program that wrote it, and {AS_TEXT}"),
    ("MATLAB", rb"MATLAB \d", f"load it in MATLAB or SciPy, and {AS_TEXT}"),
    ("Excel", rb"PK\x03\x04(?s:.*)(?:xl/|docProps/|\[Content_Types\])|\xd0\xcf\x11\xe0", "save its sheet as CSV"),
    ("ZIP", rb"PK\x03\x04", "unpack it, and use the files that it holds"),
    ("gzip", rb"\x1f\x8b", "unpack it, and use the file that it holds"),
)


class Unsupported(Unrecognised):
    """The file is in a format that is known by name, and is not read."""

    format = ""


def refuse_foreign_format(path: Path, head: bytes) -> None:
    for name, signature, remedy in _SIGNATURES:
        if re.match(signature, head):
            error = Unsupported(Problem(f"is in the {name} format, which is not supported; {remedy}", path))
            error.format = name
            raise error


def unknown_format(path: Path, cause: str = "", line: int | None = None) -> Problem:
    because = f": {cause}" if cause else ""
    return Problem(
        f"is not an accelerogram in a known format ({KNOWN}){because}. Other formats are not supported; {AS_TEXT}",
        path,
        line,
    )
