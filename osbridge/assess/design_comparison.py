"""What a design expects of the building, and the time histories' displacements to set beside it."""

from dataclasses import dataclass

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.time_history.result import TimeHistoryResult
from osbridge.codes.limit_states import LimitState
from osbridge.text import Text


@dataclass(frozen=True, kw_only=True)
class WallDesignResult:
    """Of the walls along one axis, by one method at one limit state. Lengths are in m."""

    method: str
    axis: int
    limit_state: LimitState
    roof_displacement: float
    effective_point: tuple[float, float] | None = None
    """The effective height of a displacement-based design, and the design displacement there."""
    governing_limit: str = ""
    """What limits a displacement-based design, at the limit state that sets its strength."""


@dataclass(frozen=True, kw_only=True)
class FrameDesignResult:
    """Of the beams and columns along one axis, at SLV."""

    axis: int
    q: float
    base_shear: float
    """In kN."""
    roof_displacement: float
    """In m."""


def mean_profile(histories: TimeHistoryResult, axis: str, state: LimitState, findings: Findings) -> list[float] | None:
    """Each floor's mean peak displacement. There is none if a run ended early, since the rest would flatter it."""
    runs = histories.at(state)
    if ended := sum(not run.completed for run in runs):
        findings.warnings.append(
            Text(
                "At {state}, {ended} of {runs} time histories ended early, so no mean stands beside the design.",
                state=state,
                ended=ended,
                runs=len(runs),
            )
        )
    if ended or not runs:
        return None
    mean: list[float] = np.mean([run.peaks[axis].peak_displacement for run in runs], axis=0).tolist()
    return mean
