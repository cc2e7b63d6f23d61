"""One storey of a wall."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from osbridge.codes.ntc08.materials import CONCRETE_UNIT_WEIGHT
from osbridge.mechanics.polygon import Point
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.wall_shape import WallShape
from osbridge.structure.member import EndForces
from osbridge.structure.monitors import History, Monitored
from osbridge.structure.phrases import FOOT, HEAD, OUT_OF_PLANE
from osbridge.text import Text

_FLANGED_PLANES = Text("along the web"), Text("along the flanges")
_PLAIN_PLANES = Text("in plane"), OUT_OF_PLANE


@dataclass(frozen=True)
class WallStorey(Monitored):
    name: str
    """`wall B1, storey 1`."""
    level: int
    bottom: float
    top: float
    section_name: str
    section: RcSection
    """For bending along the web."""
    flanged: WallShape | None = None
    """The whole of a T, L or C."""
    shift: Point = (0.0, 0.0)
    """Of the middle of its web from the wall's centre, along the wall and across it."""

    @cached_property
    def shape(self) -> WallShape:
        return self.flanged or WallShape.rectangular(self.section)

    def from_centre(self, point: Point) -> Point:
        """A point of its shape, measured from the wall's centre."""
        return self.shift[0] + point[0], self.shift[1] + point[1]

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def weight(self) -> float:
        return CONCRETE_UNIT_WEIGHT * self.section.area * self.height

    @property
    def plane_names(self) -> tuple[Text, Text]:
        """For bending along it, and across it."""
        return _FLANGED_PLANES if self.flanged else _PLAIN_PLANES

    @property
    def head_displacement(self) -> str:
        return f"{self.name}: head displacement"

    def end_forces(self, history: History, *, head: bool = False, across: bool = False) -> EndForces:
        """The moment is about the centroid, and positive, with the shear, at the foot of a wall pushed forwards."""
        forces = history[self.forces]
        at_foot, at_head = (forces[:, 3], -forces[:, 4]) if across else (-forces[:, 1], forces[:, 2])
        axial = -forces[:, 0]
        part = HEAD if head else FOOT
        if self.flanged or across:
            part = Text.joined([part, self.plane_names[across]])
        moment = (at_head if head else at_foot) - axial * self.shape.eccentricity[across]
        return EndForces(self.name, part=part, axial=axial, shear=(at_foot - at_head) / self.height, moment=moment)


def section_starts(storeys: Sequence[WallStorey]) -> list[WallStorey]:
    """The first storey, and each whose section is not that of the one below."""
    return [next(run) for _, run in itertools.groupby(storeys, key=lambda storey: storey.section_name)]
