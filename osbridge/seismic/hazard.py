"""The seismic action of a site at each limit state."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import action
from osbridge.codes.ntc08.action import ElasticSpectrum, Hazard
from osbridge.codes.spectrum import Spectrum, spectral_displacement

_CODE_PARAMETERS = ("ag", "F0", "Tc_star", "SS", "ST", "S", "CC", "Fv")


@dataclass(frozen=True)
class Action:
    """One earthquake, known by its horizontal spectrum alone."""

    return_period: int
    spectrum: Spectrum

    @property
    def vertical(self) -> Spectrum | None:
        return None

    def displacement(self, period: float) -> float:
        """SDe(T), the horizontal spectral displacement in m, at T in s."""
        return spectral_displacement(self.spectrum, period)

    def parameters(self) -> dict[str, float | None]:
        """The entry of `spectra` in a result's summary. Every action has every key; None where it does not apply."""
        return {
            "return_period": self.return_period,
            **dict.fromkeys(_CODE_PARAMETERS),
            "TB": self.spectrum.tb,
            "TC": self.spectrum.tc,
            "TD": self.spectrum.td,
            "pga": self.spectrum.pga,
        }


@dataclass(frozen=True)
class CodeAction(Action):
    """An earthquake with the code's spectra."""

    spectrum: ElasticSpectrum
    hazard: Hazard
    soil: str
    topography: str

    @classmethod
    def of(cls, years: int, hazard: Hazard, soil: str, topography: str) -> Self:
        """For a return period in years, a soil category from A to E, and a topography from T1 to T4."""
        spectrum = action.horizontal_spectrum(hazard, soil, topography)
        return cls(return_period=years, spectrum=spectrum, hazard=hazard, soil=soil, topography=topography)

    @property
    def vertical(self) -> Spectrum:
        return action.vertical_spectrum(self.hazard, self.topography)

    def displacement(self, period: float) -> float:
        return action.elastic_displacement(self.spectrum, self.soil, period)

    def parameters(self) -> dict[str, float | None]:
        return super().parameters() | {
            "ag": self.hazard.ag,
            "F0": self.hazard.f0,
            "Tc_star": self.hazard.tc_star,
            "SS": action.stratigraphic_factor(self.soil, self.hazard),
            "ST": action.TOPOGRAPHIC_FACTOR[self.topography],
            "S": self.spectrum.s,
            "CC": action.corner_factor(self.soil, self.hazard),
            "Fv": action.vertical_amplification(self.hazard),
        }


def hazard_at(years: float, by_return_period: Mapping[int, Hazard]) -> Hazard | None:
    """ag, F0 and TC* at a return period in years, or None outside the table: they are never extrapolated."""
    below = max((tabulated for tabulated in by_return_period if tabulated <= years), default=None)
    above = min((tabulated for tabulated in by_return_period if tabulated >= years), default=None)
    if below is None or above is None:
        return None
    if below == above:
        return by_return_period[below]
    return action.interpolate_hazard(years, (below, by_return_period[below]), (above, by_return_period[above]))


def state_return_periods(reference_period: float) -> dict[LimitState, int]:
    """TR of each limit state, from VR in years. They are whole years, as in the code's tables: 474.6 is 475."""
    return {state: round(action.return_period(reference_period, action.EXCEEDANCE[state])) for state in LimitState}


def hazard_curve(hazards: Mapping[LimitState | int, Hazard], reference_period: float) -> dict[int, Hazard]:
    """Every level by its return period, from the shortest. A limit state replaces a row of the same return period."""
    years = state_return_periods(reference_period)
    curve = {key: hazard for key, hazard in hazards.items() if isinstance(key, int)}
    curve |= {years[state]: hazards[state] for state in LimitState if state in hazards}
    return dict(sorted(curve.items()))


def site_actions(
    hazards: Mapping[LimitState | int, Hazard], reference_period: float, soil: str, topography: str
) -> dict[LimitState, Action]:
    """The action of each limit state that `hazards` names, or whose return period its return periods bracket."""
    by_return_period = {key: hazard for key, hazard in hazards.items() if isinstance(key, int)}
    curve = hazard_curve(hazards, reference_period)
    actions: dict[LimitState, Action] = {}
    for state, years in state_return_periods(reference_period).items():
        if hazard := hazards.get(state) or (hazard_at(years, by_return_period) and hazard_at(years, curve)):
            actions[state] = CodeAction.of(years, hazard, soil, topography)
    return actions
