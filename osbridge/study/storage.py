"""Findings as `summary.json` and CSV tables, and back."""

import io
import json
import math
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from osbridge.arrays import significant
from osbridge.assess import tidy
from osbridge.assess.findings import Findings
from osbridge.description import yaml_source
from osbridge.description.model import Model
from osbridge.engine.job import engine_version
from osbridge.study.folder import SUMMARY, ResultsFolder
from osbridge.version import __version__

FORMAT = 1
# A spreadsheet would run a cell that starts with one of these; a leading apostrophe keeps it text.
_RISKY_START = r"[=+\-@\t\r']"


def save(model: Model, findings: Findings, folder: ResultsFolder, title: str | None = None) -> None:
    """The summary is written last, so a folder that has one is whole."""
    findings.add_rows("checks", (check.record() for check in findings.checks))
    if "sweep" not in findings.summary:
        findings.add_rows(tidy.TABLE, (each._asdict() for each in findings.observations()))
    tables = {name: as_frame(blocks) for name, blocks in findings.tables.items() if blocks}
    about = {}
    for name, table in tables.items():
        folder.write(f"tables/{name}.csv", data := to_csv(table))
        about[name] = {"text_columns": _text_columns(table), "checksum": _checksum(data)}
    for name, text in findings.files.items():
        folder.write(name, text.encode())
    summary = {
        "format": FORMAT,
        "name": title or model.title,
        "code": model.code,
        "versions": {"osbridge": __version__, "opensees": engine_version()},
        "verdict": findings.verdict,
        "limit_states": [],
        "unfinished": findings.unfinished,
        "warnings": list(dict.fromkeys(findings.warnings)),
        **findings.summary,
        "checks": findings.governing_records(),
        "assumptions": list(dict.fromkeys(findings.assumptions)),
        "tables": about,
        "files": [name for name in folder.written if not name.startswith("tables/")],
        "input": yaml_source.dump(model.tree),
    }
    folder.write(SUMMARY, json.dumps(strict(summary), indent=1, allow_nan=False).encode())


def as_frame(blocks: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    columns: dict[str, list[Any]] = {name: [] for name in blocks[0]}
    for block in blocks:
        length = max(len(value) for value in block.values() if isinstance(value, list | tuple | np.ndarray))
        for name, value in block.items():
            columns[name] += list(value) if isinstance(value, list | tuple | np.ndarray) else [value] * length
    return pd.DataFrame({name: _one_kind(values) for name, values in columns.items()})


def _one_kind(values: list[Any]) -> list[Any]:
    """A column that mixes numbers and text is text, so that all its text is guarded."""
    kinds = set(map(type, values)) - {type(None)}
    mixed = any(issubclass(kind, str) for kind in kinds) and not all(issubclass(kind, str) for kind in kinds)
    return [None if pd.isna(value) else str(value) for value in values] if mixed else values


def to_csv(table: pd.DataFrame) -> bytes:
    guarded = {
        name: table[name].astype("string").str.replace(f"^(?={_RISKY_START})", "'", regex=True)
        for name in _text_columns(table)
    }
    text = table.assign(**guarded).to_csv(index=False, float_format=_rounded, lineterminator="\n")
    # Spreadsheets need the byte-order mark to read anything but ASCII.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")


def read_table(path: Path, text_columns: Sequence[str], checksum: int | None = None) -> pd.DataFrame:
    """Raises ValueError if the file is no longer what was written."""
    data = path.read_bytes()
    if checksum not in (None, _checksum(data)):
        raise ValueError(f"{path.name} has changed since it was written")
    table = pd.read_csv(io.BytesIO(data), dtype=dict.fromkeys(text_columns, str), keep_default_na=False, na_values=[""])
    return table.assign(**{name: table[name].fillna("").str.removeprefix("'") for name in text_columns})


def strict(value: Any) -> Any:
    """Plain JSON data, with null for a number that is not finite."""
    if isinstance(value, Mapping):
        return {str(key): strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [strict(item) for item in value]
    if isinstance(value, np.generic):
        return strict(value.item())
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _rounded(value: Any) -> str:
    return repr(significant(value, 10))


def _checksum(data: bytes) -> int:
    """Version control may change the line endings."""
    return zlib.crc32(data.replace(b"\r", b""))


def _text_columns(table: pd.DataFrame) -> list[str]:
    return [name for name in table.columns if pd.api.types.infer_dtype(table[name], skipna=True) == "string"]
