"""Which checks say how near a building is to its limits."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from osbridge.study.results import StoredResults

_SIZES = ("m", "mm", "mm²", "mm²/m", "°")
_PRESCRIPTIONS = (
    *("behaviour_factor", "frame_behaviour_factor", "frame_concrete", "frame_rebar", "section_class"),
    *("beam_support_bars", "column_held_bars", "wall_concrete", "wall_proportion", "wall_rebar", "wall_thickness"),
    *("bar_diameter", "bar_spacing", "boundary_least_steel", "boundary_length", "boundary_most_steel", "cross_ties"),
    *("free_bar_distance", "hoop_diameter", "hoop_hooks", "hoop_spacing", "hoop_volume", "restrained_bar_gap"),
    *("restrained_bars", "web_steel"),
)


def without_met_detailing(checks: pd.DataFrame) -> pd.DataFrame:
    """Without the rules of detailing that are met: a 135° hook has a ratio of 1, and governs nothing."""
    sizes = (checks["analysis"] == "force_based") & checks["unit"].isin(_SIZES)
    return checks[~((sizes | checks["id"].isin(_PRESCRIPTIONS)) & (checks["status"] == "pass"))]


def in_verdict(check: Mapping[Any, Any]) -> bool:
    """Results that do not say counted every check that had a hazard."""
    return bool(check.get("in_verdict", check["id"] != "hazard"))


def verdict_checks(results: StoredResults) -> pd.DataFrame:
    """Every check but those that are shown for information."""
    checks = results.tables["checks"]
    return checks[checks["in_verdict"]] if "in_verdict" in checks else checks


def listed(results: StoredResults) -> list[Mapping[str, Any]]:
    """The governing checks: the worst first, then detailing that is met, then those that are for information."""
    first = governing_without_met_detailing(results)
    checks = [*first, *(check for check in results.summary["checks"] if check not in first)]
    made = [check for check in checks if check["id"] != "hazard"]
    return sorted(made, key=in_verdict, reverse=True)


def governing_without_met_detailing(results: StoredResults) -> list[Mapping[str, Any]]:
    """The same of the governing checks, the worst first."""
    checks = results.summary["checks"]
    return [checks[index] for index in without_met_detailing(pd.DataFrame(checks)).index] if checks else []
