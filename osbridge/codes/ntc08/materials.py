"""Strength classes and design strengths (NTC08 4.1.2.1, 11.2, 11.3; Circolare C8A.1). Strengths in MPa."""

import math
from typing import NamedTuple

GAMMA_CONCRETE = 1.5  # 4.1.2.1.1.1
GAMMA_REBAR = 1.15  # 4.1.2.1.1.3
LONG_TERM_FACTOR = 0.85  # 4.1.2.1.1.1
CONFIDENCE_FACTOR = {"LC1": 1.35, "LC2": 1.20, "LC3": 1.00}  # Tab. C8A.1.2
CONCRETE_UNIT_WEIGHT = 25.0  # kN/m3, reinforced; Tab. 3.1.I
LEAST_CRACKED_STIFFNESS = 0.5  # 7.2.6, of the uncracked stiffness in bending and shear

LEAST_CONCRETE = 20.0  # 7.4.2.1: fck of a new building
LEAST_ELONGATION = 0.075  # 7.4.2.2: of its bars, that of B450C

# Tab. 4.1.I, with C30/37 of EN 206.
_CYLINDER_AND_CUBE = (
    *((8, 10), (12, 15), (16, 20), (20, 25), (25, 30), (28, 35), (30, 37), (32, 40)),
    *((35, 45), (40, 50), (45, 55), (50, 60), (55, 67), (60, 75), (70, 85)),
)
CONCRETE_CLASSES = {f"C{fck}/{rck}": float(fck) for fck, rck in _CYLINDER_AND_CUBE}


class RebarGrade(NamedTuple):
    """fyk and ftk in MPa, and the strain εsu at the tensile strength."""

    fyk: float
    ftk: float
    eps_su: float


REBAR_GRADES = {  # Tab. 11.3.Ia to Ic; B450A guarantees only ft/fy >= 1.05
    "B450C": RebarGrade(fyk=450.0, ftk=540.0, eps_su=0.075),
    "B450A": RebarGrade(fyk=450.0, ftk=472.5, eps_su=0.025),
}


def concrete_design_strength(fck: float) -> float:
    """fcd = αcc fck/γc, the design compressive strength in MPa, from fck in MPa (eq. 4.1.4)."""
    return LONG_TERM_FACTOR * fck / GAMMA_CONCRETE


def concrete_mean_strength(fck: float) -> float:
    """fcm, the mean compressive strength of a class in MPa, from fck in MPa (eq. 11.2.2)."""
    return fck + 8


def concrete_modulus(fcm: float) -> float:
    """Ecm, the secant modulus in MPa, from fcm in MPa (11.2.10.3)."""
    return 22_000 * math.pow(fcm / 10, 0.3)


def rebar_design_strength(fyk: float) -> float:
    """fyd = fyk/γs, the design yield strength in MPa, from fyk in MPa (eq. 4.1.6)."""
    return fyk / GAMMA_REBAR


def parabola_rectangle_strains(fck: float) -> tuple[float, float]:
    """εc2 and εcu, the strains of unconfined concrete at peak stress and at failure (4.1.2.1.2.2). fck is in MPa."""
    if fck <= 50:
        return 0.0020, 0.0035
    peak = 0.0020 + 0.000085 * (fck - 50) ** 0.53
    ultimate = 0.0026 + 0.035 * (max(90 - fck, 0) / 100) ** 4
    return peak, ultimate
