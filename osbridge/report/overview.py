"""What the first screen of a report says."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import pandas as pd

from osbridge.assess.check_kinds import HAZARD
from osbridge.assess.phrases import BUILDING
from osbridge.codes.limit_states import LimitState
from osbridge.report import wording
from osbridge.report.keys import kind_label
from osbridge.report.ranking import governing_without_met_detailing, in_verdict
from osbridge.study.results import StoredResults
from osbridge.text import Text


class Gap(NamedTuple):
    """Checks of one kind that could not be made."""

    kind: str
    limit_states: list[str]
    subjects: list[str]
    reason: str
    more_reasons: int


class StateOutcome(NamedTuple):
    state: str
    worst: Mapping[str, Any] | None
    safety: Mapping[str, Any] | None
    in_verdict: bool


def leading_index(results: StoredResults) -> tuple[str, Mapping[str, Any]] | None:
    """That of life safety, on which the code decides, or else the least; among the verdict's, if it has any."""
    indices = results.summary.get("safety_index", {})
    states = [state for state in results.summary["limit_states"] if state in indices] or list(indices)
    if not states:
        return None
    state = "SLV" if "SLV" in states else min(states, key=lambda name: indices[name]["value"])
    return state, indices[state]


def governing_check(results: StoredResults) -> Mapping[str, Any] | None:
    """The worst of those that were made. What was not made is listed by `gaps`."""
    made = (check for check in governing_without_met_detailing(results) if check["status"] != "not_assessed")
    return next(filter(in_verdict, made), None)


def state_outcomes(results: StoredResults) -> Iterator[StateOutcome]:
    covered = results.summary["limit_states"]
    for state in LimitState if covered else ():
        worst = next(
            (check for check in governing_without_met_detailing(results) if check["limit_state"] == state), None
        )
        safety = results.summary.get("safety_index", {}).get(state)
        yield StateOutcome(state, worst, safety, in_verdict=state in covered)


def fails_despite_index(results: StoredResults) -> bool:
    return any(
        worst and safety and worst["status"] == "fail" and safety["value"] >= 1
        for _, worst, safety, _ in state_outcomes(results)
    )


def fragilities(results: StoredResults) -> list[Mapping[str, Any]]:
    return [
        {**fit, "measure": wording.intensity_measure(results, fit["analysis"])} for fit in results.summary["fragility"]
    ]


def of_whole_building(*subjects: str) -> bool:
    return set(subjects) == {BUILDING}


def _reasons(checks: pd.DataFrame) -> list[str]:
    """Notes that differ only in their limit state are one, which names them all."""
    alike: dict[str, dict[str, str]] = defaultdict(dict)
    for note, state in zip(checks["note"], checks["limit_state"], strict=True):
        alike[_renamed(note, state, "\0")].setdefault(state, note)
    reasons = []
    for notes in alike.values():
        state, note = next(iter(notes.items()))
        reasons.append(_renamed(note, state, ", ".join(notes)))
    return reasons


def _renamed(value: Any, state: str, states: str) -> Any:
    """With `states` in place of `state`, among the values of a `Text` at any depth."""
    if isinstance(value, Text):
        values = {name: _renamed(part, state, states) for name, part in value.values.items()}
        return Text.restored(value.template, values, value.plural_template, value.context)
    return value.replace(state, states) if state and isinstance(value, str) else value


def gaps(results: StoredResults) -> list[Gap]:
    """From every check, since a failure hides from the governing ones those of its kind that were not made."""
    if "checks" not in results.tables:
        return []
    unmade = results.tables["checks"].query("status == 'not_assessed'").fillna({"limit_state": ""})
    if "in_verdict" in unmade:
        unmade = unmade[unmade["in_verdict"] | (unmade["id"] == HAZARD.id)]
    found = []
    for kind, rows in unmade.groupby("id", sort=False):
        states = set(rows["limit_state"])
        reasons = _reasons(rows)
        in_order: list[str] = [state for state in LimitState if state in states]
        # The reasons for what the whole building lacks each tell of something else.
        shown = reasons if of_whole_building(*rows["subject"]) else reasons[:1]
        found.append(
            Gap(
                kind_label(results.kinds[str(kind)]),
                in_order,
                list(dict.fromkeys(rows["subject"])),
                Text.joined(shown, "; "),
                len(reasons) - len(shown),
            )
        )
    return found
