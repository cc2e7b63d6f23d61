"""A section as the sum of uncoupled responses, and the cheapest arrangement of those along an element."""

from collections.abc import Sequence
from typing import NamedTuple

_EVEN_ALONG = ("P", "Vy", "Vz", "T")


class SectionParts(NamedTuple):
    """Responses are named by OpenSees's codes: P, Mz, My, Vy, Vz and T."""

    springs: tuple[tuple[str, float], ...]
    """The elastic ones, with their stiffness."""
    laws: tuple[tuple[str, int], ...] = ()
    """The others, with their material's tag."""
    fibres: int | None = None
    """The tag of a fibre section that gives the rest."""
    inner_fibres: int | None = None
    """That of a cheaper one, which may stand for it away from an element's ends."""


def gathered(sections: Sequence[SectionParts], weights: Sequence[float]) -> list[SectionParts]:
    """The same element, with all its elastic stretch, shear and twist in the middle section, and fewer fibres inside.

    Those forces are constant or linear along it, so the middle gives their integral. The engine's work on a section
    grows with the square of its number of responses.
    """
    flexibilities: dict[str, float] = {}
    for section, weight in zip(sections, weights, strict=True):
        for code, stiffness in section.springs:
            if code in _EVEN_ALONG:
                flexibilities[code] = flexibilities.get(code, 0.0) + weight / stiffness
    bare = [each._replace(springs=tuple(s for s in each.springs if s[0] not in _EVEN_ALONG)) for each in sections]
    bare[1:-1] = [each._replace(fibres=each.inner_fibres or each.fibres) for each in bare[1:-1]]
    middle = len(sections) // 2
    summed = tuple((code, weights[middle] / flexibility) for code, flexibility in flexibilities.items())
    bare[middle] = bare[middle]._replace(springs=(*bare[middle].springs, *summed))
    return bare
