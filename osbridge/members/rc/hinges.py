"""Plastic hinges of a reinforced concrete section: their moment-curvature law, and where it stops holding."""

from collections.abc import Iterator

from osbridge.arrays import significant
from osbridge.mechanics.rc_section import RcSection
from osbridge.mechanics.section_capacity import MomentCurvature, modelled_curve
from osbridge.members.rc.fibres import elastic_springs
from osbridge.structure.assembly import Assembly, Limit, SectionParts
from osbridge.structure.monitors import Reading
from osbridge.text import Text

GREATEST_AXIAL_SHARE = 0.8
"""Of the squash load: beyond it a section has no bending strength to analyse."""
_LEAST_HARDENING = 1.005
_PEAK_ORIENTED = (1.0, 1.0, 0.0, 0.0, 0.3)  # no pinching or damage; unloading softens with ductility as Takeda's does


def overload(subject: str, section: RcSection, axial: float) -> Iterator[str]:
    if axial > GREATEST_AXIAL_SHARE * section.squash_load:
        yield (
            f"{subject} cannot carry its weight: {axial:.0f} kN is {axial / section.squash_load:.0%} of the load that "
            f"crushes its section, {section.squash_load:.0f} kN; check the loads, or enlarge the section"
        )


def rounded(axial: float) -> float:
    """An estimate of axial force, to the two figures that let like members share a law."""
    return significant(axial, 2)


def survival_curve(section: RcSection, axial: float) -> MomentCurvature:
    """To the strains at which bars break or the core crushes."""
    return modelled_curve(section, rounded(axial))


def hinge_section(assembly: Assembly, section: RcSection, axial: float, *, biaxial: bool, yields: bool = True) -> int:
    """The tag of a section that bends by its moment-curvature law at `axial`, with no coupling to its length.

    A fibre beam lengthens as it cracks; a rigid floor forbids that, and would load it with a false compression.
    """
    laws = {"Mz": _bending_law(assembly, section, axial, yields)}
    if biaxial:
        laws["My"] = _bending_law(assembly, section.turned.flipped, axial, yields)
    elastic = elastic_springs(section, assembly.idealisation)
    springs = [(code, stiffness) for code, stiffness in elastic.items() if code not in laws]
    return assembly.section(SectionParts(tuple(springs), tuple(laws.items())))


def _bending_law(assembly: Assembly, section: RcSection, axial: float, yields: bool) -> int:
    stiffness = _first_slope(section, axial)
    if not yields:
        return assembly.shared("uniaxialMaterial", "Elastic", stiffness)
    positive = _backbone(survival_curve(section, axial), stiffness)
    negative = _backbone(survival_curve(section.flipped, axial), stiffness)
    return assembly.shared(
        "uniaxialMaterial", "Hysteretic", *positive, *(-value for value in negative), *_PEAK_ORIENTED
    )


def _first_slope(section: RcSection, axial: float) -> float:
    """The mean of both signs: unequal ones give the engine's law a jump, on which an element never converges."""
    yields = [survival_curve(bent, axial).first_yield for bent in (section, section.flipped)]
    return sum(state.moment / state.curvature for state in yields) / 2


def _backbone(curve: MomentCurvature, stiffness: float) -> tuple[float, ...]:
    """Moment and curvature at first yield, the nominal point and failure. A falling branch is levelled at its mean."""
    first = curve.first_yield.moment
    nominal = curve.nominal
    last = curve.ultimate
    middle = max(min(nominal.moment, (nominal.moment + last.moment) / 2), _LEAST_HARDENING * first)
    bend = max(nominal.curvature, 1.5 * middle / stiffness)
    return (
        first,
        first / stiffness,
        middle,
        bend,
        max(last.moment, _LEAST_HARDENING * middle),
        max(last.curvature, 2 * bend),
    )


def rupture_limits(
    subject: str,
    section: RcSection,
    *,
    axial: float,
    rotation: Reading,
    hinge_length: float,
    elastic_length: float,
    span: float,
) -> Iterator[Limit]:
    """The end rotations at which a hinge reaches the survival strains, past which its model would mislead.

    axial: N in kN, positive in compression.
    rotation: positive when the section's top is compressed.
    hinge_length: Lp in m.
    elastic_length: in m, over which the yield curvature acts.
    span: in m. The shear strain is that of the nominal moment over it, at half the gross stiffness.
    """
    name, index, factor = rotation
    for sense, bent in ((1, section), (-1, section.flipped)):
        curve = survival_curve(bent, axial)
        plastic = max(curve.ultimate.curvature - curve.yield_curvature, 0.0) * hinge_length
        bound = (
            curve.yield_curvature * elastic_length + plastic + 2 * curve.nominal.moment / span / section.shear_rigidity
        )
        if curve.failure == "steel":
            reason = Text("{member} reached the rotation at which its outer bars break", member=subject)
        else:
            reason = Text("{member} reached the rotation at which its concrete crushes", member=subject)
        yield Limit(reason, [(name, index, sense * factor)], bound)


def hogging_limit(subject: str, section: RcSection, moment: Reading) -> Limit:
    """The end of a beam's law, past which the engine lets it harden for ever. `moment` is positive if it sags.

    A beam that hinges at both ends and in its span falls with no chord rotation, so no `rupture_limits` see it.
    """
    name, index, factor = moment
    *_, strength, _ = _backbone(survival_curve(section.flipped, 0.0), _first_slope(section, 0.0))
    reason = Text("{member} breaks at its end, which resists at most {moment:.0f} kNm", member=subject, moment=strength)
    return Limit(reason, [(name, index, -factor)], strength, at_rest=True)
