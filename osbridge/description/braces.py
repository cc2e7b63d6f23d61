"""Braces, in a building or as specimens."""

from typing import Annotated, ClassVar, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import ANY_CASE_TYPE, Choice, OneOrMore, Quantity
from osbridge.description.members import NO_MEMBER
from osbridge.description.places import Bay, StoreyChoice, Storeys
from osbridge.description.protocol import Protocol
from osbridge.description.references import names
from osbridge.description.sections.steel import Thickness
from osbridge.description.steel import SteelName
from osbridge.mechanics.crescent import SHAPES

_Span = Annotated[float, Quantity(units.LENGTH, 0.3, 30)]


class CrescentForm(Entry):
    """The axis of a crescent-shaped brace, which bends about its section's strong axis."""

    rise_ratio: Annotated[float, Quantity(units.RATIO, 0.02, 0.4)] | None = None
    """The greatest offset from the chord, over the chord's length; usually 0.07 to 0.15."""
    shape: Annotated[str, Choice(SHAPES)] = "two_legs"
    """`two_legs`, `three_legs` with the middle one parallel to the chord, or `half_sine`."""
    knee: Annotated[float, Quantity(units.RATIO, 0, 0.9)] | None = None
    """Where the first knee lies along the chord; if not given, 0.5 with two legs and a third with three."""
    knee_restraint: bool = False
    """Whether each knee is held against moving out of the brace's plane, and against twisting."""

    @model_validator(mode="after")
    def _knee_fits(self) -> Self:
        if self.knee is not None and not {"two_legs": self.knee >= 0.1, "three_legs": self.knee <= 0.45}.get(
            self.shape
        ):
            raise ValueError("`knee` is from 0.1 to 0.9 with two legs, up to 0.45 with three, and not for a half sine")
        return self


class FingersEntry(Entry):
    """The yielding fingers of a brace's cast connectors."""

    count: int = Field(ge=1, le=200)
    """Their number in all."""
    width: Annotated[float, Quantity(units.LENGTH, 0.01, 1)]
    """At the base; they taper to the tip."""
    thickness: Thickness
    """In the direction of the brace."""
    length: Annotated[float, Quantity(units.LENGTH, 0.03, 1.5)]
    """From base to tip."""
    steel: SteelName
    """The cast steel."""


class PlacedBrace(Entry):
    section: Annotated[str, names("sections", "steel", built_in=[NO_MEMBER])] | None = None
    """The name of a steel section, or `none` to remove braces."""
    bays: Annotated[tuple[Bay, ...], OneOrMore()]
    """Such as A1-B1: a brace runs from the foot of the first column to the head of the second."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """The storeys that have them."""


class Sizable(PlacedBrace):
    steel: SteelName | None = None
    """In place of `section`: the steel in which design.storey_isolation is to size them."""

    @model_validator(mode="after")
    def _section_or_steel(self) -> Self:
        if (self.section is None) == (self.steel is None):
            raise ValueError("give either a `section`, or the `steel` in which design.storey_isolation is to size one")
        return self


class StraightEntry(Sizable):
    """Pin-ended diagonals: one in each bay, or two that cross without meeting."""

    type: Literal["cross", "diagonal"]
    """`cross` or `diagonal`."""
    buckling: bool = False
    """Model them with fibres, which yield and buckle; otherwise they are elastic, and checked to stay so."""
    tension_only: bool | None = None
    """Whether elastic diagonals carry no compression; if not given, yes in a cross and no alone."""

    @property
    def slackens(self) -> bool:
        return self.type == "cross" and not self.buckling if self.tension_only is None else self.tension_only

    @model_validator(mode="after")
    def _one_behaviour(self) -> Self:
        if self.buckling and self.tension_only:
            raise ValueError("a buckling brace carries compression; remove `tension_only` or `buckling`")
        if self.buckling and self.section is None:
            raise ValueError("only elastic diagonals can be sized; give a `section`, or remove `buckling`")
        return self


class CrescentEntry(Sizable, CrescentForm):
    """Crescent-shaped braces, which belong in mirrored pairs."""

    type: Literal["crescent"]
    """`crescent`."""

    @model_validator(mode="after")
    def _has_rise(self) -> Self:
        if self.rise_ratio is None and self.section not in (None, NO_MEMBER):
            raise ValueError("a crescent with a section needs its `rise_ratio`, such as 0.10")
        return self


class YieldingEntry(PlacedBrace):
    """Yielding Brace System: an elastic diagonal that ends in cast fingers."""

    type: Literal["yielding_brace"]
    """`yielding_brace`."""
    section: Annotated[str, names("sections", "steel")]
    """The name of the diagonal's steel section."""
    fingers: FingersEntry
    """Its connectors."""


BraceEntry: TypeAlias = Annotated[
    StraightEntry | CrescentEntry | YieldingEntry, Field(discriminator="type"), ANY_CASE_TYPE
]


class BayEntry(Entry):
    """A bay whose head slides horizontally."""

    width: _Span
    """Between the columns."""
    height: _Span
    """Between the floors."""


class BraceSpecimen(CrescentForm):
    """One brace along its chord, or in a bay, alone or in a mirrored pair."""

    type: Literal["crescent", "yielding_brace", "diagonal"]
    """The kind of brace; a `diagonal` buckles."""
    section: Annotated[str, names("sections", "steel")] | None = None
    """The name of a steel section. Without one, a yielding brace is its fingers alone."""
    length: _Span | None = None
    """Between its pins."""
    bay: BayEntry | None = None
    """In place of `length`: the bay of which it is the diagonal."""
    pair: bool = False
    """Add its mirror image, which shortens as it lengthens."""
    fingers: FingersEntry | None = None
    """Those of a yielding brace."""
    protocol: Protocol
    """The extensions of its chord, or the sways of its bay."""

    p_delta: ClassVar[bool] = True

    @model_validator(mode="after")
    def _complete(self) -> Self:
        needed = {"crescent": ("section", "rise_ratio"), "diagonal": ("section",), "yielding_brace": ("fingers",)}
        if missing := [key for key in needed[self.type] if getattr(self, key) is None]:
            raise ValueError(f"a {self.type} specimen needs `{missing[0]}`; add it")
        foreign = {"fingers"} if self.type == "crescent" else {"fingers", *CrescentForm.model_fields}
        if extra := sorted(foreign.difference(needed[self.type]) & self.model_fields_set):
            raise ValueError(f"`{extra[0]}` means nothing for a {self.type} specimen; remove it")
        if (self.length and self.bay) or (self.section and not (self.length or self.bay)):
            raise ValueError("give either its `length`, or the `bay` of which it is the diagonal")
        return self
