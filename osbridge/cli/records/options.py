"""The options that say how to read records. They are the keys of a model's `records`, checked by the same code."""

from typing import TYPE_CHECKING, Annotated

import typer

from osbridge.errors import InputError, Problem

if TYPE_CHECKING:
    from osbridge.description.records import Records

TimeStep = Annotated[str | None, typer.Option(metavar="S", help="The time step of files that do not state it.")]
Units = Annotated[
    str | None, typer.Option(metavar="U", help="The unit of files that do not state it: g, m/s2, cm/s2, mm/s2 or gal.")
]
Baseline = Annotated[bool, typer.Option("--baseline", help="Correct the baseline.")]
Highpass = Annotated[str | None, typer.Option(metavar="HZ", help="Filter out lower frequencies.")]
Lowpass = Annotated[str | None, typer.Option(metavar="HZ", help="Filter out higher frequencies.")]


def checked_records(**options: object) -> "Records":
    from pydantic import ValidationError

    from osbridge.description.records import Records

    try:
        return Records.model_validate({key: value for key, value in options.items() if value is not None})
    except ValidationError as error:
        flags = [(f"--{fault['loc'][0]}".replace("_", "-"), fault["msg"]) for fault in error.errors()]
        raise InputError(*(Problem(message, key=flag) for flag, message in flags)) from error
