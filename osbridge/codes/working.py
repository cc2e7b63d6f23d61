"""A result together with what is needed to redo it by hand."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array

Inputs: TypeAlias = Mapping[str, Array | float]
"""The symbols of a formula, each by a format such as `N = {:.0f} kN`. An array has one value a step."""


class Working(NamedTuple):
    value: Array
    formula: str
    """In symbols alone: definitions parted by semicolons, the result's first."""
    inputs: Inputs

    def where(self, chosen: NDArray[np.bool_], other: "Working") -> "Working":
        """This one at the `chosen` steps and `other`, at the rest. Of two formulas, the longer covers both."""
        if chosen.all() or not chosen.any():
            return self if chosen[0] else other
        inputs = {form: _either(chosen, values, other.inputs[form]) for form, values in self.inputs.items()}
        formula = max(self.formula, other.formula, key=len)
        return Working(np.where(chosen, self.value, other.value), formula, inputs)

    def lesser(self, other: "Working") -> "Working":
        return self.where(self.value <= other.value, other)


def _either(chosen: NDArray[np.bool_], first: Array | float, second: Array | float) -> Array | float:
    alike = first is second or (isinstance(first, float) and isinstance(second, float) and first == second)
    return first if alike else np.where(chosen, first, second)


class Term(NamedTuple):
    """A `Working` of a single number."""

    value: float
    formula: str
    """In symbols alone: definitions parted by semicolons, the result's first."""
    inputs: Mapping[str, float]
    """Each symbol by a format, such as `N = {:.0f} kN`."""


def written(inputs: Inputs) -> str:
    """An array gives its first step."""
    return ", ".join(
        form.format(value.item(0) if isinstance(value, np.ndarray) else value) for form, value in inputs.items()
    )


def joined(*formulas: str) -> str:
    """Each definition once."""
    return "; ".join(dict.fromkeys(part for formula in formulas for part in formula.split("; ") if part))
