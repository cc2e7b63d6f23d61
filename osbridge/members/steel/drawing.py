"""A steel section as a drawing, and in words."""

from collections.abc import Iterator

from osbridge.mechanics.steel_bar import SteelBar
from osbridge.structure.member import Shape
from osbridge.text import Text


def shapes(name: str, bar: SteelBar) -> Iterator[Shape]:
    section = Text("{section}: {profile}", section=name, profile=bar.profile.name)
    for plate in bar.profile.plates:
        kind = "void" if plate.void else "steel"
        yield Shape(section, kind, x=plate.z, y=plate.y, width=plate.width, height=plate.depth, round=plate.round)


def assumptions(name: str, bar: SteelBar) -> Iterator[str]:
    yield (
        Text(
            "Steel has its whole stiffness in every analysis, and no shear deformation. Its fibres follow Menegotto "
            "and Pinto's law with kinematic hardening, and no residual stress. Local buckling is not modelled, and "
            "connections are neither modelled nor checked."
        )
    )
    steel = bar.steel
    yield (
        Text(
            "Section {name}, {profile}: fy {fy:.4g} MPa in the analysis (E {modulus:.0f} MPa, hardening "
            "{hardening:g}), {design:.4g} MPa in checks of resistance.",
            name=name,
            profile=bar.profile.name,
            fy=steel.fy,
            modulus=steel.modulus,
            hardening=steel.hardening,
            design=steel.design,
        )
    )
