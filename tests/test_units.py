"""Quantities as people type them."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from osbridge import units
from osbridge.description.fields import Quantity
from tests.support.properties import jumbles

DIMENSIONS = [value for value in vars(units).values() if isinstance(value, units.Dimension)]
UNITS = [(dimension, unit) for dimension in DIMENSIONS for unit in dimension.factors]

# The sizes in SI, from their definitions.
KGF = 9.80665
SI = {"m": 1, "cm": 1e-2, "mm": 1e-3, "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": KGF, "tf": 1e3 * KGF, "kg": KGF}
PASCALS = {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
MECHANICAL = [units.LENGTH, units.AREA, units.INERTIA, units.FORCE, units.LINE_LOAD, units.FLOOR_LOAD]
MECHANICAL += [units.STRESS, units.UNIT_WEIGHT]


def in_si(unit):
    if "/" in unit:
        above, below = unit.split("/")
        return in_si(above) / in_si(below)
    name, power = re.fullmatch(r"(\D+)(\d?)", unit).groups()
    return (SI | PASCALS)[name] ** int(power or 1)


@pytest.mark.parametrize("dimension", MECHANICAL, ids=lambda dimension: dimension.name)
def test_each_unit_has_the_size_of_its_definition(dimension):
    for unit in dimension.factors:
        assert dimension.parse(f"1 {unit}") == pytest.approx(in_si(unit) / in_si(dimension.unit), rel=1e-11, abs=0)


@given(
    unit=st.sampled_from(UNITS),
    number=st.floats(-1e6, 1e6),
    style=st.sampled_from([".0f", ".2f", "+.4f", ".5e", ".3E"]),
    mark=st.sampled_from(".,"),
    gap=st.sampled_from(["", " ", "  ", "\u00a0"]),
    case=st.sampled_from([str, str.lower, str.upper]),
)
def test_a_quantity_is_read_back_however_it_is_typed(unit, number, style, mark, gap, case):
    dimension, name = unit
    written = format(number, style)
    value = dimension.parse(written.replace(".", mark) + gap + case(name))
    assert value == pytest.approx(float(written) * dimension.factors[name], rel=1e-11, abs=1e-300)


@given(millimetres=st.integers(1, 99_999))
def test_a_length_is_the_same_float_in_each_unit(millimetres):
    texts = [f"{millimetres} mm", f"{millimetres / 10} cm", f"{millimetres / 1000} m"]
    assert set(map(units.LENGTH.parse, texts)) == {millimetres / 1000}


@given(unit=st.sampled_from(UNITS), thousands=st.integers(1, 999), rest=st.integers(0, 999))
def test_a_comma_that_may_mark_thousands_is_refused_with_two_spellings_that_are_read(unit, thousands, rest):
    dimension, name = unit
    with pytest.raises(ValueError, match="could mean") as caught:
        dimension.parse(f"{thousands},{rest:03} {name}")
    spellings = re.search(r"could mean (\S+) or (\d+)", str(caught.value)).groups()
    decimal, whole = (dimension.parse(f"{spelling} {name}") for spelling in spellings)
    assert whole == pytest.approx(1000 * decimal)
    assert whole == pytest.approx(dimension.parse(f"{1000 * thousands + rest} {name}"))


@given(dimension=st.sampled_from(DIMENSIONS), text=jumbles("1", "25", "2.5", " ", "m", "kN", "MPa", "/", "^2"))
def test_any_text_is_a_quantity_in_range_or_is_refused_in_our_words(dimension, text):
    """A ValueError is what the reader of model files turns into an InputError at the key's line."""
    try:
        value = Quantity(dimension, -1000, 1000).parse(text)
    except ValueError as error:
        refusal = str(error)
    else:
        assert math.isfinite(value)
        assert abs(value) <= 1000
        return
    assert re.search(r"; (write|use|check|did you mean)|^should be", refusal)
