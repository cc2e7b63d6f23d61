"""Reading only the site of a file: a whole model, or a library that holds nothing else."""

from collections.abc import Mapping
from pathlib import Path

from osbridge.description.model import Model, Setting
from osbridge.description.reader import read_validated
from osbridge.description.site import Site
from osbridge.description.tree import YamlNode


class SiteFile(Setting):
    site: Site
    """Add one, with its soil and its location or hazard."""


def read_site_file(source: Path | Mapping[str, object], overrides: Mapping[str, object] | None = None) -> SiteFile:
    """The other parts of a model are not validated, but a key that no model has is still a fault."""
    return read_validated(source, overrides, _setting_of)


def _setting_of(tree: YamlNode) -> SiteFile:
    other_parts = Model.model_fields.keys() - SiteFile.model_fields.keys()
    return SiteFile.model_validate({key: part for key, part in tree.data().items() if key not in other_parts})
