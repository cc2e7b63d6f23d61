"""A masonry wall as it is built: its axis in plan, and its storeys with their openings."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from osbridge.description.masonry import MasonryWallEntry
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError
from osbridge.mechanics.polygon import Point, sine_between
from osbridge.mechanics.wall_mesh import TOUCHING, WallRectangle, solid_parts
from osbridge.members.masonry.law import PanelLaw
from osbridge.structure.layout import Layout

_Value = TypeVar("_Value")
_SHORTEST_WALL = 0.2


@dataclass(frozen=True)
class Axis:
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Point:
        return (self.end[0] - self.start[0]) / self.length, (self.end[1] - self.start[1]) / self.length

    def point(self, along: float, across: float = 0.0) -> Point:
        (x, y) = self.start
        (cos, sin) = self.direction
        return round(x + along * cos - across * sin, 9) + 0.0, round(y + along * sin + across * cos, 9) + 0.0

    def coordinates(self, point: Point) -> Point:
        """Along it from its start, and to its left."""
        (x, y) = (point[0] - self.start[0], point[1] - self.start[1])
        (cos, sin) = self.direction
        return x * cos + y * sin, y * cos - x * sin

    def sine_to(self, other: "Axis") -> float:
        return sine_between(self.direction, other.direction)

    def holds(self, point: Point, margin: float) -> bool:
        along, across = self.coordinates(point)
        return abs(across) <= margin and -margin <= along <= self.length + margin

    def meeting(self, other: "Axis", margin: float) -> Point | None:
        """Where the two cross or meet end to end, if each comes within `margin` of that point."""
        sine = self.sine_to(other)
        points = [other.point(-self.coordinates(other.start)[1] / sine)] if sine else [self.start, self.end]
        return next((point for point in points if self.holds(point, margin) and other.holds(point, margin)), None)

    def shared_length(self, other: "Axis", margin: float) -> float:
        """Over which the other runs along it, within `margin`."""
        (first, near), (last, far) = sorted(map(self.coordinates, (other.start, other.end)))
        beside = not self.sine_to(other) and min(abs(near), abs(far)) < margin
        return max(min(last, self.length) - max(first, 0.0), 0.0) if beside else 0.0


class Lift(NamedTuple):
    """One storey of a wall."""

    box: WallRectangle
    openings: dict[WallRectangle, KeyPath]
    """With the entries that placed them."""
    thickness: float
    law: PanelLaw
    tie_capacity: float
    """At the floor above it."""

    @property
    def face_weight(self) -> float:
        """In kN/m2."""
        return self.thickness * self.law.material.weight

    def solids(self, cuts: Sequence[float] = ()) -> list[WallRectangle]:
        return list(solid_parts(self.box, list(self.openings), cuts))


def read_elevation(layout: Layout, entry: MasonryWallEntry, source: KeyPath) -> tuple[Axis, tuple[Lift, ...]]:
    """Raises InputError with every fault of the wall's own geometry."""
    (start,), (end,) = (layout.building.grid.locate(place) for place in (entry.start, entry.to))
    axis = Axis(start, end)
    storeys = entry.storeys.among(layout.storey_count)
    faults: list[tuple[KeyPath, str]] = [((*source, *path), text) for path, text in _entry_faults(entry, axis, storeys)]
    lifts = []
    for storey in () if faults else storeys:
        whole = WallRectangle(0.0, axis.length, *layout.elevations[storey - 1 : storey + 1])
        placed = [(box, (*source, *path)) for box, path in _openings(entry, storey, whole.bottom)]
        faults += _opening_faults(whole, placed, storey)
        material = _in_storey(entry.material, storey)
        thickness = _in_storey(entry.thickness, storey)
        ties = _in_storey(entry.coupling, storey).capacity if entry.coupling else 0.0
        law = PanelLaw.of(layout.model, layout.building.masonry, material)
        lifts.append(Lift(box=whole, openings=dict(placed), thickness=thickness, law=law, tie_capacity=ties))
    if faults:
        raise InputError(*(layout.model.problem(path, f"wall {entry.name}: {text}") for path, text in faults))
    return axis, tuple(lifts)


def _in_storey(values: Sequence[_Value], storey: int) -> _Value:
    return values[storey - 1] if len(values) > 1 else values[0]


def _entry_faults(entry: MasonryWallEntry, axis: Axis, storeys: Sequence[int]) -> Iterator[tuple[KeyPath, str]]:
    if axis.length < _SHORTEST_WALL:
        yield ("to",), f"it is {axis.length:g} m long; move `from` and `to` apart"
    if missing := sorted(set(range(1, storeys[-1])) - set(storeys)):
        yield ("storeys",), f"it is missing in storey {missing[0]}, so its piers are unsupported; run it to the ground"
    for key in ("material", "thickness", "coupling"):
        if (count := len(getattr(entry, key) or [None])) not in (1, len(storeys)):
            yield (key,), f"there are {count} values for {len(storeys)} storeys; give one, or one for each"
    for index, opening in enumerate(entry.openings):
        if beyond := sorted(opening.storeys.named - set(storeys)):
            yield ("openings", index, "storeys"), f"it does not reach storey {beyond[0]}; remove the opening there"


def _openings(entry: MasonryWallEntry, storey: int, floor: float) -> Iterator[tuple[WallRectangle, KeyPath]]:
    for index, opening in enumerate(entry.openings):
        for left in opening.offset if storey in opening.storeys.among(storey) else ():
            sides = left, left + opening.width, floor + opening.sill, floor + opening.sill + opening.height
            yield WallRectangle(*(round(side, 9) for side in sides)), ("openings", index)


def _opening_faults(
    whole: WallRectangle, placed: Sequence[tuple[WallRectangle, KeyPath]], storey: int
) -> Iterator[tuple[KeyPath, str]]:
    for box, path in placed:
        opening = f"the opening from {box.left:g} to {box.right:g} m in storey {storey}"
        if box.left < whole.left or box.right > whole.right + TOUCHING:
            yield path, f"{opening} lies outside the wall, which is {whole.width:g} m long; change its offset or width"
        elif box.bottom < whole.bottom or box.top > whole.top + TOUCHING:
            yield (
                path,
                f"{opening} lies outside its storey, which is {whole.height:g} m high; change its sill or height",
            )
    for (first, _), (second, path) in itertools.combinations(placed, 2):
        if first.overlaps(second):
            yield (
                path,
                f"the opening from {second.left:g} to {second.right:g} m in storey {storey} overlaps that from "
                f"{first.left:g} to {first.right:g} m; move one, or describe the two as one",
            )
