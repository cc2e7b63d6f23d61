"""Each edition's rules for steel."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class SteelRules:
    clauses: Mapping[str, str] = field(compare=False)


NTC08 = SteelRules(
    clauses={},
)
NTC18 = SteelRules(clauses={})
