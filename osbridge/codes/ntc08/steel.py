"""Structural steel: grades, section classes and stability (NTC08 4.2, 7.5, 11.3.4). Strengths in MPa."""

import math
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array

GAMMA_STEEL = 1.05  # Tab. 4.2.V, for resistance and for stability
MODULUS = 210_000.0  # 11.3.4.1
SHEAR_MODULUS_SHARE = 81 / 210
UNIT_WEIGHT = 78.5  # kN/m3; Tab. 3.1.I
THICK_PLATE = 0.040  # m, above which a grade is weaker
GREATEST_BRACE_SLENDERNESS = 2.0  # 7.5.5


class SteelGrade(NamedTuple):
    fyk: float
    fyk_thick: float


class LateralCurve(NamedTuple):
    """The shape of the curve of lateral-torsional buckling."""

    plateau: float
    beta: float


STEEL_GRADES = {  # Tab. 11.3.IX
    "S235": SteelGrade(235.0, 215.0),
    "S275": SteelGrade(275.0, 255.0),
    "S355": SteelGrade(355.0, 335.0),
    "S420": SteelGrade(420.0, 390.0),
    "S460": SteelGrade(460.0, 430.0),
}
MEAN_STRENGTHS = {"S235": 1.20, "S275": 1.15, "S355": 1.10, "S420": 1.10, "S460": 1.10}  # over fyk; Tab. 7.5.I
IMPERFECTIONS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Tab. 4.2.VI
ROLLED_CURVE = LateralCurve(plateau=0.4, beta=0.75)


def buckling_factor(slenderness: float, imperfection: float) -> float:
    """Chi, from the slenderness sqrt(A fyk / Ncr) (eq. 4.2.45)."""
    phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def lateral_curve(i_shaped: bool) -> LateralCurve:
    """The bounds that 4.2.4.1.3.2 allows, for every shape."""
    return ROLLED_CURVE


def lateral_torsional_factor(slenderness: float, imperfection: float, curve: LateralCurve) -> float:
    """Chi LT, from the slenderness sqrt(W fyk / Mcr) (eq. 4.2.51), with f = 1."""
    phi = (1 + imperfection * (slenderness - curve.plateau) + curve.beta * slenderness**2) / 2
    return min(1.0, 1 / slenderness**2, 1 / (phi + math.sqrt(phi**2 - curve.beta * slenderness**2)))


def critical_moment(length: float, weak_rigidity: float, torsion: float, warping: float, psi: float) -> float:
    """Mcr in kNm (Circolare C4.2.30). The length in m, EI and GJ in kN m2, and EIw in kN m4."""
    wave = math.pi / length
    return psi * wave * math.sqrt(weak_rigidity * (torsion + wave**2 * warping))


def equivalent_moment_share(mean_share: float) -> float:
    """The equivalent uniform moment over the peak, from the mean moment over the peak (Circolare C4.2.33)."""
    return min(max(1.3 * mean_share, 0.75), 1.0)


def equivalent_moment(start: Array, end: Array) -> Array:
    """Of a linear diagram whose ends have the same sign in single curvature (Circolare C4.2.34)."""
    greater = np.where(np.abs(start) >= np.abs(end), start, end)
    return np.asarray(np.maximum(np.abs(0.2 * greater + 0.4 * (start + end)), 0.4 * np.abs(greater)))


def buckles_in_shear(ratio: float, fyk: float) -> bool:
    """Whether a web with no stiffeners does so before it yields, from hw/t (eq. 4.2.28)."""
    return ratio > 72 * math.sqrt(235 / fyk)


def outstand_class(ratio: float, fyk: float) -> int:
    """The class of a compressed flange from c/t (Tab. 4.2.II)."""
    return _class(ratio / math.sqrt(235 / fyk), (9, 10, 14))


def internal_class(ratio: float, fyk: float, plastic_share: float = 1.0, stress_ratio: float = 1.0) -> int:
    """The class of a web from c/t (Tab. 4.2.I), wholly compressed by default.

    `plastic_share` is the compressed part once plastic, from 0.5; `stress_ratio` that of its edges while elastic.
    """
    plastic = 13 * plastic_share - 1
    return _class(ratio / math.sqrt(235 / fyk), (396 / plastic, 456 / plastic, 42 / (0.67 + 0.33 * stress_ratio)))


def tube_class(ratio: float, fyk: float) -> int:
    """The class of a round tube from d/t (Tab. 4.2.III)."""
    return _class(ratio * fyk / 235, (50, 70, 90))


def _class(ratio: float, limits: tuple[float, float, float]) -> int:
    return next((number for number, limit in enumerate(limits, start=1) if ratio <= limit), 4)
