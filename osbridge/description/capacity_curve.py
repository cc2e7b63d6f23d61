"""The `capacity_curve` of a model file: a pushover that another program computed."""

import math
from collections.abc import Iterator
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator
from pydantic.json_schema import JsonSchemaValue

from osbridge.arrays import Array
from osbridge.description.curve_screen import CurveScreen
from osbridge.description.curve_suspicions import SCREENS, SYSTEMS
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Displacement, ExistingPath, LimitStateName, Mass, OneOrMore, Quantity
from osbridge.description.pasted import OrPasted, Pasted
from osbridge.description.places import MAX_STOREYS
from osbridge.description.tree import KeyPath
from osbridge.files.measures import BASE_SHEAR, DISPLACEMENT
from osbridge.files.push import Push, PushError, single_push
from osbridge.files.table import Table, read_table
from osbridge.text import Text
from osbridge.units import FORCE, LENGTH, NUMBER

END = math.inf
"""The capacity `end`: no member reaches the limit state anywhere on the curve."""

_Force = Annotated[float, Quantity(FORCE, -1e7, 1e7)]


class _Capacity(Quantity):
    def parse(self, value: object) -> float:
        return END if str(value).strip().lower() == "end" else super().parse(value)

    def json_schema(self) -> JsonSchemaValue:
        schema = super().json_schema()
        return schema | {"anyOf": [*schema["anyOf"], {"enum": ["end"]}]}


class CurveReading(NamedTuple):
    push: Push
    warnings: tuple[str, ...]
    """The units that were assumed, and what looks wrong but was let through."""


class CurveColumns(Entry):
    """The columns of a curve's file, each by its heading or by its number from 1."""

    displacement: str | None = None
    """The column of the roof displacement."""
    shear: str | None = None
    """The column of the base shear."""


class CurveUnits(Entry):
    """The units of a curve's file, where its headings name none."""

    displacement: Annotated[str, Choice(LENGTH.factors)] | None = None
    """m if neither this nor the heading gives one."""
    shear: Annotated[str, Choice(FORCE.factors)] | None = None
    """kN if neither this nor the heading gives one."""


class CapacityCurve(Entry):
    """A pushover curve from any other program, to be verified."""

    system: Annotated[str, Choice(SYSTEMS)]
    """The structural system; masonry has its own bilinear fit and a limit on q*."""
    masses: Annotated[tuple[Mass, ...], OneOrMore(repeats=True)] | None = None
    """Floor masses, from the lowest up."""
    shape: Annotated[tuple[Annotated[float, Quantity(NUMBER, -1e6, 1e6)], ...], OneOrMore(repeats=True)] | None = None
    """The first mode's displacement at each floor, at any scale."""
    gamma: Annotated[float, Quantity(NUMBER, 0.3, 3)] | None = None
    """The participation factor of the curve's control point; with `m_star`, in place of `masses` and `shape`."""
    m_star: Mass | None = None
    """The mass of the equivalent oscillator."""
    storeys: Annotated[int, Field(ge=1, le=MAX_STOREYS)] | None = None
    """With `gamma`: the number of storeys, by which the curve's period and drift are screened."""
    points: Annotated[tuple[tuple[Displacement, _Force], ...] | Pasted, OrPasted()] | None = None
    """Pairs of roof displacement and base shear."""
    file: ExistingPath | None = None
    """A table with those two columns, in place of `points`; m and kN unless the headings name units."""
    sheet: str | None = None
    """The sheet of `file`, if it is a workbook with several."""
    columns: CurveColumns | None = None
    """The columns of `file`, if its headings leave them in doubt."""
    units: CurveUnits | None = None
    """The units of `file`, if its headings name none."""
    capacity: dict[LimitStateName, Annotated[float, _Capacity(LENGTH, 1e-5, 3)]] = Field(default_factory=dict)
    """The roof displacement at which the other program found each limit state to be reached. At SLV or SLC, `end`
    states that no member reaches it before the curve ends. Concrete and steel cannot pass without it."""
    confirmed: Annotated[tuple[Annotated[str, Choice(SCREENS)], ...], OneOrMore()] = ()
    """What looks wrong in the curve, and has been checked to be right. The report says so."""

    @property
    def known_mass(self) -> float:
        """In t: the total if the floor masses are given, and otherwise the first mode's effective mass, Γ m*."""
        return self.gamma * self.m_star if self.gamma and self.m_star else sum(self.masses or ())

    def curve(self) -> tuple[Array, Array]:
        """Displacement and base shear from the origin, both positive whatever the direction of the push."""
        push = self.read().push
        return push.displacement, push.shear

    def adjustments(self) -> tuple[str, ...]:
        """What was done to the points in order to make `curve` of them, in sentences for the report."""
        return self.read().push.adjustments

    def read(self) -> CurveReading:
        if isinstance(self.points, Pasted):
            return self._tabulated(self.points.table())
        if self.file:
            return self._tabulated(read_table(self.file, self.sheet))
        displacement, shear = np.array(self.points, dtype=float).reshape(-1, 2).T
        return self._screened(single_push(displacement, shear))

    def _tabulated(self, table: Table) -> CurveReading:
        columns = self.columns or CurveColumns()
        units = self.units or CurveUnits()
        remedy = "say which in `columns`, such as {displacement: 2, shear: 3}"
        first, second = table.choose([(DISPLACEMENT, columns.displacement), (BASE_SHEAR, columns.shear)], remedy)
        table = table.until_end_of([first, second])
        displacement = table.values(first, DISPLACEMENT, units.displacement, "units.displacement")
        shear = table.values(second, BASE_SHEAR, units.shear, "units.shear")
        assumed = []
        if not (units.displacement or table.names_unit(first, DISPLACEMENT)):
            assumed.append(Text("The curve's table names no unit for its displacements, so they are taken to be in m."))
        if not (units.shear or table.names_unit(second, BASE_SHEAR)):
            assumed.append(Text("The curve's table names no unit for its shears, so they are taken to be in kN."))
        try:
            push, warnings = self._screened(single_push(displacement, shear))
        except PushError as error:
            raise table.fault_at(error.point, str(error)) from None
        return CurveReading(push, (*assumed, *warnings))

    def _screened(self, push: Push) -> CurveReading:
        screen = CurveScreen(
            system=self.system,
            mass=self.known_mass,
            m_star=self._oscillator_mass(),
            storeys=len(self.masses) if self.masses else self.storeys,
            capacities=self.capacity,
            confirmed=self.confirmed,
            from_table=not isinstance(self.points, tuple),
        )
        for fault in screen.faults(push):
            raise fault
        return CurveReading(push, tuple(screen.warnings(push)))

    def _oscillator_mass(self) -> float:
        if self.masses and self.shape:
            return float(np.dot(self.masses, self.shape)) / self.shape[-1]
        assert self.m_star is not None
        return self.m_star

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := [*self._source_faults(), *self._oscillator_faults(), *self._capacity_faults()]:
            raise located_error(faults)
        if isinstance(self.points, Pasted):
            with self.points.faults_at("points"):
                self.read()
        elif self.points is not None:
            try:
                self.read()
            except PushError as error:
                place = () if error.point is None else (error.point,)
                raise located_error([(("points", *place), str(error))]) from None
        return self

    def _source_faults(self) -> Iterator[tuple[KeyPath, str]]:
        if (self.points is None) == (self.file is None):
            yield (), "give either `points` or `file`"
        elif self.file is None:
            idle = ("sheet",) if isinstance(self.points, Pasted) else ("sheet", "columns", "units")
            for key in idle:
                if getattr(self, key):
                    yield (key,), "describes a `file`; remove it, since `points` are given"

    def _oscillator_faults(self) -> Iterator[tuple[KeyPath, str]]:
        given = {key for key in ("masses", "shape", "gamma", "m_star") if getattr(self, key)}
        if given not in ({"masses", "shape"}, {"gamma", "m_star"}):
            yield (), "give either `masses` and `shape`, or `gamma` and `m_star`"
        elif self.masses and self.shape:
            if len(self.shape) != len(self.masses):
                yield ("shape",), f"has {len(self.shape)} values; give one for each of the masses"
            elif not self.shape[-1] or any(not 0 <= value / self.shape[-1] <= 1.2 for value in self.shape):
                yield ("shape",), "should grow towards the roof with one sign; list it from the lowest floor"
            if self.storeys not in (None, len(self.masses)):
                yield ("storeys",), f"differs from the number of masses, {len(self.masses)}; remove it"

    def _capacity_faults(self) -> Iterator[tuple[KeyPath, str]]:
        for state, capacity in self.capacity.items():
            if capacity == END and not state.ultimate:
                yield ("capacity", state), f"`end` is for SLV and SLC; give the roof displacement at {state}"
