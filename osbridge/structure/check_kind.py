"""What a check is. Generic code asks the kind, and never tests a check's name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.text import Text


class Event(StrEnum):
    """What a pushover records where a demand reaches its capacity, from the mildest to the gravest."""

    YIELD = "yield"
    PAST_SLV = "past_SLV"
    PAST_SLC = "past_SLC"
    JOINT = "joint"
    SHEAR = "shear"


@dataclass(frozen=True, kw_only=True)
class CheckKind:
    """Declared once, as a constant beside the code that makes the check."""

    id: str
    """As the results store it: `shear`."""
    title: Text
    """In lower case, as within a sentence: `shear, sliding`."""
    unit: str = ""
    """Of the demand and the capacity."""
    nature: Nature
    event: Mapping[LimitState, str] = field(default_factory=dict, compare=False)
    """What a pushover records where the demand reaches the capacity of a limit state."""
