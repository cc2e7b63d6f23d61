"""A formula with its inputs: what an engineer needs to redo a result by hand."""

import math
from collections.abc import Mapping
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from osbridge.arrays import Array

Inputs: TypeAlias = Mapping[str, Array | float]
"""The symbols of a formula, each by a format such as `N = {:.0f} kN`. An array has one value a step.
A sum or a list of numbers is written out in the format itself."""

Value = TypeVar("Value", covariant=True)


class Calculation(NamedTuple, Generic[Value]):
    """`Calculation[float]` gives one number, and `Calculation[Array]` one for each step of a run."""

    value: Value = math.nan  # type: ignore[assignment]
    """Left out where the formula is a check's inequality, since the check holds both its sides."""
    formula: str = ""
    """In symbols alone, so that it reads in any language: definitions parted by semicolons, the result's first."""
    inputs: Inputs = {}  # noqa: RUF012 (never changed, and unlike a read-only view it can be pickled)

    def where(self: "Calculation[Any]", chosen: NDArray[np.bool_], other: "Calculation[Array]") -> "Calculation[Array]":
        """This one at the `chosen` steps and `other`, at the rest. Of two formulas, the longer covers both."""
        if chosen.all() or not chosen.any():
            return self if chosen[0] else other
        inputs = {form: _either(chosen, values, other.inputs[form]) for form, values in self.inputs.items()}
        formula = max(self.formula, other.formula, key=len)
        return Calculation(np.where(chosen, self.value, other.value), formula, inputs)

    def lesser(self: "Calculation[Any]", other: "Calculation[Array]") -> "Calculation[Array]":
        return self.where(self.value <= other.value, other)

    def followed_by(self, other: "Calculation[Any]") -> "Calculation[Any]":
        """With the definitions and the inputs of another after its own."""
        return Calculation(self.value, f"{self.formula}; {other.formula}", {**self.inputs, **other.inputs})

    def at(self, step: float) -> "Calculation[float]":
        """The formula, with the inputs of one step. Between two steps they are interpolated."""
        whole = int(step)
        share = step % 1

        def at_step(steps: Array) -> float:
            return steps.item(whole) * (1 - share) + steps.item(whole + 1) * share if share else steps.item(whole)

        inputs = {
            form: at_step(values) if isinstance(values, np.ndarray) else values for form, values in self.inputs.items()
        }
        return Calculation(formula=self.formula, inputs=inputs)


def _either(chosen: NDArray[np.bool_], first: Array | float, second: Array | float) -> Array | float:
    alike = first is second or (isinstance(first, float) and isinstance(second, float) and first == second)
    return first if alike else np.where(chosen, first, second)


def written(inputs: Inputs) -> str:
    """`lw = 2.4 m, Asw = 308 mm²`. An array gives its first step."""
    return ", ".join(
        [form.format(value.item(0) if isinstance(value, np.ndarray) else value) for form, value in inputs.items()]
    )


def joined(*formulas: str) -> str:
    """Each definition once."""
    return "; ".join(dict.fromkeys(part for formula in formulas for part in formula.split("; ") if part))
