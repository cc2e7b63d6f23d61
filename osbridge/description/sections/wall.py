"""Reinforced concrete wall sections."""

from types import MappingProxyType
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.bars import Counted, CountedOrSpaced, Spaced, SpacedBars
from osbridge.description.entry import Entry
from osbridge.description.fields import Quantity
from osbridge.description.materials import MaterialLibrary, RebarName, StandInMaterials
from osbridge.description.sections.reinforced import ReinforcedSection
from osbridge.mechanics import wall_section
from osbridge.mechanics.rc_section import RcSection


class Boundary(Entry):
    """The confined zone at each end of a wall."""

    length: Annotated[float, Quantity(units.LENGTH, 0.08, 5)]
    """Its length along the wall, cover included."""
    bars: Counted
    """The vertical bars of one end, such as 12d20."""
    hoops: Spaced
    """Diameter and spacing of the hoops, such as d10/100mm."""
    legs: int = Field(2, ge=2)
    """Legs of hoops and cross-ties through the thickness."""
    legs_along: int = Field(2, ge=2)
    """Legs parallel to the wall's length; each beyond two holds one of `bars` on each short side of the zone."""
    rebar: RebarName | None = None
    """Steel of these bars and hoops, if not the section's."""


class Web(Entry):
    """The wall between its boundary zones."""

    bars: CountedOrSpaced
    """The vertical bars of both faces (8d20), or their spacing on each face (d12/200mm)."""
    horizontal: Spaced
    """The horizontal bars on each face, such as d14/200mm."""
    cross_ties: Annotated[float, Quantity(units.NUMBER, 0, 100)] = 9.0
    """Ties that join the two faces' bars, in each square metre. Only a design checks them."""
    rebar: RebarName | None = None
    """Steel of these bars, if not the section's."""


class WallSectionEntry(ReinforcedSection):
    """A rectangular reinforced concrete wall."""

    type: Literal["rc_wall"]
    """`rc_wall`."""
    length: Annotated[float, Quantity(units.LENGTH, 0.3, 30)]
    """Length in plan."""
    thickness: Annotated[float, Quantity(units.LENGTH, 0.06, 1.5)]
    """Thickness."""
    boundary: Boundary | None = None
    """The confined ends; without them the wall is unconfined."""
    web: Web
    """The web's vertical and horizontal bars."""

    TOKEN_STEEL = MappingProxyType({"web": {"bars": "d6/300mm", "horizontal": "d6/300mm"}, "boundary": None})

    def resolve(self, library: MaterialLibrary) -> RcSection:
        bars, ties, end = self.web.bars, self.web.horizontal, self.boundary
        diameters, spacing = (
            ((bars.diameter,), bars.spacing) if isinstance(bars, SpacedBars) else (bars.diameters, None)
        )
        web = wall_section.Web(
            diameters, spacing, ties.diameter, ties.spacing, library.rebar(self.web.rebar or self.rebar)
        )
        zone = None
        if end is not None:
            hoops = self._hoops(end.hoops, library, end.rebar)
            zone = wall_section.BoundaryZone(end.length, end.bars.diameters, hoops, end.legs, end.legs_along)
        return wall_section.wall_section(
            self.length, self.thickness, self.cover, library.concrete(self.concrete), web, zone
        )

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        if self.thickness >= self.length:
            raise ValueError("the wall is thicker than it is long; swap length and thickness, and turn it with `along`")
        self.resolve(StandInMaterials())
        return self
