"""Second-order effects in a linear analysis (NTC08 7.3.1; NTC 2018 keeps the rule)."""

NEGLIGIBLE_INDEX = 0.1
GREATEST_AMPLIFIED_INDEX = 0.2
GREATEST_STABILITY_INDEX = 0.3


def amplification(stability_index: float) -> float:
    """1/(1 − θ), the factor on the seismic effects (7.3.1). Beyond θ = 0.2 it does not hold, and keeps its value there.

    stability_index: θ = P dr/(V h) of the storey.
    """
    if stability_index <= NEGLIGIBLE_INDEX:
        return 1.0
    return 1 / (1 - min(stability_index, GREATEST_AMPLIFIED_INDEX))
