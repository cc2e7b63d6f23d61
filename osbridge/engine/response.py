"""What a job gives back, and its form on disk."""

import io
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from enum import StrEnum
from typing import Any

import numpy as np

from osbridge.arrays import Array
from osbridge.text import Text


class Outcome(StrEnum):
    COMPLETED = "completed"
    COLLAPSED = "collapsed"
    """A stated physical limit was reached."""
    NOT_CONVERGED = "not_converged"
    """The solver gave up, which says nothing of the structure."""
    CRASHED = "crashed"
    TIMED_OUT = "timed_out"

    @property
    def words(self) -> Text:
        return {
            Outcome.COMPLETED: Text("completed"),
            Outcome.COLLAPSED: Text("collapsed"),
            Outcome.NOT_CONVERGED: Text("not converged"),
            Outcome.CRASHED: Text("crashed"),
            Outcome.TIMED_OUT: Text("timed out"),
        }[self]

    @property
    def finished(self) -> bool:
        return self in (Outcome.COMPLETED, Outcome.COLLAPSED)

    @property
    def repeatable(self) -> bool:
        """Whether running the job again would end the same way."""
        return self not in (Outcome.CRASHED, Outcome.TIMED_OUT)


@dataclass(frozen=True)
class Ending:
    outcome: Outcome
    ended_by: str
    """`end`, `strength_loss`, `limit`, `gravity`, `solver` or `process`."""
    message: str
    retries: int = 0
    vertical_reaction: float | None = None

    @property
    def account(self) -> Text:
        """The outcome, and why."""
        return Text("{outcome}: {message}", outcome=self.outcome.words, message=self.message)

    @property
    def fell(self) -> bool:
        """Whether the structure collapsed under its own weight."""
        return self.outcome is Outcome.COLLAPSED and self.ended_by == "gravity"

    @classmethod
    def of(cls, report: Mapping[str, Any]) -> "Ending":
        fields: dict[str, Any] = {**report, "outcome": Outcome(report["outcome"])}
        return cls(**fields)


@dataclass(frozen=True, eq=False)
class Response:
    ending: Ending
    history: Mapping[str, Array] = field(default_factory=dict)
    """For each monitor, one row a step from the state under gravity; empty if that was never reached."""

    @classmethod
    def of(cls, header: Mapping[str, Any], rows: Array) -> "Response":
        """`header` has the ending, and the width of each monitor among the columns of `rows`."""
        columns = np.split(rows, np.cumsum(list(header["widths"].values()), dtype=int), axis=1)
        return cls(Ending.of(header["ending"]), dict(zip(header["widths"], columns, strict=False)))

    def to_bytes(self, key: str = "") -> bytes:
        """`key` is that of its job."""
        widths = {name: rows.shape[1] for name, rows in self.history.items()}
        header = {"key": key, "ending": asdict(self.ending), "widths": widths}
        values = np.hstack(list(self.history.values())) if self.history else np.zeros((0, 0))
        stream = io.BytesIO()
        np.savez(stream, header=np.frombuffer(json.dumps(header).encode(), dtype=np.uint8), values=values)
        return stream.getvalue()

    @classmethod
    def from_bytes(cls, data: bytes, key: str = "") -> "Response":
        """Raises ValueError if the data are another job's, or damaged; the archive's checksums see to that."""
        try:
            with np.load(io.BytesIO(data)) as archive:
                header = json.loads(archive["header"].tobytes())
                if header.get("key", key) == key:  # one that has none is known by its file's name
                    return cls.of(header, archive["values"])
        except Exception as error:  # zipfile, numpy and json each have their own
            raise ValueError(f"damaged result: {error}") from error
        raise ValueError("the result of another job")
