"""Reading a model, with every fault reported in one pass."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from osbridge.description.compose import compose
from osbridge.description.model import Model
from osbridge.description.tree import YamlNode
from osbridge.errors import InputError, Problem

_Read = TypeVar("_Read")


def read_model(source: Path | Mapping[str, object], overrides: Mapping[str, object] | None = None) -> Model:
    return read_validated(source, overrides, Model.from_tree)


def read_validated(
    source: Path | Mapping[str, object], overrides: Mapping[str, object] | None, validate: Callable[[YamlNode], _Read]
) -> _Read:
    """What `validate` makes of the merged tree; or its faults and those of the files, placed and in order."""
    problems: list[Problem] = []
    return validated(compose(source, overrides or {}, problems), validate, problems)


def validated(tree: YamlNode, validate: Callable[[YamlNode], _Read], problems: list[Problem]) -> _Read:
    """`problems` are those that are already known."""
    try:
        result = validate(tree)
    except ValidationError as error:
        problems += [tree.problem(fault["loc"], fault["msg"]) for fault in error.errors()]
    if problems:
        raise InputError(*sorted(dict.fromkeys(problems), key=lambda problem: (str(problem.file), problem.line or 0)))
    return result
