"""Italian articles, which follow the sound of the number that comes after them."""

import re
from collections.abc import Sequence
from itertools import count
from string import Formatter

_STEMS = {"il": "l", "al": "all", "dal": "dall", "del": "dell", "nel": "nell", "sul": "sull"}
_LAST_ARTICLE = re.compile(rf"\b({'|'.join(_STEMS)}) $", re.IGNORECASE)
_VOWEL_FIRST = re.compile(r"8|11?(?!\d)")  # otto, ottanta, uno, undici
_ZERO = re.compile(r"0(?!\d)")


def filled(translation: str, values: Sequence[str]) -> str:
    """As `str.format`, but `il {}` gives `l'80%` and `lo 0,5%`."""
    pieces = []
    order = count()
    for literal, field, _, _ in Formatter().parse(translation):
        value = "" if field is None else values[int(field) if field else next(order)]
        pieces += [_before(value, literal), value]
    return "".join(pieces)


def _before(value: str, literal: str) -> str:
    article = _LAST_ARTICLE.search(literal)
    ending = "'" if _VOWEL_FIRST.match(value) else "o " if _ZERO.match(value) else ""
    if not (article and ending):
        return literal
    stem = _STEMS[article[1].lower()]
    return literal[: article.start()] + (stem.capitalize() if article[1].istitle() else stem) + ending
