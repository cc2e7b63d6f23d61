"""The `records` of a time history."""

from collections.abc import Iterator
from itertools import cycle
from typing import Annotated, Self

from pydantic import Field, model_validator

from osbridge.description.entry import Entry, located_error
from osbridge.description.fields import Choice, ExistingPath, OneOrMore, Quantity
from osbridge.description.tree import KeyPath
from osbridge.seismic.accelerogram import Pair
from osbridge.seismic.copies import with_copies_marked, without_copies
from osbridge.seismic.formats.source import TIME_STEPS, Given
from osbridge.seismic.pairing import read_folder, read_pair
from osbridge.seismic.processing import Processing
from osbridge.units import ACCELERATION, NUMBER, TIME, Dimension

_TIME_STEP = Quantity(TIME, *TIME_STEPS)
_ACCELERATION_UNIT = Choice(ACCELERATION.factors)
_CORNER = Quantity(Dimension("frequency", "Hz", {"Hz": 1.0}), 0.01, 500)
_SCALE_BOUND = Quantity(NUMBER, 1, 1000)

_SOURCES = ("generate", "folder", "files")
READING_KEYS = ("dt", "units", "baseline", "highpass", "lowpass")


class Records(Entry):
    """The accelerograms: exactly one of `generate`, `folder` and `files`."""

    generate: Annotated[int, Field(ge=1, le=200)] | None = None
    """The number of artificial pairs to generate."""
    seed: int = Field(1, ge=0)
    """The seed of the generated pairs."""
    folder: ExistingPath | None = None
    """A folder of recorded components, which are paired; all are used, unless `select` is given."""
    files: Annotated[tuple[tuple[ExistingPath, ExistingPath], ...], Field(min_length=1)] | None = None
    """Pairs of files: the component along x, then along y. A file that holds both is named twice."""
    scale: Annotated[tuple[Annotated[float, Quantity(NUMBER, 1e-6, 1000)], ...], OneOrMore(repeats=True)] | None = None
    """One factor for all pairs, or one for each; if not given, recorded pairs are fitted to the spectrum."""
    select: Annotated[int, Field(ge=1, le=200)] | None = None
    """How many of the recorded pairs to choose and scale, so that their mean fits the spectrum."""
    max_scale: Annotated[float, _SCALE_BOUND] | None = None
    """The greatest factor that `select` may use, and the reciprocal of the least; 4 if not given."""
    dt: Annotated[tuple[Annotated[float, _TIME_STEP], ...], OneOrMore(repeats=True)] = ()
    """The time step of files that do not state it: one for all, or one for each pair of `files`."""
    units: Annotated[str, _ACCELERATION_UNIT] | None = None
    """The unit of files that do not state it."""
    baseline: bool = False
    """Whether to correct the baseline of the recorded components."""
    highpass: Annotated[float, _CORNER] | None = None
    """The frequency below which the recorded components are filtered out."""
    lowpass: Annotated[float, _CORNER] | None = None
    """The frequency above which the recorded components are filtered out."""

    @property
    def processing(self) -> Processing:
        return Processing(self.baseline, self.highpass, self.lowpass)

    def read_pairs(self) -> list[Pair]:
        """The pairs of `folder` or `files`, corrected and filtered as asked. `select` is offered no copies."""
        givens = [Given(dt, self.units) for dt in self.dt or (None,)]
        if self.folder:
            pairs = read_folder(self.folder, givens[0])
        else:
            pairs = [read_pair(x, y, given) for (x, y), given in zip(self.files or (), cycle(givens))]
        pairs = with_copies_marked([self.processing.apply_to_pair(pair) for pair in pairs])
        return without_copies(pairs) if self.select else pairs

    def pairs_run(self, recorded: int) -> int:
        """How many pairs are run at each limit state, when `recorded` were read."""
        return self.generate or self.select or recorded

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := list(self._faults()):
            raise located_error(faults)
        return self

    def _faults(self) -> Iterator[tuple[KeyPath, str]]:
        sources = [key for key in _SOURCES if getattr(self, key) is not None]
        if len(sources) != 1:
            message = "give exactly one of `generate`, `folder` and `files`"
            if sources:
                message += (
                    f". Keys from included files count too: to use `{sources[-1]}`, remove `{sources[0]}` here, or "
                    "the whole `records` entry if an included file gives the set"
                )
            yield sources[:1], message
        elif self.generate:
            for key in ("select", *READING_KEYS):
                if getattr(self, key):
                    yield (key,), "is for recorded accelerograms; remove it, or give `folder` or `files`"
        elif self.select and self.scale:
            yield ("select",), "chooses the scale factors itself; remove either `select` or `scale`"
        elif len(self.dt) > 1 and len(self.dt) != len(self.files or ()):
            yield ("dt",), "give one time step for all, or one for each pair of `files`"
        if self.max_scale and not self.select:
            yield ("max_scale",), "bounds the factors of `select`; add `select`, or remove it"
        if self.highpass and self.lowpass and self.highpass >= self.lowpass:
            yield ("highpass",), "should be below `lowpass`: the frequencies between the two are kept"
