"""Concrete members beside laboratory tests."""

import numpy as np
import pandas as pd

import osbridge
from scripts.validation.page import Folders, Loops, Row, comparison, draw_loops, image
from tests.cases import experiments

SPECIMENS = {
    "wall-rw2": ("Wall RW2, Thomsen and Wallace (1995)", experiments.wall_rw2),
    "column-tanaka-park-5": ("Column 5, Tanaka and Park (1990)", experiments.column_tanaka_park),
}


def section(folders: Folders) -> str:
    rows: list[Row] = []
    loops = []
    for name, (title, model) in SPECIMENS.items():
        sway, force = pd.read_csv(folders.data / "experiments" / f"{name}.csv").to_numpy().T
        for p_delta in (True, False) if name == "wall-rw2" else (True,):
            loaded = osbridge.load(model(folders.data), {"specimen.p_delta": p_delta})
            moved, found = osbridge.run(loaded, folders.results / name).table("specimen").to_numpy().T
            case = f"{title}, {'with' if p_delta else 'without'} P-delta"
            rows.append((f"{case}: peak force (kN)", np.abs(force).max(), np.abs(found).max()))
            if p_delta:
                rows.append((f"{case}: work done (kJ)", np.trapezoid(force, sway / 1000), np.trapezoid(found, moved)))
                loops.append(Loops(title, (sway, force), (1000 * moved, found)))
    return f"""## Concrete members

Each specimen follows its measured displacements. The source of RW2 does not say whether its force includes P-delta, so
both are given. The model has no bar slip and no nonlinear shear, so it is stiffer before yield than the specimens, and
its loops are fuller.

{comparison("Measured", rows)}

{image("laboratory", "Measured and computed loops of a wall and a column", lambda: draw_loops(loops))}
"""
