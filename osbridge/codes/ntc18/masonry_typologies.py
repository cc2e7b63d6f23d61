"""Mean properties of existing masonry (Circolare 7/2019 C8.5.3.1 and C8.5.4.1). In MPa, and kN/m3."""

import math
from collections.abc import Sequence

from osbridge.codes.masonry_tables import MasonryTables, Survey, read_tables, share_of

_DATA = read_tables(__package__)
_QUALITIES = ("good_mortar", "courses", "through_ties")


def brick_mortar_factor(mortar: float) -> float:
    """The correction factor for a good mortar in solid brick, from its strength in MPa (Tab. C8.5.II, note ***)."""
    return float(mortar**0.35)


def correction_factor(survey: Survey, key: str) -> float:
    """The factor of Tab. C8.5.II on one property. Only the two best qualities count, and the product has a ceiling."""
    rows = {name: _DATA["corrections"][name] for name in survey.corrections}
    replaced = {name for row in rows.values() for name in row.get("replaces", ())}
    factors = {name: row["factors"][survey.typology] for name, row in rows.items() if name not in replaced}
    if factors.get("good_mortar") == "mortar":
        assert survey.mortar is not None
        factors["good_mortar"] = brick_mortar_factor(survey.mortar)
    surplus = sorted((name for name in _QUALITIES if name in factors), key=lambda name: -factors[name])[2:]
    shares = {name: share_of(factor, rows[name], key) for name, factor in factors.items() if name not in surplus}
    tabled = math.prod(share for name, share in shares.items() if not rows[name].get("note"))
    noted = math.prod(share for name, share in shares.items() if rows[name].get("note"))
    return noted * min(tabled, float(_DATA["ceilings"][survey.typology]))


def tested_strength(tests: Sequence[float], least: float, most: float, kappa: float) -> float:
    """μ″, the mean strength in MPa: the middle of the range, updated by the tests (eq. C8.5.4.3).

    tests: the measured strengths, in MPa.
    least, most: the typology's range, in MPa.
    kappa: κ, how many tests the table is worth.
    """
    return (sum(tests) + kappa * (least + most) / 2) / (len(tests) + kappa)


def _tested(survey: Survey, key: str, least: float, most: float) -> float:
    return tested_strength(survey.tests[key], least, most, kappa=survey.kappa.get(key, 1.0))


TABLES = MasonryTables(
    typologies=_DATA["typologies"], corrections=_DATA["corrections"], factor=correction_factor, tested=_tested
)
