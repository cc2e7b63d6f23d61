"""Each edition's clauses for the ultimate check under gravity. Both have the formulas of `ntc08.gravity`."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class GravityRules:
    clauses: Mapping[str, str]


NTC08 = GravityRules(
    clauses={
        "static_combination": "NTC08 2.5.3, 2.6.1",
        "static_index": "NTC08 8.3",
        "static_bending": "NTC08 4.1.1.1, 4.1.2.1.2.4",
        "static_shear": "NTC08 4.1.2.1.3",
        "static_axial_bending": "NTC08 4.1.2.1.2.4, 4.1.2.1.7.2, EN 1992-1-1 5.8.8",
        "static_sway": "NTC08 4.1.1.4, 4.2.3.4",
        "static_masonry": "NTC08 4.5.6.2",
    }
)
NTC18 = GravityRules(
    clauses={
        "static_combination": "NTC18 2.5.3, 2.6.1",
        "static_index": "NTC18 8.3",
        "static_bending": "NTC18 4.1.1.1, 4.1.2.3.4.2",
        "static_shear": "NTC18 4.1.2.3.5, Circolare 7/2019 C8.7.2.3.5",
        "static_axial_bending": "NTC18 4.1.2.3.4.2, 4.1.2.3.9.2, EN 1992-1-1 5.8.8",
        "static_sway": "NTC18 4.1.1.4, 4.2.3.4",
        "static_masonry": "NTC18 4.5.6.2, Circolare 7/2019 C8.7.1.1",
    }
)
