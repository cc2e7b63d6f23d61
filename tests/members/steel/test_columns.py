"""The checks of steel columns under given forces, against hand calculation."""

import math
from collections import defaultdict

import numpy as np
import pytest

from osbridge.assess.demands import Demands
from osbridge.codes.limit_states import LimitState
from osbridge.structure.check_settings import CheckSettings
from tests.cases.steel import bar, built, one_bay
from tests.support.workings import assert_redone


def worst(
    kind,
    compressions,
    moment=0.0,
    profile="HE200B",
    fy=338.1,
    code="NTC08",
    state=LimitState.SLV,
    elastic=False,
    **building,
):
    """Of a cantilever 3.5 m high, whose compression changes while a moment bends its strong axis at the foot."""
    data = one_bay(
        columns=[{"section": "light", "at": "all", "strong": "x", "elastic": elastic}], beams=[], mass=1, **building
    )
    data["sections"]["light"]["profile"], data["materials"]["steel"]["fy"] = profile, fy
    model, structure = built(data | {"code": code})
    column = structure.members[0]
    strong = next(plane for plane in column.planes if column.section.bent(plane) == 0)
    history = defaultdict(lambda: np.zeros((len(compressions), 6)))
    history[column.forces][:, 0], history[column.forces][:, strong.column] = -np.array(compressions), moment
    history[column.deformations][:, strong.column] = moment * 3.5 / 3 / column.section.bar.rigidity(0)
    checks = Demands.at(state, structure.criteria(history, CheckSettings.of(model).without_exemptions())).checks("", "")
    part = column.location(strong, 0).part if kind == "chord_rotation" else ""
    return next(check for check in checks if (check.id, check.subject, check.part) == (kind, column.name, part))


def test_a_heavily_loaded_fibre_column_fails_in_compression_with_bending():
    column = bar("HE200B")
    axial, plastic = 0.7 * column.buckling_resistance(3.5), column.plastic_moment(338.1, 0)
    euler = math.pi**2 * 210e6 * 5696e-8 / 3.5**2
    assert worst("buckling", [0, axial], 0.5 * plastic).status == "pass"
    check = worst("stability", [0, axial], 0.5 * plastic)
    assert check.demand == pytest.approx(0.7 + 0.6 * 0.5 / (1 - axial / euler), rel=1e-3)
    assert check.status == "fail"


def test_a_lightly_loaded_column_may_hinge():
    assert worst("stability", [0, 200], 1.1 * bar("HE200B").plastic_moment(338.1, 0)).status == "pass"


def test_the_class_follows_the_axial_force_and_class_3_stops_at_first_yield():
    beam = bar("IPE400")
    check = worst("chord_rotation", [0, 875], 50, "IPE400")
    first_yield = beam.moment_at(338.1, 0) * (1 - 875 / beam.axial_at(338.1))
    assert check.capacity == pytest.approx(first_yield * 3.5 / 3 / beam.rigidity(0), rel=1e-3)
    assert "cl = 3" in check.inputs


def test_one_step_in_class_4_denies_a_pass_but_hides_no_failure():
    assert worst("chord_rotation", [0, 2700, 0], 50, "IPE400").status == "not_assessed"
    assert worst("chord_rotation", [875, 2700], 500, "IPE400").status == "fail"


@pytest.mark.parametrize(("compression", "status"), [(100, "not_assessed"), (3000, "fail")])
def test_without_p_delta_a_column_cannot_pass_in_buckling(compression, status):
    assert worst("buckling", [0, compression], p_delta=False).status == status


def test_the_confidence_factor_lowers_the_rotation_capacity():
    least, best = (worst("chord_rotation", [0], 10, fy=300, knowledge_level=level) for level in ("LC1", "LC3"))
    assert best.capacity / least.capacity == pytest.approx(1.35)


@pytest.mark.parametrize(("state", "multiple"), [("SLD", 1), ("SLV", 0.75 * 9), ("SLC", 9)])
def test_the_rotation_capacities_of_2018(state, multiple):
    # HE200B has A = 78.08 cm2, Wel = 569.6 cm3 and I = 5696 cm4, and fyd is 338.1 MPa.
    first_yield = 569.6e-6 * (338.1e3 - 200 / 78.08e-4)
    check = worst("chord_rotation", [200], 50, code="NTC18", state=LimitState(state))
    assert check.capacity == pytest.approx(multiple * first_yield * 3.5 / (2 * 210e6 * 5696e-8), rel=3e-3)
    assert_redone(check)


@pytest.mark.parametrize(
    ("kind", "elastic"),
    [
        ("chord_rotation", False),
        ("buckling", False),
        ("stability", False),
        ("stability", True),
        ("stays_elastic", True),
    ],
)
def test_a_columns_checks_can_be_redone(kind, elastic):
    assert_redone(worst(kind, [0, 1000], 50, elastic=elastic))
