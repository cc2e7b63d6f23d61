"""The extended N2 method (Fajfar, Marušić and Peruš 2005): a pushover's twist, raised to that of the modes.

With n the roof displacement of a frame line over that of the mass centre, the line's demands are read where the centre
has moved c times its target, for c = max(1, n_modal)/n_push. Displacements are in m, and the centre's unless named.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.demands import Demands
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.roof import RoofModes, RoofSway
from osbridge.mechanics.polygon import Point
from osbridge.structure.criterion import Criterion

NOTABLE_TWIST = 0.05
"""By which an edge's n_modal must differ from 1 for the building to count as twisting."""
GREATEST_FACTOR = 2.0
"""Beyond it, the state that would be read is too unlike that at the target: its twist alone could fail a member."""


def line_factor(modal_ratio: float, push_ratio: Array, least_ratio: float = 1.0) -> Array:
    """c = max(1, n_modal)/n_push, and at least 1. Twist is never taken to relieve a line."""
    factor: Array = np.maximum(max(least_ratio, modal_ratio) / np.maximum(push_ratio, 1e-9), 1.0)
    return factor


@dataclass(frozen=True, eq=False)
class FrameLine:
    """Arrays have one value a step, up to the curve's ultimate point."""

    modal_ratio: float
    least_ratio: float
    centre: Array
    sway: Array
    """The line's own displacement, without its sign."""

    @cached_property
    def _push_ratios(self) -> Array:
        ratios = self.sway[1:] / self.centre[1:]
        return np.append(ratios[0], ratios)

    @cached_property
    def _factors(self) -> Array:
        return line_factor(self.modal_ratio, self._push_ratios, self.least_ratio)

    @cached_property
    def _readings(self) -> Array:
        """Where it is read, for a target at each step."""
        return np.maximum.accumulate(np.minimum(self._factors, GREATEST_FACTOR) * self.centre)

    @cached_property
    def _farthest_step(self) -> int:
        """Pushing beyond it loads the line no more."""
        return int(self.sway.argmax())

    def push_ratio(self, target: float) -> float:
        return float(np.interp(target, self.centre, self._push_ratios))

    def reading(self, target: float) -> float:
        """c times the target, as far as the push goes."""
        wanted = float(np.interp(target, self.centre, self._readings))
        return max(target, min(wanted, self.centre[self._farthest_step]))

    def target_reaching(self, displacement: float) -> float:
        """The least target at which it is read at that displacement."""
        if displacement > self.centre[self._farthest_step]:
            return displacement
        return float(np.interp(displacement, self._readings, self.centre))

    @cached_property
    def followed_until(self) -> float:
        """The greatest target at which the push gives the line all of its factor c."""
        too_great = np.flatnonzero(self._factors > GREATEST_FACTOR)
        capped_from = self.centre[max(too_great[0] - 1, 0)] if too_great.size else math.inf
        return float(min(capped_from, self.target_reaching(self.centre[self._farthest_step])))

    def proven_target(self, usage: Array) -> float:
        """The greatest target at which a check on this line is known to hold, from its demand over capacity by step.

        Where the push stops short of the line's elastic displacement, n_modal times the target, the check is continued
        in a straight line. That overstates a force, so it can prove that the check holds, but not that it fails.
        """
        reached = np.maximum.accumulate(self.sway[: self._farthest_step + 1])
        worst = np.maximum.accumulate(usage[: self._farthest_step + 1])
        if worst[-1] >= 1:
            bearable = float(np.interp(1.0, worst, reached))
        else:
            half = reached[-1] / 2
            rise = worst[-1] - np.interp(half, reached, worst)
            bearable = reached[-1] + half * (1 - worst[-1]) / rise if rise > 0 else math.inf
        return max(self.followed_until, bearable / self.modal_ratio)


@dataclass(eq=False)
class ExtendedN2:
    """The frame lines of one run. A criterion that is on none of them is read at the target itself."""

    case: PushCase
    modes: RoofModes
    sway: RoofSway
    edges: tuple[Point, Point]
    """Of the whole plan: a narrow top storey hardly shows the twist of the building below it."""
    steps: int
    """Those up to the curve's ultimate point."""
    mirrored: bool
    """Whether the run with the opposite eccentricity is made too."""
    lines: dict[Point, FrameLine] = field(default_factory=dict)
    """Those that were asked for, by a point of each."""

    @property
    def twists(self) -> bool:
        return any(abs(self.modes.spectral_ratio(corner) - 1) > NOTABLE_TWIST for corner in self.edges)

    def lines_of(self, criteria: Sequence[Criterion]) -> list[FrameLine | None]:
        return [self._line_of(criterion) for criterion in criteria]

    def _line_of(self, criterion: Criterion) -> FrameLine | None:
        if criterion.location is None:
            return self._worse_edge
        across_the_push = abs(np.dot(criterion.location.direction, self.case.direction)) <= 0.5
        if across_the_push and not criterion.location.both_planes:
            return None
        return self._line_through(criterion.location.point)

    def _line_through(self, point: Point) -> FrameLine | None:
        if self._is_left_to_mirror(point):
            return None
        roof = self.sway.roof
        if roof.lumps:
            point = roof.lump_near(point).point
        else:
            offset = round(float(np.dot(point, self.case.across)), 6)
            point = (offset * self.case.across[0] + 0.0, offset * self.case.across[1] + 0.0)
        if point not in self.lines:
            self.lines[point] = self._line(self.modes.spectral_ratio(point), self._moved(point))
        return self.lines[point]

    @cached_property
    def _worse_edge(self) -> FrameLine:
        """For a demand that is the greatest over the plan, such as a storey's drift."""
        ratios = [self.modes.spectral_ratio(corner) for corner in self.edges if not self._is_left_to_mirror(corner)]
        return self._line(max(ratios), np.maximum(*map(self._moved, self.edges)))

    def _line(self, modal_ratio: float, sway: Array) -> FrameLine:
        centre = self.sway.centre[: self.steps] - self.sway.centre[0]
        # Under a flexible floor a stiff wall does move less than the mean, and not because of twist.
        least_ratio = 0.0 if self.sway.roof.lumps else 1.0
        return FrameLine(modal_ratio=modal_ratio, least_ratio=least_ratio, centre=centre, sway=sway)

    def _is_left_to_mirror(self, point: Point) -> bool:
        """The run that moves the masses towards a line brings it to the same displacement, with a lesser factor."""
        offset = np.dot(np.subtract(point, self.sway.roof.centre), self.case.across)
        return bool(self.mirrored and offset * self.case.eccentricity < -1e-9)

    def _moved(self, point: Point) -> Array:
        sway = self.sway.at(point)[: self.steps]
        moved: Array = np.abs(sway - sway[0])
        return moved


def proven_targets(demands: Demands, lines: Sequence[FrameLine | None]) -> Array:
    """For each criterion, the target beyond which the push cannot tell whether it holds."""
    usage = np.nan_to_num(demands.demand / np.maximum(demands.capacity, 1e-12))
    return np.array([line.proven_target(usage[:, index]) if line else math.inf for index, line in enumerate(lines)])
