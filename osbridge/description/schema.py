"""The JSON Schema of the model file, for completion and checking in editors."""

from typing import Any

from osbridge.description.model import model_class

_DEFINITIONS = "#/$defs/"
_PARTIAL = "Partial"


def json_schema() -> dict[str, Any]:
    """A file that includes others may leave any key to them, or remove one of theirs with null."""
    whole = whole_model_schema()
    definitions = whole.pop("$defs")
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "properties": _partial(whole)["properties"],
        "additionalProperties": False,
        "if": {"required": ["include"]},
        "else": whole,
        "$defs": definitions | {_PARTIAL + name: _partial(definition) for name, definition in definitions.items()},
    }


def whole_model_schema() -> dict[str, Any]:
    schema = model_class().model_json_schema()
    paths = {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}
    schema["properties"]["include"] = {**paths, "description": "Other files to merge in; keys written here win."}
    return schema


def _partial(schema: Any) -> Any:
    if isinstance(schema, list):
        return [_partial(item) for item in schema]
    if isinstance(schema, str) and schema.startswith(_DEFINITIONS):
        return schema.replace(_DEFINITIONS, _DEFINITIONS + _PARTIAL)
    if not isinstance(schema, dict):
        return schema
    # Without their required keys, the members of a union no longer exclude each other.
    loose = {
        "anyOf" if key == "oneOf" else key: _partial(value)
        for key, value in schema.items()
        if key not in ("required", "discriminator")
    }
    return loose | {"type": ["object", "null"]} if schema.get("type") == "object" else loose
