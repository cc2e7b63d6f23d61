"""The `analyses` of a model file."""

import math
from typing import Annotated

from pydantic import BeforeValidator, Field, PlainValidator

from osbridge import units
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.frame_design import GAMMA_G1, GAMMA_G2
from osbridge.codes.ntc08.gravity import GAMMA_MASONRY
from osbridge.codes.ntc08.pushover import ACCIDENTAL_ECCENTRICITY
from osbridge.description.entry import Entry
from osbridge.description.fields import (
    Choice,
    Drift,
    Eccentricity,
    LimitStateName,
    OneOrMore,
    Quantity,
)
from osbridge.description.intensity import Ida, Stripes
from osbridge.description.local_mechanisms import LocalMechanism
from osbridge.description.time_history import TimeHistorySettings

PATTERNS = ("uniform", "linear", "first_mode", "modal_shear", "fema", "adaptive")
CODE_ANGLES = (0.0, 180.0, 90.0, 270.0)
CODE_ECCENTRICITIES = (ACCIDENTAL_ECCENTRICITY, -ACCIDENTAL_ECCENTRICITY)


class Modal(Entry):
    """Periods and mode shapes of the cracked elastic building."""

    modes: int = Field(12, ge=1)
    """How many modes to report, at most. The other analyses always use all of them."""


class FrameFactor(Entry):
    """The code's behaviour factor of a reinforced concrete frame."""

    ductility_class: Annotated[str, Choice("AB")]
    """A or B."""
    regular_in_plan: bool
    """By NTC 7.2.2."""
    regular_in_height: bool
    """By NTC 7.2.2."""


def _behaviour_factor(value: object) -> float | FrameFactor:
    return FrameFactor.model_validate(value) if isinstance(value, dict) else Quantity(units.NUMBER, 1, 10).parse(value)


class ResponseSpectrum(Entry):
    """Modal response spectrum analysis of the cracked elastic building, with every mode."""

    limit_state: LimitStateName = LimitState.SLV
    """The earthquake."""
    q: Annotated[float | FrameFactor, PlainValidator(_behaviour_factor, json_schema_input_type=float | FrameFactor)] = (
        1.0
    )
    """The behaviour factor at SLV or SLC: a number, or {ductility_class:, regular_in_plan:, regular_in_height:}."""
    combination: Annotated[str, Choice(("cqc", "srss"))] = "cqc"
    """How the modes are combined."""
    eccentricity: Annotated[float, Quantity(units.RATIO, 0, 0.3)] = ACCIDENTAL_ECCENTRICITY
    """Accidental eccentricity, either way, as a share of the plan."""


def _every(value: object) -> object:
    """`{every: 45}` stands for the whole turn in such steps."""
    if not (isinstance(value, dict) and set(value) == {"every"}):
        return value
    step = Quantity(units.NUMBER, 5, 180).parse(value["every"])
    return [step * index for index in range(math.ceil(360 / step))]


_Angles = Annotated[tuple[Annotated[float, Quantity(units.NUMBER, -360, 360)], ...], OneOrMore()]


class Pushover(Entry):
    """Nonlinear static analyses; the defaults are the code's whole set."""

    angles: Annotated[_Angles, BeforeValidator(_every, json_schema_input_type=_Angles | dict[str, float])] = CODE_ANGLES
    """Directions of the push, in degrees anticlockwise from x; or {every: 45}."""
    patterns: Annotated[tuple[Annotated[str, Choice(PATTERNS)], ...], OneOrMore()] | None = None
    """Force patterns; if not given, the code's choice from Group 1 and from Group 2."""
    eccentricities: Annotated[tuple[Eccentricity, ...], OneOrMore()] = CODE_ECCENTRICITIES
    """Shifts of the mass centres, as shares of the plan across the push. Masonry adds 0 by default."""
    max_drift: Drift = 0.05
    """Roof displacement over height at which a push ends, if nothing ends it sooner."""
    oscillator: Annotated[str, Choice(("first_mode", "pattern", "elastic"))] = "first_mode"
    """The shape behind Gamma and m*: the fundamental mode (NTC), each run's pattern (EN 1998-1), or the elastic sway
    under the linear pattern, which is the default for masonry."""

    def for_masonry(self) -> "Pushover":
        """The same choices, with masonry's defaults for the rest."""
        defaults = {"eccentricities": (0.0, *CODE_ECCENTRICITIES), "oscillator": "elastic"}
        missing = {name: value for name, value in defaults.items() if name not in self.model_fields_set}
        options = self.model_copy(update=missing)
        options.model_fields_set.difference_update(missing)  # so that the report lists them as defaults
        return options


class TimeHistory(TimeHistorySettings):
    """Nonlinear time histories under both horizontal components at once."""

    limit_state: Annotated[tuple[LimitStateName, ...], OneOrMore()] = (LimitState.SLV,)
    """The limit states whose spectra the records are matched to."""


class Static(Entry):
    """The ultimate check under gravity, with the index zeta_V."""

    enabled: bool = True
    """`false` leaves the check out, as `static: false` does. An existing building then cannot pass."""
    gamma_G1: Annotated[float, Quantity(units.NUMBER, 1, 2)] = GAMMA_G1
    """The partial factor on structural permanent loads. A careful survey may justify a lower one (NTC 8.5.5)."""
    gamma_G2: Annotated[float, Quantity(units.NUMBER, 1, 2)] = GAMMA_G2
    """The partial factor on other permanent loads; that of G1 if they are well defined (NTC 2.6.1)."""
    redistribution: bool = True
    """Let a concrete beam shed up to 30 % of a support moment into its span (NTC 4.1.1.1)."""
    gamma_M: Annotated[float, Quantity(units.NUMBER, 2, 5)] = GAMMA_MASONRY
    """The partial factor on the strength of masonry, from 2 to 3 by its units and workmanship (NTC 4.5.6.1)."""
    floor_eccentricity: Annotated[float, Quantity(units.RATIO, 0, 0.5)] = round(1 / 6, 3)
    """From the middle of a masonry wall to the reaction of a floor on it, as a share of its thickness."""


def _switched(value: object) -> object:
    """`true` or `false` alone stands for `enabled`."""
    return {"enabled": value} if isinstance(value, str | bool) else value


class Analyses(Entry):
    """The analyses to run; `{}` asks for one with its defaults."""

    static: Annotated[Static, BeforeValidator(_switched, json_schema_input_type=Static | bool)] | None = None
    """The ultimate check under gravity. Where storeys give `loads`, it runs with any other check unless `false`."""
    modal: Modal | None = None
    """Modal analysis."""
    response_spectrum: ResponseSpectrum | None = None
    """Modal response spectrum analysis."""
    pushover: Pushover | None = None
    """Pushover analyses."""
    time_history: TimeHistory | None = None
    """Time histories."""
    ida: Ida | None = None
    """Incremental dynamic analysis, with fragility curves."""
    stripes: Stripes | None = None
    """Multiple-stripe analysis, with fragility curves."""
    local_mechanisms: Annotated[tuple[LocalMechanism, ...], OneOrMore()] | None = None
    """Masonry walls falling out of their plane, which no other analysis can show."""
