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
    depth_reach = box.reach(box.depth, ordered[0])
    width_reach = box.reach(box.width, ordered[0])
    along_depth, along_width = per_face or (2, 2)
    while per_face is None and 2 * (along_depth + along_width) - 4 < len(ordered):
        # The next pair goes to the faces whose bars are further apart.
        if width_reach / (along_width - 1) > depth_reach / (along_depth - 1) + 1e-9:
            along_width += 1
        else:
            along_depth += 1
    count = 2 * (along_depth + along_width) - 4
    if count != len(ordered):
        raise ValueError(f"per_face makes {count} bars, and `bars` has {len(ordered)}; a corner bar is on two faces")
    ys = _row(depth_reach, along_depth, ordered[0], "along a face")
    zs = _row(width_reach, along_width, ordered[0], "along a face")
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
    """Equal bars, evenly spaced inside the hoops. `diameters` has one value for each bar."""
    if len(diameters) < 4 or len(set(diameters)) > 1:
        raise ValueError("a round column needs at least four bars, all of one diameter; change `bars`")
    radius = diameter / 2 - cover - hoops.diameter - diameters[0] / 2
    angle = 2 * math.pi / len(diameters)
    require_room(2 * radius * math.sin(angle / 2), diameters[0], "round the column")
    bars = [
        Bar(y=radius * math.cos(index * angle), z=radius * math.sin(index * angle), diameter=size, steel=steel)
        for index, size in enumerate(diameters)
    ]
    core = RoundCore(hoops, sum(bar.area for bar in bars), diameter - 2 * cover - hoops.diameter)
    # A hoop crosses a crack at an angle, so that only pi/4 of its two legs counts.
    ties = math.pi / 2 * bar_area(hoops.diameter) / hoops.spacing
    parts = Ring(0.0, core.diameter / 2, core), Ring(core.diameter / 2, diameter / 2)
    return RcSection(
        concrete=concrete,
        patches=parts,
        bars=tuple(bars),
        web_width=_ROUND_WEB_SHARE * diameter,
        ties=Ties(along=ties, across=ties, steel=hoops.steel),
    )


def beam(box: Box, top: Sequence[float], bottom: Sequence[float], flange: tuple[float, float] | None) -> RcSection:
    """One layer of bars at the top and one at the bottom. `flange` is the whole width and the thickness of a T."""
    top_bars, top_gaps = _layer(box, top, "top")
    bottom_bars, bottom_gaps = _layer(box, bottom, "bottom")
    bars = top_bars + bottom_bars
    between_layers = top_bars[0].y - bottom_bars[0].y
    require_room(between_layers, max(*top, *bottom), "over the depth")
    wings = []
    if flange is not None:
        width, thickness = flange
        if width <= box.width or thickness >= box.depth:
            raise ValueError("a flange is wider than the beam and thinner than its depth; correct `flange`")
        slab = (box.depth / 2 - thickness, box.depth / 2)
        wings = [Patch(y=slab, z=(box.width / 2, width / 2)), Patch(y=slab, z=(-width / 2, -box.width / 2))]
    return _boxed(box, bars, [*top_gaps, *bottom_gaps, between_layers, between_layers], wings)


def _layer(box: Box, diameters: Sequence[float], face: str) -> tuple[list[Bar], list[float]]:
    """The bars along the `top` or `bottom` face of a beam, and the distances between those that the hoops hold."""
    ordered = sorted(diameters, reverse=True)
    if len(ordered) < 2:
        raise ValueError(f"a beam needs a bar in each corner; give `{face}` at least 2")
    zs = _row(box.reach(box.width, ordered[0]), len(ordered), ordered[0], f"across the {face}")
    reach = box.reach(box.depth, ordered[0])
    y = reach if face == "top" else -reach
    bars = [Bar(y, zs[index], size, box.steel) for index, size in zip(ends_first(len(zs)), ordered, strict=True)]
    return bars, held_gaps(zs, box.legs[0])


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
    ties = Ties(along=box.legs[0] * leg, across=box.legs[1] * leg, steel=box.hoops.steel)
    return RcSection(box.concrete, patches=(*patches, *wings), bars=tuple(bars), web_width=box.width, ties=ties)
