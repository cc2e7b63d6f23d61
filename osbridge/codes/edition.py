"""A code edition: the value that carries the rules in which editions differ, and the clause of each check."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08 import accelerograms, drift, pushover
from osbridge.codes.rules import frame_design, masonry, steel, walls


@dataclass(frozen=True)
class Edition:
    name: str
    clauses: Mapping[str, str] = field(compare=False)
    main_patterns: Callable[[float, float, float], list[str]]
    drift_limits: Callable[[float], dict[LimitState, float]]
    compatibility_range: Callable[[LimitState, float], tuple[float, float]]
    least_spectral_ratio: float
    groups_for_mean: int
    masonry: masonry.MasonryRules
    steel: steel.SteelRules
    walls: walls.WallRules
    frame_design: frame_design.FrameDesignRules


NTC08 = Edition(
    name="NTC08",
    clauses={
        **masonry.NTC08.clauses,
        **steel.NTC08.clauses,
        **walls.NTC08.clauses,
        **frame_design.NTC08.clauses,
        "chord_rotation": "Circolare 617/2009 C8.7.2.5, C8A.6.1",
        "collapse": "NTC08 7.3.4.2",
        "coverage": "NTC08 7.1",
        "displacement": "Circolare 617/2009 C7.3.4.1",
        "gravity": "NTC08 2.5.3, 7.3.1",
        "hazard": "NTC08 3.2.1",
        "joint_compression": "Circolare 617/2009 C8.7.2.5",
        "joint_tension": "Circolare 617/2009 C8.7.2.5",
        "shear": "Circolare 617/2009 C8.7.2.5, NTC08 4.1.2.1.3",
        "span_bending": "NTC08 4.1.2.1.2",
        "strong_column": "NTC08 7.4.4.2.1",
        "record_compatibility": "NTC08 3.2.3.6",
        "storey_drift": "NTC08 7.3.7.2",
    },
    main_patterns=pushover.main_patterns,
    drift_limits=drift.drift_limits,
    compatibility_range=accelerograms.compatibility_range,
    least_spectral_ratio=accelerograms.LEAST_SPECTRAL_RATIO,
    groups_for_mean=accelerograms.GROUPS_FOR_MEAN,
    masonry=masonry.NTC08,
    steel=steel.NTC08,
    walls=walls.NTC08,
    frame_design=frame_design.NTC08,
)

NTC18 = replace(
    NTC08,
    name="NTC18",
    clauses={
        **NTC08.clauses,
        **masonry.NTC18.clauses,
        **steel.NTC18.clauses,
        **walls.NTC18.clauses,
        **frame_design.NTC18.clauses,
    },
    masonry=masonry.NTC18,
    steel=steel.NTC18,
    walls=walls.NTC18,
    frame_design=frame_design.NTC18,
)

EDITIONS = {edition.name: edition for edition in (NTC08, NTC18)}
