"""Each edition's rules for masonry."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class MasonryRules:
    clauses: Mapping[str, str] = field(compare=False)


NTC08 = MasonryRules(
    clauses={
        "local_mechanism": "Circolare 617/2009 C8A.4",
        "pier_crushing": "NTC08 7.8.2.2.1",
        "pier_drift": "NTC08 7.8.2.2, Circolare 617/2009 C8.7.1.4",
        "masonry_displacement": "NTC08 7.8.1.6, Circolare 617/2009 C7.8.1.5.4",
        "q_star": "NTC08 7.8.1.6",
    },
)
NTC18 = MasonryRules(clauses={})
