"""Accelerogram files, recognised by their content. A format is a module with `recognises` and `read`."""

import re
from dataclasses import replace
from pathlib import Path

from osbridge.errors import InputError
from osbridge.files.text import decode, read_bytes
from osbridge.seismic.accelerogram import Accelerogram
from osbridge.seismic.formats import cosmos, csmip, dyna, geonet, knet, peer, plain, smc
from osbridge.seismic.formats.foreign import refuse_foreign_format, unknown_format
from osbridge.seismic.formats.source import Given, RecordFile, Unrecognised

_FORMATS = (dyna, cosmos, smc, geonet, csmip, knet, peer)
_HEAD = 4000  # characters


def read_components(path: Path, given: Given | None = None) -> list[Accelerogram]:
    """Every acceleration history in a file, in g."""
    text = _text(path)
    # A spreadsheet pads each row with separators.
    source = RecordFile(path, [line.rstrip(" \t;,") for line in text.split("\n")], given or Given())
    head = text.lstrip()[:_HEAD]
    reader = next((reader for reader in _FORMATS if reader.recognises(head)), plain)
    components: list[Accelerogram] = reader.read(source)
    if len(components) == 1:
        return components
    return [
        replace(component, name=f"{component.name} ({component.direction.label if component.direction else number})")
        for number, component in enumerate(components, start=1)
    ]


def _text(path: Path) -> str:
    data = read_bytes(path)
    refuse_foreign_format(path, data[:_HEAD])
    head = data[:_HEAD].replace(b"\0", b"").decode("latin-1")
    if smc.recognises(head.replace("\r", "")) and data[:_HEAD].count(0) < _HEAD / 10:
        data = data[:_HEAD].replace(b"\0", b" ") + data[_HEAD:]  # some pad their station's code with nulls
    try:
        return decode(data, path)
    except InputError as error:
        if _is_binary(head):
            raise Unrecognised(unknown_format(path, "it is not a text file")) from error
        raise


def _is_binary(head: str) -> bool:
    """Whether a file that is not text is something else altogether, rather than a damaged record."""
    numbers = len(re.findall(r"[-+\d.,;eE\s]", head)) > 0.8 * len(head) and not head.startswith("%PDF")
    return not (numbers or any(reader.recognises(head) for reader in _FORMATS))
