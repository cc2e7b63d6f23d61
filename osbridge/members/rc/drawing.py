"""A reinforced concrete section as a drawing, and in words."""

from collections.abc import Iterator

from osbridge.codes import ddbd
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics import laws
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.mechanics.section_strengths import without_partial_factors
from osbridge.members.rc.fibres import CRACKED_TORSION_SHARE
from osbridge.structure.member import Shape


def shapes(name: str, section: RcSection) -> Iterator[Shape]:
    """With its depth across the page."""
    for part in sorted(section.patches, key=lambda each: each.core is not None):
        kind = "core" if part.core else "concrete"
        if isinstance(part, Ring):
            yield Shape(name, kind, 0.0, 0.0, part.depth, part.depth, round=True)
        else:
            yield Shape(name, kind, sum(part.y) / 2, sum(part.z) / 2, part.depth, part.width)
    for bar in section.bars:
        yield Shape(name, "bar", bar.y, bar.z, bar.diameter, bar.diameter, round=True)


def assumptions(name: str, section: RcSection) -> Iterator[str]:
    yield (
        "Concrete carries no tension. Cores follow Mander's law; other concrete is a parabola that then falls to zero "
        f"at a strain of {laws.SPALLING_STRAIN}. Bars follow Menegotto and Pinto's law, hardening linearly from fy to "
        "fu at eps_su; they neither buckle nor slip."
    )
    yield (
        f"Shear is elastic, at the cracked share of the gross stiffness, and torsion at {CRACKED_TORSION_SHARE:g} of "
        "it. A run ends when a hinge turns as far as 0.9 eps_su in a bar, or 1.5 times the core's crushing strain, "
        "allows."
    )
    concrete = section.concrete
    core = section.core
    confined = core.mander(concrete).strength if core else None
    yield (
        f"Section {name}, concrete: {concrete.mean:.4g} MPa in the analysis (E {concrete.modulus:.0f} MPa, "
        + (f"{confined:.3g} MPa in the core" if confined else "no confined core")
        + f"), {concrete.ductile:.4g} MPa in rotation checks, {concrete.design:.4g} MPa in shear checks."
        + " Its hoops lack 135-degree hooks, so the checks count no confinement." * bool(core and not core.hoops.hooked)
    )
    if concrete.initial_modulus != concrete.modulus:
        yield f"The stress-strain laws of the concrete of section {name} start at {concrete.initial_modulus:.0f} MPa."
    yield "Where its material says nothing else, E is Ecm = 22000 (fcm/10)^0.3, and a class has fcm = fck + 8 MPa."
    if without_partial_factors(section) is not section:
        yield "A rotation capacity at design strengths is held to that at mean strengths, θym or θum."
    for steel in dict.fromkeys(bar.steel for bar in section.bars):
        yield (
            f"Section {name}, steel: fy {steel.fy:.4g} and fu {steel.fu:.4g} MPa at a strain of {steel.eps_su:g} in "
            f"the analysis, {steel.ductile:.4g} MPa up to a strain of {steel.ductile_strain:.3g} in rotation checks, "
            f"{steel.design:.4g} MPa in shear checks."
        )
        greatest = ddbd.limit_state_criteria(LimitState.SLC, steel.eps_su, 0.0).steel_strain
        if greatest < 0.9 * steel.eps_su:
            yield f"In section {name} a run ends at a bar's strain of {greatest:g}, which is less than 0.9 eps_su."
