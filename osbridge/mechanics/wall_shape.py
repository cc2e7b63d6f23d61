"""A wall's cross-section as a web with no flange, one (T, L) or two (C). Lengths in m.

Points are (y, z) from the middle of the web: y runs along the web to its free end, z across it to the flanges' tips.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from osbridge.mechanics.materials import Concrete
from osbridge.mechanics.polygon import Point, Polygon
from osbridge.mechanics.rc_section import SHEAR_AREA_SHARE, Bar, Patch, RcSection
from osbridge.mechanics.wall_section import Leg
from osbridge.text import Text

_Part = TypeVar("_Part", Patch, Bar)


class Limb(NamedTuple):
    """The web or a flange, over its whole length: a junction belongs to both."""

    name: str
    axis: int
    """0 if it runs along y, 1 along z."""
    centre: Point
    section: RcSection
    """As a rectangular wall of its own."""

    @property
    def box(self) -> Patch:
        """Its outline, in the wall's y and z."""
        length = self.section.depth / 2
        thickness = self.section.web_width / 2
        box = Patch((-length, length), (-thickness, thickness))
        return (box.turned() if self.axis else box).moved(*self.centre)


@dataclass(frozen=True, eq=False)
class WallShape:
    whole: RcSection
    """With every core, about the centroid."""
    planes: tuple[RcSection, RcSection]
    """For bending along y and along z, about the centroid. Only the cores at the tips of parallel limbs count."""
    limbs: tuple[Limb, ...]
    """The web first."""
    outline: Polygon
    centroid: Point = (0.0, 0.0)

    @classmethod
    def rectangular(cls, section: RcSection) -> "WallShape":
        """A web with no flange."""
        box = Polygon.rectangle((0.0, 0.0), (1.0, 0.0), section.depth, section.web_width)
        web = Limb(Text("web"), axis=0, centre=(0.0, 0.0), section=section)
        return cls(whole=section, planes=(section, section.turned), limbs=(web,), outline=box)

    @property
    def flanges(self) -> tuple[Limb, ...]:
        return self.limbs[1:]

    @property
    def patches(self) -> list[Patch]:
        return [patch for patch in self.whole.patches if isinstance(patch, Patch)]

    @cached_property
    def inertias(self) -> tuple[float, float, float]:
        """The integrals of y², z² and y z over the gross section, about the centroid, in m⁴."""
        product = sum(patch.depth * patch.width * sum(patch.y) * sum(patch.z) / 4 for patch in self.patches)
        return self.planes[0].inertia, self.planes[1].inertia, product

    @cached_property
    def shear_centre(self) -> Point:
        """That of the uncracked, thin-walled section: where the limbs meet, or behind the web of a C."""
        if len(self.flanges) < 2:
            return (self.flanges[0].centre[0] if self.flanges else 0.0), 0.0
        web = self.limbs[0].section
        flange = self.flanges[0].section
        reach = flange.depth - web.web_width / 2
        apart = web.depth - flange.web_width
        behind = 3 * reach / (6 + apart * web.web_width / (reach * flange.web_width))
        return 0.0, -math.copysign(behind, self.centroid[1])

    @property
    def eccentricity(self) -> Point:
        """From the shear centre to the centroid."""
        return self.centroid[0] - self.shear_centre[0], self.centroid[1] - self.shear_centre[1]

    @property
    def torsion_constant(self) -> float:
        """It = Σ l t³/3 in m⁴, Saint-Venant's for an open section of thin limbs."""
        web = self.limbs[0].section
        junctions = sum(limb.section.web_width for limb in self.flanges)
        whole = sum(limb.section.depth * limb.section.web_width**3 for limb in self.limbs)
        return (whole - junctions * web.web_width**3) / 3

    def shear_area(self, axis: int) -> float:
        """Av in m², of the limbs that run along y (0) or z (1)."""
        return SHEAR_AREA_SHARE * sum(limb.section.area for limb in self.limbs if limb.axis == axis)

    def mirrored(self, signs: Point) -> "WallShape":
        """With y, z or both reversed, where `signs` are negative."""

        def point(at: Point) -> Point:
            return signs[0] * at[0] + 0.0, signs[1] * at[1] + 0.0

        # A section that runs along z has its own y and z exchanged.
        by_axis = signs, (signs[1], signs[0])
        limbs = tuple(
            limb._replace(centre=point(limb.centre), section=_mirrored(limb.section, by_axis[limb.axis]))
            for limb in self.limbs
        )
        sense = round(signs[0] * signs[1])
        return WallShape(
            whole=_mirrored(self.whole, signs),
            planes=(_mirrored(self.planes[0], by_axis[0]), _mirrored(self.planes[1], by_axis[1])),
            limbs=limbs,
            outline=Polygon(tuple(map(point, self.outline.corners[::sense]))),
            centroid=point(self.centroid),
        )


def _mirrored(section: RcSection, signs: Point) -> RcSection:
    def mirror(part: _Part) -> _Part:
        part = part.flipped() if signs[0] < 0 else part
        return part.turned().flipped().turned() if signs[1] < 0 else part

    patches = tuple(mirror(patch) for patch in section.patches if isinstance(patch, Patch))
    return replace(section, patches=patches, bars=tuple(map(mirror, section.bars)))


def flanged_outline(shape: str, web: Leg, flange: Leg) -> Polygon:
    """That of a T, L or C, about the middle of the web."""
    end = web.length / 2
    face = web.thickness / 2
    inner = end - flange.thickness
    back = -flange.length / 2 if shape == "T" else -face
    tip = back + flange.length
    corners = [(-inner, face), (-inner, tip), (-end, tip), (-end, back)]
    if shape == "T":
        corners += [(-inner, back), (-inner, -face)]
    corners.append((end, -face))
    if shape == "C":
        corners += [(end, tip), (inner, tip), (inner, face)]
    else:
        corners.append((end, face))
    return Polygon(tuple(corners))


def flanged(shape: str, concrete: Concrete, web: Leg, flange: Leg, placed: Sequence[Bar] = ()) -> WallShape:
    """A T, L or C. Each flange is reinforced as a rectangular wall, and the web runs up to it.

    Raises ValueError, with the remedy, if the bars do not fit.
    """
    end = (web.length - flange.thickness) / 2
    across = 0.0 if shape == "T" else (flange.length - web.thickness) / 2
    if shape == "C":
        centres = {Text("first flange"): (-end, across), Text("second flange"): (end, across)}
        junctions = (flange.thickness, flange.thickness)
    else:
        centres = {Text("flange"): (-end, across)}
        junctions = (flange.thickness, 0.0)
    patches, bars = web.laid_out(placed, junctions)
    own = list(patches)
    limbs = []
    tips = [(patch, 0) for patch in patches]
    for name, (y, z) in centres.items():
        within = [bar.moved(-y, -z).turned() for bar in placed if abs(bar.y - y) < flange.thickness / 2]
        parts, steel = flange.laid_out(within)
        alone = RcSection(concrete, tuple(parts), bars=(*steel, *within), web_width=flange.thickness, ties=flange.ties)
        limbs.append(Limb(name, axis=1, centre=(y, z), section=alone))
        patches += [part.turned().moved(y, z) for part in parts]
        tips += [(part.turned().moved(y, z), 1) for part in parts if shape == "T" or sum(part.y) > 0]
        bars += [bar.turned().moved(y, z) for bar in steel]
    bars += placed
    own += [Patch((y - flange.thickness / 2, y + flange.thickness / 2), own[0].z) for y, _ in centres.values()]
    in_web = tuple(bar for bar in bars if abs(bar.z) < web.thickness / 2)
    alone = RcSection(concrete, tuple(own), bars=in_web, web_width=web.thickness, ties=web.ties)
    limbs.insert(0, Limb(Text("web"), axis=0, centre=(0.0, 0.0), section=alone))

    outline = flanged_outline(shape, web, flange)
    y, z = (round(coordinate, 12) + 0.0 for coordinate in outline.centroid)

    def section(axis: int | None) -> RcSection:
        parts = (part if axis is None or (part, axis) in tips else replace(part, core=None) for part in patches)
        return RcSection(
            concrete,
            patches=tuple(part.moved(-y, -z) for part in parts),
            bars=tuple(bar.moved(-y, -z) for bar in bars),
            web_width=web.thickness,
            ties=web.ties,
        )

    ties = replace(flange.ties, along=len(centres) * flange.ties.along)
    sideways = replace(section(1).turned, web_width=len(centres) * flange.thickness, ties=ties)
    return WallShape(
        whole=section(None), planes=(section(0), sideways), limbs=tuple(limbs), outline=outline, centroid=(y, z)
    )
