"""Confinement of a core by its hoops and the bars that they hold. Lengths in m, strengths in MPa."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from osbridge.codes import eurocode
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics.laws import UNCONFINED_PEAK_STRAIN, Mander
from osbridge.mechanics.materials import Concrete, Rebar


def bar_area(diameter: float) -> float:
    """The area of one bar in m², from its diameter in m."""
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class Hoops:
    diameter: float
    spacing: float
    steel: Rebar
    hooked: bool = True
    """Whether they are closed by 135-degree hooks; if not, the checks credit them with no confinement."""

    @property
    def area(self) -> float:
        """Asw/s of one leg, in m²/m."""
        return bar_area(self.diameter) / self.spacing


@dataclass(frozen=True)
class Core(ABC):
    """The concrete inside the hoops' centreline."""

    hoops: Hoops
    bar_area: float
    """Of all the longitudinal bars in it, in m²."""

    @property
    @abstractmethod
    def area(self) -> float: ...

    @property
    @abstractmethod
    def ratios(self) -> tuple[float, float]:
        """Of the legs in each of the two directions."""

    @abstractmethod
    def effectiveness(self, *, clear: bool) -> float:
        """The share that arching leaves confined, between the steel's centres or its `clear` distances."""

    @property
    def volumetric_ratio(self) -> float:
        """ρs, the volume of the hoops over that of the core."""
        return sum(self.ratios)

    @property
    def alpha(self) -> float:
        """α, the effectiveness of the confinement in rotation checks (Circolare C8A.6.1)."""
        return self.effectiveness(clear=False) if self.hoops.hooked else 0.0

    @property
    def ke(self) -> float:
        """ke, Mander's effectiveness of the confinement, on the core net of its bars."""
        return self.effectiveness(clear=True) / (1 - self.bar_area / self.area)

    @property
    def mander_pressure(self) -> float:
        """f′l, the effective lateral pressure in MPa, as the mean of the two directions."""
        return 0.5 * self.ke * self.volumetric_ratio * self.hoops.steel.fy

    @property
    def eurocode_pressure(self) -> float:
        """σ2, the effective lateral pressure in MPa in the weaker direction, at the strength of rotation checks."""
        return self.alpha * min(self.ratios) * self.hoops.steel.ductile

    def mander(self, concrete: Concrete) -> Mander:
        """The confined law (Mander, Priestley and Park 1988, eq. 5 and 29)."""
        share = self.mander_pressure / concrete.mean
        gain = 2.254 * math.sqrt(1 + 7.94 * share) - 2 * share - 1.254
        return Mander(concrete.mean * gain, UNCONFINED_PEAK_STRAIN * (1 + 5 * (gain - 1)), concrete.initial_modulus)

    def crushing_strain(self, concrete: Concrete, *, effective_hoops: bool = True) -> float:
        """εcu, the strain at hoop fracture, at most 0.02 (PCK 4.2.2). The book's form has `effective_hoops` false."""
        ratio = self.volumetric_ratio * (self.ke if effective_hoops else 1.0)
        energy = 1.4 * ratio * self.hoops.steel.fy * self.hoops.steel.eps_su
        return min(0.004 + energy / self.mander(concrete).strength, 0.02)

    def eurocode(self, concrete: Concrete) -> eurocode.ConfinedConcrete:
        """The confined parabola-rectangle law of rotation checks."""
        strains = parabola_rectangle_strains(concrete.characteristic)
        return eurocode.confined_concrete(concrete.ductile, self.eurocode_pressure, *strains)


@dataclass(frozen=True)
class RectangularCore(Core):
    width: float
    depth: float
    legs_across: int
    """Legs parallel to the width."""
    legs_along: int
    bar_gaps: tuple[float, ...]
    """Centre distances between consecutive restrained bars, all round."""
    bar_diameter: float

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def ratios(self) -> tuple[float, float]:
        leg = self.hoops.area
        return self.legs_across * leg / self.depth, self.legs_along * leg / self.width

    def effectiveness(self, *, clear: bool) -> float:
        spacing = self.hoops.spacing
        gaps = list(self.bar_gaps)
        if clear:
            spacing -= self.hoops.diameter
            gaps = [gap - self.bar_diameter for gap in gaps]
        return eurocode.confinement_effectiveness(self.width, self.depth, spacing, gaps)


@dataclass(frozen=True)
class RoundCore(Core):
    diameter: float

    @property
    def area(self) -> float:
        return bar_area(self.diameter)

    @property
    def ratios(self) -> tuple[float, float]:
        ratio = 2 * bar_area(self.hoops.diameter) / (self.diameter * self.hoops.spacing)
        return ratio, ratio

    def effectiveness(self, *, clear: bool) -> float:
        spacing = self.hoops.spacing - self.hoops.diameter if clear else self.hoops.spacing
        return eurocode.round_confinement_effectiveness(self.diameter, spacing)
