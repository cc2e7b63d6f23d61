"""Steel profiles from their dimensions, in m."""

import itertools
import math
from collections.abc import Callable, Sequence
from functools import cache, partial

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.ntc08 import steel as ntc
from osbridge.mechanics.steel_profile import Plate, Profile

_STRIPS = 48
_CELLS = 40


@cache
def i_section(name: str, h: float, b: float, tw: float, tf: float, r: float) -> Profile:
    """An I or H section: rolled if it has a root radius, and otherwise welded.

    h, b: the depth and the width, in m.
    tw, tf, r: the thicknesses of the web and of the flanges, and the root radius, in m.
    """
    web = h - 2 * (tf + r)
    outstand = (b - tw) / 2 - r
    if min(web, outstand) <= 0:
        raise ValueError("the plates and their root radius do not fit in the depth and width; check their units")
    cells = _cells(
        (0, tw / 2, tw / 2 + r, b / 2),
        lambda z: np.where(z < tw / 2, 0.0, h / 2 - tf - _fillet(z - tw / 2, r)),
        lambda z: np.full_like(z, h / 2),
    )
    # El Darwish and Johnston (1965), in the form of the European catalogues.
    bulb = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r**2) / (2 * r + tf)
    junctions = 2 * min(tw / tf, tf / tw) * (0.145 + 0.1 * r / tf) * bulb**4
    torsion = 2 / 3 * (b - 0.63 * tf) * tf**3 + (h - 2 * tf) * tw**3 / 3 + junctions
    area = float(cells[:, 2].sum())
    shear_area = area - 2 * b * tf
    if r:
        shear_area += (tw + 2 * r) * tf
    stocky_curve, deep_curve = "bc" if r else "cd"
    return Profile(
        name=name,
        size=(h, b),
        thickness=max(tf, tw),
        cells=cells,
        torsion_constant=torsion,
        warping_constant=tf * b**3 * (h - tf) ** 2 / 24,
        shear_areas=(shear_area, 2 * b * tf),
        buckling_curves=_i_section_curves(h, b, tf, rolled=bool(r)),
        lateral_torsional_curve=deep_curve if h / b > 2 else stocky_curve,
        section_class=lambda fyk, axial: max(
            ntc.outstand_class(outstand / tf, fyk), _web_class(web, tw, area, fyk, axial)
        ),
        plates=(Plate(0, 0, h, tw), *(Plate(side * (h - tf) / 2, 0, tf, b) for side in (-1, 1))),
        web_ratios=((h - 2 * tf) / tw, 0.0),
        i_shaped=True,
    )


def _i_section_curves(h: float, b: float, tf: float, *, rolled: bool) -> str:
    """The curves of flexural buckling in the strong and the weak plane (NTC08 Tab. 4.2.VI)."""
    thick = tf > ntc.THICK_PLATE
    if not rolled:
        return "cd" if thick else "bc"
    if tf > 0.1:
        return "dd"
    return "ab" if h / b > 1.2 and not thick else "bc"


@cache
def channel(name: str, h: float, b: float, tw: float, tf: float, r: float) -> Profile:
    """A UPN: its flanges taper, by 8 % up to a depth of 300 mm and 5 % above, and their toes have half the radius.

    Its dimensions are those of `i_section`.
    """
    slope, gauge = (0.08, b / 2) if h <= 0.3 else (0.05, (b + tw) / 2)

    def inner(z: Array) -> Array:
        flange = tf + slope * (gauge - z) + _fillet(z - tw, r) - _fillet(b - z, r / 2)
        return np.where(z < tw, 0.0, h / 2 - flange)

    cells = _cells((0, tw, tw + r, b - r / 2, b), inner, lambda z: np.full_like(z, h / 2), mirrored=False)
    area = float(cells[:, 2].sum())
    arm = b - tw / 2
    lever = h - tf
    return Profile(
        name=name,
        size=(h, b),
        thickness=max(tf, tw),
        cells=cells,
        torsion_constant=(2 * arm * tf**3 + lever * tw**3) / 3,
        warping_constant=tf * arm**3 * lever**2 / 12 * (3 * arm * tf + 2 * lever * tw) / (6 * arm * tf + lever * tw),
        shear_areas=(area - 2 * b * tf + (tw + r) * tf, 2 * b * tf),
        buckling_curves="cc",
        lateral_torsional_curve="d",
        section_class=lambda fyk, axial: max(
            ntc.outstand_class((b - tw - r) / tf, fyk), _web_class(h - 2 * (tf + r), tw, area, fyk, axial)
        ),
        plates=(Plate(0, (tw - b) / 2, h, tw), *(Plate(side * lever / 2, 0, tf, b) for side in (-1, 1))),
        doubly_symmetric=False,
        web_ratios=((h - 2 * tf) / tw, 0.0),
    )


@cache
def box(name: str, h: float, b: float, t: float) -> Profile:
    """A rectangular hollow section of depth h, width b and wall t, in m.

    Its corners are of 1.5 t outside and t inside (EN 10210). It takes the cold-formed buckling curve, which is the
    lower.
    """
    if min(h, b) <= 4 * t:
        raise ValueError("the wall is too thick for the size; give the depth, the width and then the wall, in mm")
    cells = _hollow_cells(h, b, t, outer=1.5 * t, inner=t)
    area = float(cells[:, 2].sum())
    corner = 1.25 * t
    enclosed = (h - t) * (b - t) - (4 - math.pi) * corner**2
    perimeter = 2 * (h + b - 2 * t - (4 - math.pi) * corner)

    def box_class(depth: float, width: float, fyk: float, axial: float) -> int:
        return max(ntc.internal_class(width / t - 3, fyk), _web_class(depth - 3 * t, t, area / 2, fyk, axial))

    return Profile(
        name=name,
        size=(h, b),
        thickness=t,
        cells=cells,
        torsion_constant=4 * enclosed**2 * t / perimeter + perimeter * t**3 / 3,
        warping_constant=0.0,
        shear_areas=(area * h / (h + b), area * b / (h + b)),
        buckling_curves="cc",
        lateral_torsional_curve="d",
        section_class=partial(box_class, h, b),
        plates=(Plate(0, 0, h, b), Plate(0, 0, h - 2 * t, b - 2 * t, void=True)),
        weak_class=partial(box_class, b, h),
        web_ratios=(h / t - 2, b / t - 2),
    )


@cache
def tube(name: str, d: float, t: float) -> Profile:
    """A round hollow section of outer diameter d and wall t, in m."""
    if d <= 2 * t:
        raise ValueError("the wall is too thick for the size; give the diameter and then the wall, in mm")
    bore = d - 2 * t
    shear_area = 2 * (d - t) * t
    return Profile(
        name=name,
        size=(d, d),
        thickness=t,
        cells=_hollow_cells(d, d, t, outer=d / 2, inner=bore / 2),
        torsion_constant=math.pi * (d**4 - bore**4) / 32,
        warping_constant=0.0,
        shear_areas=(shear_area, shear_area),
        buckling_curves="cc",
        lateral_torsional_curve="d",
        section_class=lambda fyk, _: ntc.tube_class(d / t, fyk),
        plates=(Plate(0, 0, d, d, round=True), Plate(0, 0, bore, bore, round=True, void=True)),
    )


@cache
def rectangle(name: str, h: float, b: float) -> Profile:
    """A solid bar of depth h and width b, in m."""
    short, long = sorted((h, b))
    return Profile(
        name=name,
        size=(h, b),
        thickness=short,
        cells=_cells((0, b / 2), np.zeros_like, lambda z: np.full_like(z, h / 2)),
        torsion_constant=long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12)),  # Roark
        warping_constant=0.0,
        shear_areas=(h * b, h * b),
        buckling_curves="cc",
        lateral_torsional_curve="d",
        section_class=lambda _fyk, _axial: 1,
        plates=(Plate(0, 0, h, b),),
    )


def _web_class(depth: float, thickness: float, area: float, fyk: float, axial: float) -> int:
    share = min(max(axial, 0.0), 1.0)
    plastic_share = min((1 + share * area / depth / thickness) / 2, 1)
    return ntc.internal_class(depth / thickness, fyk, plastic_share=plastic_share, stress_ratio=2 * share - 1)


def _fillet(distance: Array, radius: float) -> Array:
    """The height of a quarter-round fillet at a distance from its corner."""
    return radius - np.sqrt(radius**2 - (radius - np.clip(distance, 0, radius)) ** 2)


def _hollow_cells(h: float, b: float, t: float, outer: float, inner: float) -> Array:
    return _cells(
        (0, b / 2 - t - inner, b / 2 - t, b / 2),
        lambda z: np.where(z < b / 2 - t, h / 2 - t - _fillet(b / 2 - t - z, inner), 0.0),
        lambda z: h / 2 - _fillet(b / 2 - z, outer),
    )


def _cells(
    breaks: Sequence[float], low: Callable[[Array], Array], high: Callable[[Array], Array], *, mirrored: bool = True
) -> Array:
    """The steel between two curves y(z), which are smooth between `breaks`, mirrored in y and perhaps in z."""
    spans = [(start, end) for start, end in itertools.pairwise(breaks) if end - start > 1e-9]
    z = np.concatenate([start + (end - start) * (np.arange(_STRIPS) + 0.5) / _STRIPS for start, end in spans])
    widths = np.repeat(np.diff(spans).ravel() / _STRIPS, _STRIPS)
    heights = high(z) - low(z)
    y = low(z)[:, None] + heights[:, None] * (np.arange(_CELLS) + 0.5) / _CELLS
    part = np.transpose([y.ravel(), np.repeat(z, _CELLS), np.repeat(widths * heights / _CELLS, _CELLS)])
    cells = np.vstack([part * (up, side, 1) for up in (1, -1) for side in ((1, -1) if mirrored else (1,))])
    cells[:, 1] -= np.average(cells[:, 1], weights=cells[:, 2])
    return cells
