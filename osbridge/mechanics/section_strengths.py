"""A reinforced concrete section at strengths other than its own."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from osbridge.codes.ntc08.materials import LONG_TERM_FACTOR
from osbridge.mechanics.materials import Concrete, Rebar
from osbridge.mechanics.rc_section import Part, RcSection


@lru_cache(maxsize=1024)
def without_partial_factors(section: RcSection) -> RcSection:
    """The section whose rotation checks take new material at its mean strength; itself if they already do."""
    steels = [section.ties.steel, *(bar.steel for bar in section.bars)]
    steels += [part.core.hoops.steel for part in section.patches if part.core]
    steels_at_mean = all(steel.ductile == steel.expected for steel in steels)
    if steels_at_mean and section.concrete.ductile == section.concrete.expected:
        return section
    concrete = replace(section.concrete, ductile=section.concrete.expected)
    return _made_of(section, concrete, lambda steel: replace(steel, ductile=steel.expected))


@lru_cache(maxsize=1024)
def at_ductile_strengths(section: RcSection) -> RcSection:
    """The section whose analysis takes the strengths of the rotation checks."""
    concrete = replace(section.concrete, mean=section.concrete.ductile)
    return _made_of(section, concrete, lambda steel: replace(steel, fy=steel.ductile))


@lru_cache(maxsize=1024)
def at_static_strengths(section: RcSection) -> RcSection:
    """Under gravity, measured concrete takes the factor on lasting loads that a class's fcd already has."""
    if section.concrete.new:
        return section
    return replace(section, concrete=replace(section.concrete, design=LONG_TERM_FACTOR * section.concrete.design))


def _made_of(section: RcSection, concrete: Concrete, changed: Callable[[Rebar], Rebar]) -> RcSection:
    def with_hoops(part: Part) -> Part:
        if part.core is None:
            return part
        hoops = replace(part.core.hoops, steel=changed(part.core.hoops.steel))
        return replace(part, core=replace(part.core, hoops=hoops))

    return replace(
        section,
        concrete=concrete,
        patches=tuple(with_hoops(part) for part in section.patches),
        bars=tuple(replace(bar, steel=changed(bar.steel)) for bar in section.bars),
        ties=replace(section.ties, steel=changed(section.ties.steel)),
    )
