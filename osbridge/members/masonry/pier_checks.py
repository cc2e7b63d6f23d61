"""What a masonry pier is checked for."""

from collections.abc import Iterator

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.members.masonry.check_kinds import PIER_CRUSHING, PIER_DRIFT, PIER_TENSION
from osbridge.members.masonry.panel import MODES, Panel, PanelHistory
from osbridge.structure.criterion import Criterion, by_state
from osbridge.structure.monitors import History
from osbridge.text import Text

_NO_CLAUSE = Text("no code has this check: it bounds the pull that the model leaves in a pier that has lifted off")


def pier_criteria(pier: Panel, history: History) -> Iterator[Criterion]:
    past = pier.history(history)
    material = pier.law.material
    clauses = pier.law.rules.clauses
    section = {"l = {:.3f} m": pier.depth, "t = {:.3f} m": pier.thickness}
    yield _drift(pier, past, section)
    # A crushed pier keeps its axial stiffness, so the capacity curve does not show it.
    yield Criterion(
        PIER_CRUSHING,
        subject=pier.name,
        demand=past.axial,
        capacity=dict.fromkeys(ULTIMATE, pier.crushing_load),
        clause=clauses["pier_crushing"],
        calculation=Calculation(
            formula="N ≤ 0.85 fd l t",
            inputs={"N = {:.1f} kN": past.axial, "fd = {:.4g} MPa": material.compressive, **section},
        ),
    )
    # The stiffness that it keeps in tension would hold any force, given enough uplift.
    tension = np.maximum(-past.axial, 0.0)
    yield Criterion(
        PIER_TENSION,
        subject=pier.name,
        demand=tension,
        capacity=dict.fromkeys(ULTIMATE, pier.cracking_load),
        clause=clauses["pier_tension"],
        note=_NO_CLAUSE,
        calculation=Calculation(
            formula="Nt ≤ 1.5 τ0d l t",
            inputs={"Nt = {:.1f} kN": tension, "τ0d = {:.4g} MPa": material.shear, **section},
        ),
    )


def _drift(pier: Panel, past: PanelHistory, section: dict[str, float]) -> Criterion:
    """A pushover models this failure, and judges it by the capacity curve."""
    drifts = pier.law.drifts
    inputs: dict[str, Array | float] = {
        "θ = {:.5f}": past.drift,
        "kV = {:.0f}": (past.mode == MODES.index("shear")).astype(float),
        "θuV = {:g}": drifts.shear,
    }
    limit = "θu = kV θuV + (1 − kV) θuM"
    if drifts.unloaded:
        limit += f"; θuM = min({drifts.flexure:g}, {drifts.unloaded:g} (1 − N/(fd l t)))"
        inputs |= {"N = {:.1f} kN": past.axial, "fd = {:.4g} MPa": pier.law.material.compressive, **section}
    else:
        inputs["θuM = {:g}"] = drifts.flexure
    shares = {LimitState.SLV: pier.law.rules.life_safety_share, LimitState.SLC: 1.0}
    formulas = {
        state: f"θ ≤ {share:g} θu; {limit}" if share < 1 else f"θ ≤ θu; {limit}" for state, share in shares.items()
    }
    return Criterion(
        PIER_DRIFT,
        subject=pier.name,
        demand=past.drift,
        capacity={state: share * past.drift_limit for state, share in shares.items()},
        clause=pier.law.rules.clauses["pier_drift"],
        note=Text("kV is 1 once the pier has reached its shear strength, and otherwise 0"),
        in_pushover=False,
        calculation=by_state(formulas, inputs),
    )
