"""IDA curves, stripes and fragility curves."""

import math
from collections.abc import Callable
from functools import partial

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from osbridge.report.figures.style import ALERT, INK, MUTED, SERIES, panels, shared_legend
from osbridge.report.wording import intensity_measure, with_unit
from osbridge.study.results import StoredResults
from osbridge.text import Text

_ENDINGS = {
    "collapsed": {"marker": "x", "color": ALERT, "label": Text("Collapsed")},
    "not_converged": {"marker": "^", "color": SERIES[4], "label": Text("Did not converge")},
    "crashed": {"marker": "s", "color": INK, "label": Text("Crashed or timed out")},
    "timed_out": {"marker": "s", "color": INK, "label": Text("Crashed or timed out")},
}


def ida(results: StoredResults) -> Figure:
    figure, (axes,) = panels(1, 1, 3.8)
    runs = results.tables["ida"]
    for _, curve in runs.sort_values("intensity").groupby("record"):
        standing = curve[curve["outcome"].eq("completed") & ~curve["outcome"].eq("collapsed").cummax()]
        drifts = [0, *(100 * standing["drift"])]
        levels = [0, *standing["intensity"]]
        axes.plot(drifts, levels, color=MUTED, linewidth=0.8, marker=".", markersize=4, label=Text("Each pair"))
    _percentiles(axes, results.table("ida_percentiles"), "intensity")
    _finish(figure, axes, results, "ida")
    return figure


def stripes(results: StoredResults) -> Figure:
    figure, (axes,) = panels(1, 1, 3.8)
    done = results.tables["stripes"].query("outcome == 'completed'")
    axes.plot(100 * done["drift"], done["intensity"], "o", color=MUTED, markersize=3.5, label=Text("Completed"))
    _percentiles(axes, results.tables["stripe_levels"], "drift")
    _finish(figure, axes, results, "stripes")
    return figure


def fragility(results: StoredResults, analysis: str) -> Figure:
    fits, curves = (results.table(name) for name in ("fragility", "fragility_curves"))
    fits = fits[fits["analysis"] == analysis]
    figure, axes = panels(len(fits), 3, 2.5)
    highest = results.tables[analysis]["intensity"].max()
    for panel, fit in zip(axes, fits.to_dict("records"), strict=True):
        reach = highest
        if math.isnan(fit["median"]):
            panel.text(0.5, 0.5, Text("No curve can be fitted"), ha="center", transform=panel.transAxes, color=INK)
        else:
            curve = curves[(curves["analysis"] == analysis) & (curves["state"] == fit["state"])]
            _fitted(panel, curve, fit["confidence"], doubts=bool(fit["in_doubt"]))
            reach = min(highest, fit["median"] * math.exp(3 * max(fit["dispersion"], 0.2)))
        _observed(panel, results, analysis, fit["state"])
        if fit["site_intensity"] > 0:
            panel.axvline(fit["site_intensity"], color=SERIES[2], linestyle=":", label=Text("The site's intensity"))
            reach = max(reach, fit["site_intensity"])
        panel.set(title=fit["state"], xlim=(0, 1.04 * reach), ylim=(-0.03, 1.03), ylabel=Text("Probability"))
        panel.set_xlabel(_intensity_label(results, analysis))
    shared_legend(figure, axes, columns=3)
    return figure


def _fitted(axes: Axes, curve: pd.DataFrame, confidence: float, *, doubts: bool) -> None:
    bounds = (curve["probability_lower"], curve["probability_upper"])
    label = Text("{confidence:.0%} confidence", confidence=confidence)
    axes.fill_between(curve["intensity"], *bounds, color=SERIES[0], alpha=0.15, linewidth=0, label=label)
    axes.plot(curve["intensity"], curve["probability"], color=SERIES[0], label=Text("Lognormal fit"))
    if doubts:
        label = Text("If the unfinished runs reach the state")
        axes.plot(curve["intensity"], curve["probability_if_doubts_reach"], "--", color=SERIES[4], label=label)


def _observed(axes: Axes, results: StoredResults, analysis: str, state: str) -> None:
    seen = results.table("fragility_observations")
    if not len(seen):
        return
    seen = seen[(seen["analysis"] == analysis) & (seen["state"] == state)]
    reached = seen["high"] < math.inf
    if analysis == "stripes":
        shares = reached.groupby(seen["high"].where(reached, seen["low"])).mean()
    else:
        highs = seen["high"][reached].sort_values()
        middles = ((seen["low"] + seen["high"]) / 2)[highs.index].sort_values()
        shares = pd.Series([(rank + 0.5) / len(seen) for rank in range(len(middles))], middles, dtype=float)
    axes.plot(shares.index, shares, "o", color=INK, markersize=3, label=Text("Observed"))


def _percentiles(axes: Axes, table: pd.DataFrame, of: str) -> None:
    for percent in (16, 50, 84) if len(table) else ():
        values = table.assign(**{of: table[f"{of}_{percent}"]})
        style, label = ("-", Text("Median")) if percent == 50 else ("--", Text("16th and 84th percentiles"))
        axes.plot(100 * values["drift"], values["intensity"], style, color=SERIES[0], linewidth=1.8, label=label)


def _finish(figure: Figure, axes: Axes, results: StoredResults, analysis: str) -> None:
    """A run that ended early is drawn at the drift that it had reached."""
    for outcome, runs in results.tables[analysis].groupby("outcome"):
        if outcome in _ENDINGS:
            look = _ENDINGS[str(outcome)]
            drifts = 100 * runs["drift"].fillna(0)
            axes.plot(drifts, runs["intensity"], look["marker"], color=look["color"], label=look["label"], markersize=5)
    axes.set(xlabel=Text("Peak storey drift (%)"), ylabel=_intensity_label(results, analysis), xlim=0, ylim=0)
    shared_legend(figure, [axes], columns=5)


def _intensity_label(results: StoredResults, analysis: str) -> str:
    return with_unit(intensity_measure(results, analysis), "g")


PLOTS: dict[str, tuple[str, Callable[[StoredResults], Figure]]] = {
    "ida": ("ida", ida),
    "ida_fragility": ("ida", partial(fragility, analysis="ida")),
    "stripes": ("stripes", stripes),
    "stripes_fragility": ("stripes", partial(fragility, analysis="stripes")),
}
