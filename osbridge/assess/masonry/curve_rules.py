"""How a masonry building's capacity curve is verified, whether computed or imported."""

from collections.abc import Sequence

from osbridge.assess.checks import Check
from osbridge.assess.pushover.curves import AssessedCurve
from osbridge.assess.pushover.n2 import Bilinear
from osbridge.assess.pushover.safety_index import Failure
from osbridge.assess.verdict_states import is_existing
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.pushover import GENERAL_FIT, MASONRY_FIT, FitRule
from osbridge.description.model import Model
from osbridge.units import G

_NEARLY_LOST = 0.83  # of the peak shear
_MUCH_SOONER = 0.8


def fit_rule(model: Model) -> FitRule:
    return MASONRY_FIT if model.is_masonry else GENERAL_FIT


def displacement_clause(model: Model) -> str:
    return model.edition.clauses["masonry_displacement" if model.is_masonry else "displacement"]


def has_own_displacement(model: Model, state: LimitState) -> bool:
    """Whether the code places that limit state on the capacity curve itself."""
    if state.ultimate:
        return True
    if state is LimitState.SLD:
        return model.is_masonry
    return model.is_masonry and model.edition.masonry.damage_at_yield and is_existing(model)


def fragile_capacities(runs: Sequence[AssessedCurve]) -> list[str]:
    """A warning of the curves that run on just above the loss of strength, where a small change would cut them."""
    fragile = [
        run.identity["id"]
        for run in runs
        if run.curve
        and (step := run.curve.strength_loss(_NEARLY_LOST))
        and (ultimate := run.capacity(LimitState.SLC))
        and run.curve.displacement_at(step) < _MUCH_SOONER * ultimate.displacement
    ]
    warning = (
        f"These curves lose {1 - _NEARLY_LOST:.0%} of their strength well before their ultimate displacement, which a "
        f"small change could therefore shorten: {', '.join(fragile)}. Confirm them with solver.preset: reference."
    )
    return [warning] if fragile else []


def q_star_failures(model: Model, state: LimitState) -> list[Failure]:
    limit = model.edition.masonry.greatest_q_star.get(state) if model.is_masonry else None
    return [Failure("q_star", "building", q_star=limit)] if limit else []


def q_star_checks(model: Model, state: LimitState, fit: Bilinear, run: str, doubt: str = "") -> list[Check]:
    acceleration = model.actions()[state].spectrum.acceleration(fit.period)
    mass = fit.oscillator.mass
    inputs = f"Se = {acceleration:.4f} g, T* = {fit.period:.4f} s, m* = {mass:.2f} t, F*y = {fit.yield_force:.1f} kN"
    inputs += f", g = {G:g} m/s²"
    return [
        Check(
            id="q_star",
            analysis="pushover",
            subject="building",
            limit_state=state,
            clause=model.edition.clauses["q_star"],
            demand=acceleration * G * mass / fit.yield_force,
            capacity=limit.q_star,
            run=run,
            doubt=doubt,
            formula=f"q* ≤ {limit.q_star:g}; q* = Se g m*/F*y",
            inputs=inputs,
        )
        for limit in q_star_failures(model, state)
    ]
