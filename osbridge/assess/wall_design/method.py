"""What a design method asks of one wall, in the groups that sizing answers one by one."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from osbridge.assess.checks import Check
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.rules.walls import ClassRules
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.wall.member import Wall
from osbridge.members.wall.shear import critical_height, shear_resistances
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.check_kind import CheckKind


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
        self,
        kind: CheckKind,
        storey: WallStorey,
        *,
        clause: str,
        demand: float,
        capacity: float,
        calculation: Calculation[float] | None = None,
    ) -> Check:
        """Rounding lets a bar that is exactly at a limit meet it."""
        return Check(
            kind,
            analysis=self.ANALYSIS,
            subject=storey.name,
            limit_state=self.limit_state,
            clause=clause,
            demand=round(float(demand), 9),
            capacity=round(float(capacity), 9),
            calculation=calculation or Calculation(),
        )

    def code_shear(self, wall: Wall, storey: WallStorey, shear: Calculation[float], moment: float) -> Iterator[Check]:
        """The code's three mechanisms, each at its worse axial force. `shear` is VEd."""
        moments = np.array([moment])
        spans = np.array([moment / shear.value if shear.value else np.inf])
        dissipative = is_dissipative(wall, storey)
        cases = [
            shear_resistances(storey.section, np.array([axial]), moments, spans, self.rules, dissipative=dissipative)
            for axial in self.axial_forces(storey)
        ]
        for kind in cases[0]:
            resistance = min((case[kind] for case in cases), key=lambda calculation: calculation.value[0])
            yield self.check(
                kind,
                storey,
                clause=self.model.edition.clauses[kind.id],
                demand=shear.value,
                capacity=resistance.value[0],
                calculation=resistance.followed_by(shear),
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
