"""A reinforced concrete column, or one storey of a wall, under the ultimate gravity loads."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08 import frame_design
from osbridge.codes.ntc08 import gravity as code
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.codes.ntc08.steel import equivalent_moment
from osbridge.mechanics.elastic_limit import first_yield_moment
from osbridge.mechanics.member_end import shear_web
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.mechanics.resistance_curve import bending_resistance, interaction
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import STATIC_AXIAL, STATIC_AXIAL_BENDING, STATIC_SHEAR
from osbridge.structure.static import StaticCriterion
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

STRENGTHS = Text(
    "Under gravity measured concrete has fcd = 0.85 fc/(1.5 FC), and measured bars fyd = fy/(1.15 FC). Material "
    "given by a class has its design strength."
)
_BENDING = (
    "((M1/MRd1)^α + (M2/MRd2)^α)^(1/α) ≤ 1; M = max(Mend, N e0); λ > λlim ⇒ M = max(Mend, N e0, Meq + N (l0/300 + e2))"
)


class StaticPlane(NamedTuple):
    """One plane of bending. Arrays have one row a combination."""

    name: str
    section: RcSection
    """At the strengths of the check under gravity."""
    moments: Array
    """At the foot and at the head; positive if they compress the section's top."""
    shear: Array
    cantilever: NDArray[np.bool_] | bool = False
    """Whether it buckles over twice its height."""
    has_ties: bool = True


@dataclass(frozen=True, eq=False)
class StaticUpright:
    planes: Sequence[StaticPlane]
    axial: Array
    clear_height: float
    settings: CheckSettings
    criterion: Callable[..., StaticCriterion]
    """Makes a criterion of this member."""

    def criteria(self) -> Iterator[StaticCriterion]:
        yield self._axial()
        yield from (self._bending(leading) for leading in (0, 1))
        yield from map(self._shear, self.planes)

    @property
    def _section(self) -> RcSection:
        return self.planes[0].section

    @property
    def _limits(self) -> tuple[float, float]:
        """The greatest tension, as a negative force, and the greatest compression."""
        forces, _ = interaction(self._section)
        return float(forces[0]), float(forces[-1])

    @property
    def _concrete_force(self) -> float:
        return self._section.area * self._section.concrete.design * KPA_PER_MPA

    @property
    def _steel_force(self) -> float:
        return -self._limits[0]

    def _axial(self) -> StaticCriterion:
        """N in kN between the tension that yields the bars and the compression that crushes the section."""
        section = self._section
        tension, compression = self._limits
        return self.criterion(
            STATIC_AXIAL,
            demand=np.abs(self.axial),
            capacity=np.where(self.axial >= 0, compression, -tension),
            clause=self.settings.edition.clauses["static_axial_bending"],
            calculation=Calculation(
                formula="−As fyd ≤ N ≤ Ac fcd + As min(fyd, Es εc2)",
                inputs={
                    "N = {:.1f} kN": self.axial,
                    "Ac = {:.4g} m²": section.area,
                    "As = {:.0f} mm²": 1e6 * section.steel_area,
                    "fcd = {:.4g} MPa": section.concrete.design,
                    "fyd = {:.4g} MPa": section.outer_bar.steel.design,
                },
            ),
        )

    def _bending(self, leading: int) -> StaticCriterion:
        """The least eccentricity and the member's own deflection act in the `leading` plane (EN 1992-1-1 5.8.9)."""
        rules = self.settings.edition.frame_design
        plane = self.planes[leading]
        other = self.planes[1 - leading]
        compression = np.maximum(self.axial, 0.0)
        least = self._least_eccentricity(plane)
        deflection = self._deflection(plane)
        length = self._buckling_length(plane)

        # By combination, at the foot, the head and the critical section of a slender member.
        moments = self._sections_of(plane)
        senses = moments >= 0
        moments = np.abs(moments)
        moments[:, 2] += compression * np.where(deflection > 0, length / 300 + deflection, 0.0)
        moments = np.maximum(moments, (compression * least)[:, None])
        across = self._sections_of(other)
        resistances = self._resistances(plane, senses)
        resistances_across = self._resistances(other, across >= 0)

        squash = self._concrete_force + rules.steel_in_axial_ratio * self._steel_force
        exponent = frame_design.biaxial_exponent(self.axial / squash)
        if isinstance(self._section.patches[0], Ring):
            exponent = np.full_like(exponent, 2.0)
        powers = exponent[:, None]
        ratios = ((moments / resistances) ** powers + (np.abs(across) / resistances_across) ** powers) ** (1 / powers)
        worst = np.arange(len(ratios)), ratios.argmax(axis=1)
        # Past its axial resistance a section has none in bending, and the axial check says so.
        tension, crushing = self._limits
        carried = (tension <= self.axial) & (self.axial <= crushing)
        return self.criterion(
            STATIC_AXIAL_BENDING,
            part=plane.name,
            demand=np.where(carried, ratios[worst], 0.0),
            capacity=1.0,
            clause=self.settings.edition.clauses["static_axial_bending"],
            calculation=Calculation(
                formula=_BENDING,
                inputs={
                    "N = {:.1f} kN": self.axial,
                    "M1 = {:.2f} kNm": moments[worst],
                    "M2 = {:.2f} kNm": np.abs(across)[worst],
                    "MRd1 = {:.2f} kNm": resistances[worst],
                    "MRd2 = {:.2f} kNm": resistances_across[worst],
                    "α = {:.3f}": exponent,
                    "e0 = {:.1f} mm": 1e3 * least,
                    "l0 = {:.3f} m": length,
                    "e2 = {:.1f} mm": 1e3 * deflection,
                    "fcd = {:.4g} MPa": self._section.concrete.design,
                    "fyd = {:.4g} MPa": self._section.outer_bar.steel.design,
                },
            ),
        )

    def _sections_of(self, plane: StaticPlane) -> Array:
        """The first-order moments at the foot, at the head and where its own deflection is greatest."""
        foot, head = plane.moments.T
        greater = np.where(np.abs(foot) >= np.abs(head), foot, head)
        critical = np.where(plane.cantilever, greater, np.copysign(equivalent_moment(foot, head), greater))
        return np.transpose([foot, head, critical])

    def _resistances(self, plane: StaticPlane, top_compressed: NDArray[np.bool_]) -> Array:
        positive = bending_resistance(plane.section, self.axial)[:, None]
        negative = bending_resistance(plane.section.flipped, self.axial)[:, None]
        return np.maximum(np.where(top_compressed, positive, negative), 1e-6)

    def _buckling_length(self, plane: StaticPlane) -> Array:
        return np.where(plane.cantilever, 2.0, 1.0) * np.full_like(self.axial, self.clear_height)

    def _least_eccentricity(self, plane: StaticPlane) -> Array:
        """e0 in m, by the edition's rule."""
        rule = self.settings.edition.frame_design.least_eccentricity
        return np.array([rule(plane.section.depth, length) for length in self._buckling_length(plane)])

    def _deflection(self, plane: StaticPlane) -> Array:
        """e2 in m by the nominal curvature (EN 1992-1-1 5.8.8); zero unless λ > λlim."""
        rules = self.settings.edition.frame_design
        section = plane.section
        length = self._buckling_length(plane)
        axial_ratio = np.maximum(self.axial / self._concrete_force, 1e-6)
        gyration_radius = section.depth / (4 if isinstance(section.patches[0], Ring) else math.sqrt(12))
        foot, head = plane.moments.T
        greater = np.maximum(np.abs(foot), np.abs(head))
        # Between moments that are next to nothing the ratio is noise, and the imperfection's uniform moment stands.
        bent = greater > self.axial * self._least_eccentricity(plane)
        moment_ratio = np.where(bent & ~np.asarray(plane.cantilever), foot * head / np.maximum(greater, 1e-9) ** 2, 1.0)
        limit = np.array([rules.limit_slenderness(*pair) for pair in zip(axial_ratio, moment_ratio, strict=True)])
        steel = section.outer_bar.steel
        per_square = frame_design.second_order_eccentricity(1.0, section.effective_depth, steel.design / steel.modulus)
        reduction = code.curvature_reduction(axial_ratio, self._steel_force / self._concrete_force)
        return np.where(length / gyration_radius > limit, reduction * per_square * length**2, 0.0)

    @cached_property
    def _yield_ratio(self) -> Array:
        """The greatest moment over that of first yield, at either end and in either plane."""
        ratios = []
        for plane in self.planes:
            for sense, section in ((1.0, plane.section), (-1.0, plane.section.flipped)):
                limit = np.maximum(first_yield_moment(section, self.axial), 1e-6)
                ratios.append((sense * plane.moments).max(axis=1) / limit)
        return np.asarray(np.max(ratios, axis=0))

    def _shear(self, plane: StaticPlane) -> StaticCriterion:
        web = shear_web(plane.section)
        if plane.has_ties:
            resistance = static_shear_resistance(web, self.axial, yield_ratio=self._yield_ratio)
        else:
            concrete = web.concrete_working(self.axial)
            resistance = concrete._replace(formula=f"V ≤ Vc; {concrete.formula}")
        return self.criterion(
            STATIC_SHEAR,
            part=plane.name,
            demand=np.abs(plane.shear),
            capacity=resistance.value,
            clause=self.settings.edition.clauses["static_shear"],
            calculation=Calculation(
                formula=resistance.formula, inputs={"V = {:.1f} kN": np.abs(plane.shear), **resistance.inputs}
            ),
        )


def static_shear_resistance(
    web: ShearWeb, axial: Array, *, yield_ratio: Array, truss: Calculation[Array] | None = None
) -> Calculation[Array]:
    """VRd in kN: that of the `truss`, or until first yield that without ties if it is greater (C8.7.2.3.5).

    axial: N in kN, positive in compression.
    yield_ratio: μ, the moment over that of first yield.
    truss: that of the stirrups, if not given.
    """
    concrete = web.concrete_working(axial)
    truss = truss or web.truss_working(axial)
    elastic = np.where(yield_ratio <= 1, 1.0, 0.0)
    return Calculation(
        np.maximum(elastic * concrete.value, truss.value),
        f"V ≤ max(ky Vc, Vt); μ > 1 ⇒ ky = 0; {truss.formula}; {concrete.formula}",
        {**truss.inputs, **concrete.inputs, "μ = {:.3f}": yield_ratio, "ky = {:g}": elastic},
    )
