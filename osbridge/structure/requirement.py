"""One of the code's inequalities, between two plain numbers."""

import math
from dataclasses import KW_ONLY, dataclass

from osbridge.codes.calculation import Calculation
from osbridge.structure.check_kind import CheckKind

_DIGITS = 9  # so that a value chosen at its limit is not failed by binary rounding


@dataclass(eq=False, slots=True)
class Requirement:
    """Design and sizing try many of these. An assessment makes a `Check` of those that stand."""

    kind: CheckKind
    _: KW_ONLY
    subject: str = ""
    part: str = ""
    storey: int | None = None
    """Given if the subject is a whole storey."""
    demand: float
    capacity: float
    calculation: Calculation[float]
    clause: str = ""
    """Empty if it is the edition's for that kind."""
    case: str = ""
    """The combination of loads that governs."""
    remedy: str = ""

    @property
    def sides(self) -> tuple[float, float]:
        return round(float(self.demand), _DIGITS), round(float(self.capacity), _DIGITS)

    @property
    def met(self) -> bool:
        demand, capacity = self.sides
        return demand <= capacity

    @property
    def ratio(self) -> float:
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.met else math.inf
