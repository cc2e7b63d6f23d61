"""Writes that leave either the whole new file or the old one."""

import contextlib
import errno
import os
import uuid
from pathlib import Path

_NO_SPACE = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", None))
_PARTIAL = ".osbridge-{}.partial"


def write_atomically(path: Path, data: bytes) -> None:
    partial = path.with_name(_PARTIAL.format(uuid.uuid4().hex))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("wb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    except OSError as error:
        remedy = (
            "free some space"
            if error.errno in _NO_SPACE
            else "close any program that has it open, check its permissions"
        )
        raise OSError(f"{path} could not be written: {error.strerror}; {remedy}, and run again") from error
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()


def remove_partial_files(folder: Path) -> None:
    """Those that a killed process left. Call it only while no other may be writing there."""
    for path in folder.glob(_PARTIAL.format("*")):
        path.unlink(missing_ok=True)
