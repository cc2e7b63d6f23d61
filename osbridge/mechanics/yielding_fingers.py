"""The cast connector of the Yielding Brace System (Gray, Christopoulos and Packer), as in Gagliardi (2012), chapter 6.

Its triangular fingers bend to a uniform curvature. In kN and m.
"""

import math
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.steel import Steel
from osbridge.units import KPA_PER_MPA

TORONTO_TESTS = StrainLife(0.1263, -0.2550)
_USABLE_SHARE = 0.75


@dataclass(frozen=True)
class Fingers:
    count: int
    width: float
    """At the base."""
    thickness: float
    length: float
    steel: Steel

    @property
    def plastic_force(self) -> float:
        """Pp = n b t² fy/(4 L), in kN. First yield is at two thirds of it."""
        return self.count * self.width * self.thickness**2 * KPA_PER_MPA * self.steel.fy / (4 * self.length)

    @property
    def stiffness(self) -> float:
        """k = n b E t³/(6 L³), in kN/m."""
        return self.count * self.width * KPA_PER_MPA * self.steel.modulus * self.thickness**3 / (6 * self.length**3)

    @property
    def stroke(self) -> float:
        """The displacement in m up to which the law is used: short of that at which its force becomes infinite."""
        return _USABLE_SHARE * math.pi * self.length / 4

    @property
    def fatigue(self) -> StrainLife:
        """The steel's own strain-life law, or else that of the tests."""
        return self.steel.fatigue or TORONTO_TESTS

    def backbone(self, displacement: Array) -> Array:
        """The force in kN at a displacement δ in m: k δ, up to Pp/cos(2 δ/L). It is NaN beyond the stroke."""
        size = np.where(np.abs(displacement) <= self.stroke, np.abs(displacement), np.nan)
        plastic = self.plastic_force / np.cos(2 * size / self.length)
        return np.asarray(np.sign(displacement) * np.minimum(self.stiffness * size, plastic))

    def strain(self, displacement: Array) -> Array:
        """ε = t δ/L² at the fingers' surface, at a displacement δ in m."""
        return self.thickness * displacement / self.length**2
