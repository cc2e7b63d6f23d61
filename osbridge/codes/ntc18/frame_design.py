"""What NTC 2018 changes in the design of concrete columns. Lengths in m."""

import math

LEAST_CONFINEMENT = 0.08  # omega_wd at the ends of every column, 7.4.6.2.2
LEAST_BASE_CONFINEMENT = {"A": 0.12, "B": 0.08}  # 7.4.6.2.2


def least_eccentricity(depth: float, length: float) -> float:
    """The least eccentricity of a column's axial force, in m (4.1.2.3.4.2).

    depth: h of the section, in m, which only NTC08 uses.
    length: l0, the column's buckling length, in m.
    """
    return max(length / 200, 0.02)


def limit_slenderness(axial_ratio: float, moment_ratio: float) -> float:
    """λlim, up to which a column's own second-order effects are negligible (4.1.2.3.9.2).

    axial_ratio: ν = NEd/(Ac fcd).
    moment_ratio: rm, which only NTC08 uses.
    """
    return 25 / math.sqrt(axial_ratio)
