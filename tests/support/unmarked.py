"""The prose in a results folder that is not marked as `Text`, and so would stay in English."""

import re

from osbridge.report.translation.names import SYMBOLS, names_in
from osbridge.report.translation.symbols import has_words
from osbridge.study.results import StoredResults
from osbridge.text import FORMULA, Text, pieces

_PROSE = {"subject", "part", "note", "message", "member", "warning", "control_point", "point", "members", "motion"}
"""Under these keys a single word is prose too. Elsewhere it is a key, which the report puts into words."""


def unmarked_prose(folder):
    """Each plain string that has words and is not one of the user's names, with a place where it stands."""
    results = StoredResults.open(folder).marked()
    names = set(names_in(results))
    found = {}
    for place, key, value in _strings(results):
        if key not in SYMBOLS and (isinstance(value, Text) or " " in value or key in _PROSE):
            for plain in _plain_parts(value):
                if plain not in names and (has_words(plain) or re.fullmatch("[a-z]+(_[a-z]+)+", plain)):
                    found.setdefault(plain, place)
    return found


def _strings(results):
    yield from _in_summary({key: value for key, value in results.summary.items() if key != "input"}, "summary")
    for name, table in results.tables.items():
        for column in results.summary["tables"][name]["text_columns"]:
            if (name, column) != ("defaults", "value"):  # as typed in a model file
                cells = {(type(cell), cell): cell for cell in table[column]}
                yield from ((f"{name}.csv {column}", column, cell) for cell in cells.values())


def _in_summary(value, place):
    if isinstance(value, str):
        yield place, place.rpartition(".")[2], value
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _in_summary(item, f"{place}.{key}")
    elif isinstance(value, list):
        for item in value:
            yield from _in_summary(item, place)


def _plain_parts(value):
    if isinstance(value, Text):
        formulas = {piece.name for piece in pieces(value.template) if piece.conversion == FORMULA}
        for name, part in value.values.items():
            if name not in formulas:
                yield from _plain_parts(part)
    elif isinstance(value, str):
        yield value
