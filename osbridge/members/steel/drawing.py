"""A steel section as a drawing, and in words."""

from collections.abc import Iterator

from osbridge.mechanics.steel_bar import SteelBar
from osbridge.structure.member import Shape


def shapes(name: str, bar: SteelBar) -> Iterator[Shape]:
    for plate in bar.profile.plates:
        kind = "void" if plate.void else "steel"
        yield Shape(f"{name}: {bar.profile.name}", kind, plate.z, plate.y, plate.width, plate.depth, plate.round)


def assumptions(name: str, bar: SteelBar) -> Iterator[str]:
    yield (
        "Steel has its whole stiffness in every analysis, and no shear deformation. Its fibres follow Menegotto and "
        "Pinto's law with kinematic hardening, and no residual stress. Local buckling is not modelled, and "
        "connections are neither modelled nor checked."
    )
    steel = bar.steel
    yield (
        f"Section {name}, {bar.profile.name}: fy {steel.fy:.4g} MPa in the analysis (E {steel.modulus:.0f} MPa, "
        f"hardening {steel.hardening:g}), {steel.design:.4g} MPa in checks of resistance."
    )
