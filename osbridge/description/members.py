"""The entries that place members in a building."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import AxialLoad, Axis, Choice, OneForAll, OneOrMore, Quantity
from osbridge.description.places import Bay, Line, Place, StoreyChoice, Storeys
from osbridge.description.references import names

NO_MEMBER = "none"
"""The section of an entry that removes members."""

_Fixity = Annotated[str, Choice(("fixed", "pinned"))]
_Ways = Annotated[tuple[Annotated[str, Choice(("+x", "-x", "+y", "-y"))], ...], OneOrMore()]


class WallEntry(Entry):
    """Cantilever walls of one section."""

    section: Annotated[str, names("sections", "rc_wall")]
    """The name of an rc_wall section."""
    along: Axis
    """The axis that the wall's length, or its web, is parallel to."""
    at: Annotated[tuple[Place, ...], OneOrMore()]
    """The middle of the wall, or of its web, in storey 1: grid points, or {x:, y:}."""
    towards: _Ways | None = None
    """The ways that the free ends of a T, L or C point, such as [-x, +y]; the positive ones if not given."""
    align: _Ways | None = None
    """The sides that stay flush with the storey below where the section changes, such as -x; else it is centred."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that it runs through."""
    axial_load: AxialLoad | None = None
    """Gravity load at its base; if not given, its own weight and what a frame's floors bring to it."""

    @model_validator(mode="after")
    def _one_way_an_axis(self) -> Self:
        for key, ways in (("towards", self.towards or ()), ("align", self.align or ())):
            if len({way[1] for way in ways}) < len(ways):
                raise located_error([((key,), "names both ways along one axis; keep one")])
        return self


class Ends(Entry):
    """How a member's two ends are joined."""

    start: _Fixity = "fixed"
    """A column's foot; a beam's end with the lesser x, or else the lesser y."""
    end: _Fixity = "fixed"
    """The other end."""


class ColumnEntry(Entry):
    """Columns of one section."""

    section: Annotated[str, names("sections", "rc_column", "steel", "elastic", built_in=[NO_MEMBER])]
    """The name of a section, or `none` to remove columns."""
    at: Annotated[tuple[Place, ...], OneOrMore()] | None = None
    """Grid points, {x:, y:}, or `all` for every grid point under the floor."""
    lines: Annotated[tuple[Line, ...], OneOrMore()] | None = None
    """Grid lines, in place of `at`."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that have them."""
    ends: Annotated[Ends, OneForAll("start", "end")] = Field(default_factory=Ends)
    """`fixed` or `pinned`, or {start:, end:}, in each storey."""
    base: _Fixity | None = None
    """At the foundation, if not as `ends` says."""
    strong: Axis = "x"
    """For a steel section: the direction of the sway that bends its strong axis."""
    elastic: bool | None = None
    """Model steel as elastic, and check that it stays so; if not given, from storey 3 up under storey isolation."""

    @model_validator(mode="after")
    def _placed(self) -> Self:
        if (self.at is None) == (self.lines is None):
            raise ValueError("say where the columns are, with either `at` or `lines`")
        return self


class BeamEntry(Entry):
    """Beams of one section, in the floor above each storey."""

    section: Annotated[str, names("sections", "rc_beam", "steel", "elastic", built_in=[NO_MEMBER])]
    """The name of a section, or `none` to remove beams."""
    lines: Annotated[tuple[Line, ...], OneOrMore()] | None = None
    """Grid lines, or `all`; their bays outside the floor are left out."""
    bays: Annotated[tuple[Bay, ...], OneOrMore()] | None = None
    """Pairs of grid points such as A1-B1, in place of `lines`."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that have them."""
    ends: Annotated[Ends, OneForAll("start", "end")] = Field(default_factory=Ends)
    """`fixed` or `pinned`, or {start:, end:}."""
    line_load: Annotated[float, Quantity(units.LINE_LOAD, 0, 300)] = 0.0
    """A permanent load on each, such as an infill's weight."""
    elastic: bool | None = None
    """Model steel as elastic, and check that it stays so; if not given, where both ends are pinned."""

    @model_validator(mode="after")
    def _placed(self) -> Self:
        if (self.lines is None) == (self.bays is None):
            raise ValueError("say where the beams are, with either `lines` or `bays`")
        return self
