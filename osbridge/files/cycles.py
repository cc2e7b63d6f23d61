"""A protocol that a table gives as amplitudes, each with its number of cycles."""

import re

import numpy as np

from osbridge.arrays import Array
from osbridge.files.headings import bare_name
from osbridge.files.measures import CYCLES
from osbridge.files.table import Table

_MOST_CYCLES = 1000
# 'Cycles' and 'n. cicli' say how many there are. 'Cycle' and 'ciclo n.' may say which one a row belongs to.
_HOW_MANY = re.compile(r"cycles|cicli|count|rep|ripet|^n ?cyc")
_AMPLITUDE = re.compile(r"amplitud|ampiezz")
_IN_TURN = "`cycles: none` if the displacements are to be reached in turn"


def cycle_column(table: Table, column: int, displacements: Array) -> int | None:
    """That which counts the cycles of each row; None if the displacements of `column` are a history."""
    found = [
        other for other in table.columns if other != column and any(map(CYCLES.is_named_by, table.headings(other)))
    ]
    steps = np.diff(displacements, prepend=0)
    turns_back = steps.min() < 0 < steps.max()
    if not found:
        if not turns_back and _AMPLITUDE.search(bare_name(" ".join(table.headings(column)))):
            remedy = f"add a column headed Cycles, name one in `cycles`, or write {_IN_TURN}"
            raise table.fault("gives amplitudes, but not their numbers of cycles", remedy)
        return None
    numbers = table.numbers(found[0])
    says_how_many = bool(_HOW_MANY.search(bare_name(" ".join(table.headings(found[0])))))
    one_sign = not displacements.min() < 0 < displacements.max()
    never_falls = bool((np.diff(numbers) >= 0).all())
    counts_up = never_falls and numbers[0] <= 1 and numbers[-1] > numbers[0]
    if turns_back and (counts_up or not says_how_many or (not one_sign and (numbers == 1).all())):
        return None
    if len(found) == 1 and says_how_many and one_sign and not counts_up:
        return found[0]
    remedy = f"write `cycles: {found[0] + 1}` if each row is an amplitude with that many cycles, or {_IN_TURN}"
    raise table.fault(f"column {found[0] + 1} could count the cycles, or only number them", remedy)


def cycle_counts(table: Table, column: int, amplitudes: Array) -> list[int]:
    counts = table.numbers(column)
    for point in np.flatnonzero((counts % 1 != 0) | (counts < 0) | (counts > _MOST_CYCLES)).tolist():
        message = f"{counts[point]:g} is no number of cycles; write a whole number up to {_MOST_CYCLES}"
        raise table.fault_at(point, message)
    if amplitudes.min() < 0 < amplitudes.max():
        message = "the amplitudes have both signs; give each once, since a cycle goes both ways"
        raise table.fault_at(int(np.argmax(amplitudes < 0)), message)
    if not (counts * amplitudes).any():
        raise table.fault("has no cycle", "give an amplitude and a number of cycles above 0")
    return [int(count) if amplitude else 0 for count, amplitude in zip(counts, amplitudes, strict=True)]
