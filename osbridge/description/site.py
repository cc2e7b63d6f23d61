"""The `site` of a model file."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, Self

import numpy as np
from pydantic import Field, PlainValidator, WithJsonSchema, model_validator
from pydantic.json_schema import JsonSchemaValue

from osbridge import units
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import action
from osbridge.codes.spectrum import Spectrum
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, ExistingPath, LimitStateName, Parsed, Period, Quantity
from osbridge.description.pasted import OrPasted, Pasted
from osbridge.errors import InputError, Problem
from osbridge.files.table import read_table
from osbridge.seismic.hazard import Action, CodeAction, hazard_at, hazard_curve, site_actions, state_return_periods
from osbridge.seismic.islands import island_at, island_named, island_names
from osbridge.seismic.place import Place, grid_place, island_place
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


class HazardLevel(Entry):
    """The site's parameters on flat rock for one limit state or return period."""

    ag: Annotated[float, Quantity(units.ACCELERATION, 0.001, 1.0)]
    """Peak ground acceleration on rock."""
    F0: Annotated[float, Quantity(units.NUMBER, 1.5, 4.0)]
    """Greatest spectral amplification."""
    Tc_star: Annotated[float, Quantity(units.TIME, 0.05, 1.0)]
    """End of the plateau on rock."""


def _level_name(value: object) -> LimitState | int:
    text = str(value).strip().upper()
    if text in LimitState.__members__:
        return LimitState(text)
    if text.isdecimal() and 1 <= int(text) <= 100_000:
        return int(text)
    raise ValueError("should be a limit state (SLO, SLD, SLV, SLC) or a return period in whole years")


_LevelName = Annotated[LimitState | int, PlainValidator(_level_name), WithJsonSchema({"type": "string"})]


class _IslandName(Parsed):
    def parse(self, value: object) -> str:
        return island_named(str(value)).name

    def json_schema(self) -> JsonSchemaValue:
        return {"type": "string", "examples": list(island_names())}


class SiteLocation(Entry):
    """A point in Italy, in decimal degrees."""

    lat: Annotated[float, Quantity(units.NUMBER, -90, 90)]
    """Latitude, in degrees north."""
    lon: Annotated[float, Quantity(units.NUMBER, -180, 180)]
    """Longitude, in degrees east."""


@dataclass(frozen=True)
class _Resolved:
    """What a site's keys come to, once its files are read."""

    place: Place | None
    curve: dict[int, action.Hazard]
    actions: dict[LimitState, Action]


class Site(Entry):
    """Where the structure stands, and how long it must last."""

    soil: Annotated[str, Choice("ABCDE")] | None = None
    """Ground type, A to E (NTC 3.2.2); needed unless every spectrum is a table."""
    topography: Annotated[str, Choice(action.TOPOGRAPHIC_FACTOR)] = "T1"
    """Topographic category; its factor is taken at the crest."""
    nominal_life: Annotated[float, Quantity(units.YEARS, 1, 1000)] = 50.0
    """VN (NTC 2.4.1)."""
    use_class: Annotated[str, Choice(action.USE_COEFFICIENT)] = "II"
    """Class of use (NTC 2.4.2)."""
    school: bool = False
    """Whether a building of use class III is a school, which sets the index that an improvement must reach."""
    hazard: dict[_LevelName, HazardLevel] = Field(default_factory=dict)
    """ag, F0 and Tc_star by limit state, or by return period in years."""
    location: SiteLocation | None = None
    """Latitude and longitude, at which the hazard is read from the national grid."""
    island: Annotated[str, _IslandName()] | None = None
    """Sardegna, or another island that has its own values (DM 14/01/2008 Allegato B, Tabella 2)."""
    grid: ExistingPath | None = None
    """The Ministry's spettri2008.csv; else the file that OSBRIDGE_HAZARD_GRID names, else the installed one."""
    spectrum: dict[LimitStateName, SiteSpectrum] = Field(default_factory=dict)
    """Site-specific spectra by limit state, each in place of the code's."""

    @property
    def reference_period(self) -> float:
        return action.reference_period(self.nominal_life, self.use_class)

    @property
    def place(self) -> Place | None:
        """The hazard of `location` or `island`, with its origin."""
        return self._resolved.place

    def actions(self) -> dict[LimitState, Action]:
        """The earthquake of each limit state that has a hazard, from the most frequent."""
        return dict(self._resolved.actions)

    def return_period_range(self) -> tuple[float, float] | None:
        """The return periods between which the hazard is known; None for one level, or with a tabulated spectrum."""
        curve = self._resolved.curve
        return (min(curve), max(curve)) if len(curve) > 1 else None

    def action_at(self, years: float) -> Action:
        """The earthquake of a return period within `return_period_range`."""
        hazard = hazard_at(years, self._resolved.curve)
        if hazard is None or self.soil is None:
            span = self.return_period_range()
            remedy = (
                f"choose one from {span[0]:g} to {span[1]:g} years"
                if span
                else "that needs a location, an island or two levels of site.hazard, and no site.spectrum"
            )
            raise InputError(Problem(f"the hazard is not known at a return period of {years:g} years; {remedy}"))
        return CodeAction.of(round(years), hazard, self.soil, self.topography)

    def spectrum_at(self, years: float) -> Spectrum:
        return self.action_at(years).spectrum

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        vars(copy).pop("_resolved", None)  # it belongs to the old values
        return copy

    @cached_property
    def _resolved(self) -> _Resolved:
        place = self._find_place()
        levels = {key: action.Hazard(level.ag, level.F0, level.Tc_star) for key, level in self.hazard.items()}
        levels.update(place.hazards.items() if place else ())
        actions = site_actions(levels, self.reference_period, self.soil, self.topography) if self.soil else {}
        for state, table in self.spectrum.items():
            with _faults_at("spectrum", state, "file" if table.file else "points"):
                actions[state] = Action(state_return_periods(self.reference_period)[state], table.read())
        # Between a table and the code's spectrum there is no rule to interpolate by.
        curve = {} if self.spectrum else hazard_curve(levels, self.reference_period)
        return _Resolved(place, curve, {state: actions[state] for state in LimitState if state in actions})

    def _find_place(self) -> Place | None:
        if self.island:
            return island_place(island_named(self.island))
        if self.location is None:
            return None
        with _faults_at("location"):
            return grid_place(self.location.lat, self.location.lon, self.grid)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        # The second check reads files, and only makes sense once the first is passed.
        if faults := list(self._key_faults()) or list(self._level_faults()):
            raise located_error(((key,) if key else (), text) for key, text in faults)
        return self

    def _key_faults(self) -> Iterator[tuple[str | None, str]]:
        placed = self.location or self.island
        if not (placed or self.hazard or self.spectrum):
            yield None, "the site has no hazard; give `location`, `island`, `hazard` or `spectrum`"
        if placed and self.hazard:
            yield "hazard", f"`{'island' if self.island else 'location'}` gives the hazard too; keep one of the two"
        if (placed or self.hazard) and self.soil is None:
            yield None, "'soil' is missing. Ground type, A to E (NTC 3.2.2)."
        if self.island and self.location:
            there = island_at(self.location.lat, self.location.lon)
            if there is None or self.island not in there.group:
                yield "island", f"the latitude and longitude are not in {self.island}; correct them, or keep only one"

    def _level_faults(self) -> Iterator[tuple[str | None, str]]:
        actions = self.actions()
        if not actions:
            yield "hazard", "brackets no limit state's return period; add return periods, or name limit states"
        of_states = [action.hazard.ag for action in actions.values() if isinstance(action, CodeAction)]
        if _falls(of_states) or _falls([hazard.ag for hazard in self._resolved.curve.values()]):
            yield "hazard", "ag falls from one limit state or return period to a rarer one; check its rows"
        if _falls([action.spectrum.pga for state, action in actions.items() if state in self.spectrum]):
            yield "spectrum", "the ground acceleration falls from one limit state to a rarer one; check the tables"


def _falls(values: list[float]) -> bool:
    return any(later < earlier for earlier, later in pairwise(values))


@contextmanager
def _faults_at(*path: str) -> Iterator[None]:
    """Places the faults of another file at the key that leads to it, so they are listed with the model's own."""
    try:
        yield
    except (InputError, ValueError) as error:
        raise located_error([(path, str(error))]) from None
