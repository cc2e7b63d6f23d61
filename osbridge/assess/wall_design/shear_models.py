"""A wall's hinge by the shear models other than the code's."""

from typing import NamedTuple

from osbridge.codes import wall_shear_models as models
from osbridge.codes.ntc08.materials import GAMMA_CONCRETE, GAMMA_REBAR
from osbridge.codes.ntc08.wall_shear import lever_arm
from osbridge.mechanics.rc_section import RcSection
from osbridge.units import KPA_PER_MPA


class Hinge(NamedTuple):
    section: RcSection
    axial: float
    shear_span: float
    neutral_axis: float
    """At the nominal moment."""
    ductility: float
    overstrength: float


class ModelResistance(NamedTuple):
    kind: str
    """The code's check that it stands for."""
    capacity: float
    formula: str
    inputs: str


def shear_stress(section: RcSection, shear: float) -> float:
    """In MPa, on the lever arm times the thickness."""
    return shear / (lever_arm(section.depth) * section.web_width * KPA_PER_MPA)


def model_resistances(hinge: Hinge, ductility_class: str) -> dict[str, ModelResistance]:
    section = hinge.section
    concrete = hinge.section.concrete
    mu = hinge.ductility
    steel_ratio = section.steel_area / section.area
    fc = concrete.expected / GAMMA_CONCRETE
    axial_ratio = hinge.axial / (section.area * fc * KPA_PER_MPA)

    def strut(stress: float, formula: str, inputs: str) -> ModelResistance:
        sizes = f"lw = {section.depth:.3f} m, bw = {section.web_width:.3f} m"
        capacity = stress / shear_stress(section, 1.0)
        return ModelResistance("shear_strut", capacity, f"VEd ≤ 0.8 lw bw τ; τ = {formula}", f"{sizes}, {inputs}")

    static = f"fck = {concrete.characteristic:.4g} MPa, fcd = {concrete.design:.4g} MPa"
    cyclic = models.cyclic_strut_stress(fc, mu, axial_ratio, steel_ratio, hinge.shear_span / section.depth)
    return {
        "ec8": strut(
            models.eurocode_strut_stress(concrete.characteristic, concrete.design, ductility_class),
            f"{0.12 if ductility_class == 'A' else 0.3} (1 − fck/250) fcd",
            static,
        ),
        "ec8_existing": strut(
            min(cyclic, models.eurocode_strut_stress(concrete.characteristic, concrete.design, "B")),
            "min(0.3 (1 − fck/250) fcd, (0.85/1.15) (1 − 0.06 min(5, μ − 1)) (1 + 1.8 min(0.15, ν)) "
            "(1 + 0.25 max(1.75, 100 ρ)) (1 − 0.2 min(2, Lv/lw)) √fc)",
            f"{static}, fc = {fc:.4g} MPa, μ = {mu:.3f}, ν = {axial_ratio:.4f}, ρ = {steel_ratio:.5f}, "
            f"Lv = {hinge.shear_span:.2f} m",
        ),
        "paulay_priestley": strut(
            models.paulay_priestley_stress(concrete.expected, mu, hinge.overstrength),
            "0.85 min((0.22 φ°/μ + 0.03) fce, 0.16 fce, 6)",
            f"μ = {mu:.3f}, fce = {concrete.expected:.4g} MPa",
        ),
        "ucsd": _ucsd(hinge, steel_ratio),
    }


def _ucsd(hinge: Hinge, steel_ratio: float) -> ModelResistance:
    """A design resistance, so at characteristic strengths."""
    section = hinge.section
    span = hinge.shear_span
    depth = hinge.neutral_axis
    fck = section.concrete.characteristic
    fyk = GAMMA_REBAR * section.ties.steel.design
    cracked = section.effective_depth - depth
    terms = models.Ucsd(
        models.ucsd_concrete(fck, section.area, hinge.ductility, steel_ratio, span / section.depth),
        models.ucsd_steel(section.ties.along, fyk, cracked),
        models.ucsd_axial(hinge.axial, section.depth, depth, span),
    )
    return ModelResistance(
        "shear_ties",
        terms.resistance,
        "VEd ≤ 0.85 (0.862 a1 a2 a3 √fck (0.8 lw bw) + 1.428 (Asw/s) fyk (d − x) + 0.85 N (lw − x)/(2 Lv)); "
        "a1 = min(max(3 − Lv/lw, 1), 1.5); a2 = min(0.5 + 20 ρ, 1); a3 = min(max(0.37 − 0.04 μ, 0.05), 0.29)",
        f"lw = {section.depth:.3f} m, bw = {section.web_width:.3f} m, d = {section.effective_depth:.3f} m, "
        f"x = {depth:.3f} m, Lv = {span:.2f} m, ρ = {steel_ratio:.5f}, μ = {hinge.ductility:.3f}, fck = {fck:.4g} MPa, "
        f"fyk = {fyk:.4g} MPa, Asw/s = {1e6 * section.ties.along:.0f} mm²/m, N = {hinge.axial:.0f} kN",
    )
