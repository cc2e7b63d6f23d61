"""From the model's brace entries to members."""

from collections.abc import Collection, Iterator, Sequence

from osbridge.description.braces import (
    BraceSpecimen,
    CrescentEntry,
    FingersEntry,
    PlacedBrace,
    StraightEntry,
    YieldingEntry,
)
from osbridge.description.members import NO_MEMBER
from osbridge.description.model import Model
from osbridge.description.sections.steel import SteelSectionEntry, named_steel
from osbridge.errors import InputError
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.yielding_fingers import Fingers
from osbridge.members.brace.bent import BentKind
from osbridge.members.brace.check_kinds import CHECKS
from osbridge.members.brace.crescent import CrescentKind
from osbridge.members.brace.member import Brace, BraceKind, Chord
from osbridge.members.brace.rig import Mounting, rig
from osbridge.members.brace.straight import BucklingKind, ElasticKind
from osbridge.members.brace.yielding import YieldingKind
from osbridge.members.frame.member import FrameMember
from osbridge.structure.family import Family
from osbridge.structure.idealisation import idealisation_of
from osbridge.structure.joints import Joint
from osbridge.structure.layout import Layout
from osbridge.structure.member import Member
from osbridge.structure.role import Role
from osbridge.structure.structure import Structure
from osbridge.text import Text

_BARE_FINGERS_SCALE = 4  # finger lengths
_ASYMMETRIC = "a crescent needs a doubly symmetric section, which a channel is not; choose an I or a hollow section"


def place_braces(layout: Layout, placed: Sequence[Member]) -> list[Brace]:
    """Those that are left to be sized are checked, but not placed."""
    entries = layout.building.braces
    joints = {joint for member in placed for joint in member.joints()}
    columns = [member for member in placed if isinstance(member, FrameMember) and member.role is Role.COLUMN]
    kinds = [_kind(layout.model, entry, columns) for entry in entries]
    places = list(brace_places(layout))
    faults = [
        layout.problem(("braces", index), text)
        for index, name, chord in places
        for text in _faults(layout, entry=entries[index], kind=kinds[index], name=name, chord=chord, joints=joints)
    ]
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return [
        Brace(
            name, source=("building", "braces", index), kind=kind, chord=chord, self_weight=layout.building.self_weight
        )
        for index, name, chord in places
        if (kind := kinds[index])
    ]


def brace_places(layout: Layout) -> Iterator[tuple[int, str, Chord]]:
    """The entry, name and chord of each brace. An entry replaces all that earlier ones put in a bay."""
    entries = layout.building.braces
    points = layout.building.grid.points()
    owners = {
        (level, frozenset(bay)): index
        for index, entry in enumerate(entries)
        for level in entry.storeys.among(layout.storey_count)
        for bay in entry.bays
    }
    for index, entry in enumerate(entries):
        bays = [way for bay in entry.bays for way in ((bay, bay[::-1]) if entry.type == "cross" else (bay,))]
        for level in layout.outlines:
            for foot, head in dict.fromkeys(bays):
                if owners.get((level, frozenset((foot, head)))) == index and entry.section != NO_MEMBER:
                    elevations = layout.elevations[level - 1], layout.elevations[level]
                    chord = Chord(Joint(level - 1, points[foot]), Joint(level, points[head]), elevations)
                    name = Text("brace {foot}-{head}, storey {storey}", foot=foot, head=head, storey=level)
                    yield index, name, chord


def _kind(
    model: Model, entry: StraightEntry | CrescentEntry | YieldingEntry, columns: Sequence[FrameMember]
) -> BraceKind | None:
    if entry.section is None or entry.section == NO_MEMBER:
        return None
    bar = _bar(model, entry.section)
    if isinstance(entry, CrescentEntry):
        return CrescentKind(entry.section, bar, entry)
    if isinstance(entry, YieldingEntry):
        return YieldingKind(entry.section, bar, _fingers(model, entry.fingers))
    return (
        BucklingKind(entry.section, bar) if entry.buckling else ElasticKind(entry.section, bar, entry.slackens, columns)
    )


def _faults(
    layout: Layout,
    entry: StraightEntry | CrescentEntry | YieldingEntry,
    kind: BraceKind | None,
    name: str,
    chord: Chord,
    joints: Collection[Joint],
) -> Iterator[str]:
    if entry.section is None and not layout.model.design.storey_isolation:
        yield "has no section; give one, or add design.storey_isolation to size it"
    elif entry.section is None and (chord.head.level == 1) != (entry.type == "crescent"):
        yield "only crescents in storey 1 and diagonals above it can be sized; give a `section`, or change `storeys`"
    for joint in (chord.foot, chord.head):
        if joint.level and joint not in joints:
            point = layout.building.grid.label(joint.point)
            yield f"{name} ends at {point} on floor {joint.level}, where no column ends; add one, or move the brace"
    if (isinstance(kind, BentKind) or entry.type == "crescent") and chord.axis is None:
        yield f"{name} is skew; a crescent or a buckling brace must lie along a grid line"
    if isinstance(kind, CrescentKind) and not kind.bar.profile.doubly_symmetric:
        yield _ASYMMETRIC
    if isinstance(kind, CrescentKind) and not kind.fits(chord):
        yield (
            f"a knee lies outside its bay of {chord.width:g} by {chord.height:g} m; lower `rise_ratio`, or move `knee`"
        )


def brace_specimen(model: Model) -> Structure | None:
    specimen = model.specimen
    if not isinstance(specimen, BraceSpecimen):
        return None
    name = specimen.section or Text("fingers")
    bar = _bar(model, specimen.section) if specimen.section else None
    kind: BraceKind
    if specimen.fingers:
        kind = YieldingKind(name, bar, _fingers(model, specimen.fingers))
        length = specimen.length or _BARE_FINGERS_SCALE * specimen.fingers.length
    else:
        assert bar is not None
        kind = CrescentKind(name, bar, specimen) if specimen.type == "crescent" else BucklingKind(name, bar)
        length = specimen.length or 0.0
        if specimen.type == "crescent" and not bar.profile.doubly_symmetric:
            raise InputError(model.problem(("specimen", "section"), _ASYMMETRIC))
    width, height = (specimen.bay.width, specimen.bay.height) if specimen.bay else (length, 0.0)
    mountings = [
        Mounting(Text("the brace"), kind, width, height),
        Mounting(Text("its mirror image"), kind, -width, height),
    ]
    structure = rig(mountings[: 1 + specimen.pair], height or width, idealisation_of(model))
    if isinstance(kind, YieldingKind):
        reach = max(map(abs, specimen.protocol.displacements())) * width / (width**2 + height**2) ** 0.5
        if reach >= kind.fingers.stroke:
            message = f"moves the fingers {reach:.3f} m, past their stroke of {kind.fingers.stroke:.3f} m; shorten it"
            raise InputError(model.problem(("specimen", "protocol"), message))
    return structure


def _bar(model: Model, section: str) -> SteelBar:
    entry = model.sections[section]
    assert isinstance(entry, SteelSectionEntry)
    return entry.resolve(model.library)


def _fingers(model: Model, entry: FingersEntry) -> Fingers:
    steel = named_steel(model.library, entry.steel, entry.thickness)
    return Fingers(entry.count, entry.width, entry.thickness, entry.length, steel)


BRACES = Family(
    key="braces",
    entry=PlacedBrace,
    place=place_braces,
    after=("walls", "columns"),
    checks=CHECKS,
    specimen=brace_specimen,
)
