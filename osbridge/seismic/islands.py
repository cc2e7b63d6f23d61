"""The islands whose hazard is one set of values each (NTC08 Allegato B, Tabella 2)."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from osbridge.codes.ntc08.action import RETURN_PERIODS, Hazard
from osbridge.errors import suggest

_ON_THE_GRID = ("sicilia", "sicily", "ischia", "procida", "capri")


@dataclass(frozen=True)
class Island:
    name: str
    """As the decree has it; it may be that of an archipelago."""
    other_names: tuple[str, ...]
    areas: tuple[tuple[float, ...], ...]
    """Rough boxes around it: south, north, west and east, in degrees."""
    group: tuple[str, ...]
    """The islands that share its row of the table."""
    hazards: Mapping[int, Hazard]


@cache
def islands() -> tuple[Island, ...]:
    groups = tomllib.loads(files("osbridge.seismic").joinpath("islands.toml").read_text(encoding="utf-8"))["groups"]
    return tuple(
        Island(
            name=name,
            other_names=tuple(entry.get("also", ())),
            areas=tuple(map(tuple, entry["areas"])),
            group=tuple(group["islands"]),
            hazards=dict(zip(RETURN_PERIODS, map(Hazard, group["ag"], group["F0"], group["Tc_star"]), strict=True)),
        )
        for group in groups
        for name, entry in group["islands"].items()
    )


def island_names() -> dict[str, Island]:
    return {name: island for island in islands() for name in (island.name, *island.other_names)}


def island_named(name: str) -> Island:
    """Whatever the letter case, and with or without `Isola di`."""
    names = island_names()
    if found := {_plain(known): island for known, island in names.items()}.get(_plain(name)):
        return found
    if _plain(name) in _ON_THE_GRID:
        raise ValueError(f"{name} is on the national grid; give its latitude and longitude instead")
    raise ValueError(f"'{name}' is not an island of Tabella 2; {suggest(name, names)}")


def island_at(lat: float, lon: float) -> Island | None:
    """The island whose rough outline holds a point given in degrees, if any."""
    for island in islands():
        if any(south <= lat <= north and west <= lon <= east for south, north, west, east in island.areas):
            return island
    return None


def _plain(name: str) -> str:
    return re.sub(r"^isol[ae] (d |di |del )?", "", re.sub(r"[\W_]+", " ", name.lower()).strip())
