"""Results in words, shared by the terminal and the HTML report."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.codes.limit_states import LimitState
from osbridge.report.ranking import in_verdict
from osbridge.seismic.suite import Suite
from osbridge.study.results import StoredResults

_WORDS = {
    "atc40": "ATC-40",
    "coverage": "completeness of the analyses",
    "ddbd": "DDBD",
    "rebar": "reinforcing steel",
    "ec8": "EC8",
    "fema": "FEMA",
    "fema356": "FEMA 356",
    "force_based": "force-based design",
    "ida": "IDA",
    "joint": "joint fails",
    "n2": "N2",
    "past_SLC": "passes its SLC rotation",
    "past_SLV": "passes its SLV rotation",
    "hand_n2": "N2 by hand",
    "method_a": "method A",
    "method_b": "method B",
    "upgrade_for_use": "upgrade for a change of use",
    "upgrade_by_choice": "voluntary upgrade",
    "unreached_line": "frame line that the push does not reach",
    "static": "gravity",
    "static_axial": "axial force under gravity",
    "static_axial_bending": "axial force and bending under gravity",
    "static_bending": "bending under gravity",
    "static_masonry": "compression of masonry under gravity",
    "static_shear": "shear under gravity",
    "static_slenderness": "slenderness of masonry",
    "static_stability": "stability under gravity",
    "static_sway": "sway stability under gravity",
    "static_torsion": "torsion under gravity",
    "static_loads": "check under gravity",
    "modal_shear": "modal storey shears",
    "q_star": "q*",
    "shear_sliding": "shear, sliding",
    "shear_strut": "shear, strut",
    "shear_ties": "shear, ties",
}
ORDINATES = {
    "acceleration": "Horizontal Se (g)",
    "displacement": "Displacement SDe (m)",
    "vertical": "Vertical Sve (g)",
    "design": "Horizontal design Sd (g)",
    "vertical_design": "Vertical design Svd (g)",
}
_DIRECTIONS = {0: "+x", 90: "+y", 180: "−x", 270: "−y"}


def words(key: str) -> str:
    return _WORDS.get(key, key.replace("_", " "))


def label(key: str) -> str:
    """Its words, as they stand alone in a cell or a heading. A symbol keeps its case."""
    text = words(key)
    return text[0].upper() + text[1:] if text[:2].isalpha() else text


def direction(angle: float | None) -> str:
    return (
        ""
        if angle is None
        else f"Push along {_DIRECTIONS[int(angle)]}"
        if angle in _DIRECTIONS
        else f"Push at {angle:g}°"
    )


def number(value: Any, digits: int = 3) -> str:
    """`digits` significant figures, never fewer than the whole part has, and no exponent; a dash for nothing."""
    if value is None or not math.isfinite(value):
        return "–"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0) if abs(value) > 1e-9 else 0
    return f"{value:.{decimals}f}".replace("-0", "0") if not decimals and abs(value) < 1 else f"{value:.{decimals}f}"


def amount(check: Mapping[str, Any], key: str) -> str:
    """A check's demand or capacity, with its unit."""
    if check[key] is None or check["id"] == "gravity":
        return "–"
    if check["id"].endswith("_drift"):
        return f"{number(100 * check[key])} %"
    return (
        f"{check[key]:.0f} {check['unit']}"
        if check["unit"] == "runs"
        else f"{number(check[key])} {check['unit']}".strip()
    )


def ratio(check: Mapping[str, Any]) -> str:
    """Demand over capacity. A failure is rounded up, so that it never reads as 1.00."""
    if check["ratio"] is None:
        return "–"
    return f"{max(check['ratio'], 1.01) if check['status'] == 'fail' else check['ratio']:.2f}"


def result(check: Mapping[str, Any]) -> str:
    status = words(check["status"])
    return status if in_verdict(check) else f"{status}, for information"


def intensity_measure(results: StoredResults, analysis: str) -> str:
    period = results.summary[analysis]["period"]
    return f"Sa({period:.2f} s)" if period else "PGA"


def record_fit(state: str, fit: Mapping[str, Any]) -> str:
    shortest, longest = fit["period_range"]
    pairs = f"the 1 {state} pair" if fit["pairs"] == 1 else f"the {fit['pairs']} {state} pairs"
    return (
        f"The mean spectrum of {pairs} is {fit['least_ratio']:.0%} to {fit['greatest_ratio']:.0%} of the target from "
        f"{shortest:.2f} to {longest:.2f} s."
    )


def rounded_index(value: float) -> str:
    """Rounded down, so that a shortfall never reads as 1.00."""
    return f"{math.floor(100 * value + 1e-6) / 100:.2f}"


def index_value(index: Mapping[str, Any]) -> str:
    value = rounded_index(index["value"])
    return {"lower": f"at least {value}", "upper": f"at most {value}"}.get(index["bound"], value)


def index_cause(index: Mapping[str, Any]) -> str:
    mechanism = words(index["mechanism"])
    cause = f"{mechanism} in {index['subject']}" if index["subject"] else mechanism
    return f"{cause} ({index['part']})" if index["part"] else cause


def index_sentence(state: str, index: Mapping[str, Any]) -> str:
    """The safety index, what sets it, and what would set it next."""
    basis = f"{index['return_period']:.0f} years" if index["return_period"] else "fixed spectral shape"
    reached = [entry for entry in index["next"][:1] if entry["bound"] != "lower"]
    following = "".join(f" Next: {index_cause(entry)}, with {index_value(entry)}." for entry in reached)
    setter = "with no check failing before that" if index["bound"] == "lower" else f"set by {index_cause(index)}"
    capacity = f"PGA {index['pga_capacity']:.3f} g, {basis}"
    return f"Safety index at {state}: {index_value(index)} ({capacity}), {setter}.{following}"


def behaviour_sentence(factors: Mapping[str, Any]) -> str:
    return (
        f"Over the pushovers, the least overstrength is {factors['overstrength']:.2f}, and the least behaviour factor "
        f"is {factors['q']:.2f} ({factors['q_ductile']:.2f} if only rotations counted)."
    )


def counted(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{count} {words(kind)}" for kind, count in counts.items() if count)


def level_title(name: str, return_period: int) -> str:
    return f"{return_period} years" if name == str(return_period) else f"{name}, {return_period} years"


def mechanism_sentences(results: StoredResults) -> Iterator[str]:
    for each in results.summary.get("local_mechanisms", ()):
        place = "the middle of each storey" if each["type"] == "vertical_bending" else "the top of the wall"
        index = rounded_index(each["index"])
        force = math.ceil(10 * each["tie_force"]) / 10
        yield (
            f"{words(each['type']).capitalize()} of wall {each['wall']}: index {index} at SLV, with the hinge at "
            f"{each['hinge']:.2f} m."
            + f" Further ties of {force:g} kN in all, at {place}, would meet the linear check."
            * bool(force)
        )


def fit_sentence(suite: Suite, state: LimitState) -> str:
    least, greatest = suite.ratio_range
    fit = {"pairs": len(suite.pairs), "period_range": suite.period_range}
    return record_fit(state, fit | {"least_ratio": least, "greatest_ratio": greatest})
