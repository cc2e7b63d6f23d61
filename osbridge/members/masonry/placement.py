"""From the model's masonry entries to meshed walls."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from osbridge.description.masonry import MasonryWallEntry, PanelOverride
from osbridge.description.model import Model
from osbridge.description.specimen import MasonryPier
from osbridge.description.tree import KeyPath
from osbridge.errors import InputError, Problem, suggest
from osbridge.mechanics.wall_mesh import TOUCHING, Cell, Mesh, UnsupportedError, WallRectangle, mesh_wall
from osbridge.members.masonry.check_kinds import CHECKS
from osbridge.members.masonry.elevation import Axis, Lift, read_elevation
from osbridge.members.masonry.junction import cross_walls, junctions, seat, seats_within
from osbridge.members.masonry.law import PanelLaw
from osbridge.members.masonry.panel import Panel
from osbridge.members.masonry.specimen import SpecimenPier
from osbridge.members.masonry.wall import MasonryWall
from osbridge.structure.family import Family
from osbridge.structure.joints import Joint
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member
from osbridge.structure.phrases import wall_name
from osbridge.structure.rig import standing_in_rig
from osbridge.structure.structure import Structure
from osbridge.text import Text

_SMALLEST_PANEL = 0.05


def place_masonry(layout: Layout, placed: Sequence[Member]) -> list[Member]:
    walls: list[MasonryWall] = []
    problems: list[Problem] = []
    for index, entry in enumerate(layout.building.masonry_walls):
        try:
            walls.append(_wall(layout, entry, ("building", "masonry_walls", index)))
        except InputError as error:
            problems += error.problems
    if problems := problems + [layout.model.problem(*clash) for clash in _clashes(walls, placed)]:
        raise InputError(*dict.fromkeys(problems))
    seats = seats_within(walls, placed)
    held = {
        joint
        for member in placed
        for joint in member.joints()
        if Joint(joint.level - 1, joint.point) in member.joints()
    }
    return [
        *(
            replace(
                wall,
                seated=tuple(joint for joint in seats if seats[joint] is wall and joint not in held),
                cross_walls=tuple(cross_walls(wall, walls)),
            )
            for wall in walls
        ),
        *junctions(walls),
        *(seat(wall, joint) for joint, wall in seats.items()),
    ]


def _wall(layout: Layout, entry: MasonryWallEntry, source: KeyPath) -> MasonryWall:
    axis, lifts = read_elevation(layout, entry, source)
    name = wall_name(entry.name)
    options = layout.building.masonry
    changes = [
        level
        for level, (below, above) in enumerate(itertools.pairwise(lifts), start=1)
        if (below.thickness, below.law) != (above.thickness, above.law)
    ]
    openings = [list(lift.openings) for lift in lifts]
    try:
        mesh = mesh_wall(
            axis.length,
            levels=layout.elevations,
            openings=openings,
            rule=options.mesh,
            narrowest=options.narrowest_pier,
            changes=changes,
        )
    except UnsupportedError as error:
        paths = [path for box, path in lifts[error.storey - 1].openings.items() if box.in_line_with(error.stretch)]
        message = f"{name} is unsupported: {error}; narrow or move the opening"
        raise InputError(layout.model.problem(paths[0] if paths else source, message)) from None
    panels = {panel.label: panel for panel in _panels(name, lifts, mesh)}
    faults = []
    for label, override in entry.panels.items():
        path = (*source, "panels", label)
        if label.upper() not in panels:
            faults.append((path, f"{name} has no panel {label}; {suggest(label, panels)}"))
            continue
        panel = panels[label.upper()] = _overridden(layout, panels[label.upper()], override)
        faults += [(path, f"{panel.name} {text}") for text in _override_faults(panel, override, lifts)]
    piers = [panel for panel in panels.values() if panel.is_pier]
    notes = list(mesh.notes)
    for label in entry.panels:
        if (pier := panels.get(label.upper())) is None or not pier.is_pier:
            continue
        box = pier.cell.box
        if covered := [other.label for other in piers if other is not pier and box.overlaps(other.cell.box)]:
            message = f"{pier.name} overlaps {', '.join(covered)}, so their masonry would count twice; move its sides"
            faults.append(((*source, "panels", label), message))
        notes += [
            Text(
                "`panels` lays pier {label} over the opening from {left:g} to {right:g} m in storey {storey}, which "
                "then resists as if it were masonry",
                label=pier.label,
                left=opening.left,
                right=opening.right,
                storey=pier.cell.storey,
            )
            for opening in lifts[pier.cell.storey - 1].openings
            if box.overlaps(opening)
        ]
    if faults:
        raise InputError(*(layout.model.problem(*fault) for fault in faults))
    mesh = replace(mesh, notes=tuple(notes))
    return MasonryWall(
        entry.name,
        name=name,
        source=source,
        axis=axis,
        lifts=lifts,
        mesh=mesh,
        panels=tuple(panels.values()),
        bonded=entry.bonded,
        self_weight=layout.building.self_weight,
    )


def _panels(wall: str, lifts: Sequence[Lift], mesh: Mesh) -> Iterator[Panel]:
    def area(cell: Cell) -> float:
        return cell.box.height * lifts[cell.storey - 1].thickness

    for cells in (mesh.piers, mesh.spandrels):
        for number, cell in enumerate(cells, start=1):
            label = f"{cell.kind[0].upper()}{number}"
            lift = lifts[cell.storey - 1]
            level = cell.nodes[1].level
            # The two halves of a spandrel whose section changes at the floor share that floor's tie.
            share = area(cell) / sum(area(other) for other in cells if other.nodes == cell.nodes)
            ties = share * lifts[level - 1].tie_capacity if cell.kind == "spandrel" else 0.0
            if cell.kind == "pier":
                name = Text("{wall}, pier {panel}, storey {storey}", wall=wall, panel=label, storey=level)
            else:
                name = Text("{wall}, spandrel {panel}, storey {storey}", wall=wall, panel=label, storey=level)
            yield Panel(name, label=label, cell=cell, thickness=lift.thickness, law=lift.law, tie_capacity=ties)


def _overridden(layout: Layout, panel: Panel, override: PanelOverride) -> Panel:
    sides = {side: value for side in WallRectangle._fields if (value := getattr(override, side)) is not None}
    return replace(
        panel,
        cell=panel.cell._replace(box=panel.cell.box._replace(**sides)),
        thickness=override.thickness or panel.thickness,
        law=PanelLaw.of(layout.model, layout.building.masonry, override.material or panel.law.material.name),
        tie_capacity=override.coupling.capacity if override.coupling else panel.tie_capacity,
    )


def _override_faults(panel: Panel, override: PanelOverride, lifts: Sequence[Lift]) -> Iterator[str]:
    box = panel.cell.box
    level = panel.cell.nodes[1].level
    room = lifts[level - 1].box._replace(top=lifts[min(level + (not panel.is_pier), len(lifts)) - 1].box.top)
    if min(box.width, box.height) < _SMALLEST_PANEL:
        yield f"would be {box.width:g} m wide and {box.height:g} m high; check its sides"
    elif box.right > room.right + TOUCHING or box.bottom < room.bottom or box.top > room.top:
        yield f"must lie within {room.right:g} m of `from`, and {room.bottom:g} to {room.top:g} m above the ground"
    if panel.is_pier and override.coupling:
        yield "takes no `coupling`, which is for spandrels; remove it"


def _clashes(walls: Sequence[MasonryWall], placed: Sequence[Member]) -> Iterator[tuple[KeyPath, str]]:
    for first, second in itertools.combinations(walls, 2):
        reach = (first.lifts[0].thickness + second.lifts[0].thickness) / 2
        if first.label == second.label:
            yield (*second.source, "name"), f"another wall is called {first.label}; give each its own name"
        elif first.axis.shared_length(second.axis, reach - TOUCHING) > reach:
            yield second.source, f"{second.name} overlaps {first.name}; move or shorten one"
    for wall, member in itertools.product(walls, placed):
        for beam in member.support_lines():
            level = beam.joints[0].level
            thickness = wall.lifts[0].thickness
            if (
                level <= len(wall.lifts)
                and wall.axis.shared_length(Axis(beam.start, beam.end), thickness / 2) > thickness
            ):
                remedy = "remove it there; a ring beam is the wall's `coupling: {ring_beam:}`"
                yield member.source, f"{member.name} runs within {wall.name}; {remedy}"


def specimen_pier(model: Model) -> Structure | None:
    specimen = model.specimen
    if not isinstance(specimen, MasonryPier):
        return None
    pier = SpecimenPier.of(model, specimen)
    return standing_in_rig(model, pier, height=specimen.height, axial_load=specimen.axial_load)


MASONRY_WALLS = Family(
    key="masonry_walls",
    entry=MasonryWallEntry,
    place=place_masonry,
    after=("walls", "columns"),
    checks=CHECKS,
    specimen=specimen_pier,
)
