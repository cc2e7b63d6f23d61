"""One of the code's inequalities, and what decides which of them a frame must meet."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from osbridge.codes.edition import Edition
from osbridge.codes.rules.frame_design import FrameDesignRules, Overstrength
from osbridge.description.frame_design import FrameDesign

MM = 1e3
MM2 = 1e6
_DIGITS = 9  # so that a value chosen at its limit is not failed by binary rounding


class Requirement(NamedTuple):
    kind: str
    subject: str
    part: str
    demand: float
    capacity: float
    unit: str
    formula: str
    inputs: str
    case: str = ""
    """The combination of loads that governs."""

    @property
    def sides(self) -> tuple[float, float]:
        return round(float(self.demand), _DIGITS), round(float(self.capacity), _DIGITS)

    @property
    def met(self) -> bool:
        demand, capacity = self.sides
        return demand <= capacity

    @property
    def ratio(self) -> float:
        return self.demand / self.capacity if self.capacity > 0 else 0.0 if self.met else math.inf


@dataclass(frozen=True)
class Basis:
    edition: Edition
    ductility_class: str
    options: FrameDesign
    curvature_ductility: float
    """What the base of a column must supply, in an edition that asks."""

    @property
    def rules(self) -> FrameDesignRules:
        return self.edition.frame_design

    @property
    def overstrength(self) -> Overstrength:
        return self.rules.overstrength[self.ductility_class]

    @property
    def high_ductility(self) -> bool:
        return self.ductility_class == "A"

    def has(self, kind: str) -> bool:
        """Whether the edition has that rule."""
        return kind in self.rules.clauses
