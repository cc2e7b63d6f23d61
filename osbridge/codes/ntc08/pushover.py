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
    """The Group 1 force patterns that a fundamental mode allows, in order of preference (7.3.4.1)."""
    by_mass = ["first_mode", "linear"] if mass_ratio >= LEAST_FIRST_MODE_MASS else []
    return by_mass + (["modal_shear"] if period > tc else [])


def secondary_patterns(torsionally_flexible: bool) -> list[str]:
    """Those of Group 2, in order of preference: either, for any building (7.3.4.1)."""
    return ["uniform", "adaptive"]


def equal_area_yield_force(stiffness: float, ultimate_displacement: float, area: float) -> float | None:
    """Yield force of the elastic-perfectly plastic curve that encloses `area` (C7.3.4.1).

    None where even an elastic line encloses less.
    """
    radicand = ultimate_displacement**2 - 2 * area / stiffness
    if radicand <= 1e-9 * ultimate_displacement**2:
        return None
    return stiffness * (ultimate_displacement - math.sqrt(radicand))


class Demand(NamedTuple):
    """Response of the equivalent oscillator."""

    q_star: float
    displacement: float


def oscillator_period(mass: float, stiffness: float) -> float:
    """T* (eq. C7.3.6)."""
    return 2 * math.pi * math.sqrt(mass / stiffness)


def n2_demand(spectrum: Spectrum, mass: float, yield_force: float, yield_displacement: float) -> Demand:
    """Peak displacement of the elastic-perfectly plastic oscillator (eq. C7.3.7, C7.3.8)."""
    period = oscillator_period(mass, yield_force / yield_displacement)
    elastic = spectral_displacement(spectrum, period)
    q_star = spectrum.acceleration(period) * G * mass / yield_force
    if period >= spectrum.tc or q_star <= 1:
        return Demand(q_star, elastic)
    return Demand(q_star, elastic / q_star * (1 + (q_star - 1) * spectrum.tc / period))
