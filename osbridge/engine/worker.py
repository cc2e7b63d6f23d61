"""The process that runs one job: `python -m osbridge.engine.worker RESULT`, with the job on standard input."""

import json
import os
import sys
import threading
from pathlib import Path

import numpy as np

from osbridge.engine.driver.analyses import analyse
from osbridge.engine.driver.loader import load_opensees
from osbridge.engine.response import Ending, Outcome, Response

ENGINE_UNAVAILABLE = 86
"""The exit status when OpenSeesPy cannot be imported."""


def main(result: Path) -> None:
    job = json.loads(sys.stdin.buffer.readline())
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        ops = load_opensees()
    except Exception as error:  # OpenSeesPy wraps the cause in a RuntimeError
        print(error.__context__ or error, file=sys.stderr)
        sys.exit(ENGINE_UNAVAILABLE)
    for name, *arguments in job["commands"]:
        getattr(ops, name)(*arguments)
    report, recorder = analyse(ops, job)
    rows = np.frombuffer(recorder.values).reshape(recorder.steps, len(recorder.row))
    history = {name: rows[:, at : at + recorder.widths[name]] for name, at in recorder.starts.items()}
    ending = Ending.of(report)
    if not np.isfinite(rows).all():
        ending, history = Ending(Outcome.NOT_CONVERGED, "solver", "the engine returned values that are not numbers"), {}
    result.write_bytes(Response(ending, history).to_bytes())


def _exit_with_parent() -> None:
    """The parent holds standard input open, so its end means that the parent is gone, however it died."""
    while os.read(0, 1024):
        pass
    os._exit(1)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
