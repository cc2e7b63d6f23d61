"""Where along a capacity curve all the piers of one storey of one wall yield, and where they fail."""

from operator import attrgetter

import numpy as np

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.pushover.limit_points import NEVER, StoreyMechanisms
from osbridge.assess.pushover.n2 import Curve
from osbridge.assess.pushover.safety_index import Failure
from osbridge.description.model import Model
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure


def wall_storeys(model: Model, structure: Structure, history: History, curve: Curve) -> StoreyMechanisms:
    """Every wall is taken as significant."""
    ends_curve = model.edition.masonry.lost_storey_is_ultimate and any(floor.lumps for floor in structure.floors)
    yielded = [NEVER]
    lost = [NEVER]
    for wall in structure.members_of(MasonryWall):
        for storey in sorted({pier.cell.storey for pier in wall.piers}):
            pasts = [pier.history(history) for pier in wall.piers if pier.cell.storey == storey]
            if (steps := np.flatnonzero(np.all([past.mode for past in pasts], axis=0))).size:
                part = f"the yielding of every pier of {wall.name}, storey {storey}"
                yielded.append(Failure(DISPLACEMENT, "roof", float(curve.displacement[steps[0]]), part))
            if ends_curve and (steps := np.flatnonzero(np.all([past.failed for past in pasts], axis=0))).size:
                part = f"the failure of every pier of {wall.name}, storey {storey}"
                lost.append(Failure(DISPLACEMENT, "roof", float(curve.displacement[steps[0]]), part))
    displacement = attrgetter("displacement")
    return StoreyMechanisms(yielded=min(yielded, key=displacement), lost=min(lost, key=displacement))
