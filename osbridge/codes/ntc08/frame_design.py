"""The design of concrete beams, columns and joints (NTC08 4.1, 7.4.4, 7.4.6). Lengths in m, strengths in MPa.

NTC 2018 keeps all of these, except where `ntc18.frame_design` has a function of the same name.
"""

import math

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import GAMMA_CONCRETE

# Tab. 2.6.I, column A1
GAMMA_G1 = 1.3
GAMMA_G2 = 1.5
GAMMA_Q = 1.5

# By ductility class
GREATEST_AXIAL_RATIO = {"A": 0.55, "B": 0.65}  # 7.4.4.2
BEAM_CRITICAL_DEPTHS = {"A": 1.5, "B": 1.0}  # 7.4.6.1.1
BEAM_HOOP_SPACING = {"A": 0.175, "B": 0.225}  # 7.4.6.2.1
COLUMN_HOOP_SPACING = {"A": 0.125, "B": 0.175}  # 7.4.6.2.2
COLUMN_SIDE_PARTS = {"A": 3, "B": 2}  # 7.4.6.2.2
BAR_DIAMETERS_BETWEEN_HOOPS = {"A": 6, "B": 8}  # 7.4.6.2.1, 7.4.6.2.2
UNHELD_BAR_DISTANCE = {"A": 0.15, "B": 0.20}  # 7.4.6.2.2
BOND_FACTORS = {"A": (1.2, 1.0), "B": (1.0, 2 / 3)}  # gamma_Rd and kD, 7.4.6.2.1
COLUMN_HOOP_SHARE = {"A": 0.12, "B": 0.08}  # of fcd bst/fyd, 7.4.6.2.2


def mean_tensile_strength(fck: float) -> float:
    """fctm, the mean tensile strength in MPa, from fck in MPa (11.2.10.2)."""
    return 0.30 * math.cbrt(fck**2) if fck <= 50 else 2.12 * math.log(1 + (fck + 8) / 10)


def design_tensile_strength(fck: float) -> float:
    """fctd, the design tensile strength in MPa, from fck in MPa (4.1.2.1.1.2)."""
    return 0.7 * mean_tensile_strength(fck) / GAMMA_CONCRETE


def least_eccentricity(depth: float, length: float) -> float:
    """The least eccentricity of a column's axial force, in m (4.1.2.1.2.4).

    depth: h of the section, in m.
    length: l0, the column's buckling length, in m, which only NTC 2018 uses.
    """
    return max(0.05 * depth, 0.02)


def biaxial_exponent(axial_ratio: Array) -> Array:
    """α of a rectangular section in the interaction of two moments (EN 1992-1-1 5.8.9, NTC18 4.1.2.3.4.2).

    axial_ratio: NEd over the section's design resistance to compression.
    """
    return np.interp(axial_ratio, (0.1, 0.7, 1.0), (1.0, 1.5, 2.0))


def limit_slenderness(axial_ratio: float, moment_ratio: float) -> float:
    """λlim, up to which a column's own second-order effects are negligible (4.1.2.1.7.2).

    axial_ratio: ν = NEd/(Ac fcd).
    moment_ratio: rm, the lesser end moment over the greater; positive in single curvature.
    """
    return 15.4 * (1.7 - moment_ratio) / math.sqrt(axial_ratio)


def second_order_eccentricity(length: float, effective_depth: float, yield_strain: float) -> float:
    """e2, the second-order eccentricity in m, by the nominal curvature (EN 1992-1-1 5.8.8).

    It takes Kr = 1 and a creep factor of 2, both on the safe side.
    length: l0, the effective length, in m.
    effective_depth: d, in m.
    yield_strain: εyd = fyd/Es.
    """
    return 2 * yield_strain / (0.45 * effective_depth) * length**2 / 10


def column_critical_length(depth: float, clear_height: float) -> float:
    """The length in m of the critical zone at each end of a column (7.4.6.1.2).

    depth, clear_height: of the section and of the column, in m.
    """
    return clear_height if clear_height < 3 * depth else max(depth, clear_height / 6, 0.45)


def bond_ratio(ductility_class: str, fck: float, fyd: float, axial_ratio: float, steel_ratio: float) -> float:
    """αbL, the greatest diameter of a beam's bars through an interior joint, over the column's depth (7.4.6.2.1).

    fck, fyd: in MPa.
    axial_ratio: νd of the column.
    steel_ratio: ρcomp/ρ, the beam's compression steel over its tension steel.
    """
    overstrength, k_d = BOND_FACTORS[ductility_class]
    exterior = 7.5 * mean_tensile_strength(fck) / (overstrength * fyd) * (1 + 0.8 * axial_ratio)
    return exterior / (1 + 0.75 * k_d * steel_ratio)


def joint_efficiency(fck: float, *, interior: bool) -> float:
    """η, the share of fcd that a joint's diagonal strut can carry (7.4.4.3.1). fck is in MPa."""
    return (0.6 if interior else 0.48) * (1 - fck / 250)


def joint_strut_stress(efficiency: float, fcd: float, axial_ratio: float) -> float:
    """Vjbd/(bj hjc), the shear stress in MPa at which a joint's diagonal strut crushes (eq. 7.4.8).

    efficiency: η.
    fcd: in MPa.
    axial_ratio: νd of the column.
    """
    return efficiency * fcd * math.sqrt(max(1 - axial_ratio / efficiency, 0.0))


def joint_confining_stress(shear_stress: float, fctd: float, axial_stress: float) -> float:
    """Ash fywd/(bj hjw), the pressure of the hoops in MPa that keeps a joint uncracked (eq. 7.4.10).

    It is infinite if the column's tension alone cracks the joint.
    shear_stress: Vjbd/(bj hjc), in MPa.
    fctd: in MPa.
    axial_stress: νd fcd, in MPa, compression positive.
    """
    if fctd + axial_stress > 0:
        return max(shear_stress**2 / (fctd + axial_stress) - fctd, 0.0)
    return math.inf


def cracked_joint_force(bar_force: float, axial_ratio: float) -> float:
    """Ash fywd, the force in kN that the hoops of a cracked joint carry (eq. 7.4.11, 7.4.12).

    bar_force: γRd As fyd, the force of the beams' bars at overstrength, in kN.
    axial_ratio: νd of the column.
    """
    return bar_force * (1 - 0.8 * axial_ratio)
