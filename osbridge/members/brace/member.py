"""A pin-ended member on the diagonal of a bay, and what each type of brace provides for it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.description.analyses import Static
from osbridge.description.tree import KeyPath
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.members.brace.check_kinds import FATIGUE
from osbridge.members.steel import drawing
from osbridge.structure.assembly import Assembly
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.common_checks import STATIC_AXIAL
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint, Weight
from osbridge.structure.member import AxialLoop, EndForces, Member, Shape
from osbridge.structure.monitors import TIME, History
from osbridge.structure.requirement import Requirement
from osbridge.structure.role import Role
from osbridge.structure.solid import Solid
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.structure.sway_stiffness import SwayStiffness, in_plan
from osbridge.text import Text

METHOD = "Gagliardi (2012)"


class Chord(NamedTuple):
    """The line between a brace's pins."""

    foot: Joint
    head: Joint
    elevations: tuple[float, float]

    @property
    def width(self) -> float:
        return math.dist(self.foot.point, self.head.point)

    @property
    def height(self) -> float:
        return self.elevations[1] - self.elevations[0]

    @property
    def length(self) -> float:
        return math.hypot(self.width, self.height)

    @property
    def direction(self) -> Point:
        """In plan: the sway that lengthens it."""
        (x, y) = self.foot.point
        (head_x, head_y) = self.head.point
        return (head_x - x) / self.width, (head_y - y) / self.width

    @property
    def axis(self) -> int | None:
        """0 if it lies along x, 1 if along y."""
        return next((axis for axis in (0, 1) if abs(self.direction[1 - axis]) < 1e-9), None)

    def share(self, axis: int) -> float:
        """Its extension for a unit sway along x or y, which is also the share of its force that acts that way."""
        return self.direction[axis] * self.width / self.length


class BraceKind(ABC):
    """A type of brace of a given size, with its model and its checks. Forces and lengths are along the chord."""

    name: str
    """That of its section."""
    bar: SteelBar | None
    yields: ClassVar[bool] = True
    """Whether it is meant to."""

    @property
    def symmetric(self) -> bool:
        """Whether it is as strong in compression as in tension."""
        return False

    @abstractmethod
    def stiffness(self, length: float) -> float:
        """In kN/m, in a linear analysis. Here and below, `length` is the chord's, in m."""

    def working_stiffness(self, length: float) -> float:
        """In kN/m, when it is taut."""
        return self.stiffness(length)

    @abstractmethod
    def resistance(self, length: float) -> float:
        """The force in kN up to which it is elastic."""

    def worked_resistance(self, length: float) -> Calculation[float]:
        """`resistance`, as NR."""
        return Calculation(self.resistance(length), "", {"NR = {:.1f} kN": self.resistance(length)})

    def second_order_yields(self, length: float) -> dict[str, float | None]:
        """The forces at first yield that allow for its change of shape, where they differ from `resistance`."""
        return {}

    @abstractmethod
    def reach(self, length: float) -> float:
        """The change of length in m beyond which it is of no use."""

    @property
    def steel(self) -> Steel:
        """That which yields."""
        assert self.bar is not None
        return self.bar.steel

    def with_hardening(self, hardening: float) -> "BraceKind":
        """The same in a steel that hardens so, if that has a bearing on it."""
        return self

    def steel_length(self, length: float) -> float:
        """In m, along its axis, for its weight."""
        return length

    @abstractmethod
    def emit(self, assembly: Assembly, brace: "Brace", ends: tuple[int, int]) -> None:
        """Its nonlinear model between two nodes."""

    def response(self, brace: "Brace", history: History) -> tuple[Array, Array]:
        """Its extension in m and its tension in kN, at each step of that model."""
        tension = history[brace.forces][:, 0]
        return tension / self.working_stiffness(brace.chord.length), tension

    def strains(self, brace: "Brace", history: History) -> Array | None:
        """By step and fibre, where it yields most."""
        return None

    @property
    def fatigue(self) -> StrainLife | None:
        """The law of the steel that yields; None if it has no constants."""
        return self.steel.fatigue

    @abstractmethod
    def criteria(self, brace: "Brace", history: History) -> Iterable[Criterion]:
        """Its demands and capacities at every step of a run."""

    def requirements(self, length: float) -> Iterable[Requirement]:
        """Its checks that need no analysis."""
        return ()

    def closed_form(self, length: float, extensions: Array) -> Array | None:
        """The tension on first loading, where a formula gives it."""
        return None

    @abstractmethod
    def assumptions(self, idealisation: Idealisation) -> Iterable[str]:
        """How it was modelled, for the report."""


@dataclass(frozen=True, eq=False)
class Brace(Member):
    name: str
    source: KeyPath
    kind: BraceKind
    chord: Chord
    self_weight: bool = False
    in_rig: bool = False
    """Whether its foot is fixed and its head is on a roller, wherever they lie, and no limit ends its run."""

    role = Role.BRACE
    needs_static_analysis = True

    @property
    def needs_whole_record(self) -> bool:
        """For its check of fatigue."""
        return self.yields and self.kind.fatigue is not None

    @property
    def level(self) -> int:
        return self.chord.head.level

    @property
    def yields(self) -> bool:
        return self.kind.yields

    @property
    def stiffness(self) -> float:
        return self.kind.stiffness(self.chord.length)

    @property
    def elastic_extension(self) -> float:
        return self.kind.resistance(self.chord.length) / self.kind.working_stiffness(self.chord.length)

    @property
    def weight(self) -> float:
        return self.kind.bar.profile.weight * self.kind.steel_length(self.chord.length) if self.kind.bar else 0.0

    def joints(self) -> list[Joint]:
        return [self.chord.foot, self.chord.head]

    def own_weights(self) -> list[Weight]:
        return [Weight(joint, self.weight / 2) for joint in self.joints() if self.self_weight]

    def sway_stiffnesses(self, idealisation: Idealisation) -> Iterator[SwayStiffness]:
        chord = self.chord
        stiffness = self.kind.working_stiffness(chord.length) * (chord.width / chord.length) ** 2
        yield SwayStiffness(self.level, chord.foot.point, in_plan(chord.direction, stiffness))

    def restrains(self, axis: int) -> bool:
        return axis == 2 or self.chord.axis in (axis, None)

    def emit(self, assembly: Assembly) -> None:
        if self.in_rig:
            ends = (
                assembly.free_node(*self.chord.foot.point, self.chord.elevations[0]),
                assembly.node(self.chord.head.point, 1),
            )
            assembly.add("fix", ends[0], 1, 1, 1, 1, 1, 1)
            assembly.add("fix", ends[1], 0, 0, 1, 0, 1, 0)
        else:
            ends = assembly.joint(self.chord.foot), assembly.joint(self.chord.head)
        if assembly.idealisation.linear:
            rigidity = self.stiffness * self.chord.length
            self.truss(assembly, ends, assembly.shared("uniaxialMaterial", "Elastic", rigidity))
        else:
            self.kind.emit(assembly, self, ends)

    def truss(self, assembly: Assembly, ends: tuple[int, int], material: int) -> None:
        """`material` gives the force from the strain."""
        element = assembly.new("element", "Truss", *ends, 1.0, material, "-doRayleigh", 1)
        assembly.monitor(self.forces, "basicForce", element)

    def response(self, history: History) -> tuple[Array, Array]:
        return self.kind.response(self, history)

    def check(
        self,
        kind: CheckKind,
        *,
        demand: Array,
        capacity: dict[LimitState, float],
        clause: str = "",
        note: str = "",
        calculation: Calculation[Any] | Mapping[LimitState, Calculation[Any]] | None = None,
    ) -> Criterion:
        """A criterion of this brace, located at the middle of its chord."""
        chord = self.chord
        x, y = np.mean([chord.foot.point, chord.head.point], axis=0).tolist()
        plane = max(chord.direction, (0.0 - chord.direction[0], 0.0 - chord.direction[1]))  # as columns name theirs
        location = Location(
            "", point=(x, y), elevation=sum(chord.elevations) / 2, direction=plane, storey=self.level, sways=True
        )
        return Criterion(
            kind,
            subject=self.name,
            demand=demand,
            capacity=capacity,
            clause=clause,
            note=note,
            location=location,
            calculation=calculation or Calculation(),
        )

    def fatigue_damage(self, history: History) -> float | None:
        """Miner's sum at its worst fibre; None if it does not yield, or its steel has no constants."""
        strains = self.kind.strains(self, history)
        life = self.kind.fatigue
        return None if strains is None or life is None else max(life.damage(fibre) for fibre in strains.T)

    def criteria(self, context: CheckContext) -> Iterator[Criterion]:
        yield from self.kind.criteria(self, context.history)
        if self.yields and TIME in context.history:
            damage = self.fatigue_damage(context.history)
            steps = len(context.history[TIME])
            note = Text("its steel has no `fatigue` constants") if damage is None else ""
            demand = np.full(steps, np.nan if damage is None else damage)
            life = self.kind.fatigue
            capacity = dict.fromkeys(ULTIMATE, np.nan if note else 1.0)
            inputs: Inputs = {"εf = {:g}": life.coefficient, "c = {:g}": life.exponent} if life else {}
            formula = "D ≤ 1; D = Σ 2 ni (εai/εf)^(−1/c)"
            yield self.check(
                FATIGUE,
                demand=demand,
                capacity=capacity,
                clause=Text("Miner's rule"),
                note=note,
                calculation=Calculation(formula=formula, inputs=inputs),
            )

    def static_criteria(self, run: StaticRun) -> Iterator[StaticCriterion]:
        """None between columns or walls that reach the ground, which carry the floors without it."""
        if any(joint.level and joint not in run.grounded for joint in self.joints()):
            yield StaticCriterion(
                STATIC_AXIAL,
                subject=self.name,
                level=self.level,
                carries_above=True,
                demand=np.abs(run.history[self.forces][:, 0]),
                capacity=np.nan,
                clause=run.settings.edition.clauses["static_combination"],
                note=Text("it holds up a beam, and no rule here checks a brace under gravity"),
            )

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield Text("Under gravity braces are elastic, and are not checked.")

    def end_forces(self, history: History, gravity: Gravity) -> Iterator[EndForces]:
        tension = history[self.forces][:, 0]
        yield EndForces(self.name, part=Text("along its chord"), axial=-tension, shear=0 * tension, moment=0 * tension)

    def axial_loop(self, history: History) -> AxialLoop | None:
        if not self.yields:
            return None
        extension, tension = self.response(history)
        return AxialLoop(self.level, (self.chord.share(0), self.chord.share(1)), extension, tension)

    def solids(self) -> Iterator[Solid]:
        yield Solid.diagonal(
            subject=self.name,
            role=self.role,
            section=self.kind.name,
            storey=self.level,
            foot=self.chord.foot.point,
            head=self.chord.head.point,
            bottom=self.chord.elevations[0],
            top=self.chord.elevations[1],
        )

    def shapes(self) -> Iterable[Shape]:
        return drawing.shapes(self.kind.name, self.kind.bar) if self.kind.bar else ()

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        if self.kind.bar:
            yield from drawing.assumptions(self.kind.name, self.kind.bar)
        yield from self.kind.assumptions(idealisation)
