"""The shape of an edition's tables of existing masonry. In MPa, and kN/m3."""

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files
from typing import Any, NamedTuple

STRENGTHS = ("fm", "tau0", "fv0")


class Survey(NamedTuple):
    """What is known of one masonry."""

    typology: str
    corrections: Sequence[str]
    mortar: float | None
    """Its mean compressive strength."""
    tests: Mapping[str, Sequence[float]]
    kappa: Mapping[str, float]
    """For a tested strength, how many tests the table is worth."""


@dataclass(frozen=True, eq=False)
class MasonryTables:
    typologies: Mapping[str, Mapping[str, Any]]
    corrections: Mapping[str, Mapping[str, Any]]
    factor: Callable[[Survey, str], float]
    """That of the corrections on one property."""
    tested: Callable[[Survey, str, float, float], float]
    """A strength at LC3, from its tests and the bounds of its range."""

    def admitted_corrections(self, typology: str) -> list[str]:
        """The names of the corrections that the table has for a typology."""
        return [name for name, row in self.corrections.items() if typology in row["factors"]]

    def mean_properties(self, survey: Survey, level: str | None) -> dict[str, float]:
        """Strengths and moduli in MPa, and the unit weight in kN/m³, at a knowledge level.

        Strengths are the range's minimum at LC1; all else is its mean, unless tested.
        """
        row = dict(self.typologies[survey.typology])
        values = {"weight": float(row.pop("weight"))}
        for key, bounds in row.items():
            least, most = (bound * self.factor(survey, key) for bound in bounds)
            if survey.tests.get(key):
                values[key] = self.tested(survey, key, least, most)
            else:
                values[key] = least if level == "LC1" and key in STRENGTHS else (least + most) / 2
        return values


def read_tables(package: str) -> dict[str, Any]:
    """The typologies and corrections of the edition in `package`."""
    return tomllib.loads(files(package).joinpath("masonry_typologies.toml").read_text(encoding="utf-8"))


def share_of(factor: float, row: Mapping[str, Any], key: str) -> float:
    """What one property takes of a correction's factor."""
    return float(1 + (factor - 1) * row["on"].get(key, 0))
