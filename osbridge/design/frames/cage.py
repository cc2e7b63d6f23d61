"""The steel of a beam or a column, with the resistances that it gives."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08.materials import GAMMA_REBAR
from osbridge.codes.ntc08.shear import ShearWeb
from osbridge.description.bars import SpacedBars
from osbridge.description.materials import MaterialLibrary
from osbridge.description.sections.beam import BeamSectionEntry
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.mechanics.confinement import Core, RectangularCore, RoundCore, bar_area
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.mechanics.member_end import shear_web
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.resistance_curve import bending_resistance
from osbridge.text import Text

TOP = Text.in_context("of a beam's section", "top")
BOTTOM = Text.in_context("of a beam's section", "bottom")


class BarLayer(NamedTuple):
    """A beam's top or bottom bars at one end."""

    name: str
    diameters: tuple[float, ...]
    area: float
    """As, in m²."""
    stretched: RcSection
    """The section, turned so that positive bending stretches these bars."""
    resistance: float
    """MRd with these bars stretched, in kNm."""


class _Cage:
    entry: BeamSectionEntry | ColumnSectionEntry
    section: RcSection

    @property
    def concrete(self) -> Concrete:
        return self.section.concrete

    @property
    def steel(self) -> Rebar:
        return self.section.bars[0].steel

    @property
    def fyk(self) -> float:
        return GAMMA_REBAR * self.steel.design

    @property
    def fywd(self) -> float:
        return self.section.ties.steel.design

    @property
    def core(self) -> Core:
        assert self.section.core is not None
        return self.section.core

    @property
    def hoops(self) -> SpacedBars:
        return self.entry.hoops

    @property
    def mid_hoops(self) -> SpacedBars:
        return self.entry.mid_hoops or self.entry.hoops

    def web(self, section: RcSection, hoops: SpacedBars) -> ShearWeb:
        """That of one of its sections, with other hoops of the same legs."""
        web = shear_web(section)
        return replace(web, tie_area=web.tie_area * hoops.area / self.hoops.area)


class BeamCage(_Cage):
    entry: BeamSectionEntry

    def __init__(self, entry: BeamSectionEntry, library: MaterialLibrary) -> None:
        self.entry = entry
        self.at_ends = entry.resolve(library)
        self.section = self.at_ends[0]

    @cached_property
    def faces(self) -> list[tuple[BarLayer, BarLayer]]:
        """At the start and at the end: the top, then the bottom."""
        top = self.entry.top
        bottom = self.entry.bottom
        ends = zip(self.at_ends, (top.start, top.end), (bottom.start, bottom.end), strict=True)
        return [
            (_face(TOP, above.diameters, section.flipped), _face(BOTTOM, below.diameters, section))
            for section, above, below in ends
        ]

    @property
    def diameters(self) -> list[float]:
        return [bar.diameter for section in self.at_ends for bar in section.bars]


def _face(name: str, diameters: tuple[float, ...], stretched: RcSection) -> BarLayer:
    area = sum(map(bar_area, diameters))
    resistance = float(bending_resistance(stretched, 0.0))
    return BarLayer(name, diameters, area=area, stretched=stretched, resistance=resistance)


@dataclass(frozen=True)
class BarRow:
    """The bars along one side of a rectangular column, and the legs that hold them."""

    places: list[float]
    legs: int

    @property
    def held(self) -> list[float]:
        return [self.places[round(index)] for index in np.linspace(0, len(self.places) - 1, self.legs)]

    @cached_property
    def unheld_distance(self) -> float:
        """The furthest that any bar is from a held one."""
        held = self.held
        return max(min(abs(place - other) for other in held) for place in self.places)


class ColumnCage(_Cage):
    entry: ColumnSectionEntry

    def __init__(self, entry: ColumnSectionEntry, library: MaterialLibrary) -> None:
        self.entry = entry
        self.section = entry.resolve(library)

    @property
    def round(self) -> bool:
        return isinstance(self.core, RoundCore)

    def along(self, axis: int) -> RcSection:
        """With its depth along x (0) or y (1)."""
        return self.section.turned if axis else self.section

    def size(self, axis: int) -> float:
        """Its side along an axis, in m."""
        return self.along(axis).depth

    @property
    def least_size(self) -> float:
        return min(self.size(0), self.size(1))

    def core_size(self, axis: int) -> float:
        """Between the centres of the outermost legs, in m."""
        return self.size(axis) - 2 * self.entry.cover - self.hoops.diameter

    def legs(self, axis: int) -> int:
        """Those parallel to an axis."""
        return self.entry.legs.y if axis else self.entry.legs.x

    @property
    def diameters(self) -> tuple[float, ...]:
        return self.entry.bars.diameters

    @cached_property
    def rows(self) -> list[BarRow]:
        """The side along x, then that along y; none if it is round."""
        if not isinstance(self.core, RectangularCore):
            return []
        return [
            BarRow(sorted({round(bar.y, 9) for bar in self.along(axis).bars}), self.legs(1 - axis)) for axis in (0, 1)
        ]

    @property
    def bar_pitches(self) -> list[float]:
        """Between the centres of neighbouring bars, in m: along each side, or round the section."""
        if self.rows:
            return [row.places[1] - row.places[0] for row in self.rows]
        first, second = self.section.bars[:2]
        return [float(np.hypot(first.y - second.y, first.z - second.z))]

    def resistance(self, axis: int, axial: Array) -> Array:
        """MRd in kNm for sway along an axis, at each N in kN. Only a round column's can differ with the sense."""
        section = self.along(axis)
        moments = bending_resistance(section, axial)
        return np.minimum(moments, bending_resistance(section.flipped, axial)) if self.round else moments
