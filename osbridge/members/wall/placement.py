"""From the model's wall entries to walls."""

import itertools
from collections.abc import Iterator, Sequence

from osbridge.description.members import WallEntry
from osbridge.description.model import Model
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.description.specimen import Cantilever
from osbridge.errors import InputError, Problem
from osbridge.mechanics.polygon import ALONG, AXES, Point, Polygon
from osbridge.mechanics.wall_shape import WallShape
from osbridge.members.wall.check_kinds import CHECKS
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.family import Family
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member
from osbridge.structure.phrases import in_storey
from osbridge.structure.rig import standing_in_rig
from osbridge.structure.structure import Structure
from osbridge.text import Text

_DIRECTIONS = dict(zip(AXES, ALONG, strict=True))


def place_walls(layout: Layout, _placed: Sequence[Member]) -> list[Wall]:
    model = layout.model
    elevations = layout.elevations
    entries = layout.building.walls
    grid = layout.building.grid
    placed: dict[tuple[Point, str], dict[int, int]] = {}
    for index, entry in enumerate(entries):
        for point in (point for place in entry.at for point in grid.locate(place)):
            placed.setdefault((point, entry.along), {}).update(
                dict.fromkeys(entry.storeys.among(len(elevations) - 1), index)
            )
    drawn = {entry.section: _shape(model, entry.section) for entry in entries}
    shapes = {(entry.section, _signs(entry)): _turned(model, entry, drawn[entry.section]) for entry in entries}

    walls: list[Wall] = []
    problems: list[Problem] = []
    for (point, along), by_level in placed.items():
        crossing = [entries[levels[min(levels)]] for (at, _), levels in placed.items() if at == point]
        name = Text("wall {wall}", wall=grid.label(point))
        if len(crossing) > 1:
            name = Text("wall {wall} along {axis}", wall=grid.label(point), axis=along)
        levels = sorted(by_level)
        if missing := sorted(set(range(1, levels[-1])) - set(levels)):
            message = f"{name} is missing in storey {missing[0]}; a wall must run down to the ground"
            problems.append(model.problem(("building", "walls", by_level[levels[-1]], "storeys"), message))
            continue
        loaded = [
            index for index in by_level.values() if index != by_level[1] and entries[index].axial_load is not None
        ]
        if loaded and entries[loaded[0]].axial_load != entries[by_level[1]].axial_load:
            message = f"axial_load is the load at the base of {name}; give it only in the entry for storey 1"
            problems.append(model.problem(("building", "walls", loaded[0], "axial_load"), message))
        storeys: list[WallStorey] = []
        for level in levels:
            entry = entries[by_level[level]]
            path = ("building", "walls", by_level[level])
            shape = shapes[entry.section, _signs(entry)]
            below = storeys[-1] if storeys else None
            span = elevations[level - 1 : level + 1]
            shift = _shift(entry, shape, below)
            storeys.append(
                _storey(in_storey(name, level), level=level, span=span, name=entry.section, shape=shape, shift=shift)
            )
            problems += (model.problem((*path, key), text) for key, text in _step_faults(storeys))
        source = ("building", "walls", by_level[1])
        axial = entries[by_level[1]].axial_load
        total = sum(entry.axial_load or 0.0 for entry in crossing)
        share = (axial or 0.0) / total if total else 1 / len(crossing)
        used = {storey.section_name: drawn[storey.section_name] for storey in storeys}
        weighs = layout.building.self_weight
        walls.append(
            Wall(
                name,
                source,
                centre=point,
                direction=_DIRECTIONS[along],
                storeys=tuple(storeys),
                axial_load=axial,
                self_weight=weighs,
                load_share=share,
                drawn=used,
            )
        )
    for first, second in itertools.combinations(walls, 2):
        if _overlap(first, second):
            message = f"{second.name} overlaps {first.name}; `at` is a wall's centre, so move one or shorten it"
            problems.append(model.problem((*second.source, "at"), message))
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return walls


def specimen_wall(model: Model) -> Structure | None:
    specimen = model.specimen
    if not (isinstance(specimen, Cantilever) and isinstance(model.sections[specimen.section], WallSectionEntry)):
        return None
    shape = _shape(model, specimen.section)
    along = specimen.along or "x"
    turned = shape.mirrored(_in_wall(along, (), 1.0)) if along == "y" else shape
    name = Text("the wall")
    storey = _storey(name, level=1, span=(0.0, specimen.height), name=specimen.section, shape=turned, shift=(0.0, 0.0))
    wall = Wall(
        name,
        source=("specimen",),
        centre=(0.0, 0.0),
        direction=_DIRECTIONS[along],
        storeys=(storey,),
        drawn={specimen.section: shape},
    )
    return standing_in_rig(model, wall, height=specimen.height, axial_load=specimen.axial_load)


def _storey(subject: str, level: int, span: Sequence[float], name: str, shape: WallShape, shift: Point) -> WallStorey:
    return WallStorey(
        subject,
        level=level,
        bottom=span[0],
        top=span[1],
        section_name=name,
        section=shape.planes[0],
        flanged=shape if shape.flanges else None,
        shift=shift,
    )


def _shape(model: Model, name: str) -> WallShape:
    entry = model.sections[name]
    assert isinstance(entry, WallSectionEntry)
    return entry.laid_out(model.library)


def _in_wall(along: str, ways: Sequence[str], otherwise: float) -> Point:
    """Ways in plan as signs along a wall and across it. Across a wall along y is towards -x."""
    x, y = (next((float(way[0] + "1") for way in ways if way[1] == axis), otherwise) for axis in "xy")
    return (x, y) if along == "x" else (y, 0.0 - x)


def _signs(entry: WallEntry) -> Point:
    return _in_wall(entry.along, entry.towards or (), 1.0)


def _turned(model: Model, entry: WallEntry, shape: WallShape) -> WallShape:
    """Walls that are their own mirror images share one section, and so its analyses."""
    symmetric = not (shape.flanges or getattr(model.sections[entry.section], "bars", None))
    return shape if symmetric else shape.mirrored(_signs(entry))


def _shift(entry: WallEntry, shape: WallShape, below: WallStorey | None) -> Point:
    """That which centres a web on the one below, or keeps the sides that the entry names flush with it."""
    if below is None:
        return 0.0, 0.0
    (along, across) = _in_wall(entry.along, entry.align or (), 0.0)
    web = shape.planes[0]
    lower = below.section
    y, z = below.from_centre((along * (lower.depth - web.depth) / 2, across * (lower.web_width - web.web_width) / 2))
    return round(y, 9), round(z, 9)


def _step_faults(storeys: Sequence[WallStorey]) -> Iterator[tuple[str, str]]:
    """A plane section cannot stand for a limb that hangs beyond the storey below."""
    if len(storeys) < 2:
        return
    below, storey = storeys[-2:]
    support = Polygon(tuple(map(below.from_centre, below.shape.outline.corners)))
    for limb in storey.shape.limbs:
        (y, z) = storey.from_centre(limb.centre)
        reach = limb.section.depth / 2
        ends = [(y, z + at) if limb.axis else (y + at, z) for at in (-reach, reach)]
        if max(map(support.distance, ends)) > limb.section.web_width / 2:
            text = (
                f"{storey.name} overhangs the storey below, which one element cannot model; shorten it, or check "
                "its `align` and `towards`"
            )
            yield "section", text
            return


def _overlap(first: Wall, second: Wall) -> bool:
    """Whether two parallel limbs do, in any storey. Walls may cross."""
    for level in range(1, min(len(first.storeys), len(second.storeys)) + 1):
        for (axis, box), (other_axis, other) in itertools.product(first.boxes(level), second.boxes(level)):
            if (axis == other_axis) == (first.direction == second.direction):
                xs, ys = zip(*other.corners, strict=True)
                if box.clipped(0, min(xs), max(xs)).clipped(1, min(ys), max(ys)).area > 1e-6:
                    return True
    return False


WALLS = Family(key="walls", entry=WallEntry, place=place_walls, checks=CHECKS, specimen=specimen_wall)
