"""The meaning of free text above a record's samples, in English or Italian."""

import re
from itertools import takewhile

from osbridge.seismic.direction import Direction, parse_direction
from osbridge.seismic.formats.samples import header_number
from osbridge.seismic.formats.source import quantity_of_unit
from osbridge.units import ACCELERATION

NUMBER = r"((?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:[ed][+-]?\d{1,2})?)"
IS = r"""(?:[\s=:;,"]|\bof\b|\bis\b)*"""
BRACKETED = r"[(\[]\s*([^()\[\]]+?)\s*[)\]]"
OLD_SIZE = re.compile(rf"(\d{{1,9}})[\s,;]+{NUMBER}[\s,;\"]+npts\W+dt", re.IGNORECASE)
_COUNTS = (
    re.compile(
        r"(?:\bnpts|\bndata|\b(?:number|no\.|numero|n\.) (?:of |di |dei )?(?:data )?"
        rf"(?:points|samples|values|punti|campioni)|^\W*(?:samples|points|campioni|punti)(?=\s*[:=])){IS}(\d{{1,9}})",
        re.IGNORECASE | re.MULTILINE,
    ),
    re.compile(r"(?im)(?:^\W*|[,;] +)(\d{3,9}) +(?:samples|points|campioni|punti)(?: *$|[,;]| at\b| of acc)"),
)
_FACTOR = re.compile(rf"(?:scal\w+[ _]factor|fattore di scala|scaled by){IS}{NUMBER}", re.IGNORECASE)
_UNIT = re.compile(
    r"""(?:\bunit[sà]?(?: of| are| is| di misura)?(?: in\b(?!/))?|\bin\b(?!/|\s+unit))[\s=:;,"(\[]*([^\s,;:"()\[\]]+)"""
    r"(?![^\s,;:\"()\[\]]|\s*[x*/×]\s*\d)",
    re.IGNORECASE,
)
# A unit after a number belongs to that number.
_BARE_UNIT = re.compile(
    r"(?i)(?<![\d.])(?:^|[\s,;:=])((?:[cm]?m/s(?:ec)?(?:\^?2|²|\*\*2|/s(?:ec)?))|gal)(?=$|[,;]|\s+[^\s*x×/])"
)
_COMPONENT = re.compile(r"(?im)\b(?:comp(?:onente?)?|direction|direzione|orientation|channel)\s*[:=]\s*([\w-]+)\s*$")
_ASIDE = re.compile(r"\b(?:pg[avd]|peak|max\w*|min|initial|shear|vs30|depth|elevation|picco)\b", re.IGNORECASE)
_QUANTITIES = {
    "spectrum": r"spectr(?:um|a|al)\b|spettr[oi]\b|\bperiod[so]?\b|\bfreq|\bp?s[ad]\b|\bp?sv\b",
    "velocity": r"\bvel(?:oc\w*)?\b",
    "displacement": r"\bdis(?:pl?|placements?)\b|\bspost\w*",
    "acceleration": r"\bacc",
}


def quantity(text: str) -> str | None:
    """What a heading or a title names: a spectrum, velocity, displacement or acceleration."""
    words = text.lower().replace("_", " ")
    return next((name for name, pattern in _QUANTITIES.items() if re.search(pattern, words)), None)


def titled_quantity(lines: list[str]) -> str | None:
    """What a header says that its file holds. Peak values and filter settings say nothing of that."""
    text = "\n".join(line for line in lines if not _ASIDE.search(line)).lower()
    if re.search(r"spe[ct]tr", text) and not re.search(r"accelerogram|\btime|\btempo|compatib|match", text):
        return "spectrum"
    if ACCELERATION.factor(stated_units(lines) or ""):
        return "acceleration"
    return next((name for name in list(_QUANTITIES)[1:] if re.search(_QUANTITIES[name], text)), None)


def stated_factor(text: str) -> float | None:
    match = _FACTOR.search(text)
    return header_number(match[1]) if match else None


def stated_count(text: str) -> int | None:
    matches = (pattern.search(spaced(text)) for pattern in (OLD_SIZE, *_COUNTS))
    return next((int(match[1]) for match in matches if match), None)


def stated_units(lines: list[str]) -> str | None:
    """The unit of the samples, if the header names just one."""
    clauses = [clause for line in lines for clause in _about_the_samples(spaced(line))]
    marked = [unit for clause in clauses for unit in (*_UNIT.findall(clause), *re.findall(BRACKETED, clause))]
    bare = [unit for clause in clauses for unit in _BARE_UNIT.findall(clause)]
    if known := _known(marked) or _known(bare):
        return next(iter(known.values())) if len(known) == 1 else None
    declared = (
        unit.rstrip(".")
        for line in map(spaced, lines)
        if re.search(r"(?i)\bunit", line)
        for unit in _UNIT.findall(line)
    )
    return next((unit for unit in declared if quantity_of_unit(unit) or "/" in unit), None)


def mentioned_units(lines: list[str]) -> list[str]:
    """Every unit of acceleration in the lines, whatever it is the unit of."""
    words = re.split(r"[\s,;:=\"()\[\]]+", " ".join(lines))
    return list(_known([word for word in words if word != "G"]).values())


def names_a_vertical(lines: list[str]) -> Direction | None:
    """The direction in a line such as `Component: UP`, if it is vertical."""
    found = (parse_direction(word) for word in _COMPONENT.findall("\n".join(lines)))
    return next((direction for direction in found if direction and direction.vertical), None)


def spaced(text: str) -> str:
    """`SampleRate` and `SAMPLE_RATE` as two words."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})|_", " ", text)


def _known(units: list[str]) -> dict[float, str]:
    """Those that are accelerations, by their size."""
    sizes = {unit.rstrip("."): ACCELERATION.factor(unit.rstrip(".").replace("**", "")) for unit in units}
    return {size: unit.replace("**", "") for unit, size in sizes.items() if size}


def _about_the_samples(line: str) -> list[str]:
    """The parts of a line that do not speak of a peak or of the site, whose unit may be another."""
    if not _ASIDE.search(line) or re.search(r"(?i)units of", line):
        return [line]
    clauses = re.split(r"[,;]\s*|\s{2,}|\t", line)
    leading = list(takewhile(lambda clause: not _ASIDE.search(clause), clauses))
    later = [clause for clause in clauses[len(leading) :] if re.match(r"(?i)\W*unit", clause)]
    return leading + later


def heading_units(heading: str) -> str | None:
    """The unit in a column's heading: `acc (g)`, `a [cm/s2]`, `acc_g`. It may be one that is not known."""
    bracketed: list[str] = re.findall(BRACKETED, heading)
    words = [] if re.search(r"[*×%]|\b(?:10|0\.)", heading) else re.split(r"[\s_]+", heading)
    known = next((unit for unit in (*bracketed, *words) if ACCELERATION.factor(unit)), None)
    scaled = r"(?i)/s|^(?:[mµu%]|milli-?)\s?g$|\d.*g$|^g\W|counts?"
    return known or next((unit for unit in bracketed if quantity_of_unit(unit) or re.search(scaled, unit)), None)
