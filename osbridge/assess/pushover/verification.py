"""One pushover verified: its checks at each target, and the displacement at which each mechanism first fails."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.check_kinds import UNREACHED_LINE
from osbridge.assess.checks import Check
from osbridge.assess.demands import Demands
from osbridge.assess.phrases import joined_notes
from osbridge.assess.pushover.control_point import ControlPoint
from osbridge.assess.pushover.extended_n2 import ExtendedN2, FrameLine, proven_targets
from osbridge.assess.pushover.limit_points import LimitPoint
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.limit_states import LimitState
from osbridge.structure.check_kind import CheckKind
from osbridge.text import Text

_REACH = 1.5  # EN 1998-1 4.3.3.4.2.3
_UNREACHED_LINE = Text(
    "the building twists, and the push does not move this frame line as far as the modes do; verify it by time "
    "histories"
)


@dataclass(frozen=True, eq=False)
class Verification:
    """Of a run at one control point."""

    run: str
    point: ControlPoint
    demands: Mapping[LimitState, Demands]
    modelled: Demands
    """The failures that the analysis itself follows, which end its curve."""
    extended: ExtendedN2 | None = None

    @property
    def reliable(self) -> bool:
        """Whether the run gave all that the assessment needs."""
        point = self.point
        return point.response.ending.outcome.finished or point.last.reached or math.isfinite(point.exhausted)

    def doubt(self, state: LimitState) -> str:
        ending = self.point.response.ending
        if not self.reliable:
            return ending.account
        target = self.point.targets[state]
        stopped = ending.ended_by == "end" and not self.point.last.reached
        end = self.point.curve.end
        if target > end:
            doubt = Text("the curve ends before the target")
        elif stopped and math.isinf(self.point.exhausted) and end < _REACH * target:
            doubt = Text("the curve ends before {reach:g} times the target, which its fit needs", reach=_REACH)
        else:
            return ""
        return joined_notes(doubt, Text("raise analyses.pushover.max_drift")) if stopped else doubt

    def curve_checks(self, state: LimitState) -> Iterator[Check]:
        model = self.point.model
        end = self._end(state)
        unknown = self.point.targets[state] > end.displacement and not end.reached
        check = self.point.method.check(
            state,
            model.actions()[state].spectrum,
            run=self.run,
            capacity=math.nan if unknown else end.displacement,
            note=end.part,
            doubt=self.doubt(state),
        )
        # The capacity of a graver limit state can fail this one, but proves nothing of it.
        if check.status != "pass" or self.point.rules.has_own_displacement(state):
            explained = self._limit_points[state].explained(check) if self._limit_points else check
            yield replace(explained, part=self.point.name)
        doubt = "" if self.reliable else self.doubt(state)
        for check in self.point.rules.extra_checks(state, self.point.method.fit, self.run, doubt):
            yield replace(check, part=self.point.name)

    def reading_steps(self, state: LimitState) -> Array:
        """For each criterion, the step up to which it is checked."""
        target = self.point.targets[state]
        readings = {line: line.reading(target) if line else target for line in set(self._lines[state])}
        steps = {line: self.point.curve.step_at(reading) for line, reading in readings.items()}
        return np.array([steps[line] for line in self._lines[state]])

    def unproven(self, state: LimitState) -> list[bool]:
        """For each criterion, whether the push cannot tell that it holds at the target."""
        return [proven < self.point.targets[state] for proven in self._proven[state]]

    def failures(self, state: LimitState) -> list[Failure]:
        """For each kind of check, the first two members to fail; one that outlasts the curve is known only to reach
        its end."""
        end = self._end(state)
        demands = self.demands[state]
        capacities = self._capacities(state)
        by_kind: dict[CheckKind, dict[str, Failure]] = defaultdict(dict)
        for column in np.argsort(capacities, kind="stable"):
            criterion = demands.criteria[column]
            found = by_kind[criterion.kind]
            if not demands.assessable[column] or not criterion.kind.sets_index or len(found) == 2:
                continue
            failure = Failure(criterion.kind, criterion.subject, float(capacities[column]), criterion.part)
            if failure.displacement > end.displacement:
                failure = Failure(criterion.kind, "", end.displacement, reached=False)
            found.setdefault(failure.subject, failure)
        failures = [end, *(failure for found in by_kind.values() for failure in found.values())]
        failures += self._unproven_failures(state, capacities)
        failures += self.point.rules.extra_failures(state)
        return [failure._replace(control_point=self.point.name) for failure in failures]

    def _unproven_failures(self, state: LimitState, capacities: Array) -> Iterator[Failure]:
        """The first check that is known to hold only up to some target, short of its failure in the push."""
        limits = np.minimum(capacities, self._end(state).displacement)
        proven = np.where(self._proven[state] < limits * (1 - 1e-6), self._proven[state], math.inf)
        if np.isfinite(proven).any():
            criterion = self.demands[state].criteria[proven.argmin()]
            yield Failure(UNREACHED_LINE, criterion.subject, float(proven.min()), criterion.part, reached=False)

    def _capacities(self, state: LimitState) -> Array:
        """For each criterion, the least target at which it fails."""
        displacements = self._displacements(self.demands[state])
        pairs = zip(self._lines[state], displacements, strict=True)
        return np.array([line.target_reaching(at) if line else at for line, at in pairs])

    def _displacements(self, demands: Demands) -> Array:
        """Where along the curve each criterion fails."""
        curve = self.point.curve
        return np.interp(demands.crossings, np.arange(len(curve.shear)), curve.displacement, right=math.inf)

    def _end(self, state: LimitState) -> Failure:
        return self._limit_points[state].end if self._limit_points else self._last

    @cached_property
    def _limit_points(self) -> Mapping[LimitState, LimitPoint]:
        point = self.point
        return point.rules.limit_points(point.curve, point.method.fit, self._last, point.storeys)

    @cached_property
    def _last(self) -> Failure:
        """The ultimate point comes sooner if the members whose failure makes it are on a line that twist raises."""
        last = self.point.last
        before = self.modelled.crossings <= math.ceil(self.point.curve.step_at(last.displacement))
        if self.extended is None or not last.reached or not before.any():
            return last
        steps = np.ceil(self.modelled.crossings)
        culprits = [self.modelled.criteria[column] for column in np.flatnonzero(steps == steps[before].max())]
        lines = [line for line in self.extended.lines_of(culprits) if line]
        sooner = min((line.target_reaching(last.displacement) for line in lines), default=last.displacement)
        if sooner >= last.displacement * (1 - 1e-6):
            return last
        cause = Text("{cause}, brought forward by the extended N2", cause=last.part)
        return last._replace(displacement=sooner, part=cause, strength_lost=0.0)

    @cached_property
    def _lines(self) -> Mapping[LimitState, Sequence[FrameLine | None]]:
        return {
            state: self.extended.lines_of(demands.criteria) if self.extended else [None] * len(demands.criteria)
            for state, demands in self.demands.items()
        }

    @cached_property
    def _proven(self) -> Mapping[LimitState, Array]:
        return {state: proven_targets(demands, self._lines[state]) for state, demands in self.demands.items()}


def member_checks(centre: Verification, edges: Sequence[Verification], state: LimitState) -> Iterator[Check]:
    """Each criterion at its worst, up to the farthest step that the mass centre, its frame line or an edge asks for."""
    views = [centre, *edges]
    steps = np.array([view.reading_steps(state) for view in views])
    doubt = next(filter(None, (view.doubt(state) for view in views)), "")
    checks = centre.demands[state].checks("pushover", centre.run, until=steps.max(axis=0), doubt=doubt)
    curve = centre.point.curve
    target = centre.point.targets[state]
    at_target = curve.step_at(target)
    for check, own_steps, unproven in zip(checks, steps.T, centre.unproven(state), strict=True):
        if own_steps.max() > at_target + 1e-6:
            farthest = views[own_steps.argmax()].point
            factor = curve.displacement_at(own_steps.max()) / target
            if farthest.name:
                note = Text(
                    "read up to {factor:.2f} times the target, for the control point on the {edge}",
                    factor=factor,
                    edge=farthest.name,
                )
            else:
                note = Text("read up to {factor:.2f} times the target, for the extended N2", factor=factor)
            check = replace(check, note=joined_notes(check.note, note))
        yield replace(check, doubt=check.doubt or _UNREACHED_LINE) if unproven else check
