"""Findings as `summary.json` and the tables beside it."""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from osbridge.assess import study_table
from osbridge.assess.findings import Findings
from osbridge.description import yaml_source
from osbridge.description.families import installed_families
from osbridge.description.model import Model
from osbridge.engine.installation import engine_version
from osbridge.study.folder import SUMMARY, ResultsFolder
from osbridge.study.tables import as_columns, as_frame, checksum_of, text_columns, to_csv
from osbridge.study.texts import TEXTS, StoredTexts
from osbridge.version import __version__

FORMAT = 1


def save(model: Model, findings: Findings, folder: ResultsFolder, title: str | None = None) -> None:
    """The summary is written last, so a folder that has one is whole."""
    findings.add_rows("checks", (check.record() for check in findings.checks))
    if not model.sweep:
        findings.add_rows(study_table.TABLE, (row._asdict() for row in observations(findings)))
    tables = {name: as_frame(blocks) for name, blocks in findings.tables.items() if blocks}
    about = {}
    for name, table in tables.items():
        folder.write(f"tables/{name}.csv", data := to_csv(table))
        about[name] = {"text_columns": text_columns(table), "checksum": checksum_of(data)}
    for name, text in findings.files.items():
        folder.write(name, text.encode())
    summary = {
        "format": FORMAT,
        "name": title or model.title,
        "code": model.code,
        "versions": _versions(),
        "verdict": findings.verdict,
        "limit_states": [],
        "unfinished": findings.unfinished,
        "warnings": list(dict.fromkeys(findings.warnings)),
        **findings.summary,
        "checks": findings.governing_records(),
        "check_kinds": findings.kind_records(),
        "assumptions": list(dict.fromkeys(findings.assumptions)),
        "tables": about,
        "files": sorted({TEXTS, *(name for name in folder.written if not name.startswith("tables/"))}),
        "input": yaml_source.dump(model.tree),
    }
    summary = strict(summary)
    texts = StoredTexts.of(summary, {name: as_columns(findings.tables[name]) for name in tables})
    folder.write(TEXTS, texts.to_bytes())
    folder.write(SUMMARY, json.dumps(summary, indent=1, allow_nan=False).encode())


def observations(findings: Findings) -> list[study_table.Observation]:
    """What is stored in the summary, as the rows of one tidy table."""
    return list(study_table.observations({**findings.summary, "checks": findings.governing_records()}))


def _versions() -> dict[str, Any]:
    versions: dict[str, Any] = {"osbridge": __version__, "opensees": engine_version()}
    if installed := installed_families():
        versions["families"] = {family.key: f"{package} {version}" for family, package, version in installed}
    return versions


def strict(value: Any) -> Any:
    """Plain JSON data, with null for a number that is not finite."""
    if isinstance(value, Mapping):
        return {str(key): strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [strict(item) for item in value]
    if isinstance(value, np.generic):
        return strict(value.item())
    return None if isinstance(value, float) and not math.isfinite(value) else value
