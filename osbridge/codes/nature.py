"""The nature of a member's check, which decides the limit states at which the code asks for it."""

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
    STATIC = auto()
    DETAILING = auto()
    DIAGNOSTIC = auto()
    COVERAGE = auto()


Exemptions: TypeAlias = Mapping[Nature, tuple[LimitState, ...]]
"""The limit states at which the checks of a nature are not asked for."""
