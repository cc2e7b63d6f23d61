"""The closed forms of storey isolation, against the case study."""

from dataclasses import replace

import numpy as np
import pytest

from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.action import ElasticSpectrum, elastic_displacement
from osbridge.description.storey_isolation import StoreyIsolation
from osbridge.design.storey_isolation.objective import ObjectiveCurve
from osbridge.design.storey_isolation.storey import ColumnLaw, IsolatedStorey, sway_factors
from osbridge.design.storey_isolation.superstructure import diagonal_forces, truss_period
from osbridge.mechanics.steel import Steel
from osbridge.members.brace.member import Brace
from osbridge.members.frame.member import FrameMember
from tests.cases.steel import assert_case, bar, built
from tests.support import example

STOREY = IsolatedStorey(29970 / 9.81, 3.5, [ColumnLaw(75154.0, 0.048724)])
ULTIMATE = LimitState.SLV, LimitState.SLC


def spectrum(pga, f0, tc, td):
    # Beyond TE the source keeps 1 / (4 pi^2), which the code rounds to 0.025.
    code, unrounded = ElasticSpectrum(pga, f0, 1.0, tc / 3, tc, td), 1 / (4 * np.pi**2 * 0.025)
    return lambda period: elastic_displacement(code, "C", period) * (unrounded if period > 6 else 1)


ROUNDED = (
    (0.08, 2.478, 0.424, 1.812),
    (0.101, 2.482, 0.439, 1.868),
    (0.243, 2.404, 0.479, 2.264),
    (0.295, 2.436, 0.484, 2.448),
)
SPECTRA = {state: spectrum(*row) for state, row in zip(LimitState, ROUNDED, strict=True)}


def objective(**options):
    return ObjectiveCurve(
        STOREY,
        StoreyIsolation.model_validate(example("isolated-storey")["design"]["storey_isolation"] | options),
        SPECTRA,
    )


def points(**options):
    return [objective(**options).curve.performance_point(SPECTRA[state]) for state in ULTIMATE]


@pytest.fixture(scope="module")
def structure():
    return built(example("isolated-storey"))[1]


def test_the_elastic_branch_and_the_target_for_the_braces():
    net = objective()
    assert_case(
        "objective_elastic_branch",
        K_kN_m=net.stiffness,
        T_s=net.period,
        Fy_kN=net.yield_force,
        dy_mm=1000 * net.yield_displacement,
    )
    published = objective(p_delta="published").brace_stiffness
    assert_case(
        "bracing_demand",
        KH_published_convention_kN_m=published,
        KH_net_kN_m=net.brace_stiffness,
        FH_kN=net.brace_strength,
    )


def test_points_by_the_published_convention():
    values = {
        f"{level}_{key}": value
        for level, point in zip(("rare", "very_rare"), points(p_delta="published"), strict=True)
        for key, value in (
            ("d_mm", 1000 * point.displacement),
            ("mu", point.ductility),
            ("F_kN", point.force),
            ("A_g", point.acceleration),
        )
    }
    assert_case("objective_points_published_convention", **values)


def test_points_net_of_p_delta():
    (sways, forces, ductilities, dampings, _) = np.transpose(points())
    weighted = np.array(points(damping={"weighted": True}))
    assert_case(
        "objective_points_net",
        d_mm=1000 * sways,
        F_kN=forces,
        mu=ductilities,
        xi_eq=dampings,
        d_mm_force_weighted_damping=1000 * weighted[:, 0],
    )


def test_reduced_spectra():
    curve = replace(objective().curve, yield_displacement=0.023)
    assert_case("equivalent_damping", eta=curve.reduction(4 * 0.023), eta_limit=curve.reduction(1e6))
    found = curve.spectra(SPECTRA[LimitState.SLV], np.array([0.1, 0.3, 0.6, 1.0, 2.0, 3.0, 8.0, 12.0]))
    elastic = {"elastic_d_mm": 1000 * found["elastic_displacement"], "elastic_F_kN": found["elastic_force"]}
    assert_case(
        "force_displacement_spectrum", **elastic, reduced_d_mm=1000 * found["displacement"], reduced_F_kN=found["force"]
    )


def test_a_curve_that_ends_too_soon_has_no_point():
    curve = objective().curve
    cut = replace(curve, displacements=curve.displacements[:4], forces=curve.forces[:4])
    assert cut.performance_point(SPECTRA[LimitState.SLD])
    assert cut.performance_point(SPECTRA[LimitState.SLC]) is None


def test_the_columns_of_the_case_study(structure):
    along_x, along_y = (IsolatedStorey.of(structure, axis) for axis in (0, 1))
    # The source gives every column the load of an inner one, and rounds c1 from 1.608 to 1.6.
    strong, weak = (1000 * 1.608 / 1.6 * storey.columns[5].yield_displacement for storey in (along_x, along_y))
    assert_case("vertical_system", KV_kN_m=along_x.column_stiffness * 1.6 / 1.608, dy_strong_mm=strong, dy_weak_mm=weak)
    assert along_x.geometric_stiffness == pytest.approx(29970 / 3.5)


@pytest.mark.parametrize(
    ("restraint", "fixed", "factors"),
    [(0, True, (3, 1)), (1e9, True, (12, 2)), (1e9, False, (3, 1)), (0, False, (0, 1))],
)
def test_sway_factors_at_their_limits(restraint, fixed, factors):
    assert sway_factors(restraint, fixed_foot=fixed) == pytest.approx(factors)


def test_the_upper_storeys_of_the_case_study(structure):
    braces = structure.members_of(Brace)
    rigid = bar("HE400B", Steel(338.1, 355, 338.1, modulus=1e12))
    members = [
        replace(each, section=replace(each.section, bar=rigid))
        for each in structure.members
        if isinstance(each, FrameMember)
    ]
    shear_building = replace(structure, members=members, idealisation=replace(structure.idealisation, p_delta=False))
    forces = [max(force.value for _, force in diagonal_forces(structure, braces, 0, each)) for each in (0.166, 0.208)]
    assert_case(
        "superstructure",
        diagonal_force_kN=forces[0],
        diagonal_force_at_0p208g_kN=forces[1],
        UPN260_resistance_kN=bar("UPN260").axial_at(338.1),
        Ts_with_UPN320_s=truss_period(shear_building, braces, 0),
    )
