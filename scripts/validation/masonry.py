"""Masonry piers beside laboratory tests, and two published assessments."""

from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from osbridge.members.masonry.panel import MODES
from osbridge.report.figures.style import MUTED, SERIES, panels, shared_legend
from scripts.validation.page import Folders, Row, comparison, difference, image, table
from tests.cases.masonry import case, load_pier
from tests.cases.masonry_experiments import BRICK_PIERS, brick_pier, stone_pier_cs01
from tests.cases.published_masonry import carezzano, published_mechanism_capacities

CS01 = {"V_peak": [85.6, 94.4], "ultimate_drift_percent": [0.41, 0.38], "mode": "shear"}
PRINTED = {
    "Gamma": "participation factor",
    "Fy_star": "yield force Fy* (kN)",
    "T_star": "period T* (s)",
    "q_star": "q*",
    "safety_index": "safety index",
}


class Failure(NamedTuple):
    force: float
    drift: float
    """In per cent."""
    mode: str

    def __str__(self) -> str:
        return f"{self.mode}, {self.drift:.2f} %"


Piers = dict[str, tuple[Failure, Failure]]
"""The test's failure and the model's."""


def tested_piers() -> Piers:
    piers = [(name, brick_pier(name), each["measured"]) for name, each in BRICK_PIERS.items()]
    piers += [(f"CS01 as {name}", stone_pier_cs01(name), CS01) for name in ("rough_cut_stone", "split_stone")]
    found = {}
    for name, model, test in piers:
        _, force, panel = load_pier(model)
        found[name] = (
            Failure(fmean(test["V_peak"]), fmean(test["ultimate_drift_percent"]), test["mode"]),
            Failure(force.max(), 100 * panel.drift[panel.failed == 0].max(), MODES[int(panel.mode[-1])]),
        )
    return found


def draw(piers: Piers) -> Figure:
    figure, axes = panels(2, 2, 3.2)
    places = np.arange(len(piers))
    for each, field, label in zip(axes, ("force", "drift"), ("Peak force (kN)", "Drift at failure (%)"), strict=True):
        for side, (name, colour) in enumerate((("Measured", MUTED), ("osbridge", SERIES[0]))):
            values = [getattr(pair[side], field) for pair in piers.values()]
            each.barh(places + 0.4 * side - 0.2, values, 0.4, color=colour, label=name)
        each.set(xlabel=label, yticks=places, yticklabels=list(piers), ylim=(len(piers) - 0.5, -0.5))
    shared_legend(figure, axes)
    return figure


def published() -> Iterator[Row]:
    run = carezzano(capacity={"SLV": "1.37 cm"})[1]
    for key, name in PRINTED.items():
        yield f"Carezzano: {name}", case("carezzano")["printed"][key], run[key]
    printed = case("mechanism_at_height")["printed"]
    (at_ground, at_height) = published_mechanism_capacities()
    yield "S. Uldarico: ag that the mechanism bears at the ground (g)", printed["ag_capacity_ground_g"], at_ground
    yield "S. Uldarico: the same at its height (g)", printed["ag_capacity_g"], at_height


def section(_: Folders) -> str:
    piers = tested_piers()
    whole = carezzano()[1]["safety_index"]
    headings = ("Pier", "Test (kN)", "Model (kN)", "Difference", "Test: mode, drift", "Model: mode, drift")
    rows = [
        (name, f"{test.force:.0f}", f"{model.force:.0f}", difference(test.force, model.force, 0), test, model)
        for name, (test, model) in piers.items()
    ]
    return f"""## Masonry

The brick piers (Anthoine, Magonette and Magenes 1995; Magenes and Calvi 1992) have no measured tensile strength, so
they use `shear_criterion: sliding`. That misses the diagonal cracking of the heavily loaded MI3, **on the unsafe
side**: use `both` where τ0 is known. The stone pier CS01 (Magenes and others 2010) has no measured τ0 either, and is
stronger than either typology that fits it.

{table(headings, rows)}

{image("masonry-piers", "Measured and computed strengths and drifts of the piers", lambda: draw(piers))}

The Carezzano curve (Galasco and Frumento) is cut at its published ultimate displacement of 1.37 cm; whole, its index is
{whole:.2f}. The mechanism of S. Uldarico, Parma, has its a0* worked back from the published value at the
ground, so only the value at its height is a test.

{comparison("Published", published())}
"""
