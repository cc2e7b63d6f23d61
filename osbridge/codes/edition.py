"""A code edition: the value that carries the rules in which editions differ, and the clause of each check.

Each edition names every rule of its own, and inherits none. Where both name one function of `ntc08`, NTC 2018 kept it.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import accelerograms, drift, pushover
from osbridge.codes.ntc18 import pushover as pushover18
from osbridge.codes.rules import action, assessment, frame_design, gravity, masonry, steel, walls


@dataclass(frozen=True)
class Edition:
    name: str
    title: str
    """The decree and its commentary, as a report names them."""
    main_patterns: Callable[[float, float, float], list[str]]
    drift_limits: Callable[[float], dict[LimitState, float]]
    """At SLO and SLD; `assessment.drift_states` says which of them a building is held to."""
    compatibility_range: Callable[[LimitState, float], tuple[float, float]]
    least_spectral_ratio: float
    greatest_spectral_ratio: float
    """Of the mean of recorded motions."""
    groups_for_mean: int
    action: action.ActionRules
    assessment: assessment.AssessmentRules
    masonry: masonry.MasonryRules
    steel: steel.SteelRules
    walls: walls.WallRules
    frame_design: frame_design.FrameDesignRules
    gravity: gravity.GravityRules

    @cached_property
    def clauses(self) -> Mapping[str, str]:
        fields = (self.action, self.assessment, self.masonry, self.steel, self.walls, self.frame_design, self.gravity)
        return {kind: clause for rules in fields for kind, clause in rules.clauses.items()}


NTC08 = Edition(
    name="NTC08",
    title="NTC 2008 (D.M. 14/01/2008), Circolare 617/2009",
    main_patterns=pushover.main_patterns,
    drift_limits=drift.drift_limits,
    compatibility_range=accelerograms.compatibility_range,
    least_spectral_ratio=accelerograms.LEAST_SPECTRAL_RATIO,
    greatest_spectral_ratio=math.inf,
    groups_for_mean=accelerograms.GROUPS_FOR_MEAN,
    action=action.NTC08,
    assessment=assessment.NTC08,
    masonry=masonry.NTC08,
    steel=steel.NTC08,
    walls=walls.NTC08,
    frame_design=frame_design.NTC08,
    gravity=gravity.NTC08,
)
NTC18 = Edition(
    name="NTC18",
    title="NTC 2018 (D.M. 17/01/2018), Circolare 7/2019",
    main_patterns=pushover18.main_patterns,
    drift_limits=drift.drift_limits,
    compatibility_range=accelerograms.compatibility_range,
    least_spectral_ratio=accelerograms.LEAST_SPECTRAL_RATIO,
    greatest_spectral_ratio=1.30,  # 3.2.3.6
    groups_for_mean=accelerograms.GROUPS_FOR_MEAN,
    action=action.NTC18,
    assessment=assessment.NTC18,
    masonry=masonry.NTC18,
    steel=steel.NTC18,
    walls=walls.NTC18,
    frame_design=frame_design.NTC18,
    gravity=gravity.NTC18,
)

EDITIONS = {edition.name: edition for edition in (NTC08, NTC18)}
