"""Tested masonry piers as models, from their stated properties with nothing fitted."""

from tests.cases.masonry import case, pier

BRICK_PIERS = {each["name"].split()[0]: each for each in case("tested_piers")["specimens"]}


def brick_pier(name):
    """Flexure and sliding, since the database has no tensile strength; tau0 then plays no part.

    The modulus is that of the MI series, and bears on neither the strength nor the drift at failure.
    """
    given = BRICK_PIERS[name]["inputs"]
    strengths = {"fm": given["fm"] / 1000, "fv0": given["fv0"] / 1000, "tau0": given["fv0"] / 1000}
    material = {"type": "masonry", **strengths, "E": 2991, "G": 0.4 * 2991, "weight": 18}
    size = {"length": given["l"], "thickness": given["t"], "height": given["h"]}
    return pier(material, [0.008 * given["h"]], **size, axial_load=given["N"], shear_criterion="sliding")


def stone_pier_cs01(typology):
    """Magenes et al. (2010). The database has no tau0 or G, which therefore come from the middle of a typology."""
    material = {"type": "masonry", "typology": typology, "fm": 3.28, "E": 2550}
    return pier(material, [0.02], length=1.25, thickness=0.32, height=2.5, axial_load=220)
