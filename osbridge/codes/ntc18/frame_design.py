"""What NTC 2018 changes in the design of concrete columns. Lengths in m, periods in s."""

import math

LEAST_CONFINEMENT = 0.08  # omega_wd at the ends of every column, 7.4.6.2.2
LEAST_BASE_CONFINEMENT = {"A": 0.12, "B": 0.08}  # 7.4.6.2.2


def least_eccentricity(depth: float, length: float) -> float:
    """Of a column's axial force (4.1.2.3.4.2)."""
    return max(length / 200, 0.02)


def limit_slenderness(axial_ratio: float, moment_ratio: float) -> float:
    """Up to it a column's own second-order effects are negligible (4.1.2.3.9.2)."""
    return 25 / math.sqrt(axial_ratio)


def curvature_demand(q0: float, period: float, tc: float) -> float:
    """Mu_phi at SLC (eq. 7.4.3)."""
    return 1.2 * (2 * q0 - 1 if period >= tc else 1 + 2 * (q0 - 1) * tc / period)


def required_confinement(curvature_ductility: float, axial_ratio: float, yield_strain: float, cover: float) -> float:
    """Alpha omega_wd at a column's base (eq. 7.4.29). `cover` is bc/b0, the gross width over the core's."""
    return max(30 * curvature_ductility * axial_ratio * yield_strain * cover - 0.035, 0.0)
