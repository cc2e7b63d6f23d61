"""The search for the steel of members that are to be built alike."""

import bisect
import math
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from osbridge.description.bars import SpacedBars
from osbridge.description.materials import MaterialLibrary
from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.catalogue import HOOP_DIAMETERS, MID_SPACINGS, Keys, leg_layouts
from osbridge.design.frames.quantity import hoop_mass
from osbridge.structure.requirement import Requirement

Cage = TypeVar("Cage", BeamCage, ColumnCage)
_MINIMA = (
    kinds.BEAM_LEAST_RATIO,
    kinds.BEAM_TENSION_STEEL,
    kinds.BEAM_COMPRESSION_STEEL,
    kinds.COLUMN_LEAST_RATIO,
    kinds.COLUMN_AXIAL_STEEL,
    kinds.COLUMN_BAR_SPACING,
)
_CROWDED_SPACING = 0.08
_CROWDING_COST = 1.4  # closer hoops hinder the pour, so thicker ones are preferred


def all_met(requirements: Iterable[Requirement]) -> bool:
    return all(requirement.met for requirement in requirements)


class Stock(Generic[Cage]):
    """The cages of one section. Groups share it, so that each cage is analysed once."""

    def __init__(self, token: Cage, bars: Sequence[Keys], spacings: Sequence[float], library: MaterialLibrary) -> None:
        self._token: Cage = token
        self._library = library
        self.bars = bars
        self.spacings = spacings
        self._made: dict[tuple[Cage, str], Cage | None] = {}
        self._by_bars: dict[tuple[int, float], Cage | None] = {}

    def changed(self, cage: Cage, keys: Keys) -> Cage | None:
        """None if the bars do not fit."""
        if (key := (cage, repr(keys))) not in self._made:
            self._made[key] = self._built(cage, keys)
        return self._made[key]

    def with_bars(self, index: int, hoop_diameter: float) -> Cage | None:
        if (key := (index, hoop_diameter)) not in self._by_bars:
            hoops = {"hoops": SpacedBars(hoop_diameter, 0.1), "hooks": self._token.entry.hooks or "135"}
            self._by_bars[key] = self._built(self._token, {**self.bars[index], **hoops})
        return self._by_bars[key]

    def _built(self, cage: Cage, keys: Keys) -> Cage | None:
        try:
            return type(cage)(cage.entry.model_copy(update=keys), self._library)
        except ValueError:
            return None


class Tests(NamedTuple, Generic[Cage]):
    """The requirements of a whole group, for a trial cage."""

    bars: Callable[[Cage], Iterable[Requirement]]
    hoops: Callable[[Cage], Iterable[Requirement]]
    mid_hoops: Callable[[Cage], Iterable[Requirement]] | None
    """None if the hoops are to be alike from end to end."""


class Search(Generic[Cage]):
    """It only moves on to dearer bars, so it ends. Where nothing meets the requirements, it holds the nearest miss."""

    def __init__(self, stock: Stock[Cage], tests: Tests[Cage], token: Cage) -> None:
        self.stock: Stock[Cage] = stock
        self._tests: Tests[Cage] = tests
        self.cage: Cage = token
        self._index = -1
        self._hoop_diameter = HOOP_DIAMETERS[0]
        if not self.advance():
            self._take_nearest_miss()

    def advance(self, wanted: Callable[[Cage], bool] = lambda _: True) -> bool:
        """Move on to the next bars that meet their requirements and are `wanted`, if there are any."""
        for index in range(self._index + 1, len(self.stock.bars)):
            cage = self.stock.with_bars(index, self._hoop_diameter)
            if cage and wanted(cage) and all_met(self._tests.bars(cage)):
                self._index = index
                self.cage = cage
                return True
        return False

    def _take_nearest_miss(self) -> None:
        """What it then fails is named as the cause, so it meets the code's minima wherever bars that do so fit."""

        def miss(requirement: Requirement) -> tuple[bool, float]:
            return requirement.kind in _MINIMA and not requirement.met, requirement.ratio

        least = True, math.inf
        for index in range(len(self.stock.bars)):
            cage = self.stock.with_bars(index, self._hoop_diameter)
            if cage and all(miss(requirement) < least for requirement in self._tests.bars(cage)):
                least = max(map(miss, self._tests.bars(cage)))
                self.cage = cage
        self._index = len(self.stock.bars)

    def fit_hoops(self) -> bool:
        """Returns whether that left the bars as they were: thicker hoops push them inwards."""
        layouts = [(legs, diameter) for legs in leg_layouts(self.cage) for diameter in HOOP_DIAMETERS]
        fitting = [cage for layout in layouts if (cage := self._widest(self.cage, "hoops", *layout, self._tests.hoops))]
        if fitting:
            self.cage = min(fitting, key=_cost)
        else:
            legs, diameter = layouts[-1]
            self.cage = (
                self.stock.changed(self.cage, {**legs, "hoops": SpacedBars(diameter, self.stock.spacings[0])})
                or self.cage
            )
        self._hoop_diameter = self.cage.hoops.diameter
        return all_met(self._tests.bars(self.cage)) or not self.advance()

    def open_middle(self) -> None:
        if self._tests.mid_hoops and any(True for _ in self._tests.mid_hoops(self.cage)):
            opened = self._widest(self.cage, "mid_hoops", {}, self._hoop_diameter, self._tests.mid_hoops)
            if opened and opened.mid_hoops.spacing > opened.hoops.spacing:
                self.cage = opened

    def _widest(
        self, cage: Cage, key: str, legs: Keys, diameter: float, test: Callable[[Cage], Iterable[Requirement]]
    ) -> Cage | None:
        def spaced(spacing: float) -> Cage | None:
            return self.stock.changed(cage, {**legs, key: SpacedBars(diameter, spacing)})

        def fails(spacing: float) -> bool:
            return not ((trial := spaced(spacing)) and all_met(test(trial)))

        spacings = self.stock.spacings if key == "hoops" else MID_SPACINGS
        count = bisect.bisect_left(spacings, True, key=fails)
        return spaced(spacings[count - 1]) if count else None


def _cost(cage: BeamCage | ColumnCage) -> float:
    return hoop_mass(cage, cage.hoops) * (_CROWDING_COST if cage.hoops.spacing < _CROWDED_SPACING else 1.0)
