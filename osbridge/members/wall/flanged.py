"""A T, L or C section as OpenSees fibres, and in words.

The element runs through the shear centre, so that a shear there does not twist it. The fibres keep their true places
about that line, and so couple its two planes of bending and its length as the section does.
"""

import itertools
import math
from collections.abc import Iterator

from osbridge.mechanics.rc_section import Patch
from osbridge.mechanics.wall_shape import WallShape
from osbridge.members.rc import fibres
from osbridge.structure.assembly import Assembly, SectionParts
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

_GAUSS = (-0.5 / math.sqrt(3), 0.5 / math.sqrt(3))  # two fibres here have a rectangle's own inertia
_THIN = 0.1  # m: cover, which needs one fibre through it


def flanged_section(assembly: Assembly, shape: WallShape) -> int:
    """Its tag, with elastic shear and torsion."""

    def define() -> int:
        idealisation = assembly.idealisation
        rigidity = shape.whole.concrete.shear_modulus * KPA_PER_MPA
        cells = list(_elastic(assembly, shape) if idealisation.linear else _inelastic(assembly, shape))
        torsion = fibres.CRACKED_TORSION_SHARE * rigidity * shape.torsion_constant
        tag = assembly.new("section", "Fiber", "-GJ", torsion, "-noCentroid")
        dy, dz = shape.eccentricity
        for y, z, area, material in cells:
            assembly.add("fiber", round(y + dy, 9), round(z + dz, 9), round(area, 12), material)
        along, across = (idealisation.cracked_stiffness * rigidity * shape.shear_area(axis) for axis in (0, 1))
        return assembly.section(SectionParts((("Vy", along), ("Vz", across)), fibres=tag))

    return assembly.once(("fibres", shape), define)


def _elastic(assembly: Assembly, shape: WallShape) -> Iterator[tuple[float, float, float, int]]:
    """Cracked in bending; a fibre at the centroid restores the gross axial stiffness."""
    share = assembly.idealisation.cracked_stiffness
    modulus = shape.whole.concrete.modulus * KPA_PER_MPA
    material = assembly.shared("uniaxialMaterial", "Elastic", modulus)
    for patch, along, across in itertools.product(shape.patches, _GAUSS, _GAUSS):
        y = sum(patch.y) / 2 + along * patch.depth
        z = sum(patch.z) / 2 + across * patch.width
        yield y, z, share * patch.depth * patch.width / 4, material
    if share < 1:
        yield 0.0, 0.0, (1 - share) * shape.whole.area, material


def _inelastic(assembly: Assembly, shape: WallShape) -> Iterator[tuple[float, float, float, int]]:
    for patch in shape.patches:
        material = fibres.concrete_material(assembly, shape.whole, patch)
        (rows, columns) = _divisions(assembly, shape, patch)
        depth = patch.depth / rows
        width = patch.width / columns
        for row, column in itertools.product(range(rows), range(columns)):
            yield patch.y[0] + (row + 0.5) * depth, patch.z[0] + (column + 0.5) * width, depth * width, material
    for bar in shape.whole.bars:
        yield bar.y, bar.z, bar.area, fibres.steel_material(assembly, bar.steel)


def _divisions(assembly: Assembly, shape: WallShape, patch: Patch) -> tuple[int, int]:
    """As in a rectangular wall, but along whichever axis the patch runs."""
    along = assembly.idealisation.fibres
    across = assembly.idealisation.thin_fibres

    def count(size: float, other: float, extent: float) -> int:
        least = along if patch.core and size >= other else across
        if size < _THIN:
            least = 1
        return max(math.ceil(3 * along * size / extent - 1e-6), least)

    rows = count(patch.depth, patch.width, shape.planes[0].depth)
    columns = count(patch.width, patch.depth, shape.planes[1].depth)
    return rows, columns


def assumptions(name: str, shape: WallShape) -> Iterator[str]:
    yield (
        Text(
            "A T, L or C wall is one element through the shear centre of its uncracked section. The section stays "
            "plane, with the whole of each flange effective. It has no warping stiffness, and its weight acts at its "
            "centroid."
        )
    )
    yield (
        Text(
            "A T, L or C wall's chord rotation is checked along the web and along the flanges separately, each with "
            "the neutral axis square to that direction. Confinement counts only at the free ends in that direction."
        )
    )
    yield (
        Text(
            "The shear of a T, L or C wall is shared equally by the limbs parallel to it. Each is checked as a "
            "rectangular wall, with the share of the axial force that its area has."
        )
    )
    along, across, product = shape.inertias
    (left, lowest) = (min(values) for values in zip(*shape.outline.corners, strict=True))
    yield Text(
        "Section {section} as drawn, gross: A = {area:.4g} m², centroid at ({x:.3f}, {y:.3f}) m and shear centre at "
        "({shear_x:.3f}, {shear_y:.3f}) m from the lower left corner, Iy = {along:.4g}, Ix = {across:.4g}, "
        "Ixy = {product:.4g} and J = {torsion:.4g} m⁴.",
        section=name,
        area=shape.whole.area,
        x=shape.centroid[0] - left,
        y=shape.centroid[1] - lowest,
        shear_x=shape.shear_centre[0] - left,
        shear_y=shape.shear_centre[1] - lowest,
        along=along,
        across=across,
        product=round(product, 9) + 0.0,
        torsion=shape.torsion_constant,
    )
