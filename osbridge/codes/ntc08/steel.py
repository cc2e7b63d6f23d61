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
    """fyk in MPa, for plates up to `THICK_PLATE` and for thicker ones."""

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
    """χ, the reduction for flexural buckling (eq. 4.2.45).

    slenderness: λ = √(A fyk/Ncr).
    imperfection: α, of the buckling curve.
    """
    phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def lateral_curve(i_shaped: bool) -> LateralCurve:
    """λLT,0 and β: the bounds that 4.2.4.1.3.2 allows, for every shape."""
    return ROLLED_CURVE


def lateral_torsional_factor(slenderness: float, imperfection: float, curve: LateralCurve) -> float:
    """χLT, the reduction for lateral-torsional buckling, with f = 1 (eq. 4.2.51).

    slenderness: λLT = √(W fyk/Mcr).
    imperfection: αLT, of the buckling curve.
    """
    phi = (1 + imperfection * (slenderness - curve.plateau) + curve.beta * slenderness**2) / 2
    return min(1.0, 1 / slenderness**2, 1 / (phi + math.sqrt(phi**2 - curve.beta * slenderness**2)))


def critical_moment(length: float, weak_rigidity: float, torsion: float, warping: float, psi: float) -> float:
    """Mcr, the elastic critical moment of lateral-torsional buckling, in kNm (Circolare C4.2.30).

    length: Lcr, between lateral restraints, in m.
    weak_rigidity, torsion: EI about the weak axis and GIt, in kNm².
    warping: EIw, in kNm⁴.
    psi: ψ, the factor for the shape of the moment diagram.
    """
    wave = math.pi / length
    return psi * wave * math.sqrt(weak_rigidity * (torsion + wave**2 * warping))


def equivalent_moment_share(mean_share: float) -> float:
    """The equivalent uniform moment over the peak, from the mean moment over the peak (Circolare C4.2.33)."""
    return min(max(1.3 * mean_share, 0.75), 1.0)


def equivalent_moment(start: Array, end: Array) -> Array:
    """Meq, the magnitude in kNm of the uniform moment that stands for a linear diagram (Circolare C4.2.34).

    start, end: the end moments in kNm, which have the same sign in single curvature.
    """
    greater = np.where(np.abs(start) >= np.abs(end), start, end)
    return np.asarray(np.maximum(np.abs(0.2 * greater + 0.4 * (start + end)), 0.4 * np.abs(greater)))


def buckles_in_shear(ratio: float, fyk: float) -> bool:
    """Whether a web with no stiffeners buckles before it yields, from hw/t and fyk in MPa (eq. 4.2.28)."""
    return ratio > 72 * math.sqrt(235 / fyk)


def outstand_class(ratio: float, fyk: float) -> int:
    """The class, 1 to 4, of a compressed flange, from c/t and fyk in MPa (Tab. 4.2.II)."""
    return _class(ratio / math.sqrt(235 / fyk), (9, 10, 14))


def internal_class(ratio: float, fyk: float, plastic_share: float = 1.0, stress_ratio: float = 1.0) -> int:
    """The class, 1 to 4, of a web, from c/t and fyk in MPa (Tab. 4.2.I). By default it is wholly compressed.

    plastic_share: α, the compressed part once plastic, from 0.5 to 1.
    stress_ratio: ψ, between the stresses at its edges while elastic.
    """
    plastic = 13 * plastic_share - 1
    return _class(ratio / math.sqrt(235 / fyk), (396 / plastic, 456 / plastic, 42 / (0.67 + 0.33 * stress_ratio)))


def tube_class(ratio: float, fyk: float) -> int:
    """The class, 1 to 4, of a round tube, from d/t and fyk in MPa (Tab. 4.2.III)."""
    return _class(ratio * fyk / 235, (50, 70, 90))


def _class(ratio: float, limits: tuple[float, float, float]) -> int:
    return next((number for number, limit in enumerate(limits, start=1) if ratio <= limit), 4)
