"""A straight length of wall, laid out from the way an engineer describes it. Lengths in m."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from osbridge.mechanics.confinement import Hoops, RectangularCore, bar_area
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.mechanics.rc_section import Bar, Patch, RcSection, Ties, ends_first, held_gaps, require_room

_HELD_WITHIN = 0.025  # clear distance from a hoop, in m


@dataclass(frozen=True)
class BoundaryZone:
    """One end of a wall; the other is its mirror image."""

    length: float
    bar_diameters: tuple[float, ...]
    """Empty where its bars are placed by hand."""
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


@dataclass(frozen=True)
class Leg:
    """A straight length of wall, about its own centre."""

    length: float
    thickness: float
    cover: float
    web: Web
    boundary: BoundaryZone | None

    @property
    def ties(self) -> Ties:
        """The horizontal bars of both faces."""
        return Ties(along=2 * bar_area(self.web.tie_diameter) / self.web.tie_spacing, across=0.0, steel=self.web.steel)

    def laid_out(
        self, placed: Sequence[Bar] = (), junctions: tuple[float, float] = (0.0, 0.0)
    ) -> tuple[list[Patch], list[Bar]]:
        """Its concrete, and its bars other than those `placed` by hand. Raises ValueError if they do not fit.

        `junctions` are the lengths that flanges take up at its low and high ends. Such an end has no boundary zone.
        """
        zone = self.boundary
        face = self.thickness / 2
        free_ends = junctions.count(0.0)
        if zone and free_ends * zone.length > self.length - sum(junctions):
            raise ValueError(
                f"two boundary zones of {zone.length:g} m overlap in a wall of {self.length:g} m; shorten them"
                if free_ends == 2
                else f"a boundary zone of {zone.length:g} m reaches into the flange; shorten it"
            )
        high = self._end(placed, junctions[1])
        low = self._end([bar.flipped() for bar in placed], junctions[0])
        return (
            [
                Patch((-low.inner, high.inner), (-face, face)),
                *high.patches,
                *(patch.flipped() for patch in low.patches),
            ],
            [*high.bars, *(bar.flipped() for bar in low.bars), *self._web_bars(low, high)],
        )

    def _end(self, placed: Sequence[Bar], junction: float) -> "_End":
        edge = self.length / 2 - junction
        web = self.web
        zone = self.boundary
        inset = self.cover + web.tie_diameter + max(web.bar_diameters, default=0.0) / 2
        if junction:
            return _End(patches=[], bars=[], inner=edge, reach=edge + inset, has_pair=True)
        if zone is None:
            return _End(patches=[], bars=[], inner=edge, reach=edge - inset, has_pair=False)
        if zone.bar_diameters:
            bars, core = _boundary_zone(zone, self.length, self.thickness, self.cover)
            held = bars
        else:
            bars = []
            held = [bar for bar in placed if Patch((edge - zone.length, edge), (-edge, edge)).holds(bar)]
            core = _core_round(held, zone, edge, self.thickness, self.cover)
        outer = edge - (zone.length - core.depth) / 2
        face = self.thickness / 2
        side = core.width / 2
        span = outer - core.depth, outer
        patches = [Patch(span, (-side, side), core), Patch(span, (side, face)), Patch(span, (-face, -side))]
        patches.append(Patch((outer, edge), (-face, face)))
        return _End(patches, bars, inner=span[0], reach=min(bar.y for bar in held), has_pair=True)

    def _web_bars(self, low: "_End", high: "_End") -> list[Bar]:
        """Pairs of bars spread evenly between the two ends."""
        web = self.web
        taken = low.has_pair + high.has_pair
        if not web.bar_diameters:
            return []
        diameter = web.bar_diameters[0]
        count = len(web.bar_diameters)
        if web.bar_spacing is not None:
            count = 2 * (max(round((low.reach + high.reach) / web.bar_spacing), 1) + 1 - taken)
        if len(set(web.bar_diameters)) > 1 or count % 2:
            raise ValueError(
                "web bars stand in equal pairs, one on each face; give web.bars an even number of one diameter"
            )
        if count // 2 + taken < 2:
            raise ValueError("a wall with no boundary zones needs a bar in each corner; give web.bars at least 4")
        stations = np.linspace(-low.reach, high.reach, count // 2 + taken).tolist()
        half_width = self.thickness / 2 - self.cover - web.tie_diameter - diameter / 2
        require_room(stations[1] - stations[0], diameter, "along the web")
        require_room(2 * half_width, diameter, "across the thickness")
        used = stations[low.has_pair : len(stations) - high.has_pair]
        return [Bar(y, side * half_width, diameter, web.steel) for y in used for side in (-1, 1)]


class _End(NamedTuple):
    """One end of a leg, as if it were the high one."""

    patches: list[Patch]
    bars: list[Bar]
    inner: float
    """Where the web's concrete stops."""
    reach: float
    """The last station of the web's bars."""
    has_pair: bool
    """Whether a boundary zone or a flange already has bars at that station."""


def wall_section(
    length: float,
    thickness: float,
    cover: float,
    concrete: Concrete,
    web: Web,
    boundary: BoundaryZone | None,
    placed: Sequence[Bar] = (),
) -> RcSection:
    """Place the bars and the confined cores. Raises ValueError, with the remedy, if they do not fit."""
    leg = Leg(length, thickness, cover, web, boundary)
    patches, bars = leg.laid_out(placed)
    return RcSection(concrete, patches=tuple(patches), bars=(*bars, *placed), web_width=thickness, ties=leg.ties)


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


def _core_round(
    bars: Sequence[Bar], zone: BoundaryZone, edge: float, thickness: float, cover: float
) -> RectangularCore:
    """The core of a zone whose bars were placed by hand. Its legs hold bars that are near the hoop."""
    inset = cover + zone.hoops.diameter
    ends = (edge - zone.length + inset, edge - inset)
    side = thickness / 2 - inset

    def near(distance: float, bar: Bar) -> bool:
        return abs(distance) <= bar.diameter / 2 + _HELD_WITHIN

    faces = [[bar for bar in bars if near(bar.z - at, bar)] for at in (-side, side)]
    if not all(any(near(bar.y - at, bar) for bar in face) for face in faces for at in ends):
        raise ValueError(
            f"the hoop of a boundary zone needs a bar in each corner, within {1000 * _HELD_WITHIN:.0f} mm of it; "
            "move the bars, or change boundary.length"
        )
    rows = [(sorted(bar.y for bar in face), zone.legs, "legs") for face in faces]
    rows += [(sorted(bar.z for bar in bars if near(bar.y - at, bar)), zone.legs_along, "legs_along") for at in ends]
    for stations, legs, key in rows:
        if legs > len(stations):
            raise ValueError(f"{legs} legs need as many bars on a side, and there are {len(stations)}; lower {key}")
    return RectangularCore(
        zone.hoops,
        width=thickness - cover - inset,
        depth=zone.length - cover - inset,
        legs_across=zone.legs,
        legs_along=zone.legs_along,
        bar_gaps=tuple(gap for stations, legs, _ in rows for gap in held_gaps(stations, legs)),
        bar_diameter=sum(bar.diameter for bar in bars) / len(bars),
        bar_area=sum(bar.area for bar in bars),
    )
