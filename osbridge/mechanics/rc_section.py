"""The geometry of a reinforced concrete section. Lengths in m.

y runs along its depth, from mid-depth, or from the centroid of a flanged wall. Moments are taken about that origin.
"""

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.confinement import Core, bar_area
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.units import KPA_PER_MPA

SHEAR_AREA_SHARE = 5 / 6
LEAST_CLEAR_GAP = 0.015


@dataclass(frozen=True)
class Bar:
    y: float
    z: float
    diameter: float
    steel: Rebar

    @property
    def area(self) -> float:
        return bar_area(self.diameter)

    def turned(self) -> "Bar":
        """With y and z exchanged."""
        return replace(self, y=self.z, z=self.y)

    def flipped(self) -> "Bar":
        """With y reversed."""
        return replace(self, y=-self.y)

    def moved(self, y: float, z: float) -> "Bar":
        return replace(self, y=self.y + y, z=self.z + z)


@dataclass(frozen=True)
class Patch:
    """A rectangle of concrete, confined if it has a `core`."""

    y: tuple[float, float]
    z: tuple[float, float]
    core: Core | None = None

    @property
    def depth(self) -> float:
        return self.y[1] - self.y[0]

    @property
    def width(self) -> float:
        return self.z[1] - self.z[0]

    def area_below(self, y: Array) -> Array:
        """The area in m² between its lower edge and each y within it."""
        return self.width * (y - self.y[0])

    def turned(self) -> "Patch":
        return Patch(self.z, self.y, self.core)

    def flipped(self) -> "Patch":
        return Patch((-self.y[1], -self.y[0]), self.z, self.core)

    def moved(self, y: float, z: float) -> "Patch":
        return Patch((self.y[0] + y, self.y[1] + y), (self.z[0] + z, self.z[1] + z), self.core)

    def holds(self, bar: Bar) -> bool:
        """Whether the bar's centre is in it."""
        return self.y[0] <= bar.y <= self.y[1] and self.z[0] <= bar.z <= self.z[1]


@dataclass(frozen=True)
class Ring:
    """Concrete between two radii about the section's centre, confined if it has a `core`."""

    inner: float
    outer: float
    core: Core | None = None

    @property
    def y(self) -> tuple[float, float]:
        return -self.outer, self.outer

    @property
    def depth(self) -> float:
        return 2 * self.outer

    def area_below(self, y: Array) -> Array:
        """The area in m² below each y."""

        def segment(radius: float) -> Array:
            sine = np.clip(y / radius, -1.0, 1.0)
            area: Array = radius**2 * (np.arcsin(sine) + sine * np.sqrt(1 - sine**2) + math.pi / 2)
            return area

        return segment(self.outer) - segment(self.inner) if self.inner else segment(self.outer)

    def turned(self) -> "Ring":
        return self

    def flipped(self) -> "Ring":
        return self


Part: TypeAlias = Patch | Ring


def strips(part: Part, count: int) -> tuple[Array, Array]:
    """The y and the area of `count` strips of equal depth."""
    edges = np.linspace(*part.y, count + 1)
    return (edges[1:] + edges[:-1]) / 2, np.diff(part.area_below(edges))


def _area(part: Part) -> float:
    _, areas = strips(part, 1)
    return float(areas[0])


@dataclass(frozen=True)
class Ties:
    """The steel that resists shear, in m2 for each metre of the member."""

    along: float
    """Of the legs parallel to the depth."""
    across: float
    steel: Rebar


@dataclass(frozen=True, eq=False)
class RcSection:
    """Parts of concrete and bars. The bars' area is not deducted from the concrete."""

    concrete: Concrete
    patches: tuple[Part, ...]
    bars: tuple[Bar, ...]
    web_width: float
    """The width that resists shear along the depth."""
    ties: Ties

    @cached_property
    def turned(self) -> "RcSection":
        """The section for bending about its other axis."""
        parts = tuple(part.turned() for part in self.patches)
        bars = tuple(bar.turned() for bar in self.bars)
        width = self.web_width if isinstance(parts[0], Ring) else self.depth
        ties = Ties(along=self.ties.across, across=self.ties.along, steel=self.ties.steel)
        return RcSection(self.concrete, patches=parts, bars=bars, web_width=width, ties=ties)

    @cached_property
    def flipped(self) -> "RcSection":
        """The section for bending the other way; itself if that makes no difference."""
        flipped = replace(
            self,
            patches=tuple(part.flipped() for part in self.patches),
            bars=tuple(bar.flipped() for bar in self.bars),
        )

        def layout(section: RcSection) -> tuple[object, ...]:
            parts = Counter(
                (round(part.y[0], 9), round(part.y[1], 9), round(_area(part), 9), part.core) for part in section.patches
            )
            return parts, sorted((round(bar.y, 9), bar.diameter, bar.steel.fy) for bar in section.bars)

        return self if layout(flipped) == layout(self) else flipped

    @cached_property
    def top(self) -> float:
        """The y of the edge that positive bending compresses."""
        return max(patch.y[1] for patch in self.patches)

    @cached_property
    def depth(self) -> float:
        """h, in m."""
        return self.top - min(patch.y[0] for patch in self.patches)

    @cached_property
    def area(self) -> float:
        """Ac, the gross area in m²."""
        return sum(_area(patch) for patch in self.patches)

    @cached_property
    def inertia(self) -> float:
        """I in m⁴, gross, for bending along the depth, about the centroid."""
        y, area = np.hstack([strips(patch, 2000) for patch in self.patches])
        return float(area @ (y - area @ y / self.area) ** 2)

    @property
    def torsion_constant(self) -> float:
        """It = A⁴/(40 Ip) in m⁴, Saint-Venant's approximation for a solid section."""
        return self.area**4 / (40 * (self.inertia + self.turned.inertia))

    @property
    def shear_area(self) -> float:
        """Av in m², gross, for shear along the depth."""
        return SHEAR_AREA_SHARE * min(self.web_width * self.depth, self.area)

    @property
    def shear_rigidity(self) -> float:
        """G Av in kN, gross."""
        return self.concrete.shear_modulus * KPA_PER_MPA * self.shear_area

    @cached_property
    def steel_area(self) -> float:
        """As in m², of all the longitudinal bars."""
        return sum(bar.area for bar in self.bars)

    @cached_property
    def outer_bar(self) -> Bar:
        """The bar that positive bending stretches most."""
        return min(self.bars, key=lambda bar: (round(bar.y, 9), -bar.diameter))

    @cached_property
    def tension_bars(self) -> tuple[Bar, ...]:
        """Those near the edge that positive bending stretches."""
        return tuple(bar for bar in self.bars if bar.y <= 0.5 * self.outer_bar.y)

    @property
    def effective_depth(self) -> float:
        """d in m, from the compressed edge to the outer bar."""
        return self.top - self.outer_bar.y

    @cached_property
    def outer_core(self) -> Part | None:
        """The confined part that positive bending compresses most; never one that lies wholly in the other half."""
        cores = (patch for patch in self.patches if patch.core and patch.y[1] > self.top - self.depth / 2)
        return max(cores, key=lambda patch: patch.y[1], default=None)

    @property
    def core(self) -> Core | None:
        """The confinement of `outer_core`."""
        return self.outer_core.core if self.outer_core else None

    @cached_property
    def squash_load(self) -> float:
        """Axial resistance in kN at mean strengths, with no confinement."""
        return (self.area * self.concrete.mean + sum(bar.area * bar.steel.fy for bar in self.bars)) * KPA_PER_MPA


def require_room(centre_distance: float, diameter: float, where: str) -> None:
    """Raises ValueError, with the remedy, if bars at that distance cannot be built."""
    if centre_distance - diameter < LEAST_CLEAR_GAP:
        raise ValueError(
            f"the bars do not fit {where}: they would be {1000 * (centre_distance - diameter):.0f} mm apart, and need "
            f"{1000 * LEAST_CLEAR_GAP:.0f} mm; use fewer bars, less cover or a larger section"
        )


def held_gaps(stations: list[float], legs: int) -> list[float]:
    """The distances between the bars of one face that `legs` legs hold, spread as evenly as the bars allow."""
    held = [stations[round(index)] for index in np.linspace(0, len(stations) - 1, min(legs, len(stations)))]
    return np.abs(np.diff(held)).tolist()  # type: ignore[no-any-return]


def ends_first(count: int) -> list[int]:
    """The places along a row, from its two ends inwards: the order in which the largest bars fill them."""
    return sorted(range(count), key=lambda index: min(index, count - 1 - index))
