"""Storey drifts on the edges of the plan, where the floors' twist makes them greatest."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from osbridge.arrays import Array
from osbridge.mechanics.polygon import AXES
from osbridge.structure.assembly import Limit
from osbridge.structure.floors import Floor
from osbridge.structure.layout import ON_THE_EDGE
from osbridge.structure.monitors import History, Reading, summed
from osbridge.text import Text


def storey_drifts(floors: Sequence[Floor], history: History, level: int, axis: int) -> Array:
    """The drift ratio of the extreme lines, and of a flexible floor's masses: signed, from gravity, one row a step."""
    drifts: Array = np.transpose([summed(terms, history) for terms in _edges(floors, level, axis)])
    return drifts - drifts[:1]


def drift_limits(floors: Sequence[Floor], bound: float) -> Iterator[Limit]:
    for floor in floors:
        for axis, name in enumerate(AXES):
            reason = Text(
                "storey {storey} reached the collapse drift of {drift:.1%} along {axis}",
                storey=floor.level,
                drift=bound,
                axis=name,
            )
            for terms, sense in itertools.product(_edges(floors, floor.level, axis), (1, -1)):
                yield Limit(reason, [(monitor, index, sense * factor) for monitor, index, factor in terms], bound)


def _edges(floors: Sequence[Floor], level: int, axis: int) -> list[list[Reading]]:
    above = floors[level - 1]
    across = sorted(above.outline.corners, key=lambda corner: corner[1 - axis])
    signed = [(above, 1.0), (floors[level - 2], -1.0)] if level > 1 else [(above, 1.0)]
    lumps = above.lumps or [lump for lump in signed[-1][0].lumps if above.outline.distance(lump.point) < ON_THE_EDGE]
    points = [across[0], across[-1], *(lump.point for lump in lumps)]
    # Every storey has as many lines, so that their drifts make one array.
    count = 2 + max(len(floor.lumps) for floor in floors)
    return [
        [
            (name, index, sign * factor / above.storey_height)
            for floor, sign in signed
            for name, index, factor in floor.terms_at(point, axis)
        ]
        for point in itertools.islice(itertools.cycle(points), count)
    ]
