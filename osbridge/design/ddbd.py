"""Direct displacement-based design of the cantilever walls along one axis (PCK chapter 6). Units are kN, m, t, s."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from osbridge.arrays import Array
from osbridge.codes import ddbd
from osbridge.mechanics.materials import Rebar


class DesignWall(NamedTuple):
    """A rectangular wall: its length lw and the diameter of its outer bars, in m."""

    length: float
    bar_diameter: float
    steel: Rebar
    steel_strain_limit: float
    nominal_moment: float
    """MN of the section as built, in kNm. Only an elastic response depends on it."""
    curvature_factor: float = ddbd.CURVATURE_FACTOR

    @property
    def yield_curvature(self) -> float:
        """φy, in 1/m."""
        return ddbd.yield_curvature(self.steel.yield_strain, self.length)

    def hinge_length(self, effective_height: float) -> float:
        """Lp in m, at the effective height He in m."""
        return ddbd.hinge_length(effective_height, self.length, self.bar_diameter, self.steel.fy, self.steel.fu)


class Corner(NamedTuple):
    """Tc in s and Δc in m, of the 5 % displacement spectrum, which is taken as straight up to it and level beyond."""

    period: float
    displacement: float


@dataclass(frozen=True, eq=False)
class DisplacedShape:
    """The displaced shape at the limit state, and its substitute structure."""

    governed_by: str
    """`drift` or `material`."""
    hinge_length: float
    """Lp, in m."""
    plastic_rotation: float
    """θp, in rad."""
    yield_displacements: Array
    """Δyi of each floor, in m."""
    displacements: Array
    """Δi of each floor, in m."""
    displacement: float
    """Δd, the design displacement, in m."""
    effective_mass: float
    """me, in t."""
    effective_height: float
    """He, in m."""


class WallDemand(NamedTuple):
    """At a wall's base: the shear in kN, the moment in kNm, the displacement ductility, and the curvature in 1/m."""

    shear: float
    moment: float
    ductility: float
    curvature: float


@dataclass(frozen=True, eq=False)
class DdbdDesign:
    regime: str
    """`normal`; `yields_below_capacity` or `elastic` where the spectrum cannot reach the profile."""
    profile: DisplacedShape
    displacement: float
    """That of the profile in the normal regime, otherwise the smaller one that the spectrum gives."""
    yield_displacement: float
    damping: float
    effective_period: float
    base_shear: float
    """Required in the normal regime; the most that is of use in the second; that of the walls as built if elastic."""
    weight: float
    stability_index: float
    floor_forces: Array
    walls: tuple[WallDemand, ...]

    @property
    def ductility(self) -> float:
        """μ = Δd/Δy of the whole system."""
        return self.displacement / self.yield_displacement

    @property
    def yield_strength(self) -> float:
        """The base moment at yield in kNm that the design implies: more than its own where it stops short of yield."""
        return self.base_shear * self.profile.effective_height / min(self.ductility, 1.0)

    @property
    def displacements(self) -> Array:
        """The floors' displacements, scaled to `displacement` where the profile is not reached."""
        return self.profile.displacements * self.displacement / self.profile.displacement

    @property
    def roof_ductility(self) -> float:
        """The roof's displacement over that at yield."""
        return float(self.displacements[-1] / self.profile.yield_displacements[-1])


def limit_profile(
    wall: DesignWall, heights: Array, masses: Array, drift_limit: float | None, hinge_height: float | None = None
) -> DisplacedShape:
    """The profile at which `wall` reaches the drift limit or its strain limit, whichever is first (PCK 6.2.1).

    heights, masses: Hi in m and mi in t, of each floor.
    drift_limit: as a fraction, or None.
    hinge_height: the He in m that the hinge's length is taken from; by default the profile's own.
    """
    roof = float(heights[-1])
    at_yield = np.array([ddbd.yield_displacement(wall.yield_curvature, height, roof) for height in heights])
    yield_drift = wall.yield_curvature * roof / 2
    by_drift = math.inf if drift_limit is None else drift_limit - yield_drift

    def profile(effective_height: float) -> DisplacedShape:
        hinge = wall.hinge_length(effective_height)
        limit = ddbd.limit_curvature(wall.steel_strain_limit, wall.length, wall.curvature_factor)
        by_material = (limit - wall.yield_curvature) * hinge
        rotation = min(by_drift, by_material)
        # A drift limit below yield scales the yield profile down.
        shape = at_yield + rotation * heights if rotation >= 0 else at_yield * (1 + rotation / yield_drift)
        moment = float(masses @ shape)
        displacement = float(masses @ shape**2) / moment
        height = float(masses @ (shape * heights)) / moment
        governed_by = "drift" if by_drift <= by_material else "material"
        return DisplacedShape(
            governed_by=governed_by,
            hinge_length=hinge,
            plastic_rotation=max(rotation, 0.0),
            yield_displacements=at_yield,
            displacements=shape,
            displacement=displacement,
            effective_mass=moment / displacement,
            effective_height=height,
        )

    if hinge_height is None:
        hinge_height = scipy.optimize.brentq(lambda height: profile(height).effective_height - height, 0.0, 1.01 * roof)
    return profile(hinge_height)


def design_walls(
    walls: Sequence[DesignWall],
    heights: Array,
    masses: Array,
    weight: float,
    corner: Corner,
    drift_limit: float | None,
    hinge_height: float | None = None,
) -> DdbdDesign:
    """The walls share the shear as their lengths squared, and the longest sets the profile (PCK 6.2, 6.3).

    weight: P, the gravity load behind P-Δ effects, in kN. The other arguments are those of `limit_profile`.
    """
    # The floors give every wall one shape, which is that of the stiffest.
    length = max(wall.length for wall in walls)
    longest = (wall for wall in walls if math.isclose(wall.length, length))
    profiles = [limit_profile(wall, heights, masses, drift_limit, hinge_height) for wall in longest]
    profile = min(profiles, key=lambda candidate: candidate.displacement)
    height = profile.effective_height
    mass = profile.effective_mass
    shares = np.array([wall.length**2 for wall in walls]) / sum(wall.length**2 for wall in walls)
    yields = np.array([ddbd.yield_displacement(wall.yield_curvature, height, float(heights[-1])) for wall in walls])

    def damping(displacement: float) -> float:
        return float(shares @ [ddbd.equivalent_damping(displacement / at_yield) for at_yield in yields])

    def reach(displacement: float) -> float:
        """The most that the spectrum asks of the structure, damped as it is at `displacement`."""
        return corner.displacement * ddbd.spectral_reduction(damping(displacement))

    # A profile below both yield and the corner is a normal design: the drift limit calls for stiffness.
    if profile.displacement <= reach(profile.displacement):
        regime = "normal"
        displacement = profile.displacement
        period = corner.period * displacement / reach(displacement)
    elif yields.min() >= corner.displacement:
        regime = "elastic"
        displacement = corner.displacement
        stiffnesses = np.array([wall.nominal_moment for wall in walls]) / height / yields
        shares = stiffnesses / stiffnesses.sum()
        period = 2 * math.pi * math.sqrt(mass / stiffnesses.sum())
    else:
        regime = "yields_below_capacity"
        period = corner.period
        displacement = scipy.optimize.brentq(lambda trial: reach(trial) - trial, yields.min(), corner.displacement)

    shear = 4 * math.pi**2 * mass / period**2 * displacement
    stability_index = weight * displacement / (shear * height)
    if regime == "normal" and stability_index > ddbd.P_DELTA_NEGLIGIBLE:
        shear += ddbd.p_delta_shear(weight, displacement, height)

    def demand(wall: DesignWall, share: float, at_yield: float) -> WallDemand:
        plastic = _plastic_rotation(wall, heights, masses, profile, displacement / profile.displacement)
        hinge = wall.hinge_length(hinge_height or height)
        curvature = wall.yield_curvature * min(displacement / at_yield, 1.0) + plastic / hinge
        return WallDemand(
            shear=share * shear, moment=share * shear * height, ductility=displacement / at_yield, curvature=curvature
        )

    forces = shear * masses * profile.displacements / (masses @ profile.displacements)
    return DdbdDesign(
        regime=regime,
        profile=profile,
        displacement=displacement,
        yield_displacement=float(1 / (shares @ (1 / yields))),
        damping=damping(displacement),
        effective_period=period,
        base_shear=shear,
        weight=weight,
        stability_index=stability_index,
        floor_forces=forces,
        walls=tuple(map(demand, walls, shares.tolist(), yields.tolist())),
    )


def _plastic_rotation(
    wall: DesignWall, heights: Array, masses: Array, profile: DisplacedShape, reached: float
) -> float:
    """The hinge rotation that takes a wall from its own yield profile to the share `reached` of the design one."""
    at_yield = np.array([ddbd.yield_displacement(wall.yield_curvature, height, heights[-1]) for height in heights])
    forces = masses * profile.displacements
    return max(float(forces @ (reached * profile.displacements - at_yield) / (forces @ heights)), 0.0)


def capacity_shear(shear: float, effective_period: float, ductility: float, overstrength: float) -> float:
    """V° = φ° ωV V, the base shear in kN that a wall must resist so that it yields in bending first (PCK 6.6.2).

    shear: V of the design, in kN.
    effective_period: Te, in s.
    ductility, overstrength: μ and φ°.
    """
    return overstrength * ddbd.shear_amplification(effective_period, ductility, overstrength) * shear
