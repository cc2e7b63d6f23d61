"""A `Text` in another language."""

import re
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any, TypeVar

from osbridge.report.translation.articles import followed_by
from osbridge.report.translation.catalogue import Catalogue
from osbridge.text import CAPITAL, FORMULA, Piece, Text, has_wording, pieces, with_capital

_Value = TypeVar("_Value")

_UNMARKED = "unmarked"
_DECIMAL = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?!\.?\d|\.[A-Za-z])")
_RUN_ID = re.compile(r"[\w.+-]+_e[+-]\d+(?:\.\d+)?")
_CLAUSE = re.compile(r"((?:NTC ?\d+|Circolare|EN ?\d+|EC8|FEMA|ATC|Tab\.|§|Gagliardi \(2012\))[^;:()]*)")


def unmarked(prose: str) -> Text:
    """English whose template is not known, such as a sentence in the first release's results."""
    return Text.restored("{prose}", {"prose": prose}, context=_UNMARKED)


class Translator:
    """Translates a `Text` and gives a number its decimal comma. A plain string stays as it is.

    English has no catalogue. `look_up` gives the translation of what is `unmarked`, if it knows one. `run_names` has
    the words for the ids of pushovers, which the results' English sentences quote as they are.
    """

    def __init__(
        self,
        catalogue: Catalogue | None = None,
        *,
        look_up: Callable[[str], str | None] | None = None,
        run_names: Mapping[str, str] | None = None,
    ) -> None:
        self._run_names = run_names or {}
        self._catalogue = catalogue
        self._look_up = look_up
        self.missing: set[str] = set()
        """The statements that stayed in English."""

    @property
    def translates(self) -> bool:
        return self._catalogue is not None

    def __call__(self, value: _Value) -> _Value | str:
        if self.translates and isinstance(value, float):
            return str(value).replace(".", ",")
        if not (self.translates and isinstance(value, Text)):
            return value
        translation = self._translation(value)
        if translation is None:
            self.missing.add(f"{value}")
        return f"{value}" if translation is None else _RUN_ID.sub(self._run_name, translation)

    def _run_name(self, run: re.Match[str]) -> str:
        return f"«{self(self._run_names[run[0]])}»" if run[0] in self._run_names else run[0]

    def formula(self, symbols: Any) -> str:
        """For a string that is known to hold symbols and numbers."""
        if isinstance(symbols, Text) or not self.translates:
            return str(self(symbols))
        return decimal_commas(str(symbols))

    def _translation(self, text: Text) -> str | None:
        assert self._catalogue is not None
        if text.context == _UNMARKED:
            return self._look_up(text.values["prose"]) if self._look_up else None
        if has_wording(text.template):
            template = self._catalogue.template_for(text)
            return None if template is None else self._filled(template, text.values)
        lists_decimals = len(text.values) > 1 and any(map(_is_decimal, text.values.values()))
        return self._filled(text.template.replace(", ", "; ") if lists_decimals else text.template, text.values)

    def _filled(self, template: str, values: Mapping[str, Any]) -> str:
        return "".join(followed_by(piece.words, self._field(piece, values)) for piece in pieces(template))

    def _field(self, piece: Piece, values: Mapping[str, Any]) -> str:
        value = "" if piece.name is None else values[piece.name]
        if isinstance(value, Real):
            return piece.formatted(values).replace(".", ",")
        field = self(value) if isinstance(value, Text) else piece.formatted(values)
        if piece.conversion == FORMULA and not isinstance(value, Text):
            return decimal_commas(field)
        return with_capital(field) if piece.conversion == CAPITAL else field


def _is_decimal(value: object) -> bool:
    return bool(re.fullmatch(r"[-+]?\d+\.\d+", str(value))) and isinstance(value, Real | Text)


def decimal_commas(symbols: str) -> str:
    """A list of such numbers is then parted by semicolons. The numbers of clauses keep their points."""
    return "".join(part if index % 2 else _with_commas(part) for index, part in enumerate(_CLAUSE.split(symbols)))


def _with_commas(text: str) -> str:
    has_a_list = _DECIMAL.search(text) or "min(" in text or "max(" in text
    return _DECIMAL.sub(r"\1,\2", text.replace(", ", "; ")) if has_a_list else text
