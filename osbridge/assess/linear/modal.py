"""Periods and mode shapes, from the floors' flexibility."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.assess.findings import Findings
from osbridge.codes.ntc08.action import LONGEST_PERIOD
from osbridge.mechanics.polygon import ALONG, Point
from osbridge.structure.floors import Floor, Lump
from osbridge.structure.monitors import History
from osbridge.text import Text

FREEDOMS = (0, 1, 5)
"""A floor's own motions among its node's six: along x, along y and twist."""
_EQUAL_PERIODS = 1e-4


class UnstableError(Exception):
    """Gravity outweighs the lateral stiffness."""


@dataclass(frozen=True, eq=False)
class Modes:
    periods: Array
    """From the longest."""
    shapes: Array
    """By mode, floor and freedom, at unit modal mass. For a flexible floor, the mean of its motion."""
    masses: Array
    """By floor and freedom."""
    lump_shapes: Array
    """By mode, lump and freedom: the whole motion. A rigid floor is one lump."""
    lump_masses: Array
    rigid_motions: Array
    """How each freedom of each lump moves with each freedom of each floor."""

    def spread(self, floor_loads: Array) -> Array:
        """Loads by floor and freedom, shared as inertia would share them: by lump and freedom."""
        loads: Array = self.lump_masses * np.tensordot(self.rigid_motions, floor_loads / self.masses)
        return loads

    def static_sways(self, forces: Array, direction: Point) -> tuple[Array, float]:
        """Along a unit vector, under floor forces along it: the elastic displacement of each lump, and of the roof."""
        amplitudes = self.along(direction) @ forces * (self.periods / (2 * math.pi)) ** 2
        return amplitudes @ (self.lump_shapes[:, :, :2] @ direction), float(amplitudes @ self.along(direction)[:, -1])

    def along(self, direction: Point) -> Array:
        """Each mode's floor displacements along a unit vector."""
        sways: Array = self.shapes[:, :, :2] @ np.array(direction)
        return sways

    def participation(self, direction: Point) -> Array:
        """Γ = φᵀ M r of each mode, at unit modal mass, for a ground motion along a unit vector."""
        return self.along(direction) @ self.masses[:, 0]

    def mass_ratios(self, direction: Point) -> Array:
        """Each mode's participating mass, as a share of the whole (NTC 7.3.3.1)."""
        return self.participation(direction) ** 2 / float(self.masses[:, 0].sum())

    @property
    def twist_ratios(self) -> Array:
        return (self.shapes[:, :, 2] @ self.masses[:, 2]) ** 2 / float(self.masses[:, 2].sum())

    def fundamental(self, direction: Point) -> int:
        """The mode with the most mass along a direction; the first mode is often a twist."""
        return int(self.mass_ratios(direction).round(9).argmax())

    @property
    def sway_periods(self) -> list[float]:
        return [float(self.periods[self.fundamental(direction)]) for direction in ALONG]

    @property
    def twist_period(self) -> float:
        return float(self.periods[self.twist_ratios.argmax()])

    @property
    def torsionally_flexible(self) -> bool:
        """Whether the twist is slower than either sway."""
        return self.twist_period > min(self.sway_periods) * (1 + _EQUAL_PERIODS)

    def period_completing(self, share: float) -> float:
        """That of the mode which brings the mass along both axes to `share`."""
        moved = np.minimum(self.mass_ratios(ALONG[0]).cumsum(), self.mass_ratios(ALONG[1]).cumsum())
        return float(self.periods[(moved >= share).argmax()])


def mass_freedoms(floors: Sequence[Floor]) -> list[tuple[Lump, int]]:
    """The freedoms that have mass, each as a lump and an index into its node's six."""
    freedoms = []
    for floor in floors:
        moving = FREEDOMS[:2] if floor.lumps else FREEDOMS  # the lumps of a flexible floor have no inertia in twist
        freedoms += [(lump, index) for lump in floor.masses for index in moving]
    return freedoms


def find_modes(floors: Sequence[Floor], history: History, *, noise: float = 1e-7) -> Modes:
    """`history` holds gravity, then the response to a unit load on each of the `mass_freedoms`.

    A mode is unstable if its flexibility is negative by more than `noise`, as a share of the first mode's.
    """
    motion = np.transpose([history[lump.displacement][:, index] for lump, index in mass_freedoms(floors)])
    masses = np.array([(floor.mass, floor.mass, floor.inertia) for floor in floors])
    lump_masses = np.array([(lump.mass, lump.mass, lump.inertia) for floor in floors for lump in floor.masses])
    rigid = _rigid_motions(floors)
    moving = lump_masses > 0
    roots = np.sqrt(lump_masses[moving])
    dynamic = roots[:, None] * (motion[1:] - motion[0]) * roots
    values, vectors = np.linalg.eigh((dynamic + dynamic.T) / 2)
    values = values[::-1]
    vectors = vectors[:, ::-1]
    if values[-1] < -noise * abs(values[0]):
        raise UnstableError
    kept = values > 1e-11 * values[0]
    periods = 2 * math.pi * np.sqrt(values[kept])
    aligned = _aligned(vectors[:, kept], periods, roots[:, None] * rigid.sum(axis=2)[moving])
    lump_shapes = np.zeros((len(periods), *lump_masses.shape))
    lump_shapes[:, moving] = (aligned / roots[:, None]).T
    shapes = np.tensordot(lump_shapes, lump_masses[:, :, None, None] * rigid / masses)
    roof = shapes[:, -1] * np.sqrt(masses[-1])
    signs = np.where(roof[np.arange(len(roof)), np.abs(roof).argmax(axis=1)] < 0, -1.0, 1.0)
    return Modes(
        periods=periods,
        shapes=shapes * signs[:, None, None],
        masses=masses,
        lump_shapes=lump_shapes * signs[:, None, None],
        lump_masses=lump_masses,
        rigid_motions=rigid,
    )


def _rigid_motions(floors: Sequence[Floor]) -> Array:
    lumps = [(floor, lump) for floor in floors for lump in floor.masses]
    motions = np.zeros((len(lumps), 3, len(floors), 3))
    for motion, (floor, lump) in zip(motions, lumps, strict=True):
        motion[:, floor.level - 1] = np.eye(3)
        motion[:2, floor.level - 1, 2] = [floor.motion_at(lump.point, axis)[5] for axis in (0, 1)]
    return motions


def _aligned(vectors: Array, periods: Array, influences: Array) -> Array:
    """Any mix of equal-period modes is a mode; choose the mix that parts x from y and from twist."""
    groups = np.split(np.arange(len(periods)), np.flatnonzero(-np.diff(np.log(periods)) > _EQUAL_PERIODS) + 1)
    aligned = vectors.copy()
    for group in groups:
        participation = vectors[:, group].T @ (influences / np.linalg.norm(influences, axis=0))
        present = np.linalg.norm(participation, axis=0) > 1e-4
        if len(group) > 1 and present.any():
            aligned[:, group] = vectors[:, group] @ np.linalg.qr(participation[:, present], mode="complete")[0]
    return aligned


def record_modes(modes: Modes, floors: Sequence[Floor], count: int, findings: Findings) -> None:
    columns = {
        "mass_ratio_x": modes.mass_ratios(ALONG[0])[:count].round(9),
        "mass_ratio_y": modes.mass_ratios(ALONG[1])[:count].round(9),
        "mass_ratio_twist": modes.twist_ratios[:count].round(9),
    }
    periods = modes.periods[:count]
    findings.summarise(modal={"periods": periods, **columns})
    findings.add_columns("modes", mode=np.arange(1, len(periods) + 1), period=periods, **columns)
    radii = np.sqrt(modes.masses[:, 2] / modes.masses[:, 0])
    for number, shape in enumerate(modes.shapes[:count], start=1):
        # A flexible floor may deform with no mean motion at all.
        size = max(
            np.abs(shape * np.c_[np.ones((len(radii), 2)), radii]).max(),
            np.abs(modes.lump_shapes[number - 1, :, :2]).max(),
        )
        x, y, twist = (shape / size).round(9).T
        levels = [floor.level for floor in floors]
        elevations = [floor.elevation for floor in floors]
        findings.add_columns("mode_shapes", mode=number, floor=levels, elevation=elevations, x=x, y=y, twist=twist)

    if (period := max(modes.sway_periods)) > LONGEST_PERIOD:
        findings.warnings.append(
            Text(
                "The fundamental period, {period:.2f} s, is beyond the {longest_period:g} s up to which the code's "
                "spectrum holds. Check that there are enough members in both directions.",
                period=period,
                longest_period=LONGEST_PERIOD,
            )
        )
    if modes.torsionally_flexible:
        sway_period = min(modes.sway_periods)
        findings.warnings.append(
            Text(
                "The building is torsionally flexible (twist {twist_period:.2f} s, sway {sway_period:.2f} s): a "
                "pushover underestimates the demand on its stiff side.",
                twist_period=modes.twist_period,
                sway_period=sway_period,
            )
        )
