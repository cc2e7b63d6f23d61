"""Whether an imported capacity curve is refused or let through, and what the user is told."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from osbridge.codes.limit_states import LimitState
from osbridge.description.curve_suspicions import Suspicion, suspect_points, suspect_scale
from osbridge.files.push import Push, PushError
from osbridge.text import Text
from osbridge.units import G

_PLAUSIBLE_DISPLACEMENT = (1e-4, 3.0)
_PLAUSIBLE_STRENGTH = (0.005, 5.0)  # of the weight
_FARTHEST_CAPACITY = 5.0  # times the curve's last displacement


@dataclass(frozen=True, kw_only=True)
class CurveScreen:
    system: str
    mass: float
    m_star: float
    storeys: int | None
    capacities: Mapping[LimitState, float]
    confirmed: Collection[str]
    from_table: bool

    def faults(self, push: Push) -> Iterator[PushError]:
        """The likeliest cause first: one wild point also makes the whole curve implausible."""
        for suspicion in filter(self._refuses, suspect_points(push, self.system)):
            assert suspicion.point is not None
            remedy = "delete this point if its step did not converge, or correct it"
            message = f"{suspicion.cause}; {remedy}; if it is right, write `confirmed: {suspicion.screen}`"
            yield PushError(message, push.sources[suspicion.point])
        for cause in self._range_faults(push):
            yield PushError(f"{cause}; {self._unit_fault(push)}")
        if refused := list(filter(self._refuses, self._suspect_scale(push))):
            causes = ", and ".join(suspicion.cause for suspicion in refused)
            remedy = f"write `confirmed: [{', '.join(suspicion.screen for suspicion in refused)}]`"
            if self.storeys is None:
                remedy = f"give `storeys`, or {remedy}"
            yield PushError(f"{causes} for its system and storeys; {self._unit_fault(push)}. If it is right, {remedy}")
        reach = push.displacement[-1]
        for state, capacity in self.capacities.items():
            if _FARTHEST_CAPACITY * reach < capacity < math.inf:
                cause = f"capacity.{state}, {capacity:g} m, is far beyond the curve's end at {reach:g} m"
                yield PushError(f"{cause}; check the units of both, or write `end` if no member fails on the curve")

    def warnings(self, push: Push) -> Iterator[str]:
        for suspicion in (*suspect_points(push, self.system), *self._suspect_scale(push)):
            if suspicion.screen in self.confirmed:
                yield Text(
                    "In the imported curve {cause}. The input confirms that the curve is right.", cause=suspicion.cause
                )
            else:
                yield Text("In the imported curve {cause}. Check that the step converged.", cause=suspicion.cause)

    def _refuses(self, suspicion: Suspicion) -> bool:
        return suspicion.refuses and suspicion.screen not in self.confirmed

    def _suspect_scale(self, push: Push) -> Iterator[Suspicion]:
        return suspect_scale(push, self.system, m_star=self.m_star, storeys=self.storeys)

    def _range_faults(self, push: Push) -> Iterator[str]:
        """What no building has, so that `confirmed` does not apply."""
        reach = push.displacement[-1]
        share = push.shear.max() / (G * self.mass)
        if not _PLAUSIBLE_DISPLACEMENT[0] <= reach <= _PLAUSIBLE_DISPLACEMENT[1]:
            yield f"displacements up to {reach:g} m are implausible"
        if not _PLAUSIBLE_STRENGTH[0] <= share <= _PLAUSIBLE_STRENGTH[1]:
            yield f"the peak shear is {share:.3g} times the weight"

    def _unit_fault(self, push: Push) -> str:
        """The first of the usual slips that would explain the curve, and its remedy."""
        slips = (
            ("the displacements may be in cm", 0.01, 1.0),
            ("the displacements may be in mm", 0.001, 1.0),
            ("the shears may be in daN or kgf", 1.0, 0.01),
            ("the shears may be in N", 1.0, 0.001),
            ("the displacements may be in cm and the shears in daN", 0.01, 0.01),
            ("the displacements may be in mm and the shears in N", 0.001, 0.001),
        )
        remedy = "name the unit in the heading or in `units`" if self.from_table else "write each value with its unit"
        for slip, length, force in slips:
            trial = push._replace(displacement=length * push.displacement, shear=force * push.shear)
            if not any(self._range_faults(trial)) and not any(self._suspect_scale(trial)):
                return f"{slip}, so {remedy}, and check the masses (t)"
        return f"check the masses (t), or {remedy}"
