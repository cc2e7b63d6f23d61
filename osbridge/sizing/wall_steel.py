"""The lightest steel with which one wall section meets what its design methods ask."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeAlias

from osbridge.assess.checks import Check
from osbridge.assess.wall_design.check_kinds import CURVATURE
from osbridge.assess.wall_design.detailing import size_checks, steel_checks
from osbridge.assess.wall_design.displacement import LIMITED_BY
from osbridge.assess.wall_design.method import WallMethod, is_dissipative
from osbridge.description.model import Model
from osbridge.description.sections.wall import Boundary, WallSectionEntry, WebEntry
from osbridge.design import wall_layouts
from osbridge.design.wall_layouts import BarLayout, Outline
from osbridge.members.rc.check_kinds import SHEAR_MECHANISMS, SHEAR_SLIDING, SHEAR_STRUT, SHEAR_TIES
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey
from osbridge.structure.check_kind import CheckKind

Methods: TypeAlias = Mapping[str, Sequence[WallMethod]]
"""By the wall's name."""
_Group: TypeAlias = Callable[[WallMethod, Wall, WallStorey], Iterable[Check]]
_NEARLY = 1.02


@dataclass(frozen=True, eq=False)
class LayoutTrial:
    """The building's walls with one layout in one section."""

    model: Model
    name: str
    layout: BarLayout
    others: Sequence[Wall]
    """The walls as they were."""

    @cached_property
    def entry(self) -> WallSectionEntry:
        keys = self.layout.keys()
        entry = self.model.sections[self.name]
        assert isinstance(entry, WallSectionEntry)
        boundary = Boundary.model_validate(keys["boundary"]) if "boundary" in keys else None
        return entry.model_copy(update={"boundary": boundary, "web": WebEntry.model_validate(keys["web"])})

    @cached_property
    def walls(self) -> list[Wall]:
        section = self.entry.resolve(self.model.library)

        def filled(storey: WallStorey) -> WallStorey:
            return replace(storey, section=section) if storey.section_name == self.name else storey

        return [replace(wall, storeys=tuple(map(filled, wall.storeys))) for wall in self.others]

    def with_(self, layout: BarLayout) -> "LayoutTrial":
        return replace(self, layout=layout)

    def failure(self, methods: Methods, *groups: _Group, lowest: bool = False) -> Check | None:
        """The first check that fails, anywhere or in the section's `lowest` storey. The groups are tried in turn."""
        places = list(_places(self.name, self.walls, methods))
        level = min(storey.level for _, _, storey in places)
        places = [place for place in places if not lowest or place[2].level == level]
        checks = (check for group in groups for place in places for check in group(*place))
        return next((check for check in checks if check.status == "fail"), None)

    def shortfall(self, methods: Methods) -> float:
        """The greatest ratio of the reserves that the methods would like; they are met up to 1."""
        places = _places(self.name, self.walls, methods)
        return max((check.ratio for method, wall, at in places for check in method.reserves(wall, at)), default=0.0)

    def details(self, method: WallMethod, wall: Wall, storey: WallStorey) -> Iterable[Check]:
        return steel_checks(method, wall, storey, self.entry)

    def any_failure(self, methods: Methods) -> Check | None:
        return self.failure(methods, self.details, _strength, _shear, _ductility)


class Blocked(NamedTuple):
    section: str
    check: Check | None
    """The one that no steel meets; None if no bars fit."""
    too_strong: bool = False
    """Whether the least steel already gives more strength than is asked."""


def first_guess(model: Model, name: str, walls: Sequence[Wall], methods: Methods) -> LayoutTrial | None:
    """Middling steel, from which demands that depend on the bars can start."""
    ladder = wall_layouts.ladders(_outline(model, name, walls, methods))
    return LayoutTrial(model, name, ladder[0][len(ladder[0]) // 2], walls) if ladder else None


def select(model: Model, name: str, walls: Sequence[Wall], methods: Methods) -> LayoutTrial | Blocked:
    sizes = (check for method, _, storey in _places(name, walls, methods) for check in size_checks(method, storey))
    if failed := [check for check in sizes if check.status == "fail"]:
        return Blocked(name, max(failed, key=lambda check: check.ratio))
    outline = _outline(model, name, walls, methods)
    passing = []
    blocked = []
    for ladder in wall_layouts.ladders(outline):
        found = _climb([LayoutTrial(model, name, layout, walls) for layout in ladder], outline, methods)
        if isinstance(found, Blocked):
            blocked.append(found)
            if found.check and _more_steel_is_no_cure(found.check):
                break
        elif found.shortfall(methods) <= 1:
            return found
        else:
            passing.append(found)
    if passing:
        best = min(trial.shortfall(methods) for trial in passing)
        return next(trial for trial in passing if trial.shortfall(methods) <= _NEARLY * best)
    # Later ladders may have more steel than is asked, and so more shear.
    comparable = blocked[:1] + [
        later for later in blocked[1:] if later.check and later.check.kind not in SHEAR_MECHANISMS
    ]
    return min(comparable, key=lambda miss: miss.check.ratio if miss.check else 0.0, default=Blocked(name, None))


def overstrains_steel(check: Check) -> bool:
    return check.kind == CURVATURE and check.note == LIMITED_BY["steel"]


def _more_steel_is_no_cure(check: Check) -> bool:
    """It only raises the shear on the strut, and takes a great deal to deepen the neutral axis."""
    return check.kind == SHEAR_STRUT or overstrains_steel(check)


def _climb(ladder: Sequence[LayoutTrial], outline: Outline, methods: Methods) -> LayoutTrial | Blocked:
    """From the first layout that is strong enough, in growing steps, to the first whose ties can be made to work."""
    last = len(ladder) - 1
    step = 1
    first = None
    index = _first_passing(ladder, methods, _strength)
    while True:
        trial = ladder[index]
        unmet = trial.failure(methods, _strength) or trial.failure(methods, _only(SHEAR_STRUT), lowest=True)
        if isinstance(found := unmet or _tied(trial, outline, methods), LayoutTrial):
            return found
        worse = first and first.check and first.check.kind == found.kind and found.ratio > _NEARLY * first.check.ratio
        first = first or Blocked(trial.name, found, too_strong=index == 0)
        if index == last or _more_steel_is_no_cure(found) or worse:
            return first
        index = min(index + step, last)
        step = 3 * step


def _tied(trial: LayoutTrial, outline: Outline, methods: Methods) -> LayoutTrial | Check:
    """The trial with the lightest hoops, and then the lightest horizontal bars, that pass."""
    if failure := trial.failure(methods, _only(SHEAR_SLIDING), lowest=True):
        return failure
    hooped = [trial.with_(layout) for layout in wall_layouts.with_hoops(trial.layout, outline)]
    if failure := hooped[-1].failure(methods, hooped[-1].details, _ductility, lowest=True):
        return failure
    best = hooped[-1].shortfall(methods)
    allowed = 1.0 if best <= 1 else _NEARLY * best
    enough = (option for option in hooped if option.shortfall(methods) <= allowed)
    trial = next(option for option in enough if not option.failure(methods, option.details, _ductility, lowest=True))
    tied = [trial.with_(layout) for layout in wall_layouts.with_horizontals(trial.layout, outline)]
    trial = tied[_first_passing(tied, methods, _only(SHEAR_TIES))]
    return trial.any_failure(methods) or trial


def _first_passing(trials: Sequence[LayoutTrial], methods: Methods, group: _Group) -> int:
    """The last if none passes. The lowest storey nearly always decides, and the others cost as much each."""
    last = len(trials) - 1
    index = bisect_left(trials, True, hi=last, key=lambda trial: not trial.failure(methods, group, lowest=True))
    if index == last or not trials[index].failure(methods, group):
        return index
    return bisect_left(trials, True, index + 1, last, key=lambda trial: not trial.failure(methods, group))


def _only(mechanism: CheckKind) -> _Group:
    return lambda method, wall, storey: (check for check in method.shear(wall, storey) if check.kind == mechanism)


def _places(name: str, walls: Sequence[Wall], methods: Methods) -> Iterator[tuple[WallMethod, Wall, WallStorey]]:
    for wall in walls:
        for storey in (storey for storey in wall.storeys if storey.section_name == name):
            yield from ((method, wall, storey) for method in methods.get(wall.name, ()))


def _outline(model: Model, name: str, walls: Sequence[Wall], methods: Methods) -> Outline:
    places = list(_places(name, walls, methods))
    entry = model.sections[name]
    assert isinstance(entry, WallSectionEntry)
    rules = dict.fromkeys(method.rules for method, wall, storey in places if is_dissipative(wall, storey))
    return Outline(entry.length, entry.thickness, entry.cover, tuple(rules))


def _strength(method: WallMethod, wall: Wall, storey: WallStorey) -> Iterator[Check]:
    yield from method.aims(wall, storey)
    yield from method.bending(wall, storey)


def _shear(method: WallMethod, wall: Wall, storey: WallStorey) -> Iterator[Check]:
    return method.shear(wall, storey)


def _ductility(method: WallMethod, wall: Wall, storey: WallStorey) -> Iterator[Check]:
    return method.ductility(wall, storey)
