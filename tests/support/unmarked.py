"""What a results folder would show in English in its Italian report."""

import re

from osbridge.report import html
from osbridge.report.language import Language
from osbridge.report.translated import prepared
from osbridge.report.translation.first_release import has_words, is_prose, names_in
from osbridge.study.results import StoredResults
from osbridge.text import FORMULA, Text, pieces

_NAMING_FIELDS = {"keys", "island", "group"}
"""In a template, these take keys of the model file and names of places, which stay as they are."""


def left_in_english(folder):
    """Its unmarked prose, and what the catalogues lack of its page. The figures are not drawn, to be quick."""
    results, translator = prepared(StoredResults.open(folder), "it")
    html._page("report.html", results, translator, figures={}, lang=Language.ITALIAN)
    return unmarked_prose(folder) | dict.fromkeys(translator.missing, "report.html")


def unmarked_prose(folder):
    """Each plain string that has words and is not one of the user's names, with a place where it stands."""
    results = StoredResults.open(folder).marked()
    names = set(names_in(results))
    found = {}
    for table, key, value in _strings(results):
        if isinstance(value, Text) or (is_prose(value, key, table) and not _is_key(value, key, table)):
            for plain in _plain_parts(value):
                if plain not in names and (
                    has_words(plain) or plain.startswith("ULS") or re.fullmatch("[a-z]+(_[a-z]+)+", plain)
                ):
                    found.setdefault(plain, f"{table or 'summary'} {key}")
    return found


def _is_key(value, key, table):
    """Elsewhere, a state and a combination are prose."""
    return (table, key) == ("damage", "state") or (key == "combination" and value in ("cqc", "srss"))


def _strings(results):
    yield from _in_summary(results.summary, "")
    for name, table in results.tables.items():
        for column in results.summary["tables"][name]["text_columns"]:
            cells = {(type(cell), cell): cell for cell in table[column]}
            yield from ((name, column, cell) for cell in cells.values())


def _in_summary(value, key):
    if isinstance(value, str):
        yield "", key, value
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from _in_summary(item, name)
    elif isinstance(value, list):
        for item in value:
            yield from _in_summary(item, key)


def _plain_parts(value):
    if isinstance(value, Text):
        formulas = {piece.name for piece in pieces(value.template) if piece.conversion == FORMULA}
        for name, part in value.values.items():
            if name not in formulas | _NAMING_FIELDS:
                yield from _plain_parts(part)
    elif isinstance(value, str):
        yield value
