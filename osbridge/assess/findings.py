"""What the assessments add to, and the results are written from."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import ArrayLike

from osbridge.assess.checks import Check, governing, verdict
from osbridge.structure.check_kind import CheckKind


@dataclass
class Findings:
    tables: dict[str, list[Mapping[str, Any]]] = field(default_factory=lambda: defaultdict(list))
    """For each table, blocks of columns; a single value stands for a whole column."""
    checks: list[Check] = field(default_factory=list)
    kinds: set[CheckKind] = field(default_factory=set)
    """Those that an event or a safety index names, which may have no check."""
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)
    """The analyses that were needed and gave no usable result."""
    files: dict[str, str] = field(default_factory=dict)
    """Further text files for the results folder, by name."""
    _summary: dict[str, Any] = field(default_factory=dict, init=False)

    @property
    def summary(self) -> Mapping[str, Any]:
        """For storing and printing. A step that needs the results of another takes them as arguments."""
        return self._summary

    def summarise(self, **entries: Any) -> None:
        """Adds to `summary.json`. Dictionaries are merged, and any other value can be written only once."""
        _merge(self._summary, entries)

    def extend_summary(self, key: str, items: Iterable[Any]) -> None:
        """Adds to a list of `summary.json` what it does not yet hold."""
        for item in items:
            if item not in self._summary.setdefault(key, []):
                self._summary[key].append(item)

    @property
    def verdict(self) -> str:
        return verdict(self.checks)

    def governing_records(self) -> list[dict[str, Any]]:
        return [check.record() for check in governing(self.checks)]

    def kind_records(self) -> dict[str, dict[str, Any]]:
        kinds: dict[str, CheckKind] = {}
        for kind in (*(check.kind for check in self.checks), *self.kinds):
            first = kinds.setdefault(kind.id, kind)
            # The worse of the two would hide the other, under the wrong title.
            if first is not kind and first.record() != kind.record():
                raise ValueError(f"the checks '{first.title}' and '{kind.title}' have the same id, '{kind.id}'")
        return {name: kinds[name].record() for name in sorted(kinds)}

    def add_rows(self, table: str, rows: Iterable[Mapping[str, Any]]) -> None:
        if rows := list(rows):
            self.add_columns(table, **{name: [row[name] for row in rows] for name in rows[0]})

    def add_columns(self, table: str, /, **columns: ArrayLike | None) -> None:
        self.tables[table].append(columns)


def _merge(written: dict[Any, Any], entries: Mapping[Any, Any]) -> None:
    for key, value in entries.items():
        if isinstance(value, dict) and isinstance(written.setdefault(key, {}), dict):
            _merge(written[key], value)
        elif key in written:
            raise ValueError(f"the summary already has {key}")
        else:
            written[key] = value
