"""The joint at the head of a reinforced concrete column. It adds nothing to the model, only checks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.codes.ntc08 import joints
from osbridge.description.tree import KeyPath
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.frame.check_kinds import JOINT_COMPRESSION, JOINT_TENSION
from osbridge.members.frame.member import FrameMember, Plane
from osbridge.members.frame.rc_section import RcCrossSection
from osbridge.members.rc.bending import design_moments
from osbridge.structure.common_checks import COLUMN_HIERARCHY
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Member
from osbridge.structure.monitors import History
from osbridge.structure.role import Role
from osbridge.structure.solid import Solid
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA


class MemberAtJoint(NamedTuple):
    member: FrameMember
    section: RcCrossSection
    side: int
    """Which of its ends is here."""

    @property
    def pinned(self) -> bool:
        return self.member.ends[self.side].pinned

    @property
    def rc(self) -> RcSection:
        return self.section.at_ends[self.side]


@dataclass(frozen=True, eq=False)
class RcJoint(Member):
    name: str
    source: KeyPath
    below: MemberAtJoint
    above: MemberAtJoint | None
    beams: tuple[MemberAtJoint, ...]
    """Those that are fixed to it."""

    role = Role.JOINT

    def solids(self) -> Iterator[Solid]:
        """The column's head, over the depth of the beams."""
        depth = max((beam.section.size[0] for beam in self.beams), default=0.0)
        top = self.below.member.ends[1].elevation
        for column in self.below.member.solids():
            yield replace(column, subject=self.name, role=self.role, section="", bottom=top - depth)

    def criteria(self, context: CheckContext) -> Iterator[Criterion]:
        head = self.below.member.ends[1]
        for plane in self.below.member.planes:
            beams = [(beam, share) for beam in self.beams if abs(share := _along(beam, plane)) > 1e-6]
            if not beams:
                continue
            location = Location(
                self.below.member.location(plane, None).part, head.point, head.elevation, plane.direction
            )
            if not self.confined:
                yield from self._stresses(context, plane, beams, location)
            if self.above:
                yield self._hierarchy(context, plane, above=self.above, beams=beams, location=location)

    @property
    def confined(self) -> bool:
        """Whether beams hold all four faces (NTC 7.4.4.3)."""
        for plane, face in zip(self.below.member.planes, reversed(self.below.section.size), strict=True):
            sizes = [beam.section.size for beam in self.beams if math.isclose(abs(_along(beam, plane)), 1.0)]
            depths, widths = zip(*sizes, strict=True) if len(sizes) == 2 else ((1.0,), (0.0,))
            if min(widths) < joints.CONFINING_SHARE * face - 1e-9 or min(depths) < joints.CONFINING_SHARE * max(depths):
                return False
        return True

    def _stresses(
        self, context: CheckContext, plane: Plane, beams: Sequence[tuple[MemberAtJoint, float]], location: Location
    ) -> Iterator[Criterion]:
        """The principal stresses σnt and σnc in MPa (Circolare 617/2009 C8.7.2.5, 7/2019 C8.7.2.3.5).

        The beams' bars pull with M/z, and the shear of the column above works against them.
        """
        history = context.history
        column = self.below.section.in_plane(plane, 1)
        moments = [share * _beam_moment(beam, history) for beam, share in beams]
        levers = [0.9 * beam.rc.effective_depth for beam, _ in beams]
        axial = column_shear = np.zeros_like(moments[0])
        if self.above:
            column_shear = self.above.member.shear(history, context.gravity, plane, 0)
            axial = -history[self.above.member.forces][:, 0]
        shear = np.sum([moment / lever for moment, lever in zip(moments, levers, strict=True)], axis=0) - column_shear
        levels = [bar.y for bar in column.bars]
        beam_width = min(beam.section.size[1] for beam, _ in beams)
        core = context.settings.edition.assessment.joint_core(
            joints.JointSize(
                column_width=column.turned.depth,
                column_depth=column.depth,
                column_area=column.area,
                bar_distance=max(levels) - min(levels),
                beam_width=beam_width,
            )
        )
        # A joint wider than its column spreads the hoops' force further.
        width = column.web_width * core.width / column.turned.depth
        hoops = self.below.section.joint_hoops * column.ties.along * column.ties.steel.design / width
        area = core.area * KPA_PER_MPA
        fcd = column.concrete.design
        inputs: dict[str, Array | float] = {"N = {:.1f} kN": axial, "Vc = {:.1f} kN": column_shear}
        for number, (moment, lever) in enumerate(zip(moments, levers, strict=True), start=1):
            inputs |= {f"M{number} = {{:.2f}} kNm": moment, f"z{number} = {{:.4g}} m": lever}
        inputs |= core.inputs or {"Aj = {:.4g} m²": core.area}
        inputs["fcd = {:.4g} MPa"] = fcd
        pulls = " + ".join(f"M{number}/z{number}" for number in range(1, len(beams) + 1))
        definitions = f"Vj = {pulls} − Vc{core.formula}"
        tension, compression = (
            Criterion(
                kind,
                subject=self.name,
                demand=stress,
                capacity=dict.fromkeys(ULTIMATE, strength),
                clause=context.settings.edition.clauses[kind.id],
                location=location,
                calculation=Calculation(formula=f"{check}; {definitions}", inputs=inputs),
            )
            for kind, stress, strength, check in zip(
                (JOINT_TENSION, JOINT_COMPRESSION),
                joints.principal_stresses(axial / area, shear / area),
                joints.joint_strengths(fcd),
                joints.STRESS_FORMULAS,
                strict=True,
            )
        )
        if not hoops:
            yield tension
        elif (
            not context.settings.capacity_designed
        ):  # a new joint may crack: the design answers for the hoops that hold it
            yield replace(
                tension,
                demand=joints.principal_stresses(axial / area, shear / area, hoops)[0],
                clause=context.settings.edition.clauses["hooped_joint"],
                note=Text("the hoops' term σh is not in the Circolare's formula, which gives σt0"),
                calculation=Calculation(
                    formula=f"{joints.HOOPED_TENSION_FORMULA}; {definitions}",
                    inputs={**inputs, "σh = {:.4g} MPa": hoops, "σt0 = {:.4g} MPa": tension.demand},
                ),
            )
        yield compression

    def _hierarchy(
        self,
        context: CheckContext,
        plane: Plane,
        above: MemberAtJoint,
        beams: Sequence[tuple[MemberAtJoint, float]],
        location: Location,
    ) -> Criterion:
        """A diagnostic: the beams' design resistances for the sway of each step, against the columns'."""
        history = context.history
        none = np.zeros(1)
        sway = np.sum([share * _beam_moment(beam, history) for beam, share in beams], axis=0)
        beam_sum = np.zeros_like(sway)
        for beam, share in beams:
            sagging = sway * share * (1 if beam.side else -1) > 0
            beam_sum += abs(share) * np.where(
                sagging, design_moments(beam.rc, none), design_moments(beam.rc.flipped, none)
            )
        resisting = []
        acting = []
        for column in (self.below, above):
            forces = history[column.member.forces]
            resistance = design_moments(column.section.in_plane(plane, column.side), -forces[:, 0])
            resisting.append(np.zeros_like(resistance) if column.pinned else resistance)
            acting.append(column.member.at_end(forces, plane, column.side))
        columns, beam_sum = joints.hierarchy_sums(resisting, acting, beam_sum)
        return Criterion(
            COLUMN_HIERARCHY,
            subject=self.name,
            demand=beam_sum,
            capacity=dict.fromkeys(LimitState, columns),
            location=location,
        )

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "A joint that beams do not confine on all four faces is checked with the beams' bar forces taken as "
                "M/(0.9 d), and with the column below for its size and concrete. It has no hoops unless the column "
                "says joint_hoops."
            )
        )


def _along(beam: MemberAtJoint, plane: Plane) -> float:
    return float(np.dot(beam.member.planes[0].direction, plane.direction))


def _beam_moment(beam: MemberAtJoint, history: History) -> Array:
    """At the joint, signed so that those of beams which sway together have one sign."""
    plane = beam.member.planes[0]
    signed: Array = plane.sign * history[beam.member.forces][:, plane.column + beam.side]
    return signed
