"""The hysteresis of the lowest braces or devices that dissipate energy, in the time history that moves them most."""

from typing import Any

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics.polygon import AXES
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure


class AxialLoops:
    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._widest: dict[tuple[LimitState, str], tuple[float, dict[str, Any]]] = {}

    def add(self, case: TimeHistoryCase, history: History) -> None:
        loops = {member.name: loop for member in self._structure.members if (loop := member.axial_loop(history))}
        storey = min((loop.storey for loop in loops.values()), default=0)
        floors = self._structure.floors[max(storey - 2, 0) : storey]
        for axis, name in enumerate(AXES):
            acting = {
                member: loop
                for member, loop in loops.items()
                if loop.storey == storey and abs(loop.shares[axis]) > 1e-6
            }
            if not acting:
                continue
            *below, sway = (history[floor.displacement][:, axis] for floor in floors)
            sway = sway - sum(below)
            worst = max(acting, key=lambda member: np.abs(acting[member].extension).max().round(6))
            columns = {
                "id": case.id,
                "limit_state": case.limit_state,
                "axis": name,
                "storey": storey,
                "displacement": sway - sway[0],
                "force": sum(loop.shares[axis] * loop.tension for loop in acting.values()),
                "brace": worst,
                "extension": acting[worst].extension,
                "tension": acting[worst].tension,
            }
            if (reach := float(np.abs(sway).max())) > self._widest.get((case.limit_state, name), (-1.0,))[0]:
                self._widest[case.limit_state, name] = reach, columns

    def record(self, findings: Findings) -> None:
        for _, columns in self._widest.values():
            findings.add_columns("hysteresis", **columns)
