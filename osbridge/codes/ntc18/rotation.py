"""Lap splices (Circolare 7/2019 C8.7.2.3.2). The formulas for chord rotation are those of `ntc08.rotation`."""

from osbridge.codes.ntc08.rotation import FULL_LAP, LapFactor


def lap_factor(bars: str, diameters: float) -> LapFactor:
    """kl, the factor on the empirical θu at a lap splice (eq. C8.7.2.3, C8.7.2.4).

    diameters: lo/dbL, the lap's length in bar diameters.
    """
    counted = min(diameters, FULL_LAP)
    if bars == "ribbed":
        return LapFactor(counted / FULL_LAP, "kl = 0.025 min(40, lo/dbL)")
    if bars == "plain_hooked":
        return LapFactor((10 + counted) / 50, "kl = 0.02 (10 + min(40, lo/dbL))")
    return LapFactor(0.0, "kl = 0")
