"""Why sizing is blocked, in words."""

from osbridge.arrays import significant
from osbridge.assess.checks import Check


def cause(check: Check) -> str:
    demand, capacity = (significant(value, 4) for value in (check.demand, check.capacity))  # 15010, not 1.501e+04
    return (
        f"{check.subject} fails the check {check.id} ({check.clause}), with {demand:g} against {capacity:g} "
        f"{check.unit}"
    ).strip()
