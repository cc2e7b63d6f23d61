"""The translator for one set of results, which knows the names in them."""

from collections.abc import Iterator

from osbridge.report.language import Language
from osbridge.report.translation.catalogue import catalogue
from osbridge.report.translation.translator import Translator
from osbridge.study.results import Results

_NAME_COLUMNS = ("section", "material", "wall", "profile", "record", "run", "variant")
_RUN_TABLES = ("runs", "pushover", "time_history")


def translator_for(results: Results, language: str) -> Translator:
    language = Language.named(language)
    return Translator() if language is Language.ENGLISH else Translator(catalogue(language), _names(results))


def _names(results: Results) -> Iterator[str]:
    """What the user named, and the ids by which runs are found in the tables."""
    yield results.name  # `plan` is left out: it names a pier's section by material and thickness
    for name, about in results.summary["tables"].items():
        for column in () if name == "plan" else about["text_columns"]:
            if column in _NAME_COLUMNS or (column == "id" and name in _RUN_TABLES):
                yield from results.tables[name][column].unique()
