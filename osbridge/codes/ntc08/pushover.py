"""Nonlinear static analysis (NTC08 7.3.4.1, Circolare C7.3.4.1). Units are kN, m, t and s."""

import math
from typing import NamedTuple

from osbridge.codes.spectrum import Spectrum, spectral_displacement
from osbridge.units import G

ACCIDENTAL_ECCENTRICITY = 0.05  # 7.2.6
LEAST_FIRST_MODE_MASS = 0.75  # 7.3.4.1


class FitRule(NamedTuple):
    """How a capacity curve becomes bilinear, in shares of its peak force."""

    secant_share: float
    residual_share: float


GENERAL_FIT = FitRule(secant_share=0.6, residual_share=0.85)  # C7.3.4.1
MASONRY_FIT = FitRule(secant_share=0.7, residual_share=0.80)  # 7.8.1.5.4, 7.8.1.6


def main_patterns(mass_ratio: float, period: float, tc: float) -> list[str]:
    """The Group 1 force patterns that a fundamental mode allows, in order of preference (7.3.4.1).

    mass_ratio: its share of the mass, as a fraction.
    period, tc: T1 and TC, in s.
    """
    patterns = []
    if mass_ratio >= LEAST_FIRST_MODE_MASS:
        patterns += ["first_mode", "linear"]
    if period > tc:
        patterns.append("modal_shear")
    return patterns


def secondary_patterns(torsionally_flexible: bool) -> list[str]:
    """Those of Group 2, in order of preference: either, for any building (7.3.4.1)."""
    return ["uniform", "adaptive"]


def equal_area_yield_force(stiffness: float, ultimate_displacement: float, area: float) -> float | None:
    """Fy*, the yield force in kN of the elastic-perfectly plastic curve of equal area (C7.3.4.1).

    It is None where even an elastic line encloses less.
    stiffness: k*, in kN/m.
    ultimate_displacement: du*, in m.
    area: under the capacity curve up to du*, in kNm.
    """
    radicand = ultimate_displacement**2 - 2 * area / stiffness
    if radicand <= 1e-9 * ultimate_displacement**2:
        return None
    return stiffness * (ultimate_displacement - math.sqrt(radicand))


class Demand(NamedTuple):
    """The response of the equivalent oscillator: q* = Se(T*) m*/Fy*, and d*max in m."""

    q_star: float
    displacement: float


def oscillator_period(mass: float, stiffness: float) -> float:
    """T*, the equivalent oscillator's period in s, from m* in t and k* in kN/m (eq. C7.3.6)."""
    return 2 * math.pi * math.sqrt(mass / stiffness)


def n2_demand(spectrum: Spectrum, mass: float, yield_force: float, yield_displacement: float) -> Demand:
    """q* and d*max, the peak displacement of the elastic-perfectly plastic oscillator (eq. C7.3.7, C7.3.8).

    mass: m*, in t.
    yield_force: Fy*, in kN.
    yield_displacement: dy*, in m.
    """
    period = oscillator_period(mass, yield_force / yield_displacement)
    elastic = spectral_displacement(spectrum, period)
    q_star = spectrum.acceleration(period) * G * mass / yield_force
    if period >= spectrum.tc or q_star <= 1:
        return Demand(q_star, elastic)
    return Demand(q_star, elastic / q_star * (1 + (q_star - 1) * spectrum.tc / period))
