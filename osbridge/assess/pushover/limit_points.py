"""Points of a capacity curve at which the code places a limit state."""

import math
from dataclasses import replace
from typing import NamedTuple

from osbridge.assess.check_kinds import DISPLACEMENT
from osbridge.assess.checks import Check
from osbridge.assess.phrases import ROOF
from osbridge.assess.pushover.n2 import Curve
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.calculation import Calculation, joined
from osbridge.text import Text

NEVER = Failure(DISPLACEMENT, ROOF, math.inf)


def loss_of_strength(curve: Curve, residual_share: float) -> Failure | None:
    """Where the base shear falls to `residual_share` of its peak; None if it never does."""
    step = curve.strength_loss(residual_share)
    if not step:
        return None
    lost = 1 - residual_share
    cause = Text("a {percent:.0f} % loss of strength", percent=100 * lost)
    return Failure(DISPLACEMENT, ROOF, curve.displacement_at(step), cause, strength_lost=lost)


class StoreyMechanisms(NamedTuple):
    """Where a whole storey of a wall first yields, and where one first fails."""

    yielded: Failure = NEVER
    lost: Failure = NEVER
    """Only where that ends the curve."""


class LimitPoint(NamedTuple):
    end: Failure
    calculation: Calculation[float] = Calculation()
    """Of its displacement, dC."""
    sure_until: float = math.inf
    """The displacement beyond which something that an imported curve cannot show may come first."""
    doubt: str = Text("a storey may be past its limit")
    """What that is."""

    def explained(self, check: Check) -> Check:
        """The check of the target displacement, with how its capacity dC was found."""
        doubt = check.doubt
        if not doubt and self.sure_until < check.demand <= check.capacity:
            doubt = Text("{doubt}; give capacity_curve.capacity.{state}", doubt=self.doubt, state=check.limit_state)
        formula = joined(check.formula, self.calculation.formula)
        inputs = {**check.calculation.inputs, **self.calculation.inputs}
        return replace(check, calculation=Calculation(formula=formula, inputs=inputs), doubt=doubt)
