"""The checks of a reinforced concrete column or beam in one run."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE
from osbridge.codes.ntc08.frame_design import column_critical_length
from osbridge.mechanics.member_end import shear_web
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import deformation_capacity
from osbridge.members.frame.check_kinds import RC_SPAN_BENDING
from osbridge.members.frame.member import FrameMember, Plane
from osbridge.members.frame.rc_layout import RcLayout
from osbridge.members.rc import hinges
from osbridge.members.rc.bending import Bending, running_shear_span
from osbridge.members.rc.shear import shear_clause, shear_resistance, still_elastic
from osbridge.structure.biaxial import biaxial
from osbridge.structure.common_checks import SHEAR
from osbridge.structure.criterion import CheckContext, Criterion, Location
from osbridge.text import Text

_MIDDLE = Text("middle")


@dataclass(frozen=True, eq=False)
class RcChecks:
    section: RcLayout
    member: FrameMember
    context: CheckContext

    def criteria(self) -> Iterator[Criterion]:
        member = self.member
        ends = {(plane, index): self._bending(plane, index) for plane in member.planes for index in (0, 1)}
        elastic = still_elastic((ends[place] for place in member.fixed_ends), self.context.history[member.forces][:, 0])
        by_plane = [list(self._in_plane(plane, [ends[plane, 0], ends[plane, 1]], elastic)) for plane in member.planes]
        if len(by_plane) == 2 and self.context.settings.options.biaxial and not self.section.round:
            for along_x, along_y in zip(*by_plane, strict=True):
                # A diagnostic stays in its plane.
                yield from [along_x, along_y] if along_x.kind.is_diagnostic else [biaxial(along_x, along_y)]
        else:
            yield from itertools.chain(*by_plane)
        if self.section.kind == "beam":
            yield span_bending(self.section, member, self.context)

    def _in_plane(self, plane: Plane, ends: Sequence[Bending], elastic: Array) -> Iterator[Criterion]:
        member = self.member
        context = self.context
        resistances = []
        for index, end in enumerate(ends):
            fixed = (plane, index) in member.fixed_ends
            if fixed:
                yield from end.criteria()
            resistances.append(shear_resistance(end, elastic, can_hinge=fixed))
        shears = [np.abs(member.shear(context.history, context.gravity, plane, index)) for index in (0, 1)]
        if self.section.round:
            shears = [
                np.hypot(*(member.shear(context.history, context.gravity, either, 0) for either in member.planes))
            ]
        if self.section.kind == "column":
            places = [(shears[0], resistances[0].lesser(resistances[1]), member.location(plane, None))]
        else:
            places = list(zip(shears, resistances, (end.location for end in ends), strict=True))
        places += self._middle_shear(plane, ends, shears[0], elastic)
        for shear, resistance, location in places:
            yield Criterion(
                SHEAR,
                subject=member.name,
                demand=shear,
                capacity=dict.fromkeys(ULTIMATE, resistance.value),
                clause=shear_clause(context.settings),
                location=location,
                calculation=resistance,
            )

    def _middle_shear(
        self, plane: Plane, ends: Sequence[Bending], shear: Array, elastic: Array
    ) -> Iterator[tuple[Array, Calculation[Array], Location]]:
        """Where the hoops are thinner. `shear` is a column's; a beam's is taken one depth from each centre line."""
        member = self.member
        context = self.context
        zone = (
            self.section.size[0]
            if self.section.kind == "beam"
            else column_critical_length(max(self.section.size), member.length)
        )
        if self.section.mid_hoops >= 1 or 2 * zone >= member.length:
            return
        if self.section.kind == "beam":
            start, end = (member.shear(context.history, context.gravity, plane, index) for index in (0, 1))
            relief = member.span_load(context.gravity) * zone
            shear = np.maximum(np.abs(start - relief), np.abs(end + relief))
        first, second = (_middle_resistance(end, self.section.mid_hoops, elastic) for end in ends)
        location = member.location(plane, None)
        part = Text.joined([_MIDDLE, location.part]) if location.part else _MIDDLE
        yield shear, first.lesser(second), location._replace(part=part)

    def _bending(self, plane: Plane, index: int) -> Bending:
        member = self.member
        context = self.context
        forces = context.history[member.forces]
        section = self.section.in_plane(plane, index)
        moment, rotation = (
            member.at_end(values, plane, index) for values in (forces, context.history[member.deformations])
        )
        if self.section.round:
            moment, rotation = (
                np.hypot(values[:, 1 + index], values[:, 3 + index])
                for values in (forces, context.history[member.deformations])
            )
        span = np.full_like(moment, member.nominal_span)
        if context.settings.options.shear_span == "moment_over_shear":
            span = running_shear_span(
                np.abs(moment), np.abs(member.shear(context.history, context.gravity, plane, index)), span[0]
            )
            span = np.minimum(np.maximum(span, section.depth), member.length)
        axial = -forces[:, 0] if self.section.kind == "column" else np.zeros_like(moment)
        fixed = hinges.rounded(member.gravity_axial(context.gravity)) if context.idealisation.concentrated else None
        location = member.location(plane, index)
        lap = context.settings.lap(self.section.name, self.section.kind, index)
        return Bending(
            member.name,
            kind=self.section.kind,
            location=location,
            section=section,
            axial=axial,
            moment=moment,
            rotation=rotation,
            shear_span=span,
            settings=context.settings,
            hinge_axial=fixed,
            lap=lap,
        )


def _middle_resistance(bending: Bending, hoop_share: float, elastic: Array) -> Calculation[Array]:
    """No hinge degrades it. A new member has the truss that it was designed by."""

    def resistance(section: RcSection) -> Calculation[Array]:
        web = shear_web(section)
        web = replace(web, tie_area=hoop_share * web.tie_area)
        rule = bending.settings.edition.assessment.shear
        if bending.settings.capacity_designed:
            truss = web.truss_working(bending.axial)
            return truss._replace(formula=f"VR = Vt; {truss.formula}")
        return rule.resistance(web, bending.axial, bending.shear_span, np.zeros_like(bending.axial), elastic)

    own = bending.working(bending.moment, resistance)
    return own._replace(formula=f"V ≤ VR; {own.formula}")


def span_bending(section: RcLayout, member: FrameMember, context: CheckContext) -> Criterion:
    """The sagging moment under gravity at the worst section, which no check at the ends would see."""
    shares = np.linspace(0, 1, 41)
    along = member.moments(context.history, context.gravity, member.planes[0], shares)
    moments = along[0]
    strengths = section.along(lambda bars: deformation_capacity(bars, 0.0).ultimate.moment, shares, member.length)
    worst = int((moments / strengths).argmax())
    demand = np.full(len(along), max(moments[worst], 0.0))
    strength = float(strengths[worst])
    clause = context.settings.edition.clauses["span_bending"]
    location = member.location(member.planes[0], None)
    return Criterion(
        RC_SPAN_BENDING,
        subject=member.name,
        demand=demand,
        capacity=dict.fromkeys(ULTIMATE, strength),
        clause=clause,
        note=Text(
            "under gravity; MR is by a plane-section analysis with the bars at x, at the strengths of rotation checks"
        ),
        location=location,
        calculation=Calculation(
            formula="M ≤ MR; M = max(M1 + (M2 − M1) x/L + w x (L − x)/2, 0)",
            inputs={
                "M1 = {:.2f} kNm": float(moments[0]),
                "M2 = {:.2f} kNm": float(moments[-1]),
                "w = {:.4g} kN/m": member.span_load(context.gravity),
                "L = {:.4g} m": member.length,
                "x = {:.4g} m": float(shares[worst]) * member.length,
                "MR = {:.2f} kNm": strength,
            },
        ),
    )
