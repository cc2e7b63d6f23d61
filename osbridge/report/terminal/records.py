"""What the `records` commands print."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from osbridge.codes.limit_states import LimitState
from osbridge.report.terminal.console import console, print_table, print_warnings
from osbridge.report.wording import fit_sentence, number
from osbridge.seismic.assumed import reading_assumptions
from osbridge.seismic.processing import pair_warnings
from osbridge.seismic.selection import Selection
from osbridge.seismic.suite import pair_spectrum


def print_overviews(overviews: Sequence[Mapping[str, Any]]) -> None:
    out = console()
    for index, overview in enumerate(overviews):
        if index:
            out.print()
        out.print(overview["name"], style="bold")
        direction = f", direction {overview['direction']}" if overview["direction"] else ""
        samples = overview["samples"]
        step = overview["dt"]
        out.print(f"{samples} samples at {step:g} s ({(samples - 1) * step:g} s){direction}")
        if overview["assumptions"]:
            out.print(f"Not stated in the file: {'; '.join(overview['assumptions'])}")
        out.print(
            f"PGA {number(overview['pga'])} g, PGV {number(overview['pgv'])} m/s, "
            f"Arias intensity {number(overview['arias_intensity'])} m/s, "
            f"significant duration {number(overview['significant_duration'])} s"
        )
        out.print()
        spectrum = zip(overview["periods"], overview["psa"], overview["average_psa"], strict=True)
        rows = ((f"{period:g}", number(psa), number(average)) for period, psa, average in spectrum)
        print_table(out, ("T (s)", "Sa, 5 % (g)", "Average Sa, 0.2T to 3T (g)"), rows, numeric=range(3))
        print_warnings(out, overview["warnings"])


def print_selection(selection: Selection, state: LimitState, period: float) -> None:
    out = console()
    suite = selection.suite
    rows = []
    for pair, scale in zip(suite.pairs, suite.scales, strict=True):
        scaled = (pair.x.pga, pair.y.pga, pair_spectrum(pair, np.array([period]))[0])
        rows.append((pair.name, f"{scale:g}", *(number(scale * value) for value in scaled)))
    print_table(out, ("Pair", "Scale", "PGA x (g)", "PGA y (g)", f"Sa at {period:g} s (g)"), rows, numeric=range(1, 5))
    out.print()
    out.print(fit_sentence(suite, state))
    for assumption in reading_assumptions(suite.pairs):
        out.print(assumption)
    print_warnings(out, (*selection.warnings(), *pair_warnings(suite.pairs)))
