"""What every method needs of an elastic spectrum, wherever it comes from."""

import math
from typing import Protocol

from osbridge.units import G

ELASTIC_DAMPING = 0.05


class Spectrum(Protocol):
    """A 5 % damped horizontal elastic spectrum. Periods in s."""

    @property
    def pga(self) -> float:
        """Peak ground acceleration in g at the site's surface: the ordinate at T = 0."""

    @property
    def tb(self) -> float:
        """Start of the constant-acceleration branch."""

    @property
    def tc(self) -> float:
        """End of the constant-acceleration branch."""

    @property
    def td(self) -> float:
        """Start of the constant-displacement branch."""

    @property
    def corner_displacement(self) -> float:
        """Spectral displacement in m of that branch."""

    def acceleration(self, period: float) -> float:
        """Spectral acceleration in g."""


def spectral_displacement(spectrum: Spectrum, period: float) -> float:
    """SDe(T), the spectral displacement in m, at T in s (NTC08 3.2.3.2.3)."""
    return pseudo_displacement(spectrum.acceleration(period), period)


def pseudo_displacement(acceleration: float, period: float) -> float:
    """SD = Sa g (T/2π)², in m, from the pseudo-acceleration Sa in g and T in s."""
    return acceleration * G * (period / (2 * math.pi)) ** 2
