"""The analyses that scale records to rising intensities: `ida` and `stripes`."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from osbridge import units
from osbridge.arrays import significant
from osbridge.codes.limit_states import LimitState
from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, Drift, LimitStateName, OneOrMore, Period, Quantity
from osbridge.description.records import Records
from osbridge.description.time_history import TimeHistorySettings
from osbridge.description.tree import KeyPath

_INTENSITY = Quantity(units.ACCELERATION, 0.001, 30)


class ScaledTimeHistories(TimeHistorySettings):
    measure: Annotated[str, Choice(("sa", "pga"))] = "sa"
    """The intensity: the 5 % spectral acceleration at `period`, or the PGA; the geometric mean of a pair's two."""
    period: Period | None = None
    """That of the spectral acceleration; if not given, the mean of the fundamental periods along x and y."""
    limit_state: LimitStateName = LimitState.SLV
    """The spectrum to which records are generated or selected, before they are scaled."""
    drifts: Annotated[tuple[Drift, ...], OneOrMore()] = ()
    """Storey drifts whose exceedance gets a fragility curve, as collapse does."""
    member_checks: bool = True
    """Whether each of the code's limit states gets a fragility curve too. Without them, stored runs are far smaller."""
    confidence: Annotated[float, Quantity(units.RATIO, 0.5, 0.999)] = 0.9
    """The confidence level of the bounds on the fragility curves."""

    @property
    def needs_spectrum(self) -> bool:
        return any(records.generate or records.select for records in self.record_sets().values())

    def record_sets(self) -> dict[KeyPath, Records]:
        """Those that are used, by their place in this entry."""
        return {("records",): self.records}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        faults: list[tuple[KeyPath, str]] = [
            ((*path, "scale"), "this analysis scales each pair to its intensities; remove `scale`")
            for path, records in self.record_sets().items()
            if records.scale
        ]
        if self.period and self.measure == "pga":
            faults.append((("period",), "is for `measure: sa`; remove one of the two"))
        faults += [
            (
                ("drifts", index),
                f"is beyond the drift at which a run ends, {self.collapse_drift:g}; raise collapse_drift",
            )
            for index, drift in enumerate(self.drifts)
            if drift > self.collapse_drift
        ]
        if faults:
            raise located_error(faults)
        return self


class Ida(ScaledTimeHistories):
    """Incremental dynamic analysis: each pair is scaled up to collapse, by hunt and fill."""

    runs: int = Field(10, ge=2, le=100)
    """The number of runs for each pair."""
    first: Annotated[float, _INTENSITY] | None = None
    """The first intensity, and the first step; if not given, half the site's at `limit_state`."""
    step_growth: Annotated[float, Quantity(units.NUMBER, 0, 5)] = 1.0
    """What each step of the hunt adds to the one before, as a share of the first."""
    resolution: Annotated[float, Quantity(units.RATIO, 0.005, 1)] = 0.1
    """The gap between standing and collapse, as a share of the intensity, at which bracketing gives way to filling."""

    @property
    def needs_spectrum(self) -> bool:
        return self.first is None or super().needs_spectrum


class Stripe(Entry):
    """One intensity."""

    intensity: Annotated[float, _INTENSITY]
    """In g."""
    records: Records | None = None
    """Its own accelerograms, in place of the common ones."""


def _stripe(value: object) -> object:
    return value if isinstance(value, dict) else {"intensity": value}


class Stripes(ScaledTimeHistories):
    """Multiple-stripe analysis: a set of pairs at each of several intensities."""

    intensities: Annotated[
        tuple[Annotated[Stripe, BeforeValidator(_stripe, json_schema_input_type=Stripe | float | str)], ...],
        OneOrMore(),
    ]
    """In g; an item may also be {intensity:, records:}."""

    def record_sets(self) -> dict[KeyPath, Records]:
        return {self.place_of(index): stripe.records or self.records for index, stripe in enumerate(self.intensities)}

    def place_of(self, index: int) -> KeyPath:
        """Where the records of a stripe are given."""
        return ("intensities", index, "records") if self.intensities[index].records else ("records",)

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        levels = [significant(stripe.intensity, 4) for stripe in self.intensities]
        if again := [index for index, level in enumerate(levels) if level in levels[:index]]:
            raise located_error((("intensities", index), "repeats an earlier intensity; keep one") for index in again)
        return self
