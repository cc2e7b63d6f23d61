"""The peaks of each time history, which are what later steps need of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.engine.response import Outcome, Response
from osbridge.mechanics.polygon import AXES
from osbridge.structure.drift import storey_drifts
from osbridge.structure.monitors import GROUND, TIME
from osbridge.structure.structure import Structure
from osbridge.units import G


class Peaks(NamedTuple):
    """Along one axis, as far as the run got. The arrays are by storey."""

    peak_roof_displacement: float
    peak_base_shear: float
    """The sum of the floors' inertia forces, in kN."""
    peak_displacement: Array
    peak_drift: Array
    residual_drift: Array | None
    """None unless the run completed."""
    peak_floor_acceleration: Array
    """Absolute, in g."""


def peaks_of(structure: Structure, case: TimeHistoryCase, response: Response) -> dict[str, Peaks]:
    """By axis, `x` and `y`; empty if the run left no history."""
    return {name: _peaks(structure, case, response, axis) for axis, name in enumerate(AXES) if response.history}


def _peaks(structure: Structure, case: TimeHistoryCase, response: Response, axis: int) -> Peaks:
    history = response.history
    floors = structure.floors
    times = history[TIME][:, 0]
    ground = history[GROUND[axis]][:, 0]
    # The engine's accelerations are relative to the ground.
    accelerations: Array = np.transpose([history[floor.acceleration][:, axis] + ground for floor in floors])
    displacements: Array = np.transpose([history[floor.displacement][:, axis] for floor in floors])
    peak_displacements = np.abs(displacements - displacements[0]).max(axis=0)
    drifts = np.array([storey_drifts(floors, history, floor.level, axis) for floor in floors])
    settling = times >= times[-1] - case.free_duration / 2
    completed = response.ending.outcome is Outcome.COMPLETED
    return Peaks(
        peak_roof_displacement=float(peak_displacements[-1]),
        peak_base_shear=float(np.abs(accelerations @ structure.masses).max()),
        peak_displacement=peak_displacements,
        peak_drift=np.abs(drifts).max(axis=(1, 2)),
        residual_drift=np.abs(_centre_line(drifts[:, settling])).max(axis=1) if completed else None,
        peak_floor_acceleration=np.abs(accelerations).max(axis=0) / G,
    )


def _centre_line(drifts: Array) -> Array:
    """The mean over time under a window, which takes out a vibration of any period better than a plain mean."""
    return np.average(drifts, axis=1, weights=np.hanning(drifts.shape[1] + 2)[1:-1])


@dataclass(frozen=True, kw_only=True)
class TimeHistoryRun:
    id: str
    limit_state: LimitState
    motion: str
    """The same for copies of one pair of records."""
    outcome: Outcome
    peaks: Mapping[str, Peaks]
    """By axis, `x` and `y`; empty if the run left no history."""

    @property
    def completed(self) -> bool:
        return self.outcome is Outcome.COMPLETED


@dataclass(frozen=True)
class TimeHistoryResult:
    """Without runs if there was no time history."""

    runs: Sequence[TimeHistoryRun] = ()

    def at(self, state: LimitState) -> list[TimeHistoryRun]:
        return [run for run in self.runs if run.limit_state is state]

    def motions(self, state: LimitState) -> int:
        """The number of distinct pairs of records."""
        return len({run.motion for run in self.at(state)})
