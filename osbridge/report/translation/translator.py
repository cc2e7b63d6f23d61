"""Matching English text against a catalogue."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from osbridge.report.translation.articles import filled
from osbridge.report.translation.catalogue import PLACEHOLDER, Catalogue, Pattern
from osbridge.report.translation.symbols import decimal_commas, has_words

# The ways in which the program joins and brackets phrases, where no entry covers the whole.
_JOINS = [Pattern.of(form, form) for form in ("{}; {}", "{}: {}", "{} ({})", "({})", "{}, {}", "{} · {}", "{}.", "{}:")]
_SENTENCE_END = re.compile(r"(?<=[.?]) ")
_NEXT_SENTENCE = re.compile(r"(?<=[.?]) (?=[A-Z])")
_BOUNDARIES = re.compile(rf"({_NEXT_SENTENCE.pattern}|\n)"), re.compile("(; )")


class Reading(NamedTuple):
    text: str
    entries: int = 0
    """How many it took. The fewest is right: `storey drift` is one term, and not the storey called `drift`."""


class Translator:
    """Translates a statement wholly or not at all, and never alters one of `names`. English has no catalogue."""

    def __init__(self, catalogue: Catalogue | None = None, names: Iterable[str] = ()) -> None:
        self._catalogue = catalogue
        self._names = frozenset(names)
        self._pointed_names = [name for name in self._names if "." in name]
        self._known: dict[str, Reading | None] = {}
        self.missing: set[str] = set()
        """The statements that stayed in English."""

    @property
    def translates(self) -> bool:
        return self._catalogue is not None

    def __call__(self, text: str) -> str:
        if not self.translates:
            return text
        if reading := self._best(text):
            return reading.text
        for boundary in _BOUNDARIES:
            if len(statements := boundary.split(text)) > 1:
                return "".join(each if index % 2 else self(each) for index, each in enumerate(statements))
        self.missing.add(text.strip())
        return text

    def numbers(self, text: str) -> str:
        """For a formula, whose symbols may look like words."""
        return decimal_commas(text) if self.translates else text

    def _best(self, text: str) -> Reading | None:
        bare = text.strip()
        if not bare or text in self._names or bare in self._names:
            return Reading(text)
        if bare not in self._known:
            self._known[bare] = None
            self._known[bare] = self._plain(bare) or min(self._readings(bare), key=lambda r: r.entries, default=None)
        found = self._known[bare]
        return found and found._replace(text=text.replace(bare, found.text))

    def _plain(self, text: str) -> Reading | None:
        assert self._catalogue is not None
        if PLACEHOLDER not in text and text in self._catalogue.entries:
            return Reading(self._catalogue.entries[text], 1)
        if has_words(text):
            return None
        return Reading(text if any(name in text for name in self._pointed_names) else decimal_commas(text))

    def _readings(self, text: str) -> Iterator[Reading]:
        yield from self._entries(text)
        if (swapped := text[0].swapcase() + text[1:]) != text:
            yield from (each._replace(text=_cased_like(text, each.text)) for each in self._entries(swapped))
        for end in _SENTENCE_END.finditer(text):
            if (first := self._best(text[: end.start()])) and (rest := self._best(text[end.end() :])):
                yield Reading(f"{first.text} {rest.text}", first.entries + rest.entries)
        yield from self._filled(_JOINS, text)

    def _entries(self, text: str) -> Iterator[Reading]:
        assert self._catalogue is not None
        if PLACEHOLDER not in text and text in self._catalogue.entries:
            yield Reading(self._catalogue.entries[text], 1)
        yield from self._filled(self._catalogue.patterns, text)

    def _filled(self, patterns: Sequence[Pattern], text: str) -> Iterator[Reading]:
        for literals, translation, verbatim in patterns:
            if text.startswith(literals[0]) and text.endswith(literals[-1]):
                for values in self._divisions(text[len(literals[0]) :], literals[1:], verbatim, 0):
                    whole = filled(translation, [value.text for value in values])
                    yield Reading(whole, 1 + sum(value.entries for value in values))

    def _divisions(
        self, text: str, literals: Sequence[str], verbatim: frozenset[int], index: int
    ) -> Iterator[list[Reading]]:
        """Each way to find a value, with a translation, before each of the literals."""
        if not literals:
            yield from () if text else ([],)
        elif all(literal in text for literal in literals):
            literal = literals[0]
            later = literals[1:]
            ends = range(len(text) + 1) if later else (len(text) - len(literal),)
            for end in (at for at in ends if text.startswith(literal, at)):
                if value := self._kept(text[:end]) if index in verbatim else self._best(text[:end]):
                    others = self._divisions(text[end + len(literal) :], later, verbatim, index + 1)
                    yield from ([value, *rest] for rest in others)

    def _kept(self, text: str) -> Reading | None:
        """A value that stays as it is, unless it has swallowed another sentence. It is a last resort."""
        if text in self._names:
            return Reading(text)
        return None if _NEXT_SENTENCE.search(text) else Reading(text, len(text.split()))


def _cased_like(english: str, translation: str) -> str:
    """An initialism keeps its capitals."""
    if english[0].isupper():
        return translation[0].upper() + translation[1:]
    return translation if translation[1:2].isupper() else translation[0].lower() + translation[1:]
