"""The option that chooses a code edition in place of a file's own."""

from typing import Annotated

import typer

from osbridge.errors import InputError, Problem

Code = Annotated[
    str | None, typer.Option(metavar="EDITION", help="NTC08 or NTC18; by default the model's, or else NTC08.")
]


def code_setting(code: str | None, flag: str = "--code") -> dict[str, object]:
    """The override that selects it."""
    from osbridge.codes.edition import EDITIONS

    if code is None:
        return {}
    if code.strip().upper() not in EDITIONS:
        raise InputError(Problem(f"'{code}' is not a code edition; use {' or '.join(EDITIONS)}", key=flag))
    return {"code": code.strip().upper()}
