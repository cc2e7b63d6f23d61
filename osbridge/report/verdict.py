"""The verdict in words, with what it covers, for the terminal and the first page."""

from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.assess.check_kinds import LOCAL_MECHANISM
from osbridge.assess.omissions import Omissions
from osbridge.codes.limit_states import LimitState
from osbridge.report.check_names import check_name
from osbridge.report.ranking import in_verdict, lacks_hazard
from osbridge.report.wording import amount, as_sentence, index_value, sentences, words
from osbridge.study.results import StoredResults
from osbridge.text import Text


def verdict_sentence(results: StoredResults) -> str:
    if results.verdict == "none":
        return _why_none(results)
    return sentences(*_cause(results), *_scope(results))


def _why_none(results: StoredResults) -> str:
    if not results.finished:
        return Text("There is nothing to check, and the analysis did not finish.")
    if "specimen" in results.summary:
        return Text("The analysis of a specimen gives its response, and no verdict.")
    if "fragility" in results.summary:
        return Text("A fragility study gives the intensity at which each damage state is reached, and no verdict.")
    return Text("There is nothing to check.")


def _cause(results: StoredResults) -> Iterator[str]:
    if results.verdict == "pass":
        yield Text("Every check is met.")
        return
    worst = next(filter(in_verdict, results.summary["checks"]))
    kind = check_name(results.kinds, worst)
    state = worst["limit_state"]
    place = Text("{mechanism} in {subject}", mechanism=kind, subject=worst["subject"])
    if state:
        place = Text("{mechanism} at {state} in {subject}", mechanism=kind, state=state, subject=worst["subject"])
    if results.verdict == "fail" and worst["ratio"] is not None:
        yield Text(
            "Governed by {place}: {demand} against {capacity}.",
            place=place,
            demand=amount(results.kinds, worst, "demand"),
            capacity=amount(results.kinds, worst, "capacity"),
        )
        return
    if results.verdict == "fail":
        yield Text("Governed by {place}.", place=place)
    elif worst["analysis"]:  # a check of no analysis stands for one that is missing, and its note says which
        yield Text("Not assessed: {place}.", place=place)
    if note := worst["note"]:
        yield as_sentence(note)


def _scope(results: StoredResults) -> Iterator[str]:
    summary = results.summary
    checks = summary["checks"]
    states = ", ".join(summary["limit_states"])
    under_gravity = any(check["analysis"] == "static" for check in checks)
    if states and under_gravity:
        yield Text("The verdict covers gravity and {states}.", states=states)
    elif states:
        yield Text("The verdict covers {states}.", states=states)
    else:
        yield Text("The verdict covers gravity.")
    if no_hazard := [check["limit_state"] for check in checks if lacks_hazard(check)]:
        yield Text("Not assessed, for want of a hazard: {states}.", states=", ".join(no_hazard))
    beyond = {check["limit_state"] for check in checks if check["status"] == "fail" and not in_verdict(check)}
    if failing := [state for state in LimitState if state in beyond]:
        yield Text("Outside the verdict, a check fails at {states}.", states=", ".join(failing))
    if not (under_gravity or "specimen" in summary):
        yield Text("The ultimate check under gravity was not made.")
    omitted = Omissions.of(summary)
    if floors := omitted.floors_without_loads:
        yield Text.plural(
            "The check under gravity was not made for the floor that gives only a mass ({levels}).",
            "The check under gravity was not made for the floors that give only a mass ({levels}).",
            count=len(floors),
            levels=Text.joined(floors),
        )
    if floors := omitted.floors_not_carried:
        yield Text.plural(
            "The check under gravity leaves out the load that rests on no modelled member (floor {levels}).",
            "The check under gravity leaves out the load that rests on no modelled member (floors {levels}).",
            count=len(floors),
            levels=Text.joined(floors),
        )
    if omitted.members:
        yield Text("Only the imported curve was checked, and not the members.")
    if omitted.local_mechanisms and results.kinds[checks[0]["id"]] != LOCAL_MECHANISM:
        yield Text("No local mechanism was examined.")
    if walls := omitted.overturning_walls:
        yield Text("Some walls or storeys were not examined for overturning ({walls}).", walls=Text.joined(walls))


def intervention_headline(intervention: Mapping[str, Any]) -> str:
    kind = words(intervention["type"])
    if intervention["status"] == "pass":
        return Text("The {kind} meets its threshold.", kind=kind)
    if intervention["status"] == "fail":
        return Text("The {kind} does not meet its threshold.", kind=kind)
    return Text("The {kind} could not be judged.", kind=kind)


def intervention_sentences(intervention: Mapping[str, Any]) -> Iterator[str]:
    """The figures behind the headline."""
    required = intervention["required"]
    if required is not None and intervention["index"] is not None:
        index = index_value({"value": intervention["index"], "bound": intervention.get("bound")})
        yield Text(
            "It needs an index of {required:.2f} at {state} ({clause}), and the building has {index}.",
            required=required,
            state=intervention["limit_state"],
            clause=intervention["clause"],
            index=index,
        )
    if intervention.get("fails_under_gravity"):
        yield Text("The building fails under gravity, whatever its seismic index.")
    if note := intervention["note"]:
        yield as_sentence(note)


def threshold_sentences(thresholds: Mapping[str, Any]) -> Iterator[str]:
    """The indices that the code asks of works on an existing building."""
    upgrade = thresholds["upgrade"]
    clauses = thresholds["clauses"]
    yield Text("An upgrade needs an index of {index:.2f} ({clause}).", index=upgrade, clause=clauses["upgrade"])
    if (for_use := thresholds["upgrade_for_use"]) != upgrade:
        yield Text("One for a change of use needs {for_use:.2f}.", for_use=for_use)
    if (by_choice := thresholds.get("upgrade_by_choice", upgrade)) != upgrade:
        yield Text("One that the owner chooses needs {by_choice:.2f}.", by_choice=by_choice)
    if least := thresholds["improvement"]:
        yield Text("An improvement needs {index:.2f} ({clause}).", index=least, clause=clauses["improvement"])
    if gain := thresholds["improvement_gain"]:
        yield Text("An improvement needs a gain of {gain:.2f} ({clause}).", gain=gain, clause=clauses["improvement"])
