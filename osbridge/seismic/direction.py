"""The direction of a component, as headers and file names spell it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

_VERTICAL = {"U", "UP", "DWN", "DOWN", "UD", "DU", "V", "Z", "VER", "VRT", "VERT", "VERTICAL", "VERTICALE", "UPDOWN"}
_COMPASS = {"N": 0, "S": 0, "NS": 0, "SN": 0, "NORTH": 0, "SOUTH": 0, "E": 90, "W": 90, "EW": 90, "WE": 90}
_COMPASS |= {"EAST": 90, "WEST": 90, "EO": 90, "NORD": 0, "SUD": 0, "EST": 90, "OVEST": 90}
_COMPASS |= {"NORTHSOUTH": 0, "NORDSUD": 0, "EASTWEST": 90, "ESTOVEST": 90}
# Axes at right angles to each other, whose bearing is not known.
_LOCAL = (("X", "Y"), ("L", "T"), ("LN", "TR"), ("LONG", "TRAN"), ("FN", "FP"), ("H1", "H2"))
_SPELLED_OUT = {"LONGITUDINAL": "LONG", "TRANS": "TRAN", "TRANSVERSE": "TRAN"}
_SQUARE_WITHIN = 10.0  # degrees

_IN_NAME = (
    re.compile(r"(.*\.[BEHS][GHLN])([ENZ123])(\..*|)"),  # a SEED channel: IT.ARL..HGE.D.20140120
    re.compile(r"(.*_)(NS|WE|UP)([CX])"),  # ITACA 1: NCR__NSX
    re.compile(r"(.*[-_. ]|)([^-_. ]+)()"),  # the last word
    re.compile(r"(.*)([NS]\d{2}[EW])()"),  # a bearing, run on: TaftN21E
    re.compile(r"(.*)(\d{3}|UP|DWN|NS|EW|WE|(?<=[a-z\d])[ENXYZ]|(?<=\d)[xyz])()"),  # run on: TMZ270, kobeX
    re.compile(r"(.*[-_. ])(NS|EW|WE|UD|UP|H1|H2|[XYZ])([-_. ].*)", re.IGNORECASE),  # a word inside
)
_WORD_EDGE = re.compile(r"\b|(?=_)|(?<=_)|(?<=[a-z])(?=[A-Z])|(?<=\d)(?=\D)|(?<=\D)(?=\d)")


@dataclass(frozen=True)
class Direction:
    label: str
    frame: str
    """What `angle` is measured in: the compass, a pair of local axes, or `vertical`."""
    angle: float = 0.0

    @property
    def vertical(self) -> bool:
        return self.frame == "vertical"

    def is_oblique_to(self, other: "Direction") -> bool:
        """Whether the two are known not to be at right angles."""
        return self.frame == other.frame and abs((self.angle - other.angle) % 180 - 90) > _SQUARE_WITHIN


def parse_direction(text: str) -> Direction | None:
    """The direction that `text` spells (`270`, `90 Deg`, `N-S`, `S50W`, `HNE`, `Up`, `x`), or None."""
    label = text.strip()
    word = re.sub(r"[\s-]|DEG(REES?)?\.?$", "", label.upper())
    if channel := re.fullmatch(r"[BEHS][GHLN]([ENZ123])", word):
        if channel[1].isdigit():  # networks number their horizontals 1 and 2, or 2 and 3
            return Direction(label, f"channel {channel[1]}")
        word = channel[1]
    word = _SPELLED_OUT.get(word, word)
    if word in _VERTICAL:
        return Direction(label, "vertical")
    if word in _COMPASS:
        return Direction(label, "compass", _COMPASS[word])
    if re.fullmatch(r"\d{1,3}(\.\d+)?", word) and float(word) <= 360:
        return Direction(label, "compass", float(word))
    if bearing := re.fullmatch(r"([NS])(\d{1,2})([EW])", word):
        clockwise = bearing[1] + bearing[3] in ("NE", "SW")
        return Direction(label, "compass", float(bearing[2]) * (1 if clockwise else -1))
    return next((Direction(label, axes[0], 90 * axes.index(word)) for axes in _LOCAL if word in axes), None)


def plain_name(path: Path) -> str:
    """A file's name without its extension, unless that is its direction, as in K-NET's `.EW`."""
    return path.name if re.fullmatch(r"\.(NS|EW|UD)\d?|\.[XYZ]", path.suffix, re.IGNORECASE) else path.stem


def split_name(path: Path) -> tuple[str, Direction | None]:
    """A file's name without its direction, and that direction."""
    name = plain_name(path)
    if name != path.stem:
        return path.stem + path.suffix[3:], parse_direction(path.suffix[1:3])
    for pattern in _IN_NAME:
        if match := pattern.fullmatch(name):
            before, word, after = match.groups()
            if pattern is _IN_NAME[0]:
                word = before[-2:] + word  # the whole channel, such as HGE
            elif _is_serial(word):
                continue
            if direction := parse_direction(word):
                rest = before + after if after[:1].isalpha() else before.rstrip("-_. ") + after
                return rest or path.parent.resolve().name, direction
    return name, None


def possible_splits(path: Path) -> Iterator[tuple[tuple[str, str], Direction]]:
    """Each part of a file's name that could be its direction, after the text before and behind that part."""
    name = plain_name(path)
    edges = sorted({match.start() for match in _WORD_EDGE.finditer(name)} | {len(name)})
    spans = list(combinations(edges, 2))
    if name[-2:].isalpha():  # kobex, KOBENS
        spans += [(start, len(name)) for start in (len(name) - 2, len(name) - 1) if start not in edges]
    for start, end in spans:
        word = name[start:end]
        if word.isalnum() and not _is_serial(word) and (direction := parse_direction(word)):
            yield (name[:start], name[end:]), direction


def _is_serial(word: str) -> bool:
    """A short number is a serial number, not a bearing."""
    return word.isdigit() and len(word) < 3 and word not in ("0", "00", "90")
