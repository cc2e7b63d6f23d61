"""What sizing may ask about a trial model."""

from collections.abc import Collection, Sequence
from typing import Protocol

from osbridge.assess.elastic import Elastic
from osbridge.assess.findings import Findings
from osbridge.description.model import Model
from osbridge.engine.job import Job
from osbridge.engine.response import Response


class Analyst(Protocol):
    """Its jobs are stored with the study's, so a trial that was made before costs nothing."""

    def responses(self, wanted: Sequence[Job]) -> list[Response]: ...

    def elastic(self, model: Model) -> Elastic:
        """Raises AnalysisError if the building has no modes."""

    def findings(self, model: Model, only: Collection[str]) -> Findings:
        """Those of some keys of `design` and `analyses`, for a model whose sections all have their steel."""
