"""What a check is. Generic code asks the kind, and never tests a check's name."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any

from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.text import Text, escaped


class Event(StrEnum):
    """What a pushover records where a demand reaches its capacity, from the mildest to the gravest."""

    YIELD = "yield"
    PAST_SLV = "past_SLV"
    PAST_SLC = "past_SLC"
    JOINT = "joint"
    SHEAR = "shear"


class Display(StrEnum):
    """How a report shows a demand and a capacity."""

    NUMBER = auto()
    PERCENT = auto()
    NO_AMOUNT = auto()
    """The check is met or not, with no margin."""


@dataclass(frozen=True, kw_only=True, eq=False)
class CheckKind:
    """Declared once, as a constant beside the code that makes the check. Two kinds with one id are equal."""

    id: str
    """As the results store it: `shear_sliding`."""
    title: Text
    """In lower case, as within a sentence: `shear, sliding`."""
    unit: str = ""
    """Of the demand and the capacity."""
    nature: Nature
    event: Mapping[LimitState, str] | None = None
    """What a pushover records where the demand reaches a limit state's capacity: an `Event`, or a name of the kind's
    own. If left out, it records the id at SLV, or at the mildest limit state of a criterion that has none there."""
    display: Display = Display.NUMBER
    always_required: bool = False
    """Whether a new building must meet it even where the code spares it the other checks of its nature."""
    sets_index: bool = True
    """False for an aim of the designer's, which is no limit of the code."""
    ends_curve: bool = False
    """Whether a capacity curve counts no further than the first failure of this kind at SLC."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CheckKind) and self.id == other.id

    def __hash__(self) -> int:
        return hash(self.id)

    @property
    def events(self) -> Mapping[LimitState, str]:
        return {LimitState.SLV: self.id} if self.event is None else self.event

    @property
    def is_diagnostic(self) -> bool:
        return self.nature is Nature.DIAGNOSTIC

    def record(self) -> dict[str, Any]:
        """What the results keep of it, so that a report needs no family."""
        return {
            "title": self.title,
            "nature": self.nature.name.lower(),
            "event": dict(self.events),
            "display": self.display,
            "sets_index": self.sets_index,
        }

    @classmethod
    def restored(cls, id: str, record: Mapping[str, Any]) -> "CheckKind":
        """From its `record`. The unit is with each check."""
        title = record["title"]
        return cls(
            id=id,
            title=title if isinstance(title, Text) else Text.restored(escaped(title), {}),
            nature=Nature[record["nature"].upper()],
            event={LimitState(state): name for state, name in record["event"].items()},
            display=Display(record["display"]),
            sets_index=record["sets_index"],
        )
