"""The `protocol` of a specimen."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from osbridge import units
from osbridge.description.entry import Entry
from osbridge.description.fields import Choice, Displacement, ExistingPath, OneOrMore
from osbridge.description.pasted import OrPasted, Pasted
from osbridge.files.cycles import cycle_column, cycle_counts
from osbridge.files.measures import CYCLES, IMPOSED_DISPLACEMENT
from osbridge.files.table import Table, read_table
from osbridge.text import Text

_NO_CYCLES = "none"
_Peaks = Annotated[tuple[Displacement, ...], OneOrMore(repeats=True)]


class Loading(NamedTuple):
    displacements: list[float]
    """To reach in turn, from zero."""
    cycles: int = 0
    """How many, if they were made from a table of amplitudes."""
    warnings: tuple[str, ...] = ()


class Protocol(Entry):
    """The displacements imposed on a specimen."""

    peaks: Annotated[_Peaks | Pasted, OrPasted()] | None = None
    """Displacements to reach in turn, from zero."""
    file: ExistingPath | None = None
    """A table of displacements, in place of `peaks`: the column so headed, or the only one."""
    sheet: str | None = None
    """The sheet of `file`, if it is a workbook with several."""
    column: str | None = None
    """The column of `file`, by its heading or by its number from 1, if the headings leave it in doubt."""
    cycles: str | None = None
    """The column with the number of cycles at each amplitude, or `none`, if the headings leave it in doubt."""
    unit: Annotated[str, Choice(units.LENGTH.factors)] | None = None
    """The file's unit, if its heading names none; otherwise m."""

    def displacements(self) -> list[float]:
        return self.loading().displacements

    def loading(self) -> Loading:
        if isinstance(self.peaks, Pasted):
            return self._tabulated(self.peaks.table(single_column=True))
        if self.file:
            return self._tabulated(read_table(self.file, self.sheet, single_column=True))
        return Loading(list(self.peaks or ()))

    def _tabulated(self, table: Table) -> Loading:
        remedy = "say which in `column`, by its heading or number"
        (column,) = table.choose([(IMPOSED_DISPLACEMENT, self.column)], remedy)
        counted = None
        if self.cycles and self.cycles.lower() != _NO_CYCLES:
            _, counted = table.choose([(IMPOSED_DISPLACEMENT, str(column + 1)), (CYCLES, self.cycles)], remedy)
        table = table.until_end_of([column] if counted is None else [column, counted])
        values = table.values(column, IMPOSED_DISPLACEMENT, self.unit, "unit")
        warnings: tuple[str, ...] = ()
        if not (self.unit or table.names_unit(column, IMPOSED_DISPLACEMENT)):
            warnings = (Text("The protocol's table names no unit, so its displacements are taken to be in m."),)
        if not self.cycles:
            counted = cycle_column(table, column, values)
        if counted is None:
            return Loading(values.tolist(), warnings=warnings)
        counts = cycle_counts(table, counted, values)
        peaks = []
        for amplitude, count in zip(values.tolist(), counts, strict=True):
            peaks += [amplitude, -amplitude] * count
        return Loading([*peaks, 0.0], sum(counts), warnings)

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if (self.peaks is None) == (self.file is None):
            raise ValueError("give either `peaks` or `file`")
        if self.sheet and self.file is None:
            raise ValueError("`sheet` describes a `file`; remove it, since `peaks` are given")
        if isinstance(self.peaks, Pasted):
            with self.peaks.faults_at("peaks"):
                self.loading()
        elif self.unit and self.file is None:
            raise ValueError("`unit` is that of a file; write each peak with its own, such as '40 mm'")
        elif (self.column or self.cycles) and self.file is None:
            raise ValueError("`column` and `cycles` describe a table; remove them, since `peaks` is a list")
        return self
