"""The `design.force_based` of a model file."""

from typing import Annotated

from pydantic import Field

from osbridge import units
from osbridge.codes.ntc08.behaviour import System
from osbridge.codes.ntc08.pushover import ACCIDENTAL_ECCENTRICITY
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity
from osbridge.description.frame_design import FrameDesign


class ForceBased(Entry):
    """The code's design of concrete walls and frames at SLV, by a linear analysis and a behaviour factor."""

    ductility_class: Annotated[str, Choice("AB")]
    """A or B."""
    q: Annotated[float, Quantity(units.NUMBER, 1, 10)] | None = None
    """The behaviour factor; the code's if not given."""
    system: Annotated[str, Choice(tuple(each.value for each in System))] | None = None
    """The structural type behind the behaviour factor; if not given, found along each axis from the linear model."""
    eccentricity: Annotated[float, Quantity(units.RATIO, 0, 0.3)] = ACCIDENTAL_ECCENTRICITY
    """Accidental eccentricity, either way, as a share of the plan."""
    regular_in_plan: bool = True
    """By 7.2.2 of the code."""
    regular_in_height: bool = True
    """By 7.2.2 of the code."""
    frames: FrameDesign = Field(default_factory=FrameDesign)
    """Options for beams and columns."""
