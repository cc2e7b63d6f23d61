"""Text that has no words to translate: numbers, symbols, keys and clauses."""

import re

_IDENTIFIER = re.compile(r"`[^`]*`|\S*(?:[A-Za-z]/[a-z]|[a-z]\.\w|_)\S*")  # a key, a file or a run
_WORD = re.compile(r"(?<![\w*])(?:[A-Za-z][a-z]{2,}|[Aa][nst]|[Bb]y|[Ii][fnst]|[Nn]o|[Oo][fnr]|[Tt]o|[Uu]p)(?![\w*])")
_RELATION = re.compile("[=≤≥]")
_WORD_AMONG_SYMBOLS = re.compile(r"(?<![\w*,])(?:[A-Z]?[a-z]{4,}|[Tt]he|[Aa]t|and|are|for|has|i[fns]|o[fr])(?![\w*])")
_NOT_WORDS = frozenset(
    (
        *("Allegato", "Circolare", "Gagliardi", "Tab", "osbridge"),
        *("abs", "cos", "cot", "exp", "lim", "log", "max", "min", "rad", "sin", "sqrt", "tan"),
        *(
            "fcd",
            "fck",
            "fcm",
            "fhd",
            "fvd",
            "fyd",
            "fyk",
            "fym",
            "fce",
            "hcr",
            "fctd",
            "fctm",
            "fywd",
            "dmax",
            "qmax",
            "Asw",
            "Ash",
        ),
    )
)
_DECIMAL = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?!\.?\d|\.[A-Za-z])")
_CLAUSE = re.compile(r"((?:NTC ?\d+|Circolare|EN ?\d+|EC8|FEMA|ATC|Tab\.|§|Gagliardi \(2012\))[^;:()]*)")


def has_words(text: str) -> bool:
    finder = _WORD_AMONG_SYMBOLS if _RELATION.search(text) else _WORD
    return any(word not in _NOT_WORDS for word in finder.findall(_IDENTIFIER.sub(" ", text)))


def decimal_commas(text: str) -> str:
    """A list of such numbers is then parted by semicolons. The numbers of clauses keep their points."""
    return "".join(part if index % 2 else _with_commas(part) for index, part in enumerate(_CLAUSE.split(text)))


def _with_commas(text: str) -> str:
    return _DECIMAL.sub(r"\1,\2", text.replace(", ", "; ")) if _DECIMAL.search(text) else text
