"""Points of a capacity curve at which the code places a limit state."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from osbridge.assess.checks import Check
from osbridge.assess.pushover.safety_index import Failure
from osbridge.codes.calculation import joined, written

NEVER = Failure("displacement", "roof", math.inf)


class StoreyMechanisms(NamedTuple):
    """Where a whole storey of a wall first yields, and where one first fails."""

    yielded: Failure = NEVER
    lost: Failure = NEVER
    """Only where that ends the curve."""


class LimitPoint(NamedTuple):
    end: Failure
    formula: str = ""
    inputs: Mapping[str, float] = {}
    sure_until: float = math.inf
    """The displacement beyond which something that an imported curve cannot show may come first."""
    doubt: str = "a storey may be past its limit"
    """What that is."""

    def explained(self, check: Check) -> Check:
        """The check of the target displacement, with how its capacity dC was found."""
        doubt = check.doubt
        if not doubt and self.sure_until < check.demand <= check.capacity:
            doubt = f"{self.doubt}; give capacity_curve.capacity.{check.limit_state}"
        return replace(
            check,
            formula=joined(check.formula, self.formula),
            inputs=", ".join(filter(None, (check.inputs, written(self.inputs)))),
            doubt=doubt,
        )
