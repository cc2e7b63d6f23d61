"""The headline results of a sweep against the swept values."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from osbridge.report.figures.style import ALERT, SERIES, panels, shared_legend
from osbridge.report.wording import with_unit
from osbridge.study.results import StoredResults
from osbridge.text import Text

_MOST_PANELS = 6
_MOST_LINES = 12
_LEAST_INDEX = Text("Least safety index")
# By analysis and quantity, in order of interest: the label, and how the rows of one variant become one value.
_HEADLINES = {
    ("ida", "median"): (Text("Median collapse intensity (g)"), "min"),
    ("stripes", "median"): (Text("Median collapse intensity (g)"), "min"),
    ("time_history", "peak_drift"): (Text("Mean peak storey drift"), "mean"),
    ("pushover", "safety_index"): (_LEAST_INDEX, "min"),
    ("ddbd", "base_shear"): (Text("DDBD base shear (kN)"), "max"),
    ("ddbd", "ductility"): (Text("DDBD ductility"), "max"),
    ("ddbd", "shear_stress"): (Text("DDBD shear stress (MPa)"), "max"),
    ("force_based", "base_shear"): (Text("Design base shear (kN)"), "max"),
    ("force_based", "shear_stress"): (Text("Design shear stress (MPa)"), "max"),
    ("pushover", "peak_shear"): (Text("Least peak base shear (kN)"), "min"),
    ("specimen", "peak_force"): (Text("Peak force (kN)"), "max"),
    ("modal", "period"): (Text("First period (s)"), "max"),
}


def sweep(results: StoredResults) -> Figure:
    variants = results.tables["sweep"].set_index("variant")
    paths = results.summary["sweep"]["paths"]
    # The longest list of values goes along the axis, and the others make the lines.
    along = max(paths, key=lambda path: variants[path["column"]].nunique())
    others = [path for path in paths if path is not along]
    shown = list(_headlines(results, variants).items())[:_MOST_PANELS]
    figure, axes = panels(len(shown), 3, 2.8)
    lines: dict[str, list[Any]] = defaultdict(list)
    for variant, row in variants.iterrows():
        lines[_label(row, others)].append(variant)
    for panel, (title, values) in zip(axes, shown, strict=True):
        for (label, members), (colour, marker) in zip(lines.items(), _looks(), strict=False):
            rows = variants.loc[members]
            numeric = pd.api.types.is_numeric_dtype(rows[along["column"]])
            places = rows[along["column"]].sort_values() if numeric else rows[along["column"]].astype(str)
            look: dict[str, Any] = {
                "color": colour,
                "marker": marker,
                "markersize": 4,
                "linestyle": "-" if numeric else "",
            }
            panel.plot(places, values.reindex(places.index), label=label or None, **look)
            if title == _LEAST_INDEX:
                bounds = places[places.index.isin(_bounded(results))]
                look |= {"linestyle": "", "markerfacecolor": "white"}
                panel.plot(bounds, values.reindex(bounds.index), **look)
            panel.tick_params("x", labelrotation=0 if numeric else 30)
        if values.name == "ratio":
            panel.axhline(1, color=ALERT, linestyle="--", linewidth=1)
        panel.set(title=title, xlabel=with_unit(along["path"], along["unit"]))
    if others and len(lines) <= _MOST_LINES:
        shared_legend(figure, axes, columns=3 if len(others) == 1 else 1)
    return figure


def _headlines(results: StoredResults, variants: pd.DataFrame) -> dict[str, pd.Series]:
    worst: dict[str, pd.Series] = {Text("Worst demand over capacity"): variants["ratio"]}
    found = dict(worst) if variants["ratio"].notna().any() else {}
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
    return found or worst


def _bounded(results: StoredResults) -> pd.Series:
    """The variants whose least safety index is only a bound."""
    indices = results.tables["study"].query("quantity == 'safety_index'")
    least = indices.sort_values("value", kind="stable").drop_duplicates("variant")
    return least.loc[least["outcome"].isin(("lower_bound", "upper_bound")), "variant"]


def _label(row: pd.Series, paths: list[Mapping[str, str]]) -> str:
    amounts = {path["path"]: Text.joined([row[path["column"]], *path["unit"].split()], " ") for path in paths}
    return Text.joined(Text("{key} = {amount}", key=key, amount=amount) for key, amount in amounts.items())


def _looks() -> Iterator[tuple[str, str]]:
    return cycle((colour, marker) for marker in "os^D" for colour in SERIES)


PLOTS = {"sweep": ("sweep", sweep)}
