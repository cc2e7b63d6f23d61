"""The building in three dimensions: its members, its modes, and how hard each member works."""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from osbridge.arrays import Array
from osbridge.report.figures.axonometry import draw_compass, draw_faces, draw_grid_lines
from osbridge.report.figures.geometry import WALL_PART_COLOURS, Tables, section_colours, solid_look
from osbridge.report.figures.masonry import used_drifts
from osbridge.report.figures.projection import BACK, FRONT, DrawnSolid, Motion, faces, solids_of
from osbridge.report.figures.style import ALERT, CONCRETE, legend_below, panels
from osbridge.report.ranking import without_met_detailing
from osbridge.report.states import shown_state
from osbridge.structure.phrases import wall_name
from osbridge.structure.role import Role
from osbridge.study.results import StoredResults
from osbridge.text import Text

_SHOWN_MODES = 3
_SWAY = 0.12  # of the building's greatest size, as a mode is drawn
_BANDS = (
    (0.5, Text("Up to 0.5"), "#9ecae1"),
    (0.8, Text("0.5 to 0.8"), "#3b8bc2"),
    (1.0, Text("0.8 to 1"), "#f5d04c"),
    (1.5, Text("1 to 1.5"), "#ee7b30"),
    (np.inf, Text("Over 1.5"), ALERT),
)
_NOT_ASSESSED, _UNCHECKED = (Text("Not assessed"), "#8e6bb8"), (Text("No check of its own"), CONCRETE)


def building(tables: Tables) -> Figure:
    solids = [solid for solid in solids_of(tables) if solid.role is not Role.JOINT]
    colours = section_colours(tables)

    def look(solid: DrawnSolid) -> tuple[str, str]:
        return solid_look(solid, colours)

    return _coloured(tables, solids, look, sorted({look(solid) for solid in solids if solid.role is not Role.FLOOR}))


def mode_shapes(results: StoredResults, modes: Sequence[int] | None = None) -> Figure:
    """The first three, or those of the numbers in `modes`."""
    periods = results.summary["modal"]["periods"]
    shapes = results.tables["mode_shapes"]
    modes = range(1, min(len(periods), _SHOWN_MODES) + 1) if modes is None else modes
    if not modes or not all(1 <= number <= len(periods) for number in modes):
        raise ValueError(f"modes should be numbers from 1 to {len(periods)}, not {list(modes)}")
    solids = [solid for solid in solids_of(results.tables) if solid.role is not Role.JOINT]
    floors = faces([solid for solid in solids if solid.role is Role.FLOOR], FRONT)
    size = np.ptp(np.concatenate([ring for solid in solids for ring in (solid.foot, solid.head)]), axis=0).max()
    figure, axes = panels(len(modes), _SHOWN_MODES, 2.7)
    for panel, number in zip(axes, modes, strict=True):
        motion = _floor_motion(results.tables["floors"], shapes[shapes["mode"] == number], _SWAY * size)
        outlines = [face.corners for face in floors]
        panel.add_collection(
            PolyCollection(outlines, facecolors="none", edgecolors=ALERT, linewidths=0.6, linestyles=":")
        )
        draw_faces(panel, faces(solids, FRONT, motion), lambda solid: WALL_PART_COLOURS.get(solid.role, "#7fb2d6"))
        draw_compass(panel, FRONT)
        panel.set_title(Text("Mode {number}: {period:.3f} s", number=number, period=periods[number - 1]))
    return figure


def _floor_motion(floors: pd.DataFrame, shape: pd.DataFrame, scale: float) -> Motion:
    """Each floor moves as a rigid body about its mass centre, and members stay straight between floors."""
    levels = np.append(0.0, floors["elevation"])
    twist = shape["twist"].to_numpy()
    at_origin = shape["x"].to_numpy() + twist * floors["y"], shape["y"].to_numpy() - twist * floors["x"], twist
    profiles = [scale * np.append(0.0, values) for values in at_origin]

    def moved(points: Array) -> Array:
        x, y, turn = (np.interp(points[:, 2], levels, profile) for profile in profiles)
        return np.column_stack(
            [points[:, 0] + x - turn * points[:, 1], points[:, 1] + y + turn * points[:, 0], points[:, 2]]
        )

    return moved


def member_ratios(results: StoredResults, limit_state: str) -> dict[str, float]:
    """The greatest demand over capacity of each subject; NaN if none fails and one could not be assessed."""
    checks = without_met_detailing(results.kinds, results.tables["checks"])
    checks = checks[checks["limit_state"].fillna("").isin((limit_state, ""))]
    known = checks["ratio"].where(checks["status"] != "fail", checks["ratio"].fillna(np.inf))
    ratios = {str(subject): float(ratio) for subject, ratio in known.groupby(checks["subject"]).max().items()}
    if "masonry_panels" in results.tables:
        used = used_drifts(results, limit_state)
        for solid in solids_of(results.tables):
            if (solid.wall, solid.panel) in used.index:
                ratios[solid.subject] = max(used[solid.wall, solid.panel], ratios.get(solid.subject, 0.0))
    for subject in checks.loc[checks["status"] == "not_assessed", "subject"].unique():
        ratios[subject] = ratios[subject] if ratios[subject] > 1 else np.nan
    return ratios


def demand_over_capacity(results: StoredResults, limit_state: str | None = None) -> Figure:
    state = limit_state or shown_state(results)
    known = dict.fromkeys([*results.summary.get("spectra", ()), *results.summary["limit_states"]])
    if state not in known:
        raise ValueError(f"limit_state should be one of {', '.join(known)}, not '{state}'")
    ratios = member_ratios(results, state)
    solids = [solid for solid in solids_of(results.tables) if solid.role is not Role.JOINT or solid.subject in ratios]

    def look(solid: DrawnSolid) -> tuple[str, str]:
        # Masonry's rigid nodes bear their wall's name. A wall that overturns takes its panels with it.
        of_wall = ratios.get(wall_name(solid.wall), 0.0) if solid.wall else 0.0
        if solid.subject not in ratios and not of_wall > 1:
            return _UNCHECKED
        ratio = max(of_wall, ratios.get(solid.subject, 0.0)) if of_wall > 1 else ratios[solid.subject]
        return next((band[1:] for band in _BANDS if ratio <= band[0]), _NOT_ASSESSED)

    others = [
        other
        for other in (_NOT_ASSESSED, _UNCHECKED)
        if any(look(s) == other for s in solids if s.role is not Role.FLOOR)
    ]
    figure = _coloured(results.tables, solids, look, [*(band[1:] for band in _BANDS), *others])
    figure.suptitle(Text("Demand over capacity at {state}", state=state), fontsize=10)
    return figure


def has_member_checks(results: StoredResults) -> bool:
    if "solids" not in results.tables or not results.summary["limit_states"]:
        return False
    checked = set(results.tables["checks"]["subject"].unique())
    return "masonry_panels" in results.tables or not checked.isdisjoint(results.tables["solids"]["subject"])


def _coloured(
    tables: Tables,
    solids: list[DrawnSolid],
    look: Callable[[DrawnSolid], tuple[str, str]],
    legend: Sequence[tuple[str, str]],
) -> Figure:
    """From two opposite corners."""
    figure, axes = panels(2, 2, 3.7)
    for panel, view in zip(axes, (FRONT, BACK), strict=True):
        draw_faces(panel, faces(solids, view), lambda solid: look(solid)[1])
        draw_grid_lines(panel, tables["grid"], view)
    handles = [Patch(facecolor=colour, label=label) for label, colour in legend]
    legend_below(figure, handles, 7 if len(handles) < 8 else 5)
    return figure
