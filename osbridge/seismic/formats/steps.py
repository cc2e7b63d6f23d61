"""The ways in which free text states a time step, in English or Italian."""

import math
import re
from collections.abc import Iterator

from osbridge.seismic.formats.header import BRACKETED, IS, NUMBER, OLD_SIZE, spaced
from osbridge.seismic.formats.samples import header_number
from osbridge.seismic.formats.source import TIME_STEPS

_VALUE = rf"(?<![\w.])(?P<value>{NUMBER})(?:\s*/\s*(?P<divisor>\d{{2,4}})\b)?"
_SECONDS = r"(?P<unit>ms(?:ec)?|millis\w*|s(?:ec\w*)?)\b(?!/)"
_PER_SECOND = r"sps|(?:samples|points|pts|campioni)\s*(?:/|per|al)\s*s(?:ec\w*)?"
_HERTZ = rf"(?P<unit>k?hz|{_PER_SECOND})\b"
_STEP_NAME = (
    r"\bdt|\bdelta ?t|[Δ∆] ?t|time ?(?:step|interval|increment)|sampl\w+ ?(?:interval|period|step|time(?!.*\d:\d))|"
    r"equal spacing|passo(?: temporale| di campionamento| di tempo)?|(?:intervallo|periodo) di campionamento"
)
_RATE_NAME = rf"sampl\w+ ?(?:rate|freq\w*)|freq\w*\.? (?:di )?camp\w*\.?|(?:{_PER_SECOND})(?=\s*[:=])"


def _patterns(*patterns: str) -> list[re.Pattern[str]]:
    return [re.compile(pattern, re.IGNORECASE) for pattern in patterns]


# The first of each list leaves no doubt. The others count only where they give a plausible step.
_STEPS = _patterns(
    rf"(?:{_STEP_NAME})\s*(?:(?P<before>{BRACKETED}|(?:in )?(?:ms|s|sec\w*)\b))?{IS}{_VALUE} *(?:{_SECONDS})?",
    rf"\b(?:step|delta|intervals?|increments?|spacing|spaced at|every|ogni){IS}{_VALUE} *{_SECONDS}",
    rf"{_VALUE} *{_SECONDS}\.? +(?:time )?(?:intervals?|steps?|spacing)\b",
    rf"(?m)^\W*(?:step|delta|interval)\s*(?P<before>{BRACKETED})?\s*[:=]\s*{_VALUE} *(?:{_SECONDS})?",
)
_RATES = _patterns(
    rf"(?:{_RATE_NAME})\s*(?P<before>{BRACKETED}|(?:in )?hz\b)?{IS}{_VALUE} *(?:{_HERTZ})?",
    rf"\b(?:fs|sr|rate|sampling|sampled at|digiti[sz]ed at|campionat[oa] a|campionamento){IS}{_VALUE} *{_HERTZ}",
    rf"\bfs\s*(?P<before>{BRACKETED})?\s*[:=]\s*{_VALUE} *(?:{_HERTZ})?",
    rf"{_VALUE} *(?P<unit>{_PER_SECOND})\b",
)
_ANY_STEP = re.compile(rf"{_VALUE} *{_SECONDS}", re.IGNORECASE)
_ANY_RATE = re.compile(rf"{_VALUE} *{_HERTZ}", re.IGNORECASE)
_FILTER_OR_PERIOD = re.compile(r"(?i)filt|pass\b|corner|cut|\b[hl]p\b|\bperiod")


def stated_steps(text: str) -> list[float]:
    """Each different step, in s, that the text states."""
    words = spaced(text)
    found = [header_number(old[2]) or 0.0 for old in OLD_SIZE.finditer(words)]
    if not found:  # in `400 0.01 NPTS, DT` the names follow their numbers
        for (certain, *others), step_of in ((_STEPS, _step), (_RATES, _step_of_rate)):
            found += map(step_of, certain.finditer(words))
            found += filter(is_plausible, (step_of(match) for pattern in others for match in pattern.finditer(words)))
    return [step for index, step in enumerate(found) if not any(agree(step, other) for other in found[:index])]


def stated_step(text: str) -> float | None:
    """The first of them."""
    return next(iter(stated_steps(text)), None)


def possible_steps(lines: list[str]) -> Iterator[tuple[str, float]]:
    """Words such as `0.01 s` or `100 Hz`, which may be the step though nothing says so, each with that step."""
    for line in lines:
        if not _FILTER_OR_PERIOD.search(line):
            found = [(match[0], _step(match)) for match in _ANY_STEP.finditer(line)]
            found += [(match[0], _step_of_rate(match)) for match in _ANY_RATE.finditer(line)]
            yield from ((words, step) for words, step in found if is_plausible(step))


def is_plausible(step: float) -> bool:
    return TIME_STEPS[0] <= step <= TIME_STEPS[1]


def agree(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=0.01)


def _step(match: re.Match[str]) -> float:
    milliseconds = re.search(r"\bms|millis", _unit(match))
    return _value(match) * (0.001 if milliseconds else 1.0)


def _step_of_rate(match: re.Match[str]) -> float:
    rate = _value(match) * (1000 if "khz" in _unit(match) else 1)
    return 1 / rate if rate else 0.0


def _value(match: re.Match[str]) -> float:
    return (header_number(match["value"]) or 0.0) / (int(match["divisor"] or 1) or 1)


def _unit(match: re.Match[str]) -> str:
    return (match["unit"] or match.groupdict().get("before") or "").lower()
