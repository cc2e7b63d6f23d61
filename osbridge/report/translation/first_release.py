"""Italian for the results of the first release, which kept their sentences without templates. Nothing else uses it.

Each sentence is matched against `first_release.toml`, which is frozen. In a key, `{}` stands for whatever the program
put there. The translation takes those values in order as `{}`, or by number as `{1}`. Each is translated in turn,
unless it is marked `{!s}`.
"""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from importlib import resources
from itertools import count
from typing import Any, NamedTuple, TypeVar

import pandas as pd

from osbridge.report.translation.articles import followed_by
from osbridge.report.translation.translator import decimal_commas, unmarked
from osbridge.study.results import StoredResults
from osbridge.text import Text, pieces

_Results = TypeVar("_Results", bound=StoredResults)

_NAMES = {
    "solids": ("section", "wall"),
    "sections": ("section",),
    "materials": ("material",),
    "masonry_materials": ("material",),
    "masonry_mesh": ("wall",),
    "braces": ("section", "profile"),
    "brace_first_yield": ("section",),
    "records": ("record", "x", "y"),
    "ida_records": ("record",),
    "sweep": ("variant",),
    "pushover": ("id",),
    "time_history": ("id",),
}
"""The columns that hold what the user named, and the ids by which runs are found."""
_NOT_PROSE = {"formula", "inputs", "input", "name"}
_PROSE = {"subject", "part", "note", "message", "member", "state", "combination", "motion", "point", "skipped"}
"""Under these keys a single word is prose too. Elsewhere it is a key, which the report puts into words."""

_IDENTIFIER = re.compile(r"`[^`]*`|\S*(?:[A-Za-z]/[a-z]|[a-z]\.\w|_)\S*")  # a key, a file or a run
_WORD = re.compile(r"(?<![\w*])(?:[A-Za-z][a-z]{2,}|[Aa][nst]|[Bb]y|[Ii][fnst]|[Nn]o|[Oo][fnr]|[Tt]o|[Uu]p)(?![\w*])")
_RELATION = re.compile("[=≤≥]")
_WORD_AMONG_SYMBOLS = re.compile(r"(?<![\w*,])(?:[A-Z]?[a-z]{4,}|[Tt]he|[Aa]t|and|are|for|has|i[fns]|o[fr])(?![\w*])")
_NOT_WORDS = {
    *("Allegato", "Circolare", "Gagliardi", "Tab", "osbridge"),
    *("abs", "cos", "cot", "exp", "lim", "log", "max", "min", "rad", "sin", "sqrt", "tan"),
    *("fcd", "fck", "fcm", "fhd", "fvd", "fyd", "fyk", "fym", "fce", "hcr", "fctd", "fctm", "fywd"),
    *("dmax", "qmax", "Asw", "Ash"),
}

# The ways in which the program joined and bracketed phrases, where no entry covers the whole.
_JOINS = ("{}; {}", "{}: {}", "{} ({})", "({})", "{}, {}", "{} · {}", "{}.", "{}:")
_SENTENCE_END = re.compile(r"(?<=[.?]) ")
_NEXT_SENTENCE = re.compile(r"(?<=[.?]) (?=[A-Z])")


def marked(results: _Results) -> _Results:
    """With each piece of prose as a `Text` that says it is `unmarked`."""
    names = set(names_in(results))

    def mark(value: Any, key: str, table: str = "") -> Any:
        if isinstance(value, Mapping):
            return {name: mark(item, name) for name, item in value.items()}
        if isinstance(value, list):
            return [mark(item, key) for item in value]
        is_plain = isinstance(value, str) and not isinstance(value, Text) and value not in names
        if is_plain and is_prose(value, key, table) and (has_words(value) or value in _entries()):
            return unmarked(value)
        return value

    def mark_column(name: str, column: str) -> pd.Series:
        cells = results.tables[name][column]
        prose = {cell: mark(cell, column, name) for cell in cells.unique() if not isinstance(cell, Text)}
        marked_cells = [cell if isinstance(cell, Text) else prose.get(cell, cell) for cell in cells]
        return pd.Series(marked_cells, index=cells.index, dtype=object)

    tables = {
        name: results.tables[name].assign(**{column: mark_column(name, column) for column in about["text_columns"]})
        for name, about in results.summary["tables"].items()
    }
    return replace(results, summary=mark(results.summary, ""), tables=tables)


def is_prose(value: str, key: str, table: str = "") -> bool:
    """By its place: the key in the summary, or the column of a table."""
    if (table, key) == ("defaults", "value"):  # as typed in a model file
        return value == "not given" or value.endswith(" years")
    if (key == "run" or (table, key) == ("runs", "id")) and " " not in value:  # an id
        return value.startswith("ULS")
    return key not in _NOT_PROSE and (" " in value or key in _PROSE)


def has_words(text: str) -> bool:
    """Numbers, symbols, keys and clauses have none."""
    finder = _WORD_AMONG_SYMBOLS if _RELATION.search(text) else _WORD
    return any(word not in _NOT_WORDS for word in finder.findall(_IDENTIFIER.sub(" ", text)))


def names_in(results: StoredResults) -> Iterator[str]:
    yield results.name
    for table in _NAMES.keys() & results.tables.keys():
        for column in results.tables[table].columns.intersection(list(_NAMES[table])):
            yield from results.tables[table][column].dropna().astype(str).unique()


class _Pattern(NamedTuple):
    literals: tuple[str, ...]
    """The English text round the placeholders."""
    translation: str
    verbatim: frozenset[int]
    """The placeholders whose values stay as they are."""

    @classmethod
    def of(cls, english: str, translation: str) -> "_Pattern":
        fields = [piece for piece in pieces(translation) if piece.name is not None]
        verbatim = (int(field.name or order) for order, field in enumerate(fields) if field.conversion)
        return cls(tuple(english.split("{}")), translation, frozenset(verbatim))

    def filled(self, values: Sequence[str]) -> str:
        order = count()
        return "".join(
            followed_by(piece.words, "" if piece.name is None else values[int(piece.name or next(order))])
            for piece in pieces(self.translation)
        )


class _Reading(NamedTuple):
    text: str
    entries: int = 0
    """How many it took. The fewest is right: `storey drift` is one term, and not the storey called `drift`."""


@cache
def _entries() -> dict[str, str]:
    frozen = resources.files("osbridge.report.translation") / "first_release.toml"
    return tomllib.loads(frozen.read_text(encoding="utf-8"))


@cache
def _patterns() -> list[_Pattern]:
    """The most specific first."""
    patterns = [_Pattern.of(*entry) for entry in _entries().items() if "{}" in entry[0]]
    return sorted(patterns, key=lambda pattern: -sum(map(len, pattern.literals)))


class Lookup:
    """Translates a statement wholly or not at all, and never alters one of `names`."""

    def __init__(self, names: Iterable[str] = ()) -> None:
        self._names = frozenset(names)
        self._pointed_names = [name for name in self._names if "." in name]
        self._known: dict[str, _Reading | None] = {}

    def __call__(self, text: str) -> str | None:
        reading = self._best(" ".join(text.split()))
        return reading.text if reading else None

    def _best(self, text: str) -> _Reading | None:
        bare = text.strip()
        if not bare or text in self._names or bare in self._names:
            return _Reading(text)
        if bare not in self._known:
            self._known[bare] = None
            self._known[bare] = self._plain(bare) or min(self._readings(bare), key=lambda r: r.entries, default=None)
        found = self._known[bare]
        return found and found._replace(text=text.replace(bare, found.text))

    def _plain(self, text: str) -> _Reading | None:
        if "{}" not in text and text in _entries():
            return _Reading(_entries()[text], 1)
        if has_words(text):
            return None
        return _Reading(text if any(name in text for name in self._pointed_names) else decimal_commas(text))

    def _readings(self, text: str) -> Iterator[_Reading]:
        yield from self._by_entry(text)
        if (swapped := text[0].swapcase() + text[1:]) != text:
            yield from (reading._replace(text=_cased_like(text, reading.text)) for reading in self._by_entry(swapped))
        for end in _SENTENCE_END.finditer(text):
            if (first := self._best(text[: end.start()])) and (rest := self._best(text[end.end() :])):
                yield _Reading(f"{first.text} {rest.text}", first.entries + rest.entries)
        yield from self._by_pattern((_Pattern.of(form, form) for form in _JOINS), text)

    def _by_entry(self, text: str) -> Iterator[_Reading]:
        if "{}" not in text and text in _entries():
            yield _Reading(_entries()[text], 1)
        yield from self._by_pattern(_patterns(), text)

    def _by_pattern(self, patterns: Iterable[_Pattern], text: str) -> Iterator[_Reading]:
        for pattern in patterns:
            first, *literals = pattern.literals
            if text.startswith(first) and text.endswith(literals[-1]):
                for values in self._divisions(text[len(first) :], literals, pattern.verbatim, 0):
                    whole = pattern.filled([value.text for value in values])
                    yield _Reading(whole, 1 + sum(value.entries for value in values))

    def _divisions(
        self, text: str, literals: Sequence[str], verbatim: frozenset[int], index: int
    ) -> Iterator[list[_Reading]]:
        """Each way to find a value, with a translation, before each of the literals."""
        if not literals:
            yield from () if text else ([],)
        elif all(literal in text for literal in literals):
            literal, *later = literals
            ends = range(len(text) + 1) if later else (len(text) - len(literal),)
            for end in (at for at in ends if text.startswith(literal, at)):
                if value := self._kept(text[:end]) if index in verbatim else self._best(text[:end]):
                    others = self._divisions(text[end + len(literal) :], later, verbatim, index + 1)
                    yield from ([value, *rest] for rest in others)

    def _kept(self, text: str) -> _Reading | None:
        """A value that stays as it is, unless it has swallowed another sentence. It is a last resort."""
        if text in self._names:
            return _Reading(text)
        return None if _NEXT_SENTENCE.search(text) else _Reading(text, len(text.split()))


def _cased_like(english: str, translation: str) -> str:
    """An initialism keeps its capitals."""
    if english[0].isupper():
        return translation[0].upper() + translation[1:]
    return translation if translation[1:2].isupper() else translation[0].lower() + translation[1:]
