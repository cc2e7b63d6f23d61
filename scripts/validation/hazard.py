"""The seismic action beside the official workbook, another calculator and printed spectra."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from osbridge.codes.ntc08.action import Hazard, design_acceleration, horizontal_spectrum
from osbridge.report.figures.style import INK, SERIES, panels, shared_legend
from osbridge.seismic.grid_file import read_grid
from scripts.validation.page import Folders, Row, comparison, image, table
from tests.cases.sites import site
from tests.support import cases_of


def workbook(grid: Path) -> Iterator[list[str]]:
    for name, case in cases_of("hazard", "workbook-").items():
        found = read_grid(grid).at(**case["location"]).hazards
        ratios = np.array([np.divide(found[years], values) for years, values in case["by_return_period"].items()])
        errors = np.abs(ratios - 1).max(axis=0)
        yield [name.removeprefix("workbook-"), str(len(case["nodes"])), *(f"{100 * each:.4f} %" for each in errors)]


def cities(grid: Path) -> Iterator[Row]:
    for name, case in cases_of("hazard", "city-").items():
        found = site(**case["site"], grid=grid).actions()["SLV"].parameters()
        city = name.removeprefix("city-").title().replace("Laquila", "L'Aquila")
        yield f"{city}: peak ground acceleration (g)", case["within"]["pga"][0], found["pga"]


def draw_spectra() -> Figure:
    printed = cases_of("hazard", "design-spectrum-")
    figure, axes = panels(len(printed), 3, 2.2)
    periods = np.linspace(0, 0.8, 161)
    for each, case in zip(axes, printed.values(), strict=True):
        spectrum = horizontal_spectrum(Hazard(*case["hazard"]), case["soil"], "T1")
        ours = [design_acceleration(spectrum, period, case["q"]) for period in periods]
        each.plot(periods, ours, color=SERIES[0], label="osbridge")
        each.plot(case["periods"], case["horizontal"], "o", color=INK, markersize=3, label="Printed")
        title = f"ag {case['hazard'][0]} g, soil {case['soil']}, q {case['q']}"
        each.set(title=title, xlabel="Period (s)", ylabel="Sd (g)", ylim=(0, 0.4))
    shared_legend(figure, axes)
    return figure


def section(folders: Folders) -> str:
    grid = folders.data / "hazard" / "ntc08-grid.csv"
    return f"""## Hazard and spectra

The greatest differences from the official workbook Spettri-NTC 1.0.3, over nine return periods:

{table(("Site", "Nodes", "ag", "F0", "Tc*"), workbook(grid))}

At SLV on soil B, beside the calculator SismaSite, which prints three decimals:

{comparison("SismaSite", cities(grid))}

Design spectra beside the ordinates printed in a thesis on frames. It does not print F0 and Tc*, which were fitted, so
this tests only their shape.

{image("design-spectra", "Design spectra and printed ordinates", draw_spectra)}
"""
