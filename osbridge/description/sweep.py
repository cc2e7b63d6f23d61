"""The variants that a model's `sweep` stands for."""

import itertools
import math
from typing import Any, NamedTuple

from osbridge.description import yaml_source
from osbridge.description.compose import with_value
from osbridge.description.entry import Entry
from osbridge.description.fields import quantity_of
from osbridge.description.model import Model
from osbridge.description.reader import validated
from osbridge.description.tree import YamlNode
from osbridge.errors import InputError

MAX_VARIANTS = 10_000


class Swept(NamedTuple):
    """One value of a swept path: a number in the model's units where it is one, otherwise as it was typed."""

    value: float | str
    unit: str


class Variant(NamedTuple):
    id: str
    values: dict[str, YamlNode]
    """By dotted path."""

    @property
    def label(self) -> str:
        return ", ".join(f"{path} = {_typed(node)}" for path, node in self.values.items())

    def model(self, base: Model) -> Model:
        """Raises InputError, placed at the value in `sweep` where that is the fault."""
        tree = YamlNode({key: node for key, node in base.tree.mapping.items() if key != "sweep"}, base.tree.origin)
        for path in sorted(self.values, key=lambda path: path.count(".")):
            try:
                tree = with_value(tree, path.split("."), self.values[path])
            except ValueError as error:
                raise InputError(base.problem(("sweep", path), str(error))) from error
        return validated(tree.without_removed(), Model.from_tree, [])

    def swept(self, model: Model) -> dict[str, Swept]:
        """`model` is this variant's."""
        return {path: _swept(model, path, node) for path, node in self.values.items()}


def variants(model: Model) -> list[Variant]:
    """Every combination of the values; the last path changes fastest."""
    lists = {path: _values(node) for path, node in model.tree.mapping["sweep"].mapping.items()}
    count = math.prod(map(len, lists.values()))
    if count > MAX_VARIANTS:
        message = f"has {count} combinations, and the limit is {MAX_VARIANTS}; give fewer values, or split the study"
        raise InputError(model.problem(("sweep",), message))
    return [
        Variant(f"v{number:0{len(str(count))}}", dict(zip(lists, values, strict=True)))
        for number, values in enumerate(itertools.product(*lists.values()), start=1)
    ]


def _values(listed: YamlNode) -> list[YamlNode]:
    """A null leaves the key out, even if the model lacks it: the other values show whether it is misspelt."""
    if all(node.value is None for node in listed.items):
        return listed.items
    return [YamlNode(None, node.origin, removed=True) if node.value is None else node for node in listed.items]


def _typed(node: YamlNode) -> str:
    return yaml_source.dump(node, inline=True).strip() if isinstance(node.value, dict | list) else str(node.value)


def _swept(model: Model, path: str, node: YamlNode) -> Swept:
    text = _typed(node)
    quantity = quantity_of(_annotation(model, path))
    try:
        return Swept(quantity.parse(text), quantity.dimension.unit) if quantity else Swept(float(text), "")
    except ValueError:
        return Swept(text, "")


def _annotation(model: Model, path: str) -> Any:
    """That of the last field on the path."""
    value: Any = model
    annotation = None
    for key in (part.strip() for part in path.split(".")):
        if isinstance(value, Entry) and (field := type(value).model_fields.get(key)):
            value = getattr(value, key)
            annotation = field.rebuild_annotation()
        elif isinstance(value, dict) and key in value:
            value = value[key]
        elif isinstance(value, tuple) and key.isdecimal() and int(key) < len(value):
            value = value[int(key)]
        else:
            return None
    return annotation
