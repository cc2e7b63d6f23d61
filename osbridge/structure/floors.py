"""A floor: where its mass is, and the motion of any point on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from osbridge.errors import InputError, Problem
from osbridge.mechanics import lattice
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.units import G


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
        return self.lumps or (
            Lump(
                node=self.level, point=self.centre, mass=self.mass, inertia=self.inertia, displacement=self.displacement
            ),
        )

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
