"""The buildable ways to reinforce a rectangular wall, from the lightest. Lengths in m."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from osbridge.codes.ntc08 import wall_design as code
from osbridge.codes.rules.walls import ClassRules
from osbridge.description.bars import SpacedBars
from osbridge.mechanics.confinement import bar_area

END_DIAMETERS = (0.012, 0.014, 0.016, 0.018, 0.020, 0.022, 0.024, 0.026, 0.028, 0.030, 0.032)
WEB_DIAMETERS = (0.010, 0.012, 0.014, 0.016, 0.018, 0.020)
HORIZONTAL_DIAMETERS = (0.008, *WEB_DIAMETERS)
HORIZONTAL_SPACINGS = (0.300, 0.250, 0.200, 0.175, 0.150, 0.125, 0.100, 0.075)
HOOP_DIAMETERS = (0.008, 0.010, 0.012)
HOOP_SPACINGS = (0.175, 0.150, 0.125, 0.100, 0.075, 0.060, 0.050)
CROSS_TIE_DIAMETER = 0.008
_ZONE_STEP = 0.05
_ZONE_SHARES = (0.0, 0.25, 0.30, 0.40)  # of the wall's length; 0 stands for the code's least
_CLEAR_GAP = 0.05  # between vertical bars, for a poker vibrator
_LEAST_WEB_SPACING = 0.10
_WEB_LEVER = 0.45  # of the length: about where light web steel acts from the compressed zone
_LEVER_LOSS = 10.0  # about 0.5 fy/fc: the lever shortens by this times the web steel over the thickness
_COLUMN_HOOP_SPACING_IN_BARS = 12  # NTC 4.1.6.1.2, outside the dissipative zone
_LIGHT_ZONE = 0.0125
_TINY = 1e-9


class Outline(NamedTuple):
    length: float
    thickness: float
    cover: float
    rules: tuple[ClassRules, ...]
    """Those of the dissipative zones that the section is used in."""

    def fitting(self, diameters: tuple[float, ...]) -> list[float]:
        """Those of the bar diameters, in m, that the wall's thickness allows."""
        room = (self.thickness - 2 * self.cover - 2 * HOOP_DIAMETERS[-1] - 0.02) / 2
        largest = min(code.GREATEST_BAR_IN_THICKNESSES * self.thickness, room)
        return [diameter for diameter in diameters if diameter <= largest + _TINY]


@dataclass(frozen=True)
class EndZone:
    length: float
    pairs: int
    diameter: float
    legs_along: int
    hoops: SpacedBars
    legs: int

    @property
    def count(self) -> int:
        return 2 * (self.pairs + self.legs_along - 2)

    @property
    def area(self) -> float:
        """Of its vertical bars, in m²."""
        return self.count * bar_area(self.diameter)

    def hoop_volume(self, outline: Outline) -> float:
        """In m³ for each metre of height."""
        across = outline.thickness - 2 * outline.cover
        along = self.length - 2 * outline.cover
        return self.hoops.area * (self.legs * across + self.legs_along * along)


@dataclass(frozen=True)
class BarLayout:
    end: EndZone | None
    web_pairs: int
    web_diameter: float
    horizontal: SpacedBars

    @property
    def web_area(self) -> float:
        """Of the web's vertical bars, in m²."""
        return 2 * self.web_pairs * bar_area(self.web_diameter)

    def keys(self) -> dict[str, Any]:
        """As they are typed in a model file."""
        web = {"bars": f"{2 * self.web_pairs}d{1000 * self.web_diameter:g}", "horizontal": str(self.horizontal)}
        if (end := self.end) is None:
            return {"web": web}
        bars = f"{end.count}d{1000 * end.diameter:g}"
        zone = {"length": f"{end.length:g}", "bars": bars, "hoops": str(end.hoops), "legs": end.legs}
        if end.legs_along > 2:
            zone["legs_along"] = end.legs_along
        return {"boundary": zone, "web": web}


@lru_cache(maxsize=64)
def ladders(outline: Outline) -> list[list[BarLayout]]:
    """Lists of layouts, each heavier and stronger than the one before.

    Later lists have only longer boundary zones, and the last has its steel in the web, which resists sliding best.
    """
    if not (horizontals := _horizontals(outline)):
        return []
    if outline.rules:
        least = code.least_boundary_length(outline.length, outline.thickness)
        shares = list(_ZONE_SHARES)
    else:
        least = outline.thickness
        shares = [*_ZONE_SHARES, 0.1, 0.2]
    wanted = {max(least, share * outline.length) for share in shares}
    lengths = sorted({round(_ZONE_STEP * math.ceil(length / _ZONE_STEP - _TINY), 2) for length in wanted})
    ends: list[EndZone | None] = [
        end for length in lengths if 2.1 * length < outline.length for end in _ends(outline, length)
    ]
    if not outline.rules:
        ends.append(None)  # outside a dissipative zone, a wall needs no boundary zones
    layouts = [
        BarLayout(end, web_pairs=pairs, web_diameter=diameter, horizontal=horizontals[0])
        for end in ends
        for pairs, diameter in _webs(outline, end)
    ]
    layouts.sort(key=lambda layout: _steel_volume(layout, outline))
    choices = [layouts]
    if outline.rules:
        for length in lengths[1:]:
            choices.append([layout for layout in layouts if layout.end and layout.end.length >= length])
    light = _LIGHT_ZONE * outline.thickness * lengths[0]
    choices.append([layout for layout in layouts if layout.end and layout.end.area <= light])
    return [list(_ever_stronger(outline, choice)) for choice in choices if choice]


def _steel_volume(layout: BarLayout, outline: Outline) -> float:
    """Of the vertical bars and the hoops, in m³ for each metre of height."""
    if layout.end is None:
        return layout.web_area
    return layout.web_area + 2 * (layout.end.area + layout.end.hoop_volume(outline))


def with_hoops(layout: BarLayout, outline: Outline) -> list[BarLayout]:
    """The layout with its own hoops and with each heavier choice, from the lightest."""
    if (end := layout.end) is None:
        return [layout]
    sizes = [
        SpacedBars(diameter, spacing)
        for diameter in outline.fitting(HOOP_DIAMETERS)
        for spacing in HOOP_SPACINGS
        if spacing <= end.hoops.spacing
    ]
    legs = {end.legs, end.pairs, *((end.pairs - 1) // step + 1 for step in (2, 3) if (end.pairs - 1) % step == 0)}
    ends = [replace(end, hoops=hoops, legs=count) for hoops in sizes for count in sorted(legs) if count >= end.legs]
    return [replace(layout, end=zone) for zone in sorted(ends, key=lambda zone: zone.hoop_volume(outline))]


def with_horizontals(layout: BarLayout, outline: Outline) -> list[BarLayout]:
    """The layout with each choice of horizontal bars, from the lightest."""
    return [replace(layout, horizontal=bars) for bars in _horizontals(outline)]


def _horizontals(outline: Outline) -> list[SpacedBars]:
    sizes = itertools.starmap(SpacedBars, itertools.product(outline.fitting(HORIZONTAL_DIAMETERS), HORIZONTAL_SPACINGS))
    inside = outline.thickness - 2 * outline.cover - 0.02
    enough = [bars for bars in sizes if 2 * bars.area >= code.LEAST_WEB_RATIO * outline.thickness]
    largest_web = max(outline.fitting(WEB_DIAMETERS), default=0.0)
    return sorted((bars for bars in enough if 2 * (bars.diameter + largest_web) <= inside), key=lambda bars: bars.area)


def _inset(outline: Outline, diameter: float, hoop: float) -> float:
    return outline.cover + hoop + diameter / 2


def _ends(outline: Outline, length: float) -> Iterator[EndZone]:
    """Each with the lightest hoops that could pass."""
    held_gap = min((rules.held_bar_gap or code.GREATEST_BAR_SPACING for rules in outline.rules), default=0.30)
    least, most = code.BOUNDARY_RATIOS
    for diameter in outline.fitting(END_DIAMETERS):
        inset = _inset(outline, diameter, HOOP_DIAMETERS[0])
        side = min(length, outline.thickness)
        reach = length - 2 * inset
        legs_along = 1 + max(math.ceil((outline.thickness - 2 * inset) / held_gap - _TINY), 1)
        limits = [rules.greatest_hoop_spacing(diameter, side) for rules in outline.rules]
        limit = min([*limits, _COLUMN_HOOP_SPACING_IN_BARS * diameter])
        widest = next((spacing for spacing in HOOP_SPACINGS if spacing <= limit + _TINY), HOOP_SPACINGS[-1])
        hoops = SpacedBars(HOOP_DIAMETERS[0], widest)
        for gaps in range(max(math.ceil(reach / held_gap - _TINY), 1), int(reach / (diameter + _CLEAR_GAP)) + 1):
            legs = math.ceil(gaps / 2) + 1 if 2 * reach / gaps <= held_gap + _TINY else gaps + 1
            end = EndZone(length, pairs=gaps + 1, diameter=diameter, legs_along=legs_along, hoops=hoops, legs=legs)
            if (least if outline.rules else 0.0) <= end.area / (length * outline.thickness) <= most:
                yield end


def _webs(outline: Outline, end: EndZone | None) -> Iterator[tuple[int, float]]:
    """The pairs of bars, and their diameter."""
    length = outline.length - 2 * (end.length if end else 0.0)
    reach = length + 2 * _inset(outline, end.diameter, HOOP_DIAMETERS[-1]) if end else length - 2 * outline.cover
    fewest = max(math.ceil(reach / code.GREATEST_BAR_SPACING), 2)
    for diameter in outline.fitting(WEB_DIAMETERS):
        if end and diameter > end.diameter:
            continue
        least = code.LEAST_WEB_RATIO * length * outline.thickness / (2 * bar_area(diameter))
        first = max(fewest, math.ceil(least) + (1 if end else -1))
        spread = {first, first + 1, *(round(reach / spacing) for spacing in (0.25, 0.20, 0.15, _LEAST_WEB_SPACING))}
        for gaps in sorted(spread):
            if gaps >= first and reach / gaps >= 0.9 * _LEAST_WEB_SPACING:
                yield gaps + (-1 if end else 1), diameter


def _ever_stronger(outline: Outline, layouts: list[BarLayout]) -> Iterator[BarLayout]:
    """By a rough moment, which only orders them."""
    best = 0.0
    for layout in layouts:
        couple = layout.end.area * (outline.length - layout.end.length) if layout.end else 0.0
        lever = _WEB_LEVER * outline.length - _LEVER_LOSS * layout.web_area / outline.thickness
        if (moment := couple + lever * layout.web_area) > 1.002 * best:
            best = moment
            yield layout
