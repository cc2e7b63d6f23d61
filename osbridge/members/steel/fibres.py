"""Steel fibre sections."""

from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.structure.assembly import Assembly
from osbridge.units import KPA_PER_MPA

TRANSITION = (20.0, 0.925, 0.15)
"""R0, cR1 and cR2 of Menegotto and Pinto's law."""


def fibre_section(assembly: Assembly, bar: SteelBar, *, turned: bool) -> int:
    """For bending in both planes. Its depth lies along local y, unless it is `turned`."""

    def define() -> int:
        material = _material(assembly, bar.steel)
        tag = assembly.new("section", "Fiber", "-GJ", bar.torsional_rigidities[0])
        for y, z, area in bar.profile.fibres(assembly.idealisation.fibres).tolist():
            assembly.add("fiber", *((z, y) if turned else (y, z)), area, material)
        return tag

    return assembly.once(("steel fibres", bar, turned), define)


def layer_section(assembly: Assembly, bar: SteelBar, plane: int) -> int:
    """For a plane model."""

    def define() -> int:
        material = _material(assembly, bar.steel)
        tag = assembly.new("section", "Fiber")
        for position, area in bar.profile.layers(plane, 2 * assembly.idealisation.fibres).tolist():
            assembly.add("fiber", position, 0.0, area, material)
        return tag

    return assembly.once(("steel layers", bar, plane), define)


def _material(assembly: Assembly, steel: Steel) -> int:
    arguments = steel.fy * KPA_PER_MPA, steel.modulus * KPA_PER_MPA, steel.hardening, *TRANSITION
    return assembly.shared("uniaxialMaterial", "Steel02", *arguments)
