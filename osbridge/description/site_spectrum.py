"""An entry of `site.spectrum`: a spectrum from a study of the site."""

from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import ExistingPath, Period, Quantity
from osbridge.description.pasted import OrPasted, Pasted
from osbridge.files.table import read_table
from osbridge.seismic.tabulated import GREATEST_ACCELERATION, TabulatedSpectrum, spectrum_columns

_Point = tuple[
    Annotated[float, Quantity(units.TIME, 0, 100)],
    Annotated[float, Quantity(units.ACCELERATION, 0, GREATEST_ACCELERATION)],
]
_Points = Annotated[tuple[_Point, ...], Field(min_length=3)]


class SiteSpectrum(Entry):
    """A horizontal elastic spectrum at 5 % damping, at the foundation, from 0 to at least 4 s."""

    points: Annotated[_Points | Pasted, OrPasted()] | None = None
    """Pairs of period and spectral acceleration."""
    file: ExistingPath | None = None
    """A table with those two columns, in place of `points`; s and g unless the headings name units."""
    tc: Period | None = None
    """End of the constant-acceleration branch; derived from the table if not given."""
    td: Period | None = None
    """Start of the constant-displacement branch; derived from the table if not given."""

    def read(self) -> TabulatedSpectrum:
        if isinstance(self.points, Pasted):
            table = self.points.table()
        elif self.file:
            table = read_table(self.file)
        else:
            periods, accelerations = np.array(self.points).T
            return TabulatedSpectrum(periods, accelerations, self.tc, self.td)
        periods, accelerations, assumed_units = spectrum_columns(table)
        return TabulatedSpectrum(periods, accelerations, self.tc, self.td, assumed_units)

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.points is None) == (self.file is None):
            raise ValueError("give either `points` or `file`")
        if isinstance(self.points, Pasted):
            with self.points.faults_at("points"):
                spectrum_columns(self.points.table())
        return self
