"""Each edition's rules for the design and the shear resistance of concrete walls."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from osbridge.codes.ntc08.behaviour import System


@dataclass(frozen=True)
class WallRules:
    clauses: Mapping[str, str] = field(compare=False)
    least_torsional_radius: float
    """Over the floor's radius of gyration; a building with less is torsionally flexible (7.4.3.1)."""
    single_storey_frame: System


NTC08 = WallRules(
    clauses={
        "behaviour_factor": "NTC08 7.3.1, 7.4.3",
        "shear_sliding": "NTC08 7.4.4.5.2.2",
        "shear_strut": "NTC08 7.4.4.5.2.2",
        "shear_ties": "NTC08 7.4.4.5.2.2",
    },
    least_torsional_radius=0.8,
    single_storey_frame=System.FRAME,
)
NTC18 = WallRules(
    clauses={"behaviour_factor": "NTC18 7.3.1, 7.4.3"},
    least_torsional_radius=1.0,
    single_storey_frame=System.FRAMED_PENDULUM,
)
