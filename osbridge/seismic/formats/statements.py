"""All that a plain text file says of its samples, and what is settled from it. Nothing is passed over in silence."""

from collections.abc import Iterator
from dataclasses import dataclass

from osbridge.seismic.direction import Direction
from osbridge.seismic.formats import header, steps
from osbridge.seismic.formats.columns import LEAST_UNLISTED
from osbridge.seismic.formats.source import RecordFile, Stated
from osbridge.text import Text
from osbridge.units import ACCELERATION

Rows = dict[int, list[float]]
"""The numbers of each line, by its index."""


@dataclass(frozen=True)
class LeadingNumbers:
    """A bare line or two of numbers above the samples, such as `600 0.01`."""

    count: int | None = None
    others: tuple[float, ...] = ()


@dataclass(frozen=True)
class Statements:
    source: RecordFile
    remarks: list[str]
    """The words above, beside and below the samples."""
    opening: LeadingNumbers
    count: int | None
    step_of_times: float | None = None
    notes: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()

    def stated(self, heading_units: str | None, heading_direction: Direction | None) -> Stated:
        """Of the component under one heading."""
        dt = self._step()
        units = heading_units or header.stated_units(self.remarks)
        return Stated(
            dt=dt,
            units=units,
            count=self.opening.count if self.count is None else self.count,
            direction=heading_direction or header.names_a_vertical(self.remarks),
            notes=(*self.notes, *self._passed_over(dt, units)),
            assumed=self.assumed,
        )

    def _step(self) -> float | None:
        named = steps.stated_steps("\n".join(self.remarks))
        if times := self.step_of_times:
            if named and not any(steps.agree(step, times) for step in named):
                message = f"its header says that the step is {named[0]:g} s, but its times {times:g} s; correct one"
                raise self.source.error(message)
            return times
        found = named or list(dict.fromkeys(filter(steps.is_plausible, self.opening.others)))
        if len(found) < 2:
            return next(iter(found), None)
        if any(steps.agree(step, self.source.given.dt or 0.0) for step in found):
            return None
        raise self.source.error(
            f"its header could mean a time step of {found[0]:g} s or of {found[1]:g} s; give the right one with --dt, "
            "or with `dt` under `records` in a model"
        )

    def _passed_over(self, dt: float | None, units: str | None) -> Iterator[str]:
        """What the file says that may contradict the reading."""
        given = self.source.given
        if dt is None and given.dt:
            possible = list(steps.possible_steps(self.remarks))
            if possible and not any(steps.agree(step, given.dt) for _, step in possible):
                words = possible[0][0]
                yield Text(
                    "has '{words}' in its header, but is read at the {dt:g} s given; check its step",
                    words=words,
                    dt=given.dt,
                )
            elif any(self.opening.others) and not any(map(steps.is_plausible, self.opening.others)):
                yield Text(
                    "opens with numbers that were not understood, and is read at the {dt:g} s given", dt=given.dt
                )
        if units is None and given.units:
            mentioned = header.mentioned_units(self.remarks)
            if mentioned and ACCELERATION.factor(given.units) not in map(ACCELERATION.factor, mentioned):
                yield Text(
                    "has '{mentioned}' in its header, but is read in the {units} given; check its units",
                    mentioned=mentioned[0],
                    units=given.units,
                )
        if (factor := header.stated_factor("\n".join(self.remarks))) not in (None, 1):
            yield Text(
                "names a scale factor of {factor:g}, which was not applied: its samples were read as they stand",
                factor=factor,
            )


def without_opening_rows(rows: Rows) -> tuple[Rows, LeadingNumbers]:
    """Some files open with a bare line or two that hold the sample count and the step."""
    items = list(rows.items())
    for skipped in (1, 2):
        numbers = [value for _, row in items[:skipped] for value in row]
        counts = {len(items) - skipped, sum(len(row) for _, row in items[skipped:])}
        if any(value in counts and value >= LEAST_UNLISTED for value in numbers):
            return dict(items[skipped:]), LeadingNumbers(
                others=tuple(value for value in numbers if value not in counts)
            )
    match [row for _, row in items[:2]]:
        case [[count, step, *rest] as first, second] if len(first) != len(second):
            if count.is_integer() and count >= LEAST_UNLISTED and steps.is_plausible(step):
                return dict(items[1:]), LeadingNumbers(
                    int(count), (step, *rest)
                )  # the count is wrong, and will be refused
    return rows, LeadingNumbers()
