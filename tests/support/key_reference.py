"""The text of docs/model-keys.md, from the model file's schema."""

from collections.abc import Iterator
from typing import Any

from osbridge.description.schema import whole_model_schema
from tests.support import ROOT

PAGE = ROOT / "docs" / "model-keys.md"
_INTRODUCTION = """# Keys of the model file

Written by `scripts/write_reference.py`. [The model file](model-file.md) explains the notation. A key in bold is
required; the unit is that of a bare number.
"""
Schema = dict[str, Any]


def page() -> str:
    schema = whole_model_schema()
    return "\n".join([_INTRODUCTION, *_tables(schema, "", schema["$defs"], set())])


def _tables(entry: Schema, path: str, definitions: Schema, seen: set[str]) -> Iterator[str]:
    kind = entry["properties"].get("type", {})
    title = f"`{path}`" if path else "Top level"
    yield f"## {title}" + (f", type {' or '.join(kind.get('enum') or [kind['const']])}" if kind else "") + "\n"
    yield " ".join(entry["description"].split()) + "\n\n| Key | Values | Default | Meaning |\n|---|---|---|---|"
    for key, field in entry["properties"].items():
        default = field.get("default")
        shown = "" if default in (None, []) else f"`{str(default).lower() if isinstance(default, bool) else default}`"
        name = f"**`{key}`**" if key in entry.get("required", ()) else f"`{key}`"
        if key != "type":
            yield f"| {name} | {_values(field)} | {shown} | {field.get('description', '')} |"
    yield ""
    for key, field in entry["properties"].items():
        for name in (part["$ref"].split("/")[-1] for part in _parts(field) if "$ref" in part):
            if name not in seen and "properties" in definitions[name]:
                seen.add(name)
                by_name = any(isinstance(part.get("additionalProperties"), dict) for part in _parts(field))
                named = ".NAME" if by_name else ""
                yield from _tables(definitions[name], f"{path}.{key}{named}".lstrip("."), definitions, seen)


def _parts(field: object) -> Iterator[Schema]:
    if isinstance(field, dict):
        yield field
    for item in field.values() if isinstance(field, dict) else field if isinstance(field, list) else ():
        yield from _parts(item)


def _values(field: Schema) -> str:
    found = [part.get("x-unit") or ", ".join(map(str, part.get("enum", ()))) for part in _parts(field)]
    return "; ".join(dict.fromkeys(text for text in found if text))
