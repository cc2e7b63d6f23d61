"""Each edition's rules for the design of concrete frames."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from osbridge.codes.ntc08 import frame_design as ntc08
from osbridge.codes.ntc18 import frame_design as ntc18


class Overstrength(NamedTuple):
    """Gamma_Rd in each shear."""

    beam: float
    column: float
    joint: float


@dataclass(frozen=True)
class FrameDesignRules:
    clauses: Mapping[str, str] = field(compare=False)
    """A detailing rule that has no clause here is not one of the edition's."""
    overstrength: Mapping[str, Overstrength] = field(compare=False)
    least_eccentricity: Callable[[float, float], float]
    limit_slenderness: Callable[[float, float], float]
    steel_in_axial_ratio: bool
    """Whether the axial ratio behind the biaxial exponent counts the bars."""
    beams_limit_column_shear: bool
    """Whether a column's capacity shear falls where the beams yield before it."""
    checks_unconfined_joints_in_class_b: bool
    hoops_in_confined_joints: bool


def _clauses(edition: str, kinds: Mapping[str, str]) -> dict[str, str]:
    return {kind: f"{edition} {clause}" for clause, names in kinds.items() for kind in names.split()}


_COMMON = {
    "2.5.3": "fundamental_combination",
    "4.1.6.1.1": "beam_tension_steel beam_greatest_steel beam_support_bars beam_stirrup_area beam_stirrup_spacing",
    "4.1.6.1.2": "column_bar_diameter column_axial_steel column_hoop_diameter column_mid_hoop_spacing",
    "4.1.6.1.3, EN 1992-1-1 8.2": "beam_bar_clearance column_bar_clearance",
    "7.3.1": "stability_index",
    "7.3.1, 7.4.3.2": "frame_behaviour_factor",
    "7.4.1": "frame_members",
    "7.4.2.1": "frame_concrete",
    "7.4.2.2": "frame_rebar",
    "7.4.3.2": "flat_beams",
    "7.4.4.3.1": "joint_strut joint_ties",
    "7.4.4.6": "short_beam",
    "7.4.6.1.1": "beam_width beam_aspect beam_width_on_column",
    "7.4.6.1.2": "column_size",
    "7.4.6.2.1": "beam_corner_bars beam_least_ratio beam_greatest_ratio beam_compression_steel beam_running_steel "
    "beam_bond beam_hoop_spacing beam_hoop_diameter beam_hooks",
    "7.4.6.2.2": "column_least_ratio column_greatest_ratio column_bar_spacing column_held_bars column_unheld_bar "
    "column_hoop_spacing column_hooks",
    "7.4.6.2.3": "joint_hoops",
}

NTC08 = FrameDesignRules(
    clauses=_clauses("NTC08", _COMMON)
    | _clauses(
        "NTC08",
        {
            "4.1.2.1.2.4, 7.4.4.1.2.1": "beam_bending",
            "4.1.2.1.2.4, 4.1.2.1.7.2, 7.4.4.2.2.1": "column_bending",
            "4.1.2.1.3.2, 7.4.4.1.1, 7.4.4.1.2.2": "beam_shear",
            "4.1.2.1.3.2, 7.4.4.2.1": "column_shear",
            "7.2.1": "vertical_component",
            "7.3.7.1": "service_strength",
            "7.4.4.1.1, 7.4.4.2.1": "capacity_shear",
            "7.4.4.1.2.2": "beam_shear_reversal",
            "7.4.4.2.2.1": "column_axial",
            "7.4.6.1.2": "column_sway_depth",
            "7.4.6.2.2": "column_hoop_area",
            "7.4.6.2.3": "joint_hoop_ratio",
        },
    ),
    overstrength={"A": Overstrength(1.20, 1.30, 1.20), "B": Overstrength(1.00, 1.10, 1.00)},
    least_eccentricity=ntc08.least_eccentricity,
    limit_slenderness=ntc08.limit_slenderness,
    steel_in_axial_ratio=True,
    beams_limit_column_shear=False,
    checks_unconfined_joints_in_class_b=False,
    hoops_in_confined_joints=False,
)
NTC18 = FrameDesignRules(
    clauses=_clauses("NTC18", _COMMON)
    | _clauses(
        "NTC18",
        {
            "4.1.2.3.4.2, 7.4.4.1.1": "beam_bending",
            "4.1.2.3.4.2, 4.1.2.3.9.2, 7.4.4.2.1": "column_bending",
            "4.1.2.3.5.2, 7.4.4.1.1": "beam_shear",
            "4.1.2.3.5.2, 7.4.4.2.1": "column_shear",
            "4.1.6.1.1": "beam_bar_restraint",
            "7.2.2": "vertical_component",
            "7.3.6.1": "service_strength",
            "7.4.4.1.1, 7.4.4.2.1": "capacity_shear",
            "7.4.4.1.1": "beam_shear_reversal",
            "7.4.4.2.1": "column_axial",
            "7.4.4.2.2, 7.4.6.2.2": "column_ductility",
            "7.4.6.2.2": "column_confinement column_hoop_to_bar",
        },
    ),
    # Tab. 7.2.I.
    overstrength={"A": Overstrength(1.20, 1.30, 1.20), "B": Overstrength(1.10, 1.10, 1.10)},
    least_eccentricity=ntc18.least_eccentricity,
    limit_slenderness=ntc18.limit_slenderness,
    steel_in_axial_ratio=False,
    beams_limit_column_shear=True,
    checks_unconfined_joints_in_class_b=True,  # Circolare 7/2019 C7.4.4.3.1
    hoops_in_confined_joints=True,
)
