"""The Yielding Brace System: cast fingers in series with an elastic diagonal."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from osbridge.arrays import Array
from osbridge.codes.calculation import Calculation
from osbridge.codes.limit_states import ULTIMATE, LimitState
from osbridge.mechanics.fatigue import StrainLife
from osbridge.mechanics.steel import Steel
from osbridge.mechanics.steel_bar import SteelBar
from osbridge.mechanics.steel_workings import ultimate_strain
from osbridge.mechanics.yielding_fingers import Fingers
from osbridge.members.brace.check_kinds import BRACE_STRAIN
from osbridge.members.brace.member import METHOD, Brace, BraceKind
from osbridge.members.brace.straight import elastic_criteria
from osbridge.members.steel.fibres import TRANSITION
from osbridge.structure.assembly import Assembly, Command, Limit
from osbridge.structure.common_checks import YIELD
from osbridge.structure.criterion import Criterion
from osbridge.structure.idealisation import Idealisation
from osbridge.structure.monitors import History
from osbridge.text import Text
from osbridge.units import KPA_PER_MPA

_RIGID = 1e4  # times the fingers' stiffness
_SHARPNESS = 30.0
_NO_ISOTROPIC_HARDENING = (0.0, 1.0, 0.0, 1.0)


@dataclass(frozen=True, eq=False)
class YieldingKind(BraceKind):
    name: str
    bar: SteelBar | None
    """None for a rigid diagonal."""
    fingers: Fingers

    @property
    def symmetric(self) -> bool:
        return True

    @property
    def steel(self) -> Steel:
        return self.fingers.steel

    def reach(self, length: float) -> float:
        return self.fingers.stroke

    @property
    def fatigue(self) -> StrainLife:
        return self.fingers.fatigue

    def stiffness(self, length: float) -> float:
        return 1 / (1 / self.fingers.stiffness + 1 / self._diagonal_stiffness(length))

    def _diagonal_stiffness(self, length: float) -> float:
        return self.bar.axial_rigidity / length if self.bar else _RIGID * self.fingers.stiffness

    def resistance(self, length: float) -> float:
        return self.fingers.plastic_force

    def emit(self, assembly: Assembly, brace: Brace, ends: tuple[int, int]) -> None:
        fingers = self.fingers
        chord = brace.chord
        moduli = fingers.steel.fy * KPA_PER_MPA, fingers.steel.modulus * KPA_PER_MPA
        sizes = float(fingers.count), fingers.width, fingers.thickness, *moduli, fingers.length
        cast = assembly.shared(
            "uniaxialMaterial", "Cast", *sizes, 0.0, _SHARPNESS, *TRANSITION[1:], *_NO_ISOTROPIC_HARDENING
        )
        guide = assembly.shared("uniaxialMaterial", "Elastic", _RIGID * fingers.stiffness)
        slider = assembly.free_node(*chord.foot.point, chord.elevations[0])
        (cos, sin) = chord.direction
        axes = chord.share(0), chord.share(1), chord.height / chord.length, -sin, cos, 0.0
        laws: Command = "-mat", cast, *[guide] * 5, "-dir", *range(1, 7)
        device = assembly.new("element", "zeroLength", ends[0], slider, *laws, "-doRayleigh", 1, "-orient", *axes)
        assembly.monitor(brace.deformations, "basicDeformation", device)
        rigidity = self._diagonal_stiffness(chord.length) * chord.length
        brace.truss(assembly, (slider, ends[1]), assembly.shared("uniaxialMaterial", "Elastic", rigidity))
        # Even in a rig: the law is singular not far beyond.
        reason = Text(
            "the fingers of {brace} reached the end of their stroke, {stroke:.3f} m",
            brace=brace.name,
            stroke=fingers.stroke,
        )
        assembly.limits += [Limit(reason, [(brace.deformations, 0, sense)], fingers.stroke) for sense in (1, -1)]

    def response(self, brace: Brace, history: History) -> tuple[Array, Array]:
        tension = history[brace.forces][:, 0]
        return history[brace.deformations][:, 0] + tension / self._diagonal_stiffness(brace.chord.length), tension

    def strains(self, brace: Brace, history: History) -> Array:
        return self.fingers.strain(history[brace.deformations][:, :1])

    def criteria(self, brace: Brace, history: History) -> Iterator[Criterion]:
        fingers = self.fingers
        slip = np.abs(history[brace.deformations][:, 0])
        yield brace.check(
            YIELD, demand=slip, capacity=dict.fromkeys(LimitState, fingers.plastic_force / fingers.stiffness)
        )
        limit = ultimate_strain(fingers.steel)
        sizes = {"t = {:g} m": fingers.thickness, "l = {:g} m": fingers.length}
        yield brace.check(
            BRACE_STRAIN,
            demand=fingers.strain(slip),
            capacity=dict.fromkeys(ULTIMATE, limit.value),
            clause=METHOD,
            calculation=Calculation(
                formula=f"ε ≤ εu; ε = t Δ/l²; {limit.formula}", inputs={"Δ = {:.5f} m": slip, **sizes, **limit.inputs}
            ),
        )
        if self.bar:
            yield from elastic_criteria(brace, self.bar, history[brace.forces][:, 0], compressed=True)

    def closed_form(self, length: float, extensions: Array) -> Array:
        slips = self.fingers.stroke * np.linspace(-1, 1, 2001)
        forces = self.fingers.backbone(slips)
        return np.interp(extensions, slips + forces / self._diagonal_stiffness(length), forces, np.nan, np.nan)

    def assumptions(self, idealisation: Idealisation) -> Iterator[str]:
        yield (
            Text(
                "The fingers of a yielding brace follow the engine's Cast law, which stiffens as they turn; their "
                "steel does not harden. The diagonal is elastic, and is checked for buckling over its whole length."
            )
        )
        yield (
            Text(
                "Fingers of fy {fy:.4g} MPa fail in N cycles of strain amplitude {coefficient:g} (2 N)^{exponent:g}. "
                "A run ends at a stroke of {stroke:.3f} m.",
                fy=self.fingers.steel.fy,
                coefficient=self.fatigue.coefficient,
                exponent=self.fatigue.exponent,
                stroke=self.fingers.stroke,
            )
        )
