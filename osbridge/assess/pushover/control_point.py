"""A pushover plotted against one point of the roof: its curve, its oscillator and its displacement capacity."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.code_target import CodeTarget
from osbridge.assess.pushover.limit_points import StoreyMechanisms, loss_of_strength
from osbridge.assess.pushover.n2 import Curve, Oscillator, fit_bilinear
from osbridge.assess.pushover.roof import RoofSway, edges
from osbridge.assess.pushover.rules import CurveRules
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.engine.response import Response
from osbridge.mechanics.polygon import AXES
from osbridge.structure.structure import Structure
from osbridge.text import Text

LEAST_EDGE_SHARE = 0.2
"""Of the centre's motion. An edge that moves less is near the centre of rotation, and says nothing of the building."""
_TURNING_BACK = 0.02  # of the edge's displacement; less is the noise of a member that fails


@dataclass(frozen=True, eq=False)
class ControlPoint:
    """The curves of one run all have the same steps, so a step stands for one state of the building."""

    model: Model
    rules: CurveRules
    structure: Structure
    response: Response
    name: str
    """Empty for the mass centre."""
    curve: Curve
    oscillator: Oscillator
    exhausted: float
    """The step of the first SLC chord rotation; infinite if there is none."""

    @cached_property
    def storeys(self) -> StoreyMechanisms:
        return self.rules.storey_mechanisms(self.structure, self.response.history, self.curve)

    @cached_property
    def loss(self) -> float | None:
        """The step of the loss of strength."""
        return self.curve.strength_loss(self.rules.fit.residual_share)

    @cached_property
    def last(self) -> Failure:
        """The curve's ultimate point."""
        return min(self._end_of_curve(), self.storeys.lost, key=attrgetter("displacement"))

    @cached_property
    def method(self) -> CodeTarget:
        # A member that fails under gravity alone leaves no curve to cut.
        cut = min(self.exhausted or math.inf, self.curve.step_at(self.storeys.lost.displacement))
        fit = fit_bilinear(self.curve.until(cut), self.oscillator, self.rules.fit)
        return CodeTarget.of(self.model, self.curve, fit, self.rules.fit, self.rules.clause)

    @cached_property
    def targets(self) -> Mapping[LimitState, float]:
        return {state: self.method.displacement(action.spectrum) for state, action in self.model.actions().items()}

    def _end_of_curve(self) -> Failure:
        if loss := loss_of_strength(self.curve, self.rules.fit.residual_share):
            return loss
        ending = self.response.ending
        cause = ending.message or Text("the end of the push")
        return Failure(DISPLACEMENT, ROOF, self.curve.end, cause, reached=ending.ended_by == "limit")


class Edge(NamedTuple):
    name: str
    shape_ratio: float
    """p, its displacement over the centre's in the oscillator's shape."""
    point: ControlPoint | None
    skipped: str = ""
    """Why it has no control point."""


def edge_points(centre: ControlPoint, case: PushCase, sway: RoofSway) -> Iterator[Edge]:
    """The same run against each edge of the roof (NTC18 7.3.4.2)."""
    assert case.roof_modes is not None
    for corner in edges([sway.roof], case.across):
        across = 1 if case.direction[0] else 0
        name = Text("edge at {axis} = {position:g} m", axis=AXES[across], position=corner[across])
        ratio = case.roof_modes.shape_ratio(corner)
        moved = sway.at(corner) - sway.at(corner)[0]
        if skipped := _why_skipped(centre, moved, ratio):
            yield Edge(name, ratio, point=None, skipped=skipped)
            continue
        point = ControlPoint(
            model=centre.model,
            rules=centre.rules,
            structure=centre.structure,
            response=centre.response,
            name=name,
            curve=Curve(np.maximum.accumulate(moved), centre.curve.shear),
            oscillator=edge_oscillator(centre.oscillator, ratio),
            exhausted=centre.exhausted,
        )
        yield Edge(name, ratio, point)


def edge_oscillator(centre: Oscillator, shape_ratio: float) -> Oscillator:
    """The shape scaled to 1 at the edge, where it is p times that at the centre: Γ becomes p Γ, and m* becomes m*/p."""
    return Oscillator(gamma=shape_ratio * centre.gamma, mass=centre.mass / shape_ratio)


def _why_skipped(centre: ControlPoint, moved: Array, shape_ratio: float) -> str:
    """An edge must follow the building as far as the bilinear fit goes."""
    fit = centre.method.fit
    at_yield = fit.oscillator.gamma * fit.yield_displacement
    ultimate = fit.oscillator.gamma * fit.ultimate_displacement
    used = Curve(moved, centre.curve.shear).until(centre.curve.step_at(ultimate)).displacement
    if shape_ratio < LEAST_EDGE_SHARE or used[1] < LEAST_EDGE_SHARE * centre.curve.displacement[1]:
        return Text("it hardly moves")
    if (np.maximum.accumulate(used) - used).max() > _TURNING_BACK * used.max():
        return Text("it turns back")
    moved_at_yield = np.interp(at_yield, centre.curve.displacement, moved)
    if not fit.elastic and used[-1] - moved_at_yield < LEAST_EDGE_SHARE * (ultimate - at_yield):
        return Text("it stops once the building yields")
    return ""
