"""What the results say of the seismic action: its parameters, its spectra, and what was assumed for them."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from osbridge.assess.findings import Findings
from osbridge.codes.edition import Edition
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import LONGEST_PERIOD, RETURN_PERIODS, VERTICAL_Q, design_acceleration
from osbridge.codes.spectrum import Spectrum
from osbridge.description.model import Model
from osbridge.description.site import Site
from osbridge.seismic.hazard import Action, CodeAction
from osbridge.seismic.tabulated import TabulatedSpectrum
from osbridge.text import Text

_CURVE_PERIODS = np.linspace(0, LONGEST_PERIOD, 401).round(2).tolist()


def record_action(model: Model, findings: Findings) -> None:
    if "code" not in model.model_fields_set:
        findings.warnings.append(
            Text(
                "The model names no code, so NTC 2008 is used, which NTC 2018 has replaced. Write code: NTC18, or "
                "code: NTC08 to keep the older edition."
            )
        )
    if model.site:
        actions = {str(state): action for state, action in model.actions().items()}
        record_spectra(model.edition, model.site, actions, findings)


def record_spectra(
    edition: Edition,
    site: Site,
    actions: Mapping[str, Action],
    findings: Findings,
    periods: Sequence[float] | None = None,
    q: float | None = None,
) -> None:
    """`actions` are named by limit state or return period. With `q`, the design spectra are reported too."""
    if site.place and any(isinstance(action, CodeAction) for action in actions.values()):
        findings.assumptions += site.place.assumptions
        findings.warnings += site.place.warnings
    findings.assumptions += _assumptions(edition, site, actions, q)
    for name, action in actions.items():
        findings.summarise(spectra={name: action.parameters()})
        findings.add_rows("action", [{"limit_state": name, **action.parameters()}])
        columns = ordinates(name, action, periods or with_corners(action, _CURVE_PERIODS), q, edition)
        findings.tables["spectra"].append({"limit_state": name, **columns})
        if isinstance(table := action.spectrum, TabulatedSpectrum):
            findings.assumptions += table.assumptions(name)
            findings.warnings += table.warnings(name)
    if periods and max(periods) > LONGEST_PERIOD:
        findings.warnings.append(
            Text(
                "The code's acceleration spectra hold up to {longest_period:g} s; longer periods need a site study.",
                longest_period=LONGEST_PERIOD,
            )
        )


def with_corners(action: Action, periods: Sequence[float]) -> list[float]:
    """`periods`, and those at which the horizontal spectrum changes branch."""
    return sorted({*periods, action.spectrum.tb, action.spectrum.tc, action.spectrum.td})


def ordinates(
    name: str, action: Action, periods: Sequence[float], q: float | None, edition: Edition
) -> dict[str, list[float | None]]:
    """Accelerations in g and displacements in m; None for a vertical spectrum that is not known."""
    state = LimitState(name) if name in LimitState.__members__ else LimitState.SLV

    def accelerations(spectrum: Spectrum | None, factor: float | None = None) -> list[float | None]:
        if spectrum is None:
            return [None] * len(periods)
        factor = factor and edition.action.behaviour_factor(state, factor)
        if factor is None:
            return [spectrum.acceleration(period) for period in periods]
        return [design_acceleration(spectrum, period, factor) for period in periods]

    columns: dict[str, list[float | None]] = {
        "period": list(periods),
        "acceleration": accelerations(action.spectrum),
        "displacement": [action.displacement(period) for period in periods],
        "vertical": accelerations(action.vertical),
    }
    if q is not None:
        columns["design"] = accelerations(action.spectrum, q)
        columns["vertical_design"] = accelerations(action.vertical, VERTICAL_Q)
    return columns


def _assumptions(edition: Edition, site: Site, actions: Mapping[str, Action], q: float | None) -> Iterator[str]:
    rules = edition.action
    clauses = edition.clauses
    if any(isinstance(action, CodeAction) for action in actions.values()):
        yield Text(
            "The code's spectra are for soil {soil}, topography {topography} at the crest, and 5 % damping.",
            soil=site.soil,
            topography=site.topography,
        )
        yield Text(
            "The soil's class is taken as given, and should follow from {soil_velocity} ({clause}).",
            soil_velocity=rules.soil_velocity,
            clause=clauses["soil"],
        )
    if any(name in LimitState.__members__ for name in actions):
        yield Text(
            "Limit states have a reference period of {reference_period:g} years ({clause}). Their "
            "return periods are rounded to whole years, and held within {shortest} and {longest}.",
            reference_period=site.reference_period,
            clause=clauses["reference_period"],
            shortest=RETURN_PERIODS[0],
            longest=RETURN_PERIODS[-1],
        )
    if rules.least_vertical_ag and isinstance(life_safety := actions.get(LimitState.SLV), CodeAction):
        ag = life_safety.hazard.ag
        least = rules.least_vertical_ag
        if ag < least:
            yield Text(
                "At SLV ag is {ag:.3f} g, below {least:g} g, so the vertical component is not required ({clause}).",
                ag=ag,
                least=least,
                clause=clauses["vertical"],
            )
        else:
            yield Text(
                "At SLV ag is {ag:.3f} g, at least {least:g} g, so long spans, cantilevers, prestressed members and "
                "columns that stand on beams also need the vertical component ({clause}).",
                ag=ag,
                least=least,
                clause=clauses["vertical"],
            )
    if q is not None:
        yield Text(
            "Design spectra have q = {q:g} horizontally and {vertical_q:g} vertically, and are at least 0.2 ag "
            "({clause}).",
            q=q,
            vertical_q=VERTICAL_Q,
            clause=clauses["design_spectrum"],
        )
        at_damage = rules.behaviour_factor(LimitState.SLD, q)
        if at_damage:
            yield Text("The design spectrum of SLO is the elastic one, and that of SLD has q = {q:g}.", q=at_damage)
        else:
            yield Text("The design spectra of SLO and SLD are the elastic ones.")
        if not all(isinstance(action, CodeAction) for action in actions.values()):
            yield Text("The design floor of a site-specific table is 0.2 times its own peak ground acceleration.")
