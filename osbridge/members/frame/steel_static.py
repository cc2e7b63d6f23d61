"""A steel column or beam under the ultimate gravity loads."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, joined
from osbridge.codes.ntc08.gravity import shear_reduction
from osbridge.codes.ntc08.steel import equivalent_moment
from osbridge.mechanics import steel_workings as workings
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG, WEAK
from osbridge.members.frame.check_kinds import STATIC_STABILITY
from osbridge.members.frame.member import Plane
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.frame.steel_bending import SteelBending
from osbridge.members.frame.steel_checks import SLENDER, THIN_WEB
from osbridge.structure.common_checks import STATIC_AXIAL_BENDING, STATIC_BENDING, STATIC_SHEAR
from osbridge.structure.role import Role
from osbridge.structure.static import StaticCriterion

_ALONG = np.linspace(0, 1, 41)


@dataclass(frozen=True, eq=False)
class SteelStatic:
    section: SteelBending
    forces: StaticForces

    @property
    def bar(self) -> SteelBar:
        return self.section.bar

    def criteria(self) -> Iterator[StaticCriterion]:
        member = self.forces.member
        yield from map(self._shear, member.planes)
        if member.role is Role.BEAM:
            yield self._bending(member.planes[0])
        else:
            yield self._axial_bending()
            yield self._stability()

    @cached_property
    def _compression(self) -> Array:
        return np.maximum(self.forces.axial, 0.0)

    @cached_property
    def _classes(self) -> NDArray[np.intp]:
        planes = map(self.section.bent, self.forces.member.planes)
        return np.asarray(np.max([self.bar.section_classes(self._compression, bent) for bent in planes], axis=0))

    @property
    def _note(self) -> str:
        return SLENDER if 4 in self._classes else ""

    def _section_resistance(self, plane: Plane) -> Array:
        """W fyd. In class 4 it is the elastic one, which is an upper bound."""
        return self.bar.bending_resistance(
            self.bar.steel.design, np.minimum(self._classes, 3), self.section.bent(plane)
        )

    def _unless_slender(self, demand: Array, bound: Array | float) -> Array:
        """A class 4 section that exceeds the bound fails; one that does not is not assessed."""
        return np.where((self._classes == 4) & (demand <= bound), np.nan, bound)

    def _reduced_resistance(self, plane: Plane) -> Array:
        """By combination and place. A high shear takes its share of the shear area (NTC 4.2.4.1.2)."""
        bent = self.section.bent(plane)
        profile = self.bar.profile
        shears = np.nan_to_num(np.abs(self.forces.shears(plane, _ALONG)) / self.bar.shear_resistance(bent))
        web_share = min(profile.shear_areas[bent] * profile.size[bent] / 4 / profile.plastic_moduli[bent], 1.0)
        left = np.maximum(1 - web_share * shear_reduction(shears), 1e-6)
        return self._section_resistance(plane)[:, None] * left

    def _shear(self, plane: Plane) -> StaticCriterion:
        """V ≤ VRd in kN (NTC 4.2.4.1.2)."""
        shear = np.abs(self.forces.shears(plane, _ALONG)).max(axis=1)
        resistance = workings.shear_resistance(self.bar, self.section.bent(plane))
        return self.forces.criterion(
            STATIC_SHEAR,
            part=self.forces.member.location(plane, None).part,
            demand=shear,
            capacity=resistance.value,
            clause=self.bar.steel.rules.clauses["steel_resistance"],
            note=THIN_WEB if np.isnan(resistance.value) else "",
            calculation=Calculation(
                formula=f"V ≤ VRd; {resistance.formula}", inputs={"V = {:.1f} kN": shear, **resistance.inputs}
            ),
        )

    def _bending(self, plane: Plane) -> StaticCriterion:
        """M ≤ kV MRd in kNm at the worst section, where kV is what the shear leaves (NTC 4.2.4.1.2)."""
        moments = np.abs(self.forces.moments(plane, _ALONG))
        resistances = self._reduced_resistance(plane)
        stations = (moments / resistances).argmax(axis=1)
        worst = np.arange(len(moments)), stations
        whole = self._section_resistance(plane)
        return self.forces.criterion(
            STATIC_BENDING,
            demand=moments[worst],
            capacity=self._unless_slender(moments[worst], resistances[worst]),
            clause=self.bar.steel.rules.clauses["steel_resistance"],
            note=self._note,
            calculation=Calculation(
                formula="M ≤ kV MRd",
                inputs={
                    "M = {:.2f} kNm": moments[worst],
                    "w = {:.4g} kN/m": self.forces.load,
                    "x = {:.3f} m": _ALONG[stations] * self.forces.member.length,
                    "kV = {:.3f}": resistances[worst] / whole,
                    "MRd = {:.2f} kNm": whole,
                    "fyd = {:.4g} MPa": self.bar.steel.design,
                },
            ),
        )

    def _axial_bending(self) -> StaticCriterion:
        """The linear interaction, which holds for any section."""
        squash = workings.axial_resistance(self.bar)
        planes = {workings.AXIS[self.section.bent(plane)]: plane for plane in self.forces.member.planes}
        moments = {axis: np.abs(self.forces.moments(plane, _ALONG)) for axis, plane in planes.items()}
        resistances = {axis: self._reduced_resistance(plane) for axis, plane in planes.items()}
        bending = np.sum([moments[axis] / resistances[axis] for axis in planes], axis=0)
        worst = np.arange(len(bending)), bending.argmax(axis=1)
        ratio = np.abs(self.forces.axial) / squash.value + bending[worst]
        inputs: dict[str, Array | float] = {"N = {:.1f} kN": self.forces.axial, **squash.inputs}
        for axis in planes:
            inputs[f"M{axis} = {{:.2f}} kNm"] = moments[axis][worst]
            inputs[f"M{axis}Rd = {{:.2f}} kNm"] = resistances[axis][worst]
        return self.forces.criterion(
            STATIC_AXIAL_BENDING,
            demand=ratio,
            capacity=self._unless_slender(ratio, 1.0),
            clause=self.bar.steel.rules.clauses["steel_resistance"],
            note=self._note,
            calculation=Calculation(formula=f"|N|/NRd + My/MyRd + Mz/MzRd ≤ 1; {squash.formula}", inputs=inputs),
        )

    def _stability(self) -> StaticCriterion:
        """Method A of the Circolare, over the storey's height. Sway is in the moments."""
        bar = self.bar
        length = self.forces.member.length
        buckling = workings.buckling_resistance(bar, length)
        lateral = bar.lateral_torsional_resistance(length, 1.0) / bar.moment_at(bar.steel.design, STRONG)
        reductions = {STRONG: lateral, WEAK: 1.0}
        axial_ratio = self._compression / buckling.value
        ratio = axial_ratio.copy()
        inputs: dict[str, Array | float] = {"N = {:.1f} kN": self._compression, **buckling.inputs}
        inputs["χLT = {:.3f}"] = lateral
        for plane in self.forces.member.planes:
            bent = self.section.bent(plane)
            axis = workings.AXIS[bent]
            moment = equivalent_moment(*self.forces.moments(plane, _ALONG[[0, -1]]).T)
            resistance = self._section_resistance(plane)
            # Past NbRd the first term fails alone, and the amplification has no meaning.
            amplified = bar.amplified(moment, np.minimum(self._compression, buckling.value), length, bent)
            ratio += amplified / (reductions[bent] * resistance)
            inputs[f"M{axis}eq = {{:.2f}} kNm"] = moment
            inputs[f"M{axis}Rd = {{:.2f}} kNm"] = resistance
            inputs[f"Ncr{axis} = {{:.0f}} kN"] = bar.euler_load(length, bent)
        formula = "N/NbRd + Myeq/(χLT MyRd (1 − N/Ncry)) + Mzeq/(MzRd (1 − N/Ncrz)) ≤ 1"
        return self.forces.criterion(
            STATIC_STABILITY,
            demand=ratio,
            capacity=self._unless_slender(ratio, 1.0),
            clause=bar.steel.rules.clauses["steel_interaction"],
            note=self._note,
            calculation=Calculation(formula=joined(formula, buckling.formula), inputs=inputs),
        )
