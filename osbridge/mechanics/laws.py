"""Monotonic stress-strain laws for section analysis.

Each gives σ in MPa from ε, with compression positive. Strengths and moduli are in MPa. Concrete carries no tension.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from osbridge.arrays import Array

Law: TypeAlias = Callable[[Array], Array]

UNCONFINED_PEAK_STRAIN = 0.002
SPALLING_STRAIN = 0.0064


@dataclass(frozen=True)
class ParabolaRectangle:
    """Concrete: a parabola up to its strength at εc2, then level (NTC08 4.1.2.1.2.2)."""

    strength: float
    peak_strain: float

    def __call__(self, strain: Array) -> Array:
        stress: Array = self.strength * (1 - (1 - np.clip(strain / self.peak_strain, 0.0, 1.0)) ** 2)
        return stress


@dataclass(frozen=True)
class Mander:
    """Concrete, confined or not, from f′cc, εcc and Ec (Mander, Priestley and Park 1988)."""

    strength: float
    peak_strain: float
    modulus: float

    @property
    def exponent(self) -> float:
        """r = Ec/(Ec − Esec)."""
        return self.modulus / (self.modulus - self.strength / self.peak_strain)

    def __call__(self, strain: Array) -> Array:
        ratio = np.maximum(strain, 0.0) / self.peak_strain
        return self.strength * ratio * self.exponent / (self.exponent - 1 + ratio**self.exponent)


@dataclass(frozen=True)
class Spalling:
    """Unconfined concrete: Mander's curve to twice the peak strain, then a line to zero."""

    curve: Mander

    def __call__(self, strain: Array) -> Array:
        knee = 2 * self.curve.peak_strain
        left = np.clip((SPALLING_STRAIN - strain) / (SPALLING_STRAIN - knee), 0, 1)
        stress: Array = self.curve(np.minimum(strain, knee)) * left
        return stress


@dataclass(frozen=True)
class ParabolaLine:
    """Unconfined concrete in the building's model: a parabola, then a line to zero at spalling."""

    strength: float
    modulus: float

    @property
    def peak_strain(self) -> float:
        """That which gives the parabola the concrete's own initial modulus."""
        return min(2 * self.strength / self.modulus, 2 * UNCONFINED_PEAK_STRAIN)

    def __call__(self, strain: Array) -> Array:
        left = np.clip((SPALLING_STRAIN - strain) / (SPALLING_STRAIN - self.peak_strain), 0.0, 1.0)
        stress: Array = ParabolaRectangle(self.strength, self.peak_strain)(strain) * left
        return stress


@dataclass(frozen=True)
class ElasticPlastic:
    """Steel with no hardening (NTC08 4.1.2.1.2.3)."""

    strength: float
    modulus: float

    def __call__(self, strain: Array) -> Array:
        stress: Array = np.clip(self.modulus * strain, -self.strength, self.strength)
        return stress


@dataclass(frozen=True)
class LinearHardening:
    """Steel in the building's model: the envelope of Menegotto and Pinto's law."""

    fy: float
    modulus: float
    hardening_ratio: float
    """The slope past yield, over the modulus."""

    def __call__(self, strain: Array) -> Array:
        elastic = self.modulus * strain
        within_yield = np.clip(elastic, -self.fy, self.fy)
        stress: Array = within_yield + self.hardening_ratio * (elastic - within_yield)
        return stress


@dataclass(frozen=True)
class King:
    """Steel with a yield plateau and a hardening curve that peaks at `peak_strain` (King, Priestley and Park 1986)."""

    fy: float
    fu: float
    modulus: float
    peak_strain: float
    hardening_strain: float = 0.008

    def __call__(self, strain: Array) -> Array:
        span = self.peak_strain - self.hardening_strain
        m = (self.fu / self.fy * (30 * span + 1) ** 2 - 60 * span - 1) / (15 * span**2)
        past = np.clip(np.abs(strain) - self.hardening_strain, 0.0, span)
        limit = self.fy * ((m * past + 2) / (60 * past + 2) + past * (60 - m) / (2 * (30 * span + 1) ** 2))
        stress: Array = np.clip(self.modulus * strain, -limit, limit)
        return stress
