"""Each edition's rules for pushovers, and for assessing concrete members and existing buildings.

The same in both, and so read from `ntc08`: the bilinear curve and the N2 target, the chord rotation formulas, the
joints' stresses, the confidence factors and the materials' design strengths.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Exemptions
from osbridge.codes.ntc08 import drift, existing, joints, new_buildings, pushover, rotation, shear
from osbridge.codes.ntc18 import drift as drift18
from osbridge.codes.ntc18 import existing as existing18
from osbridge.codes.ntc18 import joints as joints18
from osbridge.codes.ntc18 import new_buildings as new_buildings18
from osbridge.codes.ntc18 import pushover as pushover18
from osbridge.codes.ntc18 import rotation as rotation18
from osbridge.codes.ntc18 import shear as shear18


class ShearRule(NamedTuple):
    resistance: Callable[[shear.ShearWeb, Array, Array, Array, Array], Calculation[Array]]
    """From the web, the axial force, the shear span, the ductility, and 1 while the member is elastic or else 0."""
    cyclic: bool
    """Whether it falls with the ductility."""


@dataclass(frozen=True)
class AssessmentRules:
    clauses: Mapping[str, str] = field(compare=False)
    secondary_patterns: Callable[[bool], list[str]]
    has_method_b: bool
    edge_control_points: bool
    """Whether a building that twists as it sways must also be pushed with control points on the plan's edges."""
    drift_states: Callable[[str], tuple[LimitState, ...]]
    new_building_exemptions: Callable[[str], Exemptions]
    """From the class of use."""
    lap_factor: Callable[[str, float], rotation.LapFactor | None]
    shear: ShearRule
    joint_core: Callable[[joints.JointSize], joints.JointCore]
    column_overstrength: Mapping[str, float] = field(compare=False)
    existing_states: Callable[[str], tuple[LimitState, ...]]
    new_states: Callable[[str], tuple[LimitState, ...]]
    index_thresholds: Callable[[str, bool], existing.Thresholds]


NTC08 = AssessmentRules(
    clauses={
        "chord_rotation": "Circolare 617/2009 C8.7.2.5, C8A.6.1",
        "collapse": "NTC08 7.3.4.2",
        "coverage": "NTC08 7.1",
        "cracking": "NTC08 7.2.6",
        "displacement": "Circolare 617/2009 C7.3.4.1",
        "existing": "NTC08 8.3",
        "gravity": "NTC08 2.5.3, 7.3.1",
        "improvement": "NTC08 8.4.2",
        "joint_compression": "Circolare 617/2009 C8.7.2.5",
        "hooped_joint": "osbridge; NTC08 7.4.4.3.1",
        "joint_tension": "Circolare 617/2009 C8.7.2.5",
        "knowledge_level": "Circolare 617/2009 C8A.1.B.3",
        "masonry_patterns": "Circolare 617/2009 C8.7.1.4",
        "materials": "NTC08 8.7.2",
        "patterns": "NTC08 7.3.4.1",
        "shear": "Circolare 617/2009 C8.7.2.5, NTC08 4.1.2.1.3",
        "shear_without_ties": "NTC08 4.1.2.1.3.1, EN 1992-1-1 6.2.2",
        "span_bending": "NTC08 4.1.2.1.2",
        "storey_drift": "NTC08 7.3.7.2",
        "strong_column": "NTC08 7.4.4.2.1",
        "upgrade": "NTC08 8.4.1",
    },
    secondary_patterns=pushover.secondary_patterns,
    has_method_b=False,
    edge_control_points=False,
    drift_states=drift.drift_states,
    new_building_exemptions=new_buildings.exemptions,
    lap_factor=rotation.lap_factor,
    shear=ShearRule(shear.seismic_resistance, cyclic=False),
    joint_core=joints.joint_core,
    column_overstrength=joints.COLUMN_OVERSTRENGTH,
    existing_states=existing.required_states,
    new_states=new_buildings.required_states,
    index_thresholds=existing.index_thresholds,
)
NTC18 = AssessmentRules(
    clauses={
        "chord_rotation": "Circolare 7/2019 C8.7.2.3.2 - C8.7.2.3.4",
        "collapse": "NTC18 7.3.4.1",
        "coverage": "NTC18 7.1, 7.3.6",
        "cracking": "NTC18 7.2.6",
        "displacement": "Circolare 7/2019 C7.3.4.2",
        "existing": "NTC18 8.3",
        "gravity": "NTC18 2.5.3, 7.3.1",
        "improvement": "NTC18 8.4.2",
        "joint_compression": "Circolare 7/2019 C8.7.2.3.5, NTC18 7.4.4.3.1",
        "hooped_joint": "osbridge; NTC18 7.4.4.3.1",
        "joint_tension": "Circolare 7/2019 C8.7.2.3.5, NTC18 7.4.4.3.1",
        "knowledge_level": "Circolare 7/2019 Tab. C8.5.IV",
        "masonry_patterns": "Circolare 7/2019 C8.7.1.3.1",
        "materials": "NTC18 8.7.2",
        "patterns": "NTC18 7.3.4.2",
        "shear": "Circolare 7/2019 C8.7.2.3.5, NTC18 4.1.2.3.5",
        "shear_without_ties": "NTC18 4.1.2.3.5.1, EN 1992-1-1 6.2.2",
        "span_bending": "NTC18 4.1.2.3.4",
        "storey_drift": "NTC18 7.3.6.1",
        "strong_column": "NTC18 7.4.4.2.1",
        "upgrade": "NTC18 8.4.3",
    },
    secondary_patterns=pushover18.secondary_patterns,
    has_method_b=True,
    edge_control_points=True,
    drift_states=drift18.drift_states,
    new_building_exemptions=new_buildings18.exemptions,
    lap_factor=rotation18.lap_factor,
    shear=ShearRule(shear18.seismic_resistance, cyclic=True),
    joint_core=joints18.joint_core,
    column_overstrength=joints18.COLUMN_OVERSTRENGTH,
    existing_states=existing18.required_states,
    new_states=new_buildings18.required_states,
    index_thresholds=existing18.index_thresholds,
)
