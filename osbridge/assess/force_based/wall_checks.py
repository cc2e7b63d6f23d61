"""A wall against the code's envelopes of moment and shear."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.checks import Check
from osbridge.assess.force_based.behaviour import Behaviour
from osbridge.assess.force_based.wall_analysis import WallAnalysis
from osbridge.assess.wall_design.check_kinds import INCLINED_BARS, WALL_BENDING, WALL_DUCTILITY
from osbridge.assess.wall_design.detailing import Zone
from osbridge.assess.wall_design.method import WallMethod, both_senses, is_dissipative
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import second_order
from osbridge.codes.ntc08 import wall_design as code
from osbridge.codes.ntc18.ductility import curvature_ductility, required_confinement
from osbridge.codes.structural_system import System
from osbridge.description.model import Model
from osbridge.members.rc.bending import design_moments
from osbridge.members.wall.member import Wall
from osbridge.members.wall.shear import critical_height, web_steel
from osbridge.members.wall.storey import WallStorey
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA


@dataclass(frozen=True, eq=False)
class ForceBasedWall(WallMethod):
    """Arrays have a value for the foot of each storey."""

    ANALYSIS: ClassVar[str] = "force_based"
    behaviour: Behaviour
    period: float
    moments: Array
    """From the analysis, with the top's as well."""
    design_moments: Array
    shears: Array
    axial: Array
    """The least, that of gravity and the greatest."""
    slender: bool
    among_frames: bool
    moment_ratio: float | None

    @classmethod
    def of(cls, model: Model, analysis: WallAnalysis, wall: Wall, axis: int) -> "ForceBasedWall":
        assert model.building is not None
        options = analysis.options
        behaviour = analysis.behaviours[axis]
        history = analysis.elastic.history
        feet = [storey.end_forces(history) for storey in wall.storeys]
        heads = [storey.end_forces(history, head=True) for storey in wall.storeys]
        amplification = second_order.amplification(float(analysis.stability_indices(axis).max()))

        def peaks(responses: list[Array]) -> Array:
            values = np.transpose(responses)
            total: Array = np.abs(values[0]) + amplification * analysis.peak(values)
            return total

        shears = peaks([end.shear for end in feet])
        at_feet = peaks([end.moment for end in feet])
        at_heads = peaks([end.moment for end in heads])
        moments = np.maximum(np.append(at_feet, 0.0), np.insert(at_heads, 0, 0.0))
        if options.shear_span:
            moments *= options.shear_span * shears[0] / moments[0]
        levels = np.array([0.0, *(storey.top for storey in wall.storeys)])
        length = wall.storeys[0].section.depth
        slender = code.is_slender(levels[-1], length)
        envelope = (
            code.moment_envelope(levels, moments, critical_height(wall.storeys), levels[:-1])
            if slender
            else np.maximum(moments[:-1], moments[1:])
        )
        axial = np.transpose([end.axial for end in feet])
        dynamic = code.DYNAMIC_AXIAL_SHARE if options.dynamic_axial_force and behaviour.q > 2 else 0.0
        swing = amplification * analysis.peak(axial) + dynamic * np.abs(axial[0])
        wall_system = behaviour.system in (System.UNCOUPLED_WALLS, System.COUPLED_WALLS)
        return cls(
            model=model,
            limit_state=LimitState.SLV,
            ductility_class=options.ductility_class,
            behaviour=behaviour,
            period=analysis.components[axis].period,
            moments=moments,
            design_moments=envelope,
            shears=shears,
            axial=np.transpose([axial[0] - swing, axial[0], axial[0] + swing]).round(1),
            slender=slender,
            among_frames=bool(model.building.columns) and not wall_system,
            moment_ratio=options.moment_ratio,
        )

    def axial_forces(self, storey: WallStorey) -> tuple[float, ...]:
        least, _, greatest = self.axial[storey.level - 1].tolist()
        return tuple(dict.fromkeys((least, greatest)))

    def resistances(self, storey: WallStorey) -> list[tuple[float, float]]:
        """MRd and its axial force, for each sense of bending and each extreme of that force; the weakest first."""
        return sorted(
            (float(design_moments(section, np.array([axial]))[0]), axial)
            for section in both_senses(storey.section)
            for axial in self.axial_forces(storey)
        )

    def strength_ratio(self, wall: Wall) -> float:
        """MRd/MEd at the base, at its greatest."""
        return self.resistances(wall.storeys[0])[-1][0] / float(self.design_moments[0])

    def shear_factor(self, wall: Wall) -> Calculation[float]:
        """ε, on the shear of the analysis (7.4.4.5.1)."""
        q = self.behaviour.q
        gamma = self.rules.gamma_rd
        if gamma is None:
            return Calculation(code.LEAST_SHEAR_FACTOR, "ε = 1.5")
        ratio = self.moment_ratio or self.strength_ratio(wall)
        inputs = {"q = {:.3g}": q, "γRd = {:g}": gamma, "MRd/MEd = {:.4f}": ratio}
        if not self.slender:
            value = code.squat_shear_factor(q, gamma * ratio)
            return Calculation(value, "ε = max(min(γRd MRd/MEd, q), 1)", inputs)
        spectrum = self.model.actions()[self.limit_state].spectrum
        plateau = spectrum.acceleration(spectrum.tc)
        ordinate = spectrum.acceleration(self.period)
        value = code.slender_shear_factor(q, gamma * ratio, plateau / ordinate)
        return Calculation(
            value,
            "ε = max(q min(√((γRd (MRd/MEd)/q)² + 0.1 (Se(TC)/Se(T1))²), 1), 1.5)",
            {**inputs, "Se(TC) = {:.4f} g": plateau, "Se(T1) = {:.4f} g": ordinate},
        )

    def design_shears(self, wall: Wall) -> Array:
        """VEd in kN. A slender wall among frames takes the envelope of a dual system (7.4.4.5.1)."""
        raised = self.shear_factor(wall).value * self.shears
        if not (self.slender and self.among_frames):
            return raised
        return code.dual_shear_envelope(
            np.array([storey.bottom for storey in wall.storeys]), raised, wall.storeys[-1].top
        )

    def bending(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        resistance, axial = self.resistances(storey)[0]
        section = storey.section
        moment = self.design_moments[storey.level - 1]
        formula = "MEd ≤ MRd(NEd)"
        inputs: Inputs = {"MEd = {:.0f} kNm": moment}
        shift = critical_height(wall.storeys)
        height = wall.storeys[-1].top
        base = self.design_moments[0]
        top = self.moments[-1]
        # Otherwise the analysis's own diagram governs, and its value stands alone.
        if self.slender and np.isclose(moment, base - (base - top) * max(storey.bottom - shift, 0) / height):
            formula += "; MEd = Mb − (Mb − Mt) max(z − hcr, 0)/hw"
            inputs = {
                "Mb = {:.0f} kNm": base,
                "Mt = {:.0f} kNm": abs(top),
                "z = {:g} m": storey.bottom,
                "hcr = {:.2f} m": shift,
                "hw = {:g} m": height,
            }
        inputs = {
            **inputs,
            "MRd(NEd) = {:.0f} kNm": resistance,
            "NEd = {:.0f} kN": axial,
            "As = {:.0f} mm²": 1e6 * section.steel_area,
            "lw = {:.3f} m": section.depth,
            "bw = {:.3f} m": section.web_width,
            "fcd = {:.4g} MPa": section.concrete.design,
            "fyd = {:.4g} MPa": section.outer_bar.steel.design,
        }
        clause = self.model.edition.clauses["wall_bending"]
        yield self.check(
            WALL_BENDING,
            storey,
            clause=clause,
            demand=moment,
            capacity=resistance,
            calculation=Calculation(formula=formula, inputs=inputs),
        )

    def shear(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        index = storey.level - 1
        factor = self.shear_factor(wall)
        shear = float(self.design_shears(wall)[index])
        formula = f"VEd = ε VE; {factor.formula}"
        inputs: Inputs = {"VE = {:.1f} kN": self.shears[index], **factor.inputs}
        if shear > factor.value * self.shears[index]:
            formula = f"VEd = max(ε VE, Venv); {factor.formula}"
            inputs = {"Venv = {:.1f} kN": shear, **inputs}
        yield from self.code_shear(wall, storey, Calculation(shear, formula, inputs), float(self.design_moments[index]))
        if storey.level == 1 and not self.slender:
            yield Check(
                INCLINED_BARS,
                analysis=self.ANALYSIS,
                subject=storey.name,
                limit_state=self.limit_state,
                clause=self.model.edition.clauses["inclined_bars"],
                demand=shear / 2,
                doubt=Text("a squat wall needs inclined bars across its base, which a section cannot describe"),
                calculation=Calculation(formula="VEd/2 ≤ Vid", inputs={"VEd = {:.1f} kN": shear}),
            )

    def ductility(self, wall: Wall, storey: WallStorey) -> Iterator[Check]:
        if not (is_dissipative(wall, storey) and self.model.edition.walls.checks_ductility):
            return
        tc = self.model.actions()[self.limit_state].spectrum.tc
        weakest = self.resistances(wall.storeys[0])[0][0]
        used = float(self.design_moments[0]) / max(weakest, float(self.design_moments[0]))
        demand = curvature_ductility(self.behaviour.q0 * used, self.period, tc)
        for section in both_senses(storey.section):
            if (zone := Zone.of(section)) is None:
                continue  # the check of its length fails
            fcd = section.concrete.design
            steel = section.outer_bar.steel
            core = zone.core
            axial = self.axial_forces(storey)[-1] / (section.area * fcd * KPA_PER_MPA)
            web = web_steel(section)[1] / (section.web_width * fcd * KPA_PER_MPA)
            strain = steel.design / steel.modulus
            required = required_confinement(demand, axial + web, strain, section.web_width / core.width)
            yield self.check(
                WALL_DUCTILITY,
                storey,
                clause=self.model.edition.clauses["wall_ductility"],
                demand=required,
                capacity=core.alpha * zone.confinement(fcd),
                calculation=Calculation(
                    formula=(
                        "max(30 μφ (νd + ωv) εsy,d bc/b0 − 0.035, 0) ≤ α ωwd; "
                        "μφ = 1.2 (1 + 2 max(q0 MEd/MRd − 1, 0) max(TC/T1, 1))"
                    ),
                    inputs={
                        "νd = {:.4f}": axial,
                        "ωv = {:.4f}": web,
                        "εsy,d = {:.6f}": strain,
                        "bc = {:.3f} m": section.web_width,
                        "b0 = {:.3f} m": core.width,
                        "α = {:.4f}": core.alpha,
                        "ωwd = {:.4f}": zone.confinement(fcd),
                        "q0 = {:.3g}": self.behaviour.q0,
                        "MEd/MRd = {:.4f}": used,
                        "TC = {:.3f} s": tc,
                        "T1 = {:.3f} s": self.period,
                    },
                ),
            )
