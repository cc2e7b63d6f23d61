"""A rectangular wall section, laid out from the way an engineer describes it. Lengths in m."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.mechanics.confinement import Hoops, RectangularCore, bar_area
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.mechanics.rc_section import Bar, Patch, RcSection, Ties, ends_first, held_gaps, require_room


@dataclass(frozen=True)
class BoundaryZone:
    """One end of a wall; the other is its mirror image."""

    length: float
    bar_diameters: tuple[float, ...]
    hoops: Hoops
    legs: int
    legs_along: int = 2


@dataclass(frozen=True)
class Web:
    """Vertical bars, by their diameters (both faces) or by one diameter and a spacing, and horizontal bars."""

    bar_diameters: tuple[float, ...]
    bar_spacing: float | None
    tie_diameter: float
    tie_spacing: float
    steel: Rebar


def wall_section(
    length: float, thickness: float, cover: float, concrete: Concrete, web: Web, boundary: BoundaryZone | None
) -> RcSection:
    """Place the bars and the confined cores. Raises ValueError, with the remedy, if they do not fit."""
    if boundary is None:
        inset = cover + web.tie_diameter + max(web.bar_diameters) / 2
        bars = _web_bars(web, length / 2 - inset, thickness, cover, at_ends=True)
        patches: tuple[Patch, ...] = (Patch((-length / 2, length / 2), (-thickness / 2, thickness / 2)),)
    else:
        if 2 * boundary.length > length:
            raise ValueError(
                f"two boundary zones of {boundary.length:g} m overlap in a wall of {length:g} m; shorten them"
            )
        end_bars, core = _boundary_zone(boundary, length, thickness, cover)
        bars = [*end_bars, *(Bar(-bar.y, bar.z, bar.diameter, bar.steel) for bar in end_bars)]
        bars += _web_bars(web, min(bar.y for bar in end_bars), thickness, cover, at_ends=False)
        patches = _patches(length, thickness, boundary.length, core)
    return RcSection(
        concrete,
        patches,
        tuple(bars),
        thickness,
        Ties(2 * bar_area(web.tie_diameter) / web.tie_spacing, 0.0, web.steel),
    )


def _boundary_zone(
    zone: BoundaryZone, length: float, thickness: float, cover: float
) -> tuple[list[Bar], RectangularCore]:
    """Pairs of bars at equal distances, the largest in the corners; an odd bar sits in the middle of the wall's end."""
    diameters = sorted(zone.bar_diameters, reverse=True)
    pairs = len(diameters) // 2 - (zone.legs_along - 2)
    if pairs < 2:
        raise ValueError(
            f"a boundary zone needs a bar at each end of each leg; give boundary.bars at least {2 * zone.legs_along}"
        )
    if len(diameters) % 2 and zone.legs_along > 2:
        raise ValueError("with more than two legs_along the bars stand in pairs; give boundary.bars an even number")
    if zone.legs > pairs:
        raise ValueError(f"{zone.legs} legs need as many pairs of bars, and there are {pairs}; lower boundary.legs")
    inset = cover + zone.hoops.diameter + diameters[0] / 2
    half_width = thickness / 2 - inset
    stations = np.linspace(length / 2 - inset, length / 2 - zone.length + inset, pairs).tolist()
    require_room(stations[0] - stations[1], diameters[0], "along the boundary zone")
    side_gaps = [2 * half_width / (zone.legs_along - 1)] * (zone.legs_along - 1)
    require_room(half_width if len(diameters) % 2 else side_gaps[0], diameters[0], "across the thickness")

    places = [(stations[index], side * half_width) for index in ends_first(pairs) for side in (-1, 1)]
    inner = np.linspace(-half_width, half_width, zone.legs_along)[1:-1].tolist()
    places += [(y, z) for y in (stations[0], stations[-1]) for z in inner] + [(stations[0], 0.0)]
    bars = [Bar(y, z, diameter, zone.hoops.steel) for (y, z), diameter in zip(places, diameters, strict=False)]

    face_gaps = held_gaps(stations, zone.legs)
    to_centreline = 2 * cover + zone.hoops.diameter
    return bars, RectangularCore(
        zone.hoops,
        width=thickness - to_centreline,
        depth=zone.length - to_centreline,
        legs_across=zone.legs,
        legs_along=zone.legs_along,
        bar_gaps=(*face_gaps, *face_gaps, *side_gaps, *side_gaps),
        bar_diameter=sum(diameters) / len(diameters),
        bar_area=sum(bar.area for bar in bars),
    )


def _web_bars(web: Web, reach: float, thickness: float, cover: float, *, at_ends: bool) -> list[Bar]:
    """Pairs of bars spread evenly from -reach to reach; the two ends are taken only if `at_ends`."""
    diameters: Sequence[float] = web.bar_diameters
    if web.bar_spacing is not None:
        gaps = max(round(2 * reach / web.bar_spacing), 1)
        diameters = 2 * (gaps + 1 if at_ends else gaps - 1) * [diameters[0]]
    if len(set(web.bar_diameters)) > 1 or len(diameters) % 2:
        raise ValueError(
            "web bars stand in equal pairs, one on each face; give web.bars an even number of one diameter"
        )
    pairs = len(diameters) // 2
    if at_ends and pairs < 2:
        raise ValueError("a wall with no boundary zones needs a bar in each corner; give web.bars at least 4")
    stations = np.linspace(-reach, reach, pairs if at_ends else pairs + 2).tolist()
    half_width = thickness / 2 - cover - web.tie_diameter - web.bar_diameters[0] / 2
    require_room(stations[1] - stations[0], web.bar_diameters[0], "along the web")
    require_room(2 * half_width, web.bar_diameters[0], "across the thickness")
    used = stations if at_ends else stations[1:-1]
    return [Bar(y, side * half_width, web.bar_diameters[0], web.steel) for y in used for side in (-1, 1)]


def _patches(length: float, thickness: float, zone_length: float, core: RectangularCore) -> tuple[Patch, ...]:
    outer = length / 2 - (zone_length - core.depth) / 2
    inner = outer - core.depth
    face, side = thickness / 2, core.width / 2
    patches = [Patch((-inner, inner), (-face, face))]
    for zone, end in (((inner, outer), (outer, length / 2)), ((-outer, -inner), (-length / 2, -outer))):
        patches += [
            Patch(zone, (-side, side), core),
            Patch(zone, (side, face)),
            Patch(zone, (-face, -side)),
            Patch(end, (-face, face)),
        ]
    return tuple(patches)
