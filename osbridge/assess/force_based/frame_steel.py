"""A frame's steel in the results: a schedule of its sections, and its mass."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from osbridge.assess.findings import Findings
from osbridge.design.frames.cage import BeamCage, ColumnCage
from osbridge.design.frames.catalogue import typed_steel
from osbridge.design.frames.frame import Frame, Reinforcement
from osbridge.design.frames.quantity import SteelMass, quantities
from osbridge.text import Text


def record_steel(frame: Frame, steel: Reinforcement, findings: Findings) -> None:
    members = list(quantities(frame, steel))
    findings.add_rows("frame_steel", (member._asdict() for member in members))
    kinds = {f"{kind}s": [member for member in members if member.kind == kind] for kind in ("beam", "column")}
    totals = {name: _total(some) for name, some in (kinds | {"total": members}).items() if some}
    findings.summarise(frame_design={"steel": totals})
    by_section: dict[str, list[SteelMass]] = defaultdict(list)
    for member in members:
        by_section[member.section].append(member)
    cages = {designed.member.section.name: steel.of(designed) for designed in frame.members}
    findings.add_rows("frame_sections", (_schedule(cages[name], alike) for name, alike in by_section.items()))


def _schedule(cage: BeamCage | ColumnCage, members: Sequence[SteelMass]) -> dict[str, Any]:
    keys = typed_steel(cage)
    entry = cage.entry
    size = f"{entry.width:g} × {entry.depth:g}" if entry.width else f"Ø {cage.section.depth:g}"
    return {
        "section": members[0].section,
        "kind": members[0].kind,
        "size": Text.formula(size),
        "members": len(members),
        "storeys": ", ".join(map(str, sorted({member.storey for member in members}))),
        **{
            key: _plain(keys.get(key, ""), " … ")
            for key in ("bars", "top", "bottom", "hoops", "mid_hoops", "joint_hoops")
        },
        "legs": _plain(keys.get("legs", ""), " × "),
        "per_volume": _total(members)["per_volume"],
    }


def _plain(value: object, between: str) -> str:
    return between.join(map(str, value.values())) if isinstance(value, dict) else str(value)


def _total(members: Sequence[SteelMass]) -> dict[str, float]:
    bars, hoops, concrete = (sum(getattr(member, key) for member in members) for key in ("bars", "hoops", "concrete"))
    mass = bars + hoops
    return {"bars": bars, "hoops": hoops, "mass": mass, "concrete": concrete, "per_volume": mass / concrete}
