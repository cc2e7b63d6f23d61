"""Matching English text against a catalogue."""

import re
from collections.abc import Iterable, Iterator, Sequence

from osbridge.report.translation.catalogue import PLACEHOLDER, Catalogue, Pattern
from osbridge.report.translation.symbols import decimal_commas, has_words

# The ways in which the program joins and brackets phrases, where no entry covers the whole.
_JOINS = [Pattern.of(form, form) for form in ("{}; {}", "{}: {}", "{} ({})", "({})", "{}, {}", "{} · {}", "{}.", "{}:")]
_SENTENCE_END = re.compile(r"(?<=\.) ")
_NEXT_SENTENCE = re.compile(r"(?<=[.?]) (?=[A-Z])")
_BOUNDARIES = re.compile(rf"({_NEXT_SENTENCE.pattern}|\n)"), re.compile("(; )")


class Translator:
    """Translates a statement wholly or not at all, and never alters one of `names`. English has no catalogue."""

    def __init__(self, catalogue: Catalogue | None = None, names: Iterable[str] = ()) -> None:
        self._catalogue, self._names = catalogue, frozenset(names)
        self._known: dict[str, str | None] = {}
        self.missing: set[str] = set()
        """The statements that stayed in English."""

    @property
    def translates(self) -> bool:
        return self._catalogue is not None

    def __call__(self, text: str) -> str:
        if not self.translates:
            return text
        if (whole := self._whole(text)) is not None:
            return whole
        for boundary in _BOUNDARIES:
            if len(statements := boundary.split(text)) > 1:
                return "".join(self(each) if index % 2 == 0 else each for index, each in enumerate(statements))
        self.missing.add(text.strip())
        return text

    def numbers(self, text: str) -> str:
        """For a formula, whose symbols may look like words."""
        return decimal_commas(text) if self.translates else text

    def _whole(self, text: str) -> str | None:
        if text in self._names or not text.strip():
            return text
        if text not in self._known:
            self._known[text] = None
            bare = text.strip()
            found = next((each for each in self._readings(bare) if each is not None), None)
            self._known[text] = None if found is None else text.replace(bare, found)
        return self._known[text]

    def _readings(self, text: str) -> Iterator[str | None]:
        if text in self._names:
            yield text
        yield self._entry(text)
        if not has_words(text) and not any(name in text for name in self._names if "." in name):
            yield decimal_commas(text)
        if (swapped := text[0].swapcase() + text[1:]) != text and (found := self._entry(swapped)):
            # An initialism keeps its capital.
            yield found[0].upper() + found[1:] if text[0].isupper() else _lower_first(found)
        for end in _SENTENCE_END.finditer(text):
            if (first := self._whole(text[: end.start()])) and (rest := self._whole(text[end.end() :])):
                yield f"{first} {rest}"
        yield from (self._fill(pattern, text) for pattern in _JOINS)
        if not has_words(text):
            yield text

    def _entry(self, text: str) -> str | None:
        assert self._catalogue is not None
        if PLACEHOLDER not in text and text in self._catalogue.entries:
            return self._catalogue.entries[text]
        filled = (self._fill(pattern, text) for pattern in self._catalogue.patterns)
        return next((each for each in filled if each is not None), None)

    def _fill(self, pattern: Pattern, text: str) -> str | None:
        head, *others = pattern.literals
        if not (text.startswith(head) and text.endswith(others[-1])):
            return None
        values = self._values(text[len(head) :], others, pattern.verbatim, 0)
        return None if values is None else pattern.translation.format(*values)

    def _values(self, text: str, literals: Sequence[str], verbatim: frozenset[int], index: int) -> list[str] | None:
        """The translated value before each literal, by the first division of the text in which all have one."""
        literal, *later = literals
        if not all(each in text for each in literals):
            return None
        for end in (at for at in range(len(text) + 1) if text.startswith(literal, at)):
            rest = text[end + len(literal) :]
            if rest and not later:
                continue
            value = self._kept(text[:end]) if index in verbatim else self._whole(text[:end])
            if (
                value is not None
                and (others := self._values(rest, later, verbatim, index + 1) if later else []) is not None
            ):
                return [value, *others]
        return None

    def _kept(self, text: str) -> str | None:
        """A value that stays as it is, unless it has swallowed another sentence."""
        return text if text in self._names or not _NEXT_SENTENCE.search(text) else None


def _lower_first(text: str) -> str:
    return text if text[1:2].isupper() else text[0].lower() + text[1:]
