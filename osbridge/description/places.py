"""Where members stand: the grid, its points, and storeys."""

import itertools
import re
import string
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

from pydantic import PlainValidator, ValidationInfo, WithJsonSchema, field_validator

from osbridge.description.entry import Entry, shown
from osbridge.description.fields import Coordinate, OneOrMore
from osbridge.description.references import raw
from osbridge.text import Text

MAX_STOREYS = 100


def line_letters(index: int) -> str:
    """A, B, ... Z, AA, AB, ... for 0, 1, ..."""
    return (line_letters(index // 26 - 1) if index >= 26 else "") + string.ascii_uppercase[index % 26]


class Grid(Entry):
    """The lines on which members are placed."""

    x: Annotated[tuple[Coordinate, ...], OneOrMore()]
    """The x of lines A, B, C..., which run parallel to y."""
    y: Annotated[tuple[Coordinate, ...], OneOrMore()]
    """The y of lines 1, 2, 3..., which run parallel to x."""

    @field_validator("x", "y")
    @classmethod
    def _rising(cls, lines: tuple[float, ...]) -> tuple[float, ...]:
        if any(later <= earlier for earlier, later in itertools.pairwise(lines)):
            raise ValueError("should rise: these are the lines' coordinates, not the bay widths")
        return lines

    def points(self) -> dict[str, tuple[float, float]]:
        return {f"{line_letters(i)}{j + 1}": (x, y) for i, x in enumerate(self.x) for j, y in enumerate(self.y)}

    def locate(self, place: "Place") -> list[tuple[float, float]]:
        if isinstance(place, Position):
            return [(place.x, place.y)]
        return list(self.points().values()) if place == "all" else [self.points()[place]]

    def line(self, name: str) -> list[list[tuple[float, float]]]:
        """The points along the grid line of that name, or along each line for `all`."""
        lines = {line_letters(i): [(x, y) for y in self.y] for i, x in enumerate(self.x)}
        lines |= {str(j + 1): [(x, y) for x in self.x] for j, y in enumerate(self.y)}
        return list(lines.values()) if name == "all" else [lines[name]]

    def label(self, point: tuple[float, float]) -> str:
        """`B2` for a grid point, otherwise the coordinates."""
        names = {at: name for name, at in self.points().items()}
        return names.get(point) or Text("({x:g}, {y:g})", x=point[0], y=point[1])


class Position(Entry):
    """A point in plan."""

    x: Coordinate
    """Its x."""
    y: Coordinate
    """Its y."""


def grid_point(value: object, info: ValidationInfo) -> str:
    match = re.fullmatch(r"([A-Z]{1,2})\s*([1-9]\d{0,2})", str(value).strip().upper())
    if not match:
        raise ValueError(f"should be a grid point such as B2, or {{x: 3, y: 4.5}}, not {shown(value)}")
    _require_on_grid(match[1], int(match[2]), str(value), info)
    return match[1] + match[2]


def _require_on_grid(letters: str, number: int, name: str, info: ValidationInfo) -> None:
    x = raw(info, "building", "grid", "x")
    y = raw(info, "building", "grid", "y")
    if x and y:
        across, along = (len(lines) if isinstance(lines, list) else 1 for lines in (x, y))
        if letters not in map(line_letters, range(across)) or number > along:
            raise ValueError(f"{name} is off the grid, which runs from A1 to {line_letters(across - 1)}{along}")


def _line(value: object, info: ValidationInfo) -> str:
    name = str(value).strip().upper()
    if name == "ALL":
        return "all"
    if not re.fullmatch(r"[A-Z]{1,2}|[1-9]\d{0,2}", name):
        raise ValueError(f"should be a grid line such as B or 2, or `all`, not {shown(value)}")
    _require_on_grid(*(("A", int(name)) if name.isdigit() else (name, 1)), f"line {name}", info)
    return name


def _bay(value: object, info: ValidationInfo) -> tuple[str, str]:
    ends = re.split(r"\s*[-–]\s*", str(value))
    if len(ends) != 2 or ends[0].upper() == ends[1].upper():
        raise ValueError(f"should be two different grid points such as A1-B1, not {shown(value)}")
    return grid_point(ends[0], info), grid_point(ends[1], info)


def _point(value: object, info: ValidationInfo) -> str | Position:
    if isinstance(value, list) and len(value) == 2:
        value = dict(zip("xy", value, strict=True))
    return Position.model_validate(value) if isinstance(value, dict) else grid_point(value, info)


def _place(value: object, info: ValidationInfo) -> str | Position:
    return "all" if str(value).lower() == "all" else _point(value, info)


@dataclass(frozen=True)
class Storeys:
    """Some storeys, counted from 1; none named means all."""

    named: frozenset[int] = frozenset()

    def among(self, count: int) -> list[int]:
        return sorted(self.named) or list(range(1, count + 1))

    def __str__(self) -> str:
        return ", ".join(map(str, sorted(self.named))) or "all"


def _storeys(value: object, info: ValidationInfo) -> Storeys:
    if str(value).lower() == "all":
        return Storeys()
    named: set[int] = set()
    for item in (value or [value]) if isinstance(value, list) else [value]:
        match = re.fullmatch(r"([1-9]\d{0,2})(?:\s*[-–]\s*([1-9]\d{0,2}))?", str(item).strip())
        if not match or int(match[2] or match[1]) < int(match[1]):
            raise ValueError(f"should be a storey counted from 1, a range such as 2-4, or a list, not {shown(item)}")
        named.update(range(int(match[1]), int(match[2] or match[1]) + 1))
    count = _storey_count(raw(info, "building", "storeys"))
    if count and max(named) > count:
        raise ValueError(f"there is no storey {max(named)}; the building has {count}")
    return Storeys(frozenset(named))


def _storey_count(entries: Any) -> int | None:
    try:
        return sum(int(entry.get("repeat", 1)) for entry in entries)
    except (AttributeError, OverflowError, TypeError, ValueError):
        return None  # the storeys have a fault of their own


_POINT_SCHEMA = WithJsonSchema({"type": ["string", "object", "array"], "examples": ["B2", {"x": 3, "y": 4.5}]})
Point: TypeAlias = Annotated[str | Position, PlainValidator(_point), _POINT_SCHEMA]
Place: TypeAlias = Annotated[str | Position, PlainValidator(_place), _POINT_SCHEMA]
Line: TypeAlias = Annotated[
    str, PlainValidator(_line), WithJsonSchema({"type": ["string", "integer"], "examples": ["B", 2]})
]
Bay: TypeAlias = Annotated[
    tuple[str, str], PlainValidator(_bay), WithJsonSchema({"type": "string", "examples": ["A1-B1"]})
]
StoreyChoice: TypeAlias = Annotated[
    Storeys, PlainValidator(_storeys), WithJsonSchema({"type": ["integer", "string", "array"], "examples": [1, "2-4"]})
]
