"""What sizing may ask about a trial model."""

from collections.abc import Sequence
from typing import Protocol

from osbridge.assess.force_based.frame_demands import FrameAnalysis
from osbridge.assess.linear.superposition import Elastic
from osbridge.assess.pushover.result import PushoverResult
from osbridge.description.model import Model
from osbridge.design.storey_isolation.bracing import BraceLaw
from osbridge.members.brace.member import Brace


class Analyst(Protocol):
    """Its jobs are stored with the study's, so a trial that was made before costs nothing."""

    def elastic(self, model: Model) -> Elastic:
        """Raises AnalysisError if the building has no modes."""

    def frame_analysis(self, model: Model) -> FrameAnalysis:
        """Raises AnalysisError if the building has no modes, or a gravity combination no result."""

    def brace_laws(self, model: Model, braces: Sequence[Brace]) -> dict[Brace, BraceLaw] | None:
        """None if the push of a brace did not finish."""

    def pushovers(self, model: Model) -> PushoverResult:
        """For a model whose sections all have their steel."""
