"""Which time histories to run: the records, their scale and the damping."""

from dataclasses import dataclass

from osbridge.assess.findings import Findings
from osbridge.assess.linear.modal import Modes
from osbridge.assess.time_history.damping import ModalDamping, anchor_periods, damping_statement, rayleigh_factors
from osbridge.assess.time_history.suite_results import record_suite
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model, Setting
from osbridge.description.records import Records
from osbridge.description.time_history import COLLAPSE_DRIFT, TimeHistorySettings
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError
from osbridge.seismic.accelerogram import Pair, distinct_names
from osbridge.seismic.generation import generate_pairs
from osbridge.seismic.selection import DEFAULT_MAX_SCALE, Limits, Selection, select_suite
from osbridge.seismic.suite import Suite, scale_suite
from osbridge.text import Text

_FREE_CYCLES = 5
_MASS_SHARE = 0.9
_RECORDS = ("analyses", "time_history", "records")


@dataclass(frozen=True, eq=False)
class TimeHistoryCase:
    id: str
    limit_state: LimitState
    pair: Pair
    scale: float
    fundamental_period: float
    damping: float
    damping_periods: tuple[float, float]
    collapse_drift: float = COLLAPSE_DRIFT
    modal_damping: ModalDamping | None = None
    """If given, it takes the place of Rayleigh's."""
    higher_period: float | None = None
    """That of the shortest mode that matters, which the time step must follow; by default the fundamental one."""
    rate_damping: bool = True
    """Whether columns and walls take Rayleigh's stiffness term from the rate of their own forces."""

    @property
    def free_duration(self) -> float:
        """The time that follows the record, in which the building settles on its residual drift."""
        return _FREE_CYCLES * self.fundamental_period

    @property
    def rayleigh(self) -> tuple[float, float]:
        """The factors on mass and stiffness."""
        return (0.0, 0.0) if self.modal_damping else rayleigh_factors(self.damping, self.damping_periods)


def time_history_case(
    options: TimeHistorySettings, modes: Modes, name: str, state: LimitState, pair: Pair, scale: float
) -> TimeHistoryCase:
    """One pair at one scale, with the damping that `options` ask for. No other record has a bearing on it."""
    modal = ModalDamping(modes, options.eccentricity) if options.damping_model == "modal" else None
    return TimeHistoryCase(
        id=name,
        limit_state=state,
        pair=pair,
        scale=scale,
        fundamental_period=max(modes.sway_periods),
        damping=options.damping,
        damping_periods=anchor_periods(options, modes),
        collapse_drift=options.collapse_drift,
        modal_damping=modal,
        higher_period=modes.period_completing(_MASS_SHARE),
        rate_damping=options.damping_model != "rayleigh_committed",
    )


def time_history_assumptions(options: TimeHistorySettings, modes: Modes) -> list[str]:
    stated: list[str] = [
        damping_statement(options, modes),
        Text(
            "In the time histories the mass centres are shifted by {eccentricity:.0%} of the plan, and a storey "
            "drift of {collapse_drift:.0%} is collapse. Each record is followed by {free_cycles} fundamental periods "
            "of free vibration, whose second half gives the residual drift.",
            eccentricity=options.eccentricity,
            collapse_drift=options.collapse_drift,
            free_cycles=_FREE_CYCLES,
        ),
    ]
    if steps := options.records.processing.steps():
        in_order = steps[0]
        for step in steps[1:]:
            in_order = Text("{earlier}, then {later}", earlier=in_order, later=step)
        stated.append(Text("The recorded accelerograms are {processed}.", processed=in_order))
    return stated


def recorded_pairs(model: Model, records: Records | None = None, key: KeyPath = _RECORDS) -> list[Pair]:
    """The pairs that `records` name, none if they are generated. Read early, so that a bad file stops nothing.

    `key` is their place in the model file. By default they are those of the time histories.
    """
    if records is None:
        assert model.analyses.time_history is not None
        records = model.analyses.time_history.records
    pairs = records.read_pairs()
    count = records.pairs_run(len(pairs))
    if records.scale and len(records.scale) not in (1, count):
        message = f"has {len(records.scale)} factors for {count} pairs; give one for all, or one for each"
        raise InputError(model.problem((*key, "scale"), message))
    if records.select and records.select > len(pairs):
        message = f"asks for {records.select} pairs out of {len(pairs)} distinct ones; add records, or select fewer"
        raise InputError(model.problem((*key, "select"), message))
    return pairs


def select_pairs(model: Setting, state: LimitState, period: float, records: Records, pairs: list[Pair]) -> Selection:
    """The set that `records.select` asks for, for a building of that fundamental period."""
    limits = Limits(model.edition.least_spectral_ratio, max_scale=records.max_scale or DEFAULT_MAX_SCALE)
    period_range = model.edition.compatibility_range(state, period)
    return select_suite(pairs, model.actions()[state].spectrum, period_range, records.pairs_run(len(pairs)), limits)


def unscaled_pairs(
    model: Setting, records: Records, state: LimitState, period: float, recorded: list[Pair]
) -> list[Pair]:
    """The pairs to run: as read, or else selected or generated for the spectrum of `state`."""
    if records.select:
        return list(select_pairs(model, state, period, records, recorded).suite.pairs)
    if recorded:
        return recorded
    longest = model.edition.compatibility_range(state, period)[1]
    return list(generate_pairs(model.actions()[state].spectrum, records.generate or 0, records.seed, longest))


def time_history_cases(model: Model, modes: Modes, recorded: list[Pair], findings: Findings) -> list[TimeHistoryCase]:
    options = model.analyses.time_history
    assert options is not None
    period = max(modes.sway_periods)
    findings.assumptions += time_history_assumptions(options, modes)
    cases = []
    for state in options.limit_state:
        suite = _suite(model, state, period, recorded, findings)
        record_suite(model, state, suite, findings, recorded=bool(recorded))
        for name, pair, scale in zip(distinct_names(suite.pairs), suite.pairs, suite.scales, strict=True):
            cases.append(time_history_case(options, modes, f"{state}_{name}", state, pair, scale))
    return cases


def _suite(model: Model, state: LimitState, period: float, recorded: list[Pair], findings: Findings) -> Suite:
    assert model.analyses.time_history is not None
    records = model.analyses.time_history.records
    spectrum = model.actions()[state].spectrum
    if records.select:
        selection = select_pairs(model, state, period, records, recorded)
        if not selection.fits:
            findings.warnings.append(Text("{state}: {shortfall}", state=state, shortfall=selection.shortfall()))
        findings.warnings += selection.warnings()
        return selection.suite
    period_range = model.edition.compatibility_range(state, period)
    pairs = unscaled_pairs(model, records, state, period, recorded)
    if records.scale:
        return scale_suite(pairs, spectrum, period_range, records.scale * (len(pairs) // len(records.scale)))
    if recorded:
        return scale_suite(pairs, spectrum, period_range)
    suite = scale_suite(pairs, spectrum, period_range, [1.0] * len(pairs))
    lift = suite.lift_to(model.edition.least_spectral_ratio)
    return suite if lift <= 1 else scale_suite(pairs, spectrum, period_range, [lift] * len(pairs))
