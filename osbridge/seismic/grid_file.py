"""The Ministry's file of the hazard grid (NTC08 Allegato B, Tabella 1): finding, checking and installing it."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import numpy as np
import platformdirs

from osbridge.codes.ntc08.action import RETURN_PERIODS
from osbridge.errors import InputError, Problem
from osbridge.files.atomic import write_atomically
from osbridge.files.table import read_table
from osbridge.seismic.grid import EAST, SOUTH, HazardGrid, great_circle

NODE_COUNT = 10_751
GRID_VARIABLE = "OSBRIDGE_HAZARD_GRID"

_FILE_NAME = "spettri2008.csv"
_VALUES = {f"T{years}{name}": name for years in RETURN_PERIODS for name in ("ag", "F0", "Tc")}
_COLUMNS = {"ID": "ID", "LAT": "LAT", "LON": "LON", **_VALUES}
# A little wider than the published values. The least ag also tells a file in g from one in g/10.
_RANGES = {"ID": (1, 99_999), "LAT": (35, 48), "LON": (6, 19), "ag": (0.08, 10), "F0": (2, 3.5), "Tc": (0.05, 1)}
_SPACING = (5.45, 5.65)  # km
_REMEDY = f"use the Ministry's {_FILE_NAME}, with its values unchanged"


def installed_grid() -> Path:
    """Where `osbridge hazard install` keeps the file, whether or not it is there."""
    return platformdirs.user_data_path("osbridge", appauthor=False) / _FILE_NAME


def find_grid(given: Path | None) -> Path:
    """The file that the model names, else the one that the environment names, else the installed one."""
    if given is not None:
        return given
    if named := os.environ.get(GRID_VARIABLE):
        if not (path := Path(named).expanduser()).is_file():
            raise InputError(Problem(f"{GRID_VARIABLE} names {path}, which is not a file; correct or unset it"))
        return path
    if installed_grid().is_file():
        return installed_grid()
    raise InputError(
        Problem(
            f"a location needs the national hazard grid, which osbridge may not ship. Get {_FILE_NAME}, the data set "
            "'Parametri Spettrali Sismici' of the Ministry of Infrastructure and Transport's open data "
            "(https://dati.mit.gov.it/catalog/dataset/parametri-spettrali), and run `osbridge hazard install FILE` "
            f"once, or name the file in site.grid or {GRID_VARIABLE}. Or give ag, F0 and Tc_star in site.hazard, which "
            "needs no grid"
        )
    )


def read_grid(path: Path) -> HazardGrid:
    """The checked grid. A process reads a file again only if it has changed."""
    status = path.stat() if path.is_file() else None
    return _read_grid(path.absolute(), status and (status.st_mtime_ns, status.st_size))


def install_grid(source: Path) -> Path:
    """Copy a whole and sound grid file into the user's data folder."""
    if (count := len(read_grid(source).ids)) != NODE_COUNT:
        raise InputError(Problem(f"has {count} nodes, but the national grid has {NODE_COUNT}; {_REMEDY}", source))
    try:
        write_atomically(installed_grid(), source.read_bytes())
    except OSError as error:
        remedy = f"leave the file where it is, and name it in {GRID_VARIABLE}"
        raise InputError(Problem(f"cannot be written: {error.strerror}; {remedy}", installed_grid())) from error
    return installed_grid()


@lru_cache(maxsize=32)
def _read_grid(path: Path, _version: tuple[int, int] | None) -> HazardGrid:
    table = read_table(path)
    headings = {column: " ".join(table.headings(column)) for column in table.columns}
    columns = []
    for name in _COLUMNS:
        # A heading may hold a title before the name, and a unit after it.
        pattern = re.compile(rf"(?:^|[\s\"']){name}[\"']?(?:$|\s\D)", re.IGNORECASE)
        found = [index for index, heading in headings.items() if pattern.search(heading)]
        if len(found) != 1:
            raise InputError(Problem(f"has {len(found) or 'no'} columns headed {name}; {_REMEDY}", path))
        columns += found
    numbers = np.column_stack([table.numbers(column) for column in columns])
    for (name, kind), column in zip(_COLUMNS.items(), numbers.T, strict=True):
        least, most = _RANGES[kind]
        is_wrong = (column < least) | (column > most)
        if kind == "ID":
            is_wrong |= column % 1 != 0
        if (wrong := np.flatnonzero(is_wrong)).size:
            expected = f"{least:g} to {most:g}" + {"ag": ", in g/10", "ID": ", in whole numbers"}.get(kind, "")
            value = f"{name} of node {numbers[wrong[0], 0]:g} is {column[wrong[0]]:g}"
            raise InputError(Problem(f"{value}, but the grid's values are {expected}; {_REMEDY}", path))
    values = numbers[:, 3:].reshape(-1, len(RETURN_PERIODS), 3) / [10, 1, 1]
    grid = HazardGrid(tuple(int(node) for node in numbers[:, 0]), numbers[:, 1:3], values)
    if fault := next(_faults(grid), None):
        raise InputError(Problem(f"{fault}; {_REMEDY}", path))
    return grid


def _faults(grid: HazardGrid) -> Iterator[str]:
    """What sorting one column, rounding or pasting twice does to the file."""
    yield from (f"node {node} is listed {count} times" for node, count in Counter(grid.ids).items() if count > 1)
    for row in np.flatnonzero((np.diff(grid.values[:, :, 0]) < 0).any(axis=1)):
        yield f"ag of node {grid.ids[row]} falls as the return period grows"
    neighbours = [(row, grid.rows.get(node + step)) for node, row in grid.rows.items() for step in (EAST, SOUTH)]
    first, second = np.array([pair for pair in neighbours if pair[1] is not None], dtype=int).reshape(-1, 2).T
    gaps = great_circle(grid.points[first], grid.points[second])
    for index in np.flatnonzero((gaps < _SPACING[0]) | (gaps > _SPACING[1])):
        nodes = f"nodes {grid.ids[first[index]]} and {grid.ids[second[index]]}"
        yield f"{nodes} are {gaps[index]:.2f} km apart, but neighbours are 5.56 km apart: were LAT and LON rounded?"
