import pytest

import osbridge
from osbridge.study.study import Study
from tests.cases.steel import FINGERS, one_bay, specimen
from tests.support import example, problems

CRESCENT = {"type": "crescent", "section": "crescent", "rise_ratio": 0.1}
ISOLATION = {"objectives": {"SLO": {"drift": 0.005, "elastic": True}}}


def isolated(*braces, **keys):
    return one_bay(*braces, **{"storeys": 2} | keys) | {"design": {"storey_isolation": ISOLATION}}


@pytest.mark.parametrize(
    ("data", "overrides", "words"),
    [
        (one_bay(), {"sections.light.profile": "HEB165"}, "did you mean"),
        (one_bay(), {"sections.light.rectangle": {"width": 0.1, "depth": 0.2}}, "exactly one"),
        (one_bay(), {"materials.steel": {"type": "steel"}}, "needs a grade"),
        (one_bay(mass=200, storeys=4), {}, "cannot carry its weight"),
        (one_bay(CRESCENT | {"rise_ratio": 0.35}), {}, "knee lies outside"),
        (one_bay(CRESCENT | {"bays": "A1-B2"}), {}, "skew"),
        (one_bay(CRESCENT | {"section": "diagonal"}), {}, "doubly symmetric"),
        (one_bay(CRESCENT | {"shape": "half_sine", "knee": 0.4}), {}, "not for a half sine"),
        (one_bay({"type": "crescent", "section": "crescent"}), {}, "rise_ratio"),
        (one_bay({"type": "crescent", "steel": "S355"}), {}, "add design.storey_isolation"),
        (
            one_bay({"type": "cross", "section": "light", "buckling": True, "tension_only": True}),
            {},
            "carries compression",
        ),
        (one_bay(CRESCENT), {"building.columns.0.at": ["A1", "A2", "B2"], "building.beams": []}, "no column ends"),
        (isolated({"type": "crescent", "steel": "S355"}), {}, "only crescents in storey 1"),
        (isolated(storeys=1), {}, "no column of storey 1 resists"),
        (isolated(), {"design.storey_isolation.objectives.SLV": {"drift": 0.004}}, "more tightly"),
        (isolated(), {"design.storey_isolation.objectives.SLO": {"drift": 0.004}}, "none sets the stiffness"),
        (isolated(), {"site.hazard": {"SLV": {"ag": 0.2, "F0": 2.4, "Tc_star": 0.3}}}, "no hazard for SLO"),
        (example("rc-frame"), {"building.columns.0.strong": "y"}, "is for steel sections"),
        (
            example("wall-building"),
            {"design.storey_isolation": {"objectives": {"SLV": {"drift": 0.01, "elastic": True}}}},
            "steel columns",
        ),
        (specimen([0.16], type="yielding_brace", fingers=FINGERS), {}, "past their stroke"),
        (specimen([0.1], type="diagonal", section="crescent", length=5, rise_ratio=0.1), {}, "means nothing"),
        (specimen([0.1], **CRESCENT), {}, "either its `length`"),
    ],
)
def test_faults_are_placed_and_explained(data, overrides, words):
    with pytest.raises(osbridge.InputError, match=words) as caught:
        Study(osbridge.load(data, overrides))
    assert all(problem.key for problem in caught.value.problems)


def test_a_fault_in_a_steel_section_is_not_laid_on_its_steel():
    (problem,) = problems(one_bay(CRESCENT), {"sections.light.profile": "HE200"})
    assert problem.key.endswith("sections.light.profile")
    assert problem.message.endswith("did you mean 'HE200A' or 'HE200B' or 'HE200M'?")
