"""Finding one's way in files that hold several channels, each under a header of its own."""

import re
from itertools import pairwise

from osbridge.seismic.formats.source import RecordFile


def blocks(source: RecordFile, pattern: str) -> list[range]:
    """The indices from each line that holds `pattern` to the next such line."""
    search = re.compile(pattern, re.IGNORECASE).search
    starts = [index for index, line in enumerate(source.lines) if search(line)]
    return [range(start, stop) for start, stop in pairwise([*starts, len(source.lines)])]


def find_line(source: RecordFile, pattern: str, among: range) -> int | None:
    search = re.compile(pattern, re.IGNORECASE).search
    return next((index for index in among if search(source.lines[index])), None)


def captured(pattern: str, text: str) -> str | None:
    """The pattern's first group, in any letter case."""
    match = re.search(pattern, text, re.IGNORECASE)
    return match[1].strip() if match else None
