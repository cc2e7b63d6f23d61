"""A results folder, opened."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, Self

import pandas as pd

from osbridge.errors import InputError, Problem, suggest
from osbridge.study.folder import REPORT, SUMMARY
from osbridge.study.storage import FORMAT
from osbridge.study.stored_kinds import StoredKinds
from osbridge.study.tables import from_csv
from osbridge.study.texts import TEXTS, StoredTexts


def require_results(folder: Path) -> None:
    if not (folder / SUMMARY).is_file():
        raise InputError(
            Problem(f"holds no {SUMMARY}; run the model into it, or let an interrupted run finish", folder)
        )


@dataclass(frozen=True, eq=False)
class StoredResults:
    """The outcome of a run. A table that does not apply to it is an empty DataFrame."""

    folder: Path
    summary: Mapping[str, Any] = field(repr=False)
    """The content of `summary.json`."""
    tables: Mapping[str, pd.DataFrame] = field(repr=False)
    """Every table in `tables/`, by name."""
    texts: StoredTexts | None = field(default=None, repr=False, kw_only=True)
    """What its sentences were made from, for a report in another language. The first release kept none."""

    @classmethod
    def open(cls, folder: Path) -> Self:
        require_results(folder)
        path = folder / SUMMARY
        try:
            summary = json.loads(path.read_bytes())
            if summary["format"] > FORMAT:
                raise InputError(
                    Problem(f"has format {summary['format']}, from a later osbridge; upgrade to open it", path)
                )
            tables = {
                name: from_csv(folder / "tables" / f"{name}.csv", about["text_columns"], about.get("checksum"))
                for name, about in summary["tables"].items()
            }
            has_texts = TEXTS in summary.get("files", ())
            texts = StoredTexts.from_bytes((folder / TEXTS).read_bytes()) if has_texts else None
        except (KeyError, OSError, TypeError, ValueError) as error:
            raise InputError(Problem(f"is damaged ({error}); run the model again to rewrite it", folder)) from error
        return cls(folder, summary, tables, texts=texts)

    def marked(self) -> Self:
        """The same results, in which each sentence is a `Text` again."""
        if self.texts is None:
            return self
        tables = {name: self.texts.marked_table(name, table) for name, table in self.tables.items()}
        return replace(self, summary=self.texts.marked_summary(self.summary), tables=tables)

    @cached_property
    def kinds(self) -> StoredKinds:
        """What each check or mechanism is, by the id that the summary and the tables give it."""
        return StoredKinds.of(self.summary)

    @property
    def name(self) -> str:
        return str(self.summary["name"])

    @property
    def verdict(self) -> Literal["pass", "fail", "incomplete", "none"]:
        verdict: Literal["pass", "fail", "incomplete", "none"] = self.summary["verdict"]
        return verdict

    @property
    def finished(self) -> bool:
        """Whether every analysis that was needed gave a usable result."""
        return not self.summary["unfinished"]

    @property
    def warnings(self) -> list[str]:
        return list(self.summary["warnings"])

    @property
    def report(self) -> Path:
        return self.folder / REPORT

    @property
    def checks(self) -> pd.DataFrame:
        """Every check; `summary["checks"]` has the governing ones."""
        return self.table("checks")

    @property
    def modal(self) -> pd.DataFrame:
        return self.table("modes")

    @property
    def pushover(self) -> pd.DataFrame:
        return self.table("pushover")

    @property
    def time_history(self) -> pd.DataFrame:
        return self.table("time_history")

    def table(self, name: str) -> pd.DataFrame:
        return self.tables[name].copy() if name in self.tables else pd.DataFrame()

    def curve(self, run: str) -> pd.DataFrame:
        """The displacement and base shear of one pushover, by its id."""
        curves = self.table("pushover_curves")
        known = list(dict.fromkeys(curves.get("id", ())))
        if run not in known:
            raise KeyError(f"there is no curve '{run}'; {suggest(run, known)}")
        return curves.loc[curves["id"] == run, ["displacement", "base_shear"]].reset_index(drop=True)
