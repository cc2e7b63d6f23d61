"""The rules in which the editions differ, in words, for a comparison of one building under both."""

from collections.abc import Collection, Mapping
from typing import NamedTuple


class Difference(NamedTuple):
    topic: str
    bears_on: tuple[str, ...]
    """The checks and summary entries that it can change."""
    rules: Mapping[str, str]
    """By edition."""


def _row(topic: str, bears_on: str, ntc08: str, ntc18: str) -> Difference:
    return Difference(topic, tuple(bears_on.split()), {"NTC08": ntc08, "NTC18": ntc18})


DIFFERENCES = (
    _row("Soil class", "spectra", "By Vs,30; same spectra", "By Vs,eq; same spectra"),
    _row(
        "Recorded motions",
        "records",
        "Mean at least 90 % of the target",
        "Mean from 90 % to 130 % of the target",
    ),
    _row(
        "Main force pattern",
        "modal_pushover",
        "First mode if it has 75 % of the mass",
        "Modal storey forces if T1 > 1.3 TC, whatever the mass",
    ),
    _row("Second force pattern", "modal_pushover", "Uniform", "Adaptive if torsionally flexible, otherwise uniform"),
    _row(
        "Control point",
        "control_point control_points",
        "The roof's mass centre",
        "Also the plan's edges if the building twists",
    ),
    _row("Target displacement", "pushover", "N2", "Method A (N2) or method B (capacity spectrum)"),
    _row("Storey drift", "storey_drift", "At SLD and SLO", "At SLD in classes I and II, at SLO in III and IV"),
    _row(
        "Lap splices",
        "chord_rotation",
        "Rotation × 0.575 with plain bars",
        "Rotation falls with the lap's length; none with unhooked plain bars",
    ),
    _row("Shear of beams and columns", "shear", "Static resistance", "Cyclic resistance, which falls with ductility"),
    _row(
        "Joint area", "joint_compression", "The column's gross section", "Effective width by the distance between bars"
    ),
    _row("A wall's struts", "shear_strut", "Reduced to 0.4 in class A", "Reduced to 0.4 in both classes"),
    _row(
        "Wall design",
        "wall_bending",
        "Class B amplifies the shear by 1.5",
        "Capacity design in both classes, and a check of ductility",
    ),
    _row(
        "Frame design",
        "beam_hoop_spacing",
        "γRd = 1 for beams and joints in class B",
        "γRd = 1.1; more joints are checked",
    ),
    _row("Strong column", "strong_column", "γRd = 1.3 in class A, 1.1 in class B", "γRd = 1.3"),
    _row(
        "Masonry's ultimate point",
        "q_star",
        "A 20 % loss of strength is SLV; q* ≤ 3",
        "A 20 % loss of strength is SLC, and SLV is 3/4 of it; q* ≤ 3 at SLV and 4 at SLC",
    ),
    _row(
        "Masonry's drifts",
        "masonry_materials",
        "0.4 % in shear, 0.6 % or 0.8 % in flexure; 0.3 % a storey at SLD",
        "0.5 % in shear, up to 1 % in flexure; 0.2 % a storey at SLD",
    ),
    _row("Masonry's strengths", "masonry_materials", "Tab. C8A.2.1 and C8A.2.2", "Tab. C8.5.I and C8.5.II"),
    _row(
        "Masonry's SLD",
        "q_star",
        "At the peak shear",
        "If existing, at the yield of the bilinear or of a wall's storey",
    ),
    _row(
        "Masonry's spandrels",
        "masonry_materials",
        "Cohesion; the piers' drifts",
        "If existing, diagonal cracking; 2 % in flexure",
    ),
    _row(
        "Local mechanisms",
        "overturning overturning_with_wedges vertical_bending",
        "Ground spectrum amplified by height",
        "Floor spectra; also checked at SLC",
    ),
    _row(
        "Steel's rotation capacity",
        "buckling",
        "θy from the plastic moment; EN 1998-3 at SLV",
        "θy by eq. C8.7.2.13, checked at SLD; 3/4 of SLC at SLV",
    ),
    _row("Steel's mean strength", "buckling braces", "1.15 fyk for S275", "1.20 fyk for S275"),
    _row(
        "Lateral-torsional buckling",
        "stability crescent_stability",
        "Plateau 0.4, β = 0.75",
        "Plateau 0.2, β = 1 unless an I section",
    ),
    _row(
        "Safety index after work",
        "index_thresholds",
        "1 for an upgrade; no figure for an improvement",
        "1 or 0.8 for an upgrade; 0.6, or a gain of 0.1, for an improvement",
    ),
)


def differences(examined: Collection[str]) -> list[Difference]:
    """Those that bear on something that was `examined`."""
    return [each for each in DIFFERENCES if any(name in examined for name in each.bears_on)]
