"""A comparison of two results, for the terminal and as a page."""

import base64
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

from osbridge.assess.checks import Check
from osbridge.report import gravity, wording
from osbridge.report.figures import render
from osbridge.report.figures.comparison import compared_curves
from osbridge.report.html import environment
from osbridge.report.terminal.console import console, print_table, print_warnings
from osbridge.report.verdict import verdict_sentence
from osbridge.study.comparison import BeforeAndAfter, Comparison

_WORK = {
    "improvement": "Improvement",
    "upgrade_for_use": "Upgrade for a new use",
    "upgrade_by_choice": "Upgrade by choice",
    "upgrade": "Upgrade",
}


class Section(NamedTuple):
    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]


def print_comparison(comparison: Comparison) -> None:
    out = console()
    for side, results in comparison.sides.items():
        out.print(f"{side}: {results.name} ({results.folder})", style="bold")
        out.print(f"Verdict: {results.verdict.upper()}. {verdict_sentence(results)}")
    for title, headings, rows in _sections(comparison):
        out.print()
        out.print(title, style="bold")
        print_table(out, headings, rows)
    print_warnings(out, comparison.caveats())


def comparison_page(comparison: Comparison) -> str:
    figures = {}
    if any(run and run["gamma"] for pair in comparison.pushovers() for run in pair[1:]):
        figures["curves"] = base64.b64encode(render(partial(compared_curves, comparison))).decode()
    template = environment().get_template("comparison.html")
    return template.render(
        comparison=comparison, sections=_sections(comparison), figures=figures, verdict_sentence=verdict_sentence
    )


def _peak_shear(run: Mapping[str, Any]) -> str:
    """With how the push ended, unless it was completed."""
    shear = wording.number(run["peak_shear"])
    return shear if run["outcome"] == "completed" else f"{shear} ({wording.words(run['outcome'])})"


def _sections(comparison: Comparison) -> list[Section]:
    def rows(
        pairs: list[BeforeAndAfter], name: Callable[..., tuple[str, ...]], *cells: Callable[[Any], str]
    ) -> list[tuple[str, ...]]:
        return [
            (*name(*pair.key), *(cell(side) if side else "–" for cell in cells for side in pair[1:])) for pair in pairs
        ]

    def twice(*headings: str) -> Iterator[str]:
        names = [side if comparison.across_editions else side.lower() for side in comparison.sides]
        return (f"{heading} {name}" for heading in headings for name in names)

    state = comparison.limit_state
    number = wording.number
    sections = [
        Section(
            "Safety index",
            ("State", *comparison.sides, *twice("Set by")),
            rows(
                comparison.indices(),
                lambda state: (state,),
                wording.index_value,
                partial(wording.index_cause, comparison.kinds),
            ),
        ),
        Section(
            "Under gravity",
            ("Part", *twice("Index zeta_V", "Admissible Q (kN/m2)", "Set by")),
            rows(
                comparison.gravity_indices(),
                lambda floor: (f"Floor {floor}" if floor else "Building",),
                gravity.index_value,
                lambda index: gravity.admissible_load(index) if "floor" in index else "",
                partial(gravity.index_cause, comparison.kinds),
            ),
        ),
        Section(
            "The work, judged by the safety index after it",
            ("As", "State", "Clause", "Index required", "Result", "Note"),
            [_judgement(kind, check) for kind, check in comparison.intervention().items()],
        ),
        Section(
            "Rules that differ",
            ("Rule", *comparison.sides),
            [
                (difference.topic, *(difference.rules[side] for side in comparison.sides))
                for difference in comparison.differences()
            ],
        ),
        Section(
            f"Capacity curves: the worst run each way at {state or 'any limit state'}",
            ("Curve", *twice("Peak (kN)", "Capacity (m)", "Target (m)")),
            rows(
                comparison.pushovers(),
                lambda angle: (wording.direction(angle) or "Imported",),
                _peak_shear,
                lambda run: number(run["capacity"].get(state)),
                lambda run: number(run["targets"].get(state, {}).get("n2")),
            ),
        ),
        Section(
            "Governing checks",
            ("Check", "State", "From", *twice("Ratio", "Result", "Where")),
            rows(
                comparison.checks(),
                lambda kind, state, analysis: (comparison.kinds[kind].title, state or "", wording.words(analysis)),
                wording.ratio,
                wording.result,
                lambda check: check["subject"],
            ),
        ),
    ]
    return [section for section in sections if section.rows]


def _judgement(kind: str, check: Check) -> tuple[str, ...]:
    required = f"{check.demand:.3f}"
    result = wording.words(check.status)
    return _WORK[kind], str(check.limit_state), check.clause, required, result, check.doubt
