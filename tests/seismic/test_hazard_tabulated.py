import math

import numpy as np
import pytest

from osbridge.codes.ntc08.action import ElasticSpectrum, design_acceleration
from osbridge.errors import InputError
from osbridge.seismic.tabulated import TabulatedSpectrum, read_spectrum_table

CODE = ElasticSpectrum(ag=0.2, f0=2.5, s=1.2, tb=0.2, tc=0.6, td=2.4)
PERIODS = np.linspace(0, 4, 81)
ORDINATES = np.array([CODE.acceleration(period) for period in PERIODS])


def table(points, **corners):
    return TabulatedSpectrum(*np.array(points, dtype=float).T, **corners)


def test_a_code_shaped_table_is_the_codes_spectrum():
    spectrum = TabulatedSpectrum(PERIODS, ORDINATES)
    for name in ("pga", "tb", "tc", "td", "corner_displacement"):
        assert getattr(spectrum, name) == pytest.approx(getattr(CODE, name))
    assert spectrum.acceleration(5) == pytest.approx(CODE.acceleration(5))
    for period in (0, 0.13, 0.4, 1.5):
        assert design_acceleration(spectrum, period, 4) == pytest.approx(design_acceleration(CODE, period, 4))
    assert design_acceleration(spectrum, 4, 4) == pytest.approx(0.2 * CODE.pga)
    assert not list(spectrum.warnings("SLV"))
    assert "constant displacement beyond 4 s" in next(spectrum.assumptions("SLV"))


def test_the_corner_envelops_an_irregular_table():
    spectrum = table([(0, 0.3), (0.2, 1.0), (0.5, 0.5), (1, 0.6), (2, 0.2), (4, 0.04)])
    assert (spectrum.tc, spectrum.td, spectrum.acceleration(0.75)) == pytest.approx((0.6, 0.8 / 0.6, 0.55))
    assert spectrum.corner_displacement == pytest.approx(0.8 * 9.81 / (2 * math.pi) ** 2)
    assert "no plateau" in next(spectrum.warnings("SLV"))


def test_given_corners_are_kept():
    spectrum = TabulatedSpectrum(PERIODS, ORDINATES, 0.5, 2.0)
    assert (spectrum.tc, spectrum.td) == (0.5, 2.0)
    assert spectrum.corner_displacement == pytest.approx(CODE.corner_displacement * 2.0 / 2.4)


def test_a_table_that_ends_before_its_displacement_levels_gives_a_warning():
    assert "still rises at 4 s" in next(TabulatedSpectrum(PERIODS, np.maximum(ORDINATES, 0.1)).warnings("SLV"))


@pytest.mark.parametrize(
    ("points", "corners", "cause"),
    [
        ([(0, 0.2), (0.5, 0.5), (3, 0.1)], {}, "ends at 3 s"),
        ([(0.1, 0.2), (0.5, 0.5), (4, 0.1)], {}, "starts at 0.1 s"),
        ([(0, 0.2), (5, 0.5), (4, 0.1)], {}, "4 s follows 5 s"),
        ([(0, 0), (0.5, 0.05), (4, 0.1)], {}, "acceleration at 0 s is 0"),
        ([(0, 2), (0.5, 5), (4, 0.1)], {}, "implausible"),
        ([(0, 0.2), (0.5, 0.5), (4, 0.01)], {"given_tc": 2, "given_td": 1}, "less than TD"),
        ([(0, 0.2), (0.5, 0.5), (4, 0.01)], {"given_td": 6}, "beyond the table's end"),
    ],
)
def test_unusable_tables(points, corners, cause):
    with pytest.raises(ValueError, match=cause):
        table(points, **corners)


@pytest.mark.parametrize(
    "text",
    [
        "0 0.2\n0.5 0.5\n4 0.01\n",
        "T [s];Se [m/s2]\n0;1,962\n0,5;4,905\n4;0,0981\n",
        "Sa (g),T\n0.2,0\n0.5,0.5\n0.01,4\n",
        "Periodo,SD (m),Accelerazione (cm/s²)\n0,0,196.2\n0.5,0.03,490.5\n4,0.04,9.81\n",
    ],
)
def test_files(tmp_path, text):
    (tmp_path / "site.csv").write_text(text, encoding="utf-8")
    periods, accelerations = read_spectrum_table(tmp_path / "site.csv")
    assert [*periods, *accelerations] == pytest.approx([0, 0.5, 4, 0.2, 0.5, 0.01])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("T,SD (m)\n0,0.1\n4,0.2\n", "not a known acceleration"),
        ("Frequency,Sa\n0,0.1\n4,0.2\n", "by frequency"),
        ("T,SLD,SLV\n0,0.1,0.2\n4,0.01,0.02\n", "head two of its columns"),
    ],
)
def test_files_of_something_else(tmp_path, text, cause):
    (tmp_path / "site.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        read_spectrum_table(tmp_path / "site.csv")
