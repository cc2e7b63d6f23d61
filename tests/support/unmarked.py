"""The prose in a results folder that is not marked as `Text`, and so would stay in English."""

import re

from osbridge.report.translation.first_release import has_words, is_prose, names_in
from osbridge.study.results import StoredResults
from osbridge.text import FORMULA, Text, pieces


def unmarked_prose(folder):
    """Each plain string that has words and is not one of the user's names, with a place where it stands."""
    results = StoredResults.open(folder).marked()
    names = set(names_in(results))
    found = {}
    for table, key, value in _strings(results):
        if isinstance(value, Text) or is_prose(value, key, table):
            for plain in _plain_parts(value):
                if plain not in names and (
                    has_words(plain) or plain.startswith("ULS") or re.fullmatch("[a-z]+(_[a-z]+)+", plain)
                ):
                    found.setdefault(plain, f"{table or 'summary'} {key}")
    return found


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
            if name not in formulas:
                yield from _plain_parts(part)
    elif isinstance(value, str):
        yield value
