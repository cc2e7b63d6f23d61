"""Reinforced concrete beam sections."""

from types import MappingProxyType
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.codes.ntc08.gravity import END_ZONE
from osbridge.description.bars import Bars, Counted, Spaced
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import OneForAll, Quantity
from osbridge.description.materials import MaterialLibrary, RebarName, StandInMaterials
from osbridge.description.sections.reinforced import FrameSize, ReinforcedSection
from osbridge.mechanics.frame_sections import Box, beam
from osbridge.mechanics.rc_section import RcSection


class EndBars(Entry):
    """Bars that differ along a beam."""

    start: Counted
    """At the end with the lesser x, or else the lesser y."""
    mid: Counted | None = None
    """Between the two end zones; if not given, the bars of each end run to midspan."""
    end: Counted
    """At the other end."""

    @property
    def at_midspan(self) -> Bars:
        """Without `mid`, those of the end that has less steel."""
        return self.mid or min(self.start, self.end, key=lambda bars: bars.area)


class BeamFlange(Entry):
    """The slab that acts with a T beam. Bars in it that work with the beam belong in `top`."""

    width: FrameSize
    """Its whole effective width."""
    thickness: Annotated[float, Quantity(units.LENGTH, 0.03, 0.6)]
    """Its thickness."""


class BeamSectionEntry(ReinforcedSection):
    """A rectangular, flat or T beam of reinforced concrete."""

    type: Literal["rc_beam"]
    """`rc_beam`."""
    width: FrameSize
    """Width of the web."""
    depth: FrameSize
    """Whole depth."""
    top: Annotated[EndBars, OneForAll("start", "end")]
    """Top bars, such as 4d16, or {start:, mid:, end:}."""
    bottom: Annotated[EndBars, OneForAll("start", "end")]
    """Bottom bars, such as 3d16, or {start:, mid:, end:}."""
    bent_bars: Counted | None = None
    """Bars bent up at 45 degrees near each end, for shear under gravity. Count them in `top` and `bottom` too."""
    end_zone: Annotated[float, Quantity(units.RATIO, 0.05, 0.45)] = END_ZONE
    """The share of the span, from each joint, at which the `mid` bars begin and the `bent_bars` leave the bottom."""
    hoops: Spaced
    """Diameter and spacing of the stirrups at the ends, such as d8/150mm."""
    mid_hoops: Spaced | None = None
    """The stirrups between the critical zones; if not given, those of the ends."""
    legs: int = Field(2, ge=2, le=20)
    """Vertical legs of the stirrups."""
    hoop_rebar: RebarName | None = None
    """Steel of the stirrups, if not that of the bars."""
    flange: BeamFlange | None = None
    """For a T beam; without it the slab is ignored."""

    TOKEN_STEEL = MappingProxyType(
        {"top": "2d8", "bottom": "2d8", "hoops": "d6/200mm", "legs": None, "mid_hoops": None, "bent_bars": None}
    )

    def resolve(self, library: MaterialLibrary) -> tuple[RcSection, RcSection]:
        """At the start and at the end."""
        start = self._section(library, self.top.start, self.bottom.start)
        alike = (self.top.start, self.bottom.start) == (self.top.end, self.bottom.end)
        return start, start if alike else self._section(library, self.top.end, self.bottom.end)

    def resolve_midspan(self, library: MaterialLibrary) -> RcSection | None:
        """None if no midspan bars are given."""
        if not (self.top.mid or self.bottom.mid):
            return None
        return self._section(library, self.top.at_midspan, self.bottom.at_midspan)

    def _section(self, library: MaterialLibrary, top: Bars, bottom: Bars) -> RcSection:
        hoops = self._hoops(self.hoops, library, self.hoop_rebar)
        steel = library.rebar(self.rebar)
        box = Box(
            depth=self.depth,
            width=self.width,
            cover=self.cover,
            hoops=hoops,
            legs=(self.legs, 2),
            concrete=library.concrete(self.concrete),
            steel=steel,
        )
        flange = (self.flange.width, self.flange.thickness) if self.flange else None
        return beam(box, top.diameters, bottom.diameters, flange)

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        self.resolve(StandInMaterials())
        self.resolve_midspan(StandInMaterials())
        if self.bent_bars and self.bent_bars.area > self.bottom.at_midspan.area + 1e-12:
            message = (
                "are more than the bottom bars at midspan, which they rise from; give bottom: {start:, mid:, end:}"
            )
            raise located_error([(("bent_bars",), message)])
        return self
