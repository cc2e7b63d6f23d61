"""A profile in a steel: its rigidities, resistances and stability, in kN and m."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array
from osbridge.codes.ntc08 import steel as ntc
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_profile import STRONG, WEAK, Profile
from osbridge.units import KPA_PER_MPA

_CLASS_STEPS = 200


@dataclass(frozen=True)
class SteelBar:
    """In every method, `plane` is STRONG or WEAK, lengths are in m, and a stress is in MPa."""

    profile: Profile
    steel: Steel

    @property
    def axial_rigidity(self) -> float:
        """EA, in kN."""
        return KPA_PER_MPA * self.steel.modulus * self.profile.area

    def rigidity(self, plane: int) -> float:
        """EI, in kNm²."""
        return KPA_PER_MPA * self.steel.modulus * self.profile.inertias[plane]

    @property
    def torsional_rigidities(self) -> tuple[float, float]:
        """GIt in kNm², and EIw in kNm⁴."""
        return (
            KPA_PER_MPA * self.steel.shear_modulus * self.profile.torsion_constant,
            KPA_PER_MPA * self.steel.modulus * self.profile.warping_constant,
        )

    @property
    def weaker_plane(self) -> int:
        """That of the lesser EI."""
        return min((WEAK, STRONG), key=self.rigidity)

    def axial_at(self, stress: float) -> float:
        """A σ, the force in kN at a uniform stress."""
        return KPA_PER_MPA * stress * self.profile.area

    def moment_at(self, stress: float, plane: int) -> float:
        """Wel σ, the moment in kNm at that stress in the extreme fibre."""
        return KPA_PER_MPA * stress * self.profile.elastic_moduli[plane]

    def plastic_moment(self, stress: float, plane: int) -> float:
        """Wpl σ, in kNm."""
        return KPA_PER_MPA * stress * self.profile.plastic_moduli[plane]

    def shear_resistance(self, plane: int) -> float:
        """Vc,Rd in kN (NTC08 eq. 4.2.18); NaN where the web would buckle first."""
        if ntc.buckles_in_shear(self.profile.web_ratios[plane], self.steel.characteristic):
            return math.nan
        return KPA_PER_MPA * self.steel.design * self.profile.shear_areas[plane] / math.sqrt(3)

    def section_class(self, compression: float = math.inf, plane: int = STRONG) -> int:
        """The class, 1 to 4, under bending and a compression in kN; wholly compressed by default."""
        fyk = self.steel.characteristic
        profile = self.profile
        rule = profile.weak_class if plane == WEAK and profile.weak_class else profile.section_class
        return rule(fyk, compression / self.axial_at(fyk))

    def section_classes(self, compression: Array, plane: int) -> NDArray[np.intp]:
        """The class at each of many compressions in kN, rounded up to a small share of the squash load."""
        steps = np.ceil(_CLASS_STEPS * compression / self.axial_at(self.steel.characteristic) - 1e-6)
        return np.asarray(self._class_table[plane, np.clip(steps, 0, _CLASS_STEPS).astype(np.intp)])

    @cached_property
    def _class_table(self) -> NDArray[np.intp]:
        forces = np.linspace(0, self.axial_at(self.steel.characteristic), _CLASS_STEPS + 1).tolist()
        return np.array([[self.section_class(force, plane) for force in forces] for plane in (STRONG, WEAK)])

    def bending_resistance(self, stress: float, classes: NDArray[np.intp], plane: int) -> Array:
        """In kNm: plastic in classes 1 and 2, elastic in class 3, and NaN in class 4 (NTC08 4.2.4.1.2)."""
        plastic = self.plastic_moment(stress, plane)
        return np.array([plastic, plastic, self.moment_at(stress, plane), math.nan])[classes - 1]

    def euler_load(self, length: float, plane: int) -> float:
        """Ncr = π² EI/L², in kN."""
        return math.pi**2 * self.rigidity(plane) / length**2

    def slenderness(self, length: float, plane: int) -> float:
        """λ = √(A fyk/Ncr)."""
        return math.sqrt(self.axial_at(self.steel.characteristic) / self.euler_load(length, plane))

    def buckling_resistance(self, length: float, weak_length: float | None = None) -> float:
        """Nb,Rd in kN: flexural, in the worse plane, of the gross section (NTC08 eq. 4.2.43).

        weak_length: the buckling length in the weak plane, where it is not `length`.
        """
        factors = self.buckling_factor(length, STRONG), self.buckling_factor(weak_length or length, WEAK)
        return self.axial_at(self.steel.design) * min(factors)

    def buckling_factor(self, length: float, plane: int) -> float:
        """χ, on the profile's buckling curve in that plane."""
        imperfection = ntc.IMPERFECTIONS[self.profile.buckling_curves[plane]]
        return ntc.buckling_factor(self.slenderness(length, plane), imperfection)

    @property
    def lateral_curve(self) -> ntc.LateralCurve:
        """λLT,0 and β, as the edition has them for this shape."""
        return self.steel.rules.lateral_curve(self.profile.i_shaped)

    def critical_moment(self, length: float, psi: float) -> float:
        """Mcr in kNm, between lateral restraints `length` apart. ψ is for the shape of the moment diagram."""
        torsion, warping = self.torsional_rigidities
        return ntc.critical_moment(length, weak_rigidity=self.rigidity(WEAK), torsion=torsion, warping=warping, psi=psi)

    def lateral_torsional_resistance(self, length: float, psi: float) -> float:
        """Mb,Rd in kNm, on the elastic modulus Wel (NTC08 eq. 4.2.50). The arguments are those of Mcr."""
        slenderness = math.sqrt(self.moment_at(self.steel.characteristic, STRONG) / self.critical_moment(length, psi))
        imperfection = ntc.IMPERFECTIONS[self.profile.lateral_torsional_curve]
        factor = ntc.lateral_torsional_factor(slenderness, imperfection, self.lateral_curve)
        return factor * self.moment_at(self.steel.design, STRONG)

    def amplified(self, moment: Array | float, compression: Array | float, length: float, plane: int) -> Array:
        """M/(1 − N/Ncr) in kNm, from a first-order moment in kNm and N in kN; very great once N reaches Ncr."""
        return np.asarray(moment / np.maximum(1 - compression / self.euler_load(length, plane), 1e-6))
