"""A reinforced concrete wall under the ultimate gravity loads."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from osbridge.mechanics.section_strengths import at_static_strengths
from osbridge.members.rc.static import StaticPlane, StaticUpright
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.static import StaticCriterion, StaticRun


def storey_criteria(storey: WallStorey, run: StaticRun) -> Iterator[StaticCriterion]:
    """As a column that the floors hold. Across its thickness a plain wall has no ties."""
    planes = []
    for axis, name in enumerate(storey.plane_names):
        foot = storey.end_forces(run.history, across=bool(axis))
        head = storey.end_forces(run.history, across=bool(axis), head=True)
        planes.append(
            StaticPlane(
                name=name,
                section=at_static_strengths(storey.shape.planes[axis]),
                moments=np.transpose([foot.moment, head.moment]),
                shear=foot.shear,
                has_ties=not axis or bool(storey.flanged),
            )
        )
    criterion = partial(StaticCriterion, subject=storey.name, level=storey.level, carries_above=True)
    axial = storey.end_forces(run.history).axial
    return StaticUpright(
        planes, axial, clear_height=storey.height, settings=run.settings, criterion=criterion
    ).criteria()
