"""How a steel column or beam bends: its stiffness and its rotation capacity. Its model and its checks both use them."""

from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.steel_ductility import SteelEnd, rotation_ductility
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG, WEAK
from osbridge.members.frame.member import CrossSection, FrameMember, Plane
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.role import Role
from osbridge.units import KPA_PER_MPA


@dataclass(frozen=True, eq=False)
class SteelBending(CrossSection):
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
            modulus=steel.modulus * KPA_PER_MPA,
            area=profile.area,
            inertias=inertias,
            shear_modulus=shear_modulus,
            torsion_constant=profile.torsion_constant,
        )

    def flexibility(self, member: FrameMember, plane: Plane) -> float:
        """The elastic chord rotation of the shear span under a unit moment, in rad/kNm."""
        return member.nominal_span / (3 * self.bar.rigidity(self.bent(plane)))

    def rotation_capacities(
        self, member: FrameMember, plane: Plane, compression: Array
    ) -> dict[LimitState, Calculation[Array]]:
        """The chord rotation in rad that each limit state allows, a multiple of θy.

        `compression` is N in kN at each step of a run. The section's class, and so the multiple, follows it.
        """
        bar = self.bar
        steel = self.bar.steel
        bent = self.bent(plane)
        classes = bar.section_classes(compression, bent)
        squash = bar.axial_at(steel.ductile)
        end = SteelEnd(
            axial=compression,
            span=member.nominal_span,
            rigidity=bar.rigidity(bent),
            moment=bar.bending_resistance(steel.ductile, classes, bent),
            squash=squash,
            elastic_moment=bar.moment_at(steel.design, bent),
            design_squash=bar.axial_at(steel.design),
        )
        at_yield = steel.rules.yield_rotation(end)
        share = np.abs(compression) / squash
        capacities = {}
        if member.role is Role.COLUMN:
            share = np.maximum(share, compression / bar.buckling_resistance(member.length))
        if steel.rules.elastic_at_damage:
            known = np.where(classes == 4, np.nan, at_yield.value)
            capacities[LimitState.SLD] = Calculation(known, f"θ ≤ θy; {at_yield.formula}", at_yield.inputs)
        for state, (factor, tabled) in steel.rules.rotation_shares.items():
            coefficient = f"{factor:g} " if factor < 1 else ""
            ductility = rotation_ductility(tabled, classes, share)
            capacities[state] = Calculation(
                factor * at_yield.value * ductility.value,
                f"θ ≤ {coefficient}μ θy; {ductility.formula}; {at_yield.formula}",
                {**ductility.inputs, **at_yield.inputs},
            )
        return capacities

    def rotation_capacity(self, member: FrameMember, plane: Plane, state: LimitState, compression: Array) -> Array:
        """In rad, at one limit state."""
        return self.rotation_capacities(member, plane, compression)[state].value
