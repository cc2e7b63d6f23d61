"""The demand on a local mechanism (Circolare 7/2019 C8.7.1.2.1), from the floor spectrum of the first mode (C7.2.3).

The chain and its oscillator are those of NTC08. Accelerations are in g, and damping ratios are fractions.
"""

import math
from typing import NamedTuple

import numpy as np

from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import damping_correction
from osbridge.codes.ntc08.kinematics import AMPLIFICATION, Support, Threshold
from osbridge.codes.ntc18.pushover import damped_acceleration
from osbridge.codes.spectrum import Spectrum, pseudo_displacement

THRESHOLDS = {  # C8.7.1.2.1.6, eq. C8.7.1.10 and C8.7.1.11
    LimitState.SLV: Threshold(share=0.4, secant_share=1.0, period_factor=1.68, least_residual=0.5),
    LimitState.SLC: Threshold(share=0.6, secant_share=1.0, period_factor=1.56),
}
_DAMPING = {LimitState.SLV: 0.08, LimitState.SLC: 0.10}  # C8.7.1.2.1.8
# The factor on T1 and the damping of the building: elastic, and at both ends of the range of C8.7.1.2.1.4.
_BUILDING_STATES = (1.0, 0.05), (1.5, 0.10), (2.0, 0.20)
_PLATEAU = 0.8, 1.1  # a and b of eq. C7.2.6
_PERIOD_SHARES = np.linspace(0, 1, 21)[1:].tolist()
_FLOOR_PEAK = "aZ = Se1 ψ γ √(1 + 4 ξ1²)"


class FloorSpectrum(NamedTuple):
    """The spectrum at a mechanism's support, from the building's first mode (C7.2.3)."""

    period: float
    """T1 of the building, in s."""
    damping: float
    """ξ1 of the building."""
    ground: float
    """Se(T1) at that damping, in g."""
    amplification: float
    """ψ γ."""

    @classmethod
    def of(cls, support: Support, spectrum: Spectrum, lengthening: float, damping: float) -> "FloorSpectrum":
        """For a building whose damage makes its period `lengthening` times T1, and its damping ξ1."""
        period = lengthening * support.period
        return cls(period, damping, damped_acceleration(spectrum, period, damping), support.amplification)

    @property
    def peak(self) -> float:
        """aZ, the floor's own peak acceleration in g (eq. C7.2.7)."""
        return self.ground * self.amplification * math.sqrt(1 + 0.0004 * (100 * self.damping) ** 2)

    @property
    def inputs(self) -> dict[str, float]:
        return {"Se1 = {:.4f} g": self.ground, "T1 = {:.4f} s": self.period, "ξ1 = {:g}": self.damping}

    def acceleration(self, period: float, damping: float) -> float:
        """SeZ in g, at the mechanism's period T in s and damping ξ (eq. C7.2.6).

        The building's damping is a fraction here: the peak is 4.9 aZ at 5 %.
        """
        resonance = 1.1 / math.sqrt(self.damping) * damping_correction(damping)
        start, end = (share * self.period for share in _PLATEAU)
        distance = max(1 - period / start, 0.0) ** 1.6 + max(period / end - 1, 0.0) ** 1.2
        return float(resonance * self.peak / (1 + (resonance - 1) * distance))

    def displacement(self, period: float, damping: float) -> float:
        """In m, at the period T in s and damping ξ; past the plateau, no less than at its end (eq. C8.7.1.12)."""
        within_plateau = min(period, _PLATEAU[1] * self.period)
        return max(
            pseudo_displacement(self.acceleration(period, damping), period),
            pseudo_displacement(self.acceleration(within_plateau, damping), within_plateau),
        )


def acceleration_demand(support: Support, spectrum: Spectrum, q: float) -> Calculation[float]:
    """aD in g, on a wall that is rigid until it moves; no less than at the ground (C8.7.1.2.1.5, C8.7.1.2.1.7)."""
    floor = FloorSpectrum.of(support, spectrum, *_BUILDING_STATES[0])
    return Calculation(
        max(spectrum.pga, floor.peak) / q,
        f"aD = max(PGA, aZ)/q; {_FLOOR_PEAK}; {AMPLIFICATION}",
        {"PGA = {:.4f} g": spectrum.pga} | floor.inputs | {"q = {:g}": q} | support.inputs,
    )


def displacement_demand(support: Support, spectrum: Spectrum, period: float, state: LimitState) -> Calculation[float]:
    """dD in m at the secant period Ts in s (C8.7.1.2.1.8).

    It is the ground's greatest up to that period, or the floor's in the worst state of the building.
    """
    damping = _DAMPING[state]
    periods = (share * period for share in _PERIOD_SHARES)
    ground = max(pseudo_displacement(damped_acceleration(spectrum, shorter, damping), shorter) for shorter in periods)
    floors = (FloorSpectrum.of(support, spectrum, *building) for building in _BUILDING_STATES)
    floor = max(floors, key=lambda candidate: candidate.displacement(period, damping))
    return Calculation(
        max(ground, floor.displacement(period, damping)),
        "dD = max(SDe, SeZ g (Ts/(2 π))², A aZ g (min(Ts, 1.1 T1)/(2 π))²/B); SeZ = A aZ/(B + (A − 1) max(Ts/(1.1 T1) "
        f"− 1, 0)^1.2); B = 1 + (A − 1) max(1 − Ts/(0.8 T1), 0)^1.6; A = 1.1 η/√(ξ1); {_FLOOR_PEAK}; {AMPLIFICATION}",
        {"SDe = {:.4g} m": ground, "ξ = {:g}": damping, "η = {:.4f}": damping_correction(damping)}
        | floor.inputs
        | support.inputs,
    )
