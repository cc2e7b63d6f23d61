"""How a family of members declares itself, whether it is built in or comes from another package."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from osbridge.description.families import FamilyKey
from osbridge.description.model import Model
from osbridge.structure.check_kind import CheckKind
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member
from osbridge.structure.structure import Structure


@dataclass(frozen=True, kw_only=True)
class Family(FamilyKey):
    """Another package names one in the entry-point group `osbridge.members`."""

    place: Callable[[Layout, Sequence[Member]], Sequence[Member]]
    """Its members, given those that are already placed. It raises InputError for entries that do not fit."""
    after: tuple[str, ...] = ()
    """The keys of the families that must be placed before it. The built-in ones come before any other."""
    checks: tuple[CheckKind, ...] = ()
    """The kinds of check that it brings."""
    specimen: Callable[[Model], Structure | None] | None = None
    """The model's specimen in its rig, or None if that is not of this family."""
