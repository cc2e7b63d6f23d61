"""The families of members: those of osbridge, and those that other packages install."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from osbridge.codes.limit_states import LimitState
from osbridge.description.building import Building
from osbridge.description.families import InstalledFamily, installed_families
from osbridge.description.model import Model
from osbridge.errors import InputError, OsbridgeError
from osbridge.members.brace.placement import BRACES
from osbridge.members.frame.placement import FRAMES
from osbridge.members.masonry.placement import MASONRY_WALLS
from osbridge.members.wall.placement import WALLS
from osbridge.structure.contract import Contract
from osbridge.structure.family import Family
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member
from osbridge.structure.role import Role

BUILT_IN = (WALLS, FRAMES, MASONRY_WALLS, BRACES)
"""In the order in which they are placed."""


@cache
def families() -> tuple[Family, ...]:
    """Each comes after those that it names."""
    ordered = list(BUILT_IN)
    for installed in _in_order(installed_families()):
        family = _family(installed)
        taken = [kind for other in ordered for kind in other.checks]
        for kind in family.checks:
            if kind in taken and not any(kind is other for other in taken):
                raise installed.error(f"has a check '{kind.id}', and another family has a different one of that id")
        ordered.append(replace(family, place=partial(_place, installed)))
    return tuple(ordered)


def contract_of(family: Family, model: Model) -> Contract | None:
    """None for a built-in family."""
    for installed in installed_families():
        if installed.family.key == family.key:
            states = model.checks.limit_states or model.actions()
            slc_alone = LimitState.SLC in states and LimitState.SLV not in states
            return Contract(kinds=family.checks, slc_alone=slc_alone, error=installed.error)
    return None


def _family(installed: InstalledFamily) -> Family:
    if not isinstance(installed.family, Family):
        raise installed.error("should be an osbridge.extend.Family")
    return installed.family


def _in_order(installed: Sequence[InstalledFamily]) -> Iterator[InstalledFamily]:
    placed = set(Building.model_fields)
    waiting = list(installed)
    while waiting:
        ready = next((one for one in waiting if placed.issuperset(_family(one).after)), None)
        if ready is None:
            missing = ", ".join(key for key in _family(waiting[0]).after if key not in placed)
            raise waiting[0].error(f"must come after {missing}, which is not installed or cannot be placed before it")
        waiting.remove(ready)
        placed.add(ready.family.key)
        yield ready


def _place(installed: InstalledFamily, layout: Layout, placed: Sequence[Member]) -> Sequence[Member]:
    """An installed family has no part in a model that does not use it, and its faults bear its name."""
    if not layout.entries(installed.family.key):
        return ()
    try:
        members = list(_family(installed).place(layout, placed))
    except OsbridgeError:
        raise
    except Exception as error:
        raise installed.error(f"failed to place its members ({type(error).__name__}: {error})") from error
    names = {member.name for member in placed}
    for member in members:
        if not isinstance(getattr(member, "role", None), Role):
            raise installed.error(f"gives {member.name} no `role`")
        if member.role.stands or member.role is Role.BEAM:
            for method in ("criteria", "static_criteria"):
                if getattr(type(member), method) is getattr(Member, method):
                    raise installed.error(f"gives {member.name} no `{method}`, so it would carry floors unchecked")
        # Results are recorded by name, so a second member of one name would be checked with the other's forces.
        if member.name in names:
            message = f"places a second '{member.name}'; remove one of the two"
            raise InputError(layout.model.problem(member.source, message))
        names.add(member.name)
    return members
