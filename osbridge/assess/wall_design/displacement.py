"""A wall against its displacement-based design at one limit state."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import ClassVar, NamedTuple

import numpy as np

from osbridge.assess.checks import Check
from osbridge.assess.wall_design.hand_n2 import rotation_capacity
from osbridge.assess.wall_design.method import WallMethod, both_senses, is_dissipative
from osbridge.assess.wall_design.shear_models import Hinge, ModelResistance, model_resistances
from osbridge.codes import ddbd as formulas
from osbridge.codes.wall_shear_models import SOURCES
from osbridge.description.design import Ddbd
from osbridge.design.ddbd import DdbdDesign, WallDemand, capacity_shear
from osbridge.mechanics.plane_section import PlaneSection, SectionOverloadedError
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import MomentCurvature, moment_curvature
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey

CLAUSE = "Priestley, Calvi and Kowalsky (2007)"
MOMENT_MATCH = 0.05


class DesignEnvelope(NamedTuple):
    """The capacity-design forces up a wall (PCK 6.6.2)."""

    base_moment: float
    base_shear: float
    mid_height_share: float
    roof_share: float
    height: float

    def moment(self, height: float) -> float:
        """Before the tension shift."""
        return self.base_moment * float(np.interp(height / self.height, (0, 0.5, 1), (1, self.mid_height_share, 0)))

    def shear(self, height: float) -> float:
        return self.base_shear * (1 - (1 - self.roof_share) * height / self.height)


@lru_cache(maxsize=1024)
def _moment(plane: PlaneSection, curvature: float) -> float:
    return plane.at_curvature(curvature).moment


@lru_cache(maxsize=64)
def strongest(section: RcSection) -> RcSection:
    """The section with its concrete and bars as strong as they are likely to be."""
    gain = formulas.GREATEST_STEEL / formulas.EXPECTED_STEEL
    concrete = section.concrete.stronger(formulas.GREATEST_CONCRETE / formulas.EXPECTED_CONCRETE)
    bars = (
        replace(bar, steel=replace(bar.steel, fy=gain * bar.steel.fy, fu=gain * bar.steel.fu)) for bar in section.bars
    )
    return replace(section, concrete=concrete, bars=tuple(bars))


@dataclass(frozen=True, eq=False)
class DisplacementBasedWall(WallMethod):
    ANALYSIS: ClassVar[str] = "ddbd"
    options: Ddbd
    design: DdbdDesign
    demand: WallDemand
    axial: tuple[float, ...]
    """By storey."""
    governs: bool
    """Whether this limit state sets the strength."""

    def axial_forces(self, storey: WallStorey) -> tuple[float, ...]:
        return (self.axial[storey.level - 1],)

    def curves(self, storey: WallStorey) -> list[MomentCurvature]:
        """One for each sense of bending; none if the section cannot carry its load."""
        axial = self.axial[storey.level - 1]
        strain = self.options.strain_limit(self.limit_state)
        try:
            return [moment_curvature(each, axial, self.limit_state, strain) for each in both_senses(storey.section)]
        except SectionOverloadedError:
            return []

    def provided(self, storey: WallStorey) -> list[float]:
        """The moments at the design curvature, or at the section's limit if that is less."""
        curvature = self.demand.curvature
        return [_moment(each.plane, min(curvature, each.ultimate.curvature)) for each in self.curves(storey)] or [0.0]

    def overstrength(self, wall: Wall) -> float:
        if not isinstance(self.options.overstrength, str):
            return self.options.overstrength
        base = wall.storeys[0]
        greatest = max(self.provided(replace(base, section=strongest(base.section))))
        return max(greatest / max(*self.provided(base), 1e-9), 1.0)

    def matches(self, wall: Wall) -> bool:
        """Whether the wall has the strength that the design asks for."""
        misses = (abs(moment / self.demand.moment - 1) for moment in self.provided(wall.storeys[0]))
        return self.design.regime == "normal" and max(misses) <= MOMENT_MATCH

    def hinge_shear(self, wall: Wall) -> float:
        """A wall yields at the strength that it has. Where that is not the design's, its own sets the shear."""
        own = max(self.provided(wall.storeys[0])) / self.design.profile.effective_height
        return self.demand.shear if self.matches(wall) else max(self.demand.shear, own)

    def envelope(self, wall: Wall) -> DesignEnvelope:
        design = self.design
        ductility = self.demand.ductility
        overstrength = self.overstrength(wall)
        period = formulas.elastic_period(design.effective_period, ductility)
        base = wall.storeys[0]
        # Short of the profile the design moment is only an upper bound, and the hinge's own is what the wall feels.
        moment = self.demand.moment if self.matches(wall) else max(self.provided(base))
        return DesignEnvelope(
            overstrength * moment,
            capacity_shear(self.hinge_shear(wall), design.effective_period, ductility, overstrength),
            formulas.mid_height_moment_share(period, ductility, overstrength),
            formulas.roof_shear_share(period),
            wall.storeys[-1].top,
        )

    def shifted(self, wall: Wall, storey: WallStorey) -> float:
        """The height whose moment a storey's foot must resist. The hinge's own tension shift is in its length."""
        length = wall.storeys[0].section.depth
        in_hinge = is_dissipative(wall, storey) or storey.bottom < length
        return storey.bottom if in_hinge else storey.bottom - length / 2

    def bending(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        provided = min(self.provided(storey))
        design = self.design
        section = f"M(φd) = {provided:.0f} kNm, φd = {self.demand.curvature:.5f} 1/m"
        section += f", N = {self.axial[storey.level - 1]:.0f} kN"
        if storey.level > 1:
            envelope = self.envelope(wall)
            height = self.shifted(wall, storey)
            overstrength = self.overstrength(wall)
            values = envelope.moment(height), overstrength * provided, "kNm"
            formula = "M° ≤ φ° M(φd); M° = M°b (1 − (1 − C1) min(2 z/H, 1) − C1 max(2 z/H − 1, 0))"
            inputs = f"M°b = {envelope.base_moment:.0f} kNm, C1 = {envelope.mid_height_share:.4f}, z = {height:.2f} m"
            inputs += f", H = {envelope.height:g} m, φ° = {overstrength:.4g}, {section}"
            yield self.check("moment_envelope", storey, CLAUSE, values, formula, inputs)
            return
        if design.regime == "normal":
            values = ((1 - MOMENT_MATCH) * self.demand.moment, provided, "kNm")
            inputs = f"Md = {self.demand.moment:.0f} kNm"
            yield self.check("design_moment", storey, CLAUSE, values, "0.95 Md ≤ M(φd)", f"{inputs}, {section}")
        weight = design.weight * self.demand.shear / design.base_shear
        values = weight * design.displacement / max(provided, 1e-9), formulas.P_DELTA_GREATEST, ""
        inputs = f"P = {weight:.0f} kN, Δd = {design.displacement:.4f} m, {section}"
        yield self.check("stability_index", storey, CLAUSE, values, "P Δd/M(φd) ≤ 0.33", inputs)

    def shear(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        envelope = self.envelope(wall)
        overstrength = self.overstrength(wall)
        height = storey.bottom
        shear = envelope.shear(height)
        at_hinge = self.hinge_shear(wall)
        working = (
            "VEd = φ° ωv V (1 − (1 − C3) z/H)",
            f"φ° = {overstrength:.4g}, ωv = {envelope.base_shear / overstrength / at_hinge:.4f}, V = {at_hinge:.1f} "
            f"kN, C3 = {envelope.roof_share:.3f}, z = {height:g} m, H = {envelope.height:g} m",
        )
        name = self.options.shear_model
        other = self.shear_models(wall, storey)[name] if name in SOURCES and is_dissipative(wall, storey) else None
        for check in self.code_shear(wall, storey, shear, envelope.moment(self.shifted(wall, storey)), working):
            if other and other.kind == check.id:
                formula = f"{other.formula}; {working[0]}"
                inputs = f"{other.inputs}, {working[1]}"
                yield replace(check, clause=SOURCES[name], capacity=other.capacity, formula=formula, inputs=inputs)
            else:
                yield replace(check, note=f"capacity-design shear; class {self.ductility_class}")

    def shear_models(self, wall: Wall, storey: WallStorey) -> dict[str, ModelResistance]:
        depth = max((curve.nominal.neutral_axis for curve in self.curves(storey)), default=storey.section.depth)
        axial = self.axial[storey.level - 1]
        span = self.design.profile.effective_height
        hinge = Hinge(storey.section, axial, span, depth, max(self.demand.ductility, 1.0), self.overstrength(wall))
        return model_resistances(hinge, self.ductility_class)

    def ductility(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        for curve in self.curves(storey) if storey.level == 1 else ():
            demand = self.demand.curvature
            limit = curve.ultimate
            inputs = (
                f"φd = {demand:.5f} 1/m, εc = {limit.strain(storey.section.top):.5f}, x = {limit.neutral_axis:.4f} m"
            )
            check = self.check(
                "curvature", storey, CLAUSE, (demand, limit.curvature, "1/m"), "φd ≤ φu; φu = εc/x", inputs
            )
            yield replace(check, note=f"limited by the {curve.failure}")

    def aims(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        if storey.level == 1 and self.design.regime != "elastic" and (self.governs or self.design.regime == "normal"):
            values = self.demand.moment, min(self.provided(storey)), "kNm"
            yield self.check("design_moment", storey, CLAUSE, values, "Md ≤ M(φd)", "")

    def reserves(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        """The code's own rotation capacity, by which the nonlinear analyses will judge the wall."""
        if storey.level == 1 and self.limit_state.ultimate:
            span = self.design.profile.effective_height
            clause = self.model.edition.clauses["chord_rotation"]
            allowed = rotation_capacity(self.model, storey.section, self.axial[0], span).limits[self.limit_state]
            yield self.check(
                "chord_rotation", storey, clause, (self.design.displacement / span, allowed, "rad"), "", ""
            )
