"""The `design.force_based` of a model file."""

from typing import Annotated

from pydantic import Field

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity
from osbridge.description.frame_design import FrameDesign


class ForceBased(Entry):
    """The code's design of concrete walls and frames at SLV, by a linear analysis and a behaviour factor."""

    ductility_class: Annotated[str, Choice("AB")]
    """A or B."""
    q: Annotated[float, Quantity(units.NUMBER, 1, 10)] | None = None
    """The behaviour factor; the code's if not given."""
    regular_in_plan: bool = True
    """By 7.2.2 of the code."""
    regular_in_height: bool = True
    """By 7.2.2 of the code."""
    frames: FrameDesign = Field(default_factory=FrameDesign)
    """Options for beams and columns."""
