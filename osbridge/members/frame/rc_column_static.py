"""A reinforced concrete column under the ultimate gravity loads."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from osbridge.codes.ntc08.second_order import NEGLIGIBLE_INDEX
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_strengths import at_static_strengths
from osbridge.members.frame.rc_layout import RcLayout
from osbridge.members.frame.static_forces import StaticForces
from osbridge.members.rc.static import StaticPlane, StaticUpright
from osbridge.structure.phrases import ALONG_AXIS
from osbridge.structure.static import StaticCriterion


def column_criteria(section: RcLayout, forces: StaticForces) -> Iterator[StaticCriterion]:
    member = forces.member
    planes = []
    for axis, plane in enumerate(member.planes):
        unheld = not all(forces.is_held(plane, index) for index in (0, 1))
        planes.append(
            StaticPlane(
                name=ALONG_AXIS[axis],
                section=_with_least_hoops(section.in_plane(plane, 0), section.mid_hoops),
                moments=forces.moments(plane, forces.faces),
                shear=forces.shears(plane, forces.faces)[:, 0],
                cantilever=unheld & (forces.run.sway_index[:, axis] > NEGLIGIBLE_INDEX),
            )
        )
    clear_height = float(np.ptp(forces.faces)) * member.length
    return StaticUpright(planes, forces.axial, clear_height, forces.run.settings, forces.criterion).criteria()


@lru_cache(maxsize=1024)
def _with_least_hoops(section: RcSection, mid_hoops: float) -> RcSection:
    """A column's shear is the same all along it."""
    ties = replace(section.ties, along=min(mid_hoops, 1.0) * section.ties.along)
    return replace(at_static_strengths(section), ties=ties)
