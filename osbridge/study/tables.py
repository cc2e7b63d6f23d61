"""A table as a DataFrame and as CSV, and back."""

import io
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from osbridge.arrays import significant

# A spreadsheet would run a cell that starts with one of these; a leading apostrophe keeps it text.
_RISKY_START = r"[=+\-@\t\r']"


def as_columns(blocks: Sequence[Mapping[str, Any]]) -> dict[str, list[Any]]:
    columns: dict[str, list[Any]] = {name: [] for name in blocks[0]}
    for block in blocks:
        length = max(len(value) for value in block.values() if isinstance(value, list | tuple | np.ndarray))
        for name, value in block.items():
            columns[name] += list(value) if isinstance(value, list | tuple | np.ndarray) else [value] * length
    return columns


def as_frame(blocks: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    columns = as_columns(blocks)
    return pd.DataFrame({name: _one_kind(values) for name, values in columns.items()})


def _one_kind(values: list[Any]) -> list[Any]:
    """A column that mixes numbers and text is text, so that all its text is guarded."""
    kinds = set(map(type, values)) - {type(None)}
    mixed = any(issubclass(kind, str) for kind in kinds) and not all(issubclass(kind, str) for kind in kinds)
    return [None if pd.isna(value) else str(value) for value in values] if mixed else values


def to_csv(table: pd.DataFrame) -> bytes:
    guarded = {
        name: table[name].astype("string").str.replace(f"^(?={_RISKY_START})", "'", regex=True)
        for name in text_columns(table)
    }
    text = table.assign(**guarded).to_csv(index=False, float_format=_rounded, lineterminator="\n")
    # Spreadsheets need the byte-order mark to read anything but ASCII.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def from_csv(path: Path, texts: Sequence[str], checksum: int | None = None) -> pd.DataFrame:
    """Raises ValueError if the file is no longer what was written."""
    data = path.read_bytes()
    if checksum not in (None, checksum_of(data)):
        raise ValueError(f"{path.name} has changed since it was written")
    table = pd.read_csv(io.BytesIO(data), dtype=dict.fromkeys(texts, str), keep_default_na=False, na_values=[""])
    return table.assign(**{name: table[name].fillna("").str.removeprefix("'") for name in texts})


def _rounded(value: Any) -> str:
    return repr(significant(value, 10))


def checksum_of(data: bytes) -> int:
    """Version control may change the line endings."""
    return zlib.crc32(data.replace(b"\r", b""))


def text_columns(table: pd.DataFrame) -> list[str]:
    return [name for name in table.columns if pd.api.types.infer_dtype(table[name], skipna=True) == "string"]
