"""Buildings that would sway over with no earthquake, found without an analysis.

Rayleigh's quotient can only overstate the buckling load, so no stable building is refused. It is tried where nothing
but cantilevers resists an axis; the modal analysis finds the other cases.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from osbridge.mechanics.polygon import AXES
from osbridge.structure.frame.member import FrameMember
from osbridge.structure.member import Member
from osbridge.structure.structure import Structure
from osbridge.structure.wall.member import Wall
from osbridge.units import KPA_PER_MPA


class _Upright(NamedTuple):
    storey: int
    rigidity: float
    """EI in kNm2."""
    fixed_base: bool


def instabilities(structure: Structure) -> Iterator[str]:
    for axis, name in enumerate(AXES):
        found = [_uprights(member, axis, structure) for member in structure.members]
        if None in found:
            continue
        uprights = [upright for each in found for upright in each or ()]
        if not any(each.fixed_base for each in uprights):
            yield (
                f"the building is a mechanism along {name}: its columns are pinned, and no beam, brace or wall holds "
                f"them upright; fix their bases, or add members along {name}"
            )
        elif structure.idealisation.p_delta and (share := _buckling_share(structure, uprights)) < 1:
            yield (
                f"the building is unstable along {name}, and cannot carry its weight: it would sway over under at most "
                f"{share:.0%} of it; add walls, beams or braces along {name}, and check the masses"
            )


def _uprights(member: Member, axis: int, structure: Structure) -> list[_Upright] | None:
    """None if it may resist sway along that axis otherwise than as a cantilever."""
    if isinstance(member, Wall):
        along, cracked = member.direction[axis] ** 2, KPA_PER_MPA * structure.idealisation.cracked_stiffness
        sections = {storey.level: storey.section for storey in member.storeys}
        return [
            _Upright(level, cracked * s.concrete.modulus * (along * s.inertia + (1 - along) * s.turned.inertia), True)
            for level, s in sections.items()
        ]
    if not isinstance(member, FrameMember):
        return None if member.joints() else []  # a beam-column joint is only checked
    if member.kind == "beam":
        # One that runs across the sway is only turned with it, unless it ends on the edge of a wall, which lifts it.
        across = abs(member.planes[0].direction[axis]) < 1e-9 and all(
            end.point == end.joint.point for end in member.ends
        )
        idle = across or all(end.pinned for end in member.ends)
        return [] if idle or member.simply_supported else None
    properties = member.section.elastic(structure.idealisation)
    fixed = member.level == 1 and not member.ends[0].pinned
    return [_Upright(member.level, properties.modulus * properties.inertias[axis], fixed)]


def _buckling_share(structure: Structure, uprights: list[_Upright]) -> float:
    """The share of the weight that buckles it in the shape 1 - cos(pi z / 2H)."""
    levels, wave = np.append(0.0, structure.elevations), math.pi / (2 * structure.height)
    bending = wave**4 * np.diff(levels / 2 + np.sin(2 * wave * levels) / (4 * wave))
    weights = np.cumsum([floor.weight for floor in reversed(structure.floors)])[::-1]
    leaning = weights @ (np.diff(np.cos(wave * levels)) ** 2 / np.diff(levels))
    return float(sum(each.rigidity * bending[each.storey - 1] for each in uprights) / leaning)
