"""The results of a model's designs and analyses, which the verdict and the comparisons are drawn from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from osbridge.assess.design_comparison import FrameDesignResult, WallDesignResult
from osbridge.assess.omissions import Omissions
from osbridge.assess.pushover.result import PushoverResult
from osbridge.assess.pushover.safety_index import SafetyIndex
from osbridge.assess.time_history.result import TimeHistoryResult
from osbridge.codes.limit_states import LimitState


@dataclass(frozen=True, kw_only=True)
class AnalysisResults:
    """What was not run is empty."""

    wall_designs: Sequence[WallDesignResult] = ()
    frame_designs: Sequence[FrameDesignResult] = ()
    pushovers: PushoverResult = field(default_factory=PushoverResult)
    time_histories: TimeHistoryResult = field(default_factory=TimeHistoryResult)
    safety_indices: Mapping[LimitState, SafetyIndex] = field(default_factory=dict)
    omissions: Omissions = field(default_factory=Omissions)


@dataclass(frozen=True)
class Assessment:
    """All that a study concludes, beside its checks."""

    results: AnalysisResults = field(default_factory=AnalysisResults)
    limit_states: Sequence[LimitState] = ()
    """Those that the verdict covers."""
