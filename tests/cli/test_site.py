import csv
import json

import pytest
from typer.testing import CliRunner

from osbridge.cli import app
from osbridge.errors import InputError
from tests.support import WALL_BUILDING, cli, grids

USTICA = ("--island", "Ustica", "--soil", "A")  # 0.15 g, F0 = 2.5 and Tc* = 0.4 s at 475 years


def spectrum(*arguments):
    result = CliRunner().invoke(app, ["spectrum", *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == 0
    return result.stdout


def spectra(*arguments):
    return json.loads(spectrum(*arguments, "--json"))["spectra"]


def test_coordinates_with_the_grid_of_the_environment(tmp_path):
    grid = str(grids.write(tmp_path / "grid.csv"))
    done = cli("spectrum", "--lat", "43,0", "--lon", "12", "--soil", "b", "--json", OSBRIDGE_HAZARD_GRID=grid)
    found = json.loads(done.stdout)["spectra"]
    assert list(found) == ["SLO", "SLD", "SLV", "SLC"]
    expected = {"return_period": 475, "ag": 0.1, "F0": 2.5, "Tc_star": 0.3, "S": 1.2, "TD": 2.0}
    assert {key: found["SLV"][key] for key in expected} == pytest.approx(expected)
    assert "has 7 nodes" in done.stderr


def test_ordinates():
    found = spectra(*USTICA, "--q", "3", "--periods", "0.3,0.8")
    assert found["SLV"]["ordinates"]["acceleration"] == pytest.approx([0.375, 0.1875])
    assert found["SLV"]["ordinates"]["design"] == pytest.approx([0.125, 0.0625])
    assert found["SLD"]["ordinates"]["design"] == found["SLD"]["ordinates"]["acceleration"]


def test_choosing_levels():
    found = spectra(*USTICA, "--limit-state", "slv", "--return-period", "2475", "--use-class", "IV")
    assert {name: level["return_period"] for name, level in found.items()} == {"SLV": 949, "2475": 2475}
    assert found["2475"]["ag"] == 0.2725


@pytest.mark.parametrize("change", [("--soil", "A"), ("--set", "site.soil=A")])
def test_options_replace_a_models_keys(change):
    assert spectra(WALL_BUILDING, *change)["SLV"]["pga"] == 0.259


def test_table_file_and_plot(tmp_path):
    printed = spectrum(*USTICA, "--limit-state", "SLV", "-o", tmp_path / "s.csv", "--plot", tmp_path / "s.png")
    assert ["0.400", "0.3750"] in [line.split()[:2] for line in printed.splitlines()]
    assert "Ustica, Tremiti" in printed
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text().splitlines()))
    assert (rows[0]["acceleration"], rows[-1]["period"]) == ("0.15", "4.0")
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "give a MODEL"),
        (("--lat", "42", "--soil", "A"), "both --lat and --lon"),
        (("--lat", "north", "--lon", "12", "--soil", "A"), "--lat: 'north' is not a number"),
        (("--lat", "40", "--lon", "9", "--soil", "A"), "--lat, --lon: .* is in Sardegna"),
        ((*USTICA, "--return-period", "20"), "--return-period: .*from 30 to 2475"),
        ((*USTICA, "--q", "0.5"), "--q: 0.5 is outside"),
        ((*USTICA, "--periods", "1,x"), "--periods: 'x'"),
        ((*USTICA, "--plot", "s.doc"), "--plot: .* should end in"),
        ((WALL_BUILDING, "--limit-state", "SLC"), "no hazard for SLC; use one of SLD, SLV"),
    ],
)
def test_bad_options(arguments, message):
    with pytest.raises(InputError, match=message):
        spectrum(*arguments)


def test_a_partial_grid_is_not_installed(tmp_path):
    home = dict.fromkeys(("XDG_DATA_HOME", "HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"), str(tmp_path))
    done = cli("hazard", "install", grids.write(tmp_path / "grid.csv"), **home)
    assert done.returncode == 2
    assert "has 7 nodes" in done.stderr
