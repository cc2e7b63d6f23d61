"""The closed-form checks of a crescent-shaped brace under a force P, with their workings."""

from collections.abc import Iterator, Sequence

from osbridge.codes.calculation import Calculation, Inputs, joined
from osbridge.mechanics import steel_workings as workings
from osbridge.mechanics.crescent_stability import Stability
from osbridge.mechanics.steel_profile import STRONG, WEAK
from osbridge.members.brace.check_kinds import (
    CRESCENT_IN_PLANE,
    CRESCENT_LATERAL_TORSIONAL,
    CRESCENT_OUT_OF_PLANE,
    CRESCENT_STABILITY,
    SECTION_CLASS,
)
from osbridge.members.brace.member import METHOD
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

_MOMENT = "Meq = cm P d/(1 − P/Ncry)"


def requirements(stability: Stability) -> Iterator[Requirement]:
    """At first yield under the design strength."""
    bar = stability.brace.bar
    force = stability.design_force
    method = f"{METHOD} 5.8"
    clauses = bar.steel.rules.clauses
    load = _load(stability, force)
    value, formula, inputs = _coupled_load(stability)
    yield Requirement(
        CRESCENT_OUT_OF_PLANE,
        part=Text("flexure and twist"),
        clause=method,
        demand=force,
        capacity=value,
        calculation=Calculation(formula=f"P ≤ Pcr; {formula}", inputs={**load, **inputs}),
    )
    value, formula, inputs = workings.critical_moment(bar, stability.free_length, stability.moment_factor)
    moment = force * stability.brace.rise
    formula = f"P d ≤ Mcr; {formula}"
    yield Requirement(
        CRESCENT_LATERAL_TORSIONAL,
        part=Text("lateral-torsional"),
        clause=method,
        demand=moment,
        capacity=value,
        calculation=Calculation(formula=formula, inputs={**load, **inputs}),
    )
    value, formula, inputs = _in_plane(stability, force)
    yield Requirement(
        CRESCENT_IN_PLANE,
        clause=method,
        demand=value,
        capacity=1.0,
        calculation=Calculation(formula=f"u ≤ 1; {formula}", inputs=inputs),
    )
    value, formula, inputs = _interaction(stability, force)
    remedy = Text("use a wider section, or restrain its knee")
    if stability.restrained:
        remedy = Text("use a wider section")
    clause = clauses["steel_interaction"]
    yield Requirement(
        CRESCENT_STABILITY,
        clause=clause,
        demand=value,
        capacity=1.0,
        remedy=remedy,
        calculation=Calculation(formula=f"u ≤ 1; {formula}", inputs=inputs),
    )
    number = bar.section_class(force)
    inputs = {"cl = {:g}": number, "P = {:.2f} kN": force, "fyk = {:.4g} MPa": bar.steel.characteristic}
    yield Requirement(
        SECTION_CLASS,
        clause=clauses["steel_class"],
        demand=number,
        capacity=1,
        calculation=Calculation(formula="cl ≤ 1", inputs=inputs),
    )


def exhaustion(stability: Stability, force: float) -> Calculation[float]:
    """The check that is nearest to its limit under a force."""
    value, formula, inputs = _coupled_load(stability)
    coupled = Calculation(force / value, f"u = P/Pcr; {formula}", {**_load(stability, force), **inputs})
    return max(coupled, _in_plane(stability, force), _interaction(stability, force), key=lambda check: check.value)


def _load(stability: Stability, force: float) -> dict[str, float]:
    return {"P = {:.2f} kN": force, "d = {:.4f} m": stability.brace.rise}


def _coupled_load(stability: Stability) -> Calculation[float]:
    """Pcr in kN, at which it buckles out of its plane in flexure and twist together."""
    bar = stability.brace.bar
    lateral = workings.euler_load(bar, stability.free_length, WEAK)
    (torsion, warping) = bar.torsional_rigidities
    inputs = {"GIt = {:.4g} kNm²": torsion, "EIw = {:.4g} kNm⁴": warping, "i0 = {:.5f} m": stability.polar_square**0.5}
    return Calculation(
        stability.coupled_load,
        "Pcr = 2 Ncrz NT/(Ncrz + NT + √((Ncrz + NT)² − 4 Ncrz NT (1 − d²/i0²))); NT = (GIt + (π/Lz)² EIw)/i0²; "
        + lateral.formula,
        {**lateral.inputs, **inputs},
    )


def _bent(
    stability: Stability, force: float, *, value: float, formula: str, parts: Sequence[Calculation[float]]
) -> Calculation[float]:
    """A ratio u under a `force` in kN, with the working of the amplified moment Meq and of its other `parts`."""
    euler = workings.euler_load(stability.brace.bar, stability.brace.length, STRONG)
    inputs: Inputs = {**_load(stability, force), "cm = {:.3f}": stability.uniform_share}
    for part in (euler, *parts):
        inputs = {**inputs, **part.inputs}
    return Calculation(value, joined(formula, _MOMENT, euler.formula, *(part.formula for part in parts)), inputs)


def _in_plane(stability: Stability, force: float) -> Calculation[float]:
    """u for yielding in its plane, under a `force` in kN."""
    bar = stability.brace.bar
    modulus = {"Wply = {:.5g} cm³": workings.CM3 * bar.profile.plastic_moduli[STRONG]}
    plastic = Calculation(bar.plastic_moment(bar.steel.design, STRONG), "MplRd = Wply fyd", modulus)
    formula = "u = P/min(NRd, Ncry) + Meq/MplRd"
    parts = workings.axial_resistance(bar), plastic
    return _bent(stability, force, value=stability.in_plane_interaction(force), formula=formula, parts=parts)


def _interaction(stability: Stability, force: float) -> Calculation[float]:
    """u for stability under a `force` in kN, by method A of the Circolare."""
    bar = stability.brace.bar
    free = stability.free_length
    buckling = workings.buckling_resistance(bar, stability.brace.length, free)
    lateral = workings.lateral_torsional_resistance(bar, free, stability.moment_factor)
    formula = "u = P/NbRd + Meq/MbRd"
    return _bent(stability, force, value=stability.interaction(force), formula=formula, parts=(buckling, lateral))
