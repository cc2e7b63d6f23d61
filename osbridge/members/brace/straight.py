"""Straight diagonals, elastic or buckling: their models and their checks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.codes import steel_ductility
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.ntc08.steel import GREATEST_BRACE_SLENDERNESS
from osbridge.mechanics import steel_workings as workings
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.members.brace.bent import BentKind
from osbridge.members.brace.check_kinds import (
    BRACE_BUCKLING,
    BRACE_EXTENSION,
    BRACE_RESISTANCE,
    BRACE_SHORTENING,
    BRACE_SLENDERNESS,
)
from osbridge.members.brace.member import Brace, BraceKind
from osbridge.members.frame.member import FrameMember
from osbridge.structure.assembly import Assembly
from osbridge.structure.common_checks import YIELD
from osbridge.structure.criterion import Criterion, by_state
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.joints import Joint
from osbridge.structure.monitors import History
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

_SLACK_SHARE = 1e-6  # of the stiffness in tension
_BOW = 1 / 1000  # of the length
_SURVIVAL_DUCTILITY = 15


def elastic_criteria(brace: Brace, bar: SteelBar, tension: Array, *, compressed: bool) -> Iterator[Criterion]:
    """That a diagonal which is modelled as elastic neither yields nor buckles."""
    clauses = bar.steel.rules.clauses
    force = np.abs(tension)
    (resistance, formula, inputs) = workings.axial_resistance(bar)
    yield brace.check(
        BRACE_RESISTANCE,
        demand=force,
        capacity=dict.fromkeys(LimitState, resistance),
        clause=clauses["steel_resistance"],
        calculation=Calculation(formula=f"N ≤ NRd; {formula}", inputs={"N = {:.1f} kN": force, **inputs}),
    )
    if compressed:
        slender = bar.section_class() == 4
        force = np.maximum(-tension, 0)
        resistance, formula, inputs = workings.buckling_resistance(bar, brace.chord.length)
        yield brace.check(
            BRACE_BUCKLING,
            demand=force,
            capacity=dict.fromkeys(LimitState, math.nan if slender else resistance),
            clause=clauses["steel_buckling"],
            note=Text("a class 4 section buckles locally, which no rule here covers") if slender else "",
            calculation=Calculation(formula=f"N ≤ NbRd; {formula}", inputs={"N = {:.1f} kN": force, **inputs}),
        )


@dataclass(frozen=True, eq=False)
class ElasticKind(BraceKind):
    name: str
    bar: SteelBar
    tension_only: bool = False
    columns: Sequence[FrameMember] = ()
    """Those of the building, whose shortening under gravity would slacken it."""
    yields = False

    @property
    def symmetric(self) -> bool:
        return not self.tension_only

    def working_stiffness(self, length: float) -> float:
        return self.bar.axial_rigidity / length

    def resistance(self, length: float) -> float:
        squash = self.bar.axial_at(self.steel.design)
        return squash if self.tension_only else min(squash, self.bar.buckling_resistance(length))

    def worked_resistance(self, length: float) -> Calculation[float]:
        if self.tension_only:
            value, formula, inputs = workings.axial_resistance(self.bar)
            return Calculation(value, f"NR = NRd; {formula}", inputs)
        value, formula, inputs = workings.buckling_resistance(self.bar, length)
        return Calculation(value, f"NR = NbRd; {formula}", inputs)

    def reach(self, length: float) -> float:
        return length * self.steel.fy / self.steel.modulus

    def stiffness(self, length: float) -> float:
        """Of two opposed diagonals that carry only tension, one works at a time: a linear model halves them both."""
        return self.working_stiffness(length) / (2 if self.tension_only else 1)

    def emit(self, assembly: Assembly, brace: Brace, ends: tuple[int, int]) -> None:
        rigidity = self.bar.axial_rigidity
        chord = brace.chord
        if not self.tension_only:
            return brace.truss(assembly, ends, assembly.shared("uniaxialMaterial", "Elastic", rigidity))
        law = assembly.shared("uniaxialMaterial", "Elastic", rigidity, 0.0, _SLACK_SHARE * rigidity)
        slack = (self._settlement(assembly, chord.head) - self._settlement(assembly, chord.foot)) * chord.height
        taut = assembly.shared("uniaxialMaterial", "InitStrainMaterial", law, round(slack / chord.length**2, 10))
        return brace.truss(assembly, ends, taut)

    def _settlement(self, assembly: Assembly, joint: Joint) -> float:
        """In m: the sum of N L/(E A) over the columns below a joint, under gravity."""
        settlement = 0.0
        for column in self.columns:
            if column.ends[1].joint.point == joint.point and column.level <= joint.level:
                section = column.section.elastic(assembly.idealisation)
                settlement += column.gravity_axial(assembly.gravity) * column.length / (section.modulus * section.area)
        return settlement

    def criteria(self, brace: Brace, history: History) -> Iterator[Criterion]:
        return elastic_criteria(brace, self.bar, history[brace.forces][:, 0], compressed=not self.tension_only)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        if not self.tension_only:
            yield Text(
                "Diagonals of section {section} are elastic and pin-ended, and are checked on their gross section "
                "and for buckling over their whole length.",
                section=self.name,
            )
        else:
            yield Text(
                "Diagonals of section {section} are elastic and pin-ended, and are checked on their gross section "
                "in tension.",
                section=self.name,
            )
            yield (
                Text(
                    "Diagonals that carry only tension are just taut under gravity. The modes and the response "
                    "spectrum analysis give each half its stiffness both ways, so the force in the taut one is twice "
                    "that listed."
                )
            )


@dataclass(frozen=True, eq=False)
class BucklingKind(BentKind):
    name: str
    bar: SteelBar

    @property
    def plane(self) -> int:
        return self.bar.weaker_plane

    def stiffness(self, length: float) -> float:
        return self.bar.axial_rigidity / length

    def resistance(self, length: float) -> float:
        return self.bar.buckling_resistance(length)

    def mesh(self, length: float, idealisation: Idealisation) -> list[Point]:
        """The elements shorten towards the middle, where it hinges."""
        even = np.linspace(-1, 1, _elements(idealisation) + 1)
        shares = (1 + even * (1 + 2 * np.abs(even)) / 3) / 2
        return [(length * share, round(_BOW * length * math.sin(math.pi * share), 12)) for share in shares.tolist()]

    def element(self, assembly: Assembly, start: int, end: int, transformation: int, integration: int) -> int:
        # When a buckled brace unloads, a force-based element can accept a section that is far from equilibrium.
        return assembly.new("element", "dispBeamColumn", start, end, transformation, integration)

    def reach(self, length: float) -> float:
        return _SURVIVAL_DUCTILITY * self._yield_extension(length)

    def limit_reason(self, brace: str) -> Text:
        return Text(
            "{brace} reached {ductility} times its yield deformation", brace=brace, ductility=_SURVIVAL_DUCTILITY
        )

    def _yield_extension(self, length: float) -> float:
        return length * self.bar.steel.fy / self.bar.steel.modulus

    def criteria(self, brace: Brace, history: History) -> Iterator[Criterion]:
        length = brace.chord.length
        (extension, _) = self.response(brace, history)
        at_yield = self._yield_extension(length)
        at_buckling = self.resistance(length) / self.stiffness(length)
        section_class = self.bar.section_class()
        yield brace.check(
            YIELD,
            demand=np.maximum(extension / at_yield, -extension / at_buckling),
            capacity=dict.fromkeys(LimitState, 1.0),
        )
        steel = self.steel
        longer = np.maximum(extension, 0)
        shorter = np.maximum(-extension, 0)
        clause = steel.rules.clauses["brace_deformation"]
        common = {"L = {:.3f} m": length, "E = {:.0f} MPa": steel.modulus}
        strain = workings.yield_strain(steel)
        elastic = {LimitState.SLD: 1.0} if steel.rules.elastic_at_damage else {}
        extensions = elastic | steel_ductility.BRACE_EXTENSION
        capacities = {state: share * length * strain.value for state, share in extensions.items()}
        yield brace.check(
            BRACE_EXTENSION,
            demand=longer,
            capacity=capacities,
            clause=clause,
            calculation=by_state(
                {state: f"Δ ≤ {share:g} L {strain.formula}" for state, share in extensions.items()},
                {"Δ = {:.5f} m": longer, **strain.inputs, **common},
            ),
        )
        shares = elastic | {state: steel_ductility.brace_shortening(state, section_class) for state in ULTIMATE}
        buckling = workings.buckling_resistance(self.bar, length)
        yield brace.check(
            BRACE_SHORTENING,
            demand=shorter,
            capacity={state: share * at_buckling for state, share in shares.items()},
            clause=clause,
            note=Text("class {section_class}", section_class=section_class),
            calculation=by_state(
                {state: f"Δ ≤ {share:g} NbRd L/(E A); {buckling.formula}" for state, share in shares.items()},
                {"Δ = {:.5f} m": shorter, **common, **buckling.inputs},
            ),
        )

    def requirements(self, length: float) -> Iterator[Requirement]:
        (value, formula, inputs) = workings.slenderness(self.bar, length, self.plane)
        limit = GREATEST_BRACE_SLENDERNESS
        clause = self.steel.rules.clauses["brace_slenderness"]
        yield Requirement(
            BRACE_SLENDERNESS,
            clause=clause,
            demand=value,
            capacity=limit,
            calculation=Calculation(formula=f"λ ≤ {limit:g}; {formula}", inputs=inputs),
        )

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "A buckling diagonal is {elements} corotational displacement-based fibre elements between pins, "
                "bowed by 1/{bow:.0f} of its length about its weaker axis. Crossing diagonals do not meet. Its whole "
                "deformation is held to the limits on the plastic part, and in a building a run ends at "
                "{survival_ductility} times that at yield.",
                elements=_elements(idealisation),
                bow=1 / _BOW,
                survival_ductility=_SURVIVAL_DUCTILITY,
            )
        )


def _elements(idealisation: Idealisation) -> int:
    return 24 if idealisation.fine_braces else 12
