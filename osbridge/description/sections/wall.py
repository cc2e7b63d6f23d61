"""Reinforced concrete wall sections."""

from collections.abc import Iterator
from types import MappingProxyType
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.bars import Bars, Counted, CountedOrSpaced, Spaced, SpacedBars
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, OneOrMore, Quantity
from osbridge.description.materials import MaterialLibrary, RebarName, StandInMaterials
from osbridge.description.sections.placed_bars import BarPosition, PlacedBars, clashes, outside, placed_bars
from osbridge.description.sections.reinforced import ReinforcedSection
from osbridge.description.tree import KeyPath
from osbridge.mechanics import wall_section
from osbridge.mechanics.polygon import Polygon
from osbridge.mechanics.rc_section import Bar, RcSection
from osbridge.mechanics.wall_shape import WallShape, flanged, flanged_outline

_Length: TypeAlias = Annotated[float, Quantity(units.LENGTH, 0.3, 30)]
_Thickness: TypeAlias = Annotated[float, Quantity(units.LENGTH, 0.06, 1.5)]


class Boundary(Entry):
    """The confined zone at each end of a wall."""

    length: Annotated[float, Quantity(units.LENGTH, 0.08, 5)]
    """Its length along the wall, cover included."""
    bars: Counted | None = None
    """The vertical bars of one end, such as 12d20; if not given, those of the section's `bars` that lie in it."""
    hoops: Spaced
    """Diameter and spacing of the hoops, such as d10/100mm."""
    legs: int = Field(2, ge=2)
    """Legs of hoops and cross-ties through the thickness."""
    legs_along: int = Field(2, ge=2)
    """Legs parallel to the wall's length; each beyond two holds one of `bars` on each short side of the zone."""
    rebar: RebarName | None = None
    """Steel of these bars and hoops, if not the section's."""


class WebEntry(Entry):
    """The wall between its boundary zones."""

    bars: CountedOrSpaced | None = None
    """The vertical bars of both faces (8d20), or their spacing on each face (d12/200mm); none if not given."""
    horizontal: Spaced
    """The horizontal bars on each face, such as d14/200mm."""
    cross_ties: Annotated[float, Quantity(units.NUMBER, 0, 100)] = 9.0
    """Ties that join the two faces' bars, in each square metre. Only a design checks them."""
    rebar: RebarName | None = None
    """Steel of these bars, if not the section's."""


class WallFlange(Entry):
    """The flange of a T or an L, or each of the two of a C."""

    length: _Length
    """Overall, across the web."""
    thickness: _Thickness | None = None
    """Thickness, if not the web's."""
    boundary: Boundary | None = None
    """The confined zone at each of its two ends, if not as the section's."""
    web: WebEntry | None = None
    """Its bars between those zones, if not as the section's."""


class WallSectionEntry(ReinforcedSection):
    """A reinforced concrete wall: rectangular, or with flanges."""

    type: Literal["rc_wall"]
    """`rc_wall`."""
    shape: Annotated[str, Choice(("rectangular", "T", "L", "C"))] | None = None
    """T, L or C, with a `flange`; rectangular if not given."""
    length: _Length
    """Length in plan: overall, along the web."""
    thickness: _Thickness
    """Thickness of the web."""
    flange: WallFlange | None = None
    """The flanges of a T, L or C."""
    boundary: Boundary | None = None
    """The confined ends; without them the wall is unconfined."""
    web: WebEntry
    """The web's vertical and horizontal bars."""
    bars: Annotated[tuple[PlacedBars, ...], OneOrMore()] | None = None
    """Vertical bars at stated positions, beside any that `boundary` and `web` lay out."""

    TOKEN_STEEL = MappingProxyType(
        {"web": {"bars": "d6/300mm", "horizontal": "d6/300mm"}, "boundary": None, "bars": None}
    )

    def resolve(self, library: MaterialLibrary) -> RcSection:
        """For bending along the web."""
        return self.laid_out(library).planes[0]

    def laid_out(self, library: MaterialLibrary) -> WallShape:
        concrete = library.concrete(self.concrete)
        (web, flange) = self._legs(library)
        placed = list(self._placed(library).values())
        if flange and self.shape:
            return flanged(self.shape, concrete, web, flange, placed)
        sizes = self.length, self.thickness, self.cover
        return WallShape.rectangular(wall_section.wall_section(*sizes, concrete, web.web, web.boundary, placed))

    def _legs(self, library: MaterialLibrary) -> tuple[wall_section.Leg, wall_section.Leg | None]:
        def leg(length: float, thickness: float, web: WebEntry, end: Boundary | None) -> wall_section.Leg:
            bars = web.bars or Bars(())
            ties = web.horizontal
            zone = None
            sizes, spacing = (
                ((bars.diameter,), bars.spacing) if isinstance(bars, SpacedBars) else (bars.diameters, None)
            )
            steel = wall_section.Web(
                sizes, spacing, ties.diameter, ties.spacing, library.rebar(web.rebar or self.rebar)
            )
            if end is not None:
                hoops = self._hoops(end.hoops, library, end.rebar)
                diameters = end.bars.diameters if end.bars else ()
                zone = wall_section.BoundaryZone(end.length, diameters, hoops, end.legs, end.legs_along)
            return wall_section.Leg(length, thickness, self.cover, steel, zone)

        web = leg(self.length, self.thickness, self.web, self.boundary)
        own = self.flange
        if own is None:
            return web, None
        return web, leg(own.length, own.thickness or self.thickness, own.web or self.web, own.boundary or self.boundary)

    def _outline(self) -> Polygon:
        web, flange = self._legs(StandInMaterials())
        if flange and self.shape:
            return flanged_outline(self.shape, web, flange)
        return Polygon.rectangle((0.0, 0.0), (1.0, 0.0), self.length, self.thickness)

    def _placed(self, library: MaterialLibrary) -> dict[BarPosition, Bar]:
        return placed_bars(self.bars, self._outline(), library, self.rebar) if self.bars else {}

    def _faults(self) -> Iterator[tuple[KeyPath, str]]:
        flange = self.flange
        is_flanged = self.shape not in (None, "rectangular")
        if is_flanged and flange is None:
            yield ("shape",), "a T, L or C needs its `flange`, such as {length: 2.0}"
        if flange and not is_flanged:
            yield ("flange",), "say where the flange is with `shape`: T, L or C"
        if flange and flange.length < 2 * max(self.thickness, flange.thickness or 0.0):
            yield ("flange", "length"), "a flange should be at least twice as long as it and the web are thick"
        if flange and self.length < (3 if self.shape == "C" else 2) * (flange.thickness or self.thickness):
            yield ("length",), "the flanges leave almost no web; `length` is the overall size along the web"
        parts: dict[KeyPath, WebEntry | Boundary | None] = {("web",): self.web, ("boundary",): self.boundary}
        parts |= {("flange", "web"): flange.web, ("flange", "boundary"): flange.boundary} if flange else {}
        for path, part in parts.items():
            if part and part.bars is None and not self.bars:
                yield path, "'bars' is missing; give them here, or place them with the section's `bars`"

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if self.thickness >= self.length:
            raise ValueError("the wall is thicker than it is long; swap length and thickness, and turn it with `along`")
        placed = self._placed(StandInMaterials()) if not (faults := list(self._faults())) else {}
        if faults := faults or list(outside(placed, self._outline(), self.cover)):
            raise located_error(faults)
        shape = self.laid_out(StandInMaterials())
        if faults := list(clashes(placed, shape)):
            raise located_error(faults)
        return self
