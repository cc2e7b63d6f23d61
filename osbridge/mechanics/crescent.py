"""The crescent-shaped brace in closed form, after Gagliardi (2012), chapter 5. In kN and m, along its chord.

It is a pin-ended bar whose axis stands off the chord, so that a force along the chord bends it.
"""

import itertools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG

SHAPES = {"two_legs": 0.5, "three_legs": 1 / 3, "half_sine": 0.5}
"""With the share of the chord at which each first reaches its rise, unless that is given."""
_SINE_SEGMENTS = 64
_CURVE_POINTS = 600


class CrescentLeg(NamedTuple):
    length: float
    cosine: float
    """Of its angle to the chord."""
    start: float
    end: float
    """Offsets from the chord."""


def half_sine(length: float, rise: float, segments: int) -> list[Point]:
    """The corners of `segments` straight pieces that follow half a sine wave, of that length and rise in m."""
    return [
        (length * index / segments, round(rise * math.sin(math.pi * index / segments), 12))
        for index in range(segments + 1)
    ]


@dataclass(frozen=True)
class Crescent:
    bar: SteelBar
    chord: float
    rise_ratio: float
    shape: str = "two_legs"
    knee: float = 0.5
    """As a share of the chord; with three legs the second knee mirrors it, and 0 makes a portal."""

    @property
    def rise(self) -> float:
        """d, the greatest offset of its axis from the chord, in m."""
        return self.rise_ratio * self.chord

    @property
    def axis(self) -> list[Point]:
        """Its corners, along the chord and off it."""
        if self.shape == "half_sine":
            return half_sine(self.chord, self.rise, _SINE_SEGMENTS)
        knees = (self.knee,) if self.shape == "two_legs" else (self.knee, 1 - self.knee)
        return [(0.0, 0.0), *((share * self.chord, self.rise) for share in knees), (self.chord, 0.0)]

    @property
    def legs(self) -> list[CrescentLeg]:
        """Its straight pieces, from one end to the other."""
        legs = []
        for start, end in itertools.pairwise(self.axis):
            length = math.dist(start, end)
            legs.append(CrescentLeg(length=length, cosine=(end[0] - start[0]) / length, start=start[1], end=end[1]))
        return legs

    @property
    def length(self) -> float:
        """Along its axis, in m."""
        return sum(leg.length for leg in self.legs)

    @property
    def straightening(self) -> float:
        """The extension in m at which it would be straight, were it inextensible."""
        return self.length - self.chord

    @property
    def bending_stiffness(self) -> float:
        """In kN/m, from bending alone: EI over the integral of the squared offset along the axis."""
        integral = sum(leg.length * (leg.start**2 + leg.start * leg.end + leg.end**2) / 3 for leg in self.legs)
        return self.bar.rigidity(STRONG) / integral

    @property
    def stiffness(self) -> float:
        """K in kN/m, from bending and stretching (eq. 5.8, 5.9); shear is neglected."""
        stretching = sum(leg.length * leg.cosine**2 for leg in self.legs) / self.bar.axial_rigidity
        return 1 / (1 / self.bending_stiffness + stretching)

    def force_at(self, stress: float) -> float:
        """The force in kN that brings the knee's outer fibre to a stress in MPa, to first order."""
        return 1 / (1 / self.bar.axial_at(stress) + self.rise / self.bar.moment_at(stress, STRONG))

    @property
    def yield_force(self) -> float:
        """Fy, the force in kN at first yield, to first order."""
        return self.force_at(self.bar.steel.fy)

    @property
    def symmetric(self) -> bool:
        """Whether it has two equal legs, for which alone the closed forms below hold."""
        return self.shape == "two_legs" and self.knee == 0.5

    def second_order_yield_force(self, *, tension: bool) -> float:
        """The force in kN at first yield, allowing for the change of rise."""
        leg, _ = self.legs
        fy = self.bar.steel.fy
        rigidity = self.bar.rigidity(STRONG)

        def excess(kl: float) -> float:
            """`kl` is l √(N/EI) of one leg."""
            axial = rigidity * (kl / leg.length) ** 2
            change = (math.tanh(kl) if tension else math.tan(kl)) / kl
            moment = axial / leg.cosine * self.rise * change
            return axial / self.bar.axial_at(fy) + moment / self.bar.moment_at(fy, STRONG) - 1

        greatest = leg.length * math.sqrt(self.bar.axial_at(fy) / rigidity) if tension else math.pi / 2 - 1e-9
        return rigidity * (scipy.optimize.brentq(excess, 1e-9, greatest) / leg.length) ** 2 / leg.cosine

    @property
    def plastic_rotation(self) -> float:
        """In rad, of each leg as a rigid bar on a spring at the knee, when the knee becomes fully plastic."""
        return self.bar.plastic_moment(self.bar.steel.fy, STRONG) / self._spring

    def compression_curve(self) -> tuple[Array, Array]:
        """Shortening in m and force in kN, both positive, of rigid legs on a bilinear spring."""
        leg = self.legs[0]
        slope = math.atan(2 * self.rise_ratio)
        rotations = self._rotations(math.pi / 4)
        angles = slope + rotations
        shortenings = 2 * leg.length * (leg.cosine - np.cos(angles))
        forces = self._moment(rotations) / leg.length / np.sin(angles)
        return shortenings, forces

    def tension_curve(self, axial_share: float | None = None) -> tuple[Array, Array]:
        """Extension in m and force in kN, up to the squash load.

        The legs are rigid, or else stretch, with `axial_share` of their stiffness once the knee is plastic: about
        0.15 for an I section and 0.3 for a rectangle.
        """
        leg = self.legs[0]
        slope = math.atan(2 * self.rise_ratio)
        rotations = self._rotations(0.999 * slope)
        angles = slope - rotations
        moments = self._moment(rotations)
        stretch = np.zeros_like(rotations)
        if axial_share:
            pull = 4 * moments * leg.length / self.bar.axial_rigidity / np.tan(angles)
            elastic = (np.sqrt(leg.length**2 + pull) - leg.length) / 2
            kept = (1 - axial_share) * np.interp(self.plastic_rotation, rotations, elastic)
            plastic = (np.sqrt((leg.length + kept) ** 2 + pull / axial_share) - leg.length + kept) / 2
            stretch = np.where(rotations > self.plastic_rotation, plastic, elastic)
        forces = moments / (leg.length + stretch) / np.sin(angles)
        extensions = 2 * (leg.length + stretch) * np.cos(angles) - self.chord
        return extensions, np.minimum(forces, self.bar.axial_at(self.bar.steel.fy))

    @property
    def _spring(self) -> float:
        return 3 * self.bar.rigidity(STRONG) / self.legs[0].length

    def _rotations(self, last: float) -> Array:
        return np.union1d(np.linspace(0, last, _CURVE_POINTS), [min(self.plastic_rotation, last)])

    def _moment(self, rotations: Array) -> Array:
        beyond = np.maximum(rotations - self.plastic_rotation, 0)
        return np.asarray(self._spring * (rotations - (1 - self.bar.steel.hardening) * beyond))
