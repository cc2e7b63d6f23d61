"""One tree from a model file, the files that it includes, and values set from outside."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, TypeAlias

from pydantic import AfterValidator

from osbridge.description import yaml_source
from osbridge.description.tree import Origin, YamlNode
from osbridge.errors import InputError, Problem
from osbridge.files.text import read_keys_and_names

FORMAT = 1
MAX_MODEL_BYTES = 5_000_000
MAX_INCLUDED_FILES = 200
_SET = Origin("--set")


def _known_format(version: int) -> int:
    if version != FORMAT:
        raise ValueError(f"this osbridge reads format {FORMAT}, not {version}; upgrade it, or write 'osbridge: 1'")
    return version


FormatVersion: TypeAlias = Annotated[int, AfterValidator(_known_format)]


def compose(source: Path | Mapping[str, object], overrides: Mapping[str, object], problems: list[Problem]) -> YamlNode:
    """The merged tree. An override given as text is read as YAML, like a value in the file."""
    includer = _Includer(problems)
    tree = includer.read(source, ()) if isinstance(source, Path) else includer.expand(YamlNode.of(source, Origin()), ())
    for path, value in overrides.items():
        node = yaml_source.parse(value, _SET, problems) if isinstance(value, str) else YamlNode.of(value, _SET)
        try:
            tree = with_value(_pinned(tree, path), path.split("."), node)
        except ValueError as error:
            problems.append(Problem(str(error), _SET.file, key=path))
    return tree.without_removed()


class _Includer:
    def __init__(self, problems: list[Problem]) -> None:
        self._problems = problems
        self._files = 0

    def read(self, path: Path, including: tuple[Path, ...]) -> YamlNode:
        tree = yaml_source.parse(read_keys_and_names(path, MAX_MODEL_BYTES), Origin(path, 1), self._problems)
        return self.expand(tree, (*including, path.resolve()))

    def expand(self, tree: YamlNode, including: tuple[Path, ...]) -> YamlNode:
        if not isinstance(tree.value, dict):
            message = "should hold keys and values, starting with 'osbridge: 1'; `osbridge init` writes an example"
            raise InputError(tree.problem((), message))
        local = dict(tree.value)
        entry = local.pop("include", YamlNode([], tree.origin))
        merged = YamlNode({}, tree.origin)
        for item in entry.items:
            merged = merged.merged_with(self.read(self._path(item, including), including))
        return merged.merged_with(YamlNode(local, tree.origin))

    def _path(self, item: YamlNode, including: tuple[Path, ...]) -> Path:
        path = resolve_path(item.value, item.origin.folder) if isinstance(item.value, str) else None
        self._files += 1
        if path is None:
            message = "should be the path of a file, or a list of paths"
        elif not path.is_file():
            message = f"there is no file {path}; paths are relative to the file that holds them"
        elif path.resolve() in including:
            cycle = " -> ".join(step.name for step in (*including, path))
            message = f"files include each other in a cycle ({cycle}); remove one include"
        elif self._files > MAX_INCLUDED_FILES:
            message = f"more than {MAX_INCLUDED_FILES} files are included; merge some of them"
        else:
            return path
        raise InputError(*self._problems, Problem(message, item.origin.file, item.origin.line, "include"))


def _pinned(tree: YamlNode, path: str) -> YamlNode:
    """A value that is set from outside is no longer swept."""
    sweep = tree.mapping.get("sweep", YamlNode({}, tree.origin))
    if whole := next((swept for swept in sweep.mapping if path.startswith(f"{swept}.")), None):
        raise ValueError(f"the sweep replaces all of {whole}, and would undo this; change it in `sweep`")
    if path not in sweep.mapping:
        return tree
    rest = {swept: values for swept, values in sweep.mapping.items() if swept != path}
    return YamlNode(tree.mapping | {"sweep": YamlNode(rest, sweep.origin)}, tree.origin)


def resolve_path(text: str, folder: Path) -> Path:
    """A path as typed on any system, relative to `folder`."""
    path = Path(text.replace("\\", "/"))
    return folder / (path.expanduser() if path.parts[:1] == ("~",) else path)


def with_value(node: YamlNode, path: list[str], value: YamlNode) -> YamlNode:
    if not path:
        return node.replaced_by(value)
    key = path[0].strip()
    rest = path[1:]
    if isinstance(node.value, list):
        if not key.isdecimal() or int(key) >= len(node.value):
            raise ValueError(f"'{key}' is not an item of this list; its {len(node.value)} items count from 0")
        items = list(node.value)
        items[int(key)] = with_value(items[int(key)], rest, value)
        return YamlNode(items, node.origin)
    children = {} if node.value in (None, "") else node.value
    if not isinstance(children, dict):
        raise ValueError(f"'{key}' cannot be set inside the single value '{node.value}'; set that value itself")
    return YamlNode(
        {**children, key: with_value(children.get(key, YamlNode(None, value.origin)), rest, value)}, node.origin
    )
