"""A buckling brace beside its laboratory test."""

import numpy as np
import pandas as pd
import rainflow

import osbridge
from scripts.validation.page import Folders, Loops, Row, comparison, draw_loops, image

WORK_POINTS = 4.101  # m
NOISE = 1.0  # mm: a smaller reversal is the gauge's
PLATES = {"depth": 0.2047, "width": 0.1661, "web": 0.00724, "flange": 0.01181, "root_radius": 0.0102}


def brace(length: float, peaks: list[float]) -> dict[str, object]:
    return {
        "osbridge": 1,
        "materials": {"steel": {"type": "steel", "fy": 372, "E": 200000}},
        "sections": {"W8x28": {"type": "steel", "steel": "steel", "plates": PLATES}},
        "specimen": {"type": "diagonal", "section": "W8x28", "length": length, "protocol": {"peaks": peaks}},
    }


def section(folders: Folders) -> str:
    sway, force = pd.read_csv(folders.data / "experiments" / "brace-tcbf3-w8x28.csv").to_numpy().T
    peaks = [turn / 1000 for _, turn in rainflow.reversals(NOISE * np.round(sway / NOISE))]
    rows: list[Row] = []
    loops = []
    for title, share in (("Pinned at the work points", 1.0), ("Pinned at 0.7 of that length", 0.7)):
        results = osbridge.run(brace(share * WORK_POINTS, peaks), folders.results / "brace")
        if (outcome := results.summary["specimen"]["outcome"]) != "completed":
            title += f" ({outcome})"
        moved, found = results.table("specimen").to_numpy().T
        rows += [
            (f"{title}: tension (kN)", force.max(), found.max()),
            (f"{title}: compression (kN)", -force.min(), -found.min()),
            (f"{title}: work done (kJ)", np.trapezoid(force, sway / 1000), np.trapezoid(found, moved)),
        ]
        loops.append(Loops(title, (sway, force), (1000 * moved, found)))
    return f"""## Steel braces

The cyclic test of the W8x28 brace TCBF3 (Simpson, McKenna and Gardner 2018). Its clear length and the restraint of its
gussets are not known, so two lengths bracket it. The test passed the 1980 kN at which its stated steel yields, and
broke in its last cycle; the model does not break.

{comparison("Measured", rows)}

{image("brace", "Measured and computed loops of the brace", lambda: draw_loops(loops))}
"""
