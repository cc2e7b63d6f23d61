"""What `osbridge spectrum` prints."""

from collections.abc import Mapping, Sequence

from osbridge.assess.findings import Findings
from osbridge.report.terminal.console import console, print_table
from osbridge.report.wording import ORDINATES, level_title, number

_HEADINGS = {
    "return_period": "Return period (years)",
    "ag": "ag (g)",
    "Tc_star": "Tc* (s)",
    "TB": "TB (s)",
    "TC": "TC (s)",
    "TD": "TD (s)",
    "pga": "PGA at the surface (g)",
}


def print_spectra(findings: Findings, ordinates: Mapping[str, Mapping[str, Sequence[float | None]]]) -> None:
    """The ordinates of each level, then the parameters of all, so that those stay on the screen."""
    out = console()
    levels = findings.summary["spectra"]
    for name, columns in ordinates.items():
        out.print(level_title(name, levels[name]["return_period"]), style="bold")
        headings = [ORDINATES.get(key, "Period (s)") for key in columns]
        rows = (
            [f"{period:.3f}", *("–" if value is None else f"{value:.4f}" for value in values)]
            for period, *values in zip(*columns.values(), strict=True)
        )
        print_table(out, headings, rows, numeric=range(len(headings)))
        out.print()
    parameters = (
        [_HEADINGS.get(key, key), *(_parameter(level[key]) for level in levels.values())]
        for key in next(iter(levels.values()))
    )
    print_table(out, ["", *levels], parameters, numeric=range(1, len(levels) + 1))
    out.print()
    for assumption in findings.assumptions:
        out.print(assumption)


def _parameter(value: float | None) -> str:
    return str(value) if isinstance(value, int) else number(value, 4)
