"""The bars and hoops that sizing chooses among, cheapest first. Each choice is a change to a section's keys."""

import itertools
import math
from collections.abc import Mapping
from typing import Any, TypeAlias

from osbridge.description.bars import Bars
from osbridge.description.sections.beam import BeamSectionEntry, EndBars
from osbridge.description.sections.column import ColumnSectionEntry, Counts
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.mechanics.confinement import bar_area

Keys: TypeAlias = Mapping[str, Any]

BAR_DIAMETERS = (0.014, 0.016, 0.018, 0.020, 0.022, 0.024, 0.026, 0.030)
HOOP_DIAMETERS = (0.008, 0.010, 0.012)
JOINT_HOOP_DIAMETERS = (*HOOP_DIAMETERS, 0.014)
SPACINGS = (0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.125, 0.15, 0.175, 0.2, 0.225, 0.25, 0.3)
BEAM_SPACINGS = (0.04, *SPACINGS)  # a quarter of the depth of a beam within the slab
MID_SPACINGS = (0.1, 0.15, 0.2, 0.25, 0.3)
_FIXING_COST = 30e-6  # m2 of steel that costs what fixing one more bar does
_WIDEST_PITCH = 0.25
_CLOSEST_COLUMN_PITCH = 0.06
_WIDEST_LEGS = 0.5
_MOST_ROUND_BARS = 40
_MOST_ON_A_FACE = 12


def beam_bars(entry: BeamSectionEntry) -> list[Keys]:
    """One diameter, in one layer at the top and one at the bottom, from end to end."""
    options = []
    for diameter in BAR_DIAMETERS:
        reach = entry.width - 2 * (entry.cover + HOOP_DIAMETERS[0]) - diameter
        fewest = max(math.ceil(reach / _WIDEST_PITCH), 1) + 1
        counts = range(fewest, min(int(reach / (diameter + max(diameter, 0.025))) + 2, fewest + _MOST_ON_A_FACE))
        for top, bottom in itertools.product(counts or [2], repeat=2):
            if max(top, bottom) <= 2 * min(top, bottom):
                keys = {"top": _throughout(top, diameter), "bottom": _throughout(bottom, diameter)}
                options.append((_cost(top + bottom, diameter), keys))
    return [keys for _, keys in sorted(options, key=lambda option: option[0])]


def _throughout(count: int, diameter: float) -> EndBars:
    bars = Bars((diameter,) * count)
    return EndBars.model_construct(start=bars, end=bars)


def column_bars(entry: ColumnSectionEntry) -> list[Keys]:
    """One diameter, symmetrical about both axes."""
    options: list[tuple[float, Keys]] = []
    for diameter in BAR_DIAMETERS:
        if not (entry.width and entry.depth):
            counts = range(6, _MOST_ROUND_BARS + 1, 2)
            options += [(_cost(count, diameter), {"bars": Bars((diameter,) * count)}) for count in counts]
            continue
        reaches = [size - 2 * (entry.cover + HOOP_DIAMETERS[0]) - diameter for size in (entry.width, entry.depth)]
        for along_x, along_y in itertools.product(*map(_face_counts, reaches)):
            count = 2 * (along_x + along_y) - 4
            pitches = (reaches[0] / (along_x - 1), reaches[1] / (along_y - 1))
            keys = {"bars": Bars((diameter,) * count), "per_face": Counts.model_construct(x=along_x, y=along_y)}
            # Bars that are spread evenly are preferred to slightly fewer that are not.
            options.append((_cost(count, diameter) * (1 + 0.05 * abs(math.log(pitches[0] / pitches[1]))), keys))
    return [keys for _, keys in sorted(options, key=lambda option: option[0])]


def _face_counts(reach: float) -> range:
    fewest = max(math.ceil(reach / _WIDEST_PITCH - 1e-9), 1) + 1
    return range(fewest, max(min(int(reach / _CLOSEST_COLUMN_PITCH) + 2, fewest + _MOST_ON_A_FACE), fewest + 1))


def _cost(count: int, diameter: float) -> float:
    return count * (bar_area(diameter) + _FIXING_COST)


def leg_layouts(cage: BeamCage | ColumnCage) -> list[Keys]:
    """Every leg holds a bar, and the legs are symmetrical. The last layout has the most."""
    if isinstance(cage, BeamCage):
        top, bottom = (len(face.diameters) for face in cage.faces[0])
        counts = [legs for legs in (2, 4, 6, 8) if legs <= min(top, bottom)]
        close = [legs for legs in counts if cage.entry.width / (legs - 1) <= _WIDEST_LEGS]
        return [{"legs": legs} for legs in close or counts[-1:]]
    if cage.round:
        return [{}]
    across_x, across_y = (_symmetrical_legs(len(row.places)) for row in cage.rows)
    return [{"legs": Counts.model_construct(x=x, y=y)} for x, y in itertools.product(across_y, across_x)]


def _symmetrical_legs(bars: int) -> list[int]:
    """The corners alone where they can serve, about every other bar, and every bar."""
    alternate = (bars + 1) // 2 if bars % 2 else bars // 2 + 1 + (bars // 2 + 1) % 2
    return sorted({2 if bars <= 4 else alternate, min(alternate, bars), bars})


def typed_steel(cage: BeamCage | ColumnCage) -> dict[str, Any]:
    """Its keys as they are written in a model file."""
    entry = cage.entry
    keys: dict[str, Any] = {}
    if isinstance(entry, BeamSectionEntry):
        keys |= {"top": _along(entry.top), "bottom": _along(entry.bottom), "legs": entry.legs}
    else:
        keys["bars"] = _counted(entry.bars)
        counts = {} if entry.diameter else {"per_face": entry.per_face, "legs": entry.legs}
        keys |= {name: {"x": count.x, "y": count.y} for name, count in counts.items() if count}
    in_joint = entry.hoops_in_joint if isinstance(entry, ColumnSectionEntry) else None
    zones = {"hoops": entry.hoops, "mid_hoops": entry.mid_hoops, "joint_hoops": in_joint}
    for name, hoops in zones.items():
        if hoops:
            keys[name] = str(hoops)
    return keys | {"hooks": entry.hooks or ("135" if cage.core.hoops.hooked else "90")}


def _along(bars: EndBars) -> str | dict[str, str]:
    start = _counted(bars.start)
    end = _counted(bars.end)
    return start if start == end else {"start": start, "end": end}


def _counted(bars: Bars) -> str:
    groups = itertools.groupby(sorted(bars.diameters, reverse=True))
    return "+".join(f"{len(list(alike))}d{1000 * diameter:g}" for diameter, alike in groups)
