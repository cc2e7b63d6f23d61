"""A site-specific elastic spectrum, given as a table."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from osbridge import units
from osbridge.arrays import Array
from osbridge.codes.ntc08.action import LONGEST_PERIOD
from osbridge.codes.spectrum import spectral_displacement
from osbridge.errors import InputError, Problem
from osbridge.files.headings import Measure
from osbridge.files.table import Table, read_table
from osbridge.text import Text

GREATEST_ACCELERATION = 6.0  # g
_PLAUSIBLE_PGA = (0.001, 1.5)  # g
_RIGID_PERIOD = 0.02  # s: site response programs start here or before, seldom at 0
_LEAST_SHARE_AT_TC = 0.85
_STILL_RISING = 1.02
_PERIOD = Measure("period", units.TIME, "period", ("t", "tn"))
_ACCELERATION = Measure("acceleration", units.ACCELERATION, "accel", ("sa", "se", "psa", "a"))
_AS_GIVEN = Text("as given")
_DERIVED_TC = Text("2π times its greatest pseudo-velocity over its greatest acceleration")
_DERIVED_TD = Text("2π times its greatest displacement over its greatest pseudo-velocity")


@dataclass(frozen=True, eq=False)
class TabulatedSpectrum:
    """Straight lines between the points, and a constant displacement beyond the last.

    Unless they are given, the corners are where the table's greatest pseudo-acceleration, pseudo-velocity and
    displacement meet (the three regions of Newmark and Hall 1982). A code-shaped table so gets the code's own.
    """

    periods: Array
    accelerations: Array
    given_tc: float | None = None
    given_td: float | None = None
    assumed_units: tuple[str, ...] = ()
    """`periods` or `accelerations`, for each whose unit its table did not name."""

    def __post_init__(self) -> None:
        if fault := next(self._faults(), None):
            raise ValueError(fault)

    @property
    def pga(self) -> float:
        return float(self.accelerations[0])

    @property
    def tb(self) -> float:
        """TB = TC/3 in s, as in the code's spectrum (NTC08 eq. 3.2.8)."""
        return self.tc / 3

    @cached_property
    def tc(self) -> float:
        """TC in s: as given, or the greatest Se T over the greatest Se."""
        return self.given_tc or self._greatest(1) / self._greatest(0)

    @cached_property
    def td(self) -> float:
        """TD in s: as given, or the greatest Se T² over the greatest Se T."""
        return self.given_td or self._greatest(2) / self._greatest(1)

    @property
    def corner_displacement(self) -> float:
        """With a derived TD, the greatest in the table: the line up to that corner then lies above every point."""
        periods = [self.given_td] if self.given_td else self.periods.tolist()
        return max(spectral_displacement(self, period) for period in periods)

    def acceleration(self, period: float) -> float:
        """Se(T) in g, at T in s."""
        if period > self.periods[-1]:
            return float(self.accelerations[-1] * (self.periods[-1] / period) ** 2)
        return float(np.interp(period, self.periods, self.accelerations))

    def assumptions(self, name: str) -> Iterator[Text]:
        """`name` is that of its limit state."""
        yield Text(
            "The {name} spectrum is a site-specific table of {points} points, used as it is: no soil or topographic "
            "factor is applied. Its ordinate at {first:g} s, {pga:.3g} g, is the peak ground acceleration. It is "
            "straight between its points, and continued at constant displacement beyond {last:g} s.",
            name=name,
            points=len(self.periods),
            first=float(self.periods[0]),
            pga=self.pga,
            last=float(self.periods[-1]),
        )
        yield Text(
            "The {name} spectrum has TC = {tc:.3f} s, {tc_source}, and TD = {td:.3f} s, {td_source}.",
            name=name,
            tc=self.tc,
            tc_source=_AS_GIVEN if self.given_tc else _DERIVED_TC,
            td=self.td,
            td_source=_AS_GIVEN if self.given_td else _DERIVED_TD,
        )

    def warnings(self, name: str) -> Iterator[Text]:
        """`name` is that of its limit state."""
        if "periods" in self.assumed_units:
            yield Text("The {name} spectrum names no unit for its periods, so they are taken to be in s.", name=name)
        if "accelerations" in self.assumed_units:
            yield Text(
                "The {name} spectrum names no unit for its accelerations, so they are taken to be in g.", name=name
            )
        if not self.given_tc and self.acceleration(self.tc) < _LEAST_SHARE_AT_TC * self._greatest(0):
            yield Text(
                "The {name} spectrum has no plateau up to the derived TC of {tc:.3f} s, on which N2 depends. Check it, "
                "or give `tc`.",
                name=name,
                tc=self.tc,
            )
        last = float(self.periods[-1])
        before_end = max(spectral_displacement(self, period) for period in self.periods[self.periods <= 0.9 * last])
        if spectral_displacement(self, last) > _STILL_RISING * before_end:
            yield Text(
                "The {name} spectrum has a displacement that still rises at {last:g} s, where the table ends, so "
                "longer periods and TD may be underestimated. Extend the table, and check that it is elastic, with no "
                "design floor.",
                name=name,
                last=last,
            )

    def _greatest(self, power: int) -> float:
        return float((self.accelerations * self.periods**power).max())

    def _faults(self) -> Iterator[str]:
        periods = self.periods
        accelerations = self.accelerations
        for index in np.flatnonzero(np.diff(periods) <= 0):
            yield f"the period {periods[index + 1]:g} s follows {periods[index]:g} s; list rising periods, each once"
        if not 0 <= periods[0] <= _RIGID_PERIOD:
            yield f"the table starts at {periods[0]:g} s; start it at 0 s, with the peak ground acceleration"
        if periods[-1] < LONGEST_PERIOD:
            yield (
                f"the table ends at {periods[-1]:g} s, and the rest cannot be guessed; extend it to "
                f"{LONGEST_PERIOD:g} s"
            )
        for index in np.flatnonzero(accelerations <= 0):
            yield f"the acceleration at {periods[index]:g} s is {accelerations[index]:g}; give positive ones, unrounded"
        if not _PLAUSIBLE_PGA[0] <= self.pga <= _PLAUSIBLE_PGA[1] or self._greatest(0) > GREATEST_ACCELERATION:
            yield (
                f"{self.pga:g} g at the ground and a peak of {self._greatest(0):g} g are implausible; give "
                "accelerations in g, or name their unit, such as (m/s2) in the column's heading"
            )
        if self.tc >= self.td and (self.given_tc or self.given_td):
            yield f"TC, {self.tc:.3g} s, should be less than TD, {self.td:.3g} s; correct `tc` or `td`"
        if self.given_td and self.given_td > periods[-1]:
            yield f"TD, {self.td:g} s, is beyond the table's end at {periods[-1]:g} s; extend the table"


def read_spectrum_table(path: Path) -> tuple[Array, Array]:
    """Periods in s and accelerations in g."""
    return spectrum_columns(read_table(path))[:2]


def spectrum_columns(table: Table) -> tuple[Array, Array, tuple[str, ...]]:
    """Periods in s, accelerations in g, and which of `periods` and `accelerations` had their unit assumed."""
    headings = " ".join(part for column in table.columns for part in table.headings(column)).lower()
    if "freq" in headings and "period" not in headings:
        raise InputError(Problem("is listed by frequency; give periods in s instead", table.path))
    remedy = "head two of its columns 'period (s)' and 'acceleration (g)'"
    period, acceleration = table.choose([(_PERIOD, None), (_ACCELERATION, None)], remedy)
    table = table.until_end_of([period, acceleration])
    periods = table.values(period, _PERIOD)
    accelerations = table.values(acceleration, _ACCELERATION)
    assumed = []
    if not table.names_unit(period, _PERIOD):
        assumed.append("periods")
    if not table.names_unit(acceleration, _ACCELERATION):
        assumed.append("accelerations")
    return periods, accelerations, tuple(assumed)
