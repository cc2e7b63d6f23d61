"""What the commands have in common: exit statuses, the model argument, and writing a file."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from osbridge.errors import InputError, Problem

if TYPE_CHECKING:
    from osbridge.codes.limit_states import LimitState
    from osbridge.description.fields import Parsed
    from osbridge.description.model import Model

CHECK_FAILED = 1
BAD_INPUT = 2
UNFINISHED = 3

ModelFile = Annotated[Path, typer.Argument(metavar="MODEL", help="The model file.", show_default=False)]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="PATH=VALUE", help="Change a value, such as building.storeys.0.mass=200. May be repeated."
    ),
]
RecordsFolder = Annotated[
    Path | None,
    typer.Option("--records", metavar="DIR", help="Use this folder's accelerograms for the time histories."),
]


def load_model(path: Path, settings: list[str] | None, records: Path | None = None) -> "Model":
    from osbridge.description.compose import compose
    from osbridge.description.reader import read_model

    overrides: dict[str, object] = {}
    if records is not None:
        if not records.is_dir():
            raise InputError(Problem(f"there is no folder {records}; check the path", key="--records"))
        asked = compose(path, parse_settings(settings), []).mapping.get("analyses")
        time_history = [name for name in ("time_history", "ida", "stripes") if asked and name in asked.mapping]
        overrides = {f"analyses.{name}.records": {"folder": str(records)} for name in time_history or ["time_history"]}
    return read_model(path, overrides | parse_settings(settings))


def parse_settings(settings: list[str] | None) -> dict[str, object]:
    """The values of `--set`, by their dotted paths."""
    overrides: dict[str, object] = {}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not (equals and key.strip() and value.strip()):
            raise InputError(Problem(f"'{setting}' should be PATH=VALUE, such as site.soil=C", key="--set"))
        overrides[key.strip()] = value
    return overrides


@contextmanager
def faults_of(flag: str) -> Iterator[None]:
    try:
        yield
    except (InputError, ValueError) as error:
        raise InputError(Problem(str(error), key=flag)) from None


def named_state(states: Collection["LimitState"], name: str) -> "LimitState":
    """That of `--limit-state`, among those that have a hazard."""
    for state in states:
        if state == name.upper():
            return state
    raise InputError(Problem(f"the site has no hazard for {name}; use one of {', '.join(states)}", key="--limit-state"))


def write_new(path: Path, data: bytes, *, force: bool) -> None:
    from osbridge.files.atomic import write_atomically

    if path.is_dir() or (path.exists() and not force and path.read_bytes() != data):
        raise InputError(Problem("already exists; choose another name, or add --force to replace a file", path))
    write_atomically(path, data)


def parsed_number(kind: "Parsed", text: str, flag: str) -> float:
    with faults_of(flag):
        return float(kind.parse(text.strip()))
