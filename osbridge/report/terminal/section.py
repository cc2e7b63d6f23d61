"""What `osbridge section` prints."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from osbridge.report.terminal.console import console, print_table
from osbridge.report.wording import number, words

_HEADINGS = {
    "curvature": "Curvature (1/m)",
    "moment": "Moment (kNm)",
    "neutral_axis": "Neutral axis (m)",
    "concrete_strain": "Concrete strain",
    "steel_strain": "Steel strain",
}
_LISTED_FORCES = 11


def print_section(summary: Mapping[str, Any], interaction: pd.DataFrame) -> None:
    out = console()
    for way in summary["bending"]:
        out.print(f"{summary['section']}, {way['bending']}, under {summary['axial']:g} kN", style="bold")
        points = (
            [words(name), *(number(point[key], 4) for key in _HEADINGS), point["limit"] or ""]
            for name, point in way["points"].items()
        )
        print_table(out, ["Point", *_HEADINGS.values(), "Limited by"], points, numeric=range(1, 6))
        fit, resistance = (
            {key: number(value) for key, value in way[part].items()} for part in ("bilinear", "resistance")
        )
        out.print(
            f"Bilinear: yield at {fit['yield_curvature']} 1/m and {fit['nominal_moment']} kNm; EI {fit['stiffness']} "
            f"kNm2; curvature ductility {fit['ductility']} at SLV."
        )
        out.print(
            f"Resistance: {resistance['design']} kNm at design strengths, {resistance['mean']} kNm at the means.\n"
        )
    out.print("Interaction at design strengths: moments in kNm", style="bold")
    diagrams = dict(list(interaction[interaction["strengths"] == "design"].groupby("bending", sort=False)))
    least, most = (
        reduce(diagram["axial"].agg(end) for diagram in diagrams.values())
        for reduce, end in ((max, "min"), (min, "max"))
    )
    rows = (
        [
            number(force),
            *(number(round(np.interp(force, diagram["axial"], diagram["moment"]), 1)) for diagram in diagrams.values()),
        ]
        for force in np.linspace(least, most, _LISTED_FORCES)
    )
    print_table(out, ["Axial force (kN)", *map(str, diagrams)], rows, numeric=range(len(diagrams) + 1))
    out.print()
    for assumption in summary["assumptions"]:
        out.print(assumption)
