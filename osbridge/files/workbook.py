"""A sheet of an xlsx workbook as rows of cells."""

import io
import warnings
import zipfile
from contextlib import closing
from itertools import zip_longest
from pathlib import Path
from typing import TypeAlias

from osbridge.errors import InputError, Problem, suggest
from osbridge.files.cells import Exact, Row
from osbridge.files.text import MAX_BYTES

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_NOT_COMPUTED = "#UNCALCULATED!"
_Sheet: TypeAlias = list[tuple[object, ...]]


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_EXCEL))


def read_sheet(data: bytes, path: Path, name: str | None) -> list[Row]:
    """The rows that hold anything, of the sheet so named or else of the only one that is not empty."""
    sheets = _sheets(data, path, computed=False)
    title = _chosen(sheets, name, path)
    typed = sheets[title]
    computed = _sheets(data, path, computed=True)[title] if any(_is_formula(c) for row in typed for c in row) else typed
    rows = [
        Row(number, [_text(*pair) for pair in zip_longest(*pairs)])
        for number, pairs in enumerate(zip(typed, computed, strict=False), start=1)
        if any(cell is not None for cell in pairs[0])
    ]
    width = max((len(row.cells) for row in rows), default=0)
    return [Row(row.line, row.cells + [""] * (width - len(row.cells))) for row in rows if any(row.cells)]


def _sheets(data: bytes, path: Path, *, computed: bool) -> dict[str, _Sheet]:
    import openpyxl  # slow to import, and most tables are text

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        if size <= MAX_BYTES:
            with (
                warnings.catch_warnings(action="ignore"),  # of styles and extensions, which hold no values
                closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed)) as book,
            ):
                for sheet in book.worksheets:
                    # Some programs state a size that would cut the table short.
                    sheet.reset_dimensions()
                return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets}
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise
        cause = "is damaged, has a password, or is a workbook of another kind (xls, ods)"
        raise InputError(Problem(f"{cause}; save it as xlsx or CSV", path)) from error
    raise InputError(Problem(f"unpacks to more than {MAX_BYTES / 1e6:g} MB; save the one sheet as CSV", path))


def _chosen(sheets: dict[str, _Sheet], name: str | None, path: Path) -> str:
    if name is not None:
        for title in sheets:
            if title.strip().casefold() == name.strip().casefold():
                return title
        raise InputError(Problem(f"has no sheet '{name}'; {suggest(name, sheets)}", path))
    filled = [title for title, rows in sheets.items() if any(cell is not None for row in rows for cell in row)]
    if not filled:
        raise InputError(Problem("has only empty sheets; is it the right file?", path))
    if len(filled) > 1:
        remedy = "keep one, or name it with `sheet` if this is a capacity curve or a protocol"
        raise InputError(Problem(f"has the sheets {', '.join(map(repr, filled))}; {remedy}", path))
    return filled[0]


def _is_formula(typed: object) -> bool:
    return typed.startswith("=") if isinstance(typed, str) else type(typed).__name__.endswith("Formula")


def _text(typed: object, value: object) -> str:
    if value is None:
        return _NOT_COMPUTED if _is_formula(typed) else ""
    return Exact(value) if type(value) in (int, float) else " ".join(str(value).split())
