"""The ultimate check under gravity: combination factors, redistribution, bent bars and masonry walls.

NTC 2018 keeps all of these.
"""

import math
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.units import KPA_PER_MPA


class CombinationFactors(NamedTuple):
    psi0: float
    psi2: float


LOW_SNOW = CombinationFactors(psi0=0.5, psi2=0.0)  # Tab. 2.5.I, up to 1000 m
HIGH_SNOW = CombinationFactors(psi0=0.7, psi2=0.2)
OUT_OF_PLUMB = 1 / 200  # EN 1992-1-1 5.2, EN 1993-1-1 5.3.2
ADJACENT_SPAN_RATIO = 2.0  # 4.1.1.1: the greatest at which moments may be redistributed
END_ZONE = 0.2  # of a beam's span: where the bars of an end give way to those of midspan, in common practice
GREATEST_MASONRY_SLENDERNESS = 20.0  # 4.5.4
GAMMA_MASONRY = 3.0  # Tab. 4.5.II: units of category II, execution class 2
MASONRY_CHARACTERISTIC_SHARE = 0.7  # fk over the mean strength of new masonry: an assumption, not the code's
LEAST_CROSS_WALL_THICKNESS = 0.20  # m, 4.5.6.2
LEAST_CROSS_WALL_LENGTH = 1 / 5  # of the storey's height, 4.5.6.2

_STRUT_SLOPES = np.linspace(1.0, 2.5, 151)  # cot θ
# Tab. 4.5.III. The three cells that it leaves empty hold an upper bound: the lesser of the two cells before them.
_SLENDERNESSES = (0.0, 5.0, 10.0, 15.0, 20.0)
_ECCENTRICITIES = (0.0, 0.5, 1.0, 1.5, 2.0)
_REDUCTIONS = (
    (1.00, 0.74, 0.59, 0.44, 0.33),
    (0.97, 0.71, 0.55, 0.39, 0.27),
    (0.86, 0.61, 0.45, 0.27, 0.16),
    (0.69, 0.48, 0.32, 0.17, 0.16),
    (0.53, 0.36, 0.23, 0.17, 0.16),
)


def imposed_psi0(psi2: float) -> float:
    """ψ0 of the category of use that has this ψ2 (Tab. 2.5.I): 0 for roofs, 1 for stores, and otherwise 0.7."""
    if psi2 == 0:
        return 0.0
    return 1.0 if psi2 > 0.6 else 0.7


def least_kept_moment(depth_ratio: float, fck: float) -> float:
    """δ, the least moment after redistribution over that before it (eq. 4.1.1, 4.1.2).

    depth_ratio: x/d, the depth of the neutral axis over the effective depth.
    fck: in MPa.
    """
    _, ultimate_strain = parabola_rectangle_strains(fck)
    start = 0.44 if fck <= 50 else 0.54
    return min(max(start + 1.25 * (0.6 + 0.0014 / ultimate_strain) * depth_ratio, 0.70), 1.0)


def curvature_reduction(axial_ratio: Array, steel_ratio: float) -> Array:
    """Kr, the factor on a column's nominal curvature (EN 1992-1-1 eq. 5.36).

    axial_ratio: ν = N/(Ac fcd).
    steel_ratio: ω = As fyd/(Ac fcd).
    """
    return np.clip((1 + steel_ratio - axial_ratio) / (1 + steel_ratio - 0.4), 0.0, 1.0)


def bent_bar_truss(web: ShearWeb, area: float, fyd: float, zone: float) -> Calculation[Array]:
    """Vt, the shear resistance in kN of a beam's stirrups with bars bent at 45 degrees (4.1.2.1.3.2).

    The struts are taken as for stirrups alone, which is on the safe side.
    area: Asb, of the bent bars, in m². A crack crosses no more than all of it.
    fyd: of the bent bars, in MPa.
    zone: lb, the length over which they are spread evenly, in m.
    """
    cot = _STRUT_SLOPES
    crossed = np.minimum(0.9 * web.effective_depth * (1 + cot) / zone, 1.0)
    bent = crossed * area * fyd * KPA_PER_MPA / math.sqrt(2)
    struts = 2 * web.strut_resistance(np.zeros(1)) * cot / (1 + cot**2)
    resistances = np.minimum(web.tie_resistance * cot + bent, struts)
    best = int(resistances.argmax())
    inputs = {
        **web.truss_working(np.zeros(1)).inputs,
        "cotθ = {:.4g}": float(cot[best]),
        "Asb = {:.0f} mm²": 1e6 * area,
        "fyd = {:.4g} MPa": fyd,
        "lb = {:.3f} m": zone,
    }
    formula = (
        "Vt = min(Vs cotθ + Vb, 0.45 d b αc fcd cotθ/(1 + cotθ²)); Vs = 0.9 d asw fywd; "
        "Vb = 0.707 Asb fyd min(0.9 d (1 + cotθ)/lb, 1)"
    )
    return Calculation(resistances[best : best + 1], formula, inputs)


def shear_reduction(shear_ratio: Array) -> Array:
    """ρ, the share of a steel section's shear area that is lost to bending, from V/VRd (4.2.4.1.2)."""
    return np.asarray(np.clip(2 * shear_ratio - 1, 0.0, 1.0) ** 2)


def cracking_torque(width: float, depth: float, fctd: float) -> float:
    """TRd,c, the cracking torque in kNm of a rectangle as a thin-walled tube (EN 1992-1-1 6.3.2).

    width, depth: b and h, in m.
    fctd: in MPa.
    """
    wall = width * depth / (2 * (width + depth))
    return 2 * (width - wall) * (depth - wall) * wall * fctd * KPA_PER_MPA


def masonry_reduction(slenderness: float, eccentricity: Array) -> Array:
    """Φ, the factor on a masonry wall's compressive strength (Tab. 4.5.III).

    slenderness: λ = h0/t.
    eccentricity: m = 6 e/t. Beyond `greatest_eccentricity`, Φ is only an upper bound.
    """
    row = [np.interp(slenderness, _SLENDERNESSES, column) for column in zip(*_REDUCTIONS, strict=True)]
    return np.interp(eccentricity, _ECCENTRICITIES, row)


def greatest_eccentricity(slenderness: float) -> float:
    """The m = 6 e/t up to which Tab. 4.5.III has values at λ, with e ≤ 0.33 t (eq. 4.5.11); −1 if it has none."""
    limits = {10.0: 6 * 0.33, 15.0: 1.5, 20.0: 1.0}
    return next((limit for last, limit in limits.items() if slenderness <= last + 1e-9), -1.0)


def lateral_restraint(height: float, spacing: float) -> float:
    """ρ = h0/h of a wall with no openings between two cross walls (Tab. 4.5.IV).

    height: h, of the storey, in m.
    spacing: a, between the cross walls, in m.
    """
    ratio = height / spacing
    return min(1.5 - ratio, 1.0) if ratio <= 1 else 1 / (1 + ratio**2)


def construction_eccentricity(height: float) -> float:
    """ea, the eccentricity in m from construction tolerances, for a storey's height h in m (eq. 4.5.8)."""
    return height / 200
