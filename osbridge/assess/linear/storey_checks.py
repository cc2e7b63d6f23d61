"""What a response spectrum analysis can check of the storeys: their stability and their drift."""

from collections.abc import Iterator

from osbridge.assess.check_kinds import STABILITY_INDEX
from osbridge.assess.checks import Check
from osbridge.assess.linear.superposition import Superposition
from osbridge.codes.calculation import Calculation
from osbridge.codes.ntc08.second_order import GREATEST_AMPLIFIED_INDEX, GREATEST_STABILITY_INDEX
from osbridge.description.model import Model
from osbridge.mechanics.polygon import AXES
from osbridge.structure.check_settings import CheckSettings
from osbridge.structure.common_checks import STOREY_DRIFT
from osbridge.text import Text


def storey_checks(model: Model, response: Superposition, analysis: str) -> list[Check]:
    """A design's checks that depend on its members' sizes, and not on their steel."""
    return [*stability_checks(model, response, analysis), *drift_checks(model, response, analysis)]


def stability_checks(model: Model, response: Superposition, analysis: str) -> Iterator[Check]:
    """`response` is at an ultimate limit state."""
    floors = response.elastic.structure.floors
    weights = response.weights_above
    for axis, name in enumerate(AXES):
        drifts = response.centre_drifts(axis)
        shears = response.components[axis].shears
        for floor, index, weight, drift, shear in zip(
            floors, response.stability_indices(axis).tolist(), weights, drifts, shears, strict=True
        ):
            beyond = GREATEST_AMPLIFIED_INDEX < index <= GREATEST_STABILITY_INDEX
            yield Check(
                STABILITY_INDEX,
                analysis=analysis,
                subject=Text("storey {storey}, along {axis}", storey=floor.level, axis=name),
                storey=floor.level,
                axis=axis,
                limit_state=response.limit_state,
                clause=model.edition.clauses["stability_index"],
                demand=index,
                capacity=GREATEST_STABILITY_INDEX,
                doubt=Text("above 0.2, second-order effects need a nonlinear analysis") if beyond else "",
                calculation=Calculation(
                    formula="θ = P dr/(V h) ≤ 0.3",
                    inputs={
                        "P = {:.0f} kN": weight,
                        "dr = {:.4f} m": drift,
                        "V = {:.1f} kN": shear,
                        "h = {:g} m": floor.storey_height,
                    },
                ),
            )


def drift_checks(model: Model, response: Superposition, analysis: str) -> Iterator[Check]:
    """At each limit state that has a drift limit and a hazard, combined and shifted as `response` is."""
    limits = CheckSettings.of(model).drift_limits(model.checks.drift_limit)
    for state in (state for state in model.actions() if state in limits):
        service = response.at(model, state)
        for axis, name in enumerate(AXES):
            for floor, drift in zip(response.elastic.structure.floors, service.drifts(axis).tolist(), strict=True):
                yield Check(
                    STOREY_DRIFT,
                    analysis=analysis,
                    subject=Text("storey {storey}, along {axis}", storey=floor.level, axis=name),
                    storey=floor.level,
                    axis=axis,
                    limit_state=state,
                    clause=model.edition.clauses["storey_drift"],
                    demand=drift,
                    capacity=limits[state],
                    calculation=Calculation(
                        formula=f"dr/h ≤ {limits[state]:.4g}",
                        inputs={"dr = {:.5f} m": drift * floor.storey_height, "h = {:g} m": floor.storey_height},
                    ),
                )
