"""Each edition's rules for the design of concrete frames."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class FrameDesignRules:
    clauses: Mapping[str, str] = field(compare=False)


NTC08 = FrameDesignRules(
    clauses={"stability_index": "NTC08 7.3.1"},
)
NTC18 = FrameDesignRules(clauses={"stability_index": "NTC18 7.3.1"})
