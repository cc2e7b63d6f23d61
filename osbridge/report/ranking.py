"""Which checks say how near a building is to its limits."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from osbridge.assess.check_kinds import HAZARD
from osbridge.codes.nature import Nature
from osbridge.study.results import StoredResults
from osbridge.study.stored_kinds import StoredKinds


def without_met_detailing(kinds: StoredKinds, checks: pd.DataFrame) -> pd.DataFrame:
    """Without the rules of detailing that are met: a 135° hook has a ratio of 1, and governs nothing."""
    detailing = [name for name in checks["id"].unique() if kinds[name].nature is Nature.DETAILING]
    return checks[~(checks["id"].isin(detailing) & (checks["status"] == "pass"))]


def lacks_hazard(check: Mapping[Any, Any]) -> bool:
    """Whether it only stands for a limit state for which the site has no hazard."""
    return bool(check["id"] == HAZARD.id)


def in_verdict(check: Mapping[Any, Any]) -> bool:
    """Results that do not say counted every check that had a hazard."""
    return bool(check.get("in_verdict", not lacks_hazard(check)))


def verdict_checks(results: StoredResults) -> pd.DataFrame:
    """Every check but those that are shown for information."""
    checks = results.tables["checks"]
    return checks[checks["in_verdict"]] if "in_verdict" in checks else checks


def listed(results: StoredResults) -> list[Mapping[str, Any]]:
    """The governing checks: the worst first, then detailing that is met, then those that are for information."""
    first = governing_without_met_detailing(results)
    checks = [*first, *(check for check in results.summary["checks"] if check not in first)]
    made = [check for check in checks if not lacks_hazard(check)]
    return sorted(made, key=in_verdict, reverse=True)


def governing_without_met_detailing(results: StoredResults) -> list[Mapping[str, Any]]:
    """The same of the governing checks, the worst first."""
    checks = results.summary["checks"]
    return (
        [checks[index] for index in without_met_detailing(results.kinds, pd.DataFrame(checks)).index] if checks else []
    )
