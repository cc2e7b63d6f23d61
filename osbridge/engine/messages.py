"""The driver's messages as `Text`.

The driver runs apart, and in exported scripts, with the standard library alone, so it gives plain English. Each of its
few messages is listed here, and a test keeps the list equal to its source.
"""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.engine.job import Job
from osbridge.text import Text, pieces

MESSAGES = (
    Text("the structure is a mechanism: some part of it has no stiffness"),
    Text("no equilibrium was found beyond a displacement of {displacement!f} m", displacement=""),
    Text("P-delta outweighs its lateral stiffness, and it sways under no lateral load"),
    Text("its weight pulls it over at a displacement of {displacement!f} m", displacement=""),
    Text("the base shear fell below {share!f} of its peak", share=""),
    Text("no equilibrium was found at rest, before the record"),
    Text("no equilibrium was found beyond {time!f} s", time=""),
    Text("{reason}, at {time!f} s", reason="", time=""),
    Text("{panel} is crushed", panel=""),
    Text("{panel} is past its drift limit", panel=""),
    Text("the structure does not carry its weight: {cause}", cause=""),
    Text("no equilibrium was found under gravity once the members had their strengths"),
    Text("it is a mechanism, and falls at {place!f}", place=""),
    Text("its members yield or crush, and it gives way at {share!f} of that weight", share=""),
    Text("no equilibrium was found beyond {share!f} of the weight", share=""),
)


def marked(message: str, job: Job) -> str:
    """A message may quote its job, which gives the reason for each limit and the name of each member."""
    if not message or isinstance(message, Text):
        return message
    return _marked(message, {text: text for text in _texts_in([job.limits, job.updates])})


def _marked(message: str, quoted: Mapping[str, Text]) -> str:
    if message in quoted:
        return quoted[message]
    for known in MESSAGES:
        if match := re.fullmatch(_pattern(known.template), message):
            values = {name: _marked(value, quoted) for name, value in match.groupdict().items()}
            return Text.restored(known.template, values)
    return message


def _pattern(template: str) -> str:
    return "".join(
        re.escape(piece.words) + (f"(?P<{piece.name}>.+)" if piece.name else "") for piece in pieces(template)
    )


def _texts_in(value: Any) -> Iterator[Text]:
    if isinstance(value, Text):
        yield value
    elif isinstance(value, Mapping | list | tuple):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _texts_in(item)
