"""The translator for one set of results, which knows the names in them."""

from collections.abc import Iterator

from osbridge.report.language import Language
from osbridge.report.translation.catalogue import catalogue
from osbridge.report.translation.translator import Translator
from osbridge.study.results import StoredResults

SYMBOLS = ("formula", "inputs")
"""The keys and columns that hold symbols and numbers alone."""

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
    "runs": ("id",),
    "pushover": ("id",),
    "time_history": ("id",),
}
"""The columns that hold what the user named, and the ids by which runs are found."""


def translator_for(results: StoredResults, language: str) -> Translator:
    language = Language.named(language)
    return Translator() if language is Language.ENGLISH else Translator(catalogue(language), names_in(results))


def names_in(results: StoredResults) -> Iterator[str]:
    yield results.name
    for table in _NAMES.keys() & results.tables.keys():
        for column in results.tables[table].columns.intersection(list(_NAMES[table])):
            yield from results.tables[table][column].dropna().astype(str).unique()
