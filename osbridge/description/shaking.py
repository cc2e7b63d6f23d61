"""What every analysis that shakes the building has."""

from typing import Annotated

from pydantic import Field

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Drift, Eccentricity, Period, Quantity
from osbridge.description.records import Records


class Shaking(Entry):
    records: Records = Field(default_factory=lambda: Records(generate=7))
    """The accelerograms; seven generated pairs if not given."""
    damping: Annotated[float, Quantity(units.RATIO, 0, 0.3)] = 0.05
    """Rayleigh damping ratio, on the mass and the tangent stiffness."""
    damping_periods: tuple[Period, Period] | None = None
    """Where that ratio holds; if not given, at the first mode and the one that completes 90 % of the mass."""
    eccentricity: Eccentricity = 0.0
    """Shift of the mass centres along both x and y, as a share of the plan."""
    collapse_drift: Drift = 0.10
    """The storey drift that counts as collapse and ends a run."""
