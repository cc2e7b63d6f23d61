"""What both design methods report of a wall."""

from collections.abc import Iterator, Sequence

from numpy.typing import ArrayLike

from osbridge.assess.checks import Check
from osbridge.assess.findings import Findings
from osbridge.assess.wall_design.detailing import size_checks, steel_checks
from osbridge.assess.wall_design.method import WallMethod, entry_of
from osbridge.assess.wall_design.shear_models import shear_stress
from osbridge.members.rc.check_kinds import SHEAR_MECHANISMS, SHEAR_STRUT
from osbridge.members.wall.member import Wall
from osbridge.members.wall.storey import WallStorey


def detailing_checks(method: WallMethod, wall: Wall) -> Iterator[Check]:
    for storey in wall.storeys:
        yield from size_checks(method, storey)
        yield from steel_checks(method, wall, storey, entry_of(method.model, storey))


def least_shear_resistance(checks: Sequence[Check], storey: WallStorey) -> float:
    """The shear resistance of a storey's weakest mechanism."""
    return min(check.capacity for check in checks if check.subject == storey.name and check.kind in SHEAR_MECHANISMS)


def strut_stresses(checks: Sequence[Check], storey: WallStorey) -> dict[str, float]:
    """The design shear and the strut's resistance as stresses in MPa, and the length at which they would be equal."""
    strut = next(check for check in checks if check.subject == storey.name and check.kind == SHEAR_STRUT)
    return {
        "shear_stress": shear_stress(storey.section, strut.demand),
        "shear_stress_limit": max(shear_stress(storey.section, strut.capacity), 1e-9),
        "least_length": storey.section.depth * strut.ratio,
    }


def record_envelopes(
    method: WallMethod,
    wall: Wall,
    findings: Findings,
    *,
    axis: str,
    checks: Sequence[Check],
    moments: tuple[ArrayLike, ArrayLike, ArrayLike],
    shears: tuple[ArrayLike, ArrayLike],
) -> None:
    """At the foot of each storey: the analysis's value, the envelope's and, of moments, the resistance."""
    findings.add_columns(
        "wall_envelopes",
        method=method.ANALYSIS,
        axis=axis,
        wall=wall.name,
        storey=[storey.level for storey in wall.storeys],
        bottom=[storey.bottom for storey in wall.storeys],
        top=[storey.top for storey in wall.storeys],
        **dict(zip(("moment", "design_moment", "moment_resistance"), moments, strict=True)),
        **dict(zip(("shear", "design_shear"), shears, strict=True)),
        shear_resistance=[least_shear_resistance(checks, storey) for storey in wall.storeys],
    )
