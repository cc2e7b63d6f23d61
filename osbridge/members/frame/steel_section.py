"""Steel columns and beams: their model."""

from collections.abc import Iterator

from osbridge.codes.steel_ductility import HINGING_AXIAL_SHARE
from osbridge.description.analyses import Static
from osbridge.members.frame.member import FrameMember, Plane
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.frame.steel_bending import SteelBending
from osbridge.members.frame.steel_checks import SteelChecks
from osbridge.members.frame.steel_static import SteelStatic
from osbridge.members.steel import drawing, fibres
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Shape
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text

_SURVIVAL_DUCTILITY = 12


class SteelCrossSection(SteelBending):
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
        reason = Text(
            "{member} reached {ductility} times its yield rotation", member=member.name, ductility=_SURVIVAL_DUCTILITY
        )
        for plane, index in member.fixed_ends:
            bound = _SURVIVAL_DUCTILITY * self._yield_rotation(member, plane)
            yield from (Limit(reason, [(member.deformations, plane.column + index, sense)], bound) for sense in (1, -1))

    def criteria(self, member: FrameMember, context: CheckContext) -> Iterator[Criterion]:
        return SteelChecks(self, member, context).criteria()

    def static_criteria(self, member: FrameMember, run: StaticRun) -> Iterator[StaticCriterion]:
        forces = StaticForces(member, run)
        return SteelStatic(self, forces).criteria()

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield (
            Text(
                "Under gravity steel members are checked between centre lines, with no redistribution. Floors hold "
                "the beams against lateral-torsional buckling. Connections are not checked."
            )
        )

    def _yield_rotation(self, member: FrameMember, plane: Plane) -> float:
        """With no axial force (FEMA 356 eq. 5-1)."""
        return self.bar.plastic_moment(self.bar.steel.fy, self.bent(plane)) * self.flexibility(member, plane)

    def shapes(self) -> Iterator[Shape]:
        return drawing.shapes(self.name, self.bar)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield from drawing.assumptions(self.name, self.bar)
        if self.stays_elastic:
            yield Text(
                "Some members of section {name} are modelled as elastic; `stays elastic` checks that they are.",
                name=self.name,
            )
        elif not idealisation.linear:
            yield (
                Text(
                    "A steel column or beam that may yield is one force-based fibre element between centre lines, "
                    "with {integration_points} Lobatto points. It is taken to be held against lateral-torsional "
                    "buckling. A run ends when an end turns {survival_ductility} times its yield rotation. A "
                    "column's moments count in its stability once it carries {hinging_axial_share:.0%} of its "
                    "buckling resistance.",
                    integration_points=idealisation.integration_points,
                    survival_ductility=_SURVIVAL_DUCTILITY,
                    hinging_axial_share=HINGING_AXIAL_SHARE,
                )
            )
        yield (
            Text(
                "Steel columns buckle over their storey's height, and sway is left to P-delta. A section's class "
                "follows its axial force. Floors hold the beams sideways and carry all the force in their plane, so "
                "beams are not checked as collectors."
            )
        )
