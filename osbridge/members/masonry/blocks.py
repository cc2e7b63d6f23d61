"""The rigid blocks into which a masonry wall breaks out of its plane, weighed from the model.

A wall falls outwards. Its storeys are taken as flush on the outer face, and floors as resting on the middle of the
wall below them; both give the shorter lever.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from osbridge.codes.ntc08.kinematics import BlockWeight, hinge_setback
from osbridge.mechanics.polygon import Polygon
from osbridge.mechanics.wall_mesh import TOUCHING, WallRectangle
from osbridge.members.masonry.elevation import Lift
from osbridge.members.masonry.junction import bond
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.structure import Structure
from osbridge.units import KPA_PER_MPA


class Load(NamedTuple):
    value: float
    inset: float
    """From the wall's outer face."""
    elevation: float


class SideWall(NamedTuple):
    wall: MasonryWall
    at: float
    """Along it, where it meets the wall that falls."""
    slope: float
    """The distance inwards for each metre along it; negative if it runs in towards its start."""


@dataclass(frozen=True)
class Facade:
    structure: Structure
    wall: MasonryWall
    finite_strength: bool = False

    def overturning(self, storey: int, wedge_angle: float | None = None) -> list[BlockWeight]:
        """All the wall from the foot of a storey up, turning about its outer edge."""
        lift = self.wall.lifts[storey - 1]
        loads = self._loads_from(storey)
        if wedge_angle:
            spread = math.tan(math.radians(wedge_angle))
            loads += [load for side in self.side_walls() for load in self._wedge(side, storey, spread)]
        toe = self._setback(storey, loads)
        foot = lift.box.bottom
        return [BlockWeight(value, z - foot, inset - toe, z - foot) for value, inset, z in loads]

    def bending(self, storey: int, hinge: float) -> list[BlockWeight]:
        """One storey, held at its floors, breaking at the elevation `hinge`. What stands on it is only lifted."""
        lift = self.wall.lifts[storey - 1]
        (*_, foot, head) = lift.box
        resting = [*self._floor(storey), *self._loads_from(storey + 1)]
        lower = _masonry(lift, foot, hinge)
        upper = _masonry(lift, hinge, head)
        toe = self._setback(storey, [*lower, *upper, *resting])
        heel = lift.thickness - self._setback(storey, [*upper, *resting])
        turn = (hinge - foot) / (head - hinge)
        return [
            *(BlockWeight(value, z - foot, inset - toe, z - foot) for value, inset, z in lower),
            *(
                BlockWeight(
                    value,
                    turn * (head - min(z, head)),
                    heel - toe + turn * (heel - lift.thickness / 2),
                    hinge - foot + turn**2 * (min(z, head) - hinge),
                )
                for value, _, z in (*upper, *resting)
            ),
        ]

    def side_walls(self) -> list[SideWall]:
        """The bonded walls that run in from it."""
        axis = self.wall.axis
        outline = self.structure.floors[0].outline
        left, right = (outline.distance(axis.point(axis.length / 2, side)) for side in (0.5, -0.5))
        inwards = math.copysign(1.0, (right - left) or axis.coordinates(outline.centroid)[1])
        sides = []
        for other in self.structure.members_of(MasonryWall):
            if (slope := inwards * axis.sine_to(other.axis)) and (point := bond(self.wall, other)):
                at = other.axis.coordinates(point)[0]
                if (other.axis.length - at if slope > 0 else at) > self.wall.lifts[0].thickness:
                    sides.append(SideWall(other, at, slope))
        return sides

    def _loads_from(self, storey: int) -> list[Load]:
        return [
            load
            for level, lift in enumerate(self.wall.lifts[storey - 1 :], start=storey)
            for load in (*_masonry(lift, lift.box.bottom, lift.box.top), *self._floor(level))
        ]

    def _floor(self, level: int) -> list[Load]:
        lift = self.wall.lifts[level - 1]
        loads = self.wall.floor_loads(self.structure.gravity)
        return [Load(sum(load for stretch, load in loads if stretch.level == level), lift.thickness / 2, lift.box.top)]

    def _wedge(self, side: SideWall, storey: int, spread: float) -> Iterator[Load]:
        """The part of a side wall between the inner face and a crack from the hinge, and the floors on it."""
        lifts = self.wall.lifts
        thickness = lifts[storey - 1].thickness
        foot = lifts[storey - 1].box.bottom
        top = lifts[-1].box.top
        face = side.at + thickness / 2 / side.slope
        reach = math.copysign(spread, side.slope)
        wedge = Polygon(((face, foot), (face + reach * (top - foot), top), (face, top)))
        for lift in side.wall.lifts[storey - 1 : len(lifts)]:
            for box in lift.solids():
                part = wedge.clipped(0, box.left, box.right).clipped(1, box.bottom, box.top)
                if part.area > TOUCHING:
                    along, elevation = part.centroid
                    yield Load(lift.face_weight * part.area, thickness + (along - face) * side.slope, elevation)
        for (level, left, right, _), load in side.wall.floor_loads(self.structure.gravity):
            if storey <= level <= len(lifts):
                elevation = lifts[level - 1].box.top
                low, high = sorted((face, face + reach * (elevation - foot)))
                start = max(left, low)
                end = min(right, high)
                if start <= end:
                    share = (end - start) / (right - left) if right > left else 1.0
                    yield Load(share * load, thickness + ((start + end) / 2 - face) * side.slope, elevation)

    def _setback(self, storey: int, loads: Sequence[Load]) -> float:
        if not self.finite_strength:
            return 0.0
        length = sum(pier.box.width for pier in self.wall.mesh.piers if pier.storey == storey)
        strength = KPA_PER_MPA * self.wall.lifts[storey - 1].law.material.compressive
        return hinge_setback(sum(load.value for load in loads), strength, length)


def _masonry(lift: Lift, bottom: float, top: float) -> list[Load]:
    """The masonry between two elevations, net of openings, as one weight; none if there is none."""
    cut = (WallRectangle(box.left, box.right, max(box.bottom, bottom), min(box.top, top)) for box in lift.solids())
    parts = [(box.width * box.height, box.centre[1]) for box in cut if box.height > 0]
    area = sum(part for part, _ in parts)
    return [Load(lift.face_weight * area, lift.thickness / 2, sum(a * z for a, z in parts) / area)] if parts else []
