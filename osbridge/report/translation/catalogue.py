"""A language's catalogue: TOML files that map English sentences and phrases to their translations.

In a key, `{}` stands for whatever the program put there. The translation takes those values in order as `{}`, or by
number as `{1}`. Each is translated in turn, unless it is marked `{!s}`, which leaves it as it is.
"""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib import resources
from string import Formatter
from typing import NamedTuple

from osbridge.report.language import Language

PLACEHOLDER = "{}"


class Pattern(NamedTuple):
    literals: tuple[str, ...]
    """The English text round the placeholders."""
    translation: str
    verbatim: frozenset[int]
    """The placeholders whose values stay as they are."""

    @classmethod
    def of(cls, english: str, translation: str) -> "Pattern":
        fields = [(name, conversion) for _, name, _, conversion in Formatter().parse(translation) if name is not None]
        verbatim = (int(name) if name else order for order, (name, conversion) in enumerate(fields) if conversion)
        return cls(tuple(english.split(PLACEHOLDER)), translation, frozenset(verbatim))


@dataclass(frozen=True)
class Catalogue:
    entries: dict[str, str]
    patterns: list[Pattern]
    """Those of the entries that have placeholders, the most specific first."""

    @classmethod
    def of(cls, entries: dict[str, str]) -> "Catalogue":
        patterns = [Pattern.of(*entry) for entry in entries.items() if PLACEHOLDER in entry[0]]
        return cls(entries, sorted(patterns, key=lambda pattern: -sum(map(len, pattern.literals))))


def catalogue_files(language: Language) -> dict[str, dict[str, str]]:
    folder = resources.files("osbridge.report") / "locale" / language
    files = sorted((each for each in folder.iterdir() if each.name.endswith(".toml")), key=lambda each: each.name)
    return {each.name: tomllib.loads(each.read_text(encoding="utf-8")) for each in files}


@cache
def catalogue(language: Language) -> Catalogue:
    return Catalogue.of({key: text for entries in catalogue_files(language).values() for key, text in entries.items()})
