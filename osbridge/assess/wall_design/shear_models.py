"""A wall's hinge by the shear models other than the code's."""

from typing import NamedTuple

from osbridge.codes import wall_shear_models as models
from osbridge.codes.calculation import Calculation, Inputs
from osbridge.codes.ntc08.materials import GAMMA_CONCRETE, GAMMA_REBAR
from osbridge.codes.ntc08.wall_shear import lever_arm
from osbridge.mechanics.rc_section import RcSection
from osbridge.members.rc.check_kinds import SHEAR_STRUT, SHEAR_TIES
from osbridge.structure.check_kind import CheckKind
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
    kind: CheckKind
    """The code's check that it stands for."""
    calculation: Calculation[float]

    @property
    def capacity(self) -> float:
        return self.calculation.value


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

    def strut(stress: float, formula: str, inputs: Inputs) -> ModelResistance:
        sizes = {"lw = {:.3f} m": section.depth, "bw = {:.3f} m": section.web_width}
        capacity = stress / shear_stress(section, 1.0)
        return ModelResistance(
            SHEAR_STRUT, Calculation(capacity, f"VEd ≤ 0.8 lw bw τ; τ = {formula}", {**sizes, **inputs})
        )

    static = {"fck = {:.4g} MPa": concrete.characteristic, "fcd = {:.4g} MPa": concrete.design}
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
            {
                **static,
                "fc = {:.4g} MPa": fc,
                "μ = {:.3f}": mu,
                "ν = {:.4f}": axial_ratio,
                "ρ = {:.5f}": steel_ratio,
                "Lv = {:.2f} m": hinge.shear_span,
            },
        ),
        "paulay_priestley": strut(
            models.paulay_priestley_stress(concrete.expected, mu, hinge.overstrength),
            "0.85 min((0.22 φ°/μ + 0.03) fce, 0.16 fce, 6)",
            {"μ = {:.3f}": mu, "fce = {:.4g} MPa": concrete.expected},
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
        SHEAR_TIES,
        Calculation(
            terms.resistance,
            "VEd ≤ 0.85 (0.862 a1 a2 a3 √fck (0.8 lw bw) + 1.428 (Asw/s) fyk (d − x) + 0.85 N (lw − x)/(2 Lv)); "
            "a1 = min(max(3 − Lv/lw, 1), 1.5); a2 = min(0.5 + 20 ρ, 1); a3 = min(max(0.37 − 0.04 μ, 0.05), 0.29)",
            {
                "lw = {:.3f} m": section.depth,
                "bw = {:.3f} m": section.web_width,
                "d = {:.3f} m": section.effective_depth,
                "x = {:.3f} m": depth,
                "Lv = {:.2f} m": span,
                "ρ = {:.5f}": steel_ratio,
                "μ = {:.3f}": hinge.ductility,
                "fck = {:.4g} MPa": fck,
                "fyk = {:.4g} MPa": fyk,
                "Asw/s = {:.0f} mm²/m": 1e6 * section.ties.along,
                "N = {:.0f} kN": hinge.axial,
            },
        ),
    )
