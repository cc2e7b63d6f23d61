"""Nonlinear static analysis (NTC 2018 7.3.4.2, Circolare 7/2019 C7.3.4.2).

Method A, with its bilinear curve, is the N2 method of `ntc08.pushover`, unchanged.
"""

from osbridge.codes.ntc08.action import damping_correction
from osbridge.codes.spectrum import Spectrum

LEAST_FIRST_MODE_MASS = 0.75
LONG_PERIOD = 1.3  # of TC
DISSIPATION = {"high": 1.0, "moderate": 0.66, "low": 0.33}  # k of eq. C7.3.10


def main_patterns(mass_ratio: float, period: float, tc: float) -> list[str]:
    """The Group 1 force patterns that a fundamental mode allows, in order of preference (7.3.4.2).

    mass_ratio: its share of the mass, as a fraction.
    period, tc: T1 and TC, in s.
    """
    by_mass = mass_ratio >= LEAST_FIRST_MODE_MASS and period <= LONG_PERIOD * tc
    return ["first_mode", "linear", "modal_shear"] if by_mass else ["modal_shear"]


def secondary_patterns(torsionally_flexible: bool) -> list[str]:
    """Those of Group 2, in order of preference (C7.3.4.2)."""
    return ["adaptive"] if torsionally_flexible else ["uniform", "adaptive"]


def equivalent_damping(loop_share: float, dissipation: float) -> float:
    """ξeq, the equivalent viscous damping of method B, as a fraction (eq. C7.3.10).

    loop_share: (Fy* dmax* − Fmax* dy*)/(Fmax* dmax*).
    dissipation: k, from `DISSIPATION`.
    """
    return 0.05 + dissipation * 0.637 * max(loop_share, 0.0)


def damped_acceleration(spectrum: Spectrum, period: float, damping: float) -> float:
    """Se(T) in g at any damping (eq. 3.2.2, 3.2.4): η acts in full from TB on, and not at T = 0.

    period: T, in s.
    damping: ξ, as a fraction.
    """
    eta = damping_correction(damping)
    rigid = spectrum.pga * max(1 - period / spectrum.tb, 0.0)
    return eta * spectrum.acceleration(period) + (1 - eta) * rigid
