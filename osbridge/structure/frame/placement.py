"""From the model's column and beam entries to members."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from osbridge.description.members import NO_MEMBER, ColumnEntry
from osbridge.description.model import Model
from osbridge.description.sections.beam import BeamSectionEntry
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.description.sections.elastic import ElasticSectionEntry
from osbridge.description.sections.steel import SteelSectionEntry
from osbridge.description.specimen import Cantilever
from osbridge.errors import InputError, Problem
from osbridge.mechanics.polygon import Point
from osbridge.structure.frame.beam_spans import beam_spans
from osbridge.structure.frame.cross_section import CrossSection
from osbridge.structure.frame.elastic_section import ElasticSection
from osbridge.structure.frame.member import End, FrameMember
from osbridge.structure.frame.rc_joint import MemberAtJoint, RcJoint
from osbridge.structure.frame.rc_section import RcCrossSection
from osbridge.structure.frame.steel_section import SteelCrossSection
from osbridge.structure.joints import Joint
from osbridge.structure.layout import ON_THE_EDGE, Layout
from osbridge.structure.member import Member
from osbridge.structure.wall.member import Wall

_SHORTEST_BEAM = 0.2
# A continuous column has the same moment just above an isolated storey as just below, so both storeys may yield.
_YIELDING_STOREYS = 2


def place_frames(layout: Layout, placed: Sequence[Member]) -> list[Member]:
    building, walls = layout.building, [member for member in placed if isinstance(member, Wall)]
    names = {entry.section for entry in building.columns} | {entry.section for entry in building.beams}
    sections = {name: cross_section(layout.model, name) for name in names - {NO_MEMBER}}
    if faults := list(_misapplied(layout, sections)):
        raise InputError(*faults)
    columns = list(_columns(layout, sections, walls))
    beams = list(_beams(layout, sections, walls, columns))
    if stubs := [beam for beam in beams if beam.length < _SHORTEST_BEAM]:
        message = "is only {:.2f} m long; move the wall or column beside it, or remove it with `section: none`"
        raise InputError(
            *(layout.model.problem(beam.source, f"{beam.name} {message.format(beam.length)}") for beam in stubs)
        )
    meeting = Counter(joint for member in placed for joint in member.joints())
    meeting += Counter(end.joint for member in (*columns, *beams) for end in member.ends if not end.pinned)
    held = {end.joint for column in columns for end in column.ends if not end.pinned}

    def in_context(member: FrameMember) -> FrameMember:
        start, end = (each._replace(free=each.joint.level > 0 and meeting[each.joint] <= 1) for each in member.ends)
        # Under a rigid floor, a beam pinned to columns that hold their joints adds nothing to the stiffness.
        idle = member.kind == "beam" and all(
            e.pinned and e.joint in held and e.point == e.joint.point for e in member.ends
        )
        return replace(member, ends=(start, end), simply_supported=idle and member.section.stays_elastic)

    members = [in_context(member) for member in (*columns, *beams)]
    return [*members, *_joints(layout, members)]


def _misapplied(layout: Layout, sections: Mapping[str, CrossSection]) -> Iterator[Problem]:
    for group in ("columns", "beams"):
        for index, entry in enumerate(getattr(layout.building, group)):
            if not isinstance(sections.get(entry.section), SteelCrossSection):
                for key in sorted({"strong", "elastic"} & entry.model_fields_set):
                    yield layout.problem(
                        (group, index, key), f"is for steel sections, and '{entry.section}' is not one; remove it"
                    )


def specimen_column(model: Model) -> FrameMember:
    assert isinstance(model.specimen, Cantilever)
    foot, head = Joint(0, (0.0, 0.0)), Joint(1, (0.0, 0.0))
    ends = End(foot, foot.point, 0.0, "foot"), End(head, head.point, model.specimen.height, "head", free=True)
    return FrameMember(
        "the column", ("specimen", "axial_load"), cross_section(model, model.specimen.section), ends, 0.0
    )


def cross_section(model: Model, name: str) -> CrossSection:
    entry = model.sections[name]
    if isinstance(entry, ElasticSectionEntry):
        return ElasticSection(name, entry)
    if isinstance(entry, SteelSectionEntry):
        return SteelCrossSection(name, entry.resolve(model.library))
    if isinstance(entry, BeamSectionEntry):
        return RcCrossSection(
            name,
            "beam",
            entry.resolve(model.library),
            mid_hoops=_mid_hoop_share(entry),
            midspan=entry.resolve_midspan(model.library),
            end_zone=entry.end_zone,
            bent_area=entry.bent_bars.area if entry.bent_bars else 0.0,
        )
    assert isinstance(entry, ColumnSectionEntry)
    section = entry.resolve(model.library)
    return RcCrossSection(name, "column", (section, section), entry.joint_hoop_share, _mid_hoop_share(entry))


def _mid_hoop_share(entry: BeamSectionEntry | ColumnSectionEntry) -> float:
    return (entry.mid_hoops or entry.hoops).area / entry.hoops.area


def _end(layout: Layout, walls: Sequence[Wall], level: int, point: Point, label: str, fixity: str) -> End:
    """An end within a wall hangs on that wall's centre by a rigid arm."""
    centre = next((wall.centre for wall in walls if level and wall.holds(point, level)), point)
    return End(Joint(level, centre), point, layout.elevations[level], label, fixity == "pinned")


def _columns(layout: Layout, sections: Mapping[str, CrossSection], walls: Sequence[Wall]) -> Iterator[FrameMember]:
    building = layout.building
    placed = {
        (level, point): index
        for index, entry in enumerate(building.columns)
        for level in entry.storeys.among(layout.storey_count)
        for point in _column_points(layout, entry, level)
    }
    for (level, point), index in sorted(placed.items()):
        entry = building.columns[index]
        if entry.section == NO_MEMBER or any(wall.holds(point, level) for wall in walls):
            continue
        foot = _end(layout, walls, level - 1, point, "foot", (level == 1 and entry.base) or entry.ends.start)
        head, section = _end(layout, walls, level, point, "head", entry.ends.end), sections[entry.section]
        if isinstance(section, SteelCrossSection):
            isolated = layout.model.design.storey_isolation is not None and level > _YIELDING_STOREYS
            section = replace(
                section, turned=entry.strong == "y", stays_elastic=isolated if entry.elastic is None else entry.elastic
            )
        name = f"column {building.grid.label(point)}, storey {level}"
        yield FrameMember(
            name, ("building", "columns", index), section, (foot, head), section.weight * building.self_weight
        )


def _column_points(layout: Layout, entry: ColumnEntry, level: int) -> list[Point]:
    """Those named one by one, and those of `all` or of lines that lie under the floor."""
    grid = layout.building.grid
    named = [point for place in entry.at or () if place != "all" for point in grid.locate(place)]
    lines = [*(entry.lines or ()), *(["all"] if "all" in (entry.at or ()) else [])]
    swept = [point for name in lines for line in grid.line(name) for point in line]
    return named + [point for point in swept if layout.outlines[level].distance(point) <= ON_THE_EDGE]


def _beams(
    layout: Layout, sections: Mapping[str, CrossSection], walls: Sequence[Wall], columns: Sequence[FrameMember]
) -> Iterator[FrameMember]:
    building = layout.building
    for level in layout.outlines:
        meeting = {end.point for column in columns for end in column.ends if end.joint.level == level}
        for span in beam_spans(layout, level, meeting, walls):
            entry, labels = building.beams[span.entry], [building.grid.label(point) for point in (span.start, span.end)]
            start = _end(
                layout, walls, level, span.start, f"at {labels[0]}", "fixed" if span.runs_on[0] else entry.ends.start
            )
            end = _end(
                layout, walls, level, span.end, f"at {labels[1]}", "fixed" if span.runs_on[1] else entry.ends.end
            )
            section = sections[entry.section]
            if isinstance(section, SteelCrossSection):
                section = replace(
                    section, stays_elastic=start.pinned and end.pinned if entry.elastic is None else entry.elastic
                )
            load = section.weight * building.self_weight + entry.line_load
            yield FrameMember(
                f"beam {'-'.join(labels)}, storey {level}",
                ("building", "beams", span.entry),
                section,
                (start, end),
                load,
            )


def _joints(layout: Layout, members: Sequence[FrameMember]) -> Iterator[RcJoint]:
    meeting: dict[Joint, list[MemberAtJoint]] = defaultdict(list)
    for member in members:
        if isinstance(member.section, RcCrossSection):
            for index, end in enumerate(member.ends):
                meeting[end.joint].append(MemberAtJoint(member, member.section, index))
    for joint, here in meeting.items():
        columns = {each.side: each for each in here if each.member.kind == "column"}
        beams = tuple(each for each in here if each.member.kind == "beam" and not each.pinned)
        if 1 in columns and beams:
            name = f"joint {layout.building.grid.label(joint.point)}, storey {joint.level}"
            yield RcJoint(name, columns[1].member.source, columns[1], columns.get(0), beams)
