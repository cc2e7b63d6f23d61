"""Giving each `Text` of a report in its language."""

from typing import TypeVar

from osbridge.report.language import Language
from osbridge.report.translation import first_release
from osbridge.report.translation.catalogue import catalogue
from osbridge.report.translation.translator import Translator
from osbridge.study.results import StoredResults

_Results = TypeVar("_Results", bound=StoredResults)


def prepared(results: _Results, lang: str) -> tuple[_Results, Translator]:
    """The results with their sentences marked, and what translates them."""
    language = Language.named(lang)
    if language is Language.ENGLISH:
        return results, Translator()
    if results.texts is None or first_release.BRIDGE:
        look_up = first_release.Lookup(first_release.names_in(results))
        return first_release.marked(results.marked()), Translator(catalogue(language), look_up)
    return results.marked(), Translator(catalogue(language))
