"""`texts.json`: the template and values of each `Text` in the summary and the tables, by its position.

The summary and the tables hold the English alone. With this file a report in any language needs only the folder, and
a name that happens to equal a phrase is never taken for it.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, Self, TypeAlias

import pandas as pd

from osbridge.text import Text

TEXTS = "texts.json"

Position: TypeAlias = tuple[str | int, ...]
"""The keys and indices that lead to a value in the summary."""


@dataclass(frozen=True)
class StoredTexts:
    texts: list[dict[str, Any]]
    """Each once. The other fields give their numbers in this list."""
    summary: list[tuple[Position, int]]
    tables: dict[str, dict[str, list[int | None]]]
    """By table and column, a number for each row that has a `Text`."""

    @classmethod
    def of(cls, summary: Mapping[str, Any], tables: Mapping[str, Mapping[str, Sequence[Any]]]) -> Self:
        numbers: dict[str, int] = {}
        seen: dict[int, int] = {}  # a column repeats one object many times

        def number(text: Text) -> int:
            if id(text) not in seen:
                seen[id(text)] = numbers.setdefault(json.dumps(_encoded(text)), len(numbers))
            return seen[id(text)]

        in_summary = [(position, number(text)) for position, text in _texts_in(summary, ())]
        in_tables = {
            table: {
                column: [number(cell) if isinstance(cell, Text) else None for cell in cells]
                for column, cells in columns.items()
                if Text in set(map(type, cells))
            }
            for table, columns in tables.items()
        }
        return cls(texts=[json.loads(encoded) for encoded in numbers], summary=in_summary, tables=in_tables)

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        """Raises ValueError or TypeError if they are damaged."""
        return cls(**json.loads(data))

    def to_bytes(self) -> bytes:
        return json.dumps(vars(self), separators=(",", ":")).encode()

    def marked_summary(self, summary: Mapping[str, Any]) -> Mapping[str, Any]:
        """A copy that has each `Text` back in its place."""
        texts = {tuple(position): _decoded(self.texts[number]) for position, number in self.summary}
        marked: Mapping[str, Any] = _replaced(summary, (), texts)
        return marked

    def marked_table(self, name: str, table: pd.DataFrame) -> pd.DataFrame:
        """The same for a table. Its columns of `Text` hold objects, as a column of strings would drop the marks."""
        marked = {}
        for column, numbers in self.tables.get(name, {}).items():
            texts = {number: _decoded(self.texts[number]) for number in set(numbers) if number is not None}
            cells = [
                texts[number] if number is not None and texts[number] == cell else cell
                for number, cell in zip(numbers, table[column], strict=True)
            ]
            marked[column] = pd.Series(cells, index=table.index, dtype=object)
        return table.assign(**marked)


def _texts_in(value: Any, position: Position) -> Iterator[tuple[Position, Text]]:
    if isinstance(value, Text):
        yield position, value
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts_in(item, (*position, key))


def _replaced(value: Any, position: Position, texts: Mapping[Position, Text]) -> Any:
    """A sentence that was edited since stays as it is."""
    if isinstance(value, Mapping):
        return {key: _replaced(item, (*position, key), texts) for key, item in value.items()}
    if isinstance(value, list):
        return [_replaced(item, (*position, index), texts) for index, item in enumerate(value)]
    return texts[position] if position in texts and texts[position] == value else value


def _encoded(value: Any) -> Any:
    if isinstance(value, Text):
        fields = {
            "template": value.template,
            "plural": value.plural_template,
            "context": value.context,
            "values": {name: _encoded(item) for name, item in value.values.items()},
        }
        return {name: field for name, field in fields.items() if field or name == "template"}
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    return format(value)


def _decoded(stored: Mapping[str, Any]) -> Text:
    values = {
        name: _decoded(value) if isinstance(value, dict) else value for name, value in stored.get("values", {}).items()
    }
    return Text.restored(stored["template"], values, stored.get("plural"), stored.get("context"))
