"""Each edition's rules for the design and the shear resistance of concrete walls."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class WallRules:
    clauses: Mapping[str, str] = field(compare=False)


NTC08 = WallRules(
    clauses={
        "shear_sliding": "NTC08 7.4.4.5.2.2",
        "shear_strut": "NTC08 7.4.4.5.2.2",
        "shear_ties": "NTC08 7.4.4.5.2.2",
    },
)
NTC18 = WallRules(clauses={})
