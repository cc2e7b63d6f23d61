"""Whether a crescent-shaped brace yields before it buckles, after Gagliardi (2012), 5.8. In kN and m.

It is taken as a straight member of its developed length, with its ends held against twist about the chord.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import scipy

from osbridge.codes.ntc08.steel import equivalent_moment_share
from osbridge.mechanics.crescent import Crescent
from osbridge.mechanics.steel_profile import STRONG, WEAK

# The factor on the critical uniform moment, for a moment that peaks inside the free length or falls along it.
_PEAKED = 1.35
_FALLING = 1.75


@dataclass(frozen=True)
class Stability:
    brace: Crescent
    restrained: bool = False
    """Whether each knee is held against moving out of plane and twisting."""
    psi: float | None = None
    """The factor on the critical moment, if not that which suits the shape."""

    @property
    def design_force(self) -> float:
        """The force in kN of first yield at the design strength, at which every check is made."""
        return self.brace.force_at(self.brace.bar.steel.design)

    @cached_property
    def free_length(self) -> float:
        """The length in m between lateral restraints, along the axis."""
        if not self.restrained:
            return self.brace.length
        return self.brace.length / 2 if self.brace.shape == "half_sine" else max(leg.length for leg in self.brace.legs)

    @property
    def moment_factor(self) -> float:
        """ψ, the factor on the critical uniform moment."""
        if self.psi:
            return self.psi
        if self.brace.shape != "two_legs":
            return 1.0  # a fuller shape is taken as uniformly bent
        return _FALLING if self.restrained else _PEAKED

    @property
    def lateral_load(self) -> float:
        """Py, Euler's load out of plane, in kN."""
        return self.brace.bar.euler_load(self.free_length, WEAK)

    @property
    def torsional_load(self) -> float:
        """Pt = (GIt + π² EIw/L²)/i0², the load of torsional buckling, in kN."""
        torsion, warping = self.brace.bar.torsional_rigidities
        return (torsion + warping * (math.pi / self.free_length) ** 2) / self.polar_square

    @property
    def critical_moment(self) -> float:
        """Mcr of lateral-torsional buckling, in kNm."""
        return self.brace.bar.critical_moment(self.free_length, self.moment_factor)

    @property
    def coupled_load(self) -> float:
        """The flexural-torsional buckling load in kN: the lesser positive root of (Py − P)(Pt − P) i0² = (P d)².

        It lies below both Py and Pt.
        """
        total = self.lateral_load + self.torsional_load
        product = self.lateral_load * self.torsional_load
        return 2 * product / (total + math.sqrt(total**2 - 4 * product * (1 - self.brace.rise**2 / self.polar_square)))

    @property
    def in_plane_load(self) -> float:
        """PE, Euler's load in plane, in kN."""
        return self.brace.bar.euler_load(self.brace.length, STRONG)

    @property
    def in_plane_yield_force(self) -> float:
        """The compression in kN at first yield, with the rise as an initial bow (eq. 5.44 solved for the force)."""
        bar = self.brace.bar
        fyd = self.brace.bar.steel.design

        def excess(force: float) -> float:
            moment = float(bar.amplified(force * self.brace.rise, force, self.brace.length, STRONG))
            return force / bar.axial_at(fyd) + moment / bar.moment_at(fyd, STRONG) - 1

        return scipy.optimize.brentq(excess, 0, self.design_force)

    def in_plane_interaction(self, force: float) -> float:
        """P/Pu + cm M/(Mp (1 − P/PE)), the plastic form, under a compression P in kN. It is met up to 1."""
        bar = self.brace.bar
        fyd = self.brace.bar.steel.design
        axial = force / min(bar.axial_at(fyd), self.in_plane_load)
        return axial + self._moment(force) / bar.plastic_moment(fyd, STRONG)

    def interaction(self, force: float) -> float:
        """Flexural and lateral-torsional buckling together (eq. 5.45; method A of the Circolare). It is met up to 1.

        force: the compression, in kN.
        """
        bar = self.brace.bar
        axial = force / bar.buckling_resistance(self.brace.length, self.free_length)
        return axial + self._moment(force) / bar.lateral_torsional_resistance(self.free_length, self.moment_factor)

    @cached_property
    def buckling_force(self) -> float | None:
        """The compression in kN at which the first check is exhausted; None if it yields before that."""

        def excess(force: float) -> float:
            return max(self.interaction(force), self.in_plane_interaction(force), force / self.coupled_load) - 1

        return scipy.optimize.brentq(excess, 0, self.design_force) if excess(self.design_force) > 0 else None

    @property
    def polar_square(self) -> float:
        """i0², the square of the polar radius of gyration, in m²."""
        return sum(self.brace.bar.profile.inertias) / self.brace.bar.profile.area

    @property
    def uniform_share(self) -> float:
        """The equivalent uniform moment over that at the knee."""
        brace = self.brace
        mean = sum(leg.length * (leg.start + leg.end) / 2 for leg in brace.legs) / brace.length / brace.rise
        return equivalent_moment_share(mean)

    def _moment(self, force: float) -> float:
        brace = self.brace
        return float(brace.bar.amplified(self.uniform_share * force * brace.rise, force, brace.length, STRONG))
