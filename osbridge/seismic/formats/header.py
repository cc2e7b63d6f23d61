"""The meaning of free text above a record's samples, in English or Italian."""

import re

from osbridge.seismic.formats.samples import header_number
from osbridge.seismic.formats.source import quantity_of_unit
from osbridge.units import ACCELERATION

_NUMBER = r"((?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:[ed][+-]?\d{1,2})?)"
_IS = r"""(?:[\s=:;,"]|\bof\b|\bis\b)*"""
_BRACKETED = r"[(\[]\s*([^()\[\]]+?)\s*[)\]]"
_OLD_SIZE = re.compile(rf"(\d{{1,9}})[\s,;]+{_NUMBER}[\s,;\"]+npts\W+dt", re.IGNORECASE)
_COUNT = re.compile(
    rf"(?:\bnpts|\bndata|\b(?:number|no\.|numero) (?:of|di) (?:data )?(?:points|samples|punti|campioni))"
    rf"{_IS}(\d{{1,9}})",
    re.IGNORECASE,
)
_STEP = re.compile(
    r"(?:\bdt|\bdelta[ _]?t|time[ _]?(?:step|interval|increment)|sampl\w+[ _](?:interval|period)|equal spacing|"
    rf"passo(?: temporale| di campionamento)?)\s*(?:{_BRACKETED})?{_IS}{_NUMBER}[ ]*(ms|millis)?",
    re.IGNORECASE,
)
_RATE = re.compile(
    rf"(?:sampl\w+[ _](?:rate|freq\w*)|frequenza di campionamento)\s*(?:[(\[]hz[)\]])?{_IS}{_NUMBER}(?![\d.]*\s*khz)",
    re.IGNORECASE,
)
_FACTOR = re.compile(rf"(?:scal\w+[ _]factor|fattore di scala|scaled by){_IS}{_NUMBER}", re.IGNORECASE)
_UNIT = re.compile(
    r"""(?:\bunit[sà]?(?: of| are| is| di misura)?(?: in\b(?!/))?|\bin\b(?!/|\s+unit))[\s=:;,"(\[]*([^\s,;:"()\[\]]+)"""
    r"(?![^\s,;:\"()\[\]]|\s*[x*/×]\s*\d)",
    re.IGNORECASE,
)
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
    match = _OLD_SIZE.search(text) or _COUNT.search(text)
    return int(match[1]) if match else None


def stated_step(text: str) -> float | None:
    if old := _OLD_SIZE.search(text):
        return header_number(old[2])
    if step := _STEP.search(text):
        milliseconds = step[3] or (step[1] or "").lower().startswith(("ms", "millis"))
        return (header_number(step[2]) or 0.0) * (0.001 if milliseconds else 1.0)
    rate = _RATE.search(text)
    frequency = header_number(rate[1]) if rate else None
    return 1 / frequency if frequency else None


def stated_units(lines: list[str]) -> str | None:
    """The unit of the samples, if the header names just one."""
    found = [
        unit.rstrip(".")
        for line in lines
        if not _ASIDE.search(line) or re.search(r"(?i)units of", line)
        for unit in (*_UNIT.findall(line), *re.findall(_BRACKETED, line))
    ]
    known = {ACCELERATION.factor(unit): unit for unit in found if ACCELERATION.factor(unit)}
    if known:
        return next(iter(known.values())) if len(known) == 1 else None
    declared = (unit.rstrip(".") for line in lines if re.search(r"(?i)\bunit", line) for unit in _UNIT.findall(line))
    return next((unit for unit in declared if quantity_of_unit(unit) or "/" in unit), None)


def heading_units(heading: str) -> str | None:
    """The unit in a column's heading: `acc (g)`, `a [cm/s2]`, `acc_g`. It may be one that is not known."""
    bracketed: list[str] = re.findall(_BRACKETED, heading)
    words = [] if re.search(r"[*×%]|\b(?:10|0\.)", heading) else re.split(r"[\s_]+", heading)
    known = next((unit for unit in (*bracketed, *words) if ACCELERATION.factor(unit)), None)
    scaled = r"(?i)/s|^(?:[mµu%]|milli-?)\s?g$|\d.*g$|^g\W|counts?"
    return known or next((unit for unit in bracketed if quantity_of_unit(unit) or re.search(scaled, unit)), None)
