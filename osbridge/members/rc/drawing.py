"""A reinforced concrete section as a drawing, and in words."""

from collections.abc import Iterator

from osbridge.codes import ddbd
from osbridge.codes.limit_states import LimitState
from osbridge.mechanics import laws
from osbridge.mechanics.rc_section import RcSection, Ring
from osbridge.mechanics.section_strengths import without_partial_factors
from osbridge.members.rc.fibres import CRACKED_TORSION_SHARE
from osbridge.structure.member import Shape
from osbridge.text import Text


def shapes(name: str, section: RcSection) -> Iterator[Shape]:
    """With its depth across the page."""
    for part in sorted(section.patches, key=lambda patch: patch.core is not None):
        kind = "core" if part.core else "concrete"
        if isinstance(part, Ring):
            yield Shape(name, kind, x=0.0, y=0.0, width=part.depth, height=part.depth, round=True)
        else:
            yield Shape(
                section=name, kind=kind, x=sum(part.y) / 2, y=sum(part.z) / 2, width=part.depth, height=part.width
            )
    for bar in section.bars:
        yield Shape(section=name, kind="bar", x=bar.y, y=bar.z, width=bar.diameter, height=bar.diameter, round=True)


def assumptions(name: str, section: RcSection) -> Iterator[str]:
    yield (
        Text(
            "Concrete carries no tension. Cores follow Mander's law; other concrete is a parabola that then falls to "
            "zero at a strain of {spalling_strain}. Bars follow Menegotto and Pinto's law, hardening linearly from "
            "fy to fu at eps_su; they neither buckle nor slip.",
            spalling_strain=laws.SPALLING_STRAIN,
        )
    )
    yield (
        Text(
            "Shear is elastic, at the cracked share of the gross stiffness, and torsion at {cracked_torsion_share:g} "
            "of it. A run ends when a hinge turns as far as 0.9 eps_su in a bar, or 1.5 times the core's crushing "
            "strain, allows.",
            cracked_torsion_share=CRACKED_TORSION_SHARE,
        )
    )
    concrete = section.concrete
    yield _concrete_strengths(name, section)
    if concrete.initial_modulus != concrete.modulus:
        yield Text(
            "The stress-strain laws of the concrete of section {name} start at {initial_modulus:.0f} MPa.",
            name=name,
            initial_modulus=concrete.initial_modulus,
        )
    yield Text(
        "Where its material says nothing else, E is Ecm = 22000 (fcm/10)^0.3, and a class has fcm = fck + 8 MPa."
    )
    if without_partial_factors(section) is not section:
        yield Text("A rotation capacity at design strengths is held to that at mean strengths, θym or θum.")
    for steel in dict.fromkeys(bar.steel for bar in section.bars):
        yield (
            Text(
                "Section {name}, steel: fy {fy:.4g} and fu {fu:.4g} MPa at a strain of {eps_su:g} in the analysis, "
                "{ductile:.4g} MPa up to a strain of {ductile_strain:.3g} in rotation checks, {design:.4g} MPa in "
                "shear checks.",
                name=name,
                fy=steel.fy,
                fu=steel.fu,
                eps_su=steel.eps_su,
                ductile=steel.ductile,
                ductile_strain=steel.ductile_strain,
                design=steel.design,
            )
        )
        greatest = ddbd.limit_state_criteria(LimitState.SLC, steel.eps_su, 0.0).steel_strain
        if greatest < 0.9 * steel.eps_su:
            yield Text(
                "In section {name} a run ends at a bar's strain of {greatest:g}, which is less than 0.9 eps_su.",
                name=name,
                greatest=greatest,
            )


def _concrete_strengths(name: str, section: RcSection) -> Text:
    concrete = section.concrete
    core = section.core
    values = {
        "section": name,
        "mean": concrete.mean,
        "modulus": concrete.modulus,
        "ductile": concrete.ductile,
        "design": concrete.design,
    }
    if core is None:
        return Text(
            "Section {section}, concrete: {mean:.4g} MPa in the analysis (E {modulus:.0f} MPa, no confined core), "
            "{ductile:.4g} MPa in rotation checks, {design:.4g} MPa in shear checks.",
            **values,
        )
    strengths = Text(
        "Section {section}, concrete: {mean:.4g} MPa in the analysis (E {modulus:.0f} MPa, {confined:.3g} MPa in the "
        "core), {ductile:.4g} MPa in rotation checks, {design:.4g} MPa in shear checks.",
        confined=core.mander(concrete).strength,
        **values,
    )
    if core.hoops.hooked:
        return strengths
    return Text.joined([strengths, Text("Its hoops lack 135-degree hooks, so the checks count no confinement.")], " ")
