"""The walls of the worked cases of displacement-based design."""

from dataclasses import replace

import numpy as np

from osbridge.codes.spectrum import spectral_displacement
from osbridge.design.ddbd import Corner, DesignWall, design_walls
from tests.cases.walls import GEMONA, STEEL
from tests.support import reference

CORNER = Corner(GEMONA.td, spectral_displacement(GEMONA, GEMONA.td))


def wall(length=2.4, bar=0.02, steel=STEEL):
    return DesignWall(length, bar, steel, 0.045, 5728.0)


def design(given, **changes):
    building = reference("walls")["buildings"][given["building"]]
    given = given | changes
    steel = replace(STEEL, modulus=STEEL.modulus / given.get("strain_factor", 1))
    corner = Corner(given["TD"], given["corner_displacement"]) if "TD" in given else CORNER
    heights, masses = np.array(building["heights"]), np.array(building["masses"], dtype=float)
    walls = [wall(given["lw"], given["bar_diameter"], steel)] * building["walls"]
    # The source leaves P-delta out.
    hinge_height = None if given["He_for_Lp"] == "iterated" else given["He_for_Lp"]
    return design_walls(walls, heights, masses, 0.0, corner, given["drift_limit"], hinge_height)
