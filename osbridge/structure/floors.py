"""Floors: their mass, and the motion of any point on them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from osbridge.description.building import FlexibleFloor
from osbridge.errors import InputError, Problem
from osbridge.mechanics import lattice
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.joints import Bearing, Joint, Weight
from osbridge.structure.layout import Layout
from osbridge.units import G

GREATEST_MASS_PER_AREA = 6.0  # t/m2; usual floors have about 1


class Lump(NamedTuple):
    """A mass on a node."""

    node: int
    point: Point
    mass: float
    inertia: float
    displacement: str
    """The name of the monitor of the node's six displacements."""


class Membrane(NamedTuple):
    shear_stiffness: float
    """G t, in kN/m."""
    bays: tuple[lattice.Bay, ...]


@dataclass(frozen=True)
class Floor:
    level: int
    """Counted from 1, like the storey below it. It is also the tag of the node at its mass centre."""
    elevation: float
    storey_height: float
    outline: Polygon
    mass: float
    centre: Point
    inertia: float
    """About the vertical through `centre`, in t m2."""
    span: str = "both"
    membrane: Membrane | None = None
    """None if the floor is rigid. Otherwise the centre's node has no mass, and follows the mean of `lumps`."""
    lumps: tuple[Lump, ...] = ()

    @classmethod
    def of_rig(cls, height: float) -> "Floor":
        """The head of a specimen: a point with no mass."""
        return cls(1, height, height, Polygon(((0.0, 0.0),)), mass=0.0, centre=(0.0, 0.0), inertia=0.0)

    @property
    def masses(self) -> tuple[Lump, ...]:
        """Where its inertia acts."""
        return self.lumps or (Lump(self.level, self.centre, self.mass, self.inertia, self.displacement),)

    @property
    def weight(self) -> float:
        return self.mass * G

    @property
    def displacement(self) -> str:
        """The name of the monitor of its centre's six displacements."""
        return f"floor {self.level}: displacement"

    @property
    def acceleration(self) -> str:
        return f"floor {self.level}: acceleration"

    def motion_at(self, point: Point, axis: int) -> dict[int, float]:
        """The displacement of `point` along x (0) or y (1), as factors on the centre's displacements."""
        lever = self.centre[1] - point[1] if axis == 0 else point[0] - self.centre[0]
        return {axis: 1.0, 5: lever}

    def lump_near(self, point: Point) -> Lump:
        return min(self.masses, key=lambda lump: math.dist(lump.point, point))

    def terms_at(self, point: Point, axis: int) -> list[tuple[str, int, float]]:
        """The same as (monitor, index, factor), with the deformation of a flexible floor."""
        if self.lumps:
            return [(self.lump_near(point).displacement, axis, 1.0)]
        return [(self.displacement, index, factor) for index, factor in self.motion_at(point, axis).items()]

    def shifted(self, share: float, *directions: Point) -> "Floor":
        """With its mass centre moved by `share` of the plan along each unit vector. Its weight stays where it was."""
        shifts = [share * self.outline.extent(direction) for direction in directions]
        if not self.lumps:
            x, y = (self.centre + np.array(shifts) @ directions).tolist()
            return replace(self, centre=(x, y))
        positions = np.array([lump.point for lump in self.lumps]) @ np.transpose(directions)
        masses = lattice.shifted_masses(np.array([lump.mass for lump in self.lumps]), positions, shifts)
        if masses.min() <= 0:
            message = f"{share:g} would leave part of flexible floor {self.level} with no mass; use a smaller one"
            raise InputError(Problem(message, key="eccentricity"))
        return self.with_lumps(
            [lump._replace(mass=mass) for lump, mass in zip(self.lumps, masses.tolist(), strict=True)]
        )

    def with_lumps(self, lumps: Sequence[Lump]) -> "Floor":
        x, y = (round(sum(lump.point[axis] * lump.mass for lump in lumps) / self.mass, 9) for axis in (0, 1))
        inertia = sum(lump.mass * math.dist(lump.point, (x, y)) ** 2 for lump in lumps)
        return replace(self, lumps=tuple(lumps), centre=(x, y), inertia=inertia)


def building_floors(
    layout: Layout, own: Sequence[Weight], bearings: Sequence[Bearing], anchors: Sequence[Joint] = ()
) -> tuple[Floor, ...]:
    """A storey's `mass` is whole; to its `loads` are added the members' weights and line loads."""
    floors: list[Floor] = []
    problems = []
    added = [(joint.level, joint.point, value) for joint, value in own] + [
        lump for each in bearings for lump in _lumps(each)
    ]
    for level, storey in enumerate(layout.building.each_storey(), start=1):
        outline = layout.outlines[level]
        spread = storey.loads.seismic * outline.area / G if storey.loads else storey.mass or 0.0
        if spread > GREATEST_MASS_PER_AREA * outline.area:
            message = (
                f"{spread:g} t on {outline.area:g} m2 is implausible, at {spread / outline.area:.1f} t/m2; "
                f"if it is a weight in kN, write {spread / G:.4g}"
            )
            problems.append(layout.storey_problem(level, message, "mass"))
        lumps = [(outline.centroid, spread)] + [
            (point, value / G) for at, point, value in added if storey.loads and at == level
        ]
        mass = sum(part for _, part in lumps)
        x, y = (round(sum(point[axis] * part for point, part in lumps) / mass, 9) for axis in (0, 1))
        inertia = spread * outline.gyration_radius**2 + sum(part * math.dist(at, (x, y)) ** 2 for at, part in lumps)
        floors.append(
            Floor(level, layout.elevations[level], storey.height, outline, mass, (x, y), inertia, storey.span)
        )
        if isinstance(storey.floor, FlexibleFloor):
            points = [point for at, point in anchors if at == level]
            membrane = Membrane(storey.floor.shear_stiffness, tuple(lattice.bays(outline, points, _grain(outline))))
            first_node = layout.storey_count + sum(len(floor.lumps) for floor in floors) + 1
            floors[-1] = _flexible(floors[-1], membrane, spread, lumps[1:], first_node)
            problems += [
                layout.storey_problem(
                    level, f"a member at ({x:g}, {y:g}) is off this flexible floor; extend its outline"
                )
                for x, y in points
                if math.dist(floors[-1].lump_near((x, y)).point, (x, y)) > 3 * lattice.SAME_LINE
            ]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return tuple(floors)


def _grain(outline: Polygon) -> Point:
    """The direction of the bays: that of the edge which most of the perimeter runs along or square to."""
    edges = [np.subtract(end, start) for start, end in outline.edges if end != start]
    directions = [edge / np.linalg.norm(edge) for edge in edges]
    cos, sin = max(directions, key=lambda d: sum(max(abs(e @ d), abs(e[0] * d[1] - e[1] * d[0])) for e in edges))
    return float(cos), float(sin)


def _flexible(
    floor: Floor, membrane: Membrane, spread: float, added: Sequence[tuple[Point, float]], first_node: int
) -> Floor:
    area = sum(bay.floor.area for bay in membrane.bays)
    even = [(bay.floor.centroid, spread * bay.floor.area / area) for bay in membrane.bays]
    masses = sorted(lattice.corner_masses(membrane.bays, [*even, *added]).items())
    lumps = [
        Lump(node, point, mass, 0.0, f"floor {floor.level}, node {node}: displacement")
        for node, (point, mass) in enumerate(masses, start=first_node)
    ]
    return replace(floor, membrane=membrane).with_lumps(lumps)


def _lumps(bearing: Bearing) -> list[tuple[int, Point, float]]:
    """A line load as two weights at the Gauss points, which keep its rotational inertia."""
    (x, y), (end_x, end_y) = bearing.start, bearing.end
    half = bearing.line_load * math.dist(bearing.start, bearing.end) / 2
    shares = 0.5 - math.sqrt(3) / 6, 0.5 + math.sqrt(3) / 6
    return [(bearing.joints[0].level, (x + share * (end_x - x), y + share * (end_y - y)), half) for share in shares]
