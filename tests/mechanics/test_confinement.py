from osbridge.mechanics.section_capacity import unconfined_law
from tests.cases.walls import CONCRETE, laid_out
from tests.support import assert_matches, cases


@cases("walls", "confinement")
def test_confinement_from_the_bar_layout(case):
    core = laid_out(case["inputs"]["section"]).outer_core.core
    values = {
        "rho_core": core.bar_area / (core.width * core.depth),
        "rho_ax": core.ratios[0],
        "rho_ay": core.ratios[1],
        "rho_v": core.volumetric_ratio,
        "alpha": core.alpha,
        "ke": core.ke,
        "sigma2": core.eurocode_pressure,
    }
    assert_matches(case, values | dict(zip(("fcc_ec2", "eps_c2c", "eps_cu2c"), core.eurocode(CONCRETE), strict=True)))


@cases("walls", "mander")
def test_mander_concrete(case):
    section = laid_out(case["inputs"]["section"])
    core = section.outer_core.core
    law = core.mander(CONCRETE)
    values = {
        "fl": core.mander_pressure,
        "fcc": law.strength,
        "eps_cc": law.peak_strain,
        "Ec": law.modulus,
        "Esec": law.strength / law.peak_strain,
        "r": law.exponent,
        "r_unconfined": unconfined_law(section).exponent,
        "eps_cu": core.crushing_strain(CONCRETE),
        "eps_cu_book": core.crushing_strain(CONCRETE, effective_hoops=False),
    }
    assert_matches(case, values)
