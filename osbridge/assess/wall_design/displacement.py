"""A wall against its displacement-based design at one limit state."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import ClassVar, NamedTuple

import numpy as np

from osbridge.assess.check_kinds import STABILITY_INDEX
from osbridge.assess.checks import Check
from osbridge.assess.wall_design.check_kinds import CURVATURE, DESIGN_MOMENT, MOMENT_ENVELOPE
from osbridge.assess.wall_design.hand_n2 import rotation_capacity
from osbridge.assess.wall_design.method import WallMethod, both_senses, is_dissipative
from osbridge.assess.wall_design.shear_models import Hinge, ModelResistance, model_resistances
from osbridge.codes import ddbd as formulas
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.wall_shear_models import SOURCES
from osbridge.description.design import Ddbd
from osbridge.design.ddbd import DdbdDesign, WallDemand, capacity_shear
from osbridge.mechanics.plane_section import PlaneSection, SectionOverloadedError
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import MomentCurvature, moment_curvature
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.common_checks import CHORD_ROTATION
from osbridge.text import Text

CLAUSE = Text("Priestley, Calvi and Kowalsky (2007)")
MOMENT_MATCH = 0.05
LIMITED_BY = {"steel": Text("limited by the steel"), "concrete": Text("limited by the concrete")}


class DesignEnvelope(NamedTuple):
    """The capacity-design forces up a wall (PCK 6.6.2)."""

    base_moment: float
    base_shear: float
    mid_height_share: float
    roof_share: float
    height: float

    def moment(self, height: float) -> float:
        """M° in kNm at a height in m, before the tension shift."""
        return self.base_moment * float(np.interp(height / self.height, (0, 0.5, 1), (1, self.mid_height_share, 0)))

    def shear(self, height: float) -> float:
        """V° in kN at a height in m."""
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
            return [
                moment_curvature(section, axial, self.limit_state, strain) for section in both_senses(storey.section)
            ]
        except SectionOverloadedError:
            return []

    def provided(self, storey: WallStorey) -> list[float]:
        """The moments at the design curvature, or at the section's limit if that is less."""
        curvature = self.demand.curvature
        return [_moment(curve.plane, min(curvature, curve.ultimate.curvature)) for curve in self.curves(storey)] or [
            0.0
        ]

    def overstrength(self, wall: Wall) -> float:
        """φ°: the model's, or the base's moment with its strongest materials over that with the expected ones."""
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
            base_moment=overstrength * moment,
            base_shear=capacity_shear(self.hinge_shear(wall), design.effective_period, ductility, overstrength),
            mid_height_share=formulas.mid_height_moment_share(period, ductility, overstrength),
            roof_share=formulas.roof_shear_share(period),
            height=wall.storeys[-1].top,
        )

    def shifted(self, wall: Wall, storey: WallStorey) -> float:
        """The height whose moment a storey's foot must resist. The hinge's own tension shift is in its length."""
        length = wall.storeys[0].section.depth
        in_hinge = is_dissipative(wall, storey) or storey.bottom < length
        return storey.bottom if in_hinge else storey.bottom - length / 2

    def bending(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        provided = min(self.provided(storey))
        design = self.design
        section = {
            "M(φd) = {:.0f} kNm": provided,
            "φd = {:.5f} 1/m": self.demand.curvature,
            "N = {:.0f} kN": self.axial[storey.level - 1],
        }
        if storey.level > 1:
            envelope = self.envelope(wall)
            height = self.shifted(wall, storey)
            overstrength = self.overstrength(wall)
            formula = "M° ≤ φ° M(φd); M° = M°b (1 − (1 − C1) min(2 z/H, 1) − C1 max(2 z/H − 1, 0))"
            inputs: Inputs = {
                "M°b = {:.0f} kNm": envelope.base_moment,
                "C1 = {:.4f}": envelope.mid_height_share,
                "z = {:.2f} m": height,
                "H = {:g} m": envelope.height,
                "φ° = {:.4g}": overstrength,
                **section,
            }
            yield self.check(
                MOMENT_ENVELOPE,
                storey,
                clause=CLAUSE,
                demand=envelope.moment(height),
                capacity=overstrength * provided,
                calculation=Calculation(formula=formula, inputs=inputs),
            )
            return
        if design.regime == "normal":
            inputs = {"Md = {:.0f} kNm": self.demand.moment}
            yield self.check(
                DESIGN_MOMENT,
                storey,
                clause=CLAUSE,
                demand=(1 - MOMENT_MATCH) * self.demand.moment,
                capacity=provided,
                calculation=Calculation(formula="0.95 Md ≤ M(φd)", inputs={**inputs, **section}),
            )
        weight = design.weight * self.demand.shear / design.base_shear
        inputs = {"P = {:.0f} kN": weight, "Δd = {:.4f} m": design.displacement, **section}
        yield self.check(
            STABILITY_INDEX,
            storey,
            clause=CLAUSE,
            demand=weight * design.displacement / max(provided, 1e-9),
            capacity=formulas.P_DELTA_GREATEST,
            calculation=Calculation(formula="P Δd/M(φd) ≤ 0.33", inputs=inputs),
        )

    def shear(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        envelope = self.envelope(wall)
        overstrength = self.overstrength(wall)
        height = storey.bottom
        shear = envelope.shear(height)
        at_hinge = self.hinge_shear(wall)
        design_shear = Calculation(
            shear,
            "VEd = φ° ωv V (1 − (1 − C3) z/H)",
            {
                "φ° = {:.4g}": overstrength,
                "ωv = {:.4f}": envelope.base_shear / overstrength / at_hinge,
                "V = {:.1f} kN": at_hinge,
                "C3 = {:.3f}": envelope.roof_share,
                "z = {:g} m": height,
                "H = {:g} m": envelope.height,
            },
        )
        name = self.options.shear_model
        other = self.shear_models(wall, storey)[name] if name in SOURCES and is_dissipative(wall, storey) else None
        for check in self.code_shear(wall, storey, design_shear, envelope.moment(self.shifted(wall, storey))):
            if other and other.kind == check.kind:
                yield replace(
                    check,
                    clause=SOURCES[name],
                    capacity=other.capacity,
                    calculation=other.calculation.followed_by(design_shear),
                )
            else:
                yield replace(
                    check,
                    note=Text("capacity-design shear; class {ductility_class}", ductility_class=self.ductility_class),
                )

    def shear_models(self, wall: Wall, storey: WallStorey) -> dict[str, ModelResistance]:
        depth = max((curve.nominal.neutral_axis for curve in self.curves(storey)), default=storey.section.depth)
        axial = self.axial[storey.level - 1]
        span = self.design.profile.effective_height
        hinge = Hinge(
            section=storey.section,
            axial=axial,
            shear_span=span,
            neutral_axis=depth,
            ductility=max(self.demand.ductility, 1.0),
            overstrength=self.overstrength(wall),
        )
        return model_resistances(hinge, self.ductility_class)

    def ductility(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        if storey.level > 1:
            return
        for curve in self.curves(storey):
            demand = self.demand.curvature
            limit = curve.ultimate
            inputs = {
                "φd = {:.5f} 1/m": demand,
                "εc = {:.5f}": limit.strain(storey.section.top),
                "x = {:.4f} m": limit.neutral_axis,
            }
            check = self.check(
                CURVATURE,
                storey,
                clause=CLAUSE,
                demand=demand,
                capacity=limit.curvature,
                calculation=Calculation(formula="φd ≤ φu; φu = εc/x", inputs=inputs),
            )
            yield replace(check, note=LIMITED_BY[curve.failure])

    def aims(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        if storey.level == 1 and self.design.regime != "elastic" and (self.governs or self.design.regime == "normal"):
            yield self.check(
                DESIGN_MOMENT,
                storey,
                clause=CLAUSE,
                demand=self.demand.moment,
                capacity=min(self.provided(storey)),
                calculation=Calculation(formula="Md ≤ M(φd)"),
            )

    def reserves(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        """The code's own rotation capacity, by which the nonlinear analyses will judge the wall."""
        if storey.level == 1 and self.limit_state.ultimate:
            span = self.design.profile.effective_height
            clause = self.model.edition.clauses["chord_rotation"]
            allowed = rotation_capacity(self.model, storey.section, self.axial[0], span).limits[self.limit_state]
            yield self.check(
                CHORD_ROTATION, storey, clause=clause, demand=self.design.displacement / span, capacity=allowed
            )
