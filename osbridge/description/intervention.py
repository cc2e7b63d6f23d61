"""The `checks.intervention` of a model file."""

from typing import Annotated, Self

from pydantic import model_validator

from osbridge import units
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Quantity


class Intervention(Entry):
    """The work that the model shows as done to an existing building. It sets the safety index to be reached."""

    type: Annotated[str, Choice(("improvement", "upgrade", "upgrade_for_use", "upgrade_by_choice"))]
    """`improvement` (miglioramento) or `upgrade` (adeguamento). `upgrade_for_use` if only heavier loads or a higher
    class of use call for the upgrade, and `upgrade_by_choice` if nothing but the owner's choice does."""
    school: bool = False
    """The same as `site.school`."""
    index_before: Annotated[float, Quantity(units.NUMBER, 0, 10)] | None = None
    """The safety index before an improvement, at the same limit state; `osbridge compare` needs none."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.index_before is not None and self.type != "improvement":
            raise located_error([(("index_before",), "only an improvement is measured against it; remove it")])
        return self
