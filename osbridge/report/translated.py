"""Results, made ready to be shown in a language."""

from typing import TypeVar

from osbridge.report.language import Language
from osbridge.report.run_names import run_name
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
    marked = results.marked()
    look_up = None
    if results.texts is None:
        marked = first_release.marked(marked)
        look_up = first_release.Lookup(first_release.names_in(results))
    run_names = {push["id"]: run_name(marked, push["id"]) for push in results.summary.get("pushover", ())}
    return marked, Translator(catalogue(language), look_up=look_up, run_names=run_names)
