"""The state of each masonry panel along a pushover."""

import math
from collections.abc import Iterator, Mapping
from operator import itemgetter

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.n2 import Curve
from osbridge.codes.limit_states import LimitState
from osbridge.members.masonry.panel import MODES, Panel, PanelHistory
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure
from osbridge.text import Text

ULTIMATE = "ultimate"


def record_panels(
    structure: Structure,
    run: str,
    history: History,
    curve: Curve,
    targets: Mapping[LimitState, float],
    loss: float | None,
    findings: Findings,
) -> str:
    """Each panel at the step after each target, and at that of the `loss` of strength. Returns what ended the run."""
    last = math.ceil(loss or curve.last_step)
    steps = {str(state): min(math.ceil(curve.step_at(target)), last) for state, target in targets.items()}
    rows = []
    culprits = []
    crushed = []
    events = []
    for wall in structure.members_of(MasonryWall):
        for panel in (panel for panel in wall.panels if panel.resists):
            past = panel.history(history)
            events += [(step, event, panel.name) for event, step in _events(panel, past)]
            failure = int(past.failed.argmax()) if past.failed[last] else None
            ended = loss is not None and failure == last
            if ended:
                culprits.append(panel.name)
            if _crushed(panel, past.axial[: last + 1]):
                crushed.append(panel.name)
            rows += [
                {"id": run, "at": at, "wall": wall.label, "panel": panel.label}
                | {key: getattr(past, key)[step] for key in ("axial", "shear", "moment", "drift", "drift_limit")}
                | {"mode": MODES[int(past.mode[step])], "failed": bool(past.failed[step])}
                | {"crushed": _crushed(panel, past.axial[: step + 1]), "ended_run": ended}
                | {"failed_at": np.nan if failure is None else curve.displacement[failure]}
                for at, step in (steps | {ULTIMATE: last}).items()
            ]
    findings.add_rows("masonry_panels", rows)
    findings.add_rows(
        "panel_events",
        (
            {"id": run, "displacement": curve.displacement[step], "base_shear": curve.shear[step]}
            | {"event": event, "subject": name}
            for step, event, name in sorted(events, key=itemgetter(0))
        ),
    )
    findings.warnings += [
        Text(
            "In a pushover, {pier} reaches its crushing load, which ends the capacity at SLV and SLC. The curve "
            "beyond that point lets it carry on; the real pier may not.",
            pier=pier,
        )
        for pier in crushed
    ]
    if loss is None:
        return ""
    return Text.joined(culprits, "; ") or Text("a shift of axial force or P-delta, with no panel failing at that step")


def _events(panel: Panel, past: PanelHistory) -> Iterator[tuple[str, int]]:
    """Each change of its state, with the step."""
    states = {f"yield_{mode}": past.mode == MODES.index(mode) for mode in MODES[1:]}
    states[f"failed_{MODES[int(past.mode[-1])]}"] = past.failed > 0
    states["crushed"] = panel.is_pier & (past.axial >= panel.crushing_load)
    return ((event, int(steps.argmax())) for event, steps in states.items() if steps.any())


def _crushed(panel: Panel, axial: Array) -> bool:
    return panel.is_pier and bool(axial.max() >= panel.crushing_load)
