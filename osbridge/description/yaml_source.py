"""YAML text to a tree. Only the syntax is read: nothing is constructed, so nothing can execute."""

import itertools
import re
import sys
from dataclasses import replace

import yaml

from osbridge.description.tree import Origin, YamlNode
from osbridge.errors import InputError, Problem

MAX_VALUES = 200_000
MAX_DEPTH = 30
_PLAIN_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map")}
_NO_COLON = "could not find expected ':'"
_OPENS_BLOCK = re.compile(r"[^#]*:[ \t]+(?:&\S+[ \t]+)?\|[+-]?[ \t]*(?:#.*)?")
_NULLS = {"null", "Null", "NULL", "~"}


def parse(text: str, origin: Origin, problems: list[Problem]) -> YamlNode:
    """The tree of `text`. Faults that leave the rest readable are added to `problems`; others are raised."""
    try:
        root = yaml.compose(_without_tabs(text), Loader=yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.context_mark if _NO_COLON in str(error.problem) else error.problem_mark
        raise InputError(
            Problem(_explain(error), origin.file, mark.line + 1 if mark and origin.line else None)
        ) from error
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError(Problem("holds a control character; delete it", origin.file, line)) from error
    except RecursionError as error:
        raise InputError(Problem(f"is nested deeper than {MAX_DEPTH} levels; flatten it", origin.file)) from error
    return YamlNode("", origin) if root is None else _Reader(origin, problems).read(root, root, ())


def dump(tree: YamlNode, *, inline: bool = False) -> str:
    """YAML text that `parse` reads back as the same values."""
    root = _yaml_node(tree)
    if inline and isinstance(root, yaml.CollectionNode):
        root.flow_style = True
    return str(yaml.serialize(root, Dumper=yaml.BaseDumper, allow_unicode=True, width=sys.maxsize if inline else 116))


def _yaml_node(node: YamlNode) -> yaml.Node:
    prefix = "tag:yaml.org,2002:"
    value = node.value
    if not isinstance(value, dict | list):
        return yaml.ScalarNode(
            prefix + "str", "null" if value is None else str(value), style='"' if value in _NULLS else None
        )
    children = list(value.values()) if isinstance(value, dict) else value
    flat = not any(isinstance(child.value, dict | list) for child in children)
    if isinstance(value, list):
        return yaml.SequenceNode(prefix + "seq", list(map(_yaml_node, value)), flow_style=flat)
    pairs = [(yaml.ScalarNode(prefix + "str", key), _yaml_node(child)) for key, child in value.items()]
    return yaml.MappingNode(prefix + "map", pairs, flow_style=flat)


def _without_tabs(text: str) -> str:
    """A tab within a line is a space, except between pasted cells.

    Tabs that indent are kept, and so refused, if spaces also indent some line.
    """
    if "\t" not in text:
        return text
    mixed = re.search(r"^ +[^\s#]", text, re.MULTILINE)
    lines = text.split("\n")
    margins = _block_margins(lines)
    for index, line in enumerate(lines):
        indent = margins.get(index, _indent(line))
        rest = line.removeprefix(indent)
        ambiguous = mixed and rest and not rest.startswith("#")
        indent = indent if ambiguous else indent.replace("\t", "  ")
        lines[index] = indent + (rest if index in margins else rest.replace("\t", " "))
    return "\n".join(lines)


def _indent(line: str) -> str:
    return line.removesuffix(line.lstrip(" \t"))


def _block_margins(lines: list[str]) -> dict[int, str]:
    """By index, the lines under a `key: |`, each with its block's indentation. A further tab is an empty cell."""
    margins = {}
    margin = ""
    above = ""
    for index, line in enumerate(lines):
        if not line.strip():
            continue
        if not margin and _OPENS_BLOCK.fullmatch(above) and len(_indent(line)) > len(_indent(above)):
            margin = _indent(line).rstrip("\t") or _indent(line)
        if margin and line.startswith(margin):
            margins[index] = margin
        else:
            margin = ""
        above = line
    return margins


def _split_numbers(node: yaml.SequenceNode, *, nested: bool) -> dict[int, str]:
    """By index, the items that a comma may have cut from their decimals, and the text as typed.

    A longer list with no space after any comma, and a pair within another list, plainly use commas to separate.
    """
    tight = {
        index: f"{item.value},{following.value}"
        for index, (item, following) in enumerate(itertools.pairwise(node.value))
        if following.start_mark.index == item.end_mark.index + 1
    }
    if len(tight) == len(node.value) - 1 and (nested or len(tight) > 1):
        return {}
    plain = [isinstance(item, yaml.ScalarNode) and not item.style for item in node.value]
    return {
        index: typed
        for index, typed in tight.items()
        if plain[index] and plain[index + 1] and re.fullmatch(r"[+-]?\d+,\d+[^.,]*", typed)
    }


def _explain(error: yaml.MarkedYAMLError) -> str:
    if "'\\t'" in str(error.problem):
        return "is indented with a tab, and other lines with spaces, so its level is unclear; use spaces"
    if _NO_COLON in str(error.problem):
        return (
            "should be a key and its value; put a colon and then a space between them, or if these are pasted cells, "
            "indent them all alike under `points: |`"
        )
    context = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
    return f"not valid YAML: {error.problem}{context}; check indentation and brackets, and quote text that has ': '"


class _Reader:
    def __init__(self, origin: Origin, problems: list[Problem]) -> None:
        self._origin = origin
        self._problems = problems
        self._count = 0

    def read(self, node: yaml.Node, written_at: yaml.Node, path: tuple[str, ...]) -> YamlNode:
        origin = Origin(self._origin.file, written_at.start_mark.line + 1 if self._origin.line else None)
        self._count += 1
        if self._count > MAX_VALUES or len(path) > MAX_DEPTH:
            message = f"has over {MAX_VALUES} values or {MAX_DEPTH} levels; look for aliases (*) that repeat each other"
            raise InputError(Problem(message, origin.file, origin.line))
        if node.tag not in _PLAIN_TAGS:
            self._report(f"the tag '{node.tag}' is not allowed in a model file; write a plain value", origin, path)
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, origin, path)
        if isinstance(node, yaml.SequenceNode):
            items = [self.read(item, item, (*path, str(index))) for index, item in enumerate(node.value)]
            # On a command line, lists are written without spaces to save quoting them.
            split = _split_numbers(node, nested=written_at is node and bool(path)) if self._origin.line else {}
            return YamlNode(
                [replace(item, split_from=split[at]) if at in split else item for at, item in enumerate(items)], origin
            )
        quoted = isinstance(node, yaml.ScalarNode) and node.style
        return YamlNode(None if node.value in _NULLS and not quoted else node.value, origin)

    def _mapping(self, node: yaml.MappingNode, origin: Origin, path: tuple[str, ...]) -> YamlNode:
        own: dict[str, YamlNode] = {}
        inherited: dict[str, YamlNode] = {}
        for key, value in node.value:
            name = key.value.strip() if isinstance(key, yaml.ScalarNode) else "?"
            child = self.read(value, key, (*path, name))
            if name == "<<":
                for base in child.items:
                    if isinstance(base.value, dict):
                        inherited = base.value | inherited
                    else:
                        self._report("'<<' takes the alias of a mapping", child.origin, path)
            elif name in own:
                message = f"is given twice, first on line {own[name].origin.line}; keep one"
                self._report(message, child.origin, (*path, name))
            else:
                own[name] = child
        replaced = {name: inherited[name].replaced_by(child) for name, child in own.items() if name in inherited}
        return YamlNode(inherited | own | replaced, origin)

    def _report(self, message: str, origin: Origin, path: tuple[str, ...]) -> None:
        self._problems.append(Problem(message, origin.file, origin.line, ".".join(path) or None))
