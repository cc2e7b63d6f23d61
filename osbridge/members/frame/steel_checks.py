"""The checks of a steel column or beam in one run."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs, joined
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.nature import Nature
from osbridge.codes.ntc08.steel import equivalent_moment
from osbridge.codes.steel_ductility import HINGING_AXIAL_SHARE
from osbridge.mechanics import steel_workings as workings
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG, WEAK
from osbridge.members.frame.check_kinds import BUCKLING, STABILITY, STAYS_ELASTIC, STEEL_SPAN_BENDING
from osbridge.members.frame.member import FrameMember, Plane
from osbridge.members.frame.steel_bending import SteelBending
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.common_checks import CHORD_ROTATION, SHEAR, YIELD
from osbridge.structure.criterion import CheckContext, Criterion, by_state
from osbridge.structure.role import Role
from osbridge.text import Text

SLENDER = Text("a class 4 section buckles locally before it yields, which no rule here covers")
THIN_WEB = Text("the web buckles in shear before it yields, which no rule here covers")
_SWAY_LEFT_OUT = Text("with P-delta off, nothing accounts for buckling in sway")
_ALONG = np.linspace(0, 1, 21)


@dataclass(frozen=True, eq=False)
class SteelChecks:
    section: SteelBending
    member: FrameMember
    context: CheckContext

    @property
    def bar(self) -> SteelBar:
        return self.section.bar

    @cached_property
    def _forces(self) -> Array:
        return self.member.basic_forces(self.context.history)

    @cached_property
    def _compression(self) -> Array:
        return np.maximum(-self._forces[:, 0], 0.0)

    @cached_property
    def _moments(self) -> dict[int, Array]:
        """For each plane of the profile, by step and place along the member."""
        member = self.member
        history = self.context.history
        gravity = self.context.gravity
        along = _ALONG if member.span_load(gravity) else _ALONG[[0, -1]]
        return {self.section.bent(plane): member.moments(history, gravity, plane, along) for plane in member.planes}

    @cached_property
    def _classes(self) -> NDArray[np.intp]:
        return np.asarray(np.max([self.bar.section_classes(self._compression, bent) for bent in self._moments], axis=0))

    @cached_property
    def _stresses(self) -> Array:
        """In MPa at the worst corner, were the section elastic, by step and place."""
        bending = (np.abs(moments) / self.bar.moment_at(1.0, bent) for bent, moments in self._moments.items())
        return np.asarray(np.abs(self._forces[:, 0])[:, None] / self.bar.axial_at(1.0) + sum(bending))

    def criteria(self) -> Iterator[Criterion]:
        yield from map(self._shear, self.member.planes)
        if self.section.stays_elastic:
            yield self._check(STAYS_ELASTIC, self._stress(), capacity=self.bar.steel.design, clause="steel_resistance")
        else:
            yield from self._hinges()
        if self.member.role is Role.COLUMN:
            resistance, formula, inputs = workings.buckling_resistance(self.bar, self.member.length)
            axial = Calculation(
                self._compression, f"N ≤ NbRd; {formula}", {"N = {:.1f} kN": self._compression, **inputs}
            )
            buckling = self._check(BUCKLING, axial, capacity=resistance, clause="steel_buckling")
            stability = self._check(STABILITY, self._interaction(), capacity=1.0, clause="steel_interaction")
            doubt = "" if self.context.idealisation.p_delta else _SWAY_LEFT_OUT
            yield from (replace(criterion, doubt=doubt) for criterion in (buckling, stability))
        elif not self.section.stays_elastic:
            yield self._span_bending()

    def _check(self, kind: CheckKind, demand: Calculation[Array], *, capacity: Array | float, clause: str) -> Criterion:
        # The model of an elastic member must hold in every earthquake.
        states = LimitState if kind.nature is Nature.ELASTIC else ULTIMATE
        capacities = dict.fromkeys(states, np.where(self._classes == 4, np.nan, 1.0) * capacity)
        return Criterion(
            kind,
            subject=self.member.name,
            demand=demand.value,
            capacity=capacities,
            clause=self.bar.steel.rules.clauses[clause],
            note=SLENDER if 4 in self._classes else "",
            calculation=demand,
        )

    def _shear(self, plane: Plane) -> Criterion:
        """V ≤ VRd in kN, at the worse end (NTC 4.2.4.1.2)."""
        member = self.member
        context = self.context
        shear = np.maximum(*(np.abs(member.shear(context.history, context.gravity, plane, index)) for index in (0, 1)))
        resistance, formula, inputs = workings.shear_resistance(self.bar, self.section.bent(plane))
        demand = Calculation(shear, f"V ≤ VRd; {formula}", {"V = {:.1f} kN": shear, **inputs})
        check = self._check(SHEAR, demand, capacity=resistance, clause="steel_resistance")
        return replace(
            check, note=THIN_WEB if np.isnan(resistance) else check.note, location=member.location(plane, None)
        )

    def _stress(self) -> Calculation[Array]:
        """σ = N/A + Σ M/Wel in MPa, at the worst corner along the member."""
        steps = np.arange(len(self._forces))
        worst = self._stresses.argmax(axis=1)
        inputs: dict[str, Array | float] = {"N = {:.1f} kN": np.abs(self._forces[:, 0])}
        formula = "σ ≤ fyd; σ = N/A"
        for bent, moments in self._moments.items():
            axis = workings.AXIS[bent]
            formula += f" + M{axis}/Wel{axis}"
            inputs[f"M{axis} = {{:.2f}} kNm"] = np.abs(moments[steps, worst])
            inputs |= workings.elastic_modulus(self.bar, bent)
        return Calculation(
            self._stresses[steps, worst], formula, {**inputs, **workings.axial_resistance(self.bar).inputs}
        )

    def _span_bending(self) -> Criterion:
        """M ≤ Wy fyd in kNm, for a beam's greatest sagging moment under gravity (NTC 4.2.4.1.2)."""
        bar = self.bar
        sagging = max(float(self._moments[STRONG][0].max()), 0.0)
        resistance = bar.bending_resistance(bar.steel.design, self._classes, STRONG)
        inputs = {"M = {:.2f} kNm": sagging, **self._modulus(resistance, STRONG), "fyd = {:.4g} MPa": bar.steel.design}
        demand = Calculation(np.full(len(self._forces), sagging), "M ≤ Wy fyd", inputs)
        return self._check(STEEL_SPAN_BENDING, demand, capacity=resistance, clause="steel_resistance")

    def _modulus(self, resistance: Array | float, bent: int) -> Inputs:
        """Plastic or elastic, as the section's class has it."""
        unit_modulus = self.bar.moment_at(self.bar.steel.design, bent) / self.bar.profile.elastic_moduli[bent]
        return {f"W{workings.AXIS[bent]} = {{:.5g}} cm³": workings.CM3 * resistance / unit_modulus}

    def _interaction(self) -> Calculation[Array]:
        """Method A of the Circolare.

        An elastic column takes the factors of a uniform moment, which is the worst. One that may yield is judged by
        its rotation while it is loaded lightly enough to hinge, and its moments then do not count here.
        """
        bar = self.bar
        length = self.member.length
        compression = self._compression
        buckling = workings.buckling_resistance(bar, length)
        ratio = axial = compression / buckling.value
        terms = ["N/NbRd"]
        formulas = [buckling.formula]
        inputs: dict[str, Array | float] = {"N = {:.1f} kN": compression, **buckling.inputs}
        resistance: Array | float
        for bent, ends in self._moments.items():
            axis = workings.AXIS[bent]
            euler = workings.euler_load(bar, length, bent)
            if self.section.stays_elastic:
                moment = np.abs(ends).max(axis=1)
                resistance = bar.moment_at(bar.steel.design, WEAK)
            else:
                moment = equivalent_moment(ends[:, 0], ends[:, -1]) * (axial > HINGING_AXIAL_SHARE)
                classes = np.minimum(bar.section_classes(compression, bent), 3)
                resistance = bar.bending_resistance(bar.steel.design, classes, bent)
            if self.section.stays_elastic and bent == STRONG:
                resistance, formula, its_inputs = workings.lateral_torsional_resistance(bar, length, 1.0)
                symbol = "MbRd"
                formulas = [*formulas, formula]
                inputs = {**inputs, **its_inputs}
            else:
                symbol = f"W{axis} fyd"
                inputs = {**inputs, **self._modulus(resistance, bent)}
            ratio = ratio + bar.amplified(moment, compression, length, bent) / resistance
            terms.append(f"M{axis}eq/({symbol} (1 − N/Ncr{axis}))")
            formulas.append(euler.formula)
            inputs |= {f"M{axis}eq = {{:.2f}} kNm": moment, **euler.inputs}
        return Calculation(ratio, joined(f"{' + '.join(terms)} ≤ 1", *formulas), inputs)

    def _hinges(self) -> Iterator[Criterion]:
        """At each fixed end, θ in rad: the plastic rotation, plus the elastic one of the shear span."""
        section = self.section
        member = self.member
        history = self.context.history
        forces = history[member.forces]
        steel = self.bar.steel
        load = member.span_load(self.context.gravity)
        for plane, index in member.fixed_ends:
            location = member.location(plane, index)
            rigidity = self.bar.rigidity(section.bent(plane))
            here, there = (member.at_end(forces, plane, side) for side in (index, 1 - index))
            elastic = member.length * (here / 3 + there / 6 + load * member.length**2 / 24) / rigidity
            plastic = member.at_end(history[member.deformations], plane, index) - elastic
            rotation = np.abs(plastic + here * section.flexibility(member, plane))
            capacities = section.rotation_capacities(member, plane, -forces[:, 0])
            classes = self.bar.section_classes(-forces[:, 0], section.bent(plane))
            inputs = {form: value for capacity in capacities.values() for form, value in capacity.inputs.items()}
            yield Criterion(
                CHORD_ROTATION,
                subject=member.name,
                demand=rotation,
                capacity={state: capacity.value for state, capacity in capacities.items()},
                clause=steel.rules.clauses["steel_rotation"],
                note=SLENDER if 4 in classes else "",
                location=location,
                calculation=by_state(
                    {state: capacity.formula for state, capacity in capacities.items()},
                    {"θ = {:.5f} rad": rotation, "cl = {:.0f}": classes.astype(float), **inputs},
                ),
            )
            stress = self._stresses[:, -index]
            yield Criterion(
                YIELD,
                subject=member.name,
                demand=stress,
                capacity=dict.fromkeys(LimitState, steel.fy),
                location=location,
            )
