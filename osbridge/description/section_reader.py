"""Reading the sections of a file: a whole model, or a library that holds only materials and sections."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from pydantic import Field

from osbridge.description.compose import FORMAT
from osbridge.description.materials import Material, MaterialLibrary
from osbridge.description.model import SUBJECTS, Model, Setting
from osbridge.description.reader import read_validated
from osbridge.description.sections import Section
from osbridge.description.tree import YamlNode


class Sections(NamedTuple):
    entries: Mapping[str, Section]
    library: MaterialLibrary
    tree: YamlNode


class _LibraryFile(Setting):
    materials: dict[str, Material] = Field(default_factory=dict)
    sections: dict[str, Section]
    """Add the sections by name."""


def read_sections(source: Path | Mapping[str, object], overrides: Mapping[str, object] | None = None) -> Sections:
    return read_validated(source, overrides, _sections_of)


def _sections_of(tree: YamlNode) -> Sections:
    if tree.mapping.keys() & set(SUBJECTS):
        model = Model.from_tree(tree)
        return Sections(model.sections, model.library, tree)
    other_parts = Model.model_fields.keys() - _LibraryFile.model_fields.keys()
    data = {"osbridge": FORMAT} | {key: part for key, part in tree.data().items() if key not in other_parts}
    file = _LibraryFile.model_validate(data, context=data)
    return Sections(file.sections, MaterialLibrary(file.materials, 1.0, edition=file.edition), tree)
