"""What happens along a pushover: its events, the state at each target, and whether a storey goes soft."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from osbridge.assess.demands import Demands, rows_until
from osbridge.assess.findings import Findings
from osbridge.assess.pushover.cases import PushCase
from osbridge.assess.pushover.n2 import Curve
from osbridge.codes.limit_states import LimitState
from osbridge.description.model import Model
from osbridge.mechanics.polygon import Point
from osbridge.structure import check_kind
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import COLUMN_HIERARCHY, YIELD
from osbridge.structure.criterion import Criterion, Location

_SEVERITY: dict[str, int] = {name: rank for rank, name in enumerate(check_kind.Event)}


@dataclass(frozen=True)
class CurveEvent:
    step: float
    name: str
    kind: CheckKind
    subject: str
    location: Location

    @property
    def severity(self) -> int:
        """An event of a kind's own counts as the gravest."""
        return _SEVERITY.get(self.name, len(_SEVERITY))


class Damage:
    def __init__(
        self, case: PushCase, curve: Curve, criteria: Sequence[Criterion], demands: Mapping[LimitState, Demands]
    ) -> None:
        self._case = case
        self._curve = curve
        self._yields = Demands.at(LimitState.SLV, criteria, YIELD)
        self._hierarchy = Demands.at(LimitState.SLV, criteria, COLUMN_HIERARCHY)
        first: dict[tuple[str, str, Location], CurveEvent] = {}
        gravest_first = [demands[state] for state in reversed(LimitState)]
        events = [event for group in (self._yields, *gravest_first) for event in _events(group)]
        for event in sorted(events, key=attrgetter("step")):
            first.setdefault((event.name, event.subject, event.location), event)
        self.events = list(first.values())

    @property
    def first_yield(self) -> float | None:
        """The base shear then; None if nothing yields, or something does under gravity."""
        step = self._yields.crossings.min(initial=math.inf)
        return self._curve.shear_at(self._curve.displacement_at(step)) if 0 < step < math.inf else None

    def soft_storey(self) -> tuple[int, float] | None:
        """The first storey in which everything that resists the push has yielded at both ends, and the displacement."""
        formed = [
            (max(step for _, step in hinges), storey)
            for (storey, _), hinges in self._standing().items()
            if all(location.sways for location, _ in hinges)
        ]
        step, storey = min(formed, default=(math.inf, 0))
        return (storey, self._curve.displacement_at(step)) if math.isfinite(step) else None

    def yielded_share(self, storey: int, step: float) -> float:
        """Of the hinges that resist the push in a storey."""
        steps = [at for (level, _), hinges in self._standing().items() if level == storey for _, at in hinges]
        return sum(at <= step for at in steps) / len(steps) if steps else math.nan

    def record_events(self, findings: Findings) -> None:
        findings.kinds.update(event.kind for event in self.events)
        displacements = [self._curve.displacement_at(event.step) for event in self.events]
        findings.add_rows(
            "events",
            (
                {"id": self._case.id, "displacement": at, "base_shear": self._curve.shear_at(at), "event": event.name}
                | _place(event)
                for event, at in zip(self.events, displacements, strict=True)
            ),
        )

    def record_state(self, model: Model, state: LimitState, step: float, findings: Findings) -> None:
        """The gravest event at each spot by a step, and the hierarchy of the joints there. Other spots are elastic."""
        reached = sorted((event for event in self.events if event.step <= step), key=attrgetter("severity"))
        gravest = {(event.subject, event.location): event for event in reached}
        identity = {"id": self._case.id, "limit_state": state}
        findings.add_rows("damage", (identity | {"state": event.name} | _place(event) for event in gravest.values()))
        beams, columns = (rows_until(rows, step)[-1] for rows in (self._hierarchy.demand, self._hierarchy.capacity))
        required = model.edition.assessment.column_overstrength[CheckSettings.of(model).options.ductility_class or "B"]
        findings.add_rows(
            "strong_column",
            (
                identity
                | {
                    "subject": joint.subject,
                    "part": joint.part,
                    "columns": column,
                    "beams": beam,
                    "ratio": column / beam,
                    "required": required,
                    "clause": model.edition.clauses["strong_column"],
                }
                for joint, column, beam in zip(self._hierarchy.criteria, columns, beams, strict=True)
                if state.ultimate and joint.location and self._resists(joint.location.direction)
            ),
        )

    def _standing(self) -> dict[tuple[int, Point], list[tuple[Location, float]]]:
        """The hinges of the members that stand in each storey and plane, with the steps at which they form."""
        hinges = defaultdict(list)
        for criterion, step in zip(self._yields.criteria, self._yields.crossings.tolist(), strict=True):
            if (location := criterion.location) and location.storey and self._resists(location.direction):
                hinges[location.storey, location.direction].append((location, step))
        return hinges

    def _resists(self, direction: Point) -> bool:
        return abs(float(np.dot(direction, self._case.direction))) > 0.5


def _events(demands: Demands) -> Iterator[CurveEvent]:
    for criterion, step in zip(demands.criteria, demands.crossings.tolist(), strict=True):
        name = criterion.event_at(demands.limit_state)
        if name and criterion.location and math.isfinite(step):
            yield CurveEvent(
                step=step, name=name, kind=criterion.kind, subject=criterion.subject, location=criterion.location
            )


def _place(event: CurveEvent) -> dict[str, str | float]:
    x, y = event.location.point
    cos, sin = event.location.direction
    plane = "x" if abs(cos) >= abs(sin) else "y"
    return {
        "subject": event.subject,
        "part": event.location.part,
        "plane": plane,
        "x": x,
        "y": y,
        "z": event.location.elevation,
    }
