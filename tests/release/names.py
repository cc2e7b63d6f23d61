"""The names that a user's program can depend on, each as one line of text."""

import inspect
import re
from pathlib import Path

import typer

import osbridge
from osbridge.cli import app
from osbridge.description.schema import whole_model_schema

FOLDER = Path(__file__).parent
MODELS = FOLDER / "models"
STORED = ("frame", "masonry", "sweep", "time-history", "curve")
"""The models whose results each release stores."""


def interface_names():
    names = {
        *_command_names(typer.main.get_command(app), path="osbridge"),
        *_python_names(),
        *_model_keys(),
    }
    return sorted(names)


def result_names(results):
    """The keys of the summary and the columns of the tables."""
    columns = {f"table {name}: {column}" for name, table in results.tables.items() for column in table.columns}
    summary = {key: value for key, value in results.summary.items() if key != "tables"}
    return columns | set(_summary_keys(summary, path="summary"))


def _summary_keys(value, path):
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from _summary_keys(item, path=f"{path}.{key}")
    elif isinstance(value, list):
        # A list may be empty at one limit state, so the keys of its items count at any.
        any_state = re.sub(r"\bSL[ODVC]\b", "STATE", path)
        for item in value:
            yield from _summary_keys(item, path=f"{any_state}[]")


def _command_names(command, path):
    yield f"command {path}"
    arguments = [parameter for parameter in command.params if parameter.param_type_name == "argument"]
    for position, argument in enumerate(arguments, start=1):
        yield f"command {path}: argument {position}, {argument.name}"
    for option in command.params:
        if option not in arguments:
            yield from (f"command {path} {flag}" for flag in (*option.opts, *option.secondary_opts))
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from _command_names(subcommand, path=f"{path} {name}")


def _python_names():
    public = {f"osbridge.{name}": getattr(osbridge, name) for name in osbridge.__all__}
    for kind in (osbridge.Results, osbridge.Model):
        for base in kind.__mro__:
            if base.__module__.startswith("osbridge"):
                members = dict.fromkeys(inspect.get_annotations(base)) | dict(vars(base))
                own = {name: member for name, member in members.items() if not name.startswith(("_", "model_"))}
                public |= {f"osbridge.{kind.__name__}.{name}": member for name, member in own.items()}
    for name, member in public.items():
        yield f"python {name}"
        if inspect.isfunction(member):
            for position, parameter in enumerate(inspect.signature(member).parameters.values(), start=1):
                place = "by keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"at {position}"
                yield f"python {name}: {parameter.name} {place}"


def _model_keys():
    schema = whole_model_schema()
    return _keys_under(schema, path="key ", definitions=schema["$defs"])


def _keys_under(schema, path, definitions):
    """Each key by its dotted path, and each word that it may take."""
    if "$ref" in schema:
        yield from _keys_under(definitions[schema["$ref"].split("/")[-1]], path, definitions)
    words = schema.get("enum", [schema["const"]] if "const" in schema else [])
    yield from (f"{path.rstrip('.')} = {word}" for word in words)
    for key, field in schema.get("properties", {}).items():
        yield path + key
        yield from _keys_under(field, f"{path}{key}.", definitions)
    if isinstance(schema.get("additionalProperties"), dict):
        yield from _keys_under(schema["additionalProperties"], f"{path}NAME.", definitions)
    parts = [*schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("prefixItems", ()), schema.get("items")]
    for part in parts:
        if isinstance(part, dict):
            yield from _keys_under(part, path, definitions)
