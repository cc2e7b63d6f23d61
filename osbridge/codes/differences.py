"""The rules in which the editions differ, in words, for a comparison of one building under both."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from osbridge.text import Text


class Difference(NamedTuple):
    topic: str
    bears_on: tuple[str, ...]
    """The checks and summary entries that it can change."""
    ntc08: str
    ntc18: str

    @property
    def rules(self) -> Mapping[str, str]:
        """By edition."""
        return {"NTC08": self.ntc08, "NTC18": self.ntc18}


DIFFERENCES = (
    Difference(
        topic=Text("Soil class"),
        bears_on=("spectra",),
        ntc08=Text("By Vs,30; same spectra"),
        ntc18=Text("By Vs,eq; same spectra"),
    ),
    Difference(
        topic=Text("Recorded motions"),
        bears_on=("records",),
        ntc08=Text("Mean at least 90 % of the target"),
        ntc18=Text("Mean from 90 % to 130 % of the target"),
    ),
    Difference(
        topic=Text("Main force pattern"),
        bears_on=("modal_pushover",),
        ntc08=Text("First mode if it has 75 % of the mass"),
        ntc18=Text("Modal storey forces if T1 > 1.3 TC, whatever the mass"),
    ),
    Difference(
        topic=Text("Second force pattern"),
        bears_on=("modal_pushover",),
        ntc08=Text("Uniform"),
        ntc18=Text("Adaptive if torsionally flexible, otherwise uniform"),
    ),
    Difference(
        topic=Text("Control point"),
        bears_on=("control_point", "control_points"),
        ntc08=Text("The roof's mass centre"),
        ntc18=Text("Also the plan's edges if the building twists"),
    ),
    Difference(
        topic=Text("Target displacement"),
        bears_on=("pushover",),
        ntc08="N2",
        ntc18=Text("Method A (N2) or method B (capacity spectrum)"),
    ),
    Difference(
        topic=Text("Storey drift"),
        bears_on=("storey_drift",),
        ntc08=Text("At SLD and SLO"),
        ntc18=Text("At SLD in classes I and II, at SLO in III and IV"),
    ),
    Difference(
        topic=Text("Lap splices"),
        bears_on=("chord_rotation",),
        ntc08=Text("Rotation × 0.575 with plain bars"),
        ntc18=Text("Rotation falls with the lap's length; none with unhooked plain bars"),
    ),
    Difference(
        topic=Text("Shear of beams and columns"),
        bears_on=("shear",),
        ntc08=Text("Static resistance"),
        ntc18=Text("Cyclic resistance, which falls with ductility"),
    ),
    Difference(
        topic=Text("Joint area"),
        bears_on=("joint_compression",),
        ntc08=Text("The column's gross section"),
        ntc18=Text("Effective width by the distance between bars"),
    ),
    Difference(
        topic=Text("A wall's struts"),
        bears_on=("shear_strut",),
        ntc08=Text("Reduced to 0.4 in class A"),
        ntc18=Text("Reduced to 0.4 in both classes"),
    ),
    Difference(
        topic=Text("Wall design"),
        bears_on=("wall_bending",),
        ntc08=Text("Class B amplifies the shear by 1.5"),
        ntc18=Text("Capacity design in both classes, and a check of ductility"),
    ),
    Difference(
        topic=Text("Frame design"),
        bears_on=("beam_hoop_spacing",),
        ntc08=Text("γRd = 1 for beams and joints in class B"),
        ntc18=Text("γRd = 1.1; more joints are checked"),
    ),
    Difference(
        topic=Text("Strong column"),
        bears_on=("strong_column",),
        ntc08=Text("γRd = 1.3 in class A, 1.1 in class B"),
        ntc18=Text.formula("γRd = 1.3"),
    ),
    Difference(
        topic=Text("Masonry's ultimate point"),
        bears_on=("q_star",),
        ntc08=Text("A 20 % loss of strength is SLV; q* ≤ 3"),
        ntc18=Text("A 20 % loss of strength is SLC, and SLV is 3/4 of it; q* ≤ 3 at SLV and 4 at SLC"),
    ),
    Difference(
        topic=Text("Masonry's drifts"),
        bears_on=("masonry_materials",),
        ntc08=Text("0.4 % in shear, 0.6 % or 0.8 % in flexure; 0.3 % a storey at SLD"),
        ntc18=Text("0.5 % in shear, up to 1 % in flexure; 0.2 % a storey at SLD"),
    ),
    Difference(
        topic=Text("Masonry's strengths"),
        bears_on=("masonry_materials",),
        ntc08=Text("Tab. C8A.2.1 and C8A.2.2"),
        ntc18=Text("Tab. C8.5.I and C8.5.II"),
    ),
    Difference(
        topic=Text("Masonry's SLD"),
        bears_on=("q_star",),
        ntc08=Text("At the peak shear"),
        ntc18=Text("If existing, at the yield of the bilinear or of a wall's storey"),
    ),
    Difference(
        topic=Text("Masonry's spandrels"),
        bears_on=("masonry_materials",),
        ntc08=Text("Cohesion; the piers' drifts"),
        ntc18=Text("If existing, diagonal cracking; 2 % in flexure"),
    ),
    Difference(
        topic=Text("Local mechanisms"),
        bears_on=("overturning", "overturning_with_wedges", "vertical_bending"),
        ntc08=Text("Ground spectrum amplified by height"),
        ntc18=Text("Floor spectra; also checked at SLC"),
    ),
    Difference(
        topic=Text("Steel's rotation capacity"),
        bears_on=("buckling",),
        ntc08=Text("θy from the plastic moment; EN 1998-3 at SLV"),
        ntc18=Text("θy by eq. C8.7.2.13, checked at SLD; 3/4 of SLC at SLV"),
    ),
    Difference(
        topic=Text("Steel's mean strength"),
        bears_on=("buckling", "braces"),
        ntc08=Text("1.15 fyk for S275"),
        ntc18=Text("1.20 fyk for S275"),
    ),
    Difference(
        topic=Text("Lateral-torsional buckling"),
        bears_on=("stability", "crescent_stability"),
        ntc08=Text("Plateau 0.4, β = 0.75"),
        ntc18=Text("Plateau 0.2, β = 1 unless an I section"),
    ),
    Difference(
        topic=Text("Safety index after work"),
        bears_on=("index_thresholds",),
        ntc08=Text("1 for an upgrade; no figure for an improvement"),
        ntc18=Text("1 or 0.8 for an upgrade; 0.6, or a gain of 0.1, for an improvement"),
    ),
)


def differences(examined: Collection[str]) -> list[Difference]:
    """Those that bear on something that was `examined`."""
    return [difference for difference in DIFFERENCES if any(name in examined for name in difference.bears_on)]
