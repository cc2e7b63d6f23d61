"""The hysteresis of the lowest braces that yield, in the time history that moves them most."""

from typing import Any

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.assess.time_history.cases import TimeHistoryCase
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics.polygon import AXES
from osbridge.members.brace.member import Brace
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure


class BraceLoops:
    def __init__(self, structure: Structure) -> None:
        yielding = [brace for brace in structure.members_of(Brace) if brace.yields]
        self._level = min((brace.level for brace in yielding), default=0)
        self._braces = [brace for brace in yielding if brace.level == self._level]
        self._floors = structure.floors[max(self._level - 2, 0) : self._level]
        self._widest: dict[tuple[LimitState, str], tuple[float, dict[str, Any]]] = {}

    def add(self, case: TimeHistoryCase, history: History) -> None:
        for axis, name in enumerate(AXES):
            responses = {
                brace: brace.response(history) for brace in self._braces if abs(brace.chord.share(axis)) > 1e-6
            }
            if not responses:
                continue
            *below, sway = (history[floor.displacement][:, axis] for floor in self._floors)
            sway = sway - sum(below)
            worst = max(responses, key=lambda brace: np.abs(responses[brace][0]).max().round(6))
            columns = {"id": case.id, "limit_state": case.limit_state, "axis": name, "storey": self._level} | {
                "displacement": sway - sway[0],
                "force": sum(brace.chord.share(axis) * tension for brace, (_, tension) in responses.items()),
                "brace": worst.name,
                "extension": responses[worst][0],
                "tension": responses[worst][1],
            }
            if (reach := float(np.abs(sway).max())) > self._widest.get((case.limit_state, name), (-1.0,))[0]:
                self._widest[case.limit_state, name] = reach, columns

    def record(self, findings: Findings) -> None:
        for _, columns in self._widest.values():
            findings.add_columns("hysteresis", **columns)
