"""Figures of a frame's design."""

from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from osbridge.report.figures.style import INK, MUTED, SERIES, panels, shared_legend
from osbridge.study.results import StoredResults
from osbridge.text import Text

_PARTS = (
    ("beam", "bars", Text("Beam bars"), SERIES[0]),
    ("beam", "hoops", Text("Beam stirrups"), SERIES[5]),
    ("column", "bars", Text("Column bars"), SERIES[1]),
    ("column", "hoops", Text("Column and joint hoops"), SERIES[4]),
)
_DISPLACEMENTS = (
    ("design", Text("Design displacement"), INK, "--"),
    ("n2", Text("Greatest N2 target"), SERIES[0], "-"),
    ("time_history", Text("Mean of the time histories"), SERIES[1], "-."),
)


def steel(results: StoredResults) -> Figure:
    table = results.tables["frame_steel"]
    storeys = sorted(set(table["storey"]))
    figure, (axes,) = panels(1, 1, min(1.2 + 0.3 * len(storeys), 6.0))
    start = np.zeros(len(storeys))
    for kind, part, label, colour in _PARTS:
        masses = table[table["kind"] == kind].groupby("storey")[part].sum().reindex(storeys, fill_value=0.0).to_numpy()
        if masses.any():
            axes.barh(storeys, masses, left=start, color=colour, label=label)
        start += masses
    axes.set(xlabel=Text("Steel (kg)"), ylabel=Text("Storey"), yticks=storeys)
    shared_legend(figure, [axes])
    return figure


def proof(results: StoredResults) -> Figure:
    figure, all_axes = panels(2, 2, 3.2, share=True)
    for axis, (axes, row) in enumerate(zip(all_axes, results.tables["frame_proof"].to_dict("records"), strict=True)):
        runs = {run["id"] for run in results.summary.get("pushover", ()) if run["angle"] % 180 == 90 * axis}
        curves = results.tables["pushover_curves"].groupby("id") if "pushover_curves" in results.tables else ()
        for curve in (curve for name, curve in curves if name in runs):
            axes.plot(
                curve["displacement"], curve["base_shear"], color=MUTED, linewidth=0.9, label=Text("Capacity curves")
            )
        shear = results.summary["frame_design"][row["axis"]]["base_shear"]
        axes.axhline(shear, color=SERIES[2], label=Text("Design base shear"))
        for key, label, colour, dashes in _DISPLACEMENTS:
            if (value := row[key]) and np.isfinite(value):
                axes.axvline(value, color=colour, linestyle=dashes, label=label)
        axes.set(title=Text("Along {axis}", axis=row["axis"]), xlabel=Text("Roof displacement (m)"))
    all_axes[0].set(ylabel=Text("Base shear (kN)"), xlim=(0, None), ylim=(0, None))
    shared_legend(figure, all_axes, columns=3)
    return figure


PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {
    "frame_steel": ("frame_steel", steel),
    "frame_proof": ("frame_proof", proof),
}
