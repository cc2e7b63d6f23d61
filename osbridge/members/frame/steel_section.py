"""Steel columns and beams: their model and their rotation capacity."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.steel_ductility import HINGING_AXIAL_SHARE, SteelEnd, rotation_ductility
from osbridge.description.analyses import Static
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG, WEAK
from osbridge.members.frame.cross_section import CrossSection, Plane
from osbridge.members.frame.member import FrameMember
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.frame.steel_checks import SteelChecks
from osbridge.members.frame.steel_static import SteelStatic
from osbridge.members.steel import drawing, fibres
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Shape
from osbridge.structure.static import StaticCriterion
from osbridge.units import KPA_PER_MPA

_SURVIVAL_DUCTILITY = 12


@dataclass(frozen=True, eq=False)
class SteelCrossSection(CrossSection):
    name: str
    bar: SteelBar
    turned: bool = False
    """Whether sway along y bends a column's strong axis."""
    stays_elastic: bool = False

    @property
    def size(self) -> tuple[float, float]:
        return self.bar.profile.size[self.turned], self.bar.profile.size[not self.turned]

    @property
    def weight(self) -> float:
        return self.bar.profile.weight

    def bent(self, plane: Plane) -> int:
        """The profile's plane that lies in the member's."""
        return STRONG if (plane.column == 1) != self.turned else WEAK

    def elastic(self, idealisation: Idealisation) -> ElasticProperties:
        profile = self.bar.profile
        steel = self.bar.steel
        inertias = profile.inertias[self.turned], profile.inertias[not self.turned]
        shear_modulus = steel.shear_modulus * KPA_PER_MPA
        return ElasticProperties(
            steel.modulus * KPA_PER_MPA, profile.area, inertias, shear_modulus, profile.torsion_constant
        )

    def nonlinear(self, assembly: Assembly, member: FrameMember, position: float) -> int | None:
        return None if self.stays_elastic else fibres.fibre_section(assembly, self.bar, turned=self.turned)

    def overloads(self, member: FrameMember, gravity: Gravity) -> Iterator[str]:
        axial = member.gravity_axial(gravity)
        squash = self.bar.axial_at(self.bar.steel.fy)
        if axial >= squash:
            yield (
                f"{member.name} cannot carry its weight: {axial:.0f} kN is more than the {squash:.0f} kN that yields "
                "its section; check the loads, or enlarge the section"
            )

    def limits(self, member: FrameMember, gravity: Gravity) -> Iterator[Limit]:
        reason = f"{member.name} reached {_SURVIVAL_DUCTILITY} times its yield rotation"
        for plane, index in member.fixed_ends:
            bound = _SURVIVAL_DUCTILITY * self._yield_rotation(member, plane)
            yield from (Limit(reason, [(member.deformations, plane.column + index, sense)], bound) for sense in (1, -1))

    def criteria(self, member: FrameMember, run: CheckContext) -> Iterator[Criterion]:
        return SteelChecks(self, member, run).criteria()

    def static_criteria(self, forces: StaticForces) -> Iterator[StaticCriterion]:
        return SteelStatic(self, forces).criteria()

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield (
            "Under gravity steel members are checked between centre lines, with no redistribution. Floors hold the "
            "beams against lateral-torsional buckling. Connections are not checked."
        )

    def flexibility(self, member: FrameMember, plane: Plane) -> float:
        """The elastic chord rotation of the shear span under a unit moment, in rad/kNm."""
        return member.nominal_span / (3 * self.bar.rigidity(self.bent(plane)))

    def _yield_rotation(self, member: FrameMember, plane: Plane) -> float:
        """With no axial force (FEMA 356 eq. 5-1)."""
        return self.bar.plastic_moment(self.bar.steel.fy, self.bent(plane)) * self.flexibility(member, plane)

    def rotation_capacities(
        self, member: FrameMember, plane: Plane, compression: Array
    ) -> dict[LimitState, Calculation[Array]]:
        """At each of a run's axial forces."""
        bar = self.bar
        steel = self.bar.steel
        bent = self.bent(plane)
        classes = bar.section_classes(compression, bent)
        squash = bar.axial_at(steel.ductile)
        end = SteelEnd(
            compression,
            member.nominal_span,
            bar.rigidity(bent),
            bar.bending_resistance(steel.ductile, classes, bent),
            squash,
            bar.moment_at(steel.design, bent),
            bar.axial_at(steel.design),
        )
        at_yield = steel.rules.yield_rotation(end)
        share = np.abs(compression) / squash
        capacities = {}
        if member.kind == "column":
            share = np.maximum(share, compression / bar.buckling_resistance(member.length))
        if steel.rules.elastic_at_damage:
            known = np.where(classes == 4, np.nan, at_yield.value)
            capacities[LimitState.SLD] = Calculation(known, f"θ ≤ θy; {at_yield.formula}", at_yield.inputs)
        for state, (factor, tabled) in steel.rules.rotation_shares.items():
            ductility = rotation_ductility(tabled, classes, share)
            capacities[state] = Calculation(
                factor * at_yield.value * ductility.value,
                f"θ ≤ {f'{factor:g} ' * (factor < 1)}μ θy; {ductility.formula}; {at_yield.formula}",
                {**ductility.inputs, **at_yield.inputs},
            )
        return capacities

    def rotation_capacity(self, member: FrameMember, plane: Plane, state: LimitState, compression: Array) -> Array:
        return self.rotation_capacities(member, plane, compression)[state].value

    def shapes(self) -> Iterator[Shape]:
        return drawing.shapes(self.name, self.bar)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield from drawing.assumptions(self.name, self.bar)
        if self.stays_elastic:
            yield f"Some members of section {self.name} are modelled as elastic; `stays elastic` checks that they are."
        elif not idealisation.linear:
            yield (
                "A steel column or beam that may yield is one force-based fibre element between centre lines, with "
                f"{idealisation.integration_points} Lobatto points. It is taken to be held against lateral-torsional "
                f"buckling. A run ends when an end turns {_SURVIVAL_DUCTILITY} times its yield rotation. A column's "
                f"moments count in its stability once it carries {HINGING_AXIAL_SHARE:.0%} of its buckling resistance."
            )
        yield (
            "Steel columns buckle over their storey's height, and sway is left to P-delta. A section's class follows "
            "its axial force. Floors hold the beams sideways and carry all the force in their plane, so "
            "beams are not checked as collectors."
        )
