"""Every value that the tests compare with a worked case in tests/cases/reference, gathered by running those tests."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pytest
from matplotlib.figure import Figure

from osbridge.report.figures.style import SERIES, panels
from scripts.validation.page import Folders, comparison, image, table
from tests import support

FIELDS = {
    "walls": "Walls: sections and DDBD",
    "wall-design": "Walls: design, step by step",
    "frames": "Frames: rotations and targets",
    "isolation": "Braces and storey isolation",
    "hazard": "Spectra and return periods",
}
WORST = 8


class Value(NamedTuple):
    field: str
    name: str
    expected: float
    ours: float

    @property
    def error(self) -> float:
        return 100 * (self.ours / self.expected - 1)


def compared() -> Iterator[Value]:
    """A test that fails still gives its values, so that the page shows the miss."""
    tests = sorted((support.ROOT / "tests").rglob("test_*.py"))
    files = [path for path in tests if re.search(r"assert_(matches|case)\(", path.read_text(encoding="utf-8"))]
    status = pytest.main(["-q", "-n0", *map(str, files)])
    if status not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        raise SystemExit("The tests of the worked cases could not be run.")
    names = {id(case): (field, name) for field in FIELDS for name, case in support.cases_of(field, "").items()}
    for case, values in support.COMPARED:
        field, name = names[id(case)]
        for key, stated in case["expected"].items():
            if isinstance(stated, list):
                pairs = zip(np.ravel(stated[0]), np.ravel(values[key]), strict=True)
                yield from (Value(field, f"`{name}`: `{key}`", theirs, ours) for theirs, ours in pairs if theirs)


def draw(errors: dict[str, list[float]]) -> Figure:
    figure, (axes,) = panels(1, 1, 2.8)
    for place, each in enumerate(errors.values()):
        axes.plot(each, place + np.linspace(-0.3, 0.3, len(each)), "o", color=SERIES[0], markersize=3, alpha=0.5)
    axes.set(xlabel="Difference (%)", yticks=range(len(errors)), yticklabels=list(errors))
    axes.invert_yaxis()
    return figure


def section(_: Folders) -> str:
    values = list(dict.fromkeys(compared()))
    errors = {title: [each.error for each in values if each.field == field] for field, title in FIELDS.items()}
    rows = [
        (title, len(each), int(np.sum(np.abs(each) <= 1)), f"{np.abs(each).max():.1f} %")
        for title, each in errors.items()
    ]
    worst = sorted(values, key=lambda each: -abs(each.error))[:WORST]
    return f"""## Worked cases

The worked examples of three theses, on walls, on frames and on storey isolation (Gagliardi 2012). They were recomputed
apart from osbridge, with their misprints corrected, and a few were added; `tests/cases/reference/` has each case and
its source. They test the arithmetic of a method, not how well it predicts a building.

{table(("Field", "Values", "Within 1 %", "Greatest difference"), rows)}

{image("worked-cases", "The difference of each value from its worked case", lambda: draw(errors))}

The {WORST} that differ most:

{comparison("Worked case", ((each.name, each.expected, each.ours) for each in worst))}
"""
