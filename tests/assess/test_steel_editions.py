"""Steel under NTC 2018 against hand calculation, and the workings of braces under both editions."""

from collections import defaultdict

import numpy as np
import pytest

from osbridge.assess.analyses import AnalysisResults
from osbridge.assess.braces import brace_checks
from osbridge.assess.coverage import find_coverage
from osbridge.assess.demands import Demands
from osbridge.assess.findings import Findings
from osbridge.codes.edition import EDITIONS
from osbridge.codes.limit_states import LimitState
from osbridge.codes.ntc08.steel import lateral_torsional_factor
from osbridge.description.materials import MaterialLibrary
from osbridge.description.sections.steel import named_steel
from osbridge.description.steel_profiles import named_profile
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.members.brace.member import Brace
from osbridge.structure.check_settings import CheckSettings
from tests.cases.steel import FINGERS, built, one_bay
from tests.support.workings import assert_redone

CITED = {"NTC08": ("NTC08", "617/2009"), "NTC18": ("NTC18", "7/2019")}


def steel(code, grade="S275"):
    return named_steel(MaterialLibrary({}, 1.0, edition=EDITIONS[code]), grade, 0.01)


def test_the_mean_strength_of_s275():
    assert (steel("NTC08").fy, steel("NTC18").fy) == pytest.approx((1.15 * 275, 1.20 * 275))


@pytest.mark.parametrize(
    ("code", "profile", "factor"),
    [("NTC08", "UPN200", 0.5599), ("NTC18", "UPN200", 0.4671), ("NTC18", "IPE200", 0.5599)],
)
def test_only_an_i_section_keeps_the_long_plateau_in_2018(code, profile, factor):
    # At a slenderness of 1 on curve d, Phi is 1.103 with the long plateau and 1.304 without.
    curve = SteelBar(named_profile(profile), steel(code)).lateral_curve
    assert lateral_torsional_factor(1.0, 0.76, curve) == pytest.approx(factor, rel=1e-3)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(
    "entry",
    [
        {"type": "crescent", "section": "crescent", "rise_ratio": 0.1},
        {"type": "diagonal", "section": "light", "buckling": True},
        {"type": "yielding_brace", "section": "light", "fingers": FINGERS},
    ],
)
def test_a_braces_checks_can_be_redone_and_cite_one_edition(code, entry):
    brace = built(one_bay(entry) | {"code": code})[1].members_of(Brace)[0]
    steps = np.array([[0.0], [0.02], [-0.01]])
    history = {
        brace.forces: -5000 * steps * (1, 1),
        brace.deformations: steps,
        f"{brace.deformations} 0": steps * (0, 1),
    }
    history |= {f"{brace.name}: foot": 0 * steps * (1, 1), f"{brace.name}: head": steps * (1, 0)}
    checks = Demands.at(LimitState.SLV, brace.kind.criteria(brace, history)).checks("", "") + brace_checks(
        [brace], None
    )
    assert_redone(*checks)
    foreign = [name for other, names in CITED.items() if other != code for name in names]
    assert not [check.clause for check in checks if any(name in check.clause for name in foreign)]


@pytest.mark.parametrize(
    ("code", "elastic", "existing", "statuses", "warned"),
    [
        ("NTC18", False, {}, ["not_assessed"], False),
        ("NTC18", True, {}, [], False),
        ("NTC18", False, {"knowledge_level": "LC3"}, [], False),
        ("NTC08", False, {}, [], True),
    ],
)
def test_a_new_ductile_frame_lacks_its_capacity_design(code, elastic, existing, statuses, warned):
    columns = [{"section": "light", "at": "all", "elastic": elastic}]
    model, structure = built(one_bay(columns=columns, beams=[], mass=1, **existing) | {"code": code})
    at_rest = structure.criteria(defaultdict(lambda: np.zeros((2, 6))), CheckSettings.of(model))
    made = Demands.at(LimitState.SLV, at_rest).checks("pushover", "")
    findings = Findings()
    coverage = find_coverage(model, model.tasks(), AnalysisResults(), made, findings)
    assert [check.status for check in coverage.checks if check.id == "steel_capacity_design"] == statuses
    assert any("capacity design" in text for text in findings.warnings) == warned
