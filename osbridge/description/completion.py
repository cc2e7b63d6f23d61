"""A model with the sections that it left to be sized written in."""

from collections.abc import Mapping
from typing import NamedTuple

from osbridge.description import yaml_source
from osbridge.description.compose import resolve_path, with_value
from osbridge.description.members import NO_MEMBER
from osbridge.description.model import Model
from osbridge.description.tree import Origin, YamlNode

COMPLETED_MODEL = "completed-model.yaml"
SIZED = Origin("sizing")
_PATH_KEYS = ("file", "files", "folder", "grid")


class Size(NamedTuple):
    profile: str | None
    """None if no braces are needed."""
    rise_ratio: float | None = None


def with_sizes(model: Model, sizes: Mapping[int, Size]) -> Model:
    """`sizes` are by the index of a brace entry."""
    entries = _brace_entries(model)
    sections = {}
    for index, size in sizes.items():
        keys = dict(entries[index].mapping)
        name = f"sized_{index}"
        while name in model.sections:
            name += "_"
        steel = keys.pop("steel").value
        keys["section"] = YamlNode(name if size.profile else NO_MEMBER, SIZED)
        if size.profile:
            sections[name] = {"type": "steel", "profile": size.profile, "steel": steel}
        if size.rise_ratio and getattr(model.building and model.building.braces[index], "rise_ratio", None) is None:
            keys["rise_ratio"] = YamlNode(size.rise_ratio, SIZED)
        entries[index] = YamlNode(keys, entries[index].origin)
    root = model.tree.mapping
    changes = {
        "sections": YamlNode(YamlNode.of(sections, SIZED).mapping, root["sections"].origin),
        "building": YamlNode({"braces": YamlNode(entries, root["building"].origin)}, root["building"].origin),
    }
    return Model.from_tree(model.tree.merged_with(YamlNode(changes, model.tree.origin)))


def unsized_sections(model: Model, kind: str | None = None) -> list[str]:
    """The names of the sections that have `reinforcement: auto`, of one `type` or of any."""
    return [
        name
        for name, section in model.sections.items()
        if getattr(section, "reinforcement", None) and kind in (None, section.type)
    ]


def has_unsized_braces(model: Model) -> bool:
    braces = model.building.braces if model.building and model.design.storey_isolation else ()
    return any(entry.section is None for entry in braces)


def with_reinforcement(model: Model, steel: Mapping[str, Mapping[str, object]]) -> Model:
    """`steel` gives, by a section's name, the keys that replace its `reinforcement: auto`, as they are typed."""
    root = model.tree.mapping
    sections = dict(root["sections"].mapping)
    for name, keys in steel.items():
        kept = {key: node for key, node in sections[name].mapping.items() if key != "reinforcement"}
        sections[name] = YamlNode(kept | YamlNode.of(keys, SIZED).mapping, sections[name].origin)
    return Model.from_tree(
        YamlNode(root | {"sections": YamlNode(sections, root["sections"].origin)}, model.tree.origin)
    )


def sized_entries(model: Model) -> list[int]:
    """The indices of the brace entries whose section was written in."""
    sections = (entry.mapping.get("section") for entry in _brace_entries(model))
    return [index for index, section in enumerate(sections) if section and section.origin == SIZED]


def portable_text(model: Model) -> str:
    """The model as a file that runs from any folder."""
    return yaml_source.dump(_with_whole_paths(model.tree, is_path=False))


def _with_whole_paths(node: YamlNode, *, is_path: bool) -> YamlNode:
    if isinstance(node.value, dict):
        return YamlNode(
            {key: _with_whole_paths(item, is_path=key in _PATH_KEYS) for key, item in node.value.items()}, node.origin
        )
    if isinstance(node.value, list):
        return YamlNode([_with_whole_paths(item, is_path=is_path) for item in node.value], node.origin)
    if is_path and node.value and isinstance(node.value, str):
        return YamlNode(str(resolve_path(node.value, node.origin.folder).resolve()), node.origin)
    return node


def _brace_entries(model: Model) -> list[YamlNode]:
    entries = model.tree.mapping["building"].mapping.get("braces")
    return list(entries.value) if entries and isinstance(entries.value, list) else []


def with_values(model: Model, values: Mapping[tuple[str, str, str], object]) -> Model:
    tree = model.tree
    for path, value in values.items():
        tree = with_value(tree, list(path), YamlNode.of(value, SIZED))
    return Model.from_tree(tree)
