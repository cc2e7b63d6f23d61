"""Masonry as an analysis takes it."""

from typing import NamedTuple


class Masonry(NamedTuple):
    """In MPa. Strengths are means over the confidence factor, and the moduli are uncracked."""

    name: str
    compressive: float
    horizontal: float
    """The compressive strength along the bed joints."""
    shear: float
    """τ0, for diagonal cracking."""
    cohesion: float
    """fv0, for sliding and for spandrels."""
    greatest_shear: float
    """The limit on the shear strength in sliding."""
    modulus: float
    shear_modulus: float
    weight: float
    """In kN/m3."""
    unit_tension: float | None = None
    """fbt, of the units; only where the texture is regular, and cracks in steps."""
    interlocking: float | None = None
    """φ, the units' height over their least overlap; only where the texture is regular."""
