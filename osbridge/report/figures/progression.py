"""The damage at any step of a capacity curve: as a figure, and as data for the page to draw."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from osbridge.errors import suggest
from osbridge.report.figures.axonometry import draw_faces, draw_grid_lines, grid_marks
from osbridge.report.figures.projection import BACK, FRONT, DrawnSolid, View, faces, solids_of
from osbridge.report.figures.style import ALERT, CONCRETE, INK, MUTED, SERIES, legend_below, sheet
from osbridge.report.run_names import run_name
from osbridge.report.states import reserve, shown_state
from osbridge.report.translation.translator import Translator
from osbridge.structure.role import Role
from osbridge.study.results import StoredResults
from osbridge.text import Text

STATES = {
    "elastic": (Text("Elastic"), CONCRETE),
    "yield": (Text("Yielded"), "#f0c000"),
    "yield_flexure": (Text("Yielded in flexure"), "#a9d3ec"),
    "yield_shear": (Text("Yielded in shear"), "#f7dc7a"),
    "past_SLV": (Text("Past the SLV rotation"), "#ee7b30"),
    "failed_flexure": (Text("Failed in flexure"), "#2f7fb5"),
    "past_SLC": (Text("Past the SLC rotation"), "#4a5563"),
    "joint": (Text("Joint failed"), "#7b3294"),
    "shear": (Text("Failed in shear"), ALERT),
    "failed_shear": (Text("Failed in shear"), ALERT),
    "crushed": (Text("Crushed"), "#4a5563"),
    "other": (Text("Past another limit"), "#c2185b"),
}
"""The label and colour of each event, from the mildest to the gravest."""
_COLOURS = [colour for _, colour in STATES.values()]
_ROUNDING = 1e-9  # m: tables hold ten figures


def has_progression(results: StoredResults) -> bool:
    """A frame that stays elastic has no events, and that is worth seeing; masonry with none was not recorded."""
    recorded = "panel_events" in results.tables or "masonry_mesh" not in results.tables
    return recorded and "solids" in results.tables and bool(_runs(results))


def damage_state(
    results: StoredResults, run: str | None = None, step: int | None = None, displacement: float | None = None
) -> Figure:
    """At a row of `results.curve(run)`, or the first to reach a roof displacement; else the worst run's target."""
    runs = _runs(results)
    run = _worst_run(results) if run is None else run
    if run not in runs:
        raise KeyError(f"there is no curve '{run}'; {suggest(run, runs)}")
    curve = results.curve(run)
    step = _chosen_step(results, runs[run], curve, step, displacement)
    events = _events(results, run, curve)
    reached = events[events["step"] <= step]
    grades = reached.groupby("subject")["grade"].max().to_dict()
    solids = [solid for solid in solids_of(results.tables) if solid.role is not Role.JOINT or solid.subject in grades]

    figure = sheet(5.8)
    axes = figure.subplot_mosaic([["front", "back"], ["curve", "curve"]], height_ratios=[2.3, 1])
    for name, view in (("front", FRONT), ("back", BACK)):
        draw_faces(axes[name], faces(solids, view), lambda solid: _COLOURS[grades.get(solid.subject, 0)])
        draw_grid_lines(axes[name], results.tables["grid"], view)
        locations = reached.dropna(subset="z").sort_values("grade")
        x, y = view.project(locations[["x", "y", "z"]].to_numpy(float)).T
        axes[name].scatter(x, y, 11, [_COLOURS[grade] for grade in locations["grade"]], edgecolors=INK, linewidths=0.4)
    at, shear = curve.iloc[step]
    axes["curve"].plot(curve["displacement"], curve["base_shear"], color=SERIES[0])
    axes["curve"].plot(at, shear, "o", color=ALERT, clip_on=False, zorder=4)
    for state, target in _targets(runs[run], curve).items():
        axes["curve"].axvline(target, color=MUTED, linestyle="--", linewidth=0.8)
        axes["curve"].annotate(state, (target, 0), (2, 3), textcoords="offset points", fontsize=7.5, rotation=90)
    axes["curve"].set(xlabel=Text("Roof displacement (m)"), ylabel=Text("Base shear (kN)"), xlim=0, ylim=0)
    title = Text(
        "{run}, step {step}: {at:.4f} m, {shear:.0f} kN", run=run_name(results, run), step=step, at=at, shear=shear
    )
    axes["curve"].set_title(title)
    handles = [Patch(facecolor=colour, label=label) for label, colour in legend(results)]
    legend_below(figure, handles, 6)
    return figure


def shown_as(event: str) -> str:
    """Its key in `STATES`. The events that kinds of check name for themselves share one look."""
    return event if event in STATES else "other"


def legend(results: StoredResults) -> list[tuple[str, str]]:
    """The states that any run reaches."""
    seen = {"elastic", *map(shown_as, _all_events(results)["event"])}
    return list(dict.fromkeys(look for name, look in STATES.items() if name in seen))


def page_data(results: StoredResults, translate: Translator) -> dict[str, Any]:
    """What templates/damage.js draws. Lengths on the page are whole centimetres, with y downwards."""
    solids = solids_of(results.tables)
    runs = _runs(results)
    everything = _all_events(results)
    solids = [
        solid for solid in solids if solid.role is not Role.JOINT or (everything["subject"] == solid.subject).any()
    ]
    subjects = {name: index for index, name in enumerate(dict.fromkeys(solid.subject for solid in solids))}
    locations = everything[["x", "y", "z"]].dropna().drop_duplicates().to_numpy(float)
    places = {tuple(location): index for index, location in enumerate(locations.tolist())}

    def entry(run: Mapping[str, Any]) -> dict[str, Any]:
        curve = results.curve(run["id"])
        events = _events(results, run["id"], curve)[["step", "grade", "subject", "x", "y", "z"]].to_numpy().tolist()
        return {
            "id": run["id"],
            "name": translate(run_name(results, run["id"])),
            "curve": curve.round({"displacement": 5, "base_shear": 1}).to_numpy().tolist(),
            "ticks": [
                np.round(MaxNLocator(count).tick_values(0, curve[key].max()), 9).tolist()
                for key, count in (("displacement", 8), ("base_shear", 4))
            ],
            "targets": _targets(run, curve),
            "step": _chosen_step(results, run, curve),
            "events": [
                [step, grade, subjects.get(name), places.get(tuple(location))]
                for step, grade, name, *location in events
            ],
        }

    return {
        "subjects": [translate(name) for name in subjects],
        "states": [[translate(label), colour] for label, colour in STATES.values()],
        "views": [
            _page_view(results, solids, subjects, view) | {"spots": _on_page(view.project(locations))}
            for view in (FRONT, BACK)
        ],
        "runs": [entry(run) for run in runs.values()],
        "first": list(runs).index(_worst_run(results)),
        "labels": [translate(Text("Roof displacement (m)")), translate(Text("Base shear (kN)"))],
    }


def _page_view(
    results: StoredResults, solids: list[DrawnSolid], subjects: Mapping[str, int], view: View
) -> dict[str, Any]:
    return {
        "faces": [
            [subjects[solid.subject], solid.role.value, round(light, 2), _on_page(corners)]
            for solid, corners, light in faces(solids, view)
        ],
        "grid": {line: _on_page(ends) for line, ends in grid_marks(results.tables["grid"], view).items()},
    }


def _on_page(points: Any) -> Any:
    return np.rint(points * [100, -100]).astype(int).tolist()


def _runs(results: StoredResults) -> dict[str, Mapping[str, Any]]:
    return {run["id"]: run for run in results.summary.get("pushover", ()) if run["targets"]}


def _worst_run(results: StoredResults) -> str:
    return str(min(_runs(results).values(), key=lambda run: reserve(results, run))["id"])


def _targets(run: Mapping[str, Any], curve: pd.DataFrame) -> dict[str, float]:
    return {
        state: target["n2"] for state, target in run["targets"].items() if target["n2"] <= curve["displacement"].max()
    }


def _chosen_step(
    results: StoredResults,
    run: Mapping[str, Any],
    curve: pd.DataFrame,
    step: int | None = None,
    at: float | None = None,
) -> int:
    if step is not None and at is not None:
        raise ValueError("give either step or displacement, not both")
    if step is not None:
        if not -len(curve) <= step < len(curve):
            raise ValueError(f"step should be from 0 to {len(curve) - 1}, not {step}")
        return step % len(curve)
    if at is not None and not 0 <= at <= curve["displacement"].max():
        raise ValueError(f"displacement should be from 0 to {curve['displacement'].max():.4g} m, not {at}")
    return int(_steps_reaching(curve, run["targets"][shown_state(results)]["n2"] if at is None else at))


def _steps_reaching(curve: pd.DataFrame, displacements: Any) -> Any:
    return np.minimum(np.searchsorted(curve["displacement"].cummax(), displacements - _ROUNDING), len(curve) - 1)


def _all_events(results: StoredResults) -> pd.DataFrame:
    tables = [results.tables[name] for name in ("events", "panel_events") if name in results.tables]
    return (pd.concat(tables) if tables else pd.DataFrame()).reindex(
        columns=["id", "displacement", "event", "subject", "x", "y", "z"]
    )


def _events(results: StoredResults, run: str, curve: pd.DataFrame) -> pd.DataFrame:
    events = _all_events(results).query("id == @run")
    grades = [list(STATES).index(shown_as(event)) for event in events["event"]]
    return events.assign(grade=grades, step=_steps_reaching(curve, events["displacement"].to_numpy(float)))
