"""The table of runs: every job whose response a study used."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from osbridge.assess.findings import Findings
from osbridge.engine.job import Job
from osbridge.engine.response import Ending, Response
from osbridge.study.executor import Executor
from osbridge.text import Text

Runner: TypeAlias = Callable[[Sequence[Job]], list[Response]]


def run_row(job: Job, ending: Ending) -> dict[str, Any]:
    return {
        "id": job.id,
        "outcome": ending.outcome,
        "message": ending.message,
        "retries": ending.retries,
        "tolerance": job.solver["tolerance"],
        "unbalance": job.analysis.get("balance"),
        "vertical_reaction": ending.vertical_reaction,
        "key": job.key,
    }


class RunLog:
    def __init__(self, executor: Executor, findings: Findings) -> None:
        self.executor = executor
        self._findings = findings
        self._noted: set[tuple[str, str]] = set()

    def responses(self, jobs: Sequence[Job]) -> list[Response]:
        self.executor.run(jobs)
        return [self.response(job) for job in jobs]

    def response(self, job: Job) -> Response:
        """That of a job which has been run."""
        response = self.executor.response(job)
        self.note(run_row(job, response.ending))
        return response

    def note(self, row: dict[str, Any]) -> None:
        if not self._noted:
            self._findings.assumptions.append(
                Text(
                    "A step has converged when the displacement increment is below the tolerance listed for its run, "
                    "or the unbalanced force below its own, where one is listed. One that fails is retried with "
                    "other algorithms and then in halves; the tolerance is never loosened."
                )
            )
        if (row["id"], row["key"]) not in self._noted:
            self._noted.add((row["id"], row["key"]))
            self._findings.add_rows("runs", [row])
