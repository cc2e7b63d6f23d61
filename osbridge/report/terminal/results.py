"""What `osbridge run` prints."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from rich.text import Text

from osbridge.codes.edition import EDITIONS
from osbridge.report import gravity, verdict, wording
from osbridge.report.check_names import check_name
from osbridge.report.ranking import governing_without_met_detailing, in_verdict
from osbridge.report.terminal.console import COLOURS, console, print_table, print_warnings
from osbridge.report.wording import counted, mechanism_sentences, number
from osbridge.study.results import StoredResults

_MOST_LISTED = 8
_SCALED_ANALYSES = {"ida": "IDA", "stripes": "Stripes"}


def print_results(results: StoredResults) -> None:
    out = console()
    summary = results.summary
    out.print(results.name, style="bold")
    out.print(f"Code: {EDITIONS[summary['code']].title}")
    for line in _headlines(results):
        out.print(line)
    if checks := _worst_of_each_kind(results):
        out.print()
        print_table(
            out, ("Check", "State", "Where", "From", "Demand", "Capacity", "Ratio", "Result"), checks, numeric=(4, 5, 6)
        )
    out.print()
    unusual = [run for run in results.table("runs").to_dict("records") if _is_unusual(run)]
    for run in unusual[:_MOST_LISTED]:
        out.print(f"{run['id']}: {wording.words(run['outcome'])}: {run['message']}", style="yellow")
    if len(unusual) > _MOST_LISTED:
        out.print(f"... and {len(unusual) - _MOST_LISTED} more, in tables/runs.csv", style="yellow")
    print_warnings(out, summary["warnings"])
    for state, index in summary.get("safety_index", {}).items():
        out.print(wording.index_sentence(results.kinds, state, index))
    for line in gravity.terminal_lines(results.kinds, summary["static"]) if "static" in summary else ():
        out.print(line)
    if intervention := summary.get("intervention"):
        headline = verdict.intervention_headline(intervention)
        details = " ".join(verdict.intervention_sentences(intervention))
        out.print(_headed(headline, details, status=intervention["status"]))
    elif summary.get("index_thresholds", {}).get("school"):
        out.print(" ".join(verdict.threshold_sentences(summary["index_thresholds"])))
    out.print(
        _headed(f"Verdict: {results.verdict.upper()}.", verdict.verdict_sentence(results), status=results.verdict)
    )
    out.print(f"Report: {results.report}")


def _headed(headline: str, details: str, status: str) -> Text:
    return Text.assemble(Text(f"{headline} ", style=f"bold {COLOURS.get(status, '')}"), details)


def _is_unusual(run: Mapping[Any, Any]) -> bool:
    """A fragility study sets out to find collapse, and counts it in its headline."""
    sought = run["outcome"] == "collapsed" and run["id"].startswith(("ida_", "stripes_"))
    return run["outcome"] != "completed" and not sought


def _headlines(results: StoredResults) -> Iterable[str]:
    summary = results.summary
    if "modal" in summary:
        yield "Periods: " + ", ".join(map(number, summary["modal"]["periods"][:3])) + " s"
        if shaken := summary["modal"].get("shaken_periods"):
            yield "Periods of the model that is shaken, at rest: " + ", ".join(map(number, shaken[:3])) + " s"
    for axis, design in summary.get("ddbd", {}).items():
        yield (
            f"DDBD along {axis}: design displacement {number(design['design_displacement'])} m, base shear "
            f"{number(design['base_shear'])} kN"
        )
    for axis, design in summary.get("force_based", {}).items():
        if axis in ("x", "y"):
            yield (
                f"Force-based design along {axis}: q {number(design['q'])}, base shear {number(design['base_shear'])} "
                "kN"
            )
    for name, parts in summary.get("wall_sizing", {}).items():
        listed = (f"{part}.{key} {value}" for part, keys in parts.items() for key, value in keys.items())
        yield f"Sized {name}: {', '.join(listed)}"
    for axis in "xy" if "response_spectrum" in summary else "":
        yield (
            f"Response spectrum along {axis}: base shear {number(summary['response_spectrum'][axis]['base_shear'])} kN"
        )
    if "steel" in summary.get("frame_design", {}):
        steel = summary["frame_design"]["steel"]["total"]
        yield f"Steel in beams and columns: {number(steel['mass'])} kg, {number(steel['per_volume'])} kg/m³"
    yield from _isolation_lines(results)
    for key, title in (("pushover", "Pushovers"), ("time_history", "Time histories")):
        if key in summary:
            outcomes = Counter(run["outcome"] for run in summary[key])
            yield f"{title}: {wording.counted(outcomes)}"
    for state, fit in summary.get("records", {}).items():
        yield wording.record_fit(state, fit)
    yield from summary.get("record_assumptions", [])
    yield from mechanism_sentences(results)
    yield from _study_lines(results)
    if specimen := summary.get("specimen"):
        yield (
            f"Specimen: {wording.words(specimen['outcome'])}; initial stiffness "
            f"{number(specimen['initial_stiffness'])} kN/m, peak force {number(specimen['peak_force'])} kN"
        )


def _worst_of_each_kind(results: StoredResults) -> list[tuple[str, ...]]:
    rows: dict[tuple[str, str], tuple[str, ...]] = {}
    for check in governing_without_met_detailing(results):
        if not (in_verdict(check) or check["status"] == "fail"):
            continue
        where = (
            check_name(results.kinds, check),
            check["limit_state"] or "",
            check["subject"],
            wording.words(check["analysis"]),
        )
        amounts = (
            wording.amount(results.kinds, check, "demand"),
            wording.amount(results.kinds, check, "capacity"),
            wording.ratio(check),
        )
        rows.setdefault((check["id"], check["limit_state"]), (*where, *amounts, wording.result(check)))
    return list(rows.values())


def _study_lines(results: StoredResults) -> Iterator[str]:
    summary = results.summary
    if "sweep" in summary:
        verdicts = Counter(variant["verdict"] for variant in summary["sweep"]["variants"])
        yield f"Verdicts of the variants: {counted(verdicts)}. Their results are in tables/study.csv."
    for analysis, title in _SCALED_ANALYSES.items():
        if analysis in summary:
            yield f"{title}: {counted(summary[analysis]['outcomes'])}"
            yield from (f"  {_fit(curve)}" for curve in summary["fragility"] if curve["analysis"] == analysis)


def _fit(curve: Mapping[str, Any]) -> str:
    if curve["median"] is None:
        return f"{curve['state']}: no fragility curve, since {curve['note']}"
    bounds = f"{number(curve['median_lower'])} to {number(curve['median_upper'])}"
    return f"{curve['state']}: median {number(curve['median'])} g ({bounds}), dispersion {curve['dispersion']:.2f}"


def _isolation_lines(results: StoredResults) -> Iterator[str]:
    for row in results.table("sizing").to_dict("records"):
        rise = f", rise ratio {row['rise_ratio']:g}" if row["rise_ratio"] > 0 else ""
        yield f"Sized building.braces.{row['entry']} ({row['type']}): {row['profile']}{rise}"
    for axis, design in results.summary.get("storey_isolation", {}).items():
        built = design.get("as_built", {})
        ratio = f"; isolation ratio {number(built['isolation_ratio'])}" if "isolation_ratio" in built else ""
        yield (
            f"Storey isolation along {axis}: objective {number(design['stiffness'])} kN/m and "
            f"{number(design['yield_force'])} kN{ratio}"
        )
        for title, points in (("capacity curve", built.get("points")), ("time histories", design.get("time_history"))):
            if points:
                sways = ", ".join(f"{state} {number(point['displacement'])} m" for state, point in points.items())
                yield f"  First floor, by the {title}: {sways}"
