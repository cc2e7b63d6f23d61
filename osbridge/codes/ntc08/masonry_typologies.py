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
    """The mean strength at LC3, from one or more tests and the typology's range (C8A.1.A.4)."""
    mean = fmean(tests)
    if len(tests) >= 3 or mean < least:
        return mean
    return most if len(tests) == 2 and mean > most else (least + most) / 2


TABLES = MasonryTables(
    _DATA["typologies"],
    _DATA["corrections"],
    correction_factor,
    lambda survey, key, least, most: tested_strength(survey.tests[key], least, most),
)
