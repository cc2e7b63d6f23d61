"""A section's moment-curvature and interaction diagram."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from osbridge.report.figures.style import (
    INK,
    LIMIT_STATE_COLOURS,
    LIMIT_STATE_MARKERS,
    MUTED,
    SERIES,
    panels,
    shared_legend,
)


def section_response(summary: Mapping[str, Any], tables: Mapping[str, pd.DataFrame]) -> Figure:
    """A row for each way of bending."""
    figure, axes = panels(2 * len(summary["bending"]), 2, 3.2)
    for way, left, right in zip(summary["bending"], axes[::2], axes[1::2], strict=True):
        curve, diagram = (
            rows[rows["bending"] == way["bending"]] for rows in (tables["moment_curvature"], tables["interaction"])
        )
        _moment_curvature(left, curve, way)
        left.set_title(f"{summary['section']}, {way['bending']}, under {summary['axial']:g} kN")
        for (strengths, rows), colour in zip(diagram.groupby("strengths"), (INK, MUTED), strict=True):
            right.plot(rows["axial"], rows["moment"], color=colour, label=f"At {strengths} strengths")
            right.plot(summary["axial"], way["resistance"][strengths], "o", color=colour, markersize=4)
        right.axvline(summary["axial"], color=MUTED, linestyle=":", label="The axial force")
        right.set(title="Interaction", xlabel="Axial compression (kN)", ylabel="Moment (kNm)")
    shared_legend(figure, axes, columns=5)
    return figure


def _moment_curvature(axes: Axes, curve: pd.DataFrame, way: Mapping[str, Any]) -> None:
    fit = way["bilinear"]
    points = way["points"]
    axes.plot([0, *curve["curvature"]], [0, *curve["moment"]], color=SERIES[0], label="Moment-curvature")
    corners = [0, fit["yield_curvature"], fit["ultimate_curvature"]], [0, fit["nominal_moment"], fit["ultimate_moment"]]
    axes.plot(*corners, "--", color=SERIES[4], label="Bilinear form")
    for name, point in points.items():
        if name != "nominal":
            colour = LIMIT_STATE_COLOURS.get(name, INK)
            label = name.replace("first_yield", "First yield")
            axes.plot(
                point["curvature"], point["moment"], LIMIT_STATE_MARKERS.get(name, "x"), color=colour, label=label
            )
    axes.set(xlabel="Curvature (1/m)", ylabel="Moment (kNm)", xlim=0, ylim=0)
