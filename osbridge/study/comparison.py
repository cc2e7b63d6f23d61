"""Two results side by side, such as a building before and after its retrofit, or under two code editions."""

from dataclasses import dataclass, replace
from math import nan
from typing import Any, NamedTuple

from osbridge.assess.check_kinds import HAZARD
from osbridge.assess.checks import Check
from osbridge.assess.pushover.result import PushoverRun
from osbridge.assess.pushover.safety_index import SafetyIndex
from osbridge.assess.requirements import held_to_checks, index_check, index_state
from osbridge.codes.differences import Difference, differences
from osbridge.codes.limit_states import LimitState, leading_state
from osbridge.study.results import StoredResults
from osbridge.study.stored_kinds import StoredKinds
from osbridge.text import Text

_UNLIKE = Text("the two indices are for different earthquakes or by different target methods")
_OTHER_INDEX = Text("the two indices were asked for by different methods; give both the same checks.index_method")
_FEWER_MECHANISMS = Text(
    "a local mechanism that was examined before the work is left out after it, or has another method"
)


class BeforeAndAfter(NamedTuple):
    """The same entry of both summaries; None where one lacks it."""

    key: tuple[Any, ...]
    before: Any
    after: Any


@dataclass(frozen=True)
class Comparison:
    before: StoredResults
    after: StoredResults

    @property
    def sides(self) -> dict[str, StoredResults]:
        names = (
            [side.summary["code"] for side in self._both] if self.across_editions else [Text("Before"), Text("After")]
        )
        return dict(zip(names, self._both, strict=True))

    @property
    def kinds(self) -> StoredKinds:
        return StoredKinds(self.before.kinds | self.after.kinds)

    @property
    def across_editions(self) -> bool:
        return bool(self.before.summary["code"] != self.after.summary["code"])

    def differences(self) -> list[Difference]:
        """The rules that differ between the two editions and bear on what was run."""
        return differences(_subjects(self.before) | _subjects(self.after)) if self.across_editions else []

    def intervention(self) -> dict[str, Check]:
        """Whether AFTER meets each threshold that its edition sets for work on an existing building."""
        before, after = map(_safety_indices, self._both)
        thresholds = self.after.summary.get("index_thresholds")
        state = index_state(before, after, self.after.summary["limit_states"])
        if self.across_editions or not thresholds or state not in after:
            return {}
        clauses = thresholds["clauses"]
        judged = {}
        if thresholds["improvement"]:
            judged["improvement"] = index_check(state, clauses["improvement"], after[state], thresholds["improvement"])
        elif (gain := thresholds["improvement_gain"]) and state in before:
            check = index_check(state, clauses["improvement"], after[state], gain, before[state])
            doubt = self._unlike(state)
            judged["improvement"] = replace(check, capacity=nan, doubt=doubt) if doubt else check
        judged |= {
            kind: index_check(state, clauses["upgrade"], after[state], thresholds[kind])
            for kind in ("upgrade_for_use", "upgrade_by_choice", "upgrade")
            if kind in thresholds
        }
        return {kind: held_to_checks(check, self.after.summary["checks"]) for kind, check in judged.items()}

    def indices(self) -> list[BeforeAndAfter]:
        """By limit state."""
        return _paired(
            *({(state,): index for state, index in side.summary.get("safety_index", {}).items()} for side in self._both)
        )

    def gravity_indices(self) -> list[BeforeAndAfter]:
        """ζV of the building, under no floor, and then of each floor."""
        return _paired(*map(_gravity_indices, self._both))

    def checks(self) -> list[BeforeAndAfter]:
        """The governing check of each kind, limit state and analysis."""
        return _paired(
            *(
                {
                    (check["id"], check["limit_state"], check["analysis"]): check
                    for check in side.summary["checks"]
                    if check["id"] != HAZARD.id
                }
                for side in self._both
            )
        )

    @property
    def limit_state(self) -> LimitState | None:
        """That at which the curves are compared: SLV, or else the gravest that both have a hazard for."""
        return leading_state(set.intersection(*(set(side.summary.get("spectra", ())) for side in self._both)))

    def pushovers(self) -> list[BeforeAndAfter]:
        """By angle, the run whose capacity is least beside its target; or one with no result, if there is any."""
        return _paired(*map(self._worst_runs, self._both))

    def caveats(self) -> list[str]:
        """Why the two may not be comparable."""
        before, after = (side.summary for side in self._both)
        caveats: list[str] = [
            Text(
                "{side} has unfinished analyses: {unfinished}.",
                side=name,
                unfinished=Text.joined(side.summary["unfinished"]),
            )
            for name, side in self.sides.items()
            if not side.finished
        ]
        if before.get("spectra") != after.get("spectra"):
            caveats.append(Text("The two were assessed for different earthquakes."))
        if self.across_editions and _without_code(before["input"]) != _without_code(after["input"]):
            caveats.append(Text("The two differ in their input as well as in their code editions."))
        if before.get("target_method", "A") != after.get("target_method", "A"):
            caveats.append(Text("The two found their target displacements by different methods, A (N2) and B."))
        # Each edition chooses its own force patterns.
        if len({_examined(side, patterns=not self.across_editions) for side in self._both}) > 1:
            caveats.append(Text("The two did not run the same analyses, so an index may differ for that reason alone."))
        if states := [
            key[0] for key, first, second in self.indices() if first and second and first["method"] != second["method"]
        ]:
            caveats.append(
                Text(
                    "The safety indices at {states} were found by different methods, one by return period and one "
                    "with a fixed spectral shape, and may differ for that reason alone.",
                    states=Text.joined(states),
                )
            )
        return caveats

    @property
    def _both(self) -> tuple[StoredResults, StoredResults]:
        return self.before, self.after

    def _unlike(self, state: str) -> str:
        """Why a gain in the index might not be that of the work, if it might not."""
        first, second = ((side.summary["spectra"][state], side.summary.get("target_method")) for side in self._both)
        if first != second:
            return _UNLIKE
        if len({side.summary.get("index_thresholds", {}).get("index_method") for side in self._both} - {None}) > 1:
            return _OTHER_INDEX
        return "" if _mechanisms(self.before) <= _mechanisms(self.after) else _FEWER_MECHANISMS

    def _worst_runs(self, results: StoredResults) -> dict[tuple[Any, ...], Any]:
        state = self.limit_state

        def reserve(record: dict[str, Any]) -> float:
            run = PushoverRun.from_record(record, results.summary["unfinished"])
            if state is None or not run.finished or not (target := run.targets.get(state)):
                return -1.0
            return round(run.capacities.get(state, 0.0) / target, 6)

        runs = results.summary.get("pushover", ())
        angles = dict.fromkeys(run["angle"] for run in runs)
        return {(angle,): min((run for run in runs if run["angle"] == angle), key=reserve) for angle in angles}


def _paired(before: dict[tuple[Any, ...], Any], after: dict[tuple[Any, ...], Any]) -> list[BeforeAndAfter]:
    return [BeforeAndAfter(key, before.get(key), after.get(key)) for key in before | after]


def _safety_indices(results: StoredResults) -> dict[LimitState, SafetyIndex]:
    stored = results.summary.get("safety_index", {})
    return {LimitState(state): SafetyIndex.from_record(record) for state, record in stored.items()}


def _gravity_indices(results: StoredResults) -> dict[tuple[Any, ...], Any]:
    if (static := results.summary.get("static")) is None:
        return {}
    return {(None,): static} | {(floor["floor"],): floor for floor in static["floors"]}


def _without_code(text: str) -> list[str]:
    return [line for line in text.splitlines() if not line.startswith("code:")]


def _subjects(results: StoredResults) -> set[str]:
    """The names of its checks, tables and summary entries."""
    summary = results.summary
    names = {*summary, *summary["tables"], *(check["id"] for check in summary["checks"])}
    return names | ({"modal_pushover"} if {"modal", "pushover"} <= names else set())


def _examined(results: StoredResults, *, patterns: bool) -> frozenset[tuple[str, ...]]:
    summary = results.summary
    keys = ("id",) if patterns else ("angle", "eccentricity")
    runs = {("pushover", *(str(run[key]) for key in keys)) for run in summary.get("pushover", ())}
    runs |= {("time_history", run["id"]) for run in summary.get("time_history", ())}
    return frozenset(runs | _mechanisms(results))


def _mechanisms(results: StoredResults) -> set[tuple[str, ...]]:
    # The summary has only each mechanism's worst storey; the table has all that were tried.
    tried = results.table("local_mechanisms").to_dict("records")
    return {tuple(str(row.get(key)) for key in ("wall", "type", "storey", "method")) for row in tried}
