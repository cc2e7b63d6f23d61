"""Kinematic analysis of a local mechanism (Circolare 617/2009, C8A.4). In kN, m, t and s; accelerations in m/s2."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.spectrum import Spectrum, spectral_displacement
from osbridge.units import G

BEHAVIOUR_FACTOR = 2.0  # at SLV; C8A.4.2.3


class Threshold(NamedTuple):
    """A limit state on a mechanism's capacity curve."""

    share: float
    """du* over d0*."""
    secant_share: float
    """ds*, at which the secant period is taken, over du*."""
    period_factor: float
    least_residual: float = 0.0
    """The share of a0* that must be left once a tie has broken, for the curve to count beyond that."""

    def period(self, ultimate: float, acceleration: float) -> float:
        """Ts, from du* and the curve's acceleration at ds*."""
        return self.period_factor * math.pi * math.sqrt(self.secant_share * ultimate / acceleration)


THRESHOLDS = {LimitState.SLV: Threshold(0.4, 0.4, 2.0)}  # C8A.4.2.3


class BlockWeight(NamedTuple):
    """A weight, and how it moves when the lowest block turns by a small angle."""

    value: float
    sway: float
    """Outwards, per radian."""
    lift: float
    """Upwards, per radian."""
    fall: float
    """The rate at which `lift` shrinks as the rotation grows: in a single block, the height above the hinge."""


@dataclass(frozen=True)
class Chain:
    """Rigid blocks with one degree of freedom."""

    weights: Sequence[BlockWeight]
    confidence: float
    restraint: float = 0.0
    """The work against ties, less that of thrusts, per radian."""

    @property
    def inertial_work(self) -> float:
        return sum(each.value * each.sway for each in self.weights)

    @property
    def multiplier(self) -> float:
        """alpha0 (eq. C8A.4.1). The blocks do not stand unless it is positive."""
        return (sum(each.value * each.lift for each in self.weights) + self.restraint) / self.inertial_work

    @property
    def modal_sway(self) -> float:
        """The oscillator's displacement per radian (eq. C8A.4.5)."""
        return sum(each.value * each.sway**2 for each in self.weights) / self.inertial_work

    @property
    def mass(self) -> float:
        """M* (eq. C8A.4.3)."""
        return self.inertial_work / self.modal_sway / G

    @property
    def mass_share(self) -> float:
        """e*. A weight that does not sway puts no inertia on the chain, and is left out."""
        return G * self.mass / sum(each.value for each in self.weights if each.sway)

    @property
    def acceleration(self) -> float:
        """a0* (eq. C8A.4.4)."""
        return self.multiplier * G / (self.mass_share * self.confidence)

    @property
    def toppling_displacement(self) -> float:
        """d0*, at which the multiplier has fallen to nothing."""
        fall = sum(each.value * each.fall for each in self.weights)
        return self.modal_sway * math.sin(math.atan(max(self.multiplier, 0.0) * self.inertial_work / fall))

    def restraint_for(self, acceleration: float) -> float:
        """The further work of ties that would raise a0* to `acceleration`."""
        return max(acceleration - self.acceleration, 0.0) * self.mass_share * self.confidence * self.inertial_work / G


def hinge_setback(weight: float, strength: float, length: float) -> float:
    """From the face to the resultant of a triangular stress block that peaks at `strength`, in kPa."""
    return 2 * weight / (3 * strength * length)


AMPLIFICATION = "ψ = Z/H; γ = 3 n/(2 n + 1)"


class Support(NamedTuple):
    """Where in its building a mechanism is held."""

    elevation: float
    building_height: float
    storeys: int

    @property
    def period(self) -> float:
        """T1 of a masonry building (NTC08 eq. 7.3.5)."""
        return float(0.05 * self.building_height**0.75)

    @property
    def amplification(self) -> float:
        """psi(Z) gamma."""
        return self.elevation / self.building_height * 3 * self.storeys / (2 * self.storeys + 1)

    @property
    def inputs(self) -> dict[str, float]:
        return {"Z = {:.2f} m": self.elevation, "H = {:.2f} m": self.building_height, "n = {:g}": self.storeys}

    def acceleration_demand(self, spectrum: Spectrum, q: float) -> float:
        """The greater of that at the ground and that at height (eq. C8A.4.7 to C8A.4.10)."""
        return G * max(spectrum.pga, spectrum.acceleration(self.period) * self.amplification) / q

    def displacement_demand(self, spectrum: Spectrum, period: float) -> float:
        """The same for a secant period (eq. C8A.4.11, C8A.4.12)."""
        ratio = period / self.period
        filtered = self.amplification * ratio**2 / math.sqrt((1 - ratio) ** 2 + 0.02 * ratio)
        return max(spectral_displacement(spectrum, period), spectral_displacement(spectrum, self.period) * filtered)


def acceleration_demand(support: Support, spectrum: Spectrum, q: float) -> Calculation[float]:
    """In g."""
    inputs = {"PGA = {:.4f} g": spectrum.pga, "Se1 = {:.4f} g": spectrum.acceleration(support.period)}
    return Calculation(
        support.acceleration_demand(spectrum, q) / G,
        f"aD = max(PGA, Se1 ψ γ)/q; {AMPLIFICATION}",
        inputs | {"T1 = {:.4f} s": support.period, "q = {:g}": q} | support.inputs,
    )


def displacement_demand(support: Support, spectrum: Spectrum, period: float, state: LimitState) -> Calculation[float]:
    inputs = {
        "SDe = {:.4g} m": spectral_displacement(spectrum, period),
        "SDe1 = {:.4g} m": spectral_displacement(spectrum, support.period),
        "T1 = {:.4f} s": support.period,
    }
    return Calculation(
        support.displacement_demand(spectrum, period),
        f"dD = max(SDe, SDe1 ψ γ r²/√((1 − r)² + 0.02 r)); r = Ts/T1; {AMPLIFICATION}",
        inputs | support.inputs,
    )
