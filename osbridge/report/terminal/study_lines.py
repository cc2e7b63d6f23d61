"""What the terminal says of sweeps and of fragility."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from osbridge.report.wording import counted, number
from osbridge.study.results import StoredResults

_TITLES = {"ida": "IDA", "stripes": "Stripes"}


def headlines(results: StoredResults) -> Iterator[str]:
    summary = results.summary
    if "sweep" in summary:
        verdicts = Counter(variant["verdict"] for variant in summary["sweep"]["variants"])
        yield f"Verdicts of the variants: {counted(verdicts)}. Their results are in tables/study.csv."
    for analysis, title in _TITLES.items():
        if analysis in summary:
            yield f"{title}: {counted(summary[analysis]['outcomes'])}"
            yield from (f"  {_fit(curve)}" for curve in summary["fragility"] if curve["analysis"] == analysis)


def _fit(curve: Mapping[str, Any]) -> str:
    if curve["median"] is None:
        return f"{curve['state']}: no fragility curve, since {curve['note']}"
    bounds = f"{number(curve['median_lower'])} to {number(curve['median_upper'])}"
    return f"{curve['state']}: median {number(curve['median'])} g ({bounds}), dispersion {curve['dispersion']:.2f}"
