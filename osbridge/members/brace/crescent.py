"""Crescent-shaped braces: their model and their checks."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.description.braces import CrescentForm
from osbridge.mechanics.crescent import SHAPES, Crescent, half_sine
from osbridge.mechanics.crescent_stability import Stability
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.steel import ULTIMATE_YIELD_STRAINS
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG
from osbridge.mechanics.steel_workings import ultimate_strain
from osbridge.members.brace import crescent_checks
from osbridge.members.brace.bent import BentKind
from osbridge.members.brace.check_kinds import BRACE_STRAIN, CRESCENT_BUCKLING
from osbridge.members.brace.member import METHOD, Brace, Chord
from osbridge.structure.common_checks import YIELD
from osbridge.structure.criterion import Criterion
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

_YIELDED_AXIAL_SHARE = {"open": 0.15, "solid": 0.3}


@dataclass(frozen=True, eq=False)
class CrescentKind(BentKind):
    name: str
    bar: SteelBar
    form: CrescentForm

    @property
    def plane(self) -> int:
        return STRONG

    def crescent(self, length: float) -> Crescent:
        form = self.form
        assert form.rise_ratio is not None
        return Crescent(
            self.bar,
            chord=length,
            rise_ratio=form.rise_ratio,
            shape=form.shape,
            knee=SHAPES[form.shape] if form.knee is None else form.knee,
        )

    def stability(self, length: float) -> Stability:
        return Stability(self.crescent(length), self.form.knee_restraint)

    def fits(self, chord: Chord) -> bool:
        """Whether its axis lies inside the bay, on one side of the chord or the other."""
        cos = chord.width / chord.length
        sin = chord.height / chord.length
        along, off = np.transpose(self.crescent(chord.length).axis)
        corners = ((along * cos - side * off * sin, along * sin + side * off * cos) for side in (1, -1))
        return any(max(np.ptp(x) - chord.width, np.ptp(z) - chord.height) < 1e-6 for x, z in corners)

    def stiffness(self, length: float) -> float:
        return self.crescent(length).stiffness

    def resistance(self, length: float) -> float:
        return self.crescent(length).yield_force

    def second_order_yields(self, length: float) -> dict[str, float | None]:
        crescent = self.crescent(length)
        return {
            "tension": crescent.second_order_yield_force(tension=True) if crescent.symmetric else None,
            "compression": crescent.second_order_yield_force(tension=False) if crescent.symmetric else None,
            "design_compression": self.stability(length).in_plane_yield_force,
        }

    def steel_length(self, length: float) -> float:
        return self.crescent(length).length

    def mesh(self, length: float, idealisation: Idealisation) -> list[Point]:
        """The elements of a leg shorten towards each knee, where it yields."""
        crescent = self.crescent(length)
        count = _elements_per_leg(idealisation)
        if crescent.shape == "half_sine":
            return half_sine(length, crescent.rise, 6 * count)
        even = np.linspace(0, 1, count + 1)[1:]
        nodes = [(0.0, 0.0)]
        for start, end in itertools.pairwise(crescent.axis):
            shares = even**2 if start[1] > end[1] else 1 - (1 - even) ** 2
            if start[1] == end[1]:
                shares = (1 - np.cos(np.linspace(0, np.pi, 2 * count + 1)[1:])) / 2
            nodes += [(u, v) for u, v in (start + shares[:, None] * np.subtract(end, start)).tolist()]
        return nodes

    def reach(self, length: float) -> float:
        return self.crescent(length).straightening

    def limit_reason(self, brace: str) -> Text:
        return Text("{brace} reached the change of length that would straighten it", brace=brace)

    def with_hardening(self, hardening: float) -> "CrescentKind":
        return replace(self, bar=replace(self.bar, steel=replace(self.steel, hardening=hardening)))

    def criteria(self, brace: Brace, history: History) -> Iterator[Criterion]:
        steel = self.bar.steel
        (_, tension) = self.response(brace, history)
        strain = np.abs(self.strains(brace, history)).max(axis=1)
        yield brace.check(YIELD, demand=strain, capacity=dict.fromkeys(LimitState, steel.fy / steel.modulus))
        limit = ultimate_strain(steel)
        yield brace.check(
            BRACE_STRAIN,
            demand=strain,
            capacity=dict.fromkeys(ULTIMATE, limit.value),
            clause=METHOD,
            calculation=Calculation(formula=f"ε ≤ εu; {limit.formula}", inputs={"ε = {:.5f}": strain, **limit.inputs}),
        )
        stability = self.stability(brace.chord.length)
        compression = np.maximum(-tension, 0)
        if buckling := stability.buckling_force:
            _, formula, inputs = crescent_checks.exhaustion(stability, buckling)
            yield brace.check(
                CRESCENT_BUCKLING,
                demand=compression,
                capacity=dict.fromkeys(ULTIMATE, buckling),
                clause=steel.rules.clauses["steel_interaction"],
                note=Text(
                    "it buckles before it yields, which its model cannot show; P is the force at which u reaches 1"
                ),
                calculation=Calculation(formula=f"N ≤ P; {formula}", inputs={"N = {:.1f} kN": compression, **inputs}),
            )

    def requirements(self, length: float) -> Iterator[Requirement]:
        return crescent_checks.requirements(self.stability(length))

    def closed_form(self, length: float, extensions: Array) -> Array | None:
        crescent = self.crescent(length)
        if not crescent.symmetric:
            return None
        share = _YIELDED_AXIAL_SHARE["solid" if len(self.bar.profile.plates) == 1 else "open"]
        pushed = np.interp(-extensions, *crescent.compression_curve(), right=np.nan)
        return np.where(extensions > 0, np.interp(extensions, *crescent.tension_curve(share)), -pushed)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "A crescent-shaped brace is pinned at its ends and bends in its own plane, as corotational "
                "force-based elements: {elements_per_leg} a leg, shorter towards the knee, each with {brace_points} "
                "Lobatto points and {layers} layers. Its strain, limited to {ultimate_yield_strains} times that at "
                "yield, and its fatigue depend on that mesh. In a building, a run ends when its length changes by as "
                "much as would straighten it.",
                elements_per_leg=_elements_per_leg(idealisation),
                brace_points=idealisation.brace_points,
                layers=2 * idealisation.fibres,
                ultimate_yield_strains=ULTIMATE_YIELD_STRAINS,
            )
        )
        yield (
            Text(
                "The stability of a crescent is checked at first yield under the design strength, as a straight "
                "member of its developed length whose ends cannot twist. Buckling out of its plane is not modelled."
            )
        )


def _elements_per_leg(idealisation: Idealisation) -> int:
    return 8 if idealisation.fine_braces else 3
