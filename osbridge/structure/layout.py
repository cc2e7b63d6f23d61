"""What members are placed in: the grid, the levels and the floors' outlines."""

from dataclasses import dataclass
from typing import Any

from osbridge.description.building import Building
from osbridge.description.model import Model
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError, Problem
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.structure.joints import Joint

ON_THE_EDGE = 1e-6


@dataclass(frozen=True)
class Layout:
    model: Model
    building: Building
    elevations: tuple[float, ...]
    """Of the ground, then of each floor."""
    outlines: dict[int, Polygon]
    """By level."""

    @classmethod
    def of(cls, model: Model) -> "Layout":
        building = model.building
        assert building is not None
        grid = building.grid
        elevations = [0.0]
        outlines = {}
        problems = []
        rectangle = (grid.x[0], grid.y[0]), (grid.x[-1], grid.y[0]), (grid.x[-1], grid.y[-1]), (grid.x[0], grid.y[-1])
        for level, index in enumerate(building.storey_entries(), start=1):
            storey = building.storeys[index]
            elevations.append(round(elevations[-1] + storey.height, 9))
            outline = Polygon(
                tuple(point for corner in storey.outline or () for point in grid.locate(corner)) or rectangle
            )
            if outline.crosses_itself or outline.area < 0.01:
                path = ("building", "storeys", index, "outline") if storey.outline else ("building", "grid")
                remedy = "list its corners in order" if storey.outline else "give the grid at least two lines each way"
                problems.append(model.problem(path, f"the floor encloses no proper area; {remedy}"))
            outlines[level] = outline
        if problems:
            raise InputError(*dict.fromkeys(problems))
        return cls(model, building, tuple(elevations), outlines)

    @property
    def storey_count(self) -> int:
        return len(self.outlines)

    def entries(self, key: str) -> tuple[Any, ...]:
        """Those of the family that has this key under `building:`."""
        return tuple(getattr(self.building, key))

    def joint(self, point: Point, elevation: float) -> Joint:
        """At any elevation, in m. Between two floors it counts with the upper one, whose storey it is in."""
        reached = (level for level, floor in enumerate(self.elevations) if elevation <= floor + ON_THE_EDGE)
        level = next(reached, self.storey_count)
        height = elevation - self.elevations[level]
        return Joint(level, point, round(height, 9) if abs(height) > ON_THE_EDGE else 0.0)

    def problem(self, path: KeyPath, message: str) -> Problem:
        """`path` starts inside `building`."""
        return self.model.problem(("building", *path), message)

    def storey_problem(self, level: int, message: str, *keys: str) -> Problem:
        return self.problem(("storeys", self.building.storey_entries()[level - 1], *keys), message)
