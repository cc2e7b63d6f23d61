"""Sizing a frame again with the behaviour factor that its pushovers find."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from osbridge.assess.findings import Findings
from osbridge.description.frame_design import Redesign

Design = TypeVar("Design")
_LEAST_Q, _GREATEST_Q = 1.0, 10.0
_WARNINGS = {
    "iterations": "The redesign used all its iterations, and the behaviour factors do not agree.",
    "limit": "The redesign stopped at the limit of the behaviour factor, and the two factors do not agree.",
    "no_pushover": "The redesign stopped because a pushover gave no behaviour factor, so no agreement is shown.",
    "no_steel": "The redesign stopped because no steel works with the factor found, and the two factors do not agree.",
}


class Trial(NamedTuple, Generic[Design]):
    design: Design
    q: float
    """The one assumed."""
    code_q: float
    found: float | None
    steel: float
    """In kg."""


def redesign(
    first: Trial[Design], attempt: Callable[[float], Trial[Design] | None], options: Redesign, findings: Findings
) -> Design:
    """The last design that could be made. `attempt` gives None for a factor with which no steel works."""
    trials, greatest = [first], _GREATEST_Q if options.beyond_code else first.code_q
    while True:
        last = trials[-1]
        wanted = round(min(max(last.found or last.q, _LEAST_Q), greatest) - 0.004, 2)  # never rounded past the code's
        if last.found is None:
            outcome = "no_pushover"
        elif abs(last.found - last.q) <= options.tolerance * last.q:
            outcome = "agreed"
        elif abs(wanted - last.q) < 0.011:
            outcome = "limit"
        elif len(trials) == options.iterations:
            outcome = "iterations"
        elif trial := attempt(wanted):
            trials.append(trial)
            continue
        else:
            outcome = "no_steel"
        break
    rows = [{"iteration": n, "q": t.q, "q_found": t.found, "steel": t.steel} for n, t in enumerate(trials, start=1)]
    findings.add_rows("frame_redesign", rows)
    report = {"agreed": outcome == "agreed", "outcome": outcome, "tolerance": options.tolerance, "iterations": rows}
    findings.summary.setdefault("frame_design", {})["redesign"] = report
    findings.warnings += [_WARNINGS[outcome]] if outcome in _WARNINGS else []
    return last.design
