"""A model with the steel of its beams and columns written in: new sections, and entries that place them."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from osbridge.description.completion import SIZED
from osbridge.description.model import Model
from osbridge.description.places import Grid
from osbridge.description.tree import KeyPath, YamlNode
from osbridge.mechanics.polygon import Point

_PLACING_KEYS = ("section", "at", "lines", "bays", "storeys")


class SizedMember(NamedTuple):
    source: KeyPath
    section: str
    storey: int
    ends: tuple[Point, Point]
    steel: Mapping[str, Any]
    """The keys that replace `reinforcement: auto`, as they are typed."""


def with_frame_steel(model: Model, auto: Iterable[str], members: Sequence[SizedMember]) -> Model:
    """A section whose members differ in their steel becomes several, numbered from the ground up.

    The behaviour factor that they were sized with stays, so the result no longer asks for a redesign.
    """
    assert model.building is not None
    root = model.tree.mapping
    sections = dict(root["sections"].mapping)
    names = {}
    replaced = set()
    for name in auto:
        own = sorted((member for member in members if member.section == name), key=lambda member: member.storey)
        variants = {repr(member.steel): member.steel for member in own}
        node = sections.pop(name)
        kept = {key: value for key, value in node.mapping.items() if key != "reinforcement"}
        free = (new for number in itertools.count(1) if (new := f"{name}_{number}") not in {*sections, *model.sections})
        for key, steel in variants.items():
            names[name, key] = name if len(variants) == 1 else next(free)
            sections[names[name, key]] = YamlNode(kept | YamlNode.of(steel, SIZED).mapping, node.origin)
        replaced |= set() if len(variants) == 1 else {name}
    building = dict(root["building"].mapping)
    for group in (group for group in ("columns", "beams") if getattr(model.building, group)):
        entries = []
        for index, entry in enumerate(building[group].items):
            placed = [(names[m.section, repr(m.steel)], m) for m in members if tuple(m.source[1:]) == (group, index)]
            splits = getattr(model.building, group)[index].section in replaced
            entries += _split(entry, placed, model.building.grid) if splits else [entry]
        building[group] = YamlNode(entries, building[group].origin)
    changes = {
        "sections": YamlNode(sections, root["sections"].origin),
        "building": YamlNode(building, root["building"].origin),
    }
    return Model.from_tree(
        _without(YamlNode(root | changes, model.tree.origin), ("design", "force_based", "frames", "redesign"))
    )


def _without(node: YamlNode, path: Sequence[str]) -> YamlNode:
    if path[0] not in node.mapping:
        return node
    children = dict(node.mapping)
    child = children.pop(path[0])
    return YamlNode(node.mapping | {path[0]: _without(child, path[1:])} if path[1:] else children, node.origin)


def _split(entry: YamlNode, placed: Sequence[tuple[str, SizedMember]], grid: Grid) -> list[YamlNode]:
    """One entry for each section and set of storeys. They stand where it stood, so later entries still replace them."""
    places: dict[tuple[str, int], dict[str, Any]] = defaultdict(dict)
    for name, member in placed:
        places[name, member.storey] |= {repr(place): place for place in _places(member, grid)}
    storeys: dict[tuple[str, tuple[str, ...]], list[int]] = defaultdict(list)
    for (name, storey), here in places.items():
        storeys[name, tuple(here)].append(storey)
    kept = {key: node for key, node in entry.mapping.items() if key not in _PLACING_KEYS}
    where = "at" if placed and placed[0][1].ends[0] == placed[0][1].ends[1] else "bays"
    written = (
        {"section": name, where: list(places[name, levels[0]].values()), "storeys": levels}
        for (name, _), levels in storeys.items()
    )
    return [YamlNode(YamlNode.of(keys, SIZED).mapping | kept, entry.origin) for keys in written]


def _places(member: SizedMember, grid: Grid) -> list[Any]:
    """A column's point, or the bays that a beam lies in."""
    (x, y), end = member.ends
    labels = {point: label for label, point in grid.points().items()}
    if (x, y) == end:
        return [labels.get(end, {"x": x, "y": y})]
    length = math.dist((x, y), end)
    cos = (end[0] - x) / length
    sin = (end[1] - y) / length
    on_line = sorted(
        ((px - x) * cos + (py - y) * sin, label)
        for (px, py), label in labels.items()
        if abs((py - y) * cos - (px - x) * sin) < 1e-5
    )
    bays = itertools.pairwise(on_line)
    return [f"{first}-{second}" for (start, first), (stop, second) in bays if stop > 1e-5 and start < length - 1e-5]
