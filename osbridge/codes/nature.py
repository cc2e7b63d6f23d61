"""The nature of a check. It decides the limit states at which the code asks for it, and how a report ranks it."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import TypeAlias

from osbridge.codes.limit_states import LimitState


class Nature(Enum):
    DUCTILE = auto()
    """Of deformation. At SLD it asks that the member does not yield."""
    BRITTLE = auto()
    """Of resistance."""
    ELASTIC = auto()
    """Of resistance, in a member whose model does not hold beyond it."""
    DRIFT = auto()
    """Of a storey's drift."""
    STATIC = auto()
    """Under gravity alone."""
    DETAILING = auto()
    """A prescription. When it is met it says nothing of how near the building is to failing."""
    DIAGNOSTIC = auto()
    """It explains the response, as first yield does, and has no bearing on the verdict."""
    COVERAGE = auto()
    """It stands for what the model or the analyses cannot tell."""


Exemptions: TypeAlias = Mapping[Nature, tuple[LimitState, ...]]
"""The limit states at which the checks of a nature are not asked for."""
