"""Why sizing is blocked, in words."""

from osbridge.arrays import significant
from osbridge.assess.checks import Check
from osbridge.text import Text


def cause(check: Check) -> Text:
    """The check that fails, with its two sides."""
    values = {
        "subject": check.subject,
        "check": check.id,
        "clause": check.clause,
        "demand": significant(check.demand, 4),  # 15010, not 1.501e+04
        "capacity": significant(check.capacity, 4),
    }
    failure = Text("{subject} fails the check {check} ({clause}), with {demand:g} against {capacity:g}", **values)
    return Text.joined([failure, check.unit], " ") if check.unit else failure
