"""What a design method asks of one wall, in the groups that sizing answers one by one."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from osbridge.assess.checks import Check
from osbridge.codes.calculation import written
from osbridge.codes.limit_states import LimitState
from osbridge.codes.rules.walls import ClassRules
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.rc.wall_shear import critical_height, shear_resistances
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey


@dataclass(frozen=True, eq=False)
class WallMethod(ABC):
    """The demands on a wall. Each group of checks takes the wall again, since sizing tries other steel in it."""

    ANALYSIS: ClassVar[str]
    model: Model
    limit_state: LimitState
    ductility_class: str

    @property
    def rules(self) -> ClassRules:
        return self.model.edition.walls.classes[self.ductility_class]

    @abstractmethod
    def axial_forces(self, storey: WallStorey) -> tuple[float, ...]:
        """From the least to the greatest."""

    @abstractmethod
    def bending(self, wall: Wall, storey: WallStorey) -> Iterator[Check]: ...

    @abstractmethod
    def shear(self, wall: Wall, storey: WallStorey) -> Iterator[Check]: ...

    @abstractmethod
    def ductility(self, wall: Wall, storey: WallStorey) -> Iterator[Check]: ...

    def aims(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        """The strength that sizing gives beyond what `bending` requires."""
        yield from ()

    def reserves(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        """The ductility that sizing gives beyond what `ductility` requires, where it can."""
        yield from ()

    def resistance_checks(self, wall: Wall) -> Iterator[Check]:
        for storey in wall.storeys:
            for group in (self.bending, self.shear, self.ductility):
                yield from group(wall, storey)

    def check(
        self, kind: str, storey: WallStorey, clause: str, values: tuple[float, float, str], formula: str, inputs: str
    ) -> Check:
        """`values` are demand, capacity and unit. Rounding lets a bar that is exactly at a limit meet it."""
        demand = round(float(values[0]), 9)
        capacity = round(float(values[1]), 9)
        unit = values[2]
        place = self.ANALYSIS, storey.name, self.limit_state
        return Check(kind, *place, clause, demand, capacity, unit, formula=formula, inputs=inputs)

    def code_shear(
        self, wall: Wall, storey: WallStorey, shear: float, moment: float, working: tuple[str, str]
    ) -> Iterator[Check]:
        """The code's three mechanisms, each at its worse axial force. `working` is the formula and inputs of VEd."""
        moments = np.array([moment])
        spans = np.array([moment / shear if shear else np.inf])
        dissipative = is_dissipative(wall, storey)
        cases = [
            shear_resistances(storey.section, np.array([axial]), moments, spans, self.rules, dissipative=dissipative)
            for axial in self.axial_forces(storey)
        ]
        for kind in cases[0]:
            capacity, formula, inputs = min((case[kind] for case in cases), key=lambda each: each.value[0])
            clause = self.model.edition.clauses[kind]
            values = (shear, capacity[0], "kN")
            yield self.check(
                kind, storey, clause, values, f"{formula}; {working[0]}", f"{written(inputs)}, {working[1]}"
            )


def is_dissipative(wall: Wall, storey: WallStorey) -> bool:
    return storey.bottom < critical_height(wall.storeys)


def is_rectangular(wall: Wall) -> bool:
    return not any(storey.flanged for storey in wall.storeys)


def both_senses(section: RcSection) -> list[RcSection]:
    return list(dict.fromkeys((section, section.flipped)))


def entry_of(model: Model, storey: WallStorey) -> WallSectionEntry:
    entry = model.sections[storey.section_name]
    assert isinstance(entry, WallSectionEntry)
    return entry
