"""The curvature ductility that NTC 2018 asks of a dissipative zone, and the hoops that give it. Periods in s."""


def curvature_ductility(q0: float, period: float, tc: float) -> float:
    """μφ, the curvature ductility demand at SLC (eq. 7.4.3).

    q0: the basic behaviour factor; for a wall, times MEd/MRd (7.4.4.5.2).
    period, tc: T1 and TC, in s.
    """
    return 1.2 * (1 + 2 * (max(q0, 1.0) - 1) * max(tc / period, 1.0))


def required_confinement(ductility: float, compression: float, yield_strain: float, width_ratio: float) -> float:
    """The least α ωwd at a column's base (eq. 7.4.29) or in a wall's boundary zone (eq. 7.4.32).

    ductility: μφ.
    compression: νd, plus ωv in a wall.
    yield_strain: εsy,d = fyd/Es.
    width_ratio: bc/b0, the zone's thickness over its core's.
    """
    return max(30 * ductility * compression * yield_strain * width_ratio - 0.035, 0.0)
