"""Cells pasted from a spreadsheet under `key: |`, where a model file takes a list of points."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, get_args

import numpy as np
from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from osbridge.description.entry import located_error
from osbridge.errors import InputError
from osbridge.files.cells import is_value
from osbridge.files.headings import Measure
from osbridge.files.table import Table, pasted_table

_TWO_POINTS = 4  # numbers


@dataclass(frozen=True)
class Pasted:
    text: str
    line: int | None
    """That of its key, if it was written in a file."""

    @classmethod
    def of(cls, value: object) -> "Pasted | None":
        """None for a list, or for a single value such as `40 mm`."""
        if not isinstance(value, str):
            return None
        if len(value.strip().splitlines()) > 1:
            return cls(str(value), getattr(value, "line", None))
        if sum(map(is_value, value.replace(";", " ").split())) >= _TWO_POINTS:
            raise ValueError("has its rows run together; write | after the colon, and paste the cells below, indented")
        return None

    def table(self, *, single_column: bool = False) -> Table:
        return pasted_table(self.text, single_column=single_column)

    @contextmanager
    def faults_at(self, *path: str) -> Iterator[None]:
        """Reports the table's faults with the model's own, by the lines of the model file."""
        try:
            yield
        except InputError as error:
            raise located_error((path, self._place(fault.line) + fault.message) for fault in error.problems) from None

    def _place(self, row: int | None) -> str:
        if row is None:
            return ""
        return f"row {row}: " if self.line is None else f"line {self.line + row}: "


class OrPasted:
    """An annotation for `list | Pasted`, which leaves the cells for its entry to read."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        listed, _ = get_args(source)
        return core_schema.no_info_wrap_validator_function(self._validate, handler.generate_schema(listed))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {"anyOf": [handler(schema), {"type": "string", "pattern": "\\n"}]}

    def _validate(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> object:
        return Pasted.of(value) or validate(value)


class PastedAs(OrPasted):
    """An annotation for a list of points: cells become that list, with a column for each measure."""

    def __init__(self, measures: Sequence[Measure]) -> None:
        self._measures = measures

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(self._validate, handler(source))

    def _validate(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> object:
        pasted = Pasted.of(value)
        if pasted is None:
            return validate(value)
        remedy = f"head the columns {' and '.join(measure.name for measure in self._measures)}"
        with pasted.faults_at():
            table = pasted.table()
            columns = table.choose([(measure, None) for measure in self._measures], remedy)
            values = [table.values(column, measure) for column, measure in zip(columns, self._measures, strict=True)]
        return validate(np.column_stack(values).tolist())
