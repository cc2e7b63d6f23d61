"""Second-order effects in a linear analysis (NTC08 7.3.1; NTC 2018 keeps the rule)."""

NEGLIGIBLE_INDEX = 0.1
GREATEST_AMPLIFIED_INDEX = 0.2
GREATEST_STABILITY_INDEX = 0.3


def amplification(stability_index: float) -> float:
    """The factor on the seismic effects. Beyond 0.2 it no longer holds, and stays at its value there."""
    return 1.0 if stability_index <= NEGLIGIBLE_INDEX else 1 / (1 - min(stability_index, GREATEST_AMPLIFIED_INDEX))
