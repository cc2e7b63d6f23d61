"""The rows of a table that the page shows."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

import pandas as pd

from osbridge.report.ranking import verdict_checks, without_met_detailing
from osbridge.report.states import worst_runs
from osbridge.study.results import StoredResults

Row: TypeAlias = Mapping[Any, Any]
Column: TypeAlias = tuple[str, str, str]
"""Its heading, its key in a row, and its kind."""

_NUMERIC = ("number", "percent", "index")
_MOST_ROWS = 32
_HARDEST_WORKED = 15
_EVENTS_OF_A_KIND = 3
_WEAKEST_JOINTS = 6
_NEXT_INPUT = re.compile(r"[,;] (?=(?:[^,;=]|,(?! ))+ = )")  # a symbol may hold a comma, as VRd,c does


class Rows(list[Row]):
    """Rows that know their table, so that an excerpt can point to it."""

    def __init__(self, results: StoredResults, table: str, **equal: object) -> None:
        records = results.tables[table].to_dict("records") if table in results.tables else []
        super().__init__(row for row in records if all(row[key] == value for key, value in equal.items()))
        self.table = table


class Excerpt(NamedTuple):
    rows: list[Row]
    total: int
    table: str


def excerpt(records: Iterable[Row], whole: bool = False) -> Excerpt:
    """The worst rows of a long table, in their own order. Rows with no file to point to are all kept."""
    rows = list(records)
    table = records.table if isinstance(records, Rows) else ""
    if whole or not table:
        return Excerpt(rows, len(rows), table)
    worst = sorted(range(len(rows)), key=lambda index: _badness(rows[index]), reverse=True)[:_MOST_ROWS]
    return Excerpt([rows[index] for index in sorted(worst)], len(rows), table)


def filled_columns(columns: Iterable[Column], rows: list[Row]) -> list[Column]:
    """Without those of text that are blank throughout. A column of numbers stays: its dashes say that there is none."""
    return [
        (heading, key, kind)
        for heading, key, kind in columns
        if key in rows[0] and (kind in _NUMERIC or any(pd.notna(row[key]) and row[key] != "" for row in rows))
    ]


def _badness(row: Row) -> tuple[bool, bool, float]:
    """A failure, then a missing result, then whatever says how near the row comes to failing."""
    measures = (
        row.get("ratio", math.nan),
        -row.get("margin", math.nan),
        row.get("n2", math.nan) / (row.get("capacity") or 1e-12),
        row.get("q_star", math.nan),
        row.get("peak_roof_displacement_x", math.nan),
        row.get("drift", math.nan),
        row.get("retries", math.nan),
        row.get("factor", math.nan),
    )
    unusual = row.get("status", "pass") != "pass" or row.get("outcome", "completed") != "completed"
    return row.get("status") == "fail", unusual, next((measure for measure in measures if not math.isnan(measure)), 0.0)


def hardest_worked(results: StoredResults) -> list[Row]:
    """The worst check of each subject, for the worst of the subjects."""
    checks = without_met_detailing(results.kinds, verdict_checks(results)).dropna(subset="ratio")
    ranked = checks.iloc[(-checks["ratio"].round(6)).argsort(kind="stable")]
    return list(ranked.drop_duplicates("subject").head(_HARDEST_WORKED).to_dict("records"))


def tally(results: StoredResults) -> dict[str, int]:
    return {str(status): count for status, count in verdict_checks(results)["status"].value_counts().items()}


def first_events(results: StoredResults) -> dict[str, list[Row]]:
    """Along the worst push of each axis."""
    events = results.tables["events"]
    return {
        run["id"]: list(events[events["id"] == run["id"]].groupby("event").head(_EVENTS_OF_A_KIND).to_dict("records"))
        for run in worst_runs(results).values()
    }


def weakest_joints(results: StoredResults) -> list[Row]:
    joints = results.tables["strong_column"].sort_values("ratio", kind="stable")
    return list(joints.drop_duplicates(["subject", "part"]).head(_WEAKEST_JOINTS).to_dict("records"))


def member_schedule(results: StoredResults) -> list[Row]:
    members = results.tables["plan"].query("kind != 'floor'").drop_duplicates(["member", "storey"])
    storeys = defaultdict(list)
    for member in members.to_dict("records"):
        storeys[member["kind"], member["section"]].append(member["storey"])
    return [
        {"kind": kind, "section": section, "count": len(levels), "lowest": min(levels), "highest": max(levels)}
        for (kind, section), levels in storeys.items()
    ]


def defaults(results: StoredResults) -> list[Row]:
    """Keys with one value and one meaning share a row."""
    keys = defaultdict(list)
    for row in Rows(results, "defaults"):
        keys[row["value"], row["meaning"]].append(row["key"])
    return [{"key": "\n".join(names), "value": value, "meaning": meaning} for (value, meaning), names in keys.items()]


def runs(results: StoredResults) -> Rows:
    """Each with its id twice: to be put into words, and as the tables have it."""
    rows = Rows(results, "runs")
    rows[:] = [{**row, "name": row["id"], "id": f"{row['id']}"} for row in rows]
    return rows


def inputs(check: Row) -> list[str]:
    """`a = 1 m, b = 2 m` as its two statements. A value that is missing is a dash."""
    return _NEXT_INPUT.split(re.sub(r"\bnan\b", "–", check["inputs"])) if check.get("inputs") else []
