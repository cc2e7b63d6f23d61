"""Italian articles, which follow the sound of the number that comes after them."""

import re

_STEMS = {"il": "l", "al": "all", "dal": "dall", "del": "dell", "nel": "nell", "sul": "sull"}
_LAST_ARTICLE = re.compile(rf"\b({'|'.join(_STEMS)}) $", re.IGNORECASE)
_VOWEL_FIRST = re.compile(r"8|11?(?!\d)")  # otto, ottanta, uno, undici
_ZERO = re.compile(r"0(?!\d)")


def followed_by(words: str, value: str) -> str:
    """The two in a row, but `il ` gives `l'80%` and `lo 0,5%`."""
    article = _LAST_ARTICLE.search(words)
    if article and _VOWEL_FIRST.match(value):
        ending = "'"
    elif article and _ZERO.match(value):
        ending = "o "
    else:
        return words + value
    stem = _STEMS[article[1].lower()]
    return words[: article.start()] + (stem.capitalize() if article[1].istitle() else stem) + ending + value
