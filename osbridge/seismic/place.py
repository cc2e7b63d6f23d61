"""The hazard of a place in Italy, from the national grid or the table of islands, and where it came from."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from osbridge.codes.ntc08.action import Hazard
from osbridge.errors import InputError, Problem
from osbridge.seismic.grid_file import NODE_COUNT, find_grid, read_grid
from osbridge.seismic.islands import Island, island_at


@dataclass(frozen=True)
class Place:
    hazards: Mapping[int, Hazard]
    """By return period."""
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def island_place(island: Island) -> Place:
    source = f"the values of DM 14/01/2008 Allegato B, Tabella 2 for the group {', '.join(island.group)}"
    return Place(island.hazards, (f"ag, F0 and Tc* of {island.name} are {source}.",))


def grid_place(lat: float, lon: float, grid_file: Path | None) -> Place:
    where = f"latitude {lat:.8g}, longitude {lon:.8g}"
    if island := island_at(lat, lon):
        remedy = f"name it with `island: {island.name}` under site, or --island '{island.name}'"
        raise InputError(Problem(f"{where} is in {island.name}, which has values of its own (Tabella 2); {remedy}"))
    path = find_grid(grid_file)
    grid = read_grid(path)
    partial = f"{path.name} has {len(grid.ids)} nodes, but the national grid has {NODE_COUNT}"
    is_whole = len(grid.ids) == NODE_COUNT
    if (found := grid.at(lat, lon)) is None:
        if grid.at(lon, lat) or island_at(lon, lat):
            remedy = f"the two look swapped: did you mean latitude {lon:.8g}, longitude {lat:.8g}?"
        else:
            remedy = (
                f"the nearest node is {grid.distances(lat, lon).min():.1f} km away. Check that both are in decimal "
                "degrees; name a small island with site.island or --island; or give the values in site.hazard"
            )
        raise InputError(Problem(f"{where} is outside the hazard grid{'' if is_whole else f' ({partial})'}; {remedy}"))
    nodes = ", ".join(map(str, found.nodes))
    rule = f"those of node {nodes}" if len(found.nodes) == 1 else f"the mean, weighted by 1/distance, of nodes {nodes}"
    assumptions = (
        f"ag, F0 and Tc* at {where} are {rule} of the national grid (DM 14/01/2008 Allegati A and B), "
        f"read from {path.name}.",
        "The coordinates are taken in the grid's datum, ED50, with no shift; WGS84 differs from it by 100 to 150 m.",
    )
    warnings = () if is_whole else (f"{partial}: a missing corner would change the site's hazard. Use the whole file.",)
    return Place(found.hazards, assumptions, warnings)
