"""The folder of other people's data files, which the project does not hold. See docs/commands.md."""

import os
from pathlib import Path

PARTS = ("experiments", "hazard", "records")


class MissingData(Exception):
    """Its message says what is missing, and what to do."""


def data_folder(*parts: str, named: str | None = None) -> Path:
    """The folder that is `named`, or else that of OSBRIDGE_DATA. It must hold `parts`."""
    name = named or os.environ.get("OSBRIDGE_DATA")
    remedy = "docs/commands.md says where to get the data, and how to lay the folder out"
    if not name:
        raise MissingData(f"OSBRIDGE_DATA does not name the folder of other people's data; {remedy}")
    folder = Path(name).expanduser().resolve()
    if missing := [part for part in parts if not (folder / part).exists()]:
        raise MissingData(f"the data folder {folder} lacks {', '.join(missing)}; {remedy}")
    return folder
