"""The process that runs one job: `python -m osbridge.engine.worker FOLDER`.

It starts quickly by importing only the standard library and OpenSeesPy. Its result is a line of JSON, then the rows.
"""

import contextlib
import ctypes
import json
import os
import signal
import sys
import threading
from pathlib import Path

from osbridge.engine.driver.analyses import analyse
from osbridge.engine.driver.loader import load_opensees

JOB = "job"
RESULT = "result"
LOG = "log"
"""The files of its folder."""
_PR_SET_PDEATHSIG = 1
ENGINE_UNAVAILABLE = 86
"""The exit status when OpenSeesPy cannot be imported."""


def main(folder: Path) -> None:
    job = json.loads((folder / JOB).read_bytes())
    result = (folder / RESULT).open("wb")
    # Open files outlive their names, except on Windows, so nothing is left behind if both processes are killed.
    with contextlib.suppress(OSError):
        for name in (JOB, RESULT, LOG):
            (folder / name).unlink()
        folder.rmdir()
    if sys.platform == "linux":  # the thread below cannot run while one call to the engine hangs
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    try:
        ops = load_opensees()
    except Exception as error:  # OpenSeesPy wraps the cause in a RuntimeError
        print(error.__context__ or error, file=sys.stderr)
        sys.exit(ENGINE_UNAVAILABLE)
    # Only now: on Windows, a pending read of standard input can stall the loading of a library.
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    for name, *arguments in job["commands"]:
        getattr(ops, name)(*arguments)
    report, recorder = analyse(ops, job)
    header = json.dumps({"ending": report, "widths": recorder.widths, "steps": recorder.steps})
    with result:
        result.write(header.encode() + b"\n")
        result.write(recorder.values)


def _exit_with_parent() -> None:
    """The parent holds standard input open, so its end means that the parent is gone, however it died."""
    while os.read(0, 1024):
        pass
    os._exit(1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
