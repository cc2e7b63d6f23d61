"""What `osbridge check` prints."""

from collections import defaultdict
from collections.abc import Iterator

from osbridge.description.capacity_curve import CapacityCurve
from osbridge.description.protocol import Loading
from osbridge.report import wording
from osbridge.report.terminal.console import console, print_table, print_warnings
from osbridge.structure.role import Role
from osbridge.structure.solid import Footprint
from osbridge.study.study import Study


def print_model_summary(study: Study) -> None:
    out = console()
    model = study.model
    number = wording.number
    out.print(f"{model.title}: the model is valid ({model.code}).", style="bold")
    for state, action in model.actions().items():
        values = ", ".join(
            f"{key} {number(value)}"
            for key, value in action.parameters().items()
            if key != "return_period" and value is not None
        )
        out.print(f"{state}, {action.return_period} years: {values}")
    if model.capacity_curve:
        for line in _curve_lines(model.capacity_curve):
            out.print(line)
    if model.specimen:
        out.print(_protocol_line(model.specimen.protocol.loading()))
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
            name = footprint.member if footprint.role is Role.WALL else f"{footprint.role}s"
            groups[name, footprint.section].append(footprint)
        members = (
            (
                name,
                section,
                ", ".join(map(str, sorted({footprint.storey for footprint in prints}))),
                str(len({footprint.member for footprint in prints})),
            )
            for (name, section), prints in groups.items()
        )
        print_table(out, ("Members", "Section", "Storeys", "Number"), members, numeric=(3,))
    out.print()
    if designs := [wording.words(name) for name, options in model.design if options]:
        out.print("Design: " + ", ".join(designs))
    planned = ", ".join(f"{count} {wording.words(kind)}" for kind, count in study.planned_runs().items())
    if mechanisms := model.analyses.local_mechanisms:
        named = (f"{wording.words(mechanism.type)} of {mechanism.wall}" for mechanism in mechanisms)
        out.print("Local mechanisms: " + ", ".join(named))
    out.print(f"Planned runs: {planned or 'none'}")
    print_warnings(out, study.describe().warnings)


def _curve_lines(entry: CapacityCurve) -> Iterator[str]:
    push = entry.read().push
    if entry.masses:
        yield f"Total mass: {sum(entry.masses):g} t"
    else:
        yield f"Oscillator: gamma {entry.gamma:g}, m* {entry.m_star:g} t; the total mass is not known"
    reach = wording.number(push.displacement[-1])
    yield f"Curve: {len(push.shear)} points, to {reach} m; peak shear {wording.number(push.shear.max())} kN"
    yield from push.adjustments


def _protocol_line(loading: Loading) -> str:
    least = wording.number(min(0, *loading.displacements))
    most = wording.number(max(0, *loading.displacements))
    line = f"Protocol: {len(loading.displacements)} points, from {least} to {most} m"
    return f"{line}; {loading.cycles} cycles" if loading.cycles else line
