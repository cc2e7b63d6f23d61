"""Vertical bars at stated positions in a wall section, and what can be wrong with them."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, NamedTuple, TypeAlias

from pydantic import Field

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import OneOrMore, Quantity
from osbridge.description.materials import MaterialLibrary, RebarName
from osbridge.description.tree import KeyPath
from osbridge.mechanics.polygon import Polygon
from osbridge.mechanics.rc_section import Bar
from osbridge.mechanics.wall_shape import WallShape

_Distances: TypeAlias = Annotated[
    tuple[Annotated[float, Quantity(units.LENGTH, 0, 30)], ...], OneOrMore(), Field(max_length=200)
]
_ROUNDING = 5e-4  # positions are typed to the millimetre


class PlacedBars(Entry):
    """A bar at every x with every y, from the lower left corner of the box round the section's drawing."""

    diameter: Annotated[float, Quantity(units.LENGTH, 0.002, 0.06)]
    """Such as 16 mm."""
    x: _Distances
    """Of the centres, along the web."""
    y: _Distances
    """Of the centres, across the web."""
    rebar: RebarName | None = None
    """Steel of these bars, if not the section's."""


class BarPosition(NamedTuple):
    """As typed."""

    group: int
    x: float
    y: float


def placed_bars(
    groups: Sequence[PlacedBars], outline: Polygon, library: MaterialLibrary, rebar: str
) -> dict[BarPosition, Bar]:
    """In the coordinates of `outline`."""
    left, lowest = (min(values) for values in zip(*outline.corners, strict=True))
    return {
        BarPosition(index, x, y): Bar(
            round(left + x, 9), round(lowest + y, 9), group.diameter, library.rebar(group.rebar or rebar)
        )
        for index, group in enumerate(groups)
        for x, y in itertools.product(group.x, group.y)
    }


def outside(placed: Mapping[BarPosition, Bar], outline: Polygon, cover: float) -> Iterator[tuple[KeyPath, str]]:
    """The first bar of each group that is not within the concrete and its cover."""
    faults: dict[KeyPath, str] = {}
    for (group, x, y), bar in placed.items():
        clear = outline.edge_distance((bar.y, bar.z)) - bar.diameter / 2
        if outline.distance((bar.y, bar.z)) > 0 or clear < 0:
            text = (
                f"the bar at x = {x:g} m, y = {y:g} m is outside the concrete; measure to its centre from the lower "
                "left corner of the section"
            )
            faults.setdefault(("bars", group), text)
        elif clear < cover - _ROUNDING:
            text = (
                f"the bar at x = {x:g} m, y = {y:g} m has {1000 * clear:.0f} mm of cover, and the section states "
                f"{1000 * cover:.0f} mm; move it inwards, or lower `cover`"
            )
            faults.setdefault(("bars", group), text)
    yield from faults.items()


def clashes(placed: Mapping[BarPosition, Bar], shape: WallShape) -> Iterator[tuple[KeyPath, str]]:
    """The first bar of each group that overlaps an earlier one, and limbs that are left with no steel at one end."""
    bars = [bar.moved(*shape.centroid) for bar in shape.whole.bars]
    faults: dict[KeyPath, str] = {}
    for index, ((group, x, y), bar) in enumerate(placed.items(), start=len(bars) - len(placed)):
        # Bars may touch, as in a bundle.
        gaps = (math.hypot(b.y - bar.y, b.z - bar.z) - (b.diameter + bar.diameter) / 2 for b in bars[:index])
        if ("bars", group) not in faults and any(gap < -_ROUNDING for gap in gaps):
            faults["bars", group] = f"the bar at x = {x:g} m, y = {y:g} m overlaps another; move or remove one of them"
    yield from faults.items()
    if placed and not all(any(side * b.y > 0 for b in limb.section.bars) for limb in shape.limbs for side in (1, -1)):
        yield ("bars",), "half of the web or of a flange has no bar, so it cannot be bent both ways; add its bars"
