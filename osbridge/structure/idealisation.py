"""How finely, and how faithfully, members are modelled."""

from dataclasses import dataclass, replace

from osbridge.description.model import Model
from osbridge.description.settings import Solver


@dataclass(frozen=True)
class Idealisation:
    regularised: bool
    """Whether hinges have a set length; otherwise elements have plain Lobatto points."""
    integration_points: int
    fibres: int
    """Along a confined core."""
    thin_fibres: int
    """Through the thickness of a wall's core."""
    fine_braces: bool = False
    """Whether a bent brace has the many elements of the reference."""
    brace_points: int = 4
    """Along each of those elements."""
    lean: bool = False
    """Whether reinforced concrete elements are arranged for speed, as `assembly.gathered` describes."""
    linear: bool = False
    concentrated: bool = False
    """Whether frames yield only in end hinges that ignore changes of axial force."""
    cracked_stiffness: float = 0.5
    p_delta: bool = True

    def linearised(self) -> "Idealisation":
        return replace(self, linear=True)


_PRESETS = {
    "fast": Idealisation(regularised=True, integration_points=4, fibres=6, thin_fibres=2),
    "reference": Idealisation(
        regularised=False, integration_points=5, fibres=10, thin_fibres=10, fine_braces=True, brace_points=5
    ),
}


def for_time_history(idealisation: Idealisation, solver: Solver) -> Idealisation:
    """The reference's points along a member, on which a storey's drift depends, with cheaper sections at them."""
    if solver.preset == "reference":
        return idealisation
    points = solver.integration_points or _PRESETS["reference"].integration_points
    return replace(idealisation, regularised=False, integration_points=points, lean=True)


def idealisation_of(model: Model) -> Idealisation:
    preset = _PRESETS[model.solver.preset]
    subject = model.building or model.specimen
    return replace(
        preset,
        integration_points=model.solver.integration_points or preset.integration_points,
        brace_points=model.solver.integration_points or preset.brace_points,
        fibres=model.solver.fibres or preset.fibres,
        cracked_stiffness=getattr(subject, "cracked_stiffness", preset.cracked_stiffness),
        concentrated=bool(model.building and model.building.hinges == "concentrated"),
        p_delta=subject.p_delta if subject else preset.p_delta,
    )
