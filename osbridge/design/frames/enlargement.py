"""Which sections to enlarge, and by how much, when no steel meets a requirement."""

import math
from collections.abc import Iterable, Iterator, Mapping

from osbridge.design.frames import check_kinds as kinds
from osbridge.design.frames.frame import Beam, Column, Frame, Reinforcement
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

Sizes = dict[str, dict[str, float]]
"""By section, then by key."""

_STEP = 0.05
_GREATEST_GROWTH = 1.5
_NEEDS_HOOKS = Text("No size changes that: a new frame needs `hooks: 135`.")
NO_SIZE_HELPS = {
    kinds.FRAME_CONCRETE: Text("No size changes that: a new frame needs `concrete: C20/25` or a stronger class."),
    kinds.FRAME_REBAR: Text("No size changes that: a new frame needs `rebar: B450C`."),
    kinds.BEAM_HOOKS: _NEEDS_HOOKS,
    kinds.COLUMN_HOOKS: _NEEDS_HOOKS,
}
"""With what does."""
_WIDER = (
    kinds.BEAM_WIDTH,
    kinds.BEAM_ASPECT,
    kinds.BEAM_BAR_CLEARANCE,
    kinds.BEAM_CORNER_BARS,
    kinds.BEAM_SHEAR,
    kinds.BEAM_SHEAR_REVERSAL,
)
_LARGER_SUPPORT = (kinds.BEAM_BOND, kinds.BEAM_WIDTH_ON_COLUMN)
_IN_PROPORTION = (kinds.BEAM_WIDTH, kinds.BEAM_ASPECT, kinds.BEAM_BOND, kinds.COLUMN_SIZE, kinds.COLUMN_SWAY_DEPTH)


def enlarged(frame: Frame, steel: Reinforcement, unmet: Iterable[Requirement]) -> Sizes:
    """The next sizes to try. A storey's requirement enlarges the columns in it and the beams above and below it."""
    named: dict[str, Beam | Column] = {member.name: member for member in frame.members}
    named |= {node.name: node.below for node in frame.nodes}
    sizes: Sizes = {}
    for requirement in unmet:
        growth = min(requirement.ratio ** (1.0 if requirement.kind in _IN_PROPORTION else 1 / 3), _GREATEST_GROWTH)
        for member, keys in _culprits(frame, named, requirement):
            entry = steel.of(member).entry
            for key in (key for key in keys if getattr(entry, key, None)):
                size = round(_STEP * math.ceil(getattr(entry, key) * growth / _STEP - 1e-9), 3)
                of_section = sizes.setdefault(member.member.section.name, {})
                of_section[key] = max(size, of_section.get(key, 0.0))
    return sizes


def _culprits(
    frame: Frame, named: Mapping[str, Beam | Column], requirement: Requirement
) -> Iterator[tuple[Beam | Column, tuple[str, ...]]]:
    kind = requirement.kind
    whole = ("width", "depth", "diameter")
    if level := requirement.storey:
        yield from ((column, whole) for column in frame.columns if column.member.level == level)
        yield from ((beam, ("depth",)) for beam in frame.beams if beam.member.level in (level - 1, level))
        return
    member = named[requirement.subject]
    if isinstance(member, Column):
        yield member, whole
        if kind == kinds.STRONG_COLUMN and (above := frame.at_heads[member].above):
            yield above, whole
    elif kind in _LARGER_SUPPORT:
        across = member.axis if kind == kinds.BEAM_BOND else 1 - member.axis
        yield from ((support.column, (whole[across], "diameter")) for support in member.supports if support.column)
    else:
        yield member, ("width",) if kind in _WIDER else ("depth",)
