"""The results folder: who may write to it, what osbridge owns in it, and the stored jobs."""

import base64
import contextlib
import json
import threading
from collections.abc import Iterable, Iterator
from pathlib import Path

import filelock

from osbridge.engine.job import Job
from osbridge.engine.response import Response
from osbridge.errors import InputError, Problem
from osbridge.files.atomic import remove_partial_files, write_atomically

SUMMARY = "summary.json"
REPORT = "report.html"
_MANIFEST = ".osbridge-files"


class ResultsFolder:
    """Keeps a list of the files that it wrote, and never replaces or deletes any other."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._owning = threading.Lock()
        self._owned = _listed(path) or _named_in_summary(path)

    @classmethod
    @contextlib.contextmanager
    def claim(cls, path: Path, inputs: Iterable[Path] = ()) -> Iterator["ResultsFolder"]:
        """The folder for a new run, with no earlier result left in it to be taken as current."""
        with _usable(path):
            path.mkdir(parents=True, exist_ok=True)
        with cls.reopen(path) as folder:
            folder._require_free(SUMMARY)
            folder._require_apart(inputs)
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

    @property
    def written(self) -> list[str]:
        return sorted(self._owned)

    def part(self, name: str) -> "ResultsFolder":
        """A results folder within this one, which is cleared with it."""
        self._own(f"{name}/")
        return ResultsFolder(self.path / name)

    def stored(self, job: Job) -> Response | None:
        """The job's response, unless it is missing or damaged."""
        try:
            return Response.from_bytes(self._entry(job).read_bytes(), job.key)
        except (OSError, ValueError):
            return None

    def store(self, job: Job, response: Response) -> None:
        write_atomically(self._entry(job), response.to_bytes(job.key))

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

    def _require_apart(self, inputs: Iterable[Path]) -> None:
        """A completed model is a result, which the user may then edit and run."""
        owned = {(self.path / name).resolve() for name in self._owned}
        for path in (path.resolve() for path in inputs):
            if owned.intersection((path, *path.parents)):
                message = (
                    "is a result in the folder that this run would clear; copy it elsewhere, or choose another folder"
                )
                raise InputError(Problem(message, path))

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
        for name in ("", "runs", "tables", "figures"):
            remove_partial_files(self.path / name)
        self._save_manifest()

    def _save_manifest(self) -> None:
        write_atomically(self.path / _MANIFEST, json.dumps(self._owned).encode())


def _listed(path: Path) -> list[str]:
    try:
        return [str(name) for name in json.loads((path / _MANIFEST).read_bytes())]
    except (OSError, TypeError, ValueError):
        return []


def _named_in_summary(path: Path) -> list[str]:
    """For a folder whose list is damaged, or was left behind with the hidden files when it was copied."""
    try:
        summary = json.loads((path / SUMMARY).read_bytes())
        if "osbridge" not in summary["versions"]:
            return []
        names = [SUMMARY, *summary.get("files", ()), *(f"tables/{name}.csv" for name in summary["tables"])]
    except (KeyError, OSError, TypeError, ValueError):
        return []
    with contextlib.suppress(OSError):
        # The report holds a copy of each of its figures, which tells them from the user's own.
        page = (path / REPORT).read_bytes()
        figures = (figure for figure in path.glob("figures/*.png") if base64.b64encode(figure.read_bytes()) in page)
        names += [REPORT, *(f"figures/{figure.name}" for figure in figures)]
    return names


@contextlib.contextmanager
def _usable(path: Path) -> Iterator[None]:
    try:
        yield
    except filelock.Timeout as error:
        raise InputError(Problem("another run is writing here; wait for it, or choose another folder", path)) from error
    except OSError as error:
        message = f"cannot be used for results: {error.strerror}; choose another folder"
        raise InputError(Problem(message, path)) from error
