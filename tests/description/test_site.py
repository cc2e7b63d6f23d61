import math

import pytest

import osbridge
from osbridge.assess.findings import Findings
from osbridge.assess.inputs.action import ordinates, record_action
from osbridge.codes.edition import NTC08
from osbridge.description.site_reader import read_site_file
from osbridge.errors import InputError
from tests.cases.sites import site
from tests.support import cases, example, grids, problems

SLD = {"ag": 0.1, "F0": 2.5, "Tc_star": 0.3}
SLV = {"ag": 0.4, "F0": 2.5, "Tc_star": 0.3}
TABLE = {"points": [[0, 0.3], [0.2, 0.75], [0.6, 0.75], [1, 0.45], [2, 0.225], [4, 0.05625]]}


@cases("hazard", "city")
def test_cities(case, shared):
    found = site(**case["site"], grid=shared / "hazard" / "ntc08-grid.csv").actions()["SLV"].parameters()
    expected = {key: pytest.approx(value, abs=tolerance) for key, (value, tolerance) in case["within"].items()}
    assert {key: found[key] for key in expected} == expected


def test_the_design_spectra_of_laquila(shared):
    """SismaSite's ordinates for q = 1.5."""
    place = site(soil="B", location={"lat": 42.3499, "lon": 13.3995}, grid=shared / "hazard" / "ntc08-grid.csv")
    found = ordinates("SLV", place.actions()["SLV"], [0, 0.1, 0.3, 1, 4], 1.5, NTC08)
    assert [found["design"][index] for index in (0, 2, 3, 4)] == pytest.approx(
        [0.3007, 0.4738, 0.2233, 0.0521], abs=0.0015
    )
    assert found["vertical_design"][:2] == pytest.approx([0.1797, 0.2831], abs=0.0015)


def test_a_location_gives_any_return_period_and_says_how(tmp_path):
    lat, lon = grids.point(1, 0)
    keys = {
        "soil": "A",
        "use_class": "III",
        "location": {"lat": lat, "lon": lon},
        "grid": grids.write(tmp_path / "g.csv"),
    }
    model, findings = osbridge.load(example("external-curve") | {"site": keys}), Findings()
    assert model.site.return_period_range() == (30, 2475)
    assert model.site.spectrum_at(333.3).pga == pytest.approx(0.2 * math.sqrt(333.3 / 475), rel=1e-5)
    record_action(model, findings)
    assert findings.summary["spectra"]["SLV"]["ag"] == pytest.approx(0.2 * math.sqrt(712 / 475), rel=1e-5)
    assert "node 20001" in findings.assumptions[0]
    assert "ED50" in findings.assumptions[1]


def test_limit_states_stand_at_their_return_periods():
    two = site(soil="A", hazard={"SLD": SLD, "SLV": SLV})
    assert (list(two.actions()), two.return_period_range()) == (["SLD", "SLV"], (50, 475))
    assert two.spectrum_at(475) == two.actions()["SLV"].spectrum
    assert two.spectrum_at(math.sqrt(50 * 475)).pga == pytest.approx(0.2)
    with pytest.raises(InputError, match="from 50 to 475 years"):
        two.spectrum_at(476)
    assert site(soil="A", hazard={"SLV": SLV}).return_period_range() is None


def test_return_periods_give_the_limit_states_that_they_bracket():
    mixed = site(soil="A", hazard={40: SLD, 1000: SLV, "SLV": SLD})
    assert list(mixed.actions()) == ["SLD", "SLV", "SLC"]
    assert all(each.spectrum == mixed.spectrum_at(each.return_period) for each in mixed.actions().values())


def test_a_table_replaces_the_codes_spectrum_at_its_limit_state():
    mixed = site(soil="A", island="Ustica", spectrum={"SLV": TABLE})
    assert [each.parameters()["ag"] for each in mixed.actions().values()] == [0.0429, 0.0554, None, 0.1967]
    assert mixed.actions()["SLV"].spectrum.tc == pytest.approx(0.6)
    assert mixed.return_period_range() is None


def test_a_copy_with_other_values_has_its_own_actions():
    rock = site(soil="A", island="Ustica")
    assert rock.model_copy(update={"soil": "B"}).actions()["SLV"].spectrum.pga == pytest.approx(1.2 * 0.15)


@pytest.mark.parametrize(
    ("keys", "key", "cause"),
    [
        ({"soil": "A"}, "site", "has no hazard"),
        ({"island": "Ustica"}, "site", "'soil' is missing"),
        ({"soil": "A", "island": "Ustika"}, "site.island", "did you mean 'Ustica'"),
        ({"soil": "A", "island": "Ustica", "hazard": {"SLV": SLV}}, "site.hazard", "keep one"),
        ({"soil": "A", "island": "Ustica", "location": {"lat": 42, "lon": 13}}, "site.island", "not in Ustica"),
        ({"soil": "A", "location": {"lat": 40, "lon": 9}}, "site.location", "island: Sardegna"),
        ({"soil": "A", "hazard": {"SLD": SLV, "SLV": SLD}}, "site.hazard", "ag falls"),
        ({"soil": "A", "hazard": {475: SLV, 500: SLD}}, "site.hazard", "ag falls"),
        ({"soil": "A", "hazard": {100: SLD, 200: SLV}}, "site.hazard", "brackets no limit state"),
        ({"spectrum": {"SLV": {}}}, "site.spectrum.SLV", "either `points` or `file`"),
        ({"spectrum": {"SLV": {"points": TABLE["points"][:-1]}}}, "site.spectrum.SLV.points", "ends at 2 s"),
    ],
)
def test_faults_are_placed(keys, key, cause):
    (problem,) = problems(example("external-curve") | {"site": keys})
    assert problem.key == key
    assert cause in problem.message


def test_only_the_site_is_read_but_unknown_keys_are_faults(tmp_path):
    (tmp_path / "place.yaml").write_text("osbridge: 1\nsite:\n  soil: B\n  island: Elba\n")
    (tmp_path / "model.yaml").write_text("include: place.yaml\nbuilding: unfinished\n")
    assert read_site_file(tmp_path / "model.yaml").site.island == "Arcipelago Toscano"
    with pytest.raises(InputError, match="did you mean 'site'"):
        read_site_file(tmp_path / "place.yaml", {"sit.soil": "C"})
    (tmp_path / "place.yaml").write_text("osbridge: 1\nsite:\n  soil: Z\n  island: Elba\n")
    with pytest.raises(InputError, match=r"place\.yaml:3: site\.soil"):
        read_site_file(tmp_path / "model.yaml")


@pytest.mark.parametrize(
    ("name", "only", "result"),
    [
        ("external-curve", None, lambda summary: summary["pushover"][0]["targets"]["SLV"]["n2"]),
        ("wall-building", "ddbd", lambda summary: summary["ddbd"]["x"]["base_shear"]),
    ],
)
def test_the_codes_spectrum_as_a_table_gives_the_same_result(tmp_path, monkeypatch, name, only, result):
    monkeypatch.setattr("osbridge.report.html.write_report", lambda *_: None)  # only the numbers matter here
    model = osbridge.load(example(name))
    spectrum = model.actions()["SLV"].spectrum
    periods = sorted({*(step / 100 for step in range(401)), spectrum.tb, spectrum.tc, spectrum.td})
    (tmp_path / "slv.csv").write_text("".join(f"{period},{spectrum.acceleration(period)}\n" for period in periods))
    tabulated = example(name) | {"site": {"spectrum": {"SLV": {"file": tmp_path / "slv.csv"}}}}
    expected = result(osbridge.run(model, tmp_path / "code", only=only, report=False).summary)
    assert result(osbridge.run(tabulated, tmp_path / "table", only=only, report=False).summary) == pytest.approx(
        expected, rel=1e-4
    )
