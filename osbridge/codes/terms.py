"""A single number together with what is needed to redo it by hand. `Working` is the same for every step of a run."""

from collections.abc import Mapping
from typing import NamedTuple


class Term(NamedTuple):
    value: float
    formula: str
    """In symbols alone: definitions parted by semicolons, the result's first."""
    inputs: Mapping[str, float]
    """Each symbol by a format, such as `N = {:.0f} kN`."""


def written(inputs: Mapping[str, float]) -> str:
    return ", ".join(form.format(value) for form, value in inputs.items())
