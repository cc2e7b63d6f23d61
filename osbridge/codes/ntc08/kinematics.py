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
        """Ts, the secant period in s, from du* in m and the curve's acceleration at ds* in m/s²."""
        return self.period_factor * math.pi * math.sqrt(self.secant_share * ultimate / acceleration)


THRESHOLDS = {LimitState.SLV: Threshold(share=0.4, secant_share=0.4, period_factor=2.0)}  # C8A.4.2.3


class BlockWeight(NamedTuple):
    """A weight, and how it moves when the lowest block turns by a small angle."""

    value: float
    """P, in kN."""
    sway: float
    """δx, outwards, in m per radian."""
    lift: float
    """δy, upwards, in m per radian."""
    fall: float
    """The rate at which `lift` shrinks as the rotation grows: in a single block, the height above the hinge."""


@dataclass(frozen=True)
class Chain:
    """Rigid blocks with one degree of freedom."""

    weights: Sequence[BlockWeight]
    confidence: float
    """FC."""
    restraint: float = 0.0
    """The work against ties, less that of thrusts, in kNm per radian."""

    @property
    def inertial_work(self) -> float:
        """Σ P δx, the work of horizontal forces equal to the weights, in kNm per radian."""
        return sum(weight.value * weight.sway for weight in self.weights)

    @property
    def multiplier(self) -> float:
        """α0, the load multiplier that starts the mechanism (eq. C8A.4.1). The blocks stand only if it is positive."""
        return (sum(weight.value * weight.lift for weight in self.weights) + self.restraint) / self.inertial_work

    @property
    def modal_sway(self) -> float:
        """Σ P δx²/Σ P δx, the oscillator's displacement in m per radian (eq. C8A.4.5)."""
        return sum(weight.value * weight.sway**2 for weight in self.weights) / self.inertial_work

    @property
    def mass(self) -> float:
        """M*, the participating mass in t (eq. C8A.4.3)."""
        return self.inertial_work / self.modal_sway / G

    @property
    def mass_share(self) -> float:
        """e* = g M*/Σ P. A weight that does not sway puts no inertia on the chain, and is left out."""
        return G * self.mass / sum(weight.value for weight in self.weights if weight.sway)

    @property
    def acceleration(self) -> float:
        """a0*, the spectral acceleration in m/s² that starts the mechanism (eq. C8A.4.4)."""
        return self.multiplier * G / (self.mass_share * self.confidence)

    @property
    def toppling_displacement(self) -> float:
        """d0*, the spectral displacement in m at which the multiplier has fallen to zero."""
        fall = sum(weight.value * weight.fall for weight in self.weights)
        return self.modal_sway * math.sin(math.atan(max(self.multiplier, 0.0) * self.inertial_work / fall))

    def restraint_for(self, acceleration: float) -> float:
        """The further work of ties, in kNm per radian, that would raise a0* to `acceleration` in m/s²."""
        return max(acceleration - self.acceleration, 0.0) * self.mass_share * self.confidence * self.inertial_work / G


def hinge_setback(weight: float, strength: float, length: float) -> float:
    """The distance in m from the wall's face to the hinge: the resultant of a triangular stress block.

    weight: on the hinge, in kN.
    strength: the block's peak stress, in kPa.
    length: of the hinge along the wall, in m.
    """
    return 2 * weight / (3 * strength * length)


AMPLIFICATION = "ψ = Z/H; γ = 3 n/(2 n + 1)"


class Support(NamedTuple):
    """Where in its building a mechanism is held: at the elevation Z of the height H, both in m, with n storeys."""

    elevation: float
    building_height: float
    storeys: int

    @property
    def period(self) -> float:
        """T1 of a masonry building, in s (NTC08 eq. 7.3.5)."""
        return float(0.05 * self.building_height**0.75)

    @property
    def amplification(self) -> float:
        """ψ(Z) γ, the first mode's ordinate at the support times its participation factor."""
        return self.elevation / self.building_height * 3 * self.storeys / (2 * self.storeys + 1)

    @property
    def inputs(self) -> dict[str, float]:
        return {"Z = {:.2f} m": self.elevation, "H = {:.2f} m": self.building_height, "n = {:g}": self.storeys}

    def acceleration_demand(self, spectrum: Spectrum, q: float) -> float:
        """aD in m/s²: the greater of the demands at the ground and at height (eq. C8A.4.7 to C8A.4.10)."""
        return G * max(spectrum.pga, spectrum.acceleration(self.period) * self.amplification) / q

    def displacement_demand(self, spectrum: Spectrum, period: float) -> float:
        """dD in m at the secant period Ts in s, likewise (eq. C8A.4.11, C8A.4.12)."""
        ratio = period / self.period
        filtered = self.amplification * ratio**2 / math.sqrt((1 - ratio) ** 2 + 0.02 * ratio)
        return max(spectral_displacement(spectrum, period), spectral_displacement(spectrum, self.period) * filtered)


def acceleration_demand(support: Support, spectrum: Spectrum, q: float) -> Calculation[float]:
    """aD, the demand of the linear check, in g (eq. C8A.4.7 to C8A.4.10)."""
    inputs = {"PGA = {:.4f} g": spectrum.pga, "Se1 = {:.4f} g": spectrum.acceleration(support.period)}
    return Calculation(
        support.acceleration_demand(spectrum, q) / G,
        f"aD = max(PGA, Se1 ψ γ)/q; {AMPLIFICATION}",
        inputs | {"T1 = {:.4f} s": support.period, "q = {:g}": q} | support.inputs,
    )


def displacement_demand(support: Support, spectrum: Spectrum, period: float, state: LimitState) -> Calculation[float]:
    """dD, the demand of the nonlinear check in m, at the secant period Ts in s (eq. C8A.4.11, C8A.4.12)."""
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
