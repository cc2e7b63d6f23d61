"""A bar's resistances with their formulas and inputs. The axis y is the strong one, and z the weak."""

from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.steel import IMPERFECTIONS
from osbridge.mechanics.steel import ULTIMATE_YIELD_STRAINS, Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_profile import STRONG, WEAK

AXIS = {STRONG: "y", WEAK: "z"}
CM2 = 1e4  # cm² in a m²
CM3 = 1e6
CM4 = 1e8


def axial_resistance(bar: SteelBar) -> Calculation[float]:
    """NRd, in kN."""
    inputs = {"A = {:.5g} cm²": CM2 * bar.profile.area, "fyd = {:.4g} MPa": bar.steel.design}
    return Calculation(bar.axial_at(bar.steel.design), "NRd = A fyd", inputs)


def shear_resistance(bar: SteelBar, plane: int) -> Calculation[float]:
    """VRd, in kN."""
    inputs = {"Av = {:.4g} cm²": CM2 * bar.profile.shear_areas[plane], "fyd = {:.4g} MPa": bar.steel.design}
    return Calculation(bar.shear_resistance(plane), "VRd = Av fyd/√(3)", inputs)


def euler_load(bar: SteelBar, length: float, plane: int) -> Calculation[float]:
    """Ncr in kN, for a buckling length in m."""
    axis = AXIS[plane]
    inputs = {
        "E = {:.0f} MPa": bar.steel.modulus,
        f"I{axis} = {{:.5g}} cm⁴": CM4 * bar.profile.inertias[plane],
        f"L{axis} = {{:.3f}} m": length,
    }
    return Calculation(bar.euler_load(length, plane), f"Ncr{axis} = π² E I{axis}/L{axis}²", inputs)


def slenderness(bar: SteelBar, length: float, plane: int) -> Calculation[float]:
    """λ, for a buckling length in m."""
    euler = euler_load(bar, length, plane)
    inputs = {"A = {:.5g} cm²": CM2 * bar.profile.area, "fyk = {:.4g} MPa": bar.steel.characteristic, **euler.inputs}
    return Calculation(bar.slenderness(length, plane), f"λ = √(A fyk/Ncr{AXIS[plane]}); {euler.formula}", inputs)


def buckling_resistance(bar: SteelBar, length: float, weak_length: float | None = None) -> Calculation[float]:
    """Nb,Rd in kN, for buckling lengths in m. It is written out for the plane that governs."""
    lengths = {STRONG: length, WEAK: weak_length or length}
    plane = min(lengths, key=lambda candidate: bar.buckling_factor(lengths[candidate], candidate))
    slender = slenderness(bar, lengths[plane], plane)
    imperfection = IMPERFECTIONS[bar.profile.buckling_curves[plane]]
    return Calculation(
        bar.buckling_resistance(length, weak_length),
        f"NbRd = χ A fyd; χ = min(1, 1/(Φ + √(Φ² − λ²))); Φ = (1 + α (λ − 0.2) + λ²)/2; {slender.formula}",
        {**axial_resistance(bar).inputs, "α = {:g}": imperfection, **slender.inputs},
    )


def critical_moment(bar: SteelBar, length: float, psi: float) -> Calculation[float]:
    """Mcr in kNm, for a length in m between lateral restraints. ψ is for the shape of the moment diagram."""
    torsion, warping = bar.torsional_rigidities
    return Calculation(
        bar.critical_moment(length, psi),
        "Mcr = ψ π/Lz √(E Iz (GIt + (π/Lz)² EIw))",
        {"ψ = {:g}": psi, "GIt = {:.4g} kNm²": torsion, "EIw = {:.4g} kNm⁴": warping}
        | dict(euler_load(bar, length, WEAK).inputs),
    )


def lateral_torsional_resistance(bar: SteelBar, length: float, psi: float) -> Calculation[float]:
    """Mb,Rd, in kNm. The arguments are those of Mcr."""
    critical = critical_moment(bar, length, psi)
    plateau, beta = bar.lateral_curve
    return Calculation(
        bar.lateral_torsional_resistance(length, psi),
        "MbRd = χLT Wely fyd; χLT = min(1, 1/λLT², 1/(ΦLT + √(ΦLT² − β λLT²))); ΦLT = (1 + αLT (λLT − λ0) + β λLT²)/2; "
        f"λLT = √(Wely fyk/Mcr); {critical.formula}",
        {
            **elastic_modulus(bar, STRONG),
            "fyd = {:.4g} MPa": bar.steel.design,
            "fyk = {:.4g} MPa": bar.steel.characteristic,
            "αLT = {:g}": IMPERFECTIONS[bar.profile.lateral_torsional_curve],
            "λ0 = {:g}": plateau,
            "β = {:g}": beta,
            **critical.inputs,
        },
    )


def yield_strain(steel: Steel) -> Calculation[float]:
    """εy, at the strength of checks of deformation. Its formula is a bare expression."""
    strain = steel.ductile / steel.modulus
    modulus = {"E = {:.0f} MPa": steel.modulus}
    if steel.ductile_at_design:
        return Calculation(strain, "fyd/E", {"fyd = {:.4g} MPa": steel.design, **modulus})
    return Calculation(strain, "fy/(FC E)", {"fy = {:.4g} MPa": steel.fy, "FC = {:g}": steel.confidence, **modulus})


def ultimate_strain(steel: Steel) -> Calculation[float]:
    """εu, the strain that a brace may reach."""
    at_yield = yield_strain(steel)
    return Calculation(steel.ultimate_strain, f"εu = {ULTIMATE_YIELD_STRAINS} {at_yield.formula}", at_yield.inputs)


def elastic_modulus(bar: SteelBar, plane: int) -> dict[str, float]:
    """Wel in cm³, as the input of a formula."""
    return {f"Wel{AXIS[plane]} = {{:.5g}} cm³": CM3 * bar.profile.elastic_moduli[plane]}
