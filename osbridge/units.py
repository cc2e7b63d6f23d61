"""Units. Inside osbridge everything is in kN, m, t and s, except strengths (MPa) and ground accelerations (g)."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

G = 9.81
"""Gravity in m/s2, the value that the codes' worked examples use."""

KPA_PER_MPA = 1000.0
_KGF = 9.80665e-3  # kN

_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity: its own unit, and the size of each accepted unit in that one."""

    name: str
    unit: str
    factors: Mapping[str, float]
    counted_in_thousands: bool = False
    """Whether values in its smaller units are large numbers, so that `5.400 daN` is more likely 5400 than 5.4."""

    @property
    def noun(self) -> str:
        return f"{'an' if self.name[0] in 'aeiou' and not self.name.startswith('unit') else 'a'} {self.name}"

    def factor(self, unit: str) -> float | None:
        """The size of `unit`, however it is typed (`kN/m²`, `KN / m^2`), or None if it is of another kind."""
        return {_plain(name): size for name, size in self.factors.items()}.get(_plain(unit))

    def parse(self, text: str) -> float:
        """The value of `250 mm`, `3,5 m` or a bare number, in this dimension's own unit."""
        text = text.strip().replace("−", "-")
        match = _NUMBER.match(text)
        if not match:
            raise ValueError(f"'{text}' is not a number; write {self.noun} such as {self._example()}")
        number = match.group()
        unit = text[match.end() :].strip()
        factor = self.factor(unit) if unit else 1.0
        if factor is None:
            remedy = "use " + ", ".join(self.factors) if self.factors else "write a bare number"
            raise ValueError(f"'{unit}' in '{text}' is not a unit of {self.name}; {remedy}")
        point_may_mark_thousands = self.counted_in_thousands and factor < 1
        if _MAYBE_THOUSANDS.fullmatch(number) and ("," in number or point_may_mark_thousands):
            decimal = number.replace(",", ".")
            whole = re.sub("[.,]", "", number)
            if decimal.endswith("0"):
                decimal = f"{float(decimal):g}"
            elif point_may_mark_thousands:
                decimal += "0"
            raise ValueError(f"'{number}' could mean {decimal} or {whole}; write one of those")
        # Rounding makes 30 mm and 0.03 m the same float, so that both give the same jobs.
        value = float(f"{float(number.replace(',', '.')) * factor:.12g}")
        if not math.isfinite(value):
            raise ValueError(f"'{text}' is too large; write a finite {self.name}")
        return value

    def _example(self) -> str:
        return f"2.5 or '2.5 {self.unit}'" if self.unit else "0.5"


def _plain(unit: str) -> str:
    unit = re.sub(r"[\s^]", "", unit).lower().replace("²", "2").replace("³", "3")
    return unit.replace("mq", "m2").replace("sec", "s").replace("/s/s", "/s2")


LENGTH = Dimension("length", "m", {"m": 1.0, "cm": 0.01, "mm": 0.001})
FORCE = Dimension(
    "force",
    "kN",
    {"kN": 1.0, "N": 0.001, "daN": 0.01, "MN": 1000.0, "kgf": _KGF, "tf": 1000 * _KGF},
    counted_in_thousands=True,
)
LINE_LOAD = Dimension(
    "line load",
    "kN/m",
    {"kN/m": 1.0, "daN/m": 0.01, "kg/m": _KGF, "kgf/m": _KGF, "N/m": 0.001},
    counted_in_thousands=True,
)
AREA = Dimension("area", "m2", {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6})
INERTIA = Dimension("second moment of area", "m4", {"m4": 1.0, "cm4": 1e-8, "mm4": 1e-12})
MASS = Dimension("mass", "t", {"t": 1.0, "kg": 0.001}, counted_in_thousands=True)
TIME = Dimension("time", "s", {"s": 1.0, "ms": 0.001, "min": 60.0, "h": 3600.0})
YEARS = Dimension("number of years", "years", {"years": 1.0, "y": 1.0})
RATIO = Dimension("ratio", "", {"%": 0.01})
NUMBER = Dimension("plain number", "", {})
ACCELERATION = Dimension(
    "acceleration", "g", {"g": 1.0, "m/s2": 1 / G, "cm/s2": 0.01 / G, "mm/s2": 0.001 / G, "gal": 0.01 / G}
)
STRESS = Dimension(
    "stress",
    "MPa",
    {
        "MPa": 1.0,
        "N/mm2": 1.0,
        "GPa": 1000.0,
        "kPa": 0.001,
        "kN/m2": 0.001,
        "Pa": 1e-6,
        "kg/cm2": 10 * _KGF,
        "kgf/cm2": 10 * _KGF,
        "daN/cm2": 0.1,
        "N/cm2": 0.01,
    },
)
UNIT_WEIGHT = Dimension(
    "unit weight", "kN/m3", {"kN/m3": 1.0, "daN/m3": 0.01, "kg/m3": _KGF, "N/m3": 0.001}, counted_in_thousands=True
)
FLOOR_LOAD = Dimension(
    "floor load",
    "kN/m2",
    {"kN/m2": 1.0, "kPa": 1.0, "daN/m2": 0.01, "kg/m2": _KGF, "kgf/m2": _KGF, "N/m2": 0.001, "Pa": 0.001},
    counted_in_thousands=True,
)
