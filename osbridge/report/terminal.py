"""What the commands print."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from osbridge.report import isolation_lines, study_lines, wording
from osbridge.report.masonry import mechanism_sentences
from osbridge.report.ranking import telling_governing
from osbridge.structure.member import Footprint
from osbridge.study.results import Results
from osbridge.study.study import Study

_COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow", "not assessed": "yellow"}
_MOST_LISTED = 8


def console(*, stderr: bool = False) -> Console:
    """One that prints text as it is: names from a model are never markup."""
    plain = Console(stderr=stderr)
    return Console(
        stderr=stderr,
        markup=False,
        highlight=False,
        emoji=False,
        soft_wrap=True,
        width=None if plain.is_terminal else 140,
    )


def print_table(
    out: Console, headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()
) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for index, heading in enumerate(headings):
        table.add_column(heading, justify="right" if index in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell, style=_COLOURS.get(cell, "")) for cell in row))
    out.print(table, soft_wrap=False)


def print_results(results: Results) -> None:
    out, summary = console(), results.summary
    out.print(results.name, style="bold")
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
    for warning in summary["warnings"]:
        out.print(f"Warning: {warning}", style="yellow")
    for state, index in summary.get("safety_index", {}).items():
        out.print(wording.index_sentence(state, index))
    verdict = Text(f"Verdict: {results.verdict.upper()}. ", style=f"bold {_COLOURS.get(results.verdict, '')}")
    out.print(Text.assemble(verdict, wording.verdict_sentence(results)))
    out.print(f"Report: {results.report}")


def _is_unusual(run: Mapping[Any, Any]) -> bool:
    """A fragility study sets out to find collapse, and counts it in its headline."""
    sought = run["outcome"] == "collapsed" and run["id"].startswith(("ida_", "stripes_"))
    return run["outcome"] != "completed" and not sought


def _headlines(results: Results) -> Iterable[str]:
    summary, number = results.summary, wording.number
    if "modal" in summary:
        yield "Periods: " + ", ".join(map(number, summary["modal"]["periods"][:3])) + " s"
    for axis, design in summary.get("ddbd", {}).items():
        yield (
            f"DDBD along {axis}: design displacement {number(design['design_displacement'])} m, base shear "
            f"{number(design['base_shear'])} kN"
        )
    for axis, design in summary.get("force_based", {}).items():
        if axis in ("x", "y"):
            yield (
                f"Force-based design along {axis}: q {number(design['q'])}, base shear "
                f"{number(design['base_shear'])} kN"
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
    yield from isolation_lines.headlines(results)
    for key, title in (("pushover", "Pushovers"), ("time_history", "Time histories")):
        if key in summary:
            outcomes = Counter(run["outcome"] for run in summary[key])
            yield f"{title}: " + ", ".join(f"{count} {wording.words(outcome)}" for outcome, count in outcomes.items())
    for state, fit in summary.get("records", {}).items():
        yield wording.record_fit(state, fit)
    yield from mechanism_sentences(results)
    yield from study_lines.headlines(results)
    if specimen := summary.get("specimen"):
        yield (
            f"Specimen: {wording.words(specimen['outcome'])}; initial stiffness "
            f"{number(specimen['initial_stiffness'])} kN/m, "
            f"peak force {number(specimen['peak_force'])} kN"
        )


def _worst_of_each_kind(results: Results) -> list[tuple[str, ...]]:
    rows: dict[tuple[str, str], tuple[str, ...]] = {}
    for check in (each for each in telling_governing(results) if each["id"] != "hazard"):
        where = (
            wording.words(check["id"]),
            check["limit_state"] or "",
            check["subject"],
            wording.words(check["analysis"]),
        )
        amounts = wording.amount(check, "demand"), wording.amount(check, "capacity"), wording.ratio(check)
        rows.setdefault((check["id"], check["limit_state"]), (*where, *amounts, wording.words(check["status"])))
    return list(rows.values())


def print_understanding(study: Study) -> None:
    """What `osbridge check` shows."""
    out, model, number = console(), study.model, wording.number
    out.print(f"{model.title}: the model is valid ({model.code}).", style="bold")
    for state, action in model.actions().items():
        values = ", ".join(
            f"{key} {number(value)}"
            for key, value in action.parameters().items()
            if key != "return_period" and value is not None
        )
        out.print(f"{state}, {action.return_period} years: {values}")
    if model.capacity_curve:
        displacement, shear = model.capacity_curve.curve()
        out.print(f"Total mass: {sum(model.capacity_curve.masses):g} t")
        out.print(f"Curve: {len(shear)} points, to {number(displacement[-1])} m; peak shear {number(shear.max())} kN")
    if model.specimen:
        targets = model.specimen.protocol.displacements()
        out.print(f"Protocol: {len(targets)} points, from {number(min(0, *targets))} to {number(max(0, *targets))} m")
    if structure := study.structure:
        if model.building:
            out.print()
            floors = (
                [str(floor.level), *map(number, (floor.elevation, floor.mass, *floor.centre))]
                for floor in structure.floors
            )
            print_table(
                out, ("Floor", "Elevation (m)", "Mass (t)", "Centre x (m)", "Centre y (m)"), floors, numeric=range(5)
            )
            out.print(f"Total mass: {number(structure.masses.sum())} t")
        out.print()
        groups: dict[tuple[str, str], list[Footprint]] = defaultdict(list)
        for footprint in structure.footprints():
            groups[footprint.member if footprint.kind == "wall" else f"{footprint.kind}s", footprint.section].append(
                footprint
            )
        members = (
            (
                name,
                section,
                ", ".join(map(str, sorted({each.storey for each in prints}))),
                str(len({each.member for each in prints})),
            )
            for (name, section), prints in groups.items()
        )
        print_table(out, ("Members", "Section", "Storeys", "Number"), members, numeric=(3,))
    out.print()
    if designs := [wording.words(name) for name, options in model.design if options]:
        out.print("Design: " + ", ".join(designs))
    planned = ", ".join(f"{count} {wording.words(kind)}" for kind, count in study.planned_runs().items())
    if mechanisms := model.analyses.local_mechanisms:
        out.print("Local mechanisms: " + ", ".join(f"{wording.words(each.type)} of {each.wall}" for each in mechanisms))
    out.print(f"Planned runs: {planned or 'none'}")
    for warning in study.describe().warnings:
        out.print(f"Warning: {warning}", style="yellow")
