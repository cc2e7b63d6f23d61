"""Results in words, shared by the terminal and the HTML report."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.codes.limit_states import LimitState
from osbridge.report.keys import label as label
from osbridge.report.keys import standing_alone as standing_alone
from osbridge.report.keys import words as words
from osbridge.report.ranking import in_verdict
from osbridge.seismic.suite import Suite
from osbridge.structure.check_kind import Display
from osbridge.study.results import StoredResults
from osbridge.study.stored_kinds import StoredKinds
from osbridge.text import Text
from osbridge.units import YEARS

ORDINATES = {
    "acceleration": Text("Horizontal Se (g)"),
    "displacement": Text("Displacement SDe (m)"),
    "vertical": Text("Vertical Sve (g)"),
    "design": Text("Horizontal design Sd (g)"),
    "vertical_design": Text("Vertical design Svd (g)"),
}
DIRECTIONS = {0: "+x", 90: "+y", 180: "−x", 270: "−y"}


def sentences(*parts: str) -> Text:
    """One after another, without those that are empty."""
    return Text.joined(filter(None, parts), " ")


def as_sentence(phrase: str) -> Text:
    return Text("{phrase!c}.", phrase=phrase)


def with_unit(quantity: str, unit: str) -> str:
    return Text("{quantity} ({unit})", quantity=quantity, unit=_unit(unit)) if unit else quantity


def _unit(unit: str) -> str:
    """Most are symbols, the same in every language."""
    return Text("years") if unit == YEARS.unit else unit


def place(check: Mapping[str, Any]) -> str:
    """The subject, and where on it."""
    subject: str = check["subject"]
    return Text("{subject} ({part})", subject=subject, part=check["part"]) if check["part"] else subject


def direction(angle: float | None) -> str:
    if angle is None:
        return ""
    if angle in DIRECTIONS:
        return Text("Push along {direction}", direction=DIRECTIONS[int(angle)])
    return Text("Push at {angle:g}°", angle=angle)


def fixed(value: float, decimals: int) -> Text:
    return Text("{value:.{decimals}f}", value=value, decimals=decimals)


def number(value: Any, digits: int = 3) -> str:
    """`digits` significant figures, never fewer than the whole part has, and no exponent; a dash for nothing."""
    if value is None or not math.isfinite(value):
        return "–"
    if abs(value) <= 1e-9:
        return "0"
    return fixed(value, decimals=max(digits - 1 - math.floor(math.log10(abs(value))), 0))


def amount(kinds: StoredKinds, check: Mapping[str, Any], key: str) -> str:
    """A check's demand or capacity, with its unit."""
    display = kinds[check["id"]].display
    if check[key] is None or display is Display.NO_AMOUNT:
        return "–"
    if display is Display.PERCENT:
        return Text("{value} %", value=number(100 * check[key]))
    if check["unit"] == "runs":
        return Text.plural("{count} run", "{count} runs", count=round(check[key]))
    return Text.joined(filter(None, [number(check[key]), check["unit"]]), " ")


def ratio(check: Mapping[str, Any]) -> str:
    """Demand over capacity. A failure is rounded up, so that it never reads as 1.00."""
    if check["ratio"] is None:
        return "–"
    return fixed(max(check["ratio"], 1.01) if check["status"] == "fail" else check["ratio"], decimals=2)


def result(check: Mapping[str, Any]) -> str:
    status = words(check["status"])
    return status if in_verdict(check) else Text("{status}, for information", status=status)


def intensity_measure(results: StoredResults, analysis: str) -> str:
    period = results.summary[analysis]["period"]
    return Text("Sa({period:.2f} s)", period=period) if period else "PGA"


def record_fit(state: str, fit: Mapping[str, Any]) -> str:
    shortest, longest = fit["period_range"]
    return Text.plural(
        "The mean spectrum of the {count} {state} pair is {least:.0%} to {greatest:.0%} of the target from "
        "{shortest:.2f} to {longest:.2f} s.",
        "The mean spectrum of the {count} {state} pairs is {least:.0%} to {greatest:.0%} of the target from "
        "{shortest:.2f} to {longest:.2f} s.",
        count=fit["pairs"],
        state=state,
        least=fit["least_ratio"],
        greatest=fit["greatest_ratio"],
        shortest=shortest,
        longest=longest,
    )


def rounded_index(value: float) -> str:
    """Rounded down, so that a shortfall never reads as 1.00."""
    return fixed(math.floor(100 * value + 1e-6) / 100, decimals=2)


def _bound_to_show(value: float, bound: str | None) -> str | None:
    """Nothing lies below zero, so an upper bound of zero is the index itself."""
    return None if bound == "upper" and not float(rounded_index(value)) else bound


def index_value(index: Mapping[str, Any]) -> str:
    value = rounded_index(index["value"])
    match _bound_to_show(index["value"], index["bound"]):
        case "lower":
            return Text("at least {value}", value=value)
        case "upper":
            return Text("at most {value}", value=value)
    return value


def signed_index(value: float, bound: str | None) -> str:
    """As `index_value`, with ≥ or ≤."""
    sign = {"lower": "≥ ", "upper": "≤ "}.get(_bound_to_show(value, bound) or "", "")
    return Text("{sign}{value}", sign=sign, value=rounded_index(value))


def index_cause(kinds: StoredKinds, index: Mapping[str, Any]) -> str:
    cause = kinds[index["mechanism"]].title
    if index["subject"]:
        cause = Text("{mechanism} in {subject}", mechanism=cause, subject=index["subject"])
    return Text("{cause} ({part})", cause=cause, part=index["part"]) if index["part"] else cause


def index_sentence(kinds: StoredKinds, state: str, index: Mapping[str, Any]) -> str:
    """The safety index, what sets it, and what would set it next."""
    basis = _years(round(index["return_period"])) if index["return_period"] else Text("fixed spectral shape")
    values = {"state": state, "index": index_value(index), "pga": index["pga_capacity"], "basis": basis}
    if index["bound"] == "lower":
        first = Text(
            "Safety index at {state}: {index} (PGA {pga:.3f} g, {basis}), with no check failing before that.", **values
        )
    else:
        first = Text(
            "Safety index at {state}: {index} (PGA {pga:.3f} g, {basis}), set by {cause}.",
            cause=index_cause(kinds, index),
            **values,
        )
    following = [
        Text("Next: {cause}, with {index}.", cause=index_cause(kinds, entry), index=index_value(entry))
        for entry in index["next"][:1]
        if entry["bound"] != "lower"
    ]
    return sentences(first, *following)


def _years(count: int) -> Text:
    return Text.plural("{count} year", "{count} years", count=count)


def behaviour_sentence(factors: Mapping[str, Any]) -> str:
    return Text(
        "Over the pushovers, the least overstrength is {overstrength:.2f}, and the least behaviour factor is {q:.2f} "
        "({q_ductile:.2f} if only rotations counted).",
        overstrength=factors["overstrength"],
        q=factors["q"],
        q_ductile=factors["q_ductile"],
    )


def counted(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{count} {words(kind)}" for kind, count in counts.items() if count)


def level_title(name: str, return_period: int) -> str:
    return _years(return_period) if name == str(return_period) else Text.joined([name, _years(return_period)])


def mechanism_sentences(results: StoredResults) -> Iterator[str]:
    for mechanism in results.summary.get("local_mechanisms", ()):
        found = Text(
            "{kind!c} of wall {wall}: index {index} at SLV, with the hinge at {hinge:.2f} m.",
            kind=results.kinds[mechanism["type"]].title,
            wall=mechanism["wall"],
            index=rounded_index(mechanism["index"]),
            hinge=mechanism["hinge"],
        )
        yield sentences(found, _further_ties(mechanism))


def _further_ties(mechanism: Mapping[str, Any]) -> str:
    force = math.ceil(10 * mechanism["tie_force"]) / 10
    if not force:
        return ""
    if mechanism["type"] == "vertical_bending":
        return Text(
            "Further ties of {force:g} kN in all, at the middle of each storey, would meet the linear check.",
            force=force,
        )
    return Text(
        "Further ties of {force:g} kN in all, at the top of the wall, would meet the linear check.", force=force
    )


def fit_sentence(suite: Suite, state: LimitState) -> str:
    least, greatest = suite.ratio_range
    fit = {"pairs": len(suite.pairs), "period_range": suite.period_range}
    return record_fit(state, fit | {"least_ratio": least, "greatest_ratio": greatest})
