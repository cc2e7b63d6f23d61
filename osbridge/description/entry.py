"""The base of every part of the model file, and the wording of its faults."""

import re
from collections.abc import Iterable
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, ModelWrapValidatorHandler, ValidationError, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from osbridge.description.tree import KeyPath
from osbridge.errors import suggest

_EXPECTED = {
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "dict_type": "keys and values",
    "int_from_float": "a whole number",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "model_attributes_type": "keys and values",
    "model_type": "keys and values",
    "string_type": "text",
    "tuple_type": "a list, in square brackets or with one '-' for each item",
}


class Entry(BaseModel):
    """Immutable, and intolerant of unknown keys. Attribute docstrings become the schema's descriptions."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", use_attribute_docstrings=True, coerce_numbers_to_str=True, defer_build=True
    )

    @model_validator(mode="wrap")
    @classmethod
    def _reword(cls, data: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        try:
            return handler({} if data == "" else data)
        except ValidationError as error:
            keys = {field.alias or name: field.description for name, field in cls.model_fields.items()}
            raise located_error(_reworded(error.errors(), keys)) from None


def located_error(faults: Iterable[tuple[KeyPath, str]]) -> ValidationError:
    """An error for a validator to raise; each path is relative to the value being validated."""
    details = [
        InitErrorDetails(type=PydanticCustomError("worded", "{text}", {"text": text}), loc=tuple(path), input=None)
        for path, text in faults
    ]
    return ValidationError.from_exception_data("model", details)


def without_tags(error: ValidationError) -> ValidationError:
    """That of a union by `type`. Its paths start with the type, which could be taken for a key, as `steel` is."""
    return located_error((fault["loc"][1:], _wording(fault, {})) for fault in error.errors())


def _reworded(errors: list[ErrorDetails], keys: dict[str, str | None]) -> list[tuple[KeyPath, str]]:
    faults = [(error, _wording(error, keys)) for error in errors]
    hints = " ".join(text for error, text in faults if error["type"] == "extra_forbidden")
    # A misspelt key is one fault, not also a missing key.
    return [
        (error["loc"], text)
        for error, text in faults
        if not (
            error["type"] == "missing" and re.search(f"(mean|write|or) '{re.escape(str(error['loc'][-1]))}[':]", hints)
        )
    ]


def _wording(error: ErrorDetails, keys: dict[str, str | None]) -> str:
    kind = error["type"]
    context = error.get("ctx", {})
    key = str(error["loc"][-1]) if error["loc"] else ""
    if kind == "extra_forbidden":
        if key[:1].isdigit():
            return "a decimal comma splits a value inside braces; use a point or quotes, or for a list, square brackets"
        if key.partition(":")[0] in keys:
            return f"needs a space after its colon; write '{key.replace(':', ': ', 1)}'"
        return f"unknown key; {suggest(key, keys)}"
    if kind == "missing":
        return f"'{key}' is missing. {keys[key]}" if key in keys else "has too few items; add the missing one"
    if kind == "too_long":
        return f"has {context['actual_length']} items, and should have at most {context['max_length']}"
    if kind == "value_error":
        return str(context["error"])
    if kind == "union_tag_not_found":
        return "'type' is missing; say what this is"
    if kind == "union_tag_invalid":
        tags = [tag.strip("' ") for tag in context["expected_tags"].split(",")]
        return f"unknown type '{context['tag']}'; {suggest(context['tag'], tags)}"
    if kind in _EXPECTED:
        return f"should be {_EXPECTED[kind]}, not {shown(error['input'])}"
    return error["msg"].removeprefix("Input ").removeprefix("Tuple ").removesuffix(" after validation")


def shown(value: object) -> str:
    """A wrong value, briefly."""
    if isinstance(value, dict | list):
        return "keys and values" if isinstance(value, dict) else "a list"
    return "nothing" if value in (None, "") else f"'{str(value)[:60]}'"
