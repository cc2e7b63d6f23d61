"""What was taken for granted in reading accelerograms, since their files do not state it."""

from collections import defaultdict
from collections.abc import Iterable

from osbridge.seismic.accelerogram import Pair
from osbridge.text import Text

TIMES_IN_SECONDS = Text("times are taken to be in seconds")
_MOST_NAMED = 5


def given_unit(units: str) -> Text:
    return Text("the unit is taken to be {units}, as given", units=units)


def unit_of_format(units: str) -> Text:
    return Text("the unit is taken to be {units}, as the format defines", units=units)


def given_step(dt: float) -> Text:
    return Text("the time step is taken to be {dt:g} s, as given", dt=dt)


def reading_assumptions(pairs: Iterable[Pair]) -> list[Text]:
    """A sentence for each assumption, with the records that it concerns."""
    names = defaultdict(list)
    for pair in pairs:
        for record in pair.components:
            for assumption in record.assumed:
                names[assumption].append(record.name)
    return [
        Text.plural(
            "For the record {records}, {assumption}.",
            "For the records {records}, {assumption}.",
            count=len(concerned),
            records=listed(concerned),
            assumption=assumption,
        )
        for assumption, concerned in names.items()
    ]


def listed(names: list[str]) -> Text:
    """The first few names, and how many more there are."""
    named = Text.joined(names[:_MOST_NAMED])
    if len(names) <= _MOST_NAMED:
        return named
    more = len(names) - _MOST_NAMED
    return Text.plural("{names} and {count} more", "{names} and {count} more", count=more, names=named)
