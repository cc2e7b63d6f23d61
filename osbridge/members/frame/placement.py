"""From the model's column and beam entries to members."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from osbridge.description.members import NO_MEMBER, ColumnEntry
from osbridge.description.model import Model
from osbridge.description.sections.beam import BeamSectionEntry
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.description.sections.elastic import ElasticSectionEntry
from osbridge.description.sections.steel import SteelSectionEntry
from osbridge.description.sections.wall import WallSectionEntry
from osbridge.description.specimen import Cantilever
from osbridge.errors import InputError, Problem
from osbridge.mechanics.polygon import Point
from osbridge.members.frame.beam_spans import beam_spans
from osbridge.members.frame.check_kinds import CHECKS
from osbridge.members.frame.elastic_section import ElasticSection
from osbridge.members.frame.junctions import Junctions, Post
from osbridge.members.frame.member import CrossSection, End, FrameMember
from osbridge.members.frame.rc_joint import MemberAtJoint, RcJoint
from osbridge.members.frame.rc_section import RcCrossSection
from osbridge.members.frame.steel_section import SteelCrossSection
from osbridge.members.wall.member import Wall
from osbridge.structure.family import Family
from osbridge.structure.joints import Joint
from osbridge.structure.layout import ON_THE_EDGE, Layout
from osbridge.structure.member import Member
from osbridge.structure.phrases import FOOT, HEAD
from osbridge.structure.rig import standing_in_rig
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.text import Text

_SHORTEST_BEAM = 0.2
# A continuous column has the same moment just above an isolated storey as just below, so both storeys may yield.
_YIELDING_STOREYS = 2


class _Chosen(NamedTuple):
    """The entry that places a column, and its section."""

    entry: int
    section: CrossSection


def place_frames(layout: Layout, placed: Sequence[Member]) -> list[Member]:
    building = layout.building
    walls = [member for member in placed if isinstance(member, Wall)]
    names = {entry.section for entry in building.columns} | {entry.section for entry in building.beams}
    sections = {name: cross_section(layout.model, name) for name in names - {NO_MEMBER}}
    if faults := list(_misapplied(layout, sections)):
        raise InputError(*faults)
    posts = _posts(layout, sections, walls)
    if faults := list(_overlaps(layout, posts)):
        raise InputError(*faults)
    framed = bool(building.beams or building.braces)
    junctions = Junctions(posts, walls, list(building.grid.points().values()) if framed else [])
    columns = list(_columns(layout, posts, junctions))
    beams = list(_beams(layout, sections, junctions))
    if stubs := [beam for beam in beams if beam.length < _SHORTEST_BEAM]:
        message = "is only {:.2f} m long; move the wall or column beside it, or remove it with `section: none`"
        raise InputError(
            *(layout.model.problem(beam.source, f"{beam.name} {message.format(beam.length)}") for beam in stubs)
        )
    meeting = Counter(joint for member in placed for joint in member.joints())
    meeting += Counter(end.joint for member in (*columns, *beams) for end in member.ends if not end.pinned)
    held = {end.joint for column in columns for end in column.ends if not end.pinned}

    def in_context(member: FrameMember) -> FrameMember:
        start, end = (end._replace(free=end.joint.level > 0 and meeting[end.joint] <= 1) for end in member.ends)
        # Under a rigid floor, a beam pinned to columns that hold their joints adds nothing to the stiffness.
        idle = member.role is Role.BEAM and all(
            end.pinned and end.joint in held and end.point == end.joint.point for end in member.ends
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


def specimen_column(model: Model) -> Structure | None:
    specimen = model.specimen
    if not isinstance(specimen, Cantilever) or isinstance(model.sections[specimen.section], WallSectionEntry):
        return None
    foot = Joint(0, (0.0, 0.0))
    head = Joint(1, (0.0, 0.0))
    column = FrameMember(
        name=Text("the column"),
        source=("specimen", "axial_load"),
        role=Role.COLUMN,
        section=cross_section(model, specimen.section),
        ends=(End(foot, foot.point, 0.0, FOOT), End(head, head.point, specimen.height, HEAD, free=True)),
        line_load=0.0,
    )
    return standing_in_rig(model, column, height=specimen.height, axial_load=specimen.axial_load)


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
    return RcCrossSection(
        name,
        kind="column",
        at_ends=(section, section),
        joint_hoops=entry.joint_hoop_share,
        mid_hoops=_mid_hoop_share(entry),
    )


def _mid_hoop_share(entry: BeamSectionEntry | ColumnSectionEntry) -> float:
    return (entry.mid_hoops or entry.hoops).area / entry.hoops.area


def _posts(layout: Layout, sections: Mapping[str, CrossSection], walls: Sequence[Wall]) -> dict[Post, _Chosen]:
    """The columns in plan. A later entry replaces an earlier one, and a wall replaces both."""
    entries = layout.building.columns
    placed = {
        (level, point): index
        for index, entry in enumerate(entries)
        for level in entry.storeys.among(layout.storey_count)
        for point in _column_points(layout, entry, level)
    }
    posts = {}
    for (level, point), index in sorted(placed.items()):
        entry = entries[index]
        if entry.section == NO_MEMBER or any(wall.holds(point, level) for wall in walls):
            continue
        section = sections[entry.section]
        if isinstance(section, SteelCrossSection):
            isolated = layout.model.design.storey_isolation is not None and level > _YIELDING_STOREYS
            section = replace(
                section, turned=entry.strong == "y", stays_elastic=isolated if entry.elastic is None else entry.elastic
            )
        posts[Post(level, point, section.size)] = _Chosen(index, section)
    return posts


def _column_name(layout: Layout, post: Post) -> str:
    return Text("column {place}, storey {storey}", place=layout.building.grid.label(post.centre), storey=post.storey)


def _overlaps(layout: Layout, posts: Mapping[Post, _Chosen]) -> Iterator[Problem]:
    """Both would be joined to the same beams, and count twice."""
    for _, storey in itertools.groupby(posts, key=lambda post: post.storey):
        for pair in itertools.combinations(storey, 2):
            if pair[0].overlaps(pair[1]):
                first, second = sorted(pair, key=lambda post: posts[post].entry)
                yield layout.problem(
                    ("columns", posts[second].entry),
                    f"{_column_name(layout, second)} overlaps {_column_name(layout, first)}; move one, or remove it "
                    "with `section: none`",
                )


def _columns(layout: Layout, posts: Mapping[Post, _Chosen], junctions: Junctions) -> Iterator[FrameMember]:
    building = layout.building
    for post, (index, section) in posts.items():
        entry = building.columns[index]
        foot_fixity = (post.storey == 1 and entry.base) or entry.ends.start
        foot, head = (
            End(
                junctions.of_column(post, level),
                post.centre,
                layout.elevations[level],
                label,
                pinned=fixity == "pinned",
            )
            for level, label, fixity in ((post.storey - 1, FOOT, foot_fixity), (post.storey, HEAD, entry.ends.end))
        )
        weight = section.weight * building.self_weight
        yield FrameMember(
            name=_column_name(layout, post),
            source=("building", "columns", index),
            role=Role.COLUMN,
            section=section,
            ends=(foot, head),
            line_load=weight,
        )


def _column_points(layout: Layout, entry: ColumnEntry, level: int) -> list[Point]:
    """Those named one by one, and those of `all` or of lines that lie under the floor."""
    grid = layout.building.grid
    named = [point for place in entry.at or () if place != "all" for point in grid.locate(place)]
    lines = [*(entry.lines or ()), *(["all"] if "all" in (entry.at or ()) else [])]
    swept = [point for name in lines for line in grid.line(name) for point in line]
    return named + [point for point in swept if layout.outlines[level].distance(point) <= ON_THE_EDGE]


def _beam_end(layout: Layout, junctions: Junctions, level: int, point: Point, fixity: str) -> End:
    """An end within a wall or a column hangs on that member's joint by a rigid arm."""
    joint = junctions.holding(level, point) or Joint(level, point)
    label = Text("at {place}", place=layout.building.grid.label(point))
    return End(joint, point, layout.elevations[level], label, pinned=fixity == "pinned")


def _beams(layout: Layout, sections: Mapping[str, CrossSection], junctions: Junctions) -> Iterator[FrameMember]:
    building = layout.building
    for level in layout.outlines:
        for span in beam_spans(layout, level, junctions):
            entry = building.beams[span.entry]
            first, last = (building.grid.label(point) for point in (span.start, span.end))
            start_fixity = "fixed" if span.runs_on[0] else entry.ends.start
            end_fixity = "fixed" if span.runs_on[1] else entry.ends.end
            start = _beam_end(layout, junctions, level=level, point=span.start, fixity=start_fixity)
            end = _beam_end(layout, junctions, level=level, point=span.end, fixity=end_fixity)
            section = sections[entry.section]
            if isinstance(section, SteelCrossSection):
                section = replace(
                    section, stays_elastic=start.pinned and end.pinned if entry.elastic is None else entry.elastic
                )
            if isinstance(section, RcCrossSection):
                section = section.cut(span.stretch)
            load = section.weight * building.self_weight + entry.line_load
            yield FrameMember(
                name=Text("beam {start}-{end}, storey {storey}", start=first, end=last, storey=level),
                source=("building", "beams", span.entry),
                role=Role.BEAM,
                section=section,
                ends=(start, end),
                line_load=load,
            )


def _joints(layout: Layout, members: Sequence[FrameMember]) -> Iterator[RcJoint]:
    meeting: dict[Joint, list[MemberAtJoint]] = defaultdict(list)
    for member in members:
        if isinstance(member.section, RcCrossSection):
            for index, end in enumerate(member.ends):
                meeting[end.joint].append(MemberAtJoint(member, member.section, index))
    for joint, here in meeting.items():
        columns = {end.side: end for end in here if end.member.role is Role.COLUMN}
        beams = tuple(end for end in here if end.member.role is Role.BEAM and not end.pinned)
        if 1 in columns and beams:
            name = Text(
                "joint {place}, storey {storey}", place=layout.building.grid.label(joint.point), storey=joint.level
            )
            yield RcJoint(name, columns[1].member.source, below=columns[1], above=columns.get(0), beams=beams)


FRAMES = Family(
    key="columns", entry=ColumnEntry, place=place_frames, after=("walls",), checks=CHECKS, specimen=specimen_column
)
"""It places the `beams` too, since a column's ends depend on the beams that meet them."""
