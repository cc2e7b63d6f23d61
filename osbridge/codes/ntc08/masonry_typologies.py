"""Mean properties of existing masonry (Circolare 617/2009, C8A.1.A.4 and C8A.2). In MPa, and kN/m3."""

import math
from collections.abc import Sequence
from statistics import fmean

from osbridge.codes.masonry_tables import MasonryTables, Survey, read_tables, share_of

_DATA = read_tables(__package__)


def correction_factor(survey: Survey, key: str) -> float:
    """The product of the factors of Tab. C8A.2.2 on one property."""
    rows = {name: _DATA["corrections"][name] for name in survey.corrections}
    replaced = {row.get("replaces") for row in rows.values()}
    return math.prod(
        share_of(row["factors"][survey.typology], row, key) for name, row in rows.items() if name not in replaced
    )


def tested_strength(tests: Sequence[float], least: float, most: float) -> float:
    """The mean strength at LC3 in MPa (C8A.1.A.4).

    tests: one or more measured strengths, in MPa.
    least, most: the typology's range, in MPa.
    """
    mean = fmean(tests)
    if len(tests) >= 3 or mean < least:
        return mean
    return most if len(tests) == 2 and mean > most else (least + most) / 2


def _tested(survey: Survey, key: str, least: float, most: float) -> float:
    return tested_strength(survey.tests[key], least, most)


TABLES = MasonryTables(
    typologies=_DATA["typologies"], corrections=_DATA["corrections"], factor=correction_factor, tested=_tested
)
