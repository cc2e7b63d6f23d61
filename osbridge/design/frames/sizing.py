"""The steel of a whole frame, in the order of capacity design: beams, then columns, then joints."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from osbridge.description.bars import SpacedBars
from osbridge.description.materials import MaterialLibrary
from osbridge.design.frames import beams, catalogue, column_hoops, columns, joints
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.check_kinds import JOINT_STRUT
from osbridge.design.frames.frame import Beam, Column, Frame, Reinforcement
from osbridge.design.frames.search import Search, Stock, Tests, all_met
from osbridge.design.frames.verification import hierarchies
from osbridge.structure.load_cases import line_of
from osbridge.structure.requirement import Requirement
from osbridge.structure.role import Role

_Member = TypeVar("_Member", Beam, Column)
_MOST_ROUNDS = 8


def size(frame: Frame, given: Reinforcement, auto: Collection[str], library: MaterialLibrary) -> Reinforcement:
    """The members whose section is in `auto` get steel that meets their requirements, or comes nearest to it."""
    steel = Reinforcement(dict(given.beams), dict(given.columns))
    _size_beams(frame, steel, auto, library)
    _size_columns(frame, steel, auto, library)
    return steel


def _groups(members: Iterable[_Member], auto: Collection[str], steel_by: str) -> dict[str, list[list[_Member]]]:
    """By section. A beam's bars run through its joints, so the spans of a line are alike."""
    groups: dict[str, dict[Hashable, list[_Member]]] = defaultdict(lambda: defaultdict(list))
    for designed in members:
        member = designed.member
        own = line_of(*member.spanning_beams()) if member.role is Role.BEAM else member.name
        if member.section.name in auto:
            groups[member.section.name][{"member": own, "storey": member.level}.get(steel_by)].append(designed)
    return {name: list(alike.values()) for name, alike in groups.items()}


def _of_all(
    group: Sequence[_Member], *rules: Callable[..., Iterable[Requirement]]
) -> Callable[..., Iterator[Requirement]]:
    return lambda cage: (requirement for rule in rules for member in group for requirement in rule(member, cage))


def _size_beams(frame: Frame, steel: Reinforcement, auto: Collection[str], library: MaterialLibrary) -> None:
    basis = frame.basis
    bars = partial(beams.bar_rules, basis=basis)
    reversal = partial(beams.reversal_rules, basis=basis)
    ends = partial(beams.hoop_rules, basis=basis)
    middle = partial(beams.mid_hoop_rules, basis=basis)
    for groups in _groups(frame.beams, auto, basis.options.steel_by).values():
        token = steel.beams[groups[0][0]]
        stock = Stock(token, catalogue.beam_bars(token.entry), catalogue.BEAM_SPACINGS, library)
        for group in groups:
            opened = _of_all(group, middle) if basis.options.capacity_shear else None
            tests = Tests[BeamCage](bars=_of_all(group, bars, reversal), hoops=_of_all(group, ends), mid_hoops=opened)
            search = Search(stock, tests, token)
            while not search.fit_hoops():
                pass
            search.open_middle()
            steel.beams |= dict.fromkeys(group, search.cage)


def _size_columns(frame: Frame, steel: Reinforcement, auto: Collection[str], library: MaterialLibrary) -> None:
    basis = frame.basis
    bars = partial(columns.bar_rules, basis=basis)
    holding = partial(column_hoops.holding_rules, basis=basis)
    ends = partial(column_hoops.hoop_rules, frame=frame, steel=steel)
    middle = partial(column_hoops.mid_hoop_rules, frame=frame, steel=steel)
    searches: dict[Search[ColumnCage], list[Column]] = {}
    for groups in _groups(frame.columns, auto, basis.options.steel_by).values():
        token = steel.columns[groups[0][0]]
        stock = Stock(token, catalogue.column_bars(token.entry), catalogue.SPACINGS, library)
        for group in groups:
            opened = _of_all(group, middle) if basis.options.capacity_shear else None
            tests = Tests[ColumnCage](bars=_of_all(group, bars), hoops=_of_all(group, holding, ends), mid_hoops=opened)
            searches[Search(stock, tests, token)] = group

    def place() -> None:
        steel.columns |= {column: search.cage for search, group in searches.items() for column in group}

    owners = {column: search for search, group in searches.items() for column in group}
    place()
    for _ in range(_MOST_ROUNDS):
        while basis.options.strong_column and _strengthen(frame, steel, owners):
            place()
        before = [search.cage.hoops.diameter for search in searches]
        settled = [search.fit_hoops() for search in searches]
        place()
        # A column's shear can depend on its neighbours' resistances, and those on their hoops' diameter.
        if all(settled) and before == [search.cage.hoops.diameter for search in searches]:
            break
    for search in searches:
        search.open_middle()
    place()
    for search, group in searches.items():
        search.cage = _with_joint_hoops(search, group, frame, steel)
    place()


def _strengthen(frame: Frame, steel: Reinforcement, owners: dict[Column, Search[ColumnCage]]) -> bool:
    """At each weak joint, the column that the analysis loads harder gets the next stronger bars. False if none can."""
    moved: set[Search[ColumnCage]] = set()
    for found in hierarchies(frame, steel):
        if found.requirement.met:
            continue
        shares = found.shares
        sized = shares.keys() & owners.keys()
        for column in sorted(sized, key=lambda column: (-round(shares[column], 6), column.member.level)):
            search = owners[column]
            if search in moved or search.advance(partial(_stronger, column, search.cage, found.axis)):
                moved.add(search)
                break
    return bool(moved)


def _stronger(column: Column, old: ColumnCage, axis: int, new: ColumnCage) -> bool:
    """Along an axis, and next to no weaker along the other."""

    def resistance(cage: ColumnCage, along: int) -> float:
        return float(cage.resistance(along, column.seismic_axial).min())

    return resistance(new, axis) > resistance(old, axis) and resistance(new, 1 - axis) > 0.9 * resistance(old, 1 - axis)


def _with_joint_hoops(
    search: Search[ColumnCage], group: Sequence[Column], frame: Frame, steel: Reinforcement
) -> ColumnCage:
    """No fewer than the column's own."""
    cage = search.cage
    nodes = [frame.at_heads[column] for column in group if column in frame.at_heads]
    if not nodes:
        return cage
    heavier = [
        SpacedBars(diameter, spacing)
        for diameter in catalogue.JOINT_HOOP_DIAMETERS
        for spacing in catalogue.SPACINGS
        if spacing <= cage.hoops.spacing and diameter >= cage.hoops.diameter
    ]
    for hoops in sorted(heavier, key=lambda hoops: hoops.area):
        cage = search.stock.changed(search.cage, {"joint_hoops": hoops}) or cage
        rules = (rule for node in nodes for rule in joints.panel_rules(node, cage, steel, frame.basis))
        if all_met(rule for rule in rules if rule.kind != JOINT_STRUT):
            break
    return cage
