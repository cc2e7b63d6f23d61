"""A run's id, in words."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from osbridge.report.wording import DIRECTIONS, words
from osbridge.study.results import StoredResults
from osbridge.text import Text

_NAMES = {
    "imported": Text("imported curve"),
    "isolation_x": Text("isolated storey, along {axis}", axis="x"),
    "isolation_y": Text("isolated storey, along {axis}", axis="y"),
    "modal": Text("modes"),
    "modal_shaken": Text("modes of the model that is shaken"),
    "specimen": Text("specimen"),
    **{pattern: words(pattern) for pattern in ("linear", "uniform")},  # of N2 by hand
}
_GRAVITY = "static_"
_BRACE_TEST = re.compile(r"isolation_brace_(?P<number>\d+)(?P<no_hardening>_no_hardening)?")


def run_name(results: StoredResults, run: str) -> str:
    """What is in words already, such as `mean of 7`, stays so."""
    if run in _NAMES:
        return _NAMES[run]
    for push in results.summary.get("pushover", ()):
        if push["id"] == run:
            return _push_name(push)
    for history in results.summary.get("time_history", ()):
        if history["id"] == run:
            return Text("{state}, record {record}", state=history["limit_state"], record=history["record"])
    for table in (results.tables[name] for name in ("ida", "stripes") if name in results.tables):
        for record, intensity in table.loc[table["id"] == run, ["record", "intensity"]].to_numpy():
            return Text("record {record} at {intensity:.4g} g", record=record, intensity=intensity)
    if brace := _BRACE_TEST.fullmatch(run):
        if brace["no_hardening"]:
            return Text("brace of type {number} on its own, without hardening", number=brace["number"])
        return Text("brace of type {number} on its own", number=brace["number"])
    if run.startswith(_GRAVITY):
        load = run.removeprefix(_GRAVITY)
        return Text("gravity, {load}", load=words(load) if load.islower() else load)
    return run if isinstance(run, Text) or " " not in run else Text.formula(run)  # such as `G + 0.3 Ex`


def run_names(results: StoredResults, runs: Iterable[str]) -> Text:
    return Text.joined((run_name(results, run) for run in runs), "; ")


def _push_name(push: Mapping[str, Any]) -> Text:
    parts = [DIRECTIONS.get(push["angle"]) or Text("{angle:g}°", angle=push["angle"]), words(push["pattern"])]
    if push["eccentricity"]:
        parts.append(Text("e\u00a0=\u00a0{percent:+g}\u00a0%", percent=100 * push["eccentricity"]))
    return Text.joined(parts)
