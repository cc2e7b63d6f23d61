"""The results folder: who may write to it, what osbridge owns in it, and the stored jobs."""

import contextlib
import json
import threading
from collections.abc import Iterator
from pathlib import Path

import filelock

from osbridge.engine.job import Job
from osbridge.engine.response import Response
from osbridge.errors import InputError, Problem
from osbridge.files.atomic import write_atomically

SUMMARY = "summary.json"
REPORT = "report.html"
_MANIFEST = ".osbridge-files"


class ResultsFolder:
    """Keeps a list of the files that it wrote, and never replaces or deletes any other."""

    def __init__(self, path: Path) -> None:
        self.path, self._owning = path, threading.Lock()
        try:
            self._owned: list[str] = [str(name) for name in json.loads((path / _MANIFEST).read_bytes())]
        except (OSError, TypeError, ValueError):
            self._owned = []

    @classmethod
    @contextlib.contextmanager
    def claim(cls, path: Path) -> Iterator["ResultsFolder"]:
        """The folder for a new run, with no earlier result left in it to be taken as current."""
        with _usable(path):
            path.mkdir(parents=True, exist_ok=True)
        with cls.reopen(path) as folder:
            folder._require_free(SUMMARY)
            folder._clear()
            yield folder

    @classmethod
    @contextlib.contextmanager
    def reopen(cls, path: Path) -> Iterator["ResultsFolder"]:
        """The folder as it is, for one writer at a time."""
        with _usable(path):
            lock = filelock.FileLock(path / ".osbridge-lock").acquire(blocking=False)
        with lock:
            folder = cls(path)
            folder._require_free(REPORT)
            yield folder

    def write(self, name: str, data: bytes) -> None:
        self._require_free(name)
        self._own(name)
        write_atomically(self.path / name, data)

    def part(self, name: str) -> "ResultsFolder":
        """A results folder within this one, which is cleared with it."""
        self._own(f"{name}/")
        return ResultsFolder(self.path / name)

    def stored(self, job: Job) -> Response | None:
        """The job's response, unless it is missing or damaged."""
        try:
            return Response.from_bytes(self._entry(job).read_bytes())
        except (OSError, ValueError):
            return None

    def store(self, job: Job, response: Response) -> None:
        write_atomically(self._entry(job), response.to_bytes())

    def _entry(self, job: Job) -> Path:
        return self.path / "runs" / f"{job.key}.npz"

    def _own(self, name: str) -> None:
        with self._owning:
            if name not in self._owned:
                self._owned.append(name)
                self._save_manifest()

    def _require_free(self, name: str) -> None:
        if name not in self._owned and (self.path / name).exists():
            message = "was not written by osbridge, which will not replace it; move it, or choose another folder"
            raise InputError(Problem(message, self.path / name))

    def _clear(self) -> None:
        # The summary goes first: without it the folder holds no result.
        for name in sorted(self._owned, key=lambda owned: owned != SUMMARY):
            path = self.path / name
            if self.path.resolve() not in path.resolve().parents:
                continue
            if not name.endswith("/"):
                path.unlink(missing_ok=True)
            elif path.is_dir():
                ResultsFolder(path)._clear()
                (path / _MANIFEST).unlink()
            with contextlib.suppress(OSError):  # only if it is empty
                (path if name.endswith("/") else self.path / Path(name).parts[0]).rmdir()
        self._owned = []
        self._save_manifest()

    def _save_manifest(self) -> None:
        write_atomically(self.path / _MANIFEST, json.dumps(self._owned).encode())


@contextlib.contextmanager
def _usable(path: Path) -> Iterator[None]:
    try:
        yield
    except filelock.Timeout as error:
        raise InputError(Problem("another run is writing here; wait for it, or choose another folder", path)) from error
    except OSError as error:
        message = f"cannot be used for results: {error.strerror}; choose another folder"
        raise InputError(Problem(message, path)) from error
