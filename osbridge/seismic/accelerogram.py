"""Ground acceleration histories."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from osbridge.arrays import Array
from osbridge.seismic.direction import Direction


@dataclass(frozen=True, eq=False)
class Accelerogram:
    """One component in g, sampled every `dt` seconds from time zero."""

    name: str
    dt: float
    values: Array
    path: Path | None = None
    direction: Direction | None = None
    recording: str | None = None
    """The earthquake and the instrument, in the header's words: the same for components that belong together."""
    unprocessed: bool = False
    """Whether its file says so."""
    notes: tuple[str, ...] = ()
    """What the reader found doubtful."""
    assumed: tuple[str, ...] = ()
    """What the reader took for granted, since the file does not state it."""

    @property
    def duration(self) -> float:
        """In s."""
        return self.dt * (len(self.values) - 1)

    @property
    def pga(self) -> float:
        """The peak ground acceleration, in g."""
        return float(np.abs(self.values).max())

    @property
    def vertical(self) -> bool:
        return self.direction is not None and self.direction.vertical


@dataclass(frozen=True, eq=False)
class Pair:
    """Two horizontal components that act together, along x and y. They may differ in length."""

    name: str
    x: Accelerogram
    y: Accelerogram
    notes: tuple[str, ...] = ()
    """What was doubtful in pairing them, or was left out of their folder."""
    copy_of: str | None = None
    """The name of an earlier pair of its set that is the same ground motion."""

    @property
    def motion(self) -> str:
        """A name that copies share, since they count as one."""
        return self.copy_of or self.name

    @property
    def components(self) -> tuple[Accelerogram, Accelerogram]:
        return self.x, self.y


def distinct_names(pairs: Sequence[Pair]) -> list[str]:
    """Pairs that share a name are told apart by their number."""
    names = [pair.name for pair in pairs]
    return [name if names.count(name) == 1 else f"{name}-{number}" for number, name in enumerate(names, start=1)]
