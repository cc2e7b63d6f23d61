"""Every model of ultimate chord rotation, by the name that a model file uses."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from osbridge.arrays import Array
from osbridge.codes import research_rotation as research
from osbridge.codes.calculation import Calculation
from osbridge.codes.member_end import MemberEnd
from osbridge.codes.ntc08 import rotation
from osbridge.text import Text


class RotationModel(NamedTuple):
    formula: Callable[[MemberEnd], Array]
    source: str = ""
    """Empty for the code's own formulas, which alone are divided by gamma_el."""
    plastic_only: bool = False
    """The older models: for beams only, and added to the code's yield rotation."""
    expression: str = ""
    """The code's own formulas, in symbols."""

    def covers(self, end: MemberEnd) -> bool:
        """Whether the model applies to this kind of member."""
        return end.kind == "beam" or not self.plastic_only

    def ultimate(self, end: MemberEnd, gamma_el: float) -> Array:
        """θu, the ultimate chord rotation in rad. Only the code's own formulas are divided by γel."""
        value = self.formula(end)
        if self.plastic_only:
            value = value + rotation.yield_rotation(end)
        return value if self.source else value / gamma_el

    def working(self, end: MemberEnd, gamma_el: float) -> Calculation[Array]:
        """A research model gives its result as an input; its formula is that of its source."""
        value = self.ultimate(end, gamma_el)
        inputs = dict(rotation.rotation_inputs(end))
        if self.source:
            return Calculation(value, "", inputs | {"θu = {:.4g} rad": value})
        if self.formula is rotation.empirical_rotation:
            inputs |= rotation.empirical_inputs(end)
        return Calculation(value, f"θu = {self.expression}", inputs | {"γel = {:g}": gamma_el})


DEFAULT_MODEL = "mechanical"
ROTATION_MODELS = {
    "mechanical": RotationModel(rotation.mechanical_rotation, expression=rotation.MECHANICAL_FORMULA),
    "empirical": RotationModel(rotation.empirical_rotation, expression=rotation.EMPIRICAL_FORMULA),
    "opcm3274_mechanical": RotationModel(research.opcm3274_mechanical, "OPCM 3274 (2003)"),
    "opcm3274_empirical": RotationModel(research.opcm3274_empirical, "OPCM 3274 (2003)"),
    "fardis": RotationModel(research.fardis, Text("Panagiotakos and Fardis (2001)")),
    "fardis_mechanical": RotationModel(research.fardis_mechanical, Text("Panagiotakos and Fardis (2001)")),
    "siviero": RotationModel(research.siviero, "Siviero (1976)", plastic_only=True),
    "paulay_priestley": RotationModel(
        research.paulay_priestley, Text("Paulay and Priestley (1992)"), plastic_only=True
    ),
    "baker_unconfined": RotationModel(research.baker_unconfined, "Baker (1956)", plastic_only=True),
    "baker_confined": RotationModel(research.baker_confined, Text("Baker and Amarakone (1964)"), plastic_only=True),
    "mattock_1964": RotationModel(research.mattock_1964, "Mattock (1964)", plastic_only=True),
    "corley": RotationModel(research.corley, "Corley (1966)", plastic_only=True),
    "mattock_1967": RotationModel(research.mattock_1967, "Mattock (1967)", plastic_only=True),
    "riva_cohn": RotationModel(research.riva_cohn, Text("Riva and Cohn (1990)"), plastic_only=True),
}


def lapped(
    plain: Calculation[Array],
    end: MemberEnd,
    gamma_el: float,
    factor: rotation.LapFactor,
    length: float,
    diameter: float,
) -> Calculation[Array]:
    """θu, the ultimate chord rotation in rad at a lap splice.

    The code's factor belongs to the empirical formula, so that is used; the chosen model's `plain` value caps it.

    length, diameter: lo of the lap and dbL of its bars, in m.
    """
    empirical = ROTATION_MODELS["empirical"].working(end, gamma_el)
    inputs = {**empirical.inputs, "lo = {:.4g} m": length, "dbL = {:.4g} m": diameter}
    spliced = f"kl {rotation.EMPIRICAL_FORMULA}; {factor.formula}"
    if plain.formula == empirical.formula:
        return Calculation(factor.value * empirical.value, f"θu = {spliced}", inputs)
    formula = f"θu = min(θu0, θul); θul = {spliced}"
    if plain.formula:
        formula += "; " + plain.formula.replace("θu", "θu0", 1)
    else:
        inputs["θu0 = {:.4g} rad"] = plain.value
    return Calculation(np.minimum(plain.value, factor.value * empirical.value), formula, inputs)
