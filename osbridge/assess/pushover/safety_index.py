"""The earthquake that a structure can take, over the one that it must take."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

import scipy

from osbridge.assess.findings import Findings
from osbridge.assess.pushover.n2 import Bilinear
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import RETURN_PERIODS
from osbridge.codes.ntc08.behaviour import force_reduction
from osbridge.codes.spectrum import Spectrum
from osbridge.description.site import Site
from osbridge.seismic.hazard import Action

_RETURN_PERIOD_EXPONENT = 0.41


class Failure(NamedTuple):
    """Where along a capacity curve a mechanism first fails."""

    mechanism: str
    subject: str
    displacement: float = math.inf
    part: str = ""
    reached: bool = True
    """False if it had not failed when the curve ended there."""
    q_star: float = math.inf
    """For a limit on q*, in place of a displacement."""
    control_point: str = ""
    """The edge of the roof whose displacement that is; empty for the mass centre."""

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


Candidate: TypeAlias = tuple[str, Failure, Index]
"""A run, a failure in it, and its index."""


def fixed_shape_index(fit: Bilinear, failure: Failure, spectrum: Spectrum) -> float:
    """The factor on the whole spectrum that takes the oscillator to the failure."""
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
        return Index(factor_on(required), "fixed_shape", None, bound)

    def reserve(years: float) -> float:
        return factor_on(site.spectrum_at(years))

    if reserve(span[0]) >= 1 >= reserve(span[1]):
        years = float(scipy.optimize.brentq(lambda trial: reserve(trial) - 1, *span, xtol=1e-3))
        return Index(site.spectrum_at(years).pga / required.pga, "return_period", years, bound)
    edge = span[0] if reserve(span[0]) < 1 else span[1]
    if edge >= RETURN_PERIODS[-1] and edge == span[1]:
        return Index(site.spectrum_at(edge).pga / required.pga, "return_period", edge, "lower")
    # Hazard is never extrapolated: the nearest known spectrum is scaled, and no return period is claimed.
    return Index(reserve(edge) * site.spectrum_at(edge).pga / required.pga, "fixed_shape", None, bound)


def record_indices(
    site: Site, state: LimitState, candidates: Iterable[Candidate], incomplete: bool, findings: Findings
) -> None:
    """The least index of each mechanism over the candidates. `incomplete` if runs are missing."""
    # Among equal values, which the end of the hazard table makes, the earliest failure on its curve comes first.
    ranked = sorted(candidates, key=lambda c: (round(c[2].value, 6), not c[1].reached, round(c[1].displacement, 7)))
    if not ranked:
        return
    least: dict[str, Candidate] = {}
    for candidate in ranked:
        least.setdefault(candidate[1].mechanism, candidate)
    action = site.actions()[state]
    findings.add_rows("safety_index", ({"limit_state": state} | _entry(first, action) for first in least.values()))

    if incomplete:
        # What is missing could be worse than a lower bound, so only a failure that was reached says anything.
        # No index is given above the end of the hazard table, so that end is an upper bound too.
        ranked = [candidate for candidate in ranked if candidate[1].reached]
    if ranked:
        governing, *following = (_entry(candidate, action) for candidate in _in_order_of_mending(ranked))
        bound = {"bound": "upper"} if incomplete else {}
        findings.summary.setdefault("safety_index", {})[state] = (
            governing | bound | {"next": [entry | bound for entry in following]}
        )
    findings.assumptions.append(
        "The safety index is the peak ground acceleration at which a check of the pushovers or of a local mechanism "
        "first fails, over that of the limit state, both with the soil factor S. Method return_period follows the "
        "site's hazard; fixed_shape scales one spectrum, and is used for masonry by default, and where the hazard has "
        "one level or the capacity lies outside its table."
    )


def _in_order_of_mending(ranked: Sequence[Candidate]) -> list[Candidate]:
    """The first of each mechanism and, of the governing mechanism, also the next member to fail."""
    governing = ranked[0][1]
    firsts: dict[tuple[str, bool], Candidate] = {}
    for candidate in ranked:
        failure = candidate[1]
        runner_up = failure.mechanism == governing.mechanism and failure.subject != governing.subject
        firsts.setdefault((failure.mechanism, runner_up), candidate)
    return list(firsts.values())


def _entry(candidate: Candidate, action: Action) -> dict[str, Any]:
    run, failure, index = candidate
    years = index.return_period
    return {
        "value": index.value,
        "method": index.method,
        "mechanism": failure.mechanism,
        "subject": failure.subject,
        "part": failure.part,
        "bound": index.bound,
        "run": run,
        "pga_capacity": index.value * action.spectrum.pga,
        "pga_demand": action.spectrum.pga,
        "return_period": years,
        "return_period_index": years and (years / action.return_period) ** _RETURN_PERIOD_EXPONENT,
        "control_point": failure.control_point,
    }
