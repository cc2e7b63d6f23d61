"""A check, which of several governs, and the verdict that they add up to."""

import math
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from osbridge.assess.phrases import BUILDING, joined_notes
from osbridge.codes.calculation import Calculation, written
from osbridge.codes.limit_states import LimitState
from osbridge.structure.check_kind import CheckKind

_SEVERITY = {"pass": 0, "not_assessed": 1, "fail": 2}


@dataclass(frozen=True)
class Check:
    kind: CheckKind
    _: KW_ONLY
    analysis: str
    subject: str
    limit_state: LimitState | None
    clause: str
    demand: float = math.nan
    capacity: float = math.nan
    run: str = ""
    note: str = ""
    doubt: str = ""
    """Why the demand may be greater than stated. Such a check can fail, but cannot pass."""
    part: str = ""
    """Where on the subject: `foot, along x`."""
    storey: int | None = None
    axis: int | None = None
    """Of a check of a whole storey's sway: x is 0, and y is 1."""
    calculation: Calculation[Any] = field(default_factory=Calculation, compare=False)
    in_verdict: bool = True
    """False if it is shown only for information."""

    @property
    def id(self) -> str:
        return self.kind.id

    @property
    def unit(self) -> str:
        """A check that has no demand has no unit."""
        return "" if math.isnan(self.demand) else self.kind.unit

    @property
    def formula(self) -> str:
        return self.calculation.formula

    @property
    def inputs(self) -> str:
        return written(self.calculation.inputs)

    @property
    def status(self) -> str:
        if self.demand > self.capacity:
            return "fail"
        return "pass" if self.demand <= self.capacity and not self.doubt else "not_assessed"

    @property
    def ratio(self) -> float:
        if self.capacity:
            return self.demand / self.capacity
        return math.inf if self.demand > 0 else math.nan

    def record(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "analysis": self.analysis,
            "limit_state": self.limit_state,
            "subject": self.subject,
            "part": self.part,
            "run": self.run,
            "demand": self.demand,
            "capacity": self.capacity,
            "unit": self.unit,
            "ratio": self.ratio,
            "status": self.status,
            "clause": self.clause,
            "formula": self.formula,
            "inputs": self.inputs,
            "note": joined_notes(self.doubt, self.note),
            "in_verdict": self.in_verdict,
        }


def missing_check(
    kind: CheckKind, *, clause: str, doubt: str, limit_state: LimitState | None = None, run: str = ""
) -> Check:
    """A check of the whole building that no analysis made. `doubt` says why."""
    return Check(kind, analysis="", subject=BUILDING, limit_state=limit_state, clause=clause, run=run, doubt=doubt)


def governing(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each kind, analysis and limit state: those of the verdict first, from the worst."""
    worst: dict[tuple[str, str, LimitState | None], Check] = {}
    for check in sorted(checks, key=_badness, reverse=True):
        worst.setdefault((check.id, check.analysis, check.limit_state), check)
    return list(worst.values())


def _badness(check: Check) -> tuple[bool, int, float]:
    # Rounded, so that rounding noise does not choose among mirror-image members.
    ratio = -1.0 if math.isnan(check.ratio) else round(check.ratio, 6)
    return check.in_verdict, _SEVERITY[check.status], ratio


def verdict(checks: Iterable[Check]) -> str:
    """`pass` only if every check of the verdict was made and met."""
    statuses = {check.status for check in checks if check.in_verdict}
    if "fail" in statuses:
        return "fail"
    if "not_assessed" in statuses:
        return "incomplete"
    return "pass" if statuses else "none"
