"""Reinforced concrete columns and beams: their model."""

from collections.abc import Iterator

import numpy as np

from osbridge.arrays import significant
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.research_rotation import paulay_priestley_hinge_length
from osbridge.description.analyses import Static
from osbridge.mechanics.member_end import member_end
from osbridge.members.frame.member import FrameMember
from osbridge.members.frame.rc_beam_static import RcBeamStatic
from osbridge.members.frame.rc_checks import RcChecks
from osbridge.members.frame.rc_column_static import column_criteria
from osbridge.members.frame.rc_layout import RcLayout
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.rc import drawing, fibres, hinges
from osbridge.members.rc.static import STRENGTHS
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.criterion import CheckContext, Criterion
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Shape
from osbridge.structure.static import StaticCriterion, StaticRun
from osbridge.text import Text

_JOINTS_AND_LAPS = Text(
    "Joints have no size. Anchorages are taken to hold. A lap splice does not change the model, and lowers the chord "
    "rotation capacity only where a section has a `lap`."
)


class RcCrossSection(RcLayout):
    def elastic(self, idealisation: Idealisation) -> ElasticProperties:
        return fibres.cracked_properties(self.at_ends[0], idealisation)

    def hinge_length(self, member: FrameMember) -> float:
        """Lp = 0.08 LV + 0.022 db fy in m, with fy in MPa (Paulay and Priestley 1992)."""
        bar = self.at_ends[0].outer_bar
        return paulay_priestley_hinge_length(member.nominal_span, bar.diameter, bar.steel.fy)

    def nonlinear(self, assembly: Assembly, member: FrameMember, position: float) -> int:
        section = self.at(position)
        idealisation = assembly.idealisation
        if self.kind == "column" and not idealisation.concentrated:
            return fibres.fibre_section(assembly, section, idealisation.fibres)
        yields = position in (0.0, 1.0) or not idealisation.concentrated
        axial = member.gravity_axial(assembly.gravity)
        return hinges.hinge_section(assembly, section, axial, biaxial=self.kind == "column", yields=yields)

    def overloads(self, member: FrameMember, gravity: Gravity) -> Iterator[str]:
        return hinges.overload(member.name, self.at_ends[0], member.gravity_axial(gravity))

    def limits(self, member: FrameMember, gravity: Gravity) -> Iterator[Limit]:
        span = member.nominal_span
        axial = member.gravity_axial(gravity)
        for plane, index in member.fixed_ends:
            rotation = member.deformations, plane.column + index, plane.sign * (1.0 if index else -1.0)
            section = self.in_plane(plane, index)
            yield from hinges.rupture_limits(
                member.name,
                section,
                axial=axial,
                rotation=rotation,
                hinge_length=self.hinge_length(member),
                elastic_length=span / 3,
                span=span,
            )
            if self.kind == "beam":
                yield hinges.hogging_limit(member.name, section, (member.forces, *rotation[1:]))

    def criteria(self, member: FrameMember, context: CheckContext) -> Iterator[Criterion]:
        return RcChecks(self, member, context).criteria()

    def static_criteria(self, member: FrameMember, run: StaticRun) -> Iterator[StaticCriterion]:
        forces = StaticForces(member, run)
        return RcBeamStatic(self, forces).criteria() if self.kind == "beam" else column_criteria(self, forces)

    def static_assumptions(self, options: Static) -> Iterator[str]:
        yield STRENGTHS
        yield Text(
            "Under gravity the shear resistance without ties counts only while μ, the moment over that of first "
            "yield, is at most 1."
        )
        yield (
            Text(
                "Under gravity concrete beams and columns are checked from face to face. Joints and anchorages are "
                "not checked."
            )
        )
        if self.kind == "beam" and options.redistribution:
            yield Text(
                "Under gravity two concrete beams of like spans shed the same moment at the support between them, up "
                "to 30 % as their ductility allows. An end support sheds nothing. Columns keep their elastic moments."
            )

    def rc_ends(
        self, member: FrameMember, gravity: Gravity, settings: CheckSettings
    ) -> Iterator[tuple[str, MemberEnd]]:
        loading = np.array([significant(member.gravity_axial(gravity), 3)]), np.array([member.nominal_span])
        for plane, index in member.fixed_ends:
            section = self.in_plane(plane, index)
            part = member.location(plane, index).part
            senses = {part: section}
            if self.kind == "beam":
                senses = {
                    Text("{place}, sagging", place=part): section,
                    Text("{place}, hogging", place=part): section.flipped,
                }
            for name, bent in senses.items():
                yield name, member_end(bent, self.kind, *loading, seismic_detailing=settings.is_detailed(section))

    def shapes(self) -> Iterator[Shape]:
        start, end = (self.whole or self).at_ends
        drawn = {self.name: start}
        if start is not end:
            drawn = {Text("{section}, start", section=self.name): start, Text("{section}, end", section=self.name): end}
        if self.midspan:
            drawn[Text("{section}, midspan", section=self.name)] = self.midspan
        for name, section in drawn.items():
            yield from drawing.shapes(name, section.turned if self.kind == "beam" else section)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield Text.joined([_element_assumption(idealisation), _JOINTS_AND_LAPS], " ")
        if not idealisation.linear:
            yield self._law_assumption(idealisation)
        if self.midspan or self.bent_area:
            yield (
                Text(
                    "The midspan bars of section {name} begin at {end_zone:.0%} of the span from each joint. Bent "
                    "bars lie before that point, and resist shear only in the check under gravity.",
                    name=self.name,
                    end_zone=self.end_zone,
                )
            )
        if self.mid_hoops < 1:
            yield (
                Text(
                    "The nonlinear analyses check the shear between the critical zones with the mid_hoops, and with "
                    "no loss from cycles. The concrete is confined by the end hoops along the whole member."
                )
            )
        yield from drawing.assumptions(self.name, (self.whole or self).at_ends[0])

    def _law_assumption(self, idealisation: Idealisation) -> Text:
        if self.kind == "column" and not idealisation.concentrated:
            return Text(
                "Columns are fibre members, with {fibres} × {fibres} fibres in a core.", fibres=idealisation.fibres
            )
        if self.kind == "column":
            return Text(
                "Columns follow the trilinear moment-curvature law of their section under the tributary gravity load, "
                "in each plane on its own, starting at the secant stiffness to first yield, and yield only at their "
                "ends."
            )
        if idealisation.concentrated:
            return Text(
                "Beams follow the trilinear moment-curvature law of their section under no axial force, starting at "
                "the secant stiffness to first yield, and yield only at their ends."
            )
        return Text(
            "Beams follow the trilinear moment-curvature law of their section under no axial force, starting at the "
            "secant stiffness to first yield, and can yield along their span."
        )


def _element_assumption(idealisation: Idealisation) -> Text:
    if idealisation.linear:
        return Text(
            "A beam or column is one force-based element between centre lines, with no hinges, since only elastic "
            "analyses are run."
        )
    if idealisation.regularised:
        return Text(
            "A beam or column is one force-based element between centre lines, with hinges of 0.08 Lv + 0.022 db fy "
            "at its ends."
        )
    return Text("A beam or column is one force-based element between centre lines, with plain Lobatto points.")
