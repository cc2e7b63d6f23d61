import csv
import math

import numpy as np
import pytest

from osbridge.errors import InputError
from osbridge.seismic import grid_file
from osbridge.seismic.grid_file import find_grid, install_grid, read_grid
from osbridge.seismic.islands import island_at, island_named, islands
from osbridge.seismic.place import grid_place
from tests.support import cases, grids


@pytest.fixture
def small(tmp_path):
    return grids.write(tmp_path / "grid.csv")


@pytest.fixture
def national(shared):
    return shared / "hazard" / "ntc08-grid.csv"


@pytest.fixture
def installed(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_data_path", lambda *_, **__: tmp_path / "data")
    monkeypatch.delenv("OSBRIDGE_HAZARD_GRID", raising=False)
    return grid_file.installed_grid()


@cases("hazard", "workbook")
def test_the_official_workbook(case, national):
    found = read_grid(national).at(**case["location"])
    assert list(found.nodes) == case["nodes"]
    for years, values in case["by_return_period"].items():
        assert found.hazards[years] == pytest.approx(values, rel=case["relative_tolerance"])


def test_on_a_node_its_own_values_in_g(small):
    found = read_grid(small).at(*grids.point(1, 1))
    assert (found.nodes, found.hazards[475]) == ((20223,), pytest.approx((0.24, 2.5, 0.3)))


@pytest.mark.parametrize(
    ("east", "south", "nodes"),
    [
        (0.5, 0.5, (20000, 20001, 20222, 20223)),
        (0.98, 0.1, (20000, 20001, 20222, 20223)),
        (1.02, 0.9, (20001, 20002, 20223, 20224)),
        (0.3, 1.3, (20222, 20223, 20444)),
    ],
)
def test_the_corners_of_the_containing_cell_weighted_by_inverse_distance(small, east, south, nodes):
    weights = [1 / math.dist((south, east), divmod(node - 20000, 222)) for node in nodes]
    expected = np.average([grids.AG_BY_NODE[node] for node in nodes], weights=weights)
    found = read_grid(small).at(*grids.point(east, south))
    # The cells are square to about 0.1 %, which moves the mean far less.
    assert (found.nodes, found.hazards[475].ag) == (nodes, pytest.approx(expected, rel=2e-4))


@pytest.mark.parametrize(("east", "south"), [(0.6, 1.6), (-0.01, 0.5), (1.5, 1.01), (30, 30)])
def test_a_site_in_no_cell_is_refused(small, east, south):
    with pytest.raises(InputError, match=r"outside the hazard grid.*nearest node"):
        grid_place(*grids.point(east, south), small)


@pytest.mark.parametrize(("lat", "lon"), [(42.98, 12.02), (39.22, 9.12)])
def test_swapped_coordinates_are_pointed_out(small, lat, lon):
    with pytest.raises(InputError, match=f"swapped: did you mean latitude {lat}, longitude {lon}"):
        grid_place(lon, lat, small)


def test_part_of_the_grid_gives_a_warning(small):
    assert "has 7 nodes" in grid_place(42.98, 12.02, small).warnings[0]


@pytest.mark.parametrize(
    "saved", [{"separator": ";", "decimal": ","}, {"separator": "\t", "encoding": "utf-16"}, {"encoding": "utf-8-sig"}]
)
def test_a_trip_through_a_spreadsheet_changes_nothing(small, tmp_path, saved):
    header, *body = (row[:0:-1] for row in grids.rows())
    other = read_grid(
        grids.write(tmp_path / "other.csv", [["Tabella 1"], header, ["-"] * len(header), *body[::-1]], **saved)
    )
    assert other.at(42.98, 12.02) == read_grid(small).at(42.98, 12.02)


@pytest.mark.parametrize(
    ("column", "value", "cause"),
    [
        ("T30ag", 0.025, "T30ag of node 20000 is 0.025.*g/10"),
        ("T475F0", 24352, "T475F0 of node 20000 is 24352"),
        ("T475ag", 0.2, "ag of node 20000 falls"),
        ("ID", 20001, "node 20001 is listed 2 times"),
        ("LON", 12.01, "nodes 20000 and 20001 are 4.75 km apart"),
        ("LAT", 12.0, "LAT of node 20000 is 12"),
    ],
)
def test_a_damaged_grid_is_refused(tmp_path, column, value, cause):
    table = grids.rows()
    table[1][grids.HEADER.index(column)] = value
    with pytest.raises(InputError, match=cause):
        read_grid(grids.write(tmp_path / "grid.csv", table))


def test_a_missing_column_is_named(tmp_path):
    with pytest.raises(InputError, match="no columns headed T2475Tc"):
        read_grid(grids.write(tmp_path / "grid.csv", [row[:-1] for row in grids.rows()]))


def test_a_changed_file_is_read_again(small):
    assert len(read_grid(small).ids) == 7
    assert len(read_grid(grids.write(small, grids.rows()[:-1])).ids) == 6


def test_the_model_then_the_environment_then_the_data_folder(installed, small, tmp_path, monkeypatch):
    with pytest.raises(InputError, match=r"dati\.mit\.gov\.it.*hazard install.*site\.hazard, which needs no grid"):
        find_grid(None)
    installed.parent.mkdir()
    grids.write(installed)
    assert find_grid(None) == installed
    monkeypatch.setenv("OSBRIDGE_HAZARD_GRID", str(small))
    assert (find_grid(None), find_grid(tmp_path / "own.csv")) == (small, tmp_path / "own.csv")
    small.unlink()
    with pytest.raises(InputError, match="OSBRIDGE_HAZARD_GRID names"):
        find_grid(None)


def test_only_the_whole_grid_is_installed(installed, small):
    with pytest.raises(InputError, match="has 7 nodes"):
        install_grid(small)
    assert not installed.exists()


def test_installing(installed, national):
    assert install_grid(national) == find_grid(None)
    assert installed.read_bytes() == national.read_bytes()


def test_the_islands_have_the_decrees_values(shared):
    with (shared / "hazard" / "ntc08-islands.csv").open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            for name in row["ISLANDS"].split(";"):
                for years, (ag, f0, tc) in island_named(name).hazards.items():
                    expected = [float(row[f"T{years}{key}"]) for key in ("ag", "F0", "Tc")]
                    assert [10 * ag, f0, tc] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lat", "lon", "name"),
    [
        (39.2238, 9.1217, "Sardegna"),
        (41.214, 9.408, "Sardegna"),  # La Maddalena
        (37.930, 12.329, "Isole Egadi"),
        (37.989, 12.425, "Isole Egadi"),  # Formica, which lies inside a cell of the grid
        (42.360, 10.920, "Arcipelago Toscano"),  # Giglio
        (42.861, 10.421, "Arcipelago Toscano"),  # Cavo, on Elba
        (38.467, 14.954, "Lipari"),
        (40.797, 13.432, "Ventotene"),
    ],
)
def test_an_island_never_takes_the_grids_values(lat, lon, name):
    with pytest.raises(InputError, match=f"`island: {name}`"):
        grid_place(lat, lon, None)


def test_no_node_is_taken_for_an_island(national):
    assert not any(island_at(*point) for point in read_grid(national).points.tolist())


@pytest.mark.parametrize(("lat", "lon"), [(40.737, 13.948), (40.551, 14.243), (40.762, 14.022), (42.925, 10.527)])
def test_ischia_capri_procida_and_piombino_are_on_the_grid(national, lat, lon):
    assert not grid_place(lat, lon, national).warnings


def test_island_names():
    typed = ("SARDINIA", "isola d'Elba", "Egadi", "santo-stefano", "Isole Tremiti")
    names = ["Sardegna", "Arcipelago Toscano", "Isole Egadi", "Santo Stefano", "Tremiti"]
    assert [island_named(name).name for name in typed] == names
    assert len(islands()) == 20
    with pytest.raises(ValueError, match="on the national grid"):
        island_named("Ischia")
