"""The figures of a report. Each is a function of the results, and is left out where they have nothing for it."""

from collections.abc import Callable, Iterator
from functools import partial

from matplotlib.figure import Figure

from osbridge.report.figures import (
    action,
    curves,
    damage,
    elevations,
    frame_design,
    geometry,
    intensity,
    masonry,
    profiles,
    progression,
    spatial,
    storey_isolation,
    sweep,
    wall_design,
)
from osbridge.report.figures.geometry import Tables
from osbridge.report.figures.output import render, styled
from osbridge.report.translation.translator import Translator
from osbridge.structure.role import Role
from osbridge.study.results import StoredResults

__all__ = ["available", "drawings", "render", "render_all", "styled"]

DRAWINGS: dict[str, tuple[str, Callable[[Tables], Figure]]] = {
    "building": ("solids", spatial.building),
    "plan": ("plan", geometry.plan),
    "elevations": ("solids", elevations.elevations),
    "sections": ("sections", geometry.sections),
    "masonry_mesh": ("masonry_mesh", masonry.mesh),
}
PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {
    "spectra": ("spectra", action.spectra),
    "records": ("record_spectra", action.records),
    "modes": ("mode_shapes", profiles.modes),
    "mode_shapes": ("mode_shapes", spatial.mode_shapes),
    "capacity_curves": ("pushover_curves", curves.capacity_curves),
    "target_methods": ("target_methods", curves.target_methods),
    "polar": ("targets", curves.polar),
    "pushover_drifts": ("pushover_drifts", profiles.pushover_drifts),
    "damage": ("damage", damage.damage_map),
    "damage_state": ("pushover_curves", progression.damage_state),
    "masonry_damage": ("masonry_panels", masonry.damage),
    "demand_over_capacity": ("checks", spatial.demand_over_capacity),
    "time_history_drifts": ("time_history_storeys", profiles.time_history_drifts),
    "ddbd_profile": ("ddbd_profile", profiles.ddbd_profile),
    "specimen": ("specimen", curves.specimen),
    **storey_isolation.PLOTS,
    **frame_design.PLOTS,
    **intensity.PLOTS,
    **sweep.PLOTS,
    **wall_design.PLOTS,
}
"""By name: the table that a figure needs, and what draws it."""

_FURTHER_NEEDS: dict[str, Callable[[StoredResults], bool]] = {
    "mode_shapes": lambda results: "solids" in results.tables,
    "polar": curves.has_oblique_pushes,
    "damage_state": progression.has_progression,
    "demand_over_capacity": spatial.has_member_checks,
}


def drawings(tables: Tables) -> dict[str, Callable[[], Figure]]:
    """The figures that need no analysis."""
    figures = {name: partial(draw, tables) for name, (table, draw) in DRAWINGS.items() if table in tables}
    if "plan" in tables and tables["plan"]["kind"].isin((Role.FLOOR, Role.PIER)).all():
        del figures["elevations"]  # the mesh shows them better
    return dict(figures)


def available(results: StoredResults) -> dict[str, Callable[..., Figure]]:
    return drawings(results.tables) | {
        name: partial(draw, results)
        for name, (table, draw) in PLOTS.items()
        if table in results.tables and (name not in _FURTHER_NEEDS or _FURTHER_NEEDS[name](results))
    }


def render_all(results: StoredResults, translator: Translator) -> Iterator[tuple[str, bytes]]:
    for name, draw in available(results).items():
        yield name, render(draw, translator=translator)
