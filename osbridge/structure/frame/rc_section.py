"""Reinforced concrete columns and beams: their model and their checks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from osbridge.arrays import Array, significant
from osbridge.codes.limit_states import ULTIMATE
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08.frame_design import column_critical_length
from osbridge.codes.ntc08.materials import CONCRETE_UNIT_WEIGHT
from osbridge.codes.research_rotation import paulay_priestley_hinge_length
from osbridge.codes.working import Working
from osbridge.mechanics.member_end import member_end, shear_web
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.mechanics.section_capacity import deformation_capacity
from osbridge.structure.assembly import Assembly, Limit
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.frame.member import CrossSection, FrameMember, Plane
from osbridge.structure.gravity import Gravity
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.member import Criterion, Rules, Run, Shape, Spot
from osbridge.structure.rc import fibres, hinges
from osbridge.structure.rc.bending import Bending, running_shear_span


@dataclass(frozen=True, eq=False)
class RcCrossSection(CrossSection):
    name: str
    kind: str
    at_ends: tuple[RcSection, RcSection]
    joint_hoops: float = 0.0
    """The hoops in the joint at its head, over its own, in area a metre."""
    mid_hoops: float = 1.0
    """Likewise those between its critical zones."""

    @property
    def size(self) -> tuple[float, float]:
        section = self.at_ends[0]
        return section.depth, section.turned.depth if self.kind == "column" else section.web_width

    @property
    def weight(self) -> float:
        """A T beam's flange is part of the floor's load."""
        section = self.at_ends[0]
        return CONCRETE_UNIT_WEIGHT * min(section.area, self.size[0] * self.size[1])

    @property
    def round(self) -> bool:
        """Then it has no planes of its own, and each is checked for the resultant of the two."""
        return isinstance(self.at_ends[0].patches[0], Ring)

    def in_plane(self, plane: Plane, index: int) -> RcSection:
        return self.at_ends[index] if plane.column == 1 else self.at_ends[index].turned

    def elastic(self, idealisation: Idealisation) -> ElasticProperties:
        return fibres.cracked_properties(self.at_ends[0], idealisation)

    def hinge_length(self, member: FrameMember) -> float:
        bar = self.at_ends[0].outer_bar
        return paulay_priestley_hinge_length(member.nominal_span, bar.diameter, bar.steel.fy)

    def nonlinear(self, assembly: Assembly, member: FrameMember, position: float) -> int:
        section, idealisation = self.at_ends[position > 0.5], assembly.idealisation
        if self.kind == "column" and not idealisation.concentrated:
            return fibres.fibre_section(assembly, section, idealisation.fibres)
        yields = position in (0.0, 1.0) or not idealisation.concentrated
        axial = member.gravity_axial(assembly.gravity)
        return hinges.hinge_section(assembly, section, axial, biaxial=self.kind == "column", yields=yields)

    def overloads(self, member: FrameMember, gravity: Gravity) -> Iterator[str]:
        return hinges.overload(member.name, self.at_ends[0], member.gravity_axial(gravity))

    def limits(self, member: FrameMember, gravity: Gravity) -> Iterator[Limit]:
        span, axial = member.nominal_span, member.gravity_axial(gravity)
        for plane, index in member.fixed_ends:
            rotation = member.deformations, plane.column + index, plane.sign * (1.0 if index else -1.0)
            section = self.in_plane(plane, index)
            yield from hinges.rupture_limits(
                member.name, section, axial, rotation, self.hinge_length(member), span / 3, span
            )

    def criteria(self, member: FrameMember, run: Run) -> Iterator[Criterion]:
        fixed = member.fixed_ends
        for plane in member.planes:
            ends = [self._bending(member, run, plane, index) for index in (0, 1)]
            for index, bending in enumerate(ends):
                if (plane, index) in fixed:
                    yield from bending.criteria()
            shears = [np.abs(member.shear(run.history, run.gravity, plane, index)) for index in (0, 1)]
            if self.round:
                shears = [np.hypot(*(member.shear(run.history, run.gravity, each, 0) for each in member.planes))]
            resistances = [_shear_resistance(end, (plane, index) in fixed) for index, end in enumerate(ends)]
            if self.kind == "column":
                places = [(shears[0], resistances[0].lesser(resistances[1]), member.spot(plane, None))]
            else:
                places = list(zip(shears, resistances, (end.spot for end in ends), strict=True))
            places += self._middle_shear(member, run, plane, ends, shears[0])
            clause = run.rules.edition.clauses["shear"] + ", EN 1998-3 A.3.3.1" * _adds_eurocode(run.rules)
            for shear, (resistance, formula, inputs), spot in places:
                limits = dict.fromkeys(ULTIMATE, resistance)
                yield Criterion("shear", member.name, "kN", shear, limits, clause, "", inputs, spot, formula=formula)
        if self.kind == "beam":
            yield self._span_bending(member, run)

    def _middle_shear(
        self, member: FrameMember, run: Run, plane: Plane, ends: Sequence[Bending], shear: Array
    ) -> Iterator[tuple[Array, Working, Spot]]:
        """Where the hoops are thinner. `shear` is a column's; a beam's is taken one depth from each centre line."""
        zone = self.size[0] if self.kind == "beam" else column_critical_length(max(self.size), member.length)
        if self.mid_hoops >= 1 or 2 * zone >= member.length:
            return
        if self.kind == "beam":
            start, end = (member.shear(run.history, run.gravity, plane, index) for index in (0, 1))
            relief = member.span_load(run.gravity) * zone
            shear = np.maximum(np.abs(start - relief), np.abs(end + relief))
        first, second = (_middle_resistance(each, self.mid_hoops) for each in ends)
        spot = member.spot(plane, None)
        yield shear, first.lesser(second), spot._replace(part=", ".join(filter(None, ("middle", spot.part))))

    def _bending(self, member: FrameMember, run: Run, plane: Plane, index: int) -> Bending:
        forces, section = run.history[member.forces], self.in_plane(plane, index)
        moment, rotation = (
            member.at_end(values, plane, index) for values in (forces, run.history[member.deformations])
        )
        if self.round:
            moment, rotation = (
                np.hypot(values[:, 1 + index], values[:, 3 + index])
                for values in (forces, run.history[member.deformations])
            )
        span = np.full_like(moment, member.nominal_span)
        if run.rules.options.shear_span == "moment_over_shear":
            span = running_shear_span(
                np.abs(moment), np.abs(member.shear(run.history, run.gravity, plane, index)), span[0]
            )
            span = np.minimum(np.maximum(span, section.depth), member.length)
        axial = -forces[:, 0] if self.kind == "column" else np.zeros_like(moment)
        fixed = hinges.rounded(member.gravity_axial(run.gravity)) if run.idealisation.concentrated else None
        spot, lap = member.spot(plane, index), run.rules.lap(self.name, self.kind, index)
        return Bending(member.name, self.kind, spot, section, axial, moment, rotation, span, run.rules, fixed, lap)

    def _span_bending(self, member: FrameMember, run: Run) -> Criterion:
        """The greatest sagging moment under gravity, which no check at the ends would see."""
        forces, shares = run.history[member.forces], np.linspace(0, 1, 41)
        start, end = (member.at_end(forces, member.planes[0], index)[0] for index in (0, 1))
        load = member.span_load(run.gravity)
        moments = start + (end - start) * shares + load * member.length**2 * shares * (1 - shares) / 2
        demand = np.full(len(forces), max(moments.max(), 0.0))
        strength = min(deformation_capacity(section, 0.0).ultimate.moment for section in self.at_ends)
        clause, spot = run.rules.edition.clauses["span_bending"], member.spot(member.planes[0], None)
        return Criterion(
            "span_bending",
            member.name,
            "kNm",
            demand,
            dict.fromkeys(ULTIMATE, strength),
            clause,
            "under gravity; MR is by a plane-section analysis of the weaker end, at the strengths of rotation checks",
            {
                "M1 = {:.2f} kNm": float(start),
                "M2 = {:.2f} kNm": float(end),
                "w = {:.4g} kN/m": load,
                "L = {:.4g} m": member.length,
                "x = {:.4g} m": float(shares[moments.argmax()]) * member.length,
                "MR = {:.2f} kNm": strength,
            },
            spot,
            formula="M ≤ MR; M = max(M1 + (M2 − M1) x/L + w x (L − x)/2, 0)",
        )

    def rc_ends(self, member: FrameMember, gravity: Gravity, rules: Rules) -> Iterator[tuple[str, MemberEnd]]:
        loading = np.array([significant(member.gravity_axial(gravity), 3)]), np.array([member.nominal_span])
        for plane, index in member.fixed_ends:
            section, part = self.in_plane(plane, index), member.spot(plane, index).part
            senses = (
                {f"{part}, sagging": section, f"{part}, hogging": section.flipped}
                if self.kind == "beam"
                else {part: section}
            )
            for name, bent in senses.items():
                yield name, member_end(bent, self.kind, *loading, seismic_detailing=rules.seismic_detailing)

    def shapes(self) -> Iterator[Shape]:
        start, end = self.at_ends
        for name, section in (
            {self.name: start} if start is end else {f"{self.name}, start": start, f"{self.name}, end": end}
        ).items():
            yield from fibres.shapes(name, section.turned if self.kind == "beam" else section)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        hinge = "hinges of 0.08 Lv + 0.022 db fy at its ends" if idealisation.regularised else "plain Lobatto points"
        yield (
            f"A beam or column is one force-based element between centre lines, with {hinge}. Joints have no size and "
            "infills no stiffness. Anchorages are taken to hold. A lap splice does not change the model, and lowers "
            "the chord rotation capacity only where a section has a `lap`."
        )
        if self.kind == "column" and not idealisation.concentrated:
            yield f"Columns are fibre members, with {idealisation.fibres} × {idealisation.fibres} fibres in a core."
        else:
            where = "yield only at their ends" if idealisation.concentrated else "can yield along their span"
            force = "no axial force" if self.kind == "beam" else "the tributary gravity load, in each plane on its own"
            yield (
                f"{self.kind.capitalize()}s follow the trilinear moment-curvature law of their section under {force}, "
                f"starting at the secant stiffness to first yield, and {where}."
            )
        if self.kind == "column":
            yield "A rectangular column is checked in each plane on its own, and a round one for the resultant."
        if self.mid_hoops < 1:
            yield (
                "The nonlinear analyses check the shear between the critical zones with the mid_hoops, and with no "
                "loss from cycles. The concrete is confined by the end hoops along the whole member."
            )
        yield from fibres.assumptions(self.name, self.at_ends[0])


def _adds_eurocode(rules: Rules) -> bool:
    return rules.options.shear_model == "cyclic" and not rules.edition.assessment.shear.cyclic


def _shear_resistance(bending: Bending, hinges_there: bool) -> Working:
    """With the formula of the whole check."""
    rule, adds = bending.rules.edition.assessment.shear, _adds_eurocode(bending.rules)
    ductility = bending.greatest_ductility if hinges_there and (rule.cyclic or adds) else np.zeros_like(bending.axial)
    loading = bending.axial, bending.shear_span, ductility
    own = bending.working(bending.moment, lambda section: rule.resistance(shear_web(section), *loading))
    if not adds:
        return own._replace(formula=f"V ≤ VR; {own.formula}")
    cyclic = shear_web(bending.section).cyclic_working(*loading)
    # An end that cannot hinge keeps its static resistance.
    return Working(
        np.minimum(own.value, cyclic.value) if hinges_there else own.value,
        f"V ≤ min(VR, Vcy(μ)); {own.formula}; {cyclic.formula}" if hinges_there else f"V ≤ VR; {own.formula}",
        {**cyclic.inputs, **own.inputs},
    )


def _middle_resistance(bending: Bending, hoop_share: float) -> Working:
    """No hinge degrades it. A new member has the truss that it was designed by."""

    def resistance(section: RcSection) -> Working:
        web = shear_web(section)
        web, rule = replace(web, tie_area=hoop_share * web.tie_area), bending.rules.edition.assessment.shear
        if bending.rules.capacity_designed:
            truss = web.truss_working(bending.axial)
            return truss._replace(formula=f"VR = Vt; {truss.formula}")
        return rule.resistance(web, bending.axial, bending.shear_span, np.zeros_like(bending.axial))

    own = bending.working(bending.moment, resistance)
    return own._replace(formula=f"V ≤ VR; {own.formula}")
