"""The verdict in words, with what it covers, for the terminal and the first page."""

from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.assess.omissions import Omissions
from osbridge.codes.limit_states import LimitState
from osbridge.report.check_names import check_name
from osbridge.report.ranking import in_verdict
from osbridge.report.wording import amount, index_value, words
from osbridge.study.results import StoredResults


def verdict_sentence(results: StoredResults) -> str:
    if results.verdict == "none":
        return _why_none(results)
    return " ".join([*_cause(results), *_scope(results)])


def _why_none(results: StoredResults) -> str:
    if not results.finished:
        return "There is nothing to check, and the analysis did not finish."
    if "specimen" in results.summary:
        return "The analysis of a specimen gives its response, and no verdict."
    if "fragility" in results.summary:
        return "A fragility study gives the intensity at which each damage state is reached, and no verdict."
    return "There is nothing to check."


def _cause(results: StoredResults) -> Iterator[str]:
    if results.verdict == "pass":
        yield "Every check is met."
        return
    worst = next(filter(in_verdict, results.summary["checks"]))
    kind = check_name(worst)
    state = worst["limit_state"]
    place = f"{kind} at {state} in {worst['subject']}" if state else f"{kind} in {worst['subject']}"
    if results.verdict == "fail" and worst["ratio"] is not None:
        yield f"Governed by {place}: {amount(worst, 'demand')} against {amount(worst, 'capacity')}."
        return
    if results.verdict == "fail":
        yield f"Governed by {place}."
    elif worst["analysis"]:  # a check of no analysis stands for one that is missing, and its note says which
        yield f"Not assessed: {place}."
    if note := worst["note"]:
        yield f"{note[0].upper()}{note[1:]}."


def _scope(results: StoredResults) -> Iterator[str]:
    summary = results.summary
    checks = summary["checks"]
    states = ", ".join(summary["limit_states"])
    under_gravity = any(check["analysis"] == "static" for check in checks)
    if states and under_gravity:
        yield f"The verdict covers gravity and {states}."
    else:
        yield f"The verdict covers {states or 'gravity'}."
    if no_hazard := [check["limit_state"] for check in checks if check["id"] == "hazard"]:
        yield f"Not assessed, for want of a hazard: {', '.join(no_hazard)}."
    beyond = {check["limit_state"] for check in checks if check["status"] == "fail" and not in_verdict(check)}
    if failing := [state for state in LimitState if state in beyond]:
        yield f"Outside the verdict, a check fails at {', '.join(failing)}."
    if not (under_gravity or "specimen" in summary):
        yield "The ultimate check under gravity was not made."
    omitted = Omissions.of(summary)
    if floors := omitted.floors_without_loads:
        levels = ", ".join(map(str, floors))
        yield f"The check under gravity was not made for the floors that give only a mass ({levels})."
    if floors := omitted.floors_not_carried:
        levels = ", ".join(map(str, floors))
        yield f"The check under gravity leaves out the load that rests on no modelled member (floors {levels})."
    if omitted.members:
        yield "Only the imported curve was checked, and not the members."
    if omitted.local_mechanisms and checks[0]["id"] != "local_mechanism":
        yield "No local mechanism was examined."
    if walls := omitted.overturning_walls:
        yield f"Some walls or storeys were not examined for overturning ({', '.join(walls)})."


def intervention_headline(intervention: Mapping[str, Any]) -> str:
    kind = words(intervention["type"])
    if intervention["status"] == "pass":
        return f"The {kind} meets its threshold."
    if intervention["status"] == "fail":
        return f"The {kind} does not meet its threshold."
    return f"The {kind} could not be judged."


def intervention_sentences(intervention: Mapping[str, Any]) -> Iterator[str]:
    """The figures behind the headline."""
    required = intervention["required"]
    if required is not None and intervention["index"] is not None:
        index = index_value({"value": intervention["index"], "bound": intervention.get("bound")})
        yield (
            f"It needs an index of {required:.2f} at {intervention['limit_state']} ({intervention['clause']}), and the "
            f"building has {index}."
        )
    if intervention.get("fails_under_gravity"):
        yield "The building fails under gravity, whatever its seismic index."
    if note := intervention["note"]:
        yield f"{note[0].upper()}{note[1:]}."


def threshold_sentences(thresholds: Mapping[str, Any]) -> Iterator[str]:
    """The indices that the code asks of works on an existing building."""
    upgrade = thresholds["upgrade"]
    clauses = thresholds["clauses"]
    yield f"An upgrade needs an index of {upgrade:.2f} ({clauses['upgrade']})."
    if (for_use := thresholds["upgrade_for_use"]) != upgrade:
        yield f"One for a change of use needs {for_use:.2f}."
    if (by_choice := thresholds.get("upgrade_by_choice", upgrade)) != upgrade:
        yield f"One that the owner chooses needs {by_choice:.2f}."
    if least := thresholds["improvement"]:
        yield f"An improvement needs {least:.2f} ({clauses['improvement']})."
    if gain := thresholds["improvement_gain"]:
        yield f"An improvement needs a gain of {gain:.2f} ({clauses['improvement']})."
