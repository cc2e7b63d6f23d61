"""What the assessments add to, and the results are written from."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import ArrayLike

from osbridge.assess.checks import Check, governing, verdict
from osbridge.assess.study_table import Observation, observations


@dataclass
class Findings:
    summary: dict[str, Any] = field(default_factory=dict)
    tables: dict[str, list[Mapping[str, Any]]] = field(default_factory=lambda: defaultdict(list))
    """For each table, blocks of columns; a single value stands for a whole column."""
    checks: list[Check] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)
    """The analyses that were needed and gave no usable result."""
    files: dict[str, str] = field(default_factory=dict)
    """Further text files for the results folder, by name."""

    @property
    def verdict(self) -> str:
        return verdict(self.checks)

    def governing_records(self) -> list[dict[str, Any]]:
        return [check.record() for check in governing(self.checks)]

    def observations(self) -> list[Observation]:
        return list(observations(self.summary | {"checks": self.governing_records()}))

    def add_rows(self, table: str, rows: Iterable[Mapping[str, Any]]) -> None:
        if rows := list(rows):
            self.add_columns(table, **{name: [row[name] for row in rows] for name in rows[0]})

    def add_columns(self, table: str, /, **columns: ArrayLike | None) -> None:
        self.tables[table].append(columns)
