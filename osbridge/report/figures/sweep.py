"""The headline results of a sweep against the swept values."""

from collections.abc import Iterator, Mapping
from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from osbridge.report.figures.style import ALERT, SERIES, panels, shared_legend
from osbridge.study.results import StoredResults

_MOST_PANELS = 6
_MOST_LINES = 12
_LEAST_INDEX = "Least safety index"
# By analysis and quantity, in order of interest: the label, and how the rows of one variant become one value.
_HEADLINES = {
    ("ida", "median"): ("Median collapse intensity (g)", "min"),
    ("stripes", "median"): ("Median collapse intensity (g)", "min"),
    ("time_history", "peak_drift"): ("Mean peak storey drift", "mean"),
    ("pushover", "safety_index"): (_LEAST_INDEX, "min"),
    ("ddbd", "base_shear"): ("DDBD base shear (kN)", "max"),
    ("ddbd", "ductility"): ("DDBD ductility", "max"),
    ("ddbd", "shear_stress"): ("DDBD shear stress (MPa)", "max"),
    ("force_based", "base_shear"): ("Design base shear (kN)", "max"),
    ("force_based", "shear_stress"): ("Design shear stress (MPa)", "max"),
    ("pushover", "peak_shear"): ("Least peak base shear (kN)", "min"),
    ("specimen", "peak_force"): ("Peak force (kN)", "max"),
    ("modal", "period"): ("First period (s)", "max"),
}


def sweep(results: StoredResults) -> Figure:
    variants = results.tables["sweep"].set_index("variant")
    paths = results.summary["sweep"]["paths"]
    # The longest list of values goes along the axis, and the others make the lines.
    along = max(paths, key=lambda path: variants[path["column"]].nunique())
    others = [path for path in paths if path is not along]
    shown = list(_headlines(results, variants).items())[:_MOST_PANELS]
    figure, axes = panels(len(shown), 3, 2.8)
    labels = pd.Series([_label(row, others) for _, row in variants.iterrows()], variants.index)
    for each, (title, values) in zip(axes, shown, strict=True):
        for (label, rows), (colour, marker) in zip(variants.groupby(labels, sort=False), _looks(), strict=False):
            numeric = pd.api.types.is_numeric_dtype(rows[along["column"]])
            places = rows[along["column"]].sort_values() if numeric else rows[along["column"]].astype(str)
            look: dict[str, Any] = {"color": colour, "marker": marker, "markersize": 4, "linestyle": "-" * numeric}
            each.plot(places, values.reindex(places.index), label=label or None, **look)
            if title == _LEAST_INDEX:
                bounds = places[places.index.isin(_bounded(results))]
                look |= {"linestyle": "", "markerfacecolor": "white"}
                each.plot(bounds, values.reindex(bounds.index), **look)
            each.tick_params("x", labelrotation=0 if numeric else 30)
        if values.name == "ratio":
            each.axhline(1, color=ALERT, linestyle="--", linewidth=1)
        each.set(title=title, xlabel=along["path"] + f" ({along['unit']})" * bool(along["unit"]))
    if others and labels.nunique() <= _MOST_LINES:
        shared_legend(figure, axes, columns=3 if len(others) == 1 else 1)
    return figure


def _headlines(results: StoredResults, variants: pd.DataFrame) -> dict[str, pd.Series]:
    found = {"Worst demand over capacity": variants["ratio"]} if variants["ratio"].notna().any() else {}
    study = results.table("study")
    for (analysis, quantity), (title, reduction) in _HEADLINES.items() if len(study) else ():
        rows = study[(study["analysis"] == analysis) & (study["quantity"] == quantity)]
        if quantity == "median":
            rows = rows[rows["subject"] == "collapse"]
        if reduction == "mean":
            # With a run that ended early there is no mean, and the line has a gap.
            whole = rows["outcome"].eq("completed").groupby(rows["variant"]).all()
            values = rows.groupby(["variant", "axis", "limit_state"])["value"].mean().groupby("variant").max()[whole]
        else:
            values = rows.groupby("variant")["value"].agg(reduction)
        if values.notna().any():
            found.setdefault(title, values)
    return found or {"Worst demand over capacity": variants["ratio"]}


def _bounded(results: StoredResults) -> pd.Series:
    """The variants whose least safety index is only a bound."""
    indices = results.tables["study"].query("quantity == 'safety_index'")
    least = indices.sort_values("value", kind="stable").drop_duplicates("variant")
    return least.loc[least["outcome"].isin(("lower_bound", "upper_bound")), "variant"]


def _label(row: pd.Series, paths: list[Mapping[str, str]]) -> str:
    return ", ".join(f"{path['path']} = {row[path['column']]} {path['unit']}".strip() for path in paths)


def _looks() -> Iterator[tuple[str, str]]:
    return cycle((colour, marker) for marker in "os^D" for colour in SERIES)


PLOTS = {"sweep": ("sweep", sweep)}
