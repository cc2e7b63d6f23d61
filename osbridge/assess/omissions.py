"""What a verdict rests on without having examined it, of one model or of any variant of a sweep."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class Omissions(NamedTuple):
    members: bool = False
    """Only an imported curve was checked."""
    local_mechanisms: bool = False
    overturning_walls: Sequence[str] = ()
    floors_without_loads: Sequence[int] = ()
    floors_not_carried: Sequence[int] = ()

    @classmethod
    def of(cls, summary: Mapping[str, Any]) -> "Omissions":
        """From stored results."""
        if "sweep" in summary:
            return cls(**summary["sweep"].get("omissions", {}))
        return cls(
            members=any(run["id"] == "imported" for run in summary.get("pushover", ())),
            local_mechanisms=summary.get("local_mechanisms") == [],
            overturning_walls=list(summary.get("overturning_left_out", ())),
            floors_without_loads=summary.get("static", {}).get("floors_without_loads", ()),
            floors_not_carried=summary.get("static", {}).get("floors_not_carried", ()),
        )

    @classmethod
    def of_any(cls, variants: Sequence["Omissions"]) -> "Omissions":
        return cls(
            members=any(variant.members for variant in variants),
            local_mechanisms=any(variant.local_mechanisms for variant in variants),
            overturning_walls=list(dict.fromkeys(wall for variant in variants for wall in variant.overturning_walls)),
            floors_without_loads=sorted({level for variant in variants for level in variant.floors_without_loads}),
            floors_not_carried=sorted({level for variant in variants for level in variant.floors_not_carried}),
        )
