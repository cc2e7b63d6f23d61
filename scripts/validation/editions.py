"""NTC 2018, for which no published calculation was at hand."""

import numpy as np

from osbridge.codes.edition import NTC18
from scripts.validation.page import Folders, comparison
from tests.cases.frames import bonefro_column

AXIAL_FORCE = np.array([450.0])
SHEAR_SPAN = np.array([1.2])
BY_HAND = {2: 61.45, 3: 54.42, 7: 48.08}
"""The shear resistance in kN, by ductility."""


def section(_: Folders) -> str:
    rows = []
    for ductility, by_hand in BY_HAND.items():
        ours = NTC18.assessment.shear.resistance(bonefro_column(), AXIAL_FORCE, SHEAR_SPAN, np.array([ductility]))
        rows.append((f"Column at Bonefro: shear resistance at a ductility of {ductility} (kN)", by_hand, ours.value[0]))
    return f"""## NTC 2018

**No published calculation under NTC 2018 has been reproduced.** Its rules are tested against their clauses, worked by
hand, as in the passage from the truss to the cyclic shear resistance below. [Code editions](editions.md) says which
clauses were read, and in what source. Every other section of this page is under NTC08.

{comparison("By hand", rows)}
"""
