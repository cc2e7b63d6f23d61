"""The earthquake that a structure can take, over the one that it must take."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import Any, NamedTuple, Self

import scipy

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.n2 import Bilinear
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import RETURN_PERIODS
from osbridge.codes.ntc08.behaviour import force_reduction
from osbridge.codes.spectrum import Spectrum
from osbridge.description.site import Site
from osbridge.seismic.hazard import Action
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

_RETURN_PERIOD_EXPONENT = 0.41


class Failure(NamedTuple):
    """Where along a capacity curve a mechanism first fails."""

    mechanism: CheckKind
    subject: str
    displacement: float = math.inf
    part: str = ""
    reached: bool = True
    """False if it had not failed when the curve ended there."""
    q_star: float = math.inf
    """For a limit on q*, in place of a displacement."""
    control_point: str = ""
    """The edge of the roof whose displacement that is; empty for the mass centre."""
    strength_lost: float = 0.0
    """The share of the peak shear whose loss is all that places it."""

    @property
    def bound(self) -> str | None:
        """That of its index."""
        return None if self.reached else "lower"


class Index(NamedTuple):
    value: float
    """Capacity over demand, in peak ground acceleration at the surface."""
    method: str
    return_period: float | None = None
    bound: str | None = None
    """`lower` if the true value is greater."""


class Candidate(NamedTuple):
    """A failure in a run, which competes for the building's index."""

    run: str
    failure: Failure
    pga_ratio: Index


@dataclass(frozen=True, kw_only=True)
class SafetyIndex:
    """ζE of a building at one limit state, with the failure that sets it."""

    value: float
    method: str = ""
    mechanism: str = ""
    subject: str = ""
    part: str = ""
    bound: str | None = None
    """`lower` if the true value may be greater, and `upper` if it may be less."""
    run: str = ""
    pga_capacity: float = math.nan
    """At the surface, in g."""
    pga_demand: float = math.nan
    return_period: float | None = None
    return_period_index: float | None = None
    control_point: str = ""
    following: Sequence["SafetyIndex"] = ()
    """The failures that would set it in turn, as the earlier ones were mended."""

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Self:
        """From an entry of `safety_index` in stored results."""
        stored = {field.name: record[field.name] for field in fields(cls) if field.name in record}
        return cls(**stored, following=[cls.from_record(later) for later in record.get("next", ())])

    def row(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self) if field.name != "following"}

    def record(self) -> dict[str, Any]:
        return self.row() | {"next": [later.row() for later in self.following]}


def fixed_shape_index(fit: Bilinear, failure: Failure, spectrum: Spectrum) -> float:
    """ζE of NTC 8.3, as the factor on the whole spectrum that takes the oscillator to failure: min(Rμ, q*max)/q*."""
    ductility = failure.displacement / fit.oscillator.gamma / fit.yield_displacement
    return min(force_reduction(ductility, fit.period, spectrum.tc), failure.q_star) / fit.demand(spectrum).q_star


def capacity_index(
    site: Site, state: LimitState, fit: Bilinear, failure: Failure, method: str = "return_period"
) -> Index:
    """That of a failure along a capacity curve."""
    return scaled_index(site, state, partial(fixed_shape_index, fit, failure), method, failure.bound)


def scaled_index(
    site: Site, state: LimitState, factor_on: Callable[[Spectrum], float], method: str, bound: str | None = None
) -> Index:
    """`factor_on` a spectrum makes demand meet capacity. A return period needs the hazard at more than one."""
    required = site.actions()[state].spectrum
    span = site.return_period_range()
    if span is None or method == "fixed_shape":
        return Index(factor_on(required), "fixed_shape", bound=bound)

    def reserve(years: float) -> float:
        return factor_on(site.spectrum_at(years))

    if reserve(span[0]) >= 1 >= reserve(span[1]):
        years = float(scipy.optimize.brentq(lambda trial: reserve(trial) - 1, *span, xtol=1e-3))
        return Index(site.spectrum_at(years).pga / required.pga, "return_period", return_period=years, bound=bound)
    edge = span[0] if reserve(span[0]) < 1 else span[1]
    if edge >= RETURN_PERIODS[-1] and edge == span[1]:
        return Index(site.spectrum_at(edge).pga / required.pga, "return_period", return_period=edge, bound="lower")
    # Hazard is never extrapolated: the nearest known spectrum is scaled, and no return period is claimed.
    return Index(reserve(edge) * site.spectrum_at(edge).pga / required.pga, "fixed_shape", bound=bound)


def least_index(
    site: Site, state: LimitState, candidates: Iterable[Candidate], findings: Findings, *, incomplete: bool
) -> SafetyIndex | None:
    """Also tabulates the least of each mechanism. `incomplete` if runs are missing. None if nothing is known."""
    ranked = sorted(candidates, key=_rank)
    if not ranked:
        return None
    least: dict[CheckKind, Candidate] = {}
    for candidate in ranked:
        least.setdefault(candidate.failure.mechanism, candidate)
    findings.kinds.update(least)
    action = site.actions()[state]
    rows = (_safety_index(first, action).row() for first in least.values())
    findings.add_rows("safety_index", ({"limit_state": state} | row for row in rows))
    findings.assumptions.append(
        Text(
            "The safety index is the peak ground acceleration at which a check of the pushovers or of a local "
            "mechanism first fails, over that of the limit state, both with the soil factor S. Method return_period "
            "follows the site's hazard; fixed_shape scales one spectrum, and is used for masonry by default, and "
            "where the hazard has one level or the capacity lies outside its table."
        )
    )

    if incomplete:
        # What is missing could be worse than a lower bound, so only a failure that was reached says anything.
        # No index is given above the end of the hazard table, so that end is an upper bound too.
        ranked = [candidate for candidate in ranked if candidate.failure.reached]
    if not ranked:
        return None
    indices = [_safety_index(candidate, action) for candidate in _in_order_of_mending(ranked)]
    if incomplete:
        indices = [replace(index, bound="upper") for index in indices]
    return replace(indices[0], following=indices[1:])


def _rank(candidate: Candidate) -> tuple[float, bool, float]:
    """Among equal values, which the end of the hazard table makes, the earliest failure on its curve comes first."""
    failure = candidate.failure
    return round(candidate.pga_ratio.value, 6), not failure.reached, round(failure.displacement, 7)


def _in_order_of_mending(ranked: Sequence[Candidate]) -> list[Candidate]:
    """The first of each mechanism and, of the governing mechanism, also the next member to fail."""
    governing = ranked[0].failure
    firsts: dict[tuple[CheckKind, bool], Candidate] = {}
    for candidate in ranked:
        failure = candidate.failure
        runner_up = failure.mechanism == governing.mechanism and failure.subject != governing.subject
        firsts.setdefault((failure.mechanism, runner_up), candidate)
    return list(firsts.values())


def _safety_index(candidate: Candidate, action: Action) -> SafetyIndex:
    run, failure, index = candidate
    years = index.return_period
    return SafetyIndex(
        value=index.value,
        method=index.method,
        mechanism=failure.mechanism.id,
        subject=failure.subject,
        part=failure.part,
        bound=index.bound,
        run=run,
        pga_capacity=index.value * action.spectrum.pga,
        pga_demand=action.spectrum.pga,
        return_period=years,
        return_period_index=years and (years / action.return_period) ** _RETURN_PERIOD_EXPONENT,
        control_point=failure.control_point,
    )
