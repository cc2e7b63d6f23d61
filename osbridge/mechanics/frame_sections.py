"""Column and beam sections, laid out from the way an engineer describes them. Lengths in m.

Each function raises ValueError, with the remedy, if the bars do not fit.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.mechanics.confinement import Hoops, RectangularCore, RoundCore, bar_area
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.mechanics.rc_section import Bar, Patch, RcSection, Ring, Ties, ends_first, held_gaps, require_room

_ROUND_WEB_SHARE = 0.9  # of the diameter; Clarke and Birjandi (1993)


@dataclass(frozen=True)
class Box:
    """A rectangle with its hoops. `legs` are those parallel to the depth, then those parallel to the width."""

    depth: float
    width: float
    cover: float
    hoops: Hoops
    legs: tuple[int, int]
    concrete: Concrete
    steel: Rebar

    def reach(self, size: float, diameter: float) -> float:
        """From the middle of a side of that size to the centre of a corner bar."""
        return size / 2 - self.cover - self.hoops.diameter - diameter / 2


def rectangular_column(box: Box, diameters: Sequence[float], per_face: tuple[int, int] | None) -> RcSection:
    """The four largest bars take the corners. `per_face` counts the bars along the depth and along the width."""
    ordered = sorted(diameters, reverse=True)
    if len(ordered) < 4 or len(set(ordered[:4])) > 1 or ordered[::2] != ordered[1::2]:
        raise ValueError("a column needs four equal corner bars, and the others in equal pairs; change `bars`")
    reach = box.reach(box.depth, ordered[0]), box.reach(box.width, ordered[0])
    counts = list(per_face or (2, 2))
    while per_face is None and 2 * sum(counts) - 4 < len(ordered):
        counts[int(reach[1] / (counts[1] - 1) > reach[0] / (counts[0] - 1) + 1e-9)] += 1
    if 2 * sum(counts) - 4 != len(ordered):
        raise ValueError(
            f"per_face makes {2 * sum(counts) - 4} bars, and `bars` has {len(ordered)}; a corner bar is on two faces"
        )
    ys, zs = (_row(half, count, ordered[0], "along a face") for half, count in zip(reach, counts, strict=True))
    if box.legs[0] > len(zs) or box.legs[1] > len(ys):
        raise ValueError("there are more legs than bars for them to hold; lower `legs`")
    # Opposite bars follow each other, so that each pair of equal bars balances.
    half = [(ys[0], zs[0]), (ys[0], zs[-1]), *((y, zs[0]) for y in ys[1:-1]), *((ys[0], z) for z in zs[1:-1])]
    places = [place for y, z in half for place in ((y, z), (-y, -z))]
    bars = [Bar(y, z, diameter, box.steel) for (y, z), diameter in zip(places, ordered, strict=True)]
    return _boxed(box, bars, 2 * (held_gaps(zs, box.legs[0]) + held_gaps(ys, box.legs[1])))


def round_column(
    diameter: float, cover: float, hoops: Hoops, concrete: Concrete, steel: Rebar, diameters: Sequence[float]
) -> RcSection:
    if len(diameters) < 4 or len(set(diameters)) > 1:
        raise ValueError("a round column needs at least four bars, all of one diameter; change `bars`")
    radius = diameter / 2 - cover - hoops.diameter - diameters[0] / 2
    angle = 2 * math.pi / len(diameters)
    require_room(2 * radius * math.sin(angle / 2), diameters[0], "round the column")
    bars = [
        Bar(radius * math.cos(i * angle), radius * math.sin(i * angle), size, steel) for i, size in enumerate(diameters)
    ]
    core = RoundCore(hoops, sum(bar.area for bar in bars), diameter - 2 * cover - hoops.diameter)
    # A hoop crosses a crack at an angle, so that only pi/4 of its two legs counts.
    ties = math.pi / 2 * bar_area(hoops.diameter) / hoops.spacing
    parts = Ring(0.0, core.diameter / 2, core), Ring(core.diameter / 2, diameter / 2)
    return RcSection(concrete, parts, tuple(bars), _ROUND_WEB_SHARE * diameter, Ties(ties, ties, hoops.steel))


def beam(box: Box, top: Sequence[float], bottom: Sequence[float], flange: tuple[float, float] | None) -> RcSection:
    """One layer of bars at the top and one at the bottom. `flange` is the whole width and the thickness of a T."""
    bars: list[Bar] = []
    gaps: list[float] = []
    for sign, diameters, name in ((1, top, "top"), (-1, bottom, "bottom")):
        ordered = sorted(diameters, reverse=True)
        if len(ordered) < 2:
            raise ValueError(f"a beam needs a bar in each corner; give `{name}` at least 2")
        zs = _row(box.reach(box.width, ordered[0]), len(ordered), ordered[0], f"across the {name}")
        y = sign * box.reach(box.depth, ordered[0])
        bars += [Bar(y, zs[index], size, box.steel) for index, size in zip(ends_first(len(zs)), ordered, strict=True)]
        gaps += held_gaps(zs, box.legs[0])
    require_room(bars[0].y - bars[-1].y, max(*top, *bottom), "over the depth")
    wings = []
    if flange is not None:
        if flange[0] <= box.width or flange[1] >= box.depth:
            raise ValueError("a flange is wider than the beam and thinner than its depth; correct `flange`")
        sides = (box.width / 2, flange[0] / 2), (-flange[0] / 2, -box.width / 2)
        wings = [Patch((box.depth / 2 - flange[1], box.depth / 2), side) for side in sides]
    return _boxed(box, bars, gaps + 2 * [bars[0].y - bars[-1].y], wings)


def _row(reach: float, count: int, diameter: float, where: str) -> list[float]:
    require_room(2 * reach / (count - 1), diameter, where)
    return [reach * share for share in np.linspace(-1, 1, count).tolist()]


def _boxed(box: Box, bars: list[Bar], gaps: list[float], wings: Sequence[Patch] = ()) -> RcSection:
    to_centreline = 2 * box.cover + box.hoops.diameter
    core = RectangularCore(
        box.hoops,
        bar_area=sum(bar.area for bar in bars),
        width=box.width - to_centreline,
        depth=box.depth - to_centreline,
        legs_across=box.legs[1],
        legs_along=box.legs[0],
        bar_gaps=tuple(gaps),
        bar_diameter=sum(bar.diameter for bar in bars) / len(bars),
    )
    y = core.depth / 2
    z = core.width / 2
    top = box.depth / 2
    side = box.width / 2
    patches = (
        Patch((-y, y), (-z, z), core),
        Patch((y, top), (-side, side)),
        Patch((-top, -y), (-side, side)),
        Patch((-y, y), (z, side)),
        Patch((-y, y), (-side, -z)),
    )
    leg = box.hoops.area
    ties = Ties(box.legs[0] * leg, box.legs[1] * leg, box.hoops.steel)
    return RcSection(box.concrete, (*patches, *wings), tuple(bars), box.width, ties)
