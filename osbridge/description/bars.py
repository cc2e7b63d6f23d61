"""The notation for reinforcement: `12d20`, `4d16+2d14`, `d10/100mm`. Lengths in m."""

import itertools
import re
from dataclasses import dataclass
from typing import Annotated, TypeAlias

from pydantic.json_schema import JsonSchemaValue

from osbridge import units
from osbridge.description.entry import shown
from osbridge.description.fields import Parsed, Quantity
from osbridge.mechanics.confinement import bar_area

_MARK = "[dDφϕΦØø∅⌀]"
_DIAMETER = r"(\d+(?:[.,]\d+)?)"
_GROUP = re.compile(rf"([1-9]\d{{0,2}})\s*{_MARK}\s*{_DIAMETER}")
_SPACED = re.compile(rf"{_MARK}\s*{_DIAMETER}\s*[/@]\s*(.+)")
_SPACING = Quantity(units.LENGTH, 0.02, 0.6)


@dataclass(frozen=True)
class Bars:
    diameters: tuple[float, ...]

    @property
    def area(self) -> float:
        """In m2."""
        return sum(map(bar_area, self.diameters))

    def __str__(self) -> str:
        groups = itertools.groupby(sorted(self.diameters, reverse=True))
        return "+".join(f"{len(list(alike))}d{1000 * diameter:g}" for diameter, alike in groups)


@dataclass(frozen=True)
class SpacedBars:
    diameter: float
    spacing: float

    @property
    def area(self) -> float:
        """Of one leg, in m2 for each metre of the member."""
        return bar_area(self.diameter) / self.spacing

    def __str__(self) -> str:
        return f"d{1000 * self.diameter:g}/{1000 * self.spacing:g}mm"


@dataclass(frozen=True)
class _Notation(Parsed):
    counted: bool
    spaced: bool

    def parse(self, value: object) -> Bars | SpacedBars:
        text = value.strip() if isinstance(value, str) else ""
        if self.spaced and (match := _SPACED.fullmatch(text)):
            bars = SpacedBars(_diameter(match[1]), _SPACING.parse(match[2]))
            if bars.spacing < 2 * bars.diameter:
                raise ValueError(f"'{text}' leaves no room for concrete between the bars; check the spacing's unit")
            return bars
        groups = [_GROUP.fullmatch(part.strip()) for part in text.split("+")]
        if self.counted and all(groups):
            return Bars(tuple(_diameter(group[2]) for group in groups if group for _ in range(int(group[1]))))
        forms = []
        if self.counted:
            forms.append("a number of bars, such as 12d20 or 4d16+2d14")
        if self.spaced:
            forms.append("a diameter and a spacing, such as d10/100mm")
        raise ValueError(f"should be {', or '.join(forms)}, not {shown(value)}")

    def json_schema(self) -> JsonSchemaValue:
        allowed = {"12d20": self.counted, "d10/100mm": self.spaced}
        return {"type": "string", "examples": [example for example in allowed if allowed[example]]}


def _diameter(text: str) -> float:
    millimetres = float(text.replace(",", "."))
    if not 2 <= millimetres <= 60:
        raise ValueError(f"a bar of {millimetres:g} mm is implausible; diameters are in mm, from 2 to 60")
    return millimetres / 1000


Counted: TypeAlias = Annotated[Bars, _Notation(counted=True, spaced=False)]
Spaced: TypeAlias = Annotated[SpacedBars, _Notation(counted=False, spaced=True)]
CountedOrSpaced: TypeAlias = Annotated[Bars | SpacedBars, _Notation(counted=True, spaced=True)]
