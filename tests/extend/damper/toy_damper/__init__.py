"""A damper on the diagonal of a bay: a spring and a dashpot side by side. An example, not for design."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from osbridge.extend import (
    ULTIMATE,
    Assembly,
    AxialLoop,
    Bay,
    Calculation,
    CheckContext,
    CheckKind,
    Criterion,
    Entry,
    Family,
    History,
    Idealisation,
    InputError,
    Joint,
    KeyPath,
    Layout,
    Location,
    Member,
    Nature,
    OneOrMore,
    Quantity,
    Role,
    Solid,
    StoreyChoice,
    Storeys,
    Text,
    units,
)

_VISCOSITY = units.Dimension("damping coefficient", "kNs/m", {"kNs/m": 1.0})

STROKE = CheckKind(
    id="damper_stroke",
    title=Text("stroke of the damper"),
    unit="m",
    nature=Nature.BRITTLE,
)


class DamperEntry(Entry):
    """Viscoelastic dampers."""

    bays: Annotated[tuple[Bay, ...], OneOrMore()]
    """Such as A1-B1: from the foot of the first column to the head of the second."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that have them."""
    stiffness: Annotated[float, Quantity(units.LINE_LOAD, 1, 1e6)]
    """Along its axis."""
    coefficient: Annotated[float, Quantity(_VISCOSITY, 0, 1e5)]
    """Its force at a unit speed."""
    stroke: Annotated[float, Quantity(units.LENGTH, 0.001, 1)] = 0.02
    """How far the damper can move either way."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Damper(Member):
    name: str
    source: KeyPath
    entry: DamperEntry
    foot: Joint
    head: Joint
    bottom: float
    top: float

    role = Role.DEVICE

    @property
    def length(self) -> float:
        return math.dist((*self.foot.point, self.bottom), (*self.head.point, self.top))

    @property
    def run(self) -> tuple[float, float]:
        """From its foot to its head, along x and y."""
        return self.head.point[0] - self.foot.point[0], self.head.point[1] - self.foot.point[1]

    def joints(self) -> list[Joint]:
        return [self.foot, self.head]

    def emit(self, assembly: Assembly) -> None:
        # With a unit area, the material gives the force from the strain and its rate.
        material = assembly.shared(
            "uniaxialMaterial", "Elastic", self.entry.stiffness * self.length, self.entry.coefficient * self.length
        )
        element = assembly.new("element", "Truss", assembly.joint(self.foot), assembly.joint(self.head), 1.0, material)
        assembly.monitor(self.forces, "basicForce", element)
        assembly.monitor(self.deformations, "basicDeformation", element)

    def criteria(self, context: CheckContext) -> Iterator[Criterion]:
        movement = abs(context.history[self.deformations][:, 0])
        x, y = self.run
        location = Location(
            part="",
            point=(self.foot.point[0] + x / 2, self.foot.point[1] + y / 2),
            elevation=(self.bottom + self.top) / 2,
            direction=(x / math.hypot(x, y), y / math.hypot(x, y)),
        )
        yield Criterion(
            STROKE,
            subject=self.name,
            location=location,
            demand=movement,
            capacity=dict.fromkeys(ULTIMATE, self.entry.stroke),
            clause=Text("the maker's data"),
            calculation=Calculation(
                formula="u ≤ umax", inputs={"u = {:.4g} m": movement, "umax = {:.4g} m": self.entry.stroke}
            ),
        )

    def axial_loop(self, history: History) -> AxialLoop:
        x, y = self.run
        return AxialLoop(
            storey=self.head.level,
            shares=(x / self.length, y / self.length),
            extension=history[self.deformations][:, 0],
            tension=history[self.forces][:, 0],
        )

    def solids(self) -> Iterator[Solid]:
        yield Solid.diagonal(
            subject=self.name,
            role=self.role,
            section=f"{self.entry.coefficient:g} kNs/m",
            storey=self.head.level,
            foot=self.foot.point,
            head=self.head.point,
            bottom=self.bottom,
            top=self.top,
        )

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield Text(
            "A damper is a linear spring beside a dashpot, with no weight. It works up to its stroke of {stroke:g} m.",
            stroke=self.entry.stroke,
        )


def place_dampers(layout: Layout, placed: Sequence[Member]) -> list[Damper]:
    points = layout.building.grid.points()
    dampers = [
        Damper(
            name=Text("damper {bay}, storey {storey}", bay=f"{foot}-{head}", storey=level),
            source=("building", "dampers", index),
            entry=entry,
            foot=Joint(level - 1, points[foot]),
            head=Joint(level, points[head]),
            bottom=layout.elevations[level - 1],
            top=layout.elevations[level],
        )
        for index, entry in enumerate(layout.entries("dampers"))
        for level in entry.storeys.among(layout.storey_count)
        for foot, head in entry.bays
    ]
    held = {joint for member in placed for joint in member.joints()}
    problems = [
        layout.model.problem(damper.source, f"{damper.name} ends where no column does; add one, or move the damper")
        for damper in dampers
        if not held.issuperset(damper.joints())
    ]
    if problems:
        raise InputError(*problems)
    return dampers


DAMPERS = Family(key="dampers", entry=DamperEntry, place=place_dampers, after=("columns",), checks=(STROKE,))
