"""Plans and sections."""

from collections import defaultdict
from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from osbridge.report.figures.projection import DrawnSolid
from osbridge.report.figures.style import ALERT, CONCRETE, CORE, INK, MUTED, SERIES, panels, shared_legend, sheet
from osbridge.structure.role import Role
from osbridge.text import Text

Tables: TypeAlias = Mapping[str, pd.DataFrame]

WALL_PART_COLOURS = {Role.NODE: "#e8d9c6", Role.PIER: "#f2c59b", Role.SPANDREL: "#a9d3ec"}
_MOST_PLANS = 6
_LARGE_SECTION = 1.2  # m
_SECTION_LOOKS = {"concrete": (CONCRETE, CONCRETE), "core": (CORE, INK), "void": ("white", "none")}


def section_colours(tables: Tables) -> dict[tuple[str, str], str]:
    """By role and section, alike in every drawing."""
    members = tables["plan"].loc[tables["plan"]["kind"] != Role.FLOOR, ["kind", "section"]].drop_duplicates()
    palette = (SERIES[0], SERIES[5], SERIES[4], SERIES[2], SERIES[1], SERIES[3], "#6b7785")
    return {(kind, name): palette[index % len(palette)] for index, (kind, name) in enumerate(members.to_numpy())}


def solid_look(solid: DrawnSolid, colours: Mapping[tuple[str, str], str]) -> tuple[str, str]:
    """Its line in the legend, and its colour."""
    if solid.role.is_wall_part:
        return solid.role.label, WALL_PART_COLOURS[solid.role]
    return _label(solid.role, solid.section), colours[solid.role, solid.section]


def _label(role: Role, section: str) -> Text:
    return Text("{role} {section}", role=role.label, section=section)


def plan(tables: Tables) -> Figure:
    """One plan for each run of storeys that are alike."""
    runs: list[tuple[list[int], pd.DataFrame]] = []
    for _, rows in tables["plan"].groupby("storey"):
        looks = ["kind", "section", "x", "y"]
        if not runs or not runs[-1][1][looks].equals(rows[looks].reset_index(drop=True)):
            runs.append(([], rows.reset_index(drop=True)))
        runs[-1][0].append(int(rows["storey"].iloc[0]))
    figure, axes = panels(len(runs), 2 if len(runs) <= _MOST_PLANS else 3, 4.4 if len(runs) == 1 else 3.5)
    floors = tables["floors"].set_index("floor")
    for panel, (storeys, drawing) in zip(axes, runs, strict=True):
        _draw_plan(panel, drawing, tables["grid"], section_colours(tables))
        panel.plot(
            floors.loc[storeys, "x"],
            floors.loc[storeys, "y"],
            "+",
            color=ALERT,
            markersize=11,
            zorder=5,
            label=Text("Mass centre"),
        )
        panel.set_title(
            Text("Storey {storey}", storey=storeys[0])
            if len(storeys) == 1
            else Text("Storeys {first} to {last}", first=storeys[0], last=storeys[-1]),
            pad=20,
        )
    shared_legend(figure, axes, 5)
    return figure


def _draw_plan(axes: Axes, drawing: pd.DataFrame, grid: pd.DataFrame, colours: Mapping[tuple[str, str], str]) -> None:
    for (kind, section), rows in drawing.groupby(["kind", "section"], sort=False):
        points = rows[["x", "y"]].to_numpy()
        outlines = [points[indices] for indices in rows.groupby("member").indices.values()]
        role = Role(str(kind))
        if role is Role.FLOOR:
            axes.add_collection(PolyCollection(outlines, facecolors="#f4f6f8", edgecolors=MUTED))
        else:
            alpha = 0.5 if role is Role.BEAM else 1.0
            layer = _layer(role)
            colour = colours[role, str(section)]
            label = _label(role, rows["section"].iloc[0])  # a key of `groupby` loses its Text
            axes.add_collection(
                PolyCollection(outlines, facecolors=colour, alpha=alpha, linewidths=0, zorder=layer, label=label)
            )
    for axis, ticks, labels in (
        ("x", axes.set_xticks, axes.secondary_xaxis("top")),
        ("y", axes.set_yticks, axes.secondary_yaxis("right")),
    ):
        lines = grid[grid["axis"] == axis]
        ticks(lines["at"])
        labels.set_ticks(lines["at"], list(lines["line"]), fontweight="bold")
    axes.set(aspect="equal", xlabel="x (m)", ylabel="y (m)")
    axes.set_axisbelow(False)
    axes.grid(color=MUTED, linestyle="-.", linewidth=0.4)
    axes.margins(0.08)
    axes.autoscale_view()


def sections(tables: Tables) -> Figure:
    """In rows of sections that need a like amount of room."""
    alike: dict[tuple[int, float], list[tuple[str, pd.DataFrame]]] = defaultdict(list)
    for _, shapes in tables["sections"].groupby("section", sort=False):
        alike[_room(shapes)].append((shapes["section"].iloc[0], shapes))
    rows = [
        (group[start : start + across], height)
        for (across, height), group in alike.items()
        for start in range(0, len(group), across)
    ]
    figure = sheet(sum(height for _, height in rows) + 0.2)
    grid = figure.add_gridspec(len(rows), 1, height_ratios=[height for _, height in rows])
    for row, (members, _) in enumerate(rows):
        # Large sections share the row by their widths, and so come to a like scale.
        widths = [max(_extent(shapes)[0], _LARGE_SECTION) for _, shapes in members]
        places = grid[row].subgridspec(1, len(members), width_ratios=widths)
        for place, (name, shapes) in enumerate(members):
            _draw_section(figure.add_subplot(places[place]), name, shapes)
    return figure


def _extent(shapes: pd.DataFrame) -> tuple[float, float]:
    width, height = (
        (shapes[axis] + shapes[size] / 2).max() - (shapes[axis] - shapes[size] / 2).min()
        for axis, size in (("x", "width"), ("y", "height"))
    )
    return width, height


def _layer(role: Role) -> float:
    """In a plan, what stands is drawn over what spans, and beams lowest."""
    if role is Role.BEAM:
        return 2
    return 3 if role.stands else 2.5


def _room(shapes: pd.DataFrame) -> tuple[int, float]:
    """How many such sections fit across the page, and their height in inches."""
    width, height = _extent(shapes)
    if width > 4 * height:
        return 1, 1.7
    if max(width, height) > _LARGE_SECTION:
        return 2, 4.0
    return 4, 2.3


def _draw_section(axes: Axes, name: str, shapes: pd.DataFrame) -> None:
    for shape in shapes.to_dict("records"):
        x, y, width, height = (shape[key] for key in ("x", "y", "width", "height"))
        patch = (
            Circle((x, y), width / 2) if shape["round"] else Rectangle((x - width / 2, y - height / 2), width, height)
        )
        face, edge = _SECTION_LOOKS.get(shape["kind"], (INK, "none"))
        patch.set(facecolor=face, edgecolor=edge, linewidth=0.6)
        axes.add_patch(patch)
    counts = (1000 * shapes.loc[shapes["kind"] == "bar", "width"]).round(2).value_counts().sort_index(ascending=False)
    bars = " + ".join(f"{count}Ø{diameter:g}" for diameter, count in counts.items())
    title = Text("{section}: {bars!f}", section=name, bars=bars) if bars else name
    axes.set(title=title, aspect="equal", xlabel="m")
    axes.grid(visible=False)
    axes.locator_params(steps=[1, 2, 5, 10])
    axes.autoscale_view()
    if np.ptp(axes.get_xlim()) < 0.6 * (depth := np.ptp(axes.get_ylim())):  # too narrow for its labels
        axes.set_xlim(np.mean(axes.get_xlim()) - 0.3 * depth, np.mean(axes.get_xlim()) + 0.3 * depth)
