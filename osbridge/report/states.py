"""Which limit state and which runs a report dwells on."""

from collections.abc import Mapping
from typing import Any

from osbridge.codes.limit_states import leading_state
from osbridge.study.results import StoredResults


def shown_state(results: StoredResults) -> str:
    covered = results.summary["limit_states"]
    with_hazard = results.summary.get("spectra") or covered
    return str(leading_state([state for state in covered if state in with_hazard] or with_hazard))


def reserve(results: StoredResults, run: Mapping[str, Any]) -> float:
    """Capacity over target; rounded, so that rounding noise does not choose among mirror-image runs."""
    state = shown_state(results)
    return round(float(run["capacity"][state] / run["targets"][state]["n2"]), 6)


def worst_runs(results: StoredResults) -> dict[str, Mapping[str, Any]]:
    """For each axis, the push along it whose capacity is least beside its target."""
    worst = {}
    runs = [run for run in results.summary["pushover"] if run["targets"] and run["angle"] is not None]
    for axis, angle in (("x", 0), ("y", 90)):
        if along := [run for run in runs if abs((run["angle"] - angle + 90) % 180 - 90) <= 45]:
            worst[axis] = min(along, key=lambda run: reserve(results, run))
    return worst
