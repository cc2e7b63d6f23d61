"""The displacements that the nonlinear analyses found, to set beside a design's."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.codes.limit_states import LimitState


def pushes_along(summary: Mapping[str, Any], axis: int) -> list[Mapping[str, Any]]:
    return [run for run in summary.get("pushover", ()) if run["angle"] % 180 == 90 * axis]


def pushover_target(summary: Mapping[str, Any], axis: int, state: LimitState) -> float | None:
    """The greatest of the pushes along an axis; None unless each of them gave one."""
    targets = [(run.get("targets") or {}).get(state, {}).get("n2") for run in pushes_along(summary, axis)]
    return max(targets) if targets and all(targets) else None


def mean_profile(axis: str, state: LimitState, findings: Findings) -> list[float] | None:
    """Each floor's mean peak displacement. There is none if a run ended early, since the rest would flatter it."""
    runs = [run for run in findings.summary.get("time_history", ()) if run["limit_state"] == state]
    if ended := sum(run["outcome"] != "completed" for run in runs):
        findings.warnings.append(
            f"At {state}, {ended} of {len(runs)} time histories ended early, so no mean stands beside the design."
        )
    if ended or not runs:
        return None
    mean: list[float] = np.mean([run["peak_displacement"][axis] for run in runs], axis=0).tolist()
    return mean
