"""Seismic action (NTC08 2.4, 3.2). Accelerations in g, periods in s, return periods in years."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from osbridge.codes.limit_states import LimitState
from osbridge.codes.spectrum import Spectrum, spectral_displacement
from osbridge.units import G

USE_COEFFICIENT = {"I": 0.7, "II": 1.0, "III": 1.5, "IV": 2.0}  # Tab. 2.4.II
TOPOGRAPHIC_FACTOR = {"T1": 1.0, "T2": 1.2, "T3": 1.2, "T4": 1.4}  # Tab. 3.2.VI, at the crest
EXCEEDANCE = {LimitState.SLO: 0.81, LimitState.SLD: 0.63, LimitState.SLV: 0.10, LimitState.SLC: 0.05}  # Tab. 3.2.I
LONGEST_PERIOD = 4.0  # 3.2.3.2: longer fundamental periods need a site study
RETURN_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)  # those of Allegato B
VERTICAL_Q = 1.5  # 7.3.1
_TF = 10.0  # Tab. 3.2.VIII
_DESIGN_FLOOR = 0.2  # 3.2.3.5, of ag


class _Soil(NamedTuple):
    """SS = intercept − slope F0 ag, from `least` to `most`. CC = cc_factor TC*^cc_exponent. TE is in s."""

    intercept: float
    slope: float
    least: float
    most: float
    cc_factor: float
    cc_exponent: float
    te: float


_SOILS = {  # Tab. 3.2.V and 3.2.VIII
    "A": _Soil(intercept=1.00, slope=0.00, least=1.00, most=1.00, cc_factor=1.00, cc_exponent=0.00, te=4.5),
    "B": _Soil(intercept=1.40, slope=0.40, least=1.00, most=1.20, cc_factor=1.10, cc_exponent=-0.20, te=5.0),
    "C": _Soil(intercept=1.70, slope=0.60, least=1.00, most=1.50, cc_factor=1.05, cc_exponent=-0.33, te=6.0),
    "D": _Soil(intercept=2.40, slope=1.50, least=0.90, most=1.80, cc_factor=1.25, cc_exponent=-0.50, te=6.0),
    "E": _Soil(intercept=2.00, slope=1.10, least=1.00, most=1.60, cc_factor=1.15, cc_exponent=-0.40, te=6.0),
}


class Hazard(NamedTuple):
    """The site's parameters on flat rock for one return period (3.2): ag in g, F0, and TC* in s."""

    ag: float
    f0: float
    tc_star: float


def reference_period(nominal_life: float, use_class: str) -> float:
    """VR = VN CU, the reference period in years, at least 35 (2.4.3).

    nominal_life: VN, in years.
    use_class: I to IV, which gives CU.
    """
    return max(nominal_life * USE_COEFFICIENT[use_class], 35.0)


def return_period(reference: float, exceedance: float) -> float:
    """TR = −VR/ln(1 − PVR), the return period in years, held within 30 and 2475 (Allegato A).

    reference: VR, in years.
    exceedance: PVR, the probability of exceedance in VR, as a fraction.
    """
    return min(max(-reference / math.log(1 - exceedance), RETURN_PERIODS[0]), RETURN_PERIODS[-1])


def interpolate_hazard(years: float, below: tuple[float, Hazard], above: tuple[float, Hazard]) -> Hazard:
    """The parameters between two tabulated return periods, linear in their logarithms (Allegato A, eq. 2).

    years: TR, in years.
    below, above: the tabulated TR on each side, in years, with its parameters.
    """
    shorter, at_shorter = below
    longer, at_longer = above
    share = math.log(years / shorter) / math.log(longer / shorter)
    return Hazard(*(low * (high / low) ** share for low, high in zip(at_shorter, at_longer, strict=True)))


def stratigraphic_factor(soil: str, hazard: Hazard) -> float:
    """SS, the stratigraphic amplification of a soil category, A to E (Tab. 3.2.V)."""
    row = _SOILS[soil]
    return min(max(row.intercept - row.slope * hazard.f0 * hazard.ag, row.least), row.most)


def corner_factor(soil: str, hazard: Hazard) -> float:
    """CC = TC/TC* of a soil category, A to E (Tab. 3.2.V)."""
    return _SOILS[soil].cc_factor * math.pow(hazard.tc_star, _SOILS[soil].cc_exponent)


def damping_correction(damping: float) -> float:
    """η, the factor on the 5 % spectrum (eq. 3.2.6). `damping` is ξ, as a fraction."""
    return max(math.sqrt(0.10 / (0.05 + damping)), 0.55)


@dataclass(frozen=True)
class ElasticSpectrum:
    """The four-branch horizontal spectrum (3.2.3.2.1). With f0 = 2.5 it is also that of EN 1998-1 3.2.2.2.

    ag is in g, S = SS ST, and the corner periods TB, TC and TD are in s.
    """

    ag: float
    f0: float
    s: float
    tb: float
    tc: float
    td: float

    @property
    def pga(self) -> float:
        """ag S, the peak acceleration at the surface, in g."""
        return self.ag * self.s

    @property
    def corner_displacement(self) -> float:
        """SDe(TD), in m."""
        return spectral_displacement(self, self.td)

    def acceleration(self, period: float, eta: float = 1.0) -> float:
        """Se(T) in g (eq. 3.2.4), from T in s and the damping correction η."""
        plateau = self.ag * self.s * eta * self.f0
        if period < self.tb:
            return plateau * (period / self.tb + (1 - period / self.tb) / (eta * self.f0))
        if period < self.tc:
            return plateau
        if period < self.td:
            return plateau * self.tc / period
        return plateau * self.tc * self.td / period**2


def horizontal_spectrum(hazard: Hazard, soil: str, topography: str) -> ElasticSpectrum:
    """The site's horizontal elastic spectrum (eq. 3.2.5, 3.2.7 to 3.2.9)."""
    tc = corner_factor(soil, hazard) * hazard.tc_star
    s = stratigraphic_factor(soil, hazard) * TOPOGRAPHIC_FACTOR[topography]
    return ElasticSpectrum(ag=hazard.ag, f0=hazard.f0, s=s, tb=tc / 3, tc=tc, td=4 * hazard.ag + 1.6)


def vertical_amplification(hazard: Hazard) -> float:
    """Fv, the greatest amplification of the vertical spectrum (eq. 3.2.11)."""
    return 1.35 * hazard.f0 * math.sqrt(hazard.ag)


def vertical_spectrum(hazard: Hazard, topography: str) -> ElasticSpectrum:
    """The vertical elastic spectrum, the same on any soil (eq. 3.2.10, Tab. 3.2.VII).

    Its plateau is ag ST Fv and its first branch keeps F0, so it is the horizontal shape with S = ST Fv / F0.
    """
    s = TOPOGRAPHIC_FACTOR[topography] * vertical_amplification(hazard) / hazard.f0
    return ElasticSpectrum(ag=hazard.ag, f0=hazard.f0, s=s, tb=0.05, tc=0.15, td=1.0)


def ground_displacement(spectrum: ElasticSpectrum) -> float:
    """Peak ground displacement dg in m (3.2.3.3)."""
    return 0.025 * spectrum.pga * G * spectrum.tc * spectrum.td


def elastic_displacement(spectrum: ElasticSpectrum, soil: str, period: float) -> float:
    """SDe(T) in m at 5 % damping, which falls to the ground's own displacement between TE and TF (3.2.3.2.3).

    soil: the category, A to E, which gives TE.
    period: T, in s.
    """
    te = _SOILS[soil].te
    if period <= te:
        return spectral_displacement(spectrum, period)
    share = min((period - te) / (_TF - te), 1.0)
    return ground_displacement(spectrum) * (spectrum.f0 + (1 - spectrum.f0) * share)


def design_acceleration(spectrum: Spectrum, period: float, q: float) -> float:
    """Sd(T) in g for an ultimate limit state, at T in s: η becomes 1/q, and Sd is at least 0.2 ag (3.2.3.5).

    A spectrum of another shape is reduced as the code's is: not at all at T = 0, and by q from TB on.
    Its ag on rock is unknown, so its floor is taken on the acceleration at the surface.
    """
    if isinstance(spectrum, ElasticSpectrum):
        return max(spectrum.acceleration(period, eta=1 / q), _DESIGN_FLOOR * spectrum.ag)
    rigid = spectrum.pga * max(1 - period / spectrum.tb, 0.0)
    return max(spectrum.acceleration(period) / q + rigid * (1 - 1 / q), _DESIGN_FLOOR * spectrum.pga)
