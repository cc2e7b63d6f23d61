"""The spectra of a site."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from osbridge.report.figures.style import LIMIT_STATE_COLOURS, SERIES, panels, shared_legend
from osbridge.report.wording import ORDINATES, level_title
from osbridge.text import Text


def site_spectra(table: pd.DataFrame, parameters: Mapping[str, Mapping[str, Any]], columns: Sequence[str]) -> Figure:
    """A panel for each of the table's `columns` that holds values, with a line for each level."""
    columns = [column for column in columns if column in table and table[column].notna().any()]
    figure, axes = panels(len(columns), 3 if len(columns) % 2 else 2, 3.0)
    levels = list(table.groupby("limit_state", sort=False))
    spare = [colour for colour in SERIES if colour not in map(LIMIT_STATE_COLOURS.get, parameters)]
    for panel, column in zip(axes, columns, strict=True):
        for index, (name, rows) in enumerate(levels):
            colour = LIMIT_STATE_COLOURS.get(str(name), spare[index % len(spare)])
            label = level_title(str(name), parameters[str(name)]["return_period"])
            panel.plot(rows["period"], rows[column].astype(float), color=colour, label=label)
        panel.set(xlabel=Text("Period (s)"), ylabel=ORDINATES[column], xlim=0, ylim=0)
    shared_legend(figure, axes)
    return figure
