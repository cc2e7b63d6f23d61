"""A reinforced concrete beam under the ultimate gravity loads."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08 import gravity as code
from osbridge.codes.ntc08.frame_design import design_tensile_strength
from osbridge.mechanics.elastic_limit import first_yield_moment
from osbridge.mechanics.member_end import shear_web
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import design_resistance
from osbridge.mechanics.section_strengths import at_static_strengths
from osbridge.members.frame.check_kinds import STATIC_TORSION
from osbridge.members.frame.rc_layout import RcLayout
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.rc.static import static_shear_resistance
from osbridge.structure.common_checks import STATIC_BENDING, STATIC_SHEAR
from osbridge.structure.static import StaticCriterion
from osbridge.text import Text

_STATIONS = 81
_SPAN = Text("span")
_PIN_MOMENT = 1e-3  # of w L²: a pin's token stiffness leaves less, and the bottom bars are those in tension
_TORSION = Text("torsion cracks the beam, and its resistance beyond that is not checked")


class _Web(NamedTuple):
    """What resists shear at a section."""

    bars: RcSection
    hoop_share: float
    """The stirrups there, over those at the ends."""
    bent: bool
    """Whether any bent bars reach it."""


class _Shedding(NamedTuple):
    """The ΔM of a support, in kNm by combination."""

    needed: Array
    allowed: Array


@dataclass(frozen=True, eq=False)
class RcBeamStatic:
    section: RcLayout
    forces: StaticForces

    def criteria(self) -> Iterator[StaticCriterion]:
        yield from (self._support(index) for index in (0, 1))
        yield self._span()
        shears = list(self._shears())
        yield from shears
        yield from self._shears_between(checked=np.max([shear.ratios for shear in shears], axis=0))
        yield from self._torsion()

    def _at(self, share: float) -> RcSection:
        return at_static_strengths(self.section.at(share))

    def _resistances(self, shares: Array, *, hogging: bool) -> Array:
        """MRd in kNm."""

        def resistance(bars: RcSection) -> float:
            section = at_static_strengths(bars)
            return design_resistance(section.flipped if hogging else section, 0.0).ultimate.moment

        return self.section.along(resistance, shares, self.forces.member.length)

    @cached_property
    def _at_faces(self) -> Array:
        """MRd in hogging."""
        return self._resistances(self.forces.faces, hogging=True)

    @cached_property
    def _hogging(self) -> Array:
        """The elastic moment at each face, by combination; negative if it sags."""
        return -self.forces.moments(self.forces.member.planes[0], self.forces.faces)

    def _own_shedding(self, index: int) -> _Shedding:
        """What a support needs, M − MRd, and what its ductility allows, (1 − δ) M (NTC 4.1.1.1)."""
        section = self._at(index).flipped
        depth_ratio = design_resistance(section, 0.0).ultimate.neutral_axis / section.effective_depth
        least_kept = code.least_kept_moment(depth_ratio, section.concrete.characteristic)
        hogging = np.maximum(self._hogging[:, index], 0.0)
        return _Shedding(needed=np.maximum(hogging - self._at_faces[index], 0.0), allowed=(1 - least_kept) * hogging)

    def _joint_shedding(self, index: int) -> _Shedding:
        """The two beams of a support shed the same moment: what either needs, as far as both allow."""
        beyond = self.forces.sheds_with(index) if self.forces.run.options.redistribution else None
        if beyond is None or not isinstance(beyond.forces.member.section, type(self.section)):
            nothing = np.zeros(len(self._hogging))
            return _Shedding(needed=nothing, allowed=nothing)
        own = self._own_shedding(index)
        other = RcBeamStatic(beyond.forces.member.section, beyond.forces)._own_shedding(beyond.side)
        allowed = np.where(self.forces.first_order, np.minimum(own.allowed, other.allowed), 0.0)
        return _Shedding(needed=np.maximum(own.needed, other.needed), allowed=allowed)

    @cached_property
    def _sheddings(self) -> list[_Shedding]:
        return [self._joint_shedding(index) for index in (0, 1)]

    @cached_property
    def _shed(self) -> Array:
        """What each face sheds into the span: no more than it must, and no more than it may."""
        return np.transpose([np.minimum(support.needed, support.allowed) for support in self._sheddings])

    def _added(self, shares: Array) -> Array:
        """The sagging moment that the redistribution adds."""
        start, end = self.forces.faces
        along = (shares - start) / (end - start)
        return np.asarray(self._shed @ np.array([1 - along, along]))

    def _support(self, index: int) -> StaticCriterion:
        """δ M ≤ MRd in hogging at a face, in kNm. δ is the share of the elastic moment that it must keep."""
        section = self._at(index).flipped
        hogging = np.maximum(self._hogging[:, index], 0.0)
        kept = 1 - self._sheddings[index].allowed / np.maximum(hogging, 1e-12)
        return self.forces.criterion(
            STATIC_BENDING,
            part=Text("{place}, hogging", place=self.forces.member.ends[index].label),
            demand=kept * hogging,
            capacity=self._at_faces[index],
            clause=self.forces.run.settings.edition.clauses["static_bending"],
            calculation=Calculation(
                formula="δ M ≤ MRd",
                inputs={
                    "M = {:.2f} kNm": hogging,
                    "δ = {:.3f}": kept,
                    "MRd = {:.2f} kNm": self._at_faces[index],
                    **_section_inputs([section], np.zeros(1, int)),
                },
            ),
        )

    def _span(self) -> StaticCriterion:
        """At the worst section between the faces, once the supports have shed their excess."""
        forces = self.forces
        shares = np.linspace(forces.faces[0], forces.faces[1], _STATIONS)
        added = self._added(shares)
        moments = forces.moments(forces.member.planes[0], shares) + added
        sagging = [self._at(share) for share in shares]
        sections = sagging + [section.flipped for section in sagging]
        to_sagging = self._resistances(shares, hogging=False)
        to_hogging = self._resistances(shares, hogging=True)
        # Where it hogs no more than a face that is no stronger, the check at that face answers for it.
        hogging = -moments
        for face in (0, -1):
            covered = (to_hogging >= to_hogging[face]) & (-moments <= -moments[:, [face]])
            hogging = np.where(covered, 0.0, hogging)
        resistances = np.concatenate([to_sagging, to_hogging])
        both_ways = np.hstack([moments, hogging])
        worst = (both_ways / resistances).argmax(axis=1)
        rows = np.arange(len(worst))
        station = worst % _STATIONS
        sense = np.where(worst < _STATIONS, 1.0, -1.0)
        return forces.criterion(
            STATIC_BENDING,
            part=_SPAN,
            demand=np.maximum(both_ways[rows, worst], 0.0),
            capacity=resistances[worst],
            clause=forces.run.settings.edition.clauses["static_bending"],
            calculation=Calculation(
                formula="M + ΔM ≤ MRd",
                inputs={
                    "M = {:.2f} kNm": sense * (moments - added)[rows, station],
                    "ΔM = {:.2f} kNm": sense * added[rows, station],
                    "w = {:.4g} kN/m": forces.load,
                    "L = {:.4g} m": forces.member.length,
                    "x = {:.3f} m": shares[station] * forces.member.length,
                    "MRd = {:.2f} kNm": resistances[worst],
                    **_section_inputs(sections, worst),
                },
            ),
        )

    def _shears(self) -> Iterator[StaticCriterion]:
        """At each face, and wherever the stirrups or the bent bars thin out."""
        member = self.forces.member
        stirrup_zone = self.section.size[0] / member.length
        for index, end in enumerate(member.ends):
            face = float(self.forces.faces[index])
            to_face = abs(face - index)
            distances = {to_face}
            if self.section.mid_hoops < 1:
                distances.add(to_face + stirrup_zone)
            if self.section.bent_area:
                distances |= {max(abs(index - limit), to_face) for limit in self.section.end_zone_limits}
            for distance in sorted(distance for distance in distances if distance <= 0.5 + 1e-9):
                share = abs(index - distance)
                hoops = 1.0 if distance < to_face + stirrup_zone else self.section.mid_hoops
                shares = np.array([share])
                yield self._shear_criterion(
                    _Web(self.section.at(share), hoops, bent=self.section.in_end_zone(share)),
                    part=end.label if distance == to_face else _SPAN,
                    share=share,
                    shear=self._shear(shares)[:, 0],
                    yield_ratio=self._yield_ratios(shares)[:, 0],
                )

    def _shears_between(self, checked: Array) -> Iterator[StaticCriterion]:
        """The worst section in each stretch of like reinforcement, if it yields or is worse than those checked.

        The resistance without ties follows the bars in tension, so it may fall where the moment changes its sign.
        checked: the greatest V/VRd of the other sections, by combination.
        """
        shares = np.linspace(self.forces.faces[0], self.forces.faces[1], _STATIONS)
        yield_ratios = self._yield_ratios(shares)
        shears = self._shear(shares)
        rows = np.arange(len(shears))
        stretches = itertools.groupby(range(_STATIONS), lambda at: (self._web(shares.item(at)), shares[at] > 0.5))
        for (web, _), stations in stretches:
            stretch = np.array(list(stations))
            ratios = shears[:, stretch] / self._resistances_along(web, yield_ratios[:, stretch])
            counts = (np.abs(yield_ratios[:, stretch]) > 1) | (ratios > checked[:, None] + 1e-9)
            worst = stretch[np.where(counts, ratios, 0.0).argmax(axis=1)]
            # A face has its own check.
            listed = counts.any(axis=1) & (worst > 0) & (worst < _STATIONS - 1)
            if listed.any():
                yield self._shear_criterion(
                    web,
                    part=_SPAN,
                    share=shares[worst],
                    shear=np.where(listed, shears[rows, worst], 0.0),
                    yield_ratio=yield_ratios[rows, worst],
                )

    def _resistances_along(self, web: _Web, yield_ratios: Array) -> Array:
        """VRd in kN. It has four values: in hogging and in sagging, each before first yield and past it."""
        values = self._web_resistance(web, np.array([-2.0, -0.5, 0.5, 2.0])).value
        states = [yield_ratios < -1, yield_ratios < 0, yield_ratios <= 1, yield_ratios > 1]
        return np.asarray(np.select(states, values.tolist()))

    def _web(self, share: float) -> _Web:
        start, end = self.forces.faces
        from_face = min(share - start, end - share) * self.forces.member.length
        hoops = 1.0 if from_face < self.section.size[0] else self.section.mid_hoops
        return _Web(self.section.at(share), hoops, bent=self.section.in_end_zone(share))

    def _shear_criterion(
        self, web: _Web, *, part: str, share: Array | float, shear: Array, yield_ratio: Array
    ) -> StaticCriterion:
        resistance = self._web_resistance(web, yield_ratio)
        return self.forces.criterion(
            STATIC_SHEAR,
            part=part,
            demand=shear,
            capacity=resistance.value,
            clause=self.forces.run.settings.edition.clauses["static_shear"],
            calculation=Calculation(
                formula=resistance.formula,
                inputs={"V = {:.1f} kN": shear, "x = {:.3f} m": share * self.forces.member.length, **resistance.inputs},
            ),
        )

    def _shear(self, shares: Array) -> Array:
        """The greater of that before and that after the redistribution."""
        forces = self.forces
        elastic = forces.shears(forces.member.planes[0], shares)
        clear_span = float(np.ptp(forces.faces)) * forces.member.length
        redistributed = elastic + np.diff(self._shed) / clear_span
        return np.maximum(np.abs(elastic), np.abs(redistributed))

    def _web_resistance(self, web: _Web, yield_ratio: Array) -> Calculation[Array]:
        """VRd in kN, with the bars that are in tension."""
        section = at_static_strengths(web.bars)
        sagging = self._shear_resistance(section, web, np.abs(yield_ratio))
        hogging = self._shear_resistance(section.flipped, web, np.abs(yield_ratio))
        return sagging.where(yield_ratio >= 0, hogging)

    def _shear_resistance(self, section: RcSection, web: _Web, yield_ratio: Array) -> Calculation[Array]:
        """`section` is turned so that its tension bars are at the bottom."""
        tied = shear_web(section)
        tied = replace(tied, tie_area=web.hoop_share * tied.tie_area)
        truss = None
        if web.bent and self.section.bent_area:
            zone = self.section.end_zone * self.forces.member.length / self.section.share_of_span
            truss = code.bent_bar_truss(tied, self.section.bent_area, section.outer_bar.steel.design, zone)
        return static_shear_resistance(tied, np.zeros_like(yield_ratio), yield_ratio=yield_ratio, truss=truss)

    def _yield_ratios(self, shares: Array) -> Array:
        """The moment over that of first yield, before the redistribution or after it. It is negative in hogging."""
        forces = self.forces

        def first_yield(*, hogging: bool) -> Array:
            def moment(bars: RcSection) -> float:
                section = at_static_strengths(bars)
                return float(first_yield_moment(section.flipped if hogging else section, 0.0))

            return self.section.along(moment, shares, forces.member.length)

        elastic = forces.moments(forces.member.planes[0], shares)
        sagging = np.maximum(elastic + self._added(shares), 0.0) / first_yield(hogging=False)
        hogs = elastic < -_PIN_MOMENT * forces.load[:, None] * forces.member.length**2
        hogging = np.where(hogs, -elastic, 0.0) / first_yield(hogging=True)
        return np.where(hogging > sagging, -hogging, sagging)

    def _torsion(self) -> Iterator[StaticCriterion]:
        """Nothing while it is uncracked. Its torsional stiffness is so low that only equilibrium asks for more."""
        torque = np.abs(self.forces.basic[:, 5])
        depth, width = self.section.size
        strength = design_tensile_strength(self._at(0).concrete.characteristic)
        cracking = code.cracking_torque(width, depth, strength)
        if (torque > cracking).any():
            yield self.forces.criterion(
                STATIC_TORSION,
                demand=torque,
                capacity=np.where(torque > cracking, np.nan, cracking),
                clause="EN 1992-1-1 6.3.2",
                note=_TORSION,
                calculation=Calculation(
                    formula="T ≤ 2 (b − t) (h − t) t fctd; t = b h/(2 (b + h))",
                    inputs={"b = {:g} m": width, "h = {:g} m": depth, "fctd = {:.3g} MPa": strength},
                ),
            )


def _section_inputs(sections: list[RcSection], chosen: NDArray[np.intp]) -> Inputs:
    """Those of the section that is `chosen` in each combination."""
    values = {
        section: (1e6 * sum(bar.area for bar in section.tension_bars), section.effective_depth)
        for section in set(sections)
    }
    areas, depths = np.transpose([values[section] for section in sections])
    return {
        "As = {:.0f} mm²": areas[chosen],
        "b = {:.4g} m": sections[0].web_width,
        "d = {:.4g} m": depths[chosen],
        "fcd = {:.4g} MPa": sections[0].concrete.design,
        "fyd = {:.4g} MPa": sections[0].outer_bar.steel.design,
    }
