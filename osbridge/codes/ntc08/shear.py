"""Shear resistance of beams and columns in kN (NTC08 4.1.2.1.3, Circolare C8.7.2.5). Lengths in m, strengths in MPa."""

import math
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.units import KPA_PER_MPA

_CONCRETE_FORMULA = "Vc = max(max(0.12 k (100 ρl fck)^(1/3), 0.035 k^1.5 √fck) + 0.15 min(N/A, 0.2 fcd), 0) b d"
_TRUSS_FORMULA = "Vt = min(Vs cotθ, 0.45 d b αc fcd cotθ/(1 + cotθ²)); Vs = 0.9 d asw fywd"
_CYCLIC_FORMULA = (
    "Vcy(μ) = ((h − x) min(Nc, 0.55 Ac fcd)/(2 Lv) + (1 − 0.05 min(5, max(μ − 1, 0))) (0.16 max(0.5, 100 ρtot) (1 − "
    "0.16 min(5, Lv/h)) √fcd Ac + Vw))/1.15; x = h min(0.25 + 0.85 Nc/(Ac fcd), 1); Nc = max(N, 0)"
)


def compression_factor(axial_ratio: Array) -> Array:
    """αc, from N/(A fcd): the struts gain from moderate compression and lose under heavy (4.1.2.1.3.2)."""
    return np.interp(axial_ratio, (0.0, 0.25, 0.5, 1.0), (1.0, 1.25, 1.25, 0.0))


@dataclass(frozen=True)
class ShearWeb:
    """The part of a section that resists shear in one plane.

    fck, fcd and fywd are in MPa. In every method, `axial` is N in kN, compression positive, with one value a step.
    """

    width: float
    """b, in m."""
    depth: float
    """h, in m."""
    effective_depth: float
    """d, in m."""
    area: float
    """A, in m²: the whole section, over which the axial force spreads."""
    tension_area: float
    """Asl, of the stretched bars, in m²."""
    steel_area: float
    """Of all the longitudinal bars, in m²."""
    tie_area: float
    """asw = Asw/s, of the legs parallel to the shear, in m²/m."""
    fck: float
    fcd: float
    fywd: float
    round_core: float | None = None
    """The diameter to the centre of a round section's hoops, in m."""

    def concrete_resistance(self, axial: Array) -> Array:
        """Vc, the resistance with no ties, in kN (eq. 4.1.14).

        The code makes it zero under a significant tension, and gives no measure of that. Here tension lowers it at the
        rate at which compression raises it (EN 1992-1-1 6.2.2), to zero at some 3 to 5 MPa.
        """
        size = self._size_factor
        ratio = self._tension_ratio
        unloaded = max(0.18 * size * math.cbrt(100 * ratio * self.fck) / 1.5, 0.035 * size**1.5 * math.sqrt(self.fck))
        stress = axial / (self.area * KPA_PER_MPA)
        strength: Array = np.maximum(unloaded + 0.15 * np.minimum(stress, 0.2 * self.fcd), 0.0)
        return strength * self.width * self.effective_depth * KPA_PER_MPA

    @property
    def tie_resistance(self) -> float:
        """Vs, the resistance of the ties in kN, with struts at 45 degrees (eq. 4.1.18)."""
        return 0.9 * self.effective_depth * self.tie_area * self.fywd * KPA_PER_MPA

    def strut_resistance(self, axial: Array) -> Array:
        """VRcd, the resistance of struts at 45 degrees, in kN (eq. 4.1.19)."""
        return 0.9 * self.effective_depth * self.width * self._alpha_c(axial) * 0.25 * self.fcd * KPA_PER_MPA

    def truss_resistance(self, axial: Array) -> Array:
        """Vt in kN: the lesser of ties and struts, at the best cotθ from 1 to 2.5 (4.1.2.1.3.2)."""
        return self.truss_working(axial).value

    def cyclic_resistance(self, axial: Array, shear_span: Array, ductility: Array, *, own_core: bool = False) -> Array:
        """Vcy, the resistance in kN as degraded by cycles, for a primary member (EN 1998-3 A.3.3.1).

        shear_span: Lv, in m.
        ductility: μ = θ/θy.
        own_core: whether a round section counts its core, and not the equivalent rectangle.
        """
        area, ties = self._cyclic_section(own_core)
        squash = area * self.fcd * KPA_PER_MPA
        compression = np.maximum(axial, 0.0)
        uncracked = np.minimum(0.25 + 0.85 * compression / squash, 1.0)
        arch = self.depth * (1 - uncracked) / (2 * shear_span) * np.minimum(compression, 0.55 * squash)
        slenderness = 1 - 0.16 * np.minimum(shear_span / self.depth, 5.0)
        concrete = (
            0.16 * max(0.5, 100 * self.steel_area / area) * slenderness * math.sqrt(self.fcd) * area * KPA_PER_MPA
        )
        degradation = 1 - 0.05 * np.clip(ductility - 1, 0.0, 5.0)
        resistance: Array = (arch + degradation * (concrete + ties)) / 1.15
        return resistance

    def concrete_working(self, axial: Array) -> Calculation[Array]:
        """Vc in kN, with its formula and inputs."""
        inputs = {
            **self._inputs(axial),
            "A = {:.4g} m²": self.area,
            "fck = {:.4g} MPa": self.fck,
            "k = {:.4g}": self._size_factor,
            "ρl = {:.4g}": self._tension_ratio,
        }
        return Calculation(self.concrete_resistance(axial), _CONCRETE_FORMULA, inputs)

    def truss_working(self, axial: Array) -> Calculation[Array]:
        """Vt in kN, with its formula and inputs (4.1.2.1.3.2)."""
        struts = 2 * self.strut_resistance(axial)
        cot = np.sqrt(np.clip(struts / self.tie_resistance - 1, 1.0, 2.5**2))
        inputs = {
            **self._inputs(axial),
            "asw = {:.4g} mm²/m": 1e6 * self.tie_area,
            "fywd = {:.4g} MPa": self.fywd,
            "αc = {:.4g}": self._alpha_c(axial),
            "cotθ = {:.4g}": cot,
        }
        return Calculation(np.minimum(self.tie_resistance * cot, struts * cot / (1 + cot**2)), _TRUSS_FORMULA, inputs)

    def static_working(self, axial: Array) -> Calculation[Array]:
        """VR in kN under static loads: the truss, up to Vc + Vs, and no less than Vc (C8.7.2.5)."""
        concrete = self.concrete_working(axial)
        truss = self.truss_working(axial)
        return Calculation(
            np.maximum(concrete.value, np.minimum(truss.value, concrete.value + self.tie_resistance)),
            f"VR = max(Vc, min(Vt, Vc + Vs)); {truss.formula}; {concrete.formula}",
            {**truss.inputs, **concrete.inputs},
        )

    def cyclic_working(
        self, axial: Array, shear_span: Array, ductility: Array, *, own_core: bool = False
    ) -> Calculation[Array]:
        """Vcy in kN, with its formula and inputs. The arguments are those of `cyclic_resistance`."""
        area, ties = self._cyclic_section(own_core)
        inputs = {
            **self._inputs(axial),
            "h = {:.4g} m": self.depth,
            "Lv = {:.4g} m": shear_span,
            "Ac = {:.4g} m²": area,
            "ρtot = {:.4g}": self.steel_area / area,
            "Vw = {:.1f} kN": ties,
            "μ = {:.3f}": ductility,
        }
        return Calculation(
            self.cyclic_resistance(axial, shear_span, ductility, own_core=own_core), _CYCLIC_FORMULA, inputs
        )

    @property
    def _size_factor(self) -> float:
        return min(2.0, 1 + math.sqrt(0.2 / self.effective_depth))

    @property
    def _tension_ratio(self) -> float:
        return min(self.tension_area / (self.width * self.effective_depth), 0.02)

    def _alpha_c(self, axial: Array) -> Array:
        return compression_factor(axial / (self.area * self.fcd * KPA_PER_MPA))

    def _cyclic_section(self, own_core: bool) -> tuple[float, float]:
        """Ac in m2 and Vw in kN."""
        if own_core and self.round_core:
            return math.pi * self.round_core**2 / 4, self.tie_area * self.fywd * KPA_PER_MPA * self.round_core
        return self.width * self.effective_depth, self.tie_resistance

    def _inputs(self, axial: Array) -> Inputs:
        return {
            "b = {:.4g} m": self.width,
            "d = {:.4g} m": self.effective_depth,
            "N = {:.1f} kN": axial,
            "fcd = {:.4g} MPa": self.fcd,
        }


def seismic_resistance(
    web: ShearWeb, axial: Array, shear_span: Array, ductility: Array, elastic: Array | None = None
) -> Calculation[Array]:
    """VR, the shear resistance in kN: that under static loads, whatever the ductility (C8.7.2.5).

    axial: N, in kN, compression positive. The other arguments are for NTC 2018.
    """
    return web.static_working(axial)
