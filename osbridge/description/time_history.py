"""What every analysis that shakes the building has."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Drift, Eccentricity, Period, Quantity
from osbridge.description.records import Records

COLLAPSE_DRIFT = 0.10


class TimeHistorySettings(Entry):
    records: Records = Field(default_factory=lambda: Records(generate=7))
    """The accelerograms; seven generated pairs if not given."""
    damping: Annotated[float, Quantity(units.RATIO, 0, 0.3)] = 0.05
    """The viscous damping ratio."""
    damping_model: Annotated[str, Choice(("rayleigh", "modal", "rayleigh_committed"))] = "rayleigh"
    """`rayleigh` acts on the mass and the tangent stiffness; `modal` gives every elastic mode that same ratio.
    `rayleigh_committed` uses the last converged tangent in columns and walls too, which adds a false axial force."""
    damping_periods: tuple[Period, Period] | None = None
    """Where Rayleigh's ratio holds; if not given, at the first mode and the one that completes 90 % of the mass."""
    eccentricity: Eccentricity = 0.0
    """Shift of the mass centres along both x and y, as a share of the plan."""
    collapse_drift: Drift = COLLAPSE_DRIFT
    """The storey drift that counts as collapse and ends a run."""

    @model_validator(mode="after")
    def _periods_are_for_rayleigh(self) -> Self:
        if self.damping_periods and self.damping_model == "modal":
            message = "has no meaning for modal damping, which holds at every period; remove it, or use `rayleigh`"
            raise located_error([(("damping_periods",), message)])
        return self
