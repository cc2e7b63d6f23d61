"""The `local_mechanisms` among a model's analyses."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity
from osbridge.description.masonry import TieForce
from osbridge.description.places import StoreyChoice, Storeys

_Slip = Annotated[float, Quantity(units.LENGTH, 0.001, 1)]


class Thrust(Entry):
    """A horizontal force on the whole wall, at right angles to it."""

    storeys: StoreyChoice = Field(default_factory=Storeys)
    """It acts at the floor above each of these."""
    force: TieForce
    """At each of those floors."""


class Tie(Thrust):
    """Ties that hold the wall back. Their force is the least that the bars, plates and masonry can take."""

    elongation: _Slip = 0.02
    """At which they break, for the nonlinear check."""


class LocalMechanism(Entry):
    """A way in which a masonry wall may fall out of its plane."""

    wall: str
    """The name of a masonry wall."""
    type: Annotated[str, Choice(("overturning", "overturning_with_wedges", "vertical_bending"))]
    """`overturning`, `overturning_with_wedges` or `vertical_bending`."""
    storeys: StoreyChoice = Field(default_factory=Storeys)
    """Those at whose foot a hinge is tried or, in vertical bending, each of which is tried between its floors."""
    method: Annotated[str, Choice(("linear", "nonlinear"))] = "linear"
    """The check at SLV that enters the verdict and the index. The code admits either, and both are reported."""
    wedge_angle: Annotated[float, Quantity(units.NUMBER, 1, 45)] | None = None
    """Of the cracks in the side walls, in degrees from the vertical."""
    ties: tuple[Tie, ...] = ()
    """What holds an overturning wall back. A wall's `coupling` acts only in its plane."""
    thrusts: tuple[Thrust, ...] = ()
    """Of vaults or rafters on an overturning wall."""
    seating: _Slip | None = None
    """How far the wall may move out before a floor falls off it; no limit if not given."""
    finite_strength: bool = False
    """Move the hinges in by the crushed depth, and use the building's confidence factor in place of 1.35."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.wedge_angle is None) == (self.type == "overturning_with_wedges"):
            raise ValueError("`wedge_angle` goes with the type overturning_with_wedges; give both, or neither")
        if self.type == "vertical_bending" and (self.ties or self.thrusts or self.seating):
            raise ValueError("vertical bending takes the wall as held at its floors; remove ties, thrusts and seating")
        return self
