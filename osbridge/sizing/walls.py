"""Choosing the steel of walls, or saying what size would let some steel work."""

from collections.abc import Mapping
from typing import Any

from osbridge.assess.findings import Findings
from osbridge.description.completion import with_reinforcement
from osbridge.description.model import Model
from osbridge.errors import InputError
from osbridge.sizing.analyst import Analyst
from osbridge.sizing.wall_remedy import remedy
from osbridge.sizing.wall_rounds import size
from osbridge.sizing.wall_steel import Blocked
from osbridge.sizing.wording import cause
from osbridge.text import Text


def size_walls(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its walls that have `reinforcement: auto`, enough for every design method in it."""
    outcome = size(model, analyst)
    if isinstance(outcome, Blocked):
        reason = cause(outcome.check) if outcome.check else "no bars fit in it"
        message = f"no reinforcement can work: {reason}. {remedy(model, outcome, analyst)}"
        raise InputError(model.problem(("sections", outcome.section, "reinforcement"), message))
    if outcome.unmet:
        findings.warnings.append(
            Text(
                "The walls have their steel, but no steel can mend this: {cause}. {remedy}",
                cause=cause(outcome.unmet),
                remedy=remedy(model, outcome, analyst),
            )
        )
    steel = {name: trial.layout.keys() for name, trial in outcome.trials.items()}
    findings.summarise(wall_sizing=steel)
    for name, keys in steel.items():
        findings.add_rows("wall_sizing", [_row(name, keys)])
    findings.assumptions.append(
        Text(
            "A sized wall section has one set of bars and hoops wherever it is used: about the lightest that meets the "
            "design's checks there. The nonlinear analyses play no part in the choice, and so can prove it wrong."
        )
    )
    if (options := outcome.model.design.ddbd) and options != model.design.ddbd:
        findings.assumptions.append(
            Text(
                "Sizing lowered design.ddbd.curvature_factor to {factor:g}, since the walls' neutral axis is too "
                "shallow for the usual estimate of the limit curvature.",
                factor=options.curvature_factor,
            )
        )
    return with_reinforcement(outcome.model, steel)


def _row(name: str, keys: Mapping[str, Any]) -> dict[str, Any]:
    """A section's steel as a row of the table. Without boundary zones, their cells are empty."""
    zone = {"legs_along": 2, **keys["boundary"]} if "boundary" in keys else {}
    row = {"section": name}
    row |= {f"boundary_{key}": zone.get(key, "") for key in ("length", "bars", "hoops", "legs", "legs_along")}
    row |= {f"web_{key}": value for key, value in keys["web"].items()}
    return row
