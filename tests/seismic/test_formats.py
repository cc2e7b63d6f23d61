from contextlib import suppress

import hypothesis
import numpy as np
import pytest
from hypothesis import strategies as st

from osbridge.errors import InputError
from osbridge.seismic.formats import read_components
from osbridge.seismic.formats.source import Given
from tests.support.properties import damaged, jumbles
from tests.support.record_files import (
    DT,
    GAL,
    MOTION,
    TIMES,
    cosmos,
    csmip,
    dyna,
    geonet,
    knet,
    motion,
    peer,
    smc,
    table,
    wrapped,
)

TWO_COLUMNS = table(TIMES, MOTION)
SELF_DESCRIBING = {
    "peer": peer(),
    "peer old size": peer(size="400    0.0100    NPTS, DT"),
    "peer lower case": peer(size="npts=400,dt=1.0e-2 sec"),
    "peer filter": peer(content="ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz LP=40.0 Hz"),
    "peer in gal": peer(GAL, content="ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC"),
    "peer short header": peer().split("\n", 2)[2],
    "free text": f"400 points\nThe units are (g)\nNPTS= 400, DT= .01 SEC\n{wrapped(MOTION, 8, '10.6f')}*** End ***\n",
    "dyna": dyna(),
    "dyna decimal commas": dyna(table(GAL).replace(".", ","), SAMPLING_INTERVAL_S="0,01"),
    "itaca touching": dyna(wrapped(GAL / 100, 5, "14.7E"), STREAM=None, COMPONENT="NS", UNITS="m/s^2"),
    "csmip": csmip(),
    "csmip upper case": csmip().upper(),
    "cosmos": cosmos(),
    "csv": "time,acc (g)\n" + table(TIMES, MOTION, separator=","),
    "italian csv": "Tempo [s];Accelerazione [cm/s²]\n" + table(TIMES, GAL, separator=";").replace(".", ","),
    "quoted commas": 't,a (g)\n"' + table(TIMES, MOTION, separator='","').replace(".", ",").replace("\n", '"\n"')[:-1],
    "milliseconds": "time (ms)\tacc_gal\n" + table(1000 * TIMES, GAL, separator="\t"),
    "row of units": "Time Acc\n(s) (m/s2)\n" + table(TIMES, GAL / 100),
    "row index": ",time,acc [g]\n" + table(np.arange(400), TIMES, MOTION, separator=","),
    "beside velocity": "time vel(cm/s) acc(g) disp(cm)\n" + table(TIMES, GAL, MOTION, GAL),
    "remarks": "# Peak velocity 20 cm/s, PGA 0.3 g\n# units: cm/s2\n# sampling rate: 100 Hz\n" + table(GAL),
    "step in ms": "Acceleration in g\nTime step = 10 ms\n" + table(MOTION),
    "column of remarks": "time,note,acc (g)\n" + table(TIMES, MOTION, separator=',"ok, seen",'),
    "short names": "t,a (g),v (m/s)\n" + table(TIMES, MOTION, GAL, separator=","),
    "matched": "Accelerogram matched to the SLV spectrum, Eboli (SA), in g\nSampling period 0.01\n" + table(MOTION),
    "late start": "t a(g)\n" + table(TIMES + 5, MOTION),
}
BARE = {
    "one column": table(MOTION),
    "one column of decimal commas": table(MOTION).replace(".", ","),
    "two columns": TWO_COLUMNS,
    "short last row": wrapped(MOTION, 7, "12.6f"),
    "three a row": wrapped(MOTION, 3, "12.6f"),
    "touching at signs": wrapped(MOTION, 8, "9.6f"),
    "D exponents": wrapped(MOTION, 5, "13.6E").replace("E", "D"),
    "times across the row": wrapped(np.column_stack([TIMES, MOTION]).ravel(), 8, "11.6f"),
    "count and step first": "400 0.01\n" + table(MOTION),
    "count first": "400\n" + table(MOTION),
}


@pytest.fixture
def read(tmp_path):
    def _read(content, given=None, name="record.txt"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_components(tmp_path / name, given)

    return _read


def assert_is_the_motion(components):
    (record,) = components
    assert (record.dt, record.notes) == (DT, ())
    np.testing.assert_allclose(record.values, MOTION, atol=1e-6)


@pytest.mark.parametrize("name", SELF_DESCRIBING)
def test_every_format_gives_the_motion(read, name):
    assert_is_the_motion(read(SELF_DESCRIBING[name]))


@pytest.mark.parametrize("name", BARE)
def test_bare_numbers_are_read_only_with_their_units(read, name):
    assert_is_the_motion(read(BARE[name], Given(DT, "g")))
    with pytest.raises(InputError, match=r"does not state its units.*--units"):
        read(BARE[name], Given(DT))


@pytest.mark.parametrize(("encoding", "newline"), [("utf-16", "\r\n"), ("utf-8-sig", "\r"), ("cp1252", "\r\r\n")])
def test_encoding_and_line_ends_do_not_matter(read, encoding, newline):
    for name in ("peer", "dyna", "csmip", "cosmos", "italian csv"):
        assert_is_the_motion(read(("\n" + SELF_DESCRIBING[name]).replace("\n", newline).encode(encoding)))


def test_numbers_that_touch_without_a_sign(read):
    touching = wrapped(np.array([123.456789, 234.567891, -34.567891, 345.678912] * 2), 4, "10.6f")
    assert " " not in touching
    (record,) = read(
        csmip().split(" 400 points of accel")[0] + " 8 points of accel data spaced at .01 sec, in gal\n" + touching
    )
    np.testing.assert_allclose(981 * record.values[:4], [123.456789, 234.567891, -34.567891, 345.678912])


def test_knet_counts_are_scaled_and_lose_their_offset(read):
    (record,) = read(knet())
    np.testing.assert_allclose(record.values, MOTION - MOTION.mean(), atol=1e-6)
    assert (record.dt, record.unprocessed, record.direction.label) == (DT, True, "E-W")
    assert "borehole" in read(knet("1"))[0].notes[0]


def test_named_columns_are_components(read):
    components = read("time ax(g) ay(g) az(g)\n" + table(TIMES, MOTION, -MOTION, MOTION / 2))
    assert [(each.direction.label, each.vertical) for each in components] == [("x", False), ("y", False), ("z", True)]
    np.testing.assert_allclose(components[1].values, -MOTION, atol=1e-6)


def test_rounded_times_give_the_true_step(read):
    (record,) = read("t a(g)\n" + "".join(f"{index / 256:.3f} {value}\n" for index, value in enumerate(MOTION)))
    assert record.dt == pytest.approx(1 / 256, abs=0.0005 / 399)


def test_the_file_wins_over_what_is_given_and_says_so(read):
    (record,) = read(peer(), Given(0.02, "cm/s2"))
    assert (record.dt, record.pga) == (DT, pytest.approx(0.3))
    assert ["0.02 s given" in record.notes[0], "cm/s2 given" in record.notes[1]] == [True, True]


def test_a_peak_that_contradicts_the_header_is_noted(read):
    assert "its header says 294.3" in read(dyna(table(GAL / 2)))[0].notes[0]


def test_lines_that_may_have_been_samples_are_noted(read):
    assert "damaged row" in read("ca. 0.00 0.01\n" + TWO_COLUMNS, Given(units="g"))[0].notes[0]
    assert "no number on line 401" in read(table(MOTION) + "\n" + table(MOTION), Given(DT, "g"))[0].notes[0]


@pytest.mark.parametrize(
    ("above", "line"),
    [
        ('acc (g)\n""\n', 2),
        ("acc (g)\n\n", 2),
        ('""\n', 1),
        ("Units: g\n\n", None),
        ("# Quake\n\n", None),
        ("\n", None),
    ],
)
def test_an_empty_first_cell_is_noted(read, above, line):
    notes = read(above + table(MOTION), Given(DT, "g"))[0].notes
    assert [note.partition(";")[0] for note in notes] == ([f"has no number on line {line}"] if line else [])


@pytest.mark.parametrize(("factor", "noted"), [("0.5", True), ("1.0", False)])
def test_a_scale_factor_in_a_header_is_noted(read, factor, noted):
    (component,) = read(f"scale factor = {factor}\n{table(MOTION)}", Given(DT, "g"))
    assert any("scale factor of 0.5, which was not applied" in note for note in component.notes) == noted


def without_line(text, index):
    lines = text.split("\n")
    return "\n".join(lines[:index] + lines[index + 1 :])


REFUSED = {
    "peer velocity": (peer(content="VELOCITY TIME SERIES IN UNITS OF CM/S"), "holds a velocity"),
    "peer displacement": (peer(content="DISPLACEMENT TIME SERIES IN UNITS OF CM"), "holds a displacement"),
    "dyna spectrum": (dyna(DATA_TYPE="ACCELERATION RESPONSE SPECTRUM"), "holds a spectrum"),
    "dyna velocity by unit": (dyna(DATA_TYPE=None, UNITS="cm/s"), "holds a velocity"),
    "cosmos velocity": (cosmos("Velocity data", "cm/sec"), "holds a velocity"),
    "cosmos counts": (cosmos("Raw acceleration counts", "counts"), "not a known unit"),
    "cosmos step": (cosmos(step_in_ms=20.0), "do not make its 4 s"),
    "csmip spectrum": ("Response and Fourier amplitude spectra for\n" + csmip(), "holds a spectrum"),
    "velocity column": ("time,v (cm/s)\n" + table(TIMES, GAL, separator=","), "holds a velocity"),
    "velocity title": ("Ground velocity of the main shock\n" + TWO_COLUMNS, "holds a velocity"),
    "displacement column": ("t disp\n" + TWO_COLUMNS, "holds a displacement"),
    "spectrum column": ("Period(s) Sa(g)\n" + TWO_COLUMNS, "holds a spectrum"),
    "bare spectrum": (table(TIMES, 0.1 + abs(MOTION)), "holds a spectrum"),
    "unknown unit": ("time acc(mg)\n" + TWO_COLUMNS, "'mg', which is not a known unit"),
    "scaled unit": (peer(content="ACCELERATION TIME SERIES IN UNITS OF G/10"), "not a known unit"),
    "short peer": (without_line(peer(), 20), "wrong sample count: its header says 400, and it holds 395"),
    "long dyna": (dyna() + "0.1\n", "wrong sample count"),
    "short csmip": (without_line(csmip(), 20), "wrong sample count"),
    "short cosmos": (without_line(cosmos(), 50), "wrong sample count"),
    "short knet": (without_line(knet(), 20), "wrong sample count"),
    "cut in the last number": (peer(MOTION[:200])[:-5], "ends in the middle of a number"),
    "nan first": ("NaN\n" + table(MOTION), r"record.txt:1: .*\(NaN\)"),
    "nan last": (table(MOTION) + "#N/A\n", r"record.txt:401: .*\(NaN\)"),
    "nan in peer": (peer(np.where(TIMES == 1, np.nan, MOTION)), r"record.txt:25: .*\(NaN\)"),
    "lost row": (without_line(TWO_COLUMNS, 200), "record.txt:201: has uneven time steps"),
    "two rates": (table(np.maximum(TIMES, 2 * TIMES - 2), MOTION), "uneven time steps"),
    "word among rows": (table(MOTION) + "oops\n" + table(MOTION), "record.txt:401: 'oops' is not a row"),
    "lost value": (TWO_COLUMNS.replace("\n2.000000 ", "\n"), "record.txt:201: has 1 values"),
    "unnamed columns": (table(TIMES, MOTION, MOTION), "name them in a line above"),
    "unnamed components": (table(MOTION, MOTION[::-1]), "could be components"),
    "one component twice": (table(MOTION, 0.98 * MOTION), "could be components"),
    "wrong unit": (table(GAL), "peaks at 294 g"),
    "milliseconds unsaid": (table(1000 * TIMES, MOTION), "time step of 10 s"),
    "year first": ("1940\n" + table(GAL), "opens with 1940"),
    "spectrum title": ("Acceleration response spectrum, in g\n" + TWO_COLUMNS, "holds a spectrum"),
    "all zero": (table(0 * MOTION), "holds no motion"),
    "empty": ("", "not an accelerogram"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refusals_name_their_cause(read, name):
    text, cause = REFUSED[name]
    with pytest.raises(InputError, match=cause):
        read(text, Given(DT, "g"))


def test_a_missing_step_is_asked_for(read):
    with pytest.raises(InputError, match=r"does not state its time step.*--dt"):
        read(table(MOTION), Given(units="g"))


WRITERS = {
    "peer": lambda values, dt: peer(values, size=f"NPTS= {len(values)}, DT= {dt} SEC"),
    "dyna": lambda values, dt: dyna(
        table(981 * values), NDATA=len(values), SAMPLING_INTERVAL_S=dt, **{"PGA_CM/S^2": None}
    ),
    "csv": lambda values, dt: "time,acc (g)\n" + table(dt * np.arange(len(values)), values, separator=","),
    "italian csv": lambda values, dt: (
        "t [s];a [m/s²]\n" + table(dt * np.arange(len(values)), 9.81 * values, separator=";").replace(".", ",")
    ),
    "one column": lambda values, dt: f"Units: g\nTime step = {dt} s\n" + table(values),
}


@hypothesis.given(
    name=st.sampled_from(list(WRITERS)),
    seed=st.integers(0, 1000),
    count=st.integers(100, 400),
    peak=st.floats(0.01, 2),
    dt=st.sampled_from([0.001, 0.0025, 0.004, 0.005, 0.01, 0.02]),
)
def test_any_motion_is_read_back(read, name, seed, count, peak, dt):
    values = motion(seed, TIMES[:count]) * peak / 0.3
    (record,) = read(WRITERS[name](values, dt))
    assert record.dt == pytest.approx(dt)
    np.testing.assert_allclose(record.values, values, atol=1e-6)


@pytest.mark.filterwarnings("error")
@hypothesis.settings(max_examples=400)
@hypothesis.given(text=damaged([*SELF_DESCRIBING.values(), *BARE.values(), knet(), smc(), geonet()]))
def test_a_damaged_file_gives_a_sound_record_or_an_input_error(read, text):
    with suppress(InputError):
        for record in read(text, Given(DT, "g")):
            assert np.isfinite(record.values).all()
            assert 0 < record.dt < np.inf


@hypothesis.given(content=st.binary() | jumbles("NPTS=", "DT=", "units: g\n", "0.01 ", "0.1 -0.2\n"))
def test_a_file_of_a_few_scraps_is_refused(read, content):
    with pytest.raises(InputError):
        read(content)
