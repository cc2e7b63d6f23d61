"""Each edition's rules for the design and the shear resistance of concrete walls. Lengths in m."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from osbridge.codes.structural_system import System


@dataclass(frozen=True)
class ClassRules:
    """Those that depend on the ductility class."""

    gamma_rd: float | None
    """In the capacity-design shear; None where that is a plain increase of 50 %."""
    hinge_strut: float
    """The share of the strut resistance that is left in the dissipative zone."""
    squat_ties: bool
    """Whether the ties follow a model of their own where M/(V lw) < 2."""
    hoop_spacing: float
    """The greatest in a boundary zone, which the next two limit further."""
    hoop_spacing_in_bars: float
    hoop_spacing_in_sides: float = math.inf
    hoop_diameter_in_bars: float = 0.0
    held_bar_gap: float | None = None
    """The greatest between restrained bars; None where the rule is to restrain every second bar."""
    least_confinement: float | None = None
    """Omega_wd."""

    def greatest_hoop_spacing(self, bar_diameter: float, shorter_side: float) -> float:
        """The greatest spacing in m of a boundary zone's hoops, from its smallest bar and its shorter side in m."""
        by_bars = self.hoop_spacing_in_bars * bar_diameter
        by_side = self.hoop_spacing_in_sides * shorter_side
        return min(self.hoop_spacing, by_bars, by_side)


@dataclass(frozen=True)
class WallRules:
    clauses: Mapping[str, str] = field(compare=False)
    classes: Mapping[str, ClassRules] = field(compare=False)
    least_torsional_radius: float
    """Over the floor's radius of gyration; a building with less is torsionally flexible (7.4.3.1)."""
    single_storey_frame: System
    period_from_sway: bool
    """Whether a static analysis takes T1 from the building's sway, and not from its height."""
    checks_ductility: bool
    """Whether the hoops must be shown to give the curvature ductility."""


_SHEAR = ("shear_sliding", "shear_strut", "shear_ties", "inclined_bars")

NTC08 = WallRules(
    clauses={
        "behaviour_factor": "NTC08 7.3.1, 7.4.3",
        "static_analysis": "NTC08 7.3.3.2",
        "wall_design": "NTC08 7.4.4.5",
        "wall_concrete": "NTC08 7.4.2.1",
        "wall_rebar": "NTC08 7.4.2.2",
        "wall_service_strength": "NTC08 7.3.7.1",
        "wall_bending": "NTC08 7.4.4.5.1, 7.4.4.5.2.1",
        "wall_axial": "NTC08 7.4.4.5.2.1",
        "wall_thickness": "NTC08 7.4.6.1.4",
        "wall_detailing": "NTC08 7.4.6.2.4",
        "boundary_length": "NTC08 7.4.6.2.4",
        "boundary_detailing": "NTC08 7.4.6.2.4",
        **dict.fromkeys(_SHEAR, "NTC08 7.4.4.5.2.2"),
    },
    classes={
        "A": ClassRules(gamma_rd=1.2, hinge_strut=0.4, squat_ties=True, hoop_spacing=0.10, hoop_spacing_in_bars=8),
        "B": ClassRules(gamma_rd=None, hinge_strut=1.0, squat_ties=False, hoop_spacing=0.10, hoop_spacing_in_bars=8),
    },
    least_torsional_radius=0.8,
    single_storey_frame=System.FRAME,
    period_from_sway=False,
    checks_ductility=False,
)

NTC18 = WallRules(
    clauses={
        "behaviour_factor": "NTC18 7.3.1, 7.4.3",
        "static_analysis": "NTC18 7.3.3.2",
        "wall_design": "NTC18 7.4.4.5",
        "wall_concrete": "NTC18 7.4.2.1",
        "wall_rebar": "NTC18 7.4.2.2",
        "wall_service_strength": "NTC18 7.3.6.1",
        "wall_thickness": "NTC18 7.4.6.1.4",
        "wall_detailing": "NTC18 7.4.6.2.4",
        "boundary_length": "NTC18 7.4.4.5.2",
        "boundary_detailing": "NTC18 7.4.6.2.4, 7.4.6.2.2",
        "wall_ductility": "NTC18 7.4.4.5.2, 7.4.6.2.4",
        **dict.fromkeys(("wall_bending", "wall_axial", *_SHEAR), "NTC18 7.4.4.5.1"),
    },
    classes={
        "A": ClassRules(
            gamma_rd=1.2,
            hinge_strut=0.4,
            squat_ties=True,
            hoop_spacing=0.125,
            hoop_spacing_in_bars=6,
            hoop_spacing_in_sides=1 / 3,
            hoop_diameter_in_bars=0.4,
            held_bar_gap=0.15,
            least_confinement=0.12,
        ),
        "B": ClassRules(
            gamma_rd=1.0,
            hinge_strut=0.4,
            squat_ties=True,
            hoop_spacing=0.175,
            hoop_spacing_in_bars=8,
            hoop_spacing_in_sides=1 / 2,
            held_bar_gap=0.20,
            least_confinement=0.08,
        ),
    },
    least_torsional_radius=1.0,
    single_storey_frame=System.FRAMED_PENDULUM,
    period_from_sway=True,
    checks_ductility=True,
)
