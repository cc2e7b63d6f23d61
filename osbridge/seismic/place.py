"""The hazard of a place in Italy, from the national grid or the table of islands, and where it came from."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from osbridge.codes.ntc08.action import Hazard
from osbridge.errors import InputError, Problem
from osbridge.seismic.grid_file import NODE_COUNT, find_grid, read_grid
from osbridge.seismic.islands import Island, island_at
from osbridge.text import Text


@dataclass(frozen=True)
class Place:
    hazards: Mapping[int, Hazard]
    """By return period."""
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def island_place(island: Island) -> Place:
    """The hazard of an island of Tabella 2."""
    assumption = Text(
        "ag, F0 and Tc* of {island} are the values of DM 14/01/2008 Allegato B, Tabella 2 for the group {group}.",
        island=island.name,
        group=Text.joined(island.group),
    )
    return Place(island.hazards, (assumption,))


def grid_place(lat: float, lon: float, grid_file: Path | None) -> Place:
    """The hazard at a latitude and a longitude in degrees. Raises InputError outside the grid."""
    where = f"latitude {lat:.8g}, longitude {lon:.8g}"
    if island := island_at(lat, lon):
        remedy = f"name it with `island: {island.name}` under site, or --island '{island.name}'"
        raise InputError(Problem(f"{where} is in {island.name}, which has values of its own (Tabella 2); {remedy}"))
    path = find_grid(grid_file)
    grid = read_grid(path)
    is_whole = len(grid.ids) == NODE_COUNT
    if (found := grid.at(lat, lon)) is None:
        if grid.at(lon, lat) or island_at(lon, lat):
            remedy = f"the two look swapped: did you mean latitude {lon:.8g}, longitude {lat:.8g}?"
        else:
            remedy = (
                f"the nearest node is {grid.distances(lat, lon).min():.1f} km away. Check that both are in decimal "
                "degrees; name a small island with site.island or --island; or give the values in site.hazard"
            )
        partial = (
            "" if is_whole else f" ({path.name} has {len(grid.ids)} nodes, but the national grid has {NODE_COUNT})"
        )
        raise InputError(Problem(f"{where} is outside the hazard grid{partial}; {remedy}"))
    source = Text.plural(
        "ag, F0 and Tc* at latitude {lat:.8g}, longitude {lon:.8g} are those of node {nodes} of the national grid "
        "(DM 14/01/2008 Allegati A and B), read from {file}.",
        "ag, F0 and Tc* at latitude {lat:.8g}, longitude {lon:.8g} are the mean, weighted by 1/distance, of nodes "
        "{nodes} of the national grid (DM 14/01/2008 Allegati A and B), read from {file}.",
        count=len(found.nodes),
        lat=lat,
        lon=lon,
        nodes=Text.joined(map(str, found.nodes)),
        file=path.name,
    )
    datum = Text(
        "The coordinates are taken in the grid's datum, ED50, with no shift; WGS84 differs from it by 100 to 150 m."
    )
    if is_whole:
        return Place(found.hazards, assumptions=(source, datum))
    warning = Text(
        "{file} has {nodes} nodes, but the national grid has {all_nodes}: a missing corner would change the site's "
        "hazard. Use the whole file.",
        file=path.name,
        nodes=len(grid.ids),
        all_nodes=NODE_COUNT,
    )
    return Place(found.hazards, assumptions=(source, datum), warnings=(warning,))
