"""Hinges and damage on the elevations."""

import pandas as pd
from matplotlib.figure import Figure

from osbridge.report.figures.elevations import draw_elevations, frame_lines
from osbridge.report.figures.progression import STATES, shown_as
from osbridge.report.figures.style import shared_legend
from osbridge.report.run_names import run_name
from osbridge.report.states import shown_state, worst_runs
from osbridge.study.results import StoredResults
from osbridge.text import Text

_MARKERS = {"joint": "s", "shear": "X"}


def damage_map(results: StoredResults) -> Figure:
    damage = results.tables["damage"]
    runs = worst_runs(results)
    damage = damage[damage["limit_state"] == shown_state(results)]
    lines = [line for axis in runs for line in frame_lines(results.tables, axis)]
    titled = [
        line._replace(title=Text.joined([line.title, run_name(results, runs[line.along]["id"])], "\n"))
        for line in lines
    ]
    figure, axes, origins = draw_elevations(results.tables, titled)
    placed = []
    for line, (left, base) in zip(lines, origins, strict=True):
        rows = damage[(damage["id"] == runs[line.along]["id"]) & (damage["plane"] == line.along) & line.holds(damage)]
        placed.append(rows.assign(right=rows[line.along] + left, up=rows["z"] + base))
    marks = pd.concat(placed)
    for name, (label, colour) in STATES.items():
        if len(rows := marks[marks["state"].map(shown_as) == name]) or name == "yield":
            marker = _MARKERS.get(name, "o")
            axes.scatter(
                rows["right"], rows["up"], 24, colour, marker=marker, edgecolor="white", linewidth=0.4, label=label
            )
    shared_legend(figure, [axes], 5)
    return figure
