"""The result of the check under gravity in words, for the terminal, the report and a comparison."""

from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.report import wording
from osbridge.study.results import StoredResults
from osbridge.study.stored_kinds import StoredKinds
from osbridge.text import Text


def index_value(index: Mapping[str, Any]) -> str:
    """ζV of the building or of a floor."""
    if index["zeta_V"] is None:
        return "–"
    return wording.index_value({"value": index["zeta_V"], "bound": index["bound"]})


def index_cause(kinds: StoredKinds, index: Mapping[str, Any]) -> str:
    return wording.index_cause(kinds, index) if index["mechanism"] else ""


def admissible_load(floor: Mapping[str, Any]) -> str:
    """In kN/m2, rounded down."""
    if floor["admissible_Q"] is None or floor["zeta_V"] is None:
        return "–"
    return wording.signed_index(floor["admissible_Q"], floor["bound"])


def worst_check(results: StoredResults) -> Mapping[str, Any] | None:
    return next((check for check in results.summary["checks"] if check["analysis"] == "static"), None)


def explanation(kinds: StoredKinds, static: Mapping[str, Any]) -> Iterator[str]:
    """What sets ζV, or why there is none."""
    if static["mechanism"]:
        yield Text("Set by {cause}.", cause=index_cause(kinds, static))
        if static["zeta_V"] == 0:
            yield Text("It fails with no variable load Q.")
    elif static["bound"] == "lower":
        yield Text("No check fails before that.")
    elif any(floor["Q"] for floor in static["floors"]):
        yield Text("Some members could not be checked, so there is no index.")
    else:
        yield Text("No floor has a variable load Q, so there is no index.")


def terminal_lines(kinds: StoredKinds, static: Mapping[str, Any]) -> Iterator[str]:
    value = "none" if static["zeta_V"] is None else index_value(static)
    yield " ".join([f"Gravity index zeta_V: {value}.", *explanation(kinds, static)])
    short = [floor for floor in static["floors"] if floor["Q"] and floor["zeta_V"] is not None and floor["zeta_V"] < 1]
    if short:
        loads = (f"floor {floor['floor']}, {admissible_load(floor)} of {floor['Q']:g}" for floor in short)
        yield f"Admissible Q in kN/m2: {'; '.join(loads)}."
