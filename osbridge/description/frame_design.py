"""The options of a concrete frame's design."""

from typing import Annotated

from pydantic import Field

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity


class Redesign(Entry):
    """Sizing again with the behaviour factor that the pushovers find, until it agrees with the one assumed."""

    iterations: int = Field(4, ge=1, le=20)
    """The most designs to try. Each costs a set of pushovers."""
    tolerance: Annotated[float, Quantity(units.RATIO, 0.01, 0.5)] = 0.1
    """The two factors agree if they differ by no more than this share of the one assumed."""
    beyond_code: bool = False
    """Let the factor rise above the code's. The design then fails the check of its behaviour factor."""


class FrameDesign(Entry):
    """The capacity design of beams and columns."""

    strong_column: bool = True
    """Make the columns at a joint stronger than its beams. With false, the design cannot pass the code."""
    capacity_shear: bool = True
    """Take shears from the members' bending resistances. With false, the design cannot pass the code."""
    steel_by: Annotated[str, Choice(("member", "storey", "section"))] = "member"
    """What has steel of its own when sized: each column and each line of beams in a storey, a storey, or a section."""
    redesign: Redesign | None = None
    """Repeat the sizing until the behaviour factor agrees with the pushovers'."""
