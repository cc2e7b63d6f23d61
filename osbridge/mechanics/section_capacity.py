"""The three analyses of an RC section: design resistance, deformation capacity and moment-curvature.

Each takes N in kN, compression positive, and raises SectionOverloadedError if the section cannot carry it.
"""

from dataclasses import dataclass
from functools import lru_cache

from osbridge.codes import ddbd
from osbridge.codes.eurocode import ConfinedConcrete
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.materials import parabola_rectangle_strains
from osbridge.mechanics import laws
from osbridge.mechanics.materials import Rebar
from osbridge.mechanics.plane_section import PlaneSection, SectionOverloadedError, State
from osbridge.mechanics.rc_section import Part, RcSection


@dataclass(frozen=True)
class Capacity:
    yield_curvature: float
    """φy in 1/m: at first yield of the outer bar, or at failure if that comes first."""
    ultimate: State
    failure: str
    """`concrete`, `steel`, or `web` for the unconfined concrete beside a confined core."""


@lru_cache(maxsize=4096)
def design_resistance(section: RcSection, axial: float) -> Capacity:
    """MRd, as `ultimate.moment` in kNm: unconfined, with no limit on the steel's strain (NTC08 4.1.2.1.2.4)."""
    peak_strain, ultimate_strain = parabola_rectangle_strains(section.concrete.characteristic)
    law = laws.ParabolaRectangle(section.concrete.design, peak_strain)
    plane = PlaneSection(section, lambda _: law, lambda steel: laws.ElasticPlastic(steel.design, steel.modulus), axial)
    return _capacity(section, plane, section.outer_bar.steel.design, {"concrete": (section.top, ultimate_strain)})


@lru_cache(maxsize=4096)
def deformation_capacity(section: RcSection, axial: float) -> Capacity:
    """φy and φu in 1/m, the curvatures behind the chord rotation capacity (Circolare 617/2009, C8A.6.1).

    The core's law is spread over the whole section, so the concrete beyond the core is held to its own strain limit.
    """
    bar = section.outer_bar
    patch = section.outer_core
    unconfined = ConfinedConcrete(
        section.concrete.ductile, *parabola_rectangle_strains(section.concrete.characteristic)
    )
    concrete = section.core.eurocode(section.concrete) if section.core else unconfined
    limits = {"concrete": (section.top, concrete.ultimate_strain), "steel": (bar.y, -bar.steel.ductile_strain)}
    if patch and patch.y[0] > 0:
        limits["web"] = (patch.y[0], unconfined.ultimate_strain)
    law = laws.ParabolaRectangle(concrete.strength, concrete.peak_strain)
    plane = PlaneSection(section, lambda _: law, lambda steel: laws.ElasticPlastic(steel.ductile, steel.modulus), axial)
    return _capacity(section, plane, bar.steel.ductile, limits)


def _capacity(section: RcSection, plane: PlaneSection, fy: float, limits: dict[str, tuple[float, float]]) -> Capacity:
    failure, ultimate = plane.first_of(limits)
    first_yield = plane.at_strain(section.outer_bar.y, -fy / section.outer_bar.steel.modulus) or ultimate
    return Capacity(min(first_yield.curvature, ultimate.curvature), ultimate, failure)


@dataclass(frozen=True)
class MomentCurvature:
    plane: PlaneSection
    first_yield: State
    nominal: State
    ultimate: State
    failure: str

    @property
    def yield_curvature(self) -> float:
        """φy = φ′y MN/My in 1/m, the corner of the bilinear curve: first yield, extrapolated to the nominal moment."""
        return self.first_yield.curvature * max(self.nominal.moment / self.first_yield.moment, 1.0)


def unconfined_law(section: RcSection) -> laws.Mander:
    """Mander's law of the cover, at the mean strength."""
    return laws.Mander(section.concrete.mean, laws.UNCONFINED_PEAK_STRAIN, section.concrete.initial_modulus)


def _mean_plane(section: RcSection, axial: float) -> PlaneSection:
    """Mander concrete and King steel at mean strengths; the steel peaks at its damage-control strain."""

    def concrete_law(patch: Part) -> laws.Law:
        return patch.core.mander(section.concrete) if patch.core else laws.Spalling(unconfined_law(section))

    def steel_law(steel: Rebar) -> laws.Law:
        peak_strain = ddbd.limit_state_criteria(LimitState.SLV, steel.eps_su, 0.0).steel_strain
        return laws.King(steel.fy, steel.fu, steel.modulus, peak_strain)

    return PlaneSection(section, concrete_law, steel_law, axial)


def _modelled_plane(section: RcSection, axial: float) -> PlaneSection:
    """With the laws that the fibres of the building's model follow under a growing strain."""
    concrete = section.concrete

    def concrete_law(patch: Part) -> laws.Law:
        if patch.core:
            return patch.core.mander(concrete)
        return laws.ParabolaLine(concrete.mean, concrete.initial_modulus)

    def steel_law(steel: Rebar) -> laws.Law:
        return laws.LinearHardening(steel.fy, steel.modulus, steel.hardening_ratio)

    return PlaneSection(section, concrete_law, steel_law, axial)


@lru_cache(maxsize=4096)
def first_yield(section: RcSection, axial: float) -> State:
    """φ′y and My at mean strengths: the outer bar yields, or the outer concrete reaches 0.002 (PCK 4.2.7)."""
    return _first_yield(section, _mean_plane(section, axial), axial)


def _first_yield(section: RcSection, plane: PlaneSection, axial: float) -> State:
    bar = section.outer_bar
    limits = {"steel": (bar.y, -bar.steel.yield_strain), "concrete": (section.top, 0.002)}
    _, state = plane.first_of(limits)
    if state.moment <= 0:
        raise SectionOverloadedError(f"the section has no bending strength left under {axial:.0f} kN")
    return state


@lru_cache(maxsize=1024)
def moment_curvature(
    section: RcSection, axial: float, limit_state: LimitState = LimitState.SLV, steel_strain_limit: float | None = None
) -> MomentCurvature:
    """The M-φ curve at mean strengths, up to the strain limits of `limit_state` (PCK 4.2)."""
    return _curve(section, _mean_plane(section, axial), axial, limit_state, steel_strain_limit=steel_strain_limit)


@lru_cache(maxsize=1024)
def modelled_curve(section: RcSection, axial: float) -> MomentCurvature:
    """The M-φ curve of a hinge in the building's model, up to the strains at which bars break or the core crushes."""
    return _curve(section, _modelled_plane(section, axial), axial, LimitState.SLC)


def _curve(
    section: RcSection,
    plane: PlaneSection,
    axial: float,
    limit_state: LimitState,
    *,
    steel_strain_limit: float | None = None,
) -> MomentCurvature:
    bar = section.outer_bar
    patch = section.outer_core
    _, nominal = plane.first_of({"steel": (bar.y, -0.015), "concrete": (section.top, 0.004)})
    # Survival is collapse, not a design limit, so it takes the book's crushing strain without the reduction ke.
    effective = limit_state is not LimitState.SLC
    crushing = section.core.crushing_strain(section.concrete, effective_hoops=effective) if section.core else 0.004
    allowed = ddbd.limit_state_criteria(limit_state, bar.steel.eps_su, crushing)
    edge = patch.y[1] if patch and limit_state.ultimate else section.top
    limits = {"steel": (bar.y, -(steel_strain_limit or allowed.steel_strain)), "concrete": (edge, allowed.core_strain)}
    failure, ultimate = plane.first_of(limits, otherwise=("concrete", nominal))
    return MomentCurvature(
        plane, first_yield=_first_yield(section, plane, axial), nominal=nominal, ultimate=ultimate, failure=failure
    )
