"""The families of members that other packages install, and the keys that they add under `building:`.

Only an installed package brings code: a model file names none.
"""

import re
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from typing import NamedTuple

from osbridge.description.building import Building
from osbridge.description.entry import Entry
from osbridge.errors import OsbridgeError

GROUP = "osbridge.members"
"""Of entry points."""


@dataclass(frozen=True, kw_only=True)
class FamilyKey:
    """What the reader of model files knows of a `Family`."""

    key: str
    """Under `building:`, where it takes a list of entries: `infills`."""
    entry: type[Entry]
    """One item of that list. It gives the validation, the schema and the report's list of defaults."""


class InstalledFamily(NamedTuple):
    family: FamilyKey
    package: str
    version: str

    def error(self, fault: str) -> OsbridgeError:
        return _error(self.package, self.version, self.family.key, fault)


@cache
def installed_families() -> tuple[InstalledFamily, ...]:
    """In the order of their keys, so that a model does not depend on the order of installation."""
    found: dict[str, InstalledFamily] = {}
    for point in metadata.entry_points(group=GROUP):
        installed = _loaded(point)
        key = installed.family.key
        if not re.fullmatch(r"[a-z][a-z0-9_]*", key):
            raise installed.error("needs a key of lower-case letters, digits and underscores")
        if key in Building.model_fields or hasattr(Building, key):
            raise installed.error(f"takes building.{key}, which osbridge itself uses")
        if key in found:
            raise installed.error(f"takes building.{key}, and so does a family of the package {found[key].package}")
        found[key] = installed
    return tuple(found[key] for key in sorted(found))


def _loaded(point: metadata.EntryPoint) -> InstalledFamily:
    assert point.dist is not None
    package = point.dist.name
    version = point.dist.version
    try:
        family = point.load()
    except Exception as error:
        raise _error(package, version, point.name, f"cannot be loaded ({type(error).__name__}: {error})") from error
    if not isinstance(family, FamilyKey):
        raise _error(package, version, point.name, f"should be an osbridge.extend.Family, and {point.value} is not")
    if not (isinstance(family.entry, type) and issubclass(family.entry, Entry)):
        raise _error(package, version, point.name, "needs a subclass of osbridge.extend.Entry as its `entry`")
    return InstalledFamily(family, package, version)


def _error(package: str, version: str, name: str, fault: str) -> OsbridgeError:
    return OsbridgeError(
        f"the member family '{name}' of the package {package} {version} {fault}; "
        f"update that package, or remove it with `pip uninstall {package}`"
    )
