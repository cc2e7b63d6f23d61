"""What was taken for granted in reading accelerograms, since their files do not state it."""

from collections import defaultdict
from collections.abc import Iterable

from osbridge.seismic.accelerogram import Pair

TIMES_IN_SECONDS = "times are taken to be in seconds"
_MOST_NAMED = 5


def given_unit(units: str) -> str:
    return f"the unit is taken to be {units}, as given"


def unit_of_format(units: str) -> str:
    return f"the unit is taken to be {units}, as the format defines"


def given_step(dt: float) -> str:
    return f"the time step is taken to be {dt:g} s, as given"


def reading_assumptions(pairs: Iterable[Pair]) -> list[str]:
    """A sentence for each assumption, with the records that it concerns."""
    names = defaultdict(list)
    for record in (part for pair in pairs for part in pair.components):
        for assumption in record.assumed:
            names[assumption].append(record.name)
    return [f"For the records {listed(concerned)}, {assumption}." for assumption, concerned in names.items()]


def listed(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more
