"""The `lap` of a reinforced concrete section."""

from typing import Annotated

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Quantity


class Lap(Entry):
    """A lap splice of the main bars that starts at a member's end. It lowers the chord rotation capacity there."""

    length: Annotated[float, Quantity(units.LENGTH, 0.05, 3)]
    """Of the overlap, without any hooks."""
    bars: Annotated[str, Choice(("ribbed", "plain_hooked", "plain"))] = "ribbed"
    """`ribbed`, `plain_hooked` for plain bars that end in hooks, or `plain` for those that do not."""
    ends: Annotated[str, Choice(("start", "end", "both"))] | None = None
    """The lapped ends, `start` being a foot; if not given, the foot of a column or wall, and both ends of a beam."""

    def is_at(self, kind: str, index: int) -> bool:
        """Whether it lies at the start (0) or the end (1) of that kind of member."""
        return (self.ends or ("both" if kind == "beam" else "start")) in ("both", ("start", "end")[index])
