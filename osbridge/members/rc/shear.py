"""The shear resistance of a reinforced concrete member in an earthquake, by the edition's rule for assessment."""

from collections.abc import Iterable

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.mechanics.member_end import shear_web
from osbridge.members.rc.bending import Bending
from osbridge.structure.check_settings import CheckSettings


def still_elastic(ends: Iterable[Bending], like: Array) -> Array:
    """1 up to the step at which any of a member's `ends` first yields, in either plane, and 0 from there on."""
    elastic = np.ones_like(like)
    for end in ends:
        if end.settings.edition.assessment.shear.cyclic:  # no other rule asks
            elastic[end.has_yielded] = 0.0
    return elastic


def shear_clause(settings: CheckSettings) -> str:
    clause = settings.edition.clauses["shear"]
    if _adds_eurocode(settings):
        clause += ", EN 1998-3 A.3.3.1"
    return clause


def shear_resistance(end: Bending, elastic: Array, *, can_hinge: bool = True) -> Calculation[Array]:
    """VR in kN, with the formula of the whole check. An end that cannot hinge loses nothing to cycles."""
    rule = end.settings.edition.assessment.shear
    adds_eurocode = can_hinge and _adds_eurocode(end.settings)
    degrades = adds_eurocode or (can_hinge and rule.cyclic)
    ductility = end.greatest_ductility if degrades else np.zeros_like(end.axial)
    loading = end.axial, end.shear_span, ductility
    own = end.working(end.moment, lambda section: rule.resistance(shear_web(section), *loading, elastic))
    if not adds_eurocode:
        return own._replace(formula=f"V ≤ VR; {own.formula}")
    cyclic = shear_web(end.section).cyclic_working(*loading)
    return Calculation(
        np.minimum(own.value, cyclic.value),
        f"V ≤ min(VR, Vcy(μ)); {own.formula}; {cyclic.formula}",
        {**cyclic.inputs, **own.inputs},
    )


def _adds_eurocode(settings: CheckSettings) -> bool:
    return settings.options.shear_model == "cyclic" and not settings.edition.assessment.shear.cyclic
