"""One end of a reinforced concrete member bending in one plane, and the criteria that follow from it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08.rotation import capacity_formulas, rotation_capacities, yield_rotation
from osbridge.codes.rotation_models import DEFAULT_MODEL, ROTATION_MODELS, lapped
from osbridge.description.lap import Lap
from osbridge.mechanics.axial_table import over_axial_force
from osbridge.mechanics.member_end import member_end
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import design_resistance, first_yield
from osbridge.mechanics.section_strengths import at_ductile_strengths
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import CHORD_ROTATION, YIELD
from osbridge.structure.criterion import Criterion, Location, by_state
from osbridge.text import Text


@dataclass(frozen=True, eq=False)
class Bending:
    """Arrays have one value a step. Moment and chord rotation are positive when they compress the section's top."""

    subject: str
    kind: str
    location: Location
    section: RcSection
    axial: Array
    moment: Array
    rotation: Array
    shear_span: Array
    settings: CheckSettings
    hinge_axial: float | None = None
    """The axial force that a concentrated hinge keeps its strength at."""
    lap: Lap | None = None

    def by_sense(self, sense: Array, value: Callable[[RcSection], Array]) -> Array:
        """`value` of the section where `sense` is positive, and of the flipped section elsewhere."""
        if self.section.flipped is self.section:
            return value(self.section)
        return np.where(sense >= 0, value(self.section), value(self.section.flipped))

    def end(self, section: RcSection) -> MemberEnd:
        """The member's end with `section` or its flipped twin, as the rotation models take it."""
        return self._ends[section]

    @cached_property
    def _ends(self) -> dict[RcSection, MemberEnd]:
        detailed = self.settings.is_detailed(self.section)
        both = dict.fromkeys((self.section, self.section.flipped))
        return {
            section: member_end(section, self.kind, self.axial, self.shear_span, seismic_detailing=detailed)
            for section in both
        }

    @cached_property
    def yield_rotation(self) -> Array:
        """θy in rad, for the sense of each step's rotation."""
        return self.by_sense(self.rotation, lambda section: self.end(section).least(yield_rotation))

    @property
    def greatest_ductility(self) -> Array:
        """So far: what a cycle has taken from a resistance is not given back."""
        return np.maximum.accumulate(np.abs(self.rotation) / np.maximum(self.yield_rotation, 1e-9))

    @property
    def has_yielded(self) -> NDArray[np.bool_]:
        """So far, by its rotation or by its moment, at the strengths of ductile checks (C8.7.2.3.5)."""
        at_yield = self.by_sense(
            self.moment, lambda section: _moments(first_yield_moment, at_ductile_strengths(section), self.axial)
        )
        return np.logical_or.accumulate(np.abs(self.moment) > at_yield) | (self.greatest_ductility >= 1)

    def working(self, sense: Array, work: Callable[[RcSection], Calculation[Array]]) -> Calculation[Array]:
        """As `by_sense`, for a result with its inputs."""
        if self.section.flipped is self.section or (sense >= 0).all():
            return work(self.section)
        return work(self.section).where(sense >= 0, work(self.section.flipped))

    def criteria(self) -> Iterator[Criterion]:
        """The chord rotation check, and first yield as a diagnostic."""
        yield self._chord_rotation()
        axial = self.axial if self.hinge_axial is None else np.full_like(self.axial, self.hinge_axial)
        at_yield = self.by_sense(self.moment, lambda section: _moments(first_yield_moment, section, axial))
        yield Criterion(
            YIELD,
            subject=self.subject,
            demand=np.abs(self.moment),
            capacity=dict.fromkeys(LimitState, at_yield),
            location=self.location,
        )

    def _chord_rotation(self) -> Criterion:
        """θ against θy, 3/4 θu and θu, in rad. θu is that of the chosen model, lowered by a short lap."""
        options = self.settings.options
        edition = self.settings.edition
        model = ROTATION_MODELS[options.rotation_model]
        if not model.covers(self.end(self.section)):
            model = ROTATION_MODELS[DEFAULT_MODEL]
        # The thicker bars of the two faces decide the lap.
        diameter = max(end.bar_diameter for end in self._ends.values())
        factor = self.lap and edition.assessment.lap_factor(self.lap.bars, self.lap.length / diameter)

        def capacity(end: MemberEnd) -> Calculation[Array]:
            plain = model.working(end, options.gamma_el)
            if not (self.lap and factor and factor.value < 1):
                return plain
            return lapped(plain, end, options.gamma_el, factor, self.lap.length, diameter)

        def unfactored(rotation: Callable[[MemberEnd], Array]) -> Array:
            ends = self._ends
            return self.by_sense(self.rotation, lambda section: rotation(ends[section].unfactored or ends[section]))

        ultimate, formula, inputs = self.working(self.rotation, lambda section: capacity(self.end(section)))
        factored = self.end(self.section).unfactored is not None
        if factored:
            at_means = unfactored(lambda end: capacity(end).value)
            ultimate = np.minimum(ultimate, at_means)
            inputs = {**inputs, "θym = {:.4g} rad": unfactored(yield_rotation), "θum = {:.4g} rad": at_means}
        doubt = ""
        if self.lap is not None and factor is None:
            doubt = Text("{edition} has no rule for a lap of ribbed bars under 40 diameters long", edition=edition.name)
        return Criterion(
            CHORD_ROTATION,
            subject=self.subject,
            demand=np.abs(self.rotation),
            capacity=rotation_capacities(self.yield_rotation, ultimate),
            clause=model.source or edition.clauses["chord_rotation"],
            note=Text("the rotation model does not cover this member") if np.isnan(ultimate).any() else "",
            location=self.location,
            doubt=doubt,
            calculation=by_state(capacity_formulas(self.kind, formula, factored=factored), inputs),
        )


def first_yield_moment(section: RcSection, axial: float) -> float:
    """My in kNm, under a compression in kN."""
    return first_yield(section, axial).moment


def design_moments(section: RcSection, axial: Array) -> Array:
    """MRd in kNm at each axial force."""
    return _moments(lambda bent, force: design_resistance(bent, force).ultimate.moment, section, axial)


def _moments(moment: Callable[[RcSection, float], float], section: RcSection, axial: Array) -> Array:
    return over_axial_force(lambda force: [moment(section, force)], 1, axial, section.squash_load)[0]


def running_shear_span(moment: Array, shear: Array, otherwise: float) -> Array:
    """LV = M/V in m over the steps so far, from M in kNm and V in kN.

    Each step is weighted by its moment, so that instants driven by higher modes count little.
    """
    correlation = np.cumsum(moment * shear)
    span: Array = np.divide(
        np.cumsum(moment**2), correlation, out=np.full_like(moment, otherwise), where=correlation != 0
    )
    return span
