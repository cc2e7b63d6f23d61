"""The input as a tree in which every value remembers where it was written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

from osbridge.errors import Problem

KeyPath: TypeAlias = Sequence[str | int]


@dataclass(frozen=True)
class Origin:
    file: Path | str | None = None
    """A file, or the name of another source such as `--set`."""
    line: int | None = None

    @property
    def folder(self) -> Path:
        """What a relative path written here is relative to."""
        return self.file.parent if isinstance(self.file, Path) else Path()


def comma_fault(typed: str) -> str:
    whole, part = typed.split(",")
    return f"'{typed}' may be one number with a decimal comma, or two items; write {whole}.{part} or '{whole}, {part}'"


class Scalar(str):
    """A scalar as it was typed. The field that takes it decides what it means, so YAML's own guesses never apply."""

    folder = Path()
    line: int | None = None
    split_from = ""


@dataclass(frozen=True)
class YamlNode:
    value: "dict[str, YamlNode] | list[YamlNode] | str | float | None"
    origin: Origin
    split_from: str = ""
    """The typed text, such as `3,5`, if this item of a list may be the first half of a number with a decimal comma."""
    removed: bool = False
    """Whether it is a null written over a value. Any other null is validated, so that a misspelt key is refused."""

    @classmethod
    def of(cls, data: object, origin: Origin) -> "YamlNode":
        """The tree of Python data."""
        if hasattr(data, "tolist"):  # numpy arrays and scalars
            data = data.tolist()
        if isinstance(data, Mapping):
            return cls({str(key): cls.of(item, origin) for key, item in data.items()}, origin)
        if isinstance(data, list | tuple):
            return cls([cls.of(item, origin) for item in data], origin)
        return cls(data if data is None or isinstance(data, int | float) else str(data), origin)

    @property
    def mapping(self) -> dict[str, "YamlNode"]:
        """Empty unless it holds keys and values."""
        return self.value if isinstance(self.value, dict) else {}

    @property
    def items(self) -> list["YamlNode"]:
        """A single value stands for a list of one."""
        return self.value if isinstance(self.value, list) else [self]

    def data(self) -> Any:
        if isinstance(self.value, dict):
            return {key: child.data() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [child.data() for child in self.value]
        if isinstance(self.value, str):
            text = Scalar(self.value)
            text.folder = self.origin.folder
            text.line = self.origin.line
            text.split_from = self.split_from
            return text
        return self.value

    def files(self) -> set[Path]:
        """Those in which its values were written."""
        children = self.value if isinstance(self.value, list) else self.mapping.values()
        own = {self.origin.file} if isinstance(self.origin.file, Path) else set()
        return own.union(*(child.files() for child in children))

    def replaced_by(self, later: "YamlNode") -> "YamlNode":
        removes = later.value is None and (self.value is not None or self.removed)
        return YamlNode(None, later.origin, removed=True) if removes else later

    def without_removed(self) -> "YamlNode":
        """The last step of merging: until then a null goes on removing, and the items of a list keep their numbers."""
        if isinstance(self.value, dict):
            kept = {key: child.without_removed() for key, child in self.value.items() if not child.removed}
            return YamlNode(kept, self.origin)
        if isinstance(self.value, list):
            return YamlNode([child.without_removed() for child in self.value if not child.removed], self.origin)
        return self

    def merged_with(self, later: "YamlNode") -> "YamlNode":
        """Mappings merge; for anything else the later value wins."""
        if not (isinstance(self.value, dict) and isinstance(later.value, dict)):
            return self.replaced_by(later)
        merged = dict(self.value)
        for key, child in later.value.items():
            merged[key] = merged[key].merged_with(child) if key in merged else child
        return YamlNode(merged, later.origin)

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A fault at `path`, placed at the deepest part of it that was written."""
        node = self
        keys = []
        for part in path:
            if isinstance(node.value, dict) and str(part) in node.value:
                node = node.value[str(part)]
            elif isinstance(node.value, list) and isinstance(part, int) and part < len(node.value):
                node = node.value[part]
            else:
                continue  # the tag of a union, or a value that was left out
            keys.append(str(part))
        # A list of the wrong length, or out of order, may owe that to a decimal comma.
        if isinstance(node.value, list) and (
            split := next((item.split_from for item in node.value if item.split_from), "")
        ):
            message += f" ({comma_fault(split)})"
        return Problem(message, node.origin.file, node.origin.line, ".".join(keys) or None)
