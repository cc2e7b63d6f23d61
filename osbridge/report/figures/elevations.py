"""Elevations of the grid lines, all at one scale. They share one set of axes, which is much quicker to draw."""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from osbridge.report.figures.geometry import Tables, section_colours, solid_look
from osbridge.report.figures.projection import DrawnSolid, solids_of
from osbridge.report.figures.style import MUTED, WIDTH, legend_below, sheet
from osbridge.structure.role import Role
from osbridge.text import Text

_FRAME_LINE_WIDTH = 0.5  # m on either side of a grid line
_MOST_ACROSS = 4
_TALLEST = 3.2  # inches
# In inches: for the levels at the left, between neighbours, and for the captions above and the letters below.
_MARGIN = 0.65
_GAP = 0.3
_HEAD = 0.42
_FOOT = 0.25


class Line(NamedTuple):
    """An upright plane parallel to an axis."""

    title: str
    along: str
    at: float
    reach: float = _FRAME_LINE_WIDTH

    def holds(self, rows: pd.DataFrame) -> pd.Series:
        return (rows["y" if self.along == "x" else "x"] - self.at).abs() <= self.reach


def frame_lines(tables: Tables, along: str) -> list[Line]:
    """Those in which something stands."""
    across = "y" if along == "x" else "x"
    grid = tables["grid"]
    plan = tables["plan"]
    standing = plan[plan["kind"].isin([role for role in Role if role.stands])]
    spans = standing.groupby(["member", "storey"])[across].agg(["mean", "min", "max"]).round(3).drop_duplicates()
    named = {
        row["at"]: Text("Line {line}", line=row["line"]) for row in grid[grid["axis"] == across].to_dict("records")
    }
    lines: dict[float, Line] = {}
    for centre, low, high in sorted(spans.to_numpy().tolist()):
        # A wall with flanges belongs to a line that crosses it, though its centre is further off.
        near = (at for at in (*named, *lines) if abs(centre - at) <= _FRAME_LINE_WIDTH or low <= at <= high)
        at = min(near, key=lambda line: abs(line - centre), default=centre)
        line = lines.get(at, Line(named.get(at, Text("{axis} = {at:g} m", axis=across, at=at)), along, at))
        lines[at] = line._replace(reach=max(line.reach, abs(centre - at) + _FRAME_LINE_WIDTH))
    return [lines[at] for at in sorted(lines)]


def elevations(tables: Tables) -> Figure:
    colours = section_colours(tables)
    figure, _, _ = draw_elevations(tables, [*frame_lines(tables, "x"), *frame_lines(tables, "y")], colours)
    looks = dict.fromkeys(solid_look(solid, colours) for solid in _members(tables))
    handles = [Patch(color=colour, label=label) for label, colour in looks]
    legend_below(figure, handles, 5)
    return figure


def draw_elevations(
    tables: Tables, lines: Sequence[Line], colours: Mapping[tuple[str, str], str] | None = None
) -> tuple[Figure, Axes, list[tuple[float, float]]]:
    """Grey unless `colours` gives those of the sections. Returns where each line's origin lies on the axes."""
    levels = [0.0, *tables["floors"]["elevation"]]
    plan = tables["plan"]
    across = min(len(lines), _MOST_ACROSS if len(lines) not in (5, 6) else 3)
    widest = max(np.ptp(plan[axis]) for axis in "xy")
    rows = math.ceil(len(lines) / across)
    inch = max(across * widest / (WIDTH - _MARGIN - across * _GAP), levels[-1] / _TALLEST)  # in metres
    pitch = widest + _GAP * inch
    rise = levels[-1] + (_HEAD + _FOOT) * inch
    figure = sheet(rows * rise / inch + 0.6)
    axes = figure.add_subplot()
    origins = []
    outlines = []
    fills = []
    floors = []
    solids = sorted(_members(tables), key=lambda solid: solid.role is not Role.BEAM)  # the rest are drawn over beams
    centres = pd.DataFrame([solid.foot[:, :2].mean(axis=0) for solid in solids], columns=["x", "y"])
    for index, line in enumerate(lines):
        left = index % across * pitch
        base = -(index // across) * rise
        origin = left + (widest - plan[line.along].min() - plan[line.along].max()) / 2, base
        origins.append(origin)
        for solid in itertools.compress(solids, line.holds(centres)):
            if outline := _outline(solid, "xy".index(line.along)):
                outlines.append(np.add(outline, origin))
                fills.append(solid_look(solid, colours)[1] if colours else MUTED)
        floors += [[(left, base + level), (left + widest, base + level)] for level in levels]
        axes.text(left + widest / 2, base + levels[-1] + 0.08 * inch, line.title, ha="center", fontsize=8.5)
        for mark in tables["grid"][tables["grid"]["axis"] == line.along].to_dict("records"):
            axes.text(origin[0] + mark["at"], base - 0.05 * inch, mark["line"], ha="center", va="top", fontsize=8)
        if not index % across:
            for level in levels[:: math.ceil(0.16 * inch * len(levels) / levels[-1])]:
                axes.text(
                    -0.1 * inch, base + level, Text("{level:g} m", level=level), ha="right", va="center", fontsize=7.5
                )
    axes.add_collection(PolyCollection(outlines, facecolors=fills, edgecolors=fills, linewidths=0.5))
    axes.add_collection(LineCollection(floors, colors=MUTED, linewidths=0.4, zorder=0))
    top = levels[-1] + _HEAD * inch
    axes.set(
        aspect="equal", xlim=(-_MARGIN * inch, across * pitch), ylim=(top - rows * rise, top), xticks=[], yticks=[]
    )
    axes.set_axis_off()
    return figure, axes, origins


def _members(tables: Tables) -> list[DrawnSolid]:
    return [solid for solid in solids_of(tables) if solid.role not in (Role.FLOOR, Role.JOINT)]


def _outline(solid: DrawnSolid, axis: int) -> list[tuple[float, float]]:
    """Nothing for a beam, a brace or the like that is seen end on."""
    along = solid.foot[:, axis]
    if np.ptp(along) <= np.ptp(solid.foot[:, 1 - axis]) and not (solid.role.stands or solid.role.is_wall_part):
        return []
    left = along.argmin()
    right = along.argmax()
    corners = solid.foot[left], solid.foot[right], solid.head[right], solid.head[left]
    return [(corner[axis], corner[2]) for corner in corners]
